#include "cli/input/header.h"

#include <stdlib.h>
#include <string.h>

/* Other names, which count where the header lacks the proper one. */
static const char *const aliases[ROLES] = {
    [ROLE_NU] =
        "order v n alpha fnu renu nure nur realnu nureal rev vre realorder orderre orderreal",
    [ROLE_NU_IM] = "nuim* imnu nui imagnu imv vim imorder imagorder orderim*",
    [ROLE_X] = "rez zre zr realz zreal",
    [ROLE_Y] = "imz zim zi imagz zimag",
    [ROLE_RE] = "real ref fre fr realf freal rew wre wr cyr realpart",
    [ROLE_IM] = "imag imf fim fi imagf fimag imw wim wi cyi imagpart imaginary imaginarypart",
    [ROLE_Z] = "arg argument",
    [ROLE_F] = "value result w",
    [ROLE_STATUS] = "",
};

enum { LONGEST_NAME = 31 };

struct columns {
    struct column {
        struct span cell;
        char name[LONGEST_NAME + 1]; /* with case and punctuation set aside: Re(z) is rez */
    } at[MOST_CELLS];
    int count;
};

static void list_columns(const struct cells *cells, struct columns *columns)
{
    bool has_begun = false;
    columns->count = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        const struct span cell = cells->at[i];
        /* "columns:" introduces the names, and extra tabs only align them. */
        if (cell.begin == cell.end ? cells->separator == '\t' && has_begun
                                   : i == 0 && cell.end[-1] == ':')
            continue;
        has_begun |= cell.begin < cell.end;
        struct column *column = &columns->at[columns->count++];
        *column = (struct column){.cell = cell};
        size_t length = 0;
        for (const char *p = cell.begin; p < cell.end && length < LONGEST_NAME; p++)
            if (!strchr(" _.()[]-", *p) || (*p == '-' && p == cell.begin))
                column->name[length++] = lower_case(*p);
    }
}

/* Whether a name is among words, where a star at either end stands for any letters. */
static bool is_among(const char *name, const char *words)
{
    const size_t length = strlen(name);
    for (size_t n = 0; *words; words += n + (words[n] == ' ')) {
        n = strcspn(words, " ");
        if (words[n - 1] == '*' ? strncmp(name, words, n - 1) == 0
            : words[0] == '*' ? length + 1 >= n && !strncmp(name + length + 1 - n, words + 1, n - 1)
                              : length == n && strncmp(name, words, n) == 0)
            return true;
    }
    return false;
}

static bool is_letter(const struct column *column, const char *letters)
{
    return span_length(column->cell) == 1 && strchr(letters, *column->cell.begin);
}

static int role_of(const char *name)
{
    for (int role = 0; role < ROLES; role++)
        if (strcmp(name, role_names[role]) == 0 || is_among(name, aliases[role]))
            return role;
    return ABSENT;
}

void header_read(const struct cells *cells, size_t line, struct header *header)
{
    struct columns columns;
    bool by_alias[ROLES] = {false}, twice[ROLES] = {false}, has_small_argument = false;
    int *const cell = header->layout.cell;
    list_columns(cells, &columns);
    *header = (struct header){.repeated = ABSENT, .line = line};
    layout_clear(&header->layout, (size_t)columns.count);
    for (int i = 0; i < columns.count; i++)
        has_small_argument |= is_letter(&columns.at[i], "xyz");

    for (int i = 0; i < columns.count; i++) {
        const struct column *column = &columns.at[i];
        const int role = role_of(column->name);
        if (role == ABSENT) {
            header->unknown += span_length(column->cell) > 0;
            continue;
        }
        const bool is_alias = strcmp(column->name, role_names[role]) != 0 ||
                              (has_small_argument && is_letter(column, "Y"));
        header->known++;
        if (cell[role] == ABSENT || (by_alias[role] && !is_alias)) {
            cell[role] = i;
            by_alias[role] = is_alias;
            twice[role] = false;
        } else if (by_alias[role] == is_alias) {
            twice[role] = true;
        }
    }
    for (int role = 0; role < ROLES; role++)
        if (twice[role])
            header->repeated = role;
    /* Named parts win over a column that may be anything. */
    if (cell[ROLE_X] != ABSENT)
        cell[ROLE_Z] = ABSENT;
    if (cell[ROLE_RE] != ABSENT)
        cell[ROLE_F] = ABSENT;
    /* In nu,x,Y the capital is the function. */
    if (cell[ROLE_Y] != ABSENT && has_small_argument && is_letter(&columns.at[cell[ROLE_Y]], "Y") &&
        cell[ROLE_RE] == ABSENT && cell[ROLE_F] == ABSENT)
        cell[ROLE_Y] = ABSENT;
}

/* Whether a column is there, and has a name but no role. pandas calls an old index "Unnamed: 0". */
static bool is_free(const struct columns *columns, const struct layout *layout, int i)
{
    for (int role = 0; role < ROLES; role++)
        if (layout->cell[role] == i)
            return false;
    return i >= 0 && i < columns->count && span_length(columns->at[i].cell) > 0 &&
           !is_among(columns->at[i].name, "unnamed:*");
}

/* Such as J, jv, J0, J_nu(x) or BesselJ. */
static bool names_function(const struct column *column, cyl_kind kind)
{
    const char *name = column->name;
    name += is_among(name, "bessel*") ? strlen("bessel")
            : is_among(name, "airy*") ? strlen("airy")
                                      : 0;
    for (const char *function = kind_names[kind]; *function; function++, name++)
        if (*name != lower_case(*function))
            return false;
    return name[strspn(name, "nuvxz,0123456789")] == '\0';
}

static bool may_be_imaginary(const struct column *column)
{
    return is_among(column->name, "im* *im *imag iy xi z") || span_starts_with(column->cell, "y ");
}

/* The only free column that is named after the function, or ABSENT. */
static int find_function(const struct columns *columns, const struct layout *layout, cyl_kind kind)
{
    int found = ABSENT, count = 0;
    for (int i = 0; i < columns->count; i++) {
        if (is_free(columns, layout, i) && names_function(&columns->at[i], kind)) {
            found = i;
            count++;
        }
    }
    return count == 1 ? found : ABSENT;
}

/* The only free column after the argument, or else the only one of all, or ABSENT. */
static int find_only_free(const struct columns *columns, const struct layout *layout, int argument)
{
    int found = ABSENT, count = 0;
    for (int i = columns->count - 1; i >= 0 && (i > argument || count == 0 || found < argument);
         i--) {
        if (is_free(columns, layout, i)) {
            found = i;
            count++;
        }
    }
    return count == 1 ? found : ABSENT;
}

/* Two free columns such as ReJ and ImJ are the parts of the result. */
static void find_parts(const struct columns *columns, struct layout *layout, int argument)
{
    for (int i = argument + 1; i < columns->count && layout->cell[ROLE_RE] == ABSENT; i++) {
        if (is_free(columns, layout, i) && is_among(columns->at[i].name, "re* *re *real") &&
            is_free(columns, layout, i + 1) && may_be_imaginary(&columns->at[i + 1])) {
            layout->cell[ROLE_RE] = i;
            layout->cell[ROLE_IM] = i + 1;
        }
    }
}

/* In nu,r,J the column before the result is the argument, whatever its name. With no order to
   vouch for it, that must be as short as a symbol: "Airy function, Ai" is a title. */
static void find_argument(const struct columns *columns, struct layout *layout, struct needs needs)
{
    int i = 0;
    while (i < columns->count && span_length(columns->at[i].cell) == 0)
        i++;
    i += needs.order + (layout->cell[ROLE_NU_IM] != ABSENT);
    if (!is_free(columns, layout, i) || i + 1 >= columns->count ||
        (layout->cell[ROLE_NU] == ABSENT && span_length(columns->at[i].cell) > strlen("rho")))
        return;
    const struct column *next = &columns->at[i + 1];
    /* A small i, j, ai or bi is as likely an imaginary part. */
    const bool may_be_part = *next->cell.begin >= 'a' && is_among(next->name, "i j ai bi");
    if (layout->cell[ROLE_F] == i + 1 || is_among(next->name, "ans") ||
        (!may_be_part &&
         (names_function(next, needs.function.kind) || names_function(next, CYL_J))))
        layout->cell[ROLE_Z] = i;
}

static void find_result(const struct columns *columns, struct layout *layout, struct needs needs,
                        int argument)
{
    int *const cell = layout->cell;
    if (cell[ROLE_F] != ABSENT || cell[ROLE_IM] != ABSENT)
        return;
    find_parts(columns, layout, argument);
    if (!needs.result || cell[ROLE_IM] != ABSENT)
        return;
    const int named = find_function(columns, layout, needs.function.kind);
    const int only = find_only_free(columns, layout, argument);
    if (cell[ROLE_RE] == ABSENT) {
        cell[ROLE_F] = named != ABSENT ? named : only;
    } else if (cell[ROLE_Y] == ABSENT && only < argument && cell[ROLE_RE] == columns->count - 1) {
        cell[ROLE_F] = cell[ROLE_RE];
        cell[ROLE_RE] = ABSENT;
    }
    /* As in NU,X,Y for Y. */
    if (cell[ROLE_F] == ABSENT && cell[ROLE_RE] == ABSENT && cell[ROLE_Y] != ABSENT &&
        cell[ROLE_Y] == columns->count - 1 &&
        names_function(&columns->at[cell[ROLE_Y]], needs.function.kind)) {
        cell[ROLE_F] = cell[ROLE_Y];
        cell[ROLE_Y] = ABSENT;
    }
}

/* x is the whole argument, unless some column may be its imaginary part: by its name, or by its
   place before the two parts of the result. */
static bool x_stands_alone(const struct columns *columns, const struct layout *layout)
{
    const int *const cell = layout->cell, x = cell[ROLE_X];
    if (x == ABSENT || cell[ROLE_Y] != ABSENT || strcmp(columns->at[x].name, "x") != 0 ||
        (cell[ROLE_IM] != ABSENT && cell[ROLE_RE] == ABSENT) ||
        (cell[ROLE_RE] == x + 2 && cell[ROLE_IM] == x + 3 && is_free(columns, layout, x + 1)))
        return false;
    for (int i = 0; i < columns->count; i++)
        if (is_free(columns, layout, i) && may_be_imaginary(&columns->at[i]))
            return false;
    return true;
}

static bool is_beside(int cell, int other) { return cell != ABSENT && abs(cell - other) == 1; }

void header_infer(const struct cells *cells, struct needs needs, struct header *header)
{
    struct columns columns;
    struct layout *const layout = &header->layout;
    int *const cell = layout->cell;
    list_columns(cells, &columns);
    const bool has_function = find_function(&columns, layout, needs.function.kind) != ABSENT;

    if (cell[ROLE_X] == ABSENT && cell[ROLE_Y] == ABSENT && cell[ROLE_Z] == ABSENT)
        find_argument(&columns, layout, needs);
    const int argument = cell[cell[ROLE_X] != ABSENT ? ROLE_X : ROLE_Z];
    if (argument == ABSENT)
        return;
    find_result(&columns, layout, needs, argument);
    if (x_stands_alone(&columns, layout)) {
        cell[ROLE_Z] = argument;
        cell[ROLE_X] = ABSENT;
    }
    /* Not any name will do for the order, lest it be the number of the row. */
    if (needs.order && cell[ROLE_NU] == ABSENT && is_free(&columns, layout, argument - 1) &&
        is_among(columns.at[argument - 1].name, "m l ell mu k p a"))
        cell[ROLE_NU] = argument - 1;

    const bool is_beside_order =
        is_beside(cell[ROLE_NU], argument) || is_beside(cell[ROLE_NU_IM], argument);
    header->has_lone_argument = cell[ROLE_Z] != ABSENT;
    header->may_be_prose = cells->separator == ' ' && header->unknown > 0 && !is_beside_order &&
                           !(has_function && argument == needs.order && header->known > 0);
}

/* The argument is x or z, but not in a title such as "J0 at x". Or it comes first, under
   another of its usual letters. */
static int argument_among_orders(const struct columns *columns, const struct layout *layout,
                                 char separator)
{
    const int named = layout->cell[layout->cell[ROLE_X] != ABSENT ? ROLE_X : ROLE_Z];
    if (named != ABSENT)
        return separator != ' ' || named <= 1 || strpbrk(columns->at[named - 1].name, "0123456789")
                   ? named
                   : ABSENT;
    for (int i = 0; i < columns->count; i++)
        if (is_free(columns, layout, i))
            return is_among(columns->at[i].name, "r s t u rho kr ka") ? i : ABSENT;
    return ABSENT;
}

bool header_read_orders(const struct cells *cells, size_t line, struct function f,
                        struct header *header, struct order_columns *orders)
{
    struct columns columns;
    struct header h;
    struct order_columns found = {0};
    int *const cell = h.layout.cell;
    list_columns(cells, &columns);
    header_read(cells, line, &h);
    const int argument = argument_among_orders(&columns, &h.layout, cells->separator);
    if (!has_order(f) || argument == ABSENT || cell[ROLE_NU] != ABSENT ||
        cell[ROLE_NU_IM] != ABSENT)
        return false;

    /* The derivative is in the columns with a prime, if there are any. */
    for (int primes = f.flags & CYL_DERIVATIVE ? 1 : 0; primes >= 0 && found.count == 0; primes--)
        for (int i = 0; i < columns.count; i++)
            order_columns_add(&found, columns.at[i].cell, i, f.kind, primes,
                              columns.at[argument].cell);
    if (found.count == 0)
        return false;
    for (size_t i = 0; i < found.count; i++)
        if (found.at[i].im != ABSENT) /* which is then no part of the argument */
            columns.at[found.at[i].im].name[0] = '\0';
    if (cell[ROLE_X] == ABSENT || x_stands_alone(&columns, &h.layout)) {
        cell[ROLE_Z] = argument;
        cell[ROLE_X] = ABSENT;
    }
    if (layout_lacks(&h.layout, (struct needs){0}) != ABSENT)
        return false;
    *header = h;
    *orders = found;
    return true;
}

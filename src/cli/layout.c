#include "cli/layout.h"

#include <string.h>

#include <cylinder.h>

const char *const role_names[ROLES] = {"nu", "x", "y", "re", "im", "z", "f", "status"};

/* Other names, which count where the header lacks the proper one. */
static const char *const aliases[ROLES] = {
    [ROLE_NU] = " order v n alpha fnu ",
    [ROLE_X] = " rez zre zr realz zreal ",
    [ROLE_Y] = " imz zim zi imagz zimag ",
    [ROLE_RE] = " real ref fre fr realf freal rew wre wr cyr realpart ",
    [ROLE_IM] = " imag imf fim fi imagf fimag imw wim wi cyi imagpart imaginary imaginarypart ",
    [ROLE_Z] = " arg argument ",
    [ROLE_F] = " value result w ",
    [ROLE_STATUS] = " ",
};

enum { LONGEST_NAME = 16 };

/* The role of a name, with case and punctuation set aside, so that Re(z) is rez. */
static int role_of(struct span cell, bool *is_alias)
{
    char name[LONGEST_NAME + 3] = " ";
    size_t length = 1;
    for (const char *p = cell.begin; p < cell.end; p++) {
        if (strchr(" _.()[]-", *p) && !(*p == '-' && p == cell.begin))
            continue;
        if (length > LONGEST_NAME)
            return ABSENT;
        name[length++] = lower_case(*p);
    }
    for (int role = 0; role < ROLES; role++) {
        name[length] = '\0';
        *is_alias = strcmp(name + 1, role_names[role]) != 0;
        name[length] = ' ';
        if (!*is_alias || strstr(aliases[role], name))
            return role;
    }
    return ABSENT;
}

static void clear(struct layout *layout)
{
    *layout = (struct layout){.repeated = ABSENT};
    for (int role = 0; role < ROLES; role++)
        layout->cell[role] = ABSENT;
}

void layout_from_names(const struct cells *cells, struct layout *layout)
{
    bool by_alias[ROLES] = {false}, twice[ROLES] = {false};
    clear(layout);
    for (size_t i = 0; i < cells->filled; i++) {
        const struct span cell = cells->at[i];
        bool is_alias = false;
        const int role = role_of(cell, &is_alias);
        const bool is_empty = cell.begin == cell.end;
        /* "columns:" introduces the names, and extra tabs only align them. */
        if (is_empty ? cells->separator == '\t' && layout->known + layout->unknown > 0
                     : i == 0 && cell.end[-1] == ':')
            continue;
        const int position = (int)layout->width++;
        if (role == ABSENT) {
            layout->unknown += !is_empty;
            continue;
        }
        layout->known++;
        if (layout->cell[role] == ABSENT || (by_alias[role] && !is_alias)) {
            layout->cell[role] = position;
            by_alias[role] = is_alias;
            twice[role] = false;
        } else if (by_alias[role] == is_alias) {
            twice[role] = true;
        }
    }
    for (int role = 0; role < ROLES; role++)
        if (twice[role])
            layout->repeated = role;
    /* Named parts win over a column that may be anything. */
    if (layout->cell[ROLE_X] != ABSENT)
        layout->cell[ROLE_Z] = ABSENT;
    if (layout->cell[ROLE_RE] != ABSENT)
        layout->cell[ROLE_F] = ABSENT;
}

/* A complex quantity is in one column, or else both its parts are. */
static int pair_lacks(const struct layout *layout, int whole, int re, int im)
{
    if (layout->cell[whole] != ABSENT && layout->cell[im] == ABSENT)
        return ABSENT;
    return layout->cell[re] == ABSENT ? re : layout->cell[im] == ABSENT ? im : ABSENT;
}

int layout_lacks(const struct layout *layout, struct needs needs)
{
    if (needs.order && layout->cell[ROLE_NU] == ABSENT)
        return ROLE_NU;
    const int lacking = pair_lacks(layout, ROLE_Z, ROLE_X, ROLE_Y);
    return lacking != ABSENT || !needs.result ? lacking
                                              : pair_lacks(layout, ROLE_F, ROLE_RE, ROLE_IM);
}

/* Lays a row out with z and the result in the given numbers of cells. A complex cell must be
   written as one. A real cell may be too, since a matrix is complex as a whole. */
static bool try_layout(size_t first, size_t count, const struct literal *literals, bool has_order,
                       size_t z_cells, size_t f_cells, struct layout *layout)
{
    int next = (int)first;
    if (first + has_order + z_cells + f_cells != count)
        return false;
    clear(layout);
    layout->width = count;
    if (has_order)
        layout->cell[ROLE_NU] = next++;
    layout->cell[z_cells == 1 ? ROLE_Z : ROLE_X] = next++;
    if (z_cells == 2)
        layout->cell[ROLE_Y] = next++;
    if (f_cells > 0)
        layout->cell[f_cells == 1 ? ROLE_F : ROLE_RE] = next++;
    if (f_cells == 2)
        layout->cell[ROLE_IM] = next;

    const bool may_be_promoted = z_cells == 1 || f_cells == 1;
    for (int role = 0; role < ROLE_STATUS; role++) {
        if (layout->cell[role] == ABSENT)
            continue;
        const struct literal *cell = &literals[layout->cell[role]];
        if (role == ROLE_Z || role == ROLE_F
                ? !cell->is_complex
                : cell->is_complex && !(may_be_promoted && numeral_is_zero(&cell->im)))
            return false;
    }
    return true;
}

bool layout_from_row(const struct literal *literals, size_t first, size_t count, struct needs needs,
                     struct layout *layout)
{
    static const struct {
        size_t z_cells, f_cells;
        bool for_points, for_results;
    } shapes[] = {{2, 0, true, false}, {1, 0, true, false}, {2, 2, true, true},
                  {2, 1, false, true}, {1, 2, false, true}, {1, 1, false, true}};
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++)
        if ((needs.result ? shapes[i].for_results : shapes[i].for_points) &&
            try_layout(first, count, literals, needs.order, shapes[i].z_cells, shapes[i].f_cells,
                       layout))
            return true;
    return false;
}

const char *layout_expected(struct needs needs)
{
    if (needs.order)
        return needs.result ? "nu x y re im" : "nu x y";
    return needs.result ? "x y re im" : "x y";
}

bool is_status_word(struct span cell)
{
    if (cell.begin == cell.end || is_digit(cell.end[-1]))
        return false;
    for (int status = CYL_OK; status <= CYL_INVALID; status++)
        if (span_is(cell, cyl_status_name((cyl_status)status)))
            return true;
    return false;
}

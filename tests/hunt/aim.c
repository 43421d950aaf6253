#include "hunt/aim.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_NONREAL = FAMILIES, FIRST_CORNER = FAMILIES + NONREAL_FAMILIES };
enum { KINDS = 8, BESSEL_KINDS = 0x3f, ALL_FLAGS = (1 << FLAGS) - 1 };

static const char usage[] =
    "usage: hunt [NAME=VALUE]...    A list has commas. The defaults are in brackets.\n"
    "  precision=LIST  double, quad, quick (quad with CYL_QUICK, where eps is 2^-100) [double]\n"
    "  order=LIST      real, complex [real]\n"
    "  call=LIST       single, real, sequence [single]; the first two try their arrays too\n"
    "  kind=LIST       J, Y, I, K, H1, H2, Ai, Bi [the first six]\n"
    "  with=LIST       flags that every point has: scaled, derivative, spherical, log, ratio,\n"
    "                  order-derivative [none]\n"
    "  vary=LIST       flags that are drawn at random; it may be empty [all]\n"
    "  family=LIST     as named in the report [all]\n"
    "  points=N        how many to draw [1000]\n"
    "  steps=N         how many to try near the worst of each method [a tenth of the points]\n"
    "  seed=N          [1]\n"
    "  against=quad    a cheap search of plain and scaled functions, in double or quick [arb]\n"
    "  show=N          the faults to print for each kind and form [3]\n"
    "  row=TITLE       print one row of a table, in place of those of the families\n"
    "  save=FILE       write the drawn points and their references\n"
    "  load=FILE       judge such a file again: all of it, or what the lists select\n";

const char *family_name(int target)
{
    return target < FIRST_NONREAL  ? family_names[target]
           : target < FIRST_CORNER ? nonreal_family_names[target - FIRST_NONREAL]
                                   : corner_family_names[target - FIRST_CORNER];
}

static cyl_kind kind_at(int i) { return (cyl_kind)(i <= CYL_H2 ? i : CYL_AI + i % 2); }
static int place_of(cyl_kind kind) { return kind <= CYL_H2 ? (int)kind : 6 + (kind == CYL_BI); }

static const char *precision_word(int i) { return precision_names[i]; }
static const char *order_word(int i) { return i ? "complex" : "real"; }
static const char *call_word(int i) { return i == 0 ? "single" : i == 1 ? "real" : "sequence"; }
static const char *kind_word(int i) { return kind_name(kind_at(i)); }
static const char *flag_word(int i) { return flag_names[i]; }

static bool read_list(unsigned *set, const char *list, const char *(*word)(int), int words)
{
    for (*set = 0; *list; list += *list == ',') {
        const size_t length = strcspn(list, ",");
        unsigned found = 0;
        for (int i = 0; i < words; i++)
            found |= (unsigned)(strlen(word(i)) == length && !strncmp(list, word(i), length)) << i;
        if (!found)
            return false;
        *set |= found;
        list += length;
    }
    return true;
}

static bool read_count(long *count, const char *text)
{
    char *end;
    *count = strtol(text, &end, 10);
    return end != text && !*end && *count >= 0;
}

/* What follows "name=", or NULL. */
static const char *value_of(const char *argument, const char *name)
{
    const size_t length = strlen(name);
    return !strncmp(argument, name, length) && argument[length] == '=' ? argument + length + 1
                                                                       : NULL;
}

static bool read_option(aim *a, const char *argument)
{
    const struct {
        const char *name;
        unsigned *set;
        const char *(*word)(int);
        int words;
    } lists[] = {{"precision", &a->precisions, precision_word, PRECISIONS},
                 {"order", &a->orders, order_word, 2},
                 {"call", &a->calls, call_word, CALLS},
                 {"kind", &a->kinds, kind_word, KINDS},
                 {"with", &a->with, flag_word, FLAGS},
                 {"vary", &a->vary, flag_word, FLAGS},
                 {"family", &a->families, family_name, ALL_FAMILIES}};
    const struct {
        const char *name;
        long *count;
        const char **text;
    } others[] = {{"points", &a->points, NULL}, {"steps", &a->steps, NULL},
                  {"show", &a->shown, NULL},    {"seed", &a->seed, NULL},
                  {"save", NULL, &a->save},     {"load", NULL, &a->load},
                  {"row", NULL, &a->row}};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        const char *const value = value_of(argument, lists[i].name);
        if (value)
            return read_list(lists[i].set, value, lists[i].word, lists[i].words);
    }
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        const char *const value = value_of(argument, others[i].name);
        if (value && others[i].text)
            *others[i].text = value;
        if (value)
            return others[i].text || read_count(others[i].count, value);
    }
    a->against_quad = !strcmp(argument, "against=quad");
    return a->against_quad || !strcmp(argument, "against=arb");
}

bool read_aim(aim *a, int argc, char **argv)
{
    *a = (aim){.families = EVERY_FAMILY,
               .vary = ALL_FLAGS,
               .points = 1000,
               .steps = -1,
               .shown = 3,
               .seed = 1};
    bool is_right = true;
    for (int i = 1; is_right && i < argc; i++)
        is_right = read_option(a, argv[i]);
    unsigned *const sets[] = {&a->precisions, &a->orders, &a->calls, &a->kinds};
    for (int i = 0; i < 4; i++)
        if (!*sets[i])
            *sets[i] = a->load ? UINT_MAX : sets[i] == &a->kinds ? BESSEL_KINDS : 1;
    if (a->steps < 0)
        a->steps = a->load ? 0 : a->points / 10;
    if (a->against_quad)
        a->vary &= CYL_SCALED;
    if (is_right && !(a->against_quad && (a->save || a->load)) && !(a->save && a->load))
        return true;
    (void)fputs(usage, stderr);
    return false;
}

/* Most faults have been in the corners, and most time goes to the references at large orders. */
int share_of(const aim *a, int target)
{
    if (a->against_quad || !strcmp(family_name(target), "large-order"))
        return 1;
    return target >= FIRST_CORNER ? 8 : 2;
}

static bool has(unsigned set, int member) { return set >> member & 1; }

bool is_aimed_at(const aim *a, int target, const point *p)
{
    const int call = p->real ? REAL_CALL : p->length ? SEQUENCE_CALL : SINGLE_CALL;
    return has(a->precisions, precision_of_call(p)) && has(a->orders, p->nu_im != 0) &&
           has(a->calls, call) && has(a->kinds, place_of(p->kind)) && has(a->families, target) &&
           (p->flags & a->with) == a->with && !(p->flags & ~(a->with | a->vary));
}

static int any_member(unsigned set, int members, uint64_t *state)
{
    for (;;) {
        const int member = (int)(random_bits(state) % (uint64_t)members);
        if (has(set, member))
            return member;
    }
}

/* The flags that the library takes. */
static unsigned flags_taken(cyl_kind kind, bool nonreal, int call)
{
    if (kind >= CYL_AI)
        return CYL_SCALED | CYL_DERIVATIVE;
    return nonreal || call == SEQUENCE_CALL ? ALL_FLAGS & ~(unsigned)CYL_ORDER_DERIVATIVE
                                            : ALL_FLAGS;
}

/* Returns false if the library has no such call, or the family no such order. */
static bool try_to_draw(point *p, const aim *a, int target, uint64_t *state)
{
    const bool nonreal = any_member(a->orders, 2, state);
    const int call = any_member(a->calls, CALLS, state);
    const int precisions = has(a->precisions, IN_QUICK) ? PRECISIONS : IN_QUICK;
    *p = point_in((precision)any_member(a->precisions, precisions, state));
    p->kind = kind_at(any_member(a->kinds, KINDS, state));
    const bool is_airy = p->kind >= CYL_AI, is_hankel = p->kind == CYL_H1 || p->kind == CYL_H2;
    if ((target < FIRST_CORNER && nonreal != (target >= FIRST_NONREAL)) ||
        (nonreal && (is_airy || call != SINGLE_CALL)) || (is_airy && call == SEQUENCE_CALL) ||
        (is_hankel && call == REAL_CALL))
        return false;
    unsigned drawn = (unsigned)random_bits(state) & a->vary;
    if (call == REAL_CALL && chance(state, 0.7)) /* mostly the forms with paths of their own */
        drawn &= chance(state, 0.5) ? CYL_SCALED : CYL_SPHERICAL;
    const unsigned flags = (a->with | drawn) & flags_taken(p->kind, nonreal, call);
    p->flags = flags & ~(unsigned)CYL_ORDER_DERIVATIVE; /* the borders are those of the value */
    if (target >= FIRST_CORNER)
        draw_corner(p, target - FIRST_CORNER, nonreal, state);
    else if (nonreal)
        draw_nonreal(p, target - FIRST_NONREAL, state);
    else
        draw_point(p, (family)target, state);
    p->flags = flags;
    if (call == SEQUENCE_CALL)
        make_sequence(p, state);
    if (call == REAL_CALL)
        make_real(p, state);
    return p->x != 0 || p->y != 0;
}

bool draw_aimed(point *p, const aim *a, int target, uint64_t *state)
{
    for (int tries = 0; tries < 1000 && has(a->families, target); tries++)
        if (try_to_draw(p, a, target, state) && is_aimed_at(a, target, p))
            return true;
    return false;
}

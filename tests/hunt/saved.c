/* A line has eight counts, and then nine exact numbers in hexadecimal. */
#include "hunt/saved.h"

#include <math.h>
#include <stdlib.h>

#include "hunt/arb_source.h"

enum { FAMILY, BY_ARB, PRECISION, KIND, FLAG_BITS, REAL, LENGTH, MEMBER, COUNTS };

void save_point(FILE *file, int family, const point *p, const reference *r)
{
    MPFR_DECL_INIT(number, 113);
    (void)fprintf(file, "%d %d %d %d %u %d %zu %zu", family, r->by == from_arb,
                  (int)precision_of_call(p), (int)p->kind, p->flags, p->real, p->length, p->member);
    const cyl_quad inputs[] = {p->nu, p->nu_im, p->x, p->y};
    for (int i = 0; i < 4; i++) {
        set_exactly(number, inputs[i]);
        mpfr_fprintf(file, " %Ra", number);
    }
    mpfr_fprintf(file, " %Ra %Ra %Ra %Ra %Ra\n", mpc_realref(r->value), mpc_imagref(r->value),
                 r->amplitude, mpc_realref(r->part_sizes), mpc_imagref(r->part_sizes));
}

static bool read_number(mpfr_ptr out, const char **text)
{
    const char *const start = *text;
    char *end;
    mpfr_strtofr(out, start, &end, 0, MPFR_RNDN);
    *text = end;
    return end != start;
}

/* The inverse of set_exactly(). It uses up a. */
static cyl_quad take_quad(mpfr_ptr a)
{
    if (!mpfr_regular_p(a))
        return mpfr_get_d(a, MPFR_RNDN);
    long e = mpfr_get_exp(a);
    cyl_quad value = 0;
    mpfr_set_exp(a, 0);
    for (int part = 0; part < 3; part++) {
        const double leading = mpfr_get_d(a, MPFR_RNDN);
        value += leading;
        mpfr_sub_d(a, a, leading, MPFR_RNDN);
    }
    for (; labs(e) > 500; e -= e > 0 ? 500 : -500)
        value *= e > 0 ? 0x1p500 : 0x1p-500;
    return value * ldexp(1, (int)e);
}

bool read_point(const char *line, int *family, point *p, reference *r)
{
    static const unsigned long most[COUNTS] = {255,
                                               1,
                                               PRECISIONS - 1,
                                               CYL_BI,
                                               (1 << FLAGS) - 1,
                                               1,
                                               LONGEST_SEQUENCE,
                                               LONGEST_SEQUENCE - 1};
    unsigned long n[COUNTS];
    for (int i = 0; i < COUNTS; i++) {
        char *end;
        n[i] = strtoul(line, &end, 10);
        if (end == line || n[i] > most[i])
            return false;
        line = end;
    }
    *family = (int)n[FAMILY];
    r->by = n[BY_ARB] ? from_arb : from_mp;
    *p = point_in((precision)n[PRECISION]);
    p->kind = (cyl_kind)n[KIND];
    p->flags = (unsigned)n[FLAG_BITS];
    p->real = n[REAL];
    p->length = n[LENGTH];
    p->member = n[MEMBER];
    MPFR_DECL_INIT(number, 113);
    cyl_quad *const inputs[] = {&p->nu, &p->nu_im, &p->x, &p->y};
    for (int i = 0; i < 4; i++) {
        if (!read_number(number, &line))
            return false;
        *inputs[i] = take_quad(number);
    }
    return read_number(mpc_realref(r->value), &line) && read_number(mpc_imagref(r->value), &line) &&
           read_number(r->amplitude, &line) && read_number(mpc_realref(r->part_sizes), &line) &&
           read_number(mpc_imagref(r->part_sizes), &line) && *line == '\n' &&
           (p->member == 0 || p->member < p->length);
}

/* A plan: f(nu, k t) as a polynomial on each of many panels of t. Every octave of t is cut into a
   power of two of equal panels. */
#ifndef CYLX_DRIVERS_PLAN_H
#define CYLX_DRIVERS_PLAN_H

#include <stdint.h>
#include <string.h>

#include <cylinder.h>

/* docs/plans.md states the cap on memory that follows from these. */
enum { PLAN_TERMS = 12, PLAN_OCTAVES = 64, PLAN_MOST_PANELS = 1 << 14 };
/* The cap on work counts the panels that are tried, with those that are then found too wide. */
enum { PLAN_MOST_TRIALS = 2 * PLAN_MOST_PANELS };

/* t lies in the panel whose row is floor(t scale) + offset. */
typedef struct {
    double scale, offset;
} plan_octave;

struct cyl_plan {
    cyl_kind kind;
    unsigned flags;
    double nu;
    cyl_complex k;
    double begin, end; /* the table covers begin <= t < end */
    int rows;
    int trials;     /* the panels that were tried in making the table */
    int parts;      /* 1 if every imaginary part in the table is zero, and otherwise 2 */
    double im_sign; /* the sign of Im k, and so of an imaginary part that is zero */
    plan_octave octaves[PLAN_OCTAVES];
    /* A row has the coefficients of the real part, and then those of the imaginary part times
       `im_sign`. Row 0, and that of a panel that is left to ordinary calls, starts with NaN. */
    _Alignas(4 * sizeof(double)) double table[];
};

/* The place of t in `octaves`: the last bits of its exponent, so any double has one. */
static inline uint32_t plan_octave_of(const double *t)
{
    enum { FRACTION_BITS = 52 };
    uint64_t bits;
    memcpy(&bits, t, sizeof bits);
    return (uint32_t)(bits >> FRACTION_BITS) % PLAN_OCTAVES;
}

/* The single call in the greatest precision that is built. */
#if CYL_HAVE_QUAD
typedef cyl_status plan_source(cyl_kind, unsigned, cyl_quad, cyl_complexq, cyl_complexq *);
#else
typedef cyl_status plan_source(cyl_kind, unsigned, double, cyl_complex, cyl_complex *);
#endif

/* One block, for free(); or NULL if there is no memory or a number is out of its domain. */
cyl_plan *cylx_make_plan(cyl_kind kind, unsigned flags, double nu, cyl_complex k, double t_max,
                         plan_source *source);

#endif

/* The sizes of a series' terms, which say where it ends and how many limbs each term needs. */
#ifndef CYLINDER_BACKEND_MP_SERIES_TERMS_H
#define CYLINDER_BACKEND_MP_SERIES_TERMS_H

#include "backend/mp/series/series.h"

CYLX_INLINE int64_t polynomial_at(const term_factor *f, int64_t k)
{
    return (f->k_squared * k + f->k) * k + f->whole;
}

/* Of its modulus, up to k. */
CYLX_INLINE double polynomial_bound(const term_factor *f, double k)
{
    return (fabs((double)f->k_squared) * k + fabs((double)f->k)) * k + fabs((double)f->whole);
}

CYLX_INLINE int64_t most_terms(const series *s)
{
    return s->is_partial && s->most_terms < MOST_SERIES_TERMS ? (int64_t)s->most_terms
                                                              : MOST_SERIES_TERMS;
}

CYLX_INLINE bool has_top(const term_rule *rule)
{
    const term_factor *const f = rule->top;
    return f[0].k_squared || f[0].k || f[0].whole != 1 || f[0].a || f[1].k_squared || f[1].k ||
           f[1].whole != 1 || f[1].a;
}

/* All bounds hold for every x and a in their balls. */
typedef struct {
    bool is_known;
    /* The series' own terms; and those of them that are summed, as the others are negligible. */
    int64_t count, summed;
    bound largest, next;
    /* Of the sum of all terms past the summed ones. */
    bound omitted;
    /* Of |dt_k/da| over the bound of |t_k|, and at least 1. */
    bound sensitivity;
    /* Every term after last_within[j] is j + 1 limbs or more below the largest, for j < depths. */
    int depths;
    const limb *last_within;
} term_sizes;

/* The rule has no empty factors, and the real part of a is at most about 1/2, or else above 2^51.
   Results are on the context's stack. */
void cylx_mp_term_sizes(context *ctx, term_sizes *t, const series *s, bool has_da);

#endif

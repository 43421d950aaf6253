/* A finite sum in limb floats, and the two ways of adding it up. */
#ifndef CYLINDER_BACKEND_MP_SERIES_SUMMATION_H
#define CYLINDER_BACKEND_MP_SERIES_SUMMATION_H

#include "backend/mp/series/limb_dual.h"
#include "backend/mp/series/terms.h"

typedef struct {
    /* A factor is its polynomial, plus `rest` if it has the parameter. Derivatives are in that. */
    term_rule rule;
    bool has_top, has_rest;
    limb_complex rest, rest_squared, x;
    parts has;
    const term_sizes *sizes;
    int length; /* in limbs, for the largest term */
} finite_sum;

typedef struct {
    limb_dual sum, moment;
} limb_sums;

/* The length for term k and all later ones. `depth` is that of a term nearby, and is updated. */
CYLX_INLINE int length_from(const finite_sum *s, int64_t k, int *depth)
{
    const limb *const last = s->sizes->last_within;
    while (*depth > 0 && (limb)k <= last[*depth - 1])
        --*depth;
    return s->length - *depth;
}

/* The product (A + rest) (B + rest) = A B + (A + B) rest + rest^2, or with fewer rests. */
CYLX_INLINE void multiply_factors(const limb_space *w, parts has, limb_dual *out,
                                  const finite_sum *s, const term_factor f[2], int64_t k)
{
    const int64_t first = polynomial_at(&f[0], k), second = polynomial_at(&f[1], k);
    int64_t both = 0;
    if (__builtin_mul_overflow(first, second, &both)) {
        INTEGER_FLOAT(a, first);
        INTEGER_FLOAT(b, second);
        cylx_mp_float_product(w, &out->value.x, &a, &b);
    } else {
        set_integer(&out->value.x, both);
    }
    out->value.y.n = 0;
    const int64_t linear = (f[0].a ? second : 0) + (f[1].a ? first : 0);
    if (has.has_da) {
        set_integer(&out->da.x, linear);
        out->da.y.n = 0;
    }
    if (!s->has_rest || !(f[0].a || f[1].a))
        return;
    if (linear == (signed_limb)linear) {
        add_times(w, has, &out->value, &s->rest, (signed_limb)linear);
    } else {
        INTEGER_COMPLEX(factor, linear);
        add_product(w, has, &out->value, &s->rest, &factor);
    }
    if (f[0].a && f[1].a) {
        add_times(w, has, &out->value, &s->rest_squared, 1);
        if (has.has_da)
            add_times(w, has, &out->da, &s->rest, 2);
    }
}

CYLX_INLINE int limbs_of(const limb_complex *a) { return (int)larger(a->x.n, a->y.n); }

/* Each adds up the summed terms, of which there is one at least. The sums start as zeros. */
void cylx_mp_sum_in_blocks(limb_space *w, limb_sums *out, const finite_sum *s);
void cylx_mp_sum_by_splitting(limb_space *w, limb_sums *out, const finite_sum *s);

#endif

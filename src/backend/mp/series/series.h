/* Hypergeometric series on balls (docs/proofs.md, "Hypergeometric series"). The terms are

       t_0 = 1,   t_k = t_(k-1) x top[0](k) top[1](k) / (bottom[0](k) bottom[1](k)),

   where each factor is a polynomial in k with whole coefficients, and some add a parameter a. */
#ifndef CYLINDER_BACKEND_MP_SERIES_SERIES_H
#define CYLINDER_BACKEND_MP_SERIES_SERIES_H

#include "backend/mp/complex.h"

/* k_squared k^2 + k k + whole, plus a if `a` is set. One that is all zeros stands for 1. The first
   two coefficients are at most 8 in size, and `whole` is below 2^48. */
typedef struct {
    int64_t k_squared, k, whole;
    bool a;
} term_factor;

typedef struct {
    term_factor top[2], bottom[2];
} term_rule;

/* With no more terms than this, a factor's polynomial stays below 2^53. */
enum { MOST_SERIES_TERMS = 1 << 24 };

typedef struct {
    term_rule rule;
    const cplx *a, *x;
    /* The errors are some 2^-bits of the largest term after t_0. */
    int64_t bits;
    /* A partial sum has `most_terms`, but ends before the first term below 2^log2_least. */
    bool is_partial;
    double most_terms, log2_least;
} series;

/* The sums over k >= 1 of t_k and of k t_k, and their derivatives in a. What is not wanted is NULL;
   the first always is. A moment's derivative needs both the moment and the sum's derivative. */
typedef struct {
    cplx *sum, *moment, *sum_da, *moment_da;
} series_results;

/* Where a sum ended: the terms after t_0 that it has, and an upper bound of log2 of the next. */
typedef struct {
    double terms, log2_next;
} series_end;

/* For a whole series, the ratio of the terms must stay below 1/2 once it is so and the factors
   below the line have positive whole parts. */
series_end cylx_mp_sum_series(context *ctx, series_results out, const series *given);

/* The sum of the t_k with k >= 1, for a real x and a rule without a parameter. */
void cylx_mp_real_series(context *ctx, real *out, const term_rule *rule, const real *x,
                         int64_t bits);

/* Do the factors of a series with this parameter have few bits, or nearly those of one that has? */
bool cylx_mp_is_short_parameter(context *ctx, const cplx *a);

#endif

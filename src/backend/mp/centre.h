/* The centres of balls: signed strings of limbs with an exponent that counts limbs, so that a sum
   needs no shift. A centre is only as long as its value needs, which keeps small integers and short
   inputs exact and their products cheap. Results are cut towards zero. */
#ifndef CYLINDER_BACKEND_MP_CENTRE_H
#define CYLINDER_BACKEND_MP_CENTRE_H

#include "backend/mp/context.h"

/* +-(d[0] + d[1] B + ... + d[n - 1] B^(n - 1)) B^low, with B = 2^LIMB_BITS and d[n - 1] != 0.
   Zero has n = 0, and a sign. */
typedef struct {
    limb *d;
    int n;
    bool negative;
    int64_t low;
} centre;

/* An operation returns its error as a binary exponent, or this. */
#define NO_ERROR ZERO_EXPONENT

CYLX_INLINE int64_t top_of(centre a) { return a.low + a.n; }

CYLX_INLINE centre negated_if(centre a, bool negate)
{
    a.negative ^= negate;
    return a;
}

/* A bound of |a| within 2^-51, whose exponent is floor(log2 |a|). */
CYLX_INLINE bound centre_size(centre a)
{
    if (a.n == 0)
        return ZERO_BOUND;
    const int zeros = __builtin_clzll(a.d[a.n - 1]) - (64 - LIMB_BITS);
#if GMP_NUMB_BITS == 64
    const uint64_t high = a.d[a.n - 1], next = a.n > 1 ? a.d[a.n - 2] : 0;
#else
    const uint64_t high = (uint64_t)a.d[a.n - 1] << 32 | (a.n > 1 ? a.d[a.n - 2] : 0);
    const uint64_t next = a.n > 2 ? (uint64_t)a.d[a.n - 3] << 32 : 0;
#endif
    const uint64_t leading = high << zeros | next >> 1 >> (63 - zeros);
    return (bound){double_from_bits((leading >> 11) + (UINT64_C(1022) << 52) + 1),
                   top_of(a) * LIMB_BITS - 1 - zeros};
}

/* Drops the limbs below B^low, of which there are fewer than a has, and notes the error. */
CYLX_INLINE centre cut_below(centre a, int64_t low, int64_t *error)
{
    if (a.low < low) {
        const int dropped = (int)(low - a.low);
        a = (centre){a.d + dropped, a.n - dropped, a.negative, low};
        *error = larger(*error, low * LIMB_BITS);
    }
    return a;
}

enum { SHORT_LIMBS = 8 };

/* Also right if `to` overlaps `from` from below. */
CYLX_INLINE void copy_limbs(limb *to, const limb *from, int n)
{
    if (n > SHORT_LIMBS) {
        memmove(to, from, (size_t)n * sizeof *to);
        return;
    }
#pragma GCC unroll 8
    for (int i = 0; i < SHORT_LIMBS; i++) {
        if (i >= n)
            break;
        to[i] = from[i];
    }
}

/* Stores a, which may have zero limbs at either end. Returns the error. */
CYLX_INLINE int64_t centre_store(const context *ctx, centre *out, centre a)
{
    int64_t error = NO_ERROR;
    while (a.n > 0 && a.d[a.n - 1] == 0)
        a.n--;
    while (a.n > 0 && a.d[0] == 0)
        a.d++, a.n--, a.low++;
    a = cut_below(a, top_of(a) - ctx->limbs, &error);
    copy_limbs(out->d, a.d, a.n);
    out->n = a.n;
    out->negative = a.negative;
    out->low = a.n ? a.low : 0;
    return error;
}

/* GMP's products of long numbers cost far less than the product of the lengths. */
CYLX_INLINE int64_t product_cost(int64_t lengthy, int64_t brief)
{
    return 48 + lengthy * (2 + smaller(smaller(brief, 64 + brief / 8), 400));
}

/* a b exactly, in `room`. */
CYLX_INLINE centre centre_product(context *ctx, limb *room, centre a, centre b)
{
    if (a.n == 0 || b.n == 0)
        return (centre){room, 0, false, 0};
    int n = a.n + b.n;
    spend(ctx, n <= 64 ? 48 + a.n * b.n : product_cost(larger(a.n, b.n), smaller(a.n, b.n)));
    if (b.n == 1)
        room[a.n] = mpn_mul_1(room, a.d, a.n, b.d[0]);
    else if (a.n == 1)
        room[b.n] = mpn_mul_1(room, b.d, b.n, a.d[0]);
    else if (a.n < b.n)
        mpn_mul(room, b.d, b.n, a.d, a.n);
    else if (a.d == b.d && a.n == b.n)
        mpn_sqr(room, a.d, a.n);
    else
        mpn_mul(room, a.d, a.n, b.d, b.n);
    n -= room[n - 1] == 0;
    return (centre){room, n, a.negative != b.negative, a.low + b.low};
}

/* Sets out to a +- b, using `limbs` + SHORT_LIMBS limbs of `room`. Returns the error. */
int64_t cylx_mp_centre_sum(const context *ctx, centre *out, limb *room, const centre *a,
                           const centre *b, bool subtract);
/* Sets out to a / b, for b != 0. Returns the error. */
int64_t cylx_mp_centre_quotient(context *ctx, centre *out, centre a, centre b);
/* Sets out to the square root of |a|. Returns the error. */
int64_t cylx_mp_centre_root(context *ctx, centre *out, centre a);
/* Sets out to a 2^e. Returns the error. */
int64_t cylx_mp_centre_shift(context *ctx, centre *out, centre a, int64_t e);
/* The sign of a - b. */
int cylx_mp_centre_compare(centre a, centre b);

#endif

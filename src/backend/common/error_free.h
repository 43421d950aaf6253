/* Sums and products of doubles together with their rounding errors, in each lane. */
#ifndef CYLX_ERROR_FREE_H
#define CYLX_ERROR_FREE_H

#include "backend/common/rough.h"

typedef struct {
    lanes hi, lo;
} two_words;

/* Templates widen zeros and plain reals freely. Where the compiler can see that, skip the work. */
CYLX_INLINE bool known_zero(lanes a) { return is_constant(a) && lane_at(a, 0) == 0; }

CYLX_INLINE lanes plus_product(lanes c, lanes a, lanes b)
{
    return known_zero(a) || known_zero(b) ? c : lanes_fma(a, b, c);
}

/* a + b exactly, if |a| >= |b| or a = 0. */
CYLX_INLINE two_words ordered_sum(lanes a, lanes b)
{
    const lanes sum = a + b;
    return (two_words){sum, b - (sum - a)};
}

/* a + b exactly. */
CYLX_INLINE two_words two_sum(lanes a, lanes b)
{
    const lanes sum = a + b, from_b = sum - a;
    return (two_words){sum, (a - (sum - from_b)) + (b - from_b)};
}

/* The leading 26 bits, rounded. Veltkamp's product overflows from 2^997 on, and this only where a
   rounds to 2^1024. */
CYLX_INLINE lanes upper_half(lanes a)
{
    return from_bits((bits_of(a) + (UINT64_C(1) << 26)) & ~((UINT64_C(1) << 27) - 1));
}

CYLX_INLINE two_words two_product(lanes a, lanes b)
{
    const lanes p = a * b;
    if (LANES_HAVE_FMA)
        return (two_words){p, lanes_fma(a, b, -p)};
    const lanes a1 = upper_half(a), a2 = a - a1, b1 = upper_half(b), b2 = b - b1;
    return (two_words){p, ((a1 * b1 - p) + a1 * b2 + a2 * b1) + a2 * b2};
}

/* c - a b with one rounding, where the two nearly cancel. */
CYLX_INLINE lanes residue(lanes c, lanes a, lanes b)
{
    if (LANES_HAVE_FMA)
        return lanes_fma(-a, b, c);
    const two_words p = two_product(a, b);
    return (c - p.hi) - p.lo;
}

#endif

/* Division and square roots: a hardware estimate, then one step of third order. */
#ifndef CYLX_QUAD_NEWTON_H
#define CYLX_QUAD_NEWTON_H

#include "backend/quad/real.h"
#include "generated/quad_tables.h"

/* The top 63 bits of the digits. */
CYLX_INLINE double leading_digits(real a) { return (double)(int64_t)(a.high >> 1); }

/* estimate (2^64 + excess / 2^64), for a small excess. */
CYLX_INLINE words2 corrected(uint64_t estimate, words2 excess)
{
    const words2 change = times_word(excess, estimate);
    return (words2){change.low, change.high + estimate};
}

/* (a / 2^64)^2, for a < 2^84. */
CYLX_INLINE uint64_t small_square(words2 a)
{
    const uint64_t leading = funnel_right(a.high, a.low, 32);
    return high_product(leading, leading);
}

/* 2^127 - 1 - a, for a < 2^127. */
CYLX_INLINE words2 shortfall(words2 a) { return (words2){~a.low, ~a.high ^ SIGN_BIT}; }

CYLX_INLINE bool has_one_bit_at_most(real a) { return (a.high << 1 | a.low) == 0; }

/* 1 / a, exact for a power of two. Zero counts as a number below all others, so nothing traps. */
CYLX_LONG real reciprocal(real a)
{
    const int exponent = is_zero(a) ? -EXPONENT_LIMIT : tag_exponent(a.tag);
    if (has_one_bit_at_most(a))
        return (real){0, SIGN_BIT, make_tag(a.tag, -exponent)};
    /* The estimate r is low, so that e = 1 - a r is positive; 1 / a = r (1 + e + e^2 + ...). */
    const uint64_t r = (uint64_t)(int64_t)(0x1.ffffffffffff8p124 / leading_digits(a)) << 1;
    const words2 e = shifted_up(shortfall(times_word(digits(a), r)), 1);
    return normalized(corrected(r, plus_word(e, small_square(e))), a.tag, -exponent - 1);
}

/* 1 / sqrt |a|. */
CYLX_LONG real reciprocal_root(real a)
{
    const int exponent = is_zero(a) ? -EXPONENT_LIMIT : tag_exponent(a.tag);
    const int odd = exponent & 1;
    if (is_zero(a) || (has_one_bit_at_most(a) && !odd))
        return (real){0, SIGN_BIT, make_tag(0, -exponent / 2)};
    /* With a low r and e = 1 - a r^2, the root is r (1 + e / 2 + 3 e^2 / 8 + ...). */
    const double size = leading_digits(a) * (1 + odd);
    const uint64_t r = (uint64_t)(int64_t)(sqrt(size) * (0x1.ffffffffffff0p93 / size)) << 1;
    const words2 half_e =
        shortfall(plus_word(top_product(digits(a), shifted_up(full_product(r, r), odd)), 2));
    const uint64_t square = small_square(half_e);
    return normalized(corrected(r, plus_word(half_e, square + square / 2)), 0,
                      -(exponent - odd) / 2 - 1);
}

CYLX_INLINE real div_rr(real a, real b) { return mul_rr(a, reciprocal(b)); }
CYLX_INLINE real sqrt_r(real a) { return mul_rr(a, reciprocal_root(a)); }

CYLX_SHARED real reciprocal_of_large(int n) { return reciprocal(to_real_i(n)); }

CYLX_INLINE real reciprocal_of(int n)
{
    if (LIKELY(n <= COUNT_OF(cylx_quad_reciprocals)))
        return cylx_quad_reciprocals[n - 1];
    return reciprocal_of_large(n);
}

CYLX_INLINE bool is_known_power_of_two(int n) { return KNOWN(n) && (n & (n - 1)) == 0; }

CYLX_INLINE real div_ri(real a, int b)
{
    if (is_known_power_of_two(b))
        return shifted(a, -__builtin_ctz((unsigned)b));
    return mul_rr(a, reciprocal_of(b));
}

#endif

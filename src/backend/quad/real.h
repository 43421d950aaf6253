/* The contract's `real` operations, but for division and roots. A sum of products is normalised
   once, and its error is below 2^-121 of its largest term. */
#ifndef CYLX_QUAD_REAL_H
#define CYLX_QUAD_REAL_H

#include "backend/common/rough.h"
#include "backend/quad/fixed.h"
#include "backend/quad/properties.h"

CYLX_INLINE int tag_exponent(number_tag tag) { return (int32_t)(uint32_t)tag; }
CYLX_INLINE int larger(int a, int b) { return a > b ? a : b; }
CYLX_INLINE words2 digits(real a) { return (words2){a.low, a.high}; }
CYLX_INLINE bool is_zero(real a) { return a.high == 0; }

/* Only the top bit of `sign` counts, here and below. */
CYLX_INLINE number_tag make_tag(uint64_t sign, int exponent)
{
    return (sign & SIGN_BIT) | (uint32_t)exponent;
}

CYLX_INLINE real signed_zero(uint64_t sign) { return (real){0, 0, make_tag(sign, ZERO_EXPONENT)}; }

/* +-m 2^(exponent - 63). */
CYLX_INLINE real word_normalized(uint64_t m, uint64_t sign, int exponent)
{
    if (!LIKELY(m != 0))
        return signed_zero(sign);
    const int shift = __builtin_clzll(m);
    return (real){0, m << shift, make_tag(sign, exponent - shift)};
}

/* +-m 2^(exponent - 127). */
CYLX_INLINE real normalized(words2 m, uint64_t sign, int exponent)
{
    if (!LIKELY(m.high != 0))
        return word_normalized(m.low, sign, exponent - 64);
    const int shift = __builtin_clzll(m.high);
    m = shifted_up(m, shift);
    return (real){m.low, m.high, make_tag(sign, exponent - shift)};
}

/* a 2^count for a moderate count. */
CYLX_INLINE real shifted(real a, int count)
{
    return (real){a.low, a.high, make_tag(a.tag, tag_exponent(a.tag) + (is_zero(a) ? 0 : count))};
}

/* |a| 2^128, for |a| < 1. */
CYLX_INLINE words2 to_fraction(real a) { return shifted_down(digits(a), -1 - tag_exponent(a.tag)); }

/* A signed number with the unit 2^-127. */
CYLX_INLINE real from_signed_fixed(words2 a)
{
    return normalized(negated_by(a, top_bit_mask(a.high)), a.high, 0);
}

/* ---- Conversions. ---- */

CYLX_INLINE real to_real_i(int a)
{
    const uint64_t sign = top_bit_mask((uint64_t)(int64_t)a);
    return word_normalized(((uint64_t)(int64_t)a ^ sign) - sign, sign, 63);
}

/* An infinity counts as 2^1024. */
CYLX_INLINE real to_real_g(rough a)
{
    const uint64_t bits = bits_of(a);
    const int biased = (int)(bits >> 52 & 0x7ff);
    if (LIKELY(biased != 0))
        return (real){0, bits << 11 | SIGN_BIT, make_tag(bits, biased - 1023)};
    return word_normalized(bits << 11, bits, -1022);
}

CYLX_INLINE rough to_rough_r(real a)
{
    const uint64_t sign = a.tag & SIGN_BIT, least = UINT64_C(1) << 52, most = 2047 * least - 1;
    const int exponent = tag_exponent(a.tag);
    /* The leading bit, and any carry from rounding, add to the exponent. */
    const uint64_t size = (uint64_t)(exponent + 1022) * least + (((a.high >> 10) + 1) >> 1);
    if (LIKELY(exponent >= -1022 && exponent < 1023))
        return from_bits(sign | size);
    if (exponent < 0)
        return from_bits(is_zero(a) ? sign : sign | least);
    return from_bits(sign | (exponent == 1023 && size < most ? size : most));
}

/* ---- Sums of products. ---- */

/* +-m 2^(exponent - 127), where m may have a few leading zeros. */
typedef struct {
    words2 m;
    uint64_t sign;
    int exponent;
} summand;

CYLX_INLINE summand alone(real a) { return (summand){digits(a), a.tag, tag_exponent(a.tag)}; }

CYLX_INLINE summand times(real a, real b)
{
    const number_tag tag = a.tag + b.tag;
    return (summand){top_product(digits(a), digits(b)), tag, tag_exponent(tag) + 1};
}

CYLX_INLINE summand negated(summand a) { return (summand){a.m, ~a.sign, a.exponent}; }

/* The summand in two's complement with the unit +-2^(top - 127). */
CYLX_INLINE words2 aligned(summand a, uint64_t sign, int top)
{
    return negated_by(shifted_down(a.m, top - a.exponent), top_bit_mask(a.sign ^ sign));
}

CYLX_INLINE real from_aligned(words2 total, uint64_t sign, int top)
{
    const uint64_t flip = top_bit_mask(total.high);
    const words2 size = negated_by(total, flip);
    if (LIKELY(size.high != 0))
        return normalized(size, sign ^ flip, top);
    return word_normalized(size.low, size.low == 0 ? 0 : sign ^ flip, top - 64);
}

CYLX_INLINE real sum_of_two(summand a, summand b)
{
    const int top = larger(a.exponent, b.exponent) + 2;
    return from_aligned(words_plus(aligned(a, a.sign, top), aligned(b, a.sign, top)), a.sign, top);
}

CYLX_INLINE real sum_of_three(summand a, summand b, summand c)
{
    const int top = larger(larger(a.exponent, b.exponent), c.exponent) + 3;
    return from_aligned(words_plus(words_plus(aligned(a, a.sign, top), aligned(b, a.sign, top)),
                                   aligned(c, a.sign, top)),
                        a.sign, top);
}

CYLX_INLINE real neg_r(real a) { return (real){a.low, a.high, a.tag ^ SIGN_BIT}; }
CYLX_INLINE real abs_r(real a) { return (real){a.low, a.high, a.tag & ~SIGN_BIT}; }
CYLX_LONG real add_rr(real a, real b) { return sum_of_two(alone(a), alone(b)); }
CYLX_INLINE real sub_rr(real a, real b) { return add_rr(a, neg_r(b)); }
CYLX_LONG real fma_rrr(real a, real b, real c) { return sum_of_two(alone(c), times(a, b)); }
CYLX_INLINE real fnma_rrr(real a, real b, real c) { return fma_rrr(neg_r(a), b, c); }

CYLX_LONG real mul_rr(real a, real b)
{
    const summand product = times(a, b);
    if (LIKELY(product.m.high != 0))
        return normalized(product.m, product.sign, product.exponent);
    return signed_zero(product.sign);
}

/* ---- Comparisons and exponents. ---- */

CYLX_INLINE bool is_negative_r(real a) { return a.tag >> 63; }

CYLX_INLINE bool smaller_in_size(real a, real b)
{
    if (tag_exponent(a.tag) != tag_exponent(b.tag))
        return tag_exponent(a.tag) < tag_exponent(b.tag);
    return joined(digits(a)) < joined(digits(b));
}

CYLX_INLINE bool lt_rr(real a, real b)
{
    if (is_negative_r(a) != is_negative_r(b))
        return is_negative_r(a) && !(is_zero(a) && is_zero(b));
    return is_negative_r(a) ? smaller_in_size(b, a) : smaller_in_size(a, b);
}

CYLX_INLINE bool le_rr(real a, real b) { return !lt_rr(b, a); }

CYLX_INLINE bool eq_rr(real a, real b)
{
    return a.high == b.high && a.low == b.low && (a.tag == b.tag || is_zero(a));
}

/* The exponent of a nonzero number after scaling by 2^e: ZERO_EXPONENT below the range, and the
   limit above it. */
CYLX_INLINE int scaled_exponent(number_tag tag, rough e)
{
    const rough exponent = e + tag_exponent(tag);
    if (LIKELY(abs_g(exponent) <= EXPONENT_LIMIT))
        return (int)exponent;
    return exponent > 0 && tag_exponent(tag) != ZERO_EXPONENT ? EXPONENT_LIMIT : ZERO_EXPONENT;
}

CYLX_INLINE real scale_rg(real a, rough e)
{
    const int exponent = scaled_exponent(a.tag, e);
    if (is_zero(a) || exponent == ZERO_EXPONENT)
        return signed_zero(a.tag);
    return (real){a.low, a.high, make_tag(a.tag, exponent)};
}

CYLX_INLINE rough exponent_r(real a) { return is_zero(a) ? -HUGE_VAL : tag_exponent(a.tag); }

/* A high part has 48 bits. */
enum { HIGH_BITS = 48 };

CYLX_INLINE real leading_bits(real a, int count)
{
    return count > 0 ? (real){0, a.high & ~UINT64_C(0) << (64 - count), a.tag} : signed_zero(0);
}

CYLX_INLINE real high_part_r(real a) { return leading_bits(a, HIGH_BITS); }

CYLX_INLINE real high_on_grid_rg(real a, rough largest)
{
    return leading_bits(a, HIGH_BITS + tag_exponent(a.tag) - (int)normal_exponent(largest));
}

CYLX_INLINE bool negligible_exponent(int term, int sum)
{
    return term + QUAD_WORKING_BITS <= sum || term == ZERO_EXPONENT;
}

CYLX_INLINE bool negligible_rr(real term, real sum)
{
    return negligible_exponent(tag_exponent(term.tag), tag_exponent(sum.tag));
}

CYLX_INLINE real with_remainder_rr(real a, real bound)
{
    (void)bound;
    return a;
}

CYLX_INLINE real trimmed_rr(real term, real sum) { return with_remainder_rr(term, sum); }

#endif

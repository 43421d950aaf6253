/* Integers of 128 and 192 bits, and fixed-point polynomials. */
#ifndef CYLX_QUAD_FIXED_H
#define CYLX_QUAD_FIXED_H

#include "backend/common/inline.h"
#include "backend/quad/number.h"

/* For operations too long to repeat at each use. */
#define CYLX_SHARED static __attribute__((noinline, unused))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

__extension__ typedef unsigned __int128 uint128;

CYLX_INLINE uint128 join(uint64_t high, uint64_t low) { return (uint128)high << 64 | low; }
CYLX_INLINE uint128 joined(words2 a) { return join(a.high, a.low); }
CYLX_INLINE uint64_t high_word(uint128 a) { return (uint64_t)(a >> 64); }
CYLX_INLINE uint128 full_product(uint64_t a, uint64_t b) { return (uint128)a * b; }
CYLX_INLINE uint64_t high_product(uint64_t a, uint64_t b) { return high_word(full_product(a, b)); }

/* All ones if the top bit is set, else zero. */
CYLX_INLINE uint64_t top_bit_mask(uint64_t a) { return (uint64_t)((int64_t)a >> 63); }

/* The low word of (high, low) >> count, and the high word of (high, low) << count; count < 64. */
CYLX_INLINE uint64_t funnel_right(uint64_t high, uint64_t low, int count)
{
    return (uint64_t)(join(high, low) >> (count & 63));
}

CYLX_INLINE uint64_t funnel_left(uint64_t high, uint64_t low, int count)
{
    return high_word(join(high, low) << (count & 63));
}

/* a b / 2^128, low by less than 3. */
CYLX_INLINE uint128 top_product(uint128 a, uint128 b)
{
    return full_product(high_word(a), high_word(b)) + high_product(high_word(a), (uint64_t)b) +
           high_product((uint64_t)a, high_word(b));
}

/* a / 2^count for any count >= 0. */
CYLX_INLINE uint128 shifted_down(uint128 a, int count)
{
    if (LIKELY(count < 64))
        return a >> (count & 63);
    return count < 128 ? high_word(a) >> (count & 63) : 0;
}

/* -a where `flip` is all ones, a where it is zero. */
CYLX_INLINE uint128 negated_by(uint128 a, uint64_t flip)
{
    return (a ^ join(flip, flip)) - join(flip, flip);
}

/* c[0] + c[1] x + ..., where x has the unit 2^-128, and the signed coefficients and partial sums
   have the unit 2^-127. */
CYLX_INLINE uint128 fixed_polynomial(const words2 *c, int count, uint128 x)
{
    uint128 sum = joined(c[count - 1]);
    for (int k = count - 2; k >= 0; k--) {
        const uint64_t negative = top_bit_mask(high_word(sum));
        sum = joined(c[k]) - (x & join(negative, negative)) + top_product(sum, x);
    }
    return sum;
}

/* ---- Three words, modulo 2^192. ---- */

CYLX_INLINE uint128 upper_words(words3 a) { return join(a.high, a.low); }

CYLX_INLINE words3 three_words(uint128 upper, uint64_t extra)
{
    return (words3){extra, (uint64_t)upper, high_word(upper)};
}

CYLX_INLINE words3 words_sum(words3 a, words3 b)
{
    const uint64_t extra = a.extra + b.extra;
    return three_words(upper_words(a) + upper_words(b) + (extra < a.extra), extra);
}

CYLX_INLINE words3 words_negated_by(words3 a, uint64_t flip)
{
    return words_sum((words3){a.extra ^ flip, a.low ^ flip, a.high ^ flip},
                     (words3){flip & 1, 0, 0});
}

/* a / 2^count for any count >= 0. */
CYLX_INLINE words3 words_shifted_down(words3 a, int count)
{
    if (LIKELY(count < 64))
        return three_words(upper_words(a) >> (count & 63), funnel_right(a.low, a.extra, count));
    const uint128 rest = shifted_down(upper_words(a), count - 64);
    return three_words(high_word(rest), (uint64_t)rest);
}

/* a 2^count for 0 <= count < 64. */
CYLX_INLINE words3 words_shifted_up(words3 a, int count)
{
    return (words3){a.extra << count, funnel_left(a.low, a.extra, count),
                    funnel_left(a.high, a.low, count)};
}

/* floor(a b / 2^64). */
CYLX_INLINE words3 words_times_word(words3 a, uint64_t b)
{
    const uint128 middle = full_product(a.low, b) + high_product(a.extra, b);
    return three_words(full_product(a.high, b) + high_word(middle), (uint64_t)middle);
}

/* a b / 2^192, low by less than 5. */
CYLX_INLINE words3 words_top_product(words3 a, words3 b)
{
    const uint128 middle = full_product(a.high, b.low) + high_product(a.low, b.low);
    const uint128 least = (uint128)(uint64_t)middle + high_product(a.high, b.extra);
    return words_sum(words_times_word(a, b.high),
                     three_words((uint128)high_word(middle) + high_word(least), (uint64_t)least));
}

#endif

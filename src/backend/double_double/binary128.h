/* To and from the bits of IEEE binary128, in each lane. The lower 64 are `lo`. */
#ifndef CYLX_DOUBLE_DOUBLE_BINARY128_H
#define CYLX_DOUBLE_DOUBLE_BINARY128_H

#include "backend/double_double/wide.h"

#define BINARY128_BIAS 16383.0

/* The number 2^e + (the low 52 bits) 2^(e - 52), for the power of two 2^e. */
CYLX_INLINE lanes with_fraction(lane_bits bits, double power)
{
    return lanes_or(lanes_and(from_bits(bits), (UINT64_C(1) << 52) - 1), splat(power));
}

/* Exact between 2^-800 and 2^800. A number outside, an infinity or a NaN becomes one beyond
   2^+-799. The second word is a multiple of 2^-106 of the leading bit, and the third is the rest.
 */
CYLX_INLINE wide from_binary128(two_words bits)
{
    const lane_bits high = bits_of(bits.hi), low = bits_of(bits.lo);
    const lanes biased = with_fraction(high << 1 >> 49, 0x1p52) - 0x1p52;
    const lanes first = with_fraction(high << 4 | low >> 60, 1);
    const lanes next = with_fraction(low >> 8, 0x1p-52) - 0x1p-52;
    const lanes last = with_fraction(low << 44, 0x1p-104) - 0x1p-104;
    const mask is_zero = lanes_eq((biased + (first - 1)) + (next + last), splat(0));
    const real head = ordered_sum(blend(is_zero, splat(0), first), next);
    const lanes on_grid = (last + 0x1p-54) - 0x1p-54;
    const real second = ordered_sum(head.lo, on_grid);
    const lanes rest = (last - on_grid) + second.lo;
    const lanes e = lanes_max(lanes_min(biased - BINARY128_BIAS, splat(800)), splat(-800));
    const lanes power = lanes_copysign(power_of_two(e), bits.hi);
    return (wide){head.hi * power, second.hi * power, rest * power};
}

/* Is m 2^e zero, or a normal number of binary128 whose low word has not underflowed? */
CYLX_INLINE mask fits_binary128(real m, rough e)
{
    const lanes size = lanes_abs(to_rough_r(m)), own = normal_exponent(size);
    const lanes room = lanes_min(900 - lanes_abs(own), (BINARY128_BIAS - 3) - lanes_abs(own + e));
    return lanes_lt(splat(0), blend(lanes_eq(size, splat(0)), splat(1), room));
}

/* m 2^e where that fits, to 105 bits. */
CYLX_INLINE two_words to_binary128(real m, rough e)
{
    const real sum = normalized(m);
    const mask is_zero = lanes_eq(sum.hi, splat(0));
    const lanes sign = lanes_copysign(splat(1), blend(is_zero, m.hi, sum.hi));
    const lanes hi = sum.hi * sign, lo = sum.lo * sign;
    /* The high word is rounded down, which leaves a low word that is not negative. */
    const lanes below = blend(lanes_lt(lo, splat(0)), from_bits(bits_of(hi) - 1), hi);
    const lanes own = normal_exponent(below);
    const lanes places = (lo + (hi - below)) * power_of_two(52 - own);
    const lane_bits second = bits_of(lanes_min(places + 1, splat(2 - 0x1p-52))) << 12 >> 4;
    const lane_bits biased = bits_of((own + e) + (BINARY128_BIAS + 0x1p52)) << 49 >> 1;
    const lanes high = from_bits(biased | bits_of(below) << 12 >> 16);
    return (two_words){lanes_copysign(blend(is_zero, splat(0), high), sign),
                       blend(is_zero, splat(0), from_bits(bits_of(below) << 60 | second))};
}

#endif

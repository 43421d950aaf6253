/* The contract's `rough` operations, on one double or on the lanes of a vector header included
   before this one. */
#ifndef CYLX_ROUGH_H
#define CYLX_ROUGH_H

#include "backend/common/lane.h"

typedef lanes rough;

CYLX_INLINE rough to_rough_i(int a) { return splat(a); }

#ifdef CYLX_STATIC_ROUNDING
CYLX_INLINE lanes lanes_divide(lanes a, lanes b) { RETURN_NEAREST("vdivsd", a, b); }
CYLX_INLINE rough add_gg(rough a, rough b) { RETURN_NEAREST("vaddsd", a, b); }
CYLX_INLINE rough sub_gg(rough a, rough b) { RETURN_NEAREST("vsubsd", a, b); }
CYLX_INLINE rough mul_gg(rough a, rough b) { RETURN_NEAREST("vmulsd", a, b); }
#else
CYLX_INLINE lanes lanes_divide(lanes a, lanes b) { return a / b; }
CYLX_INLINE rough add_gg(rough a, rough b) { return a + b; }
CYLX_INLINE rough sub_gg(rough a, rough b) { return a - b; }
CYLX_INLINE rough mul_gg(rough a, rough b) { return a * b; }
#endif

CYLX_INLINE rough neg_g(rough a) { return -a; }
CYLX_INLINE rough abs_g(rough a) { return lanes_abs(a); }

/* A whole number below 2^51, added to this, appears in the low bits of the sum. */
#define INTEGER_SHIFTER 0x1.8p52

/* The template derives its borders from constants. Compilers fold plain arithmetic but not vector
   instructions, so on constants the operations below give the same bits plainly. */
CYLX_INLINE bool is_constant(lanes a)
{
    const double first = lane_at(a, 0), last = lane_at(a, LANES - 1);
    return __builtin_constant_p(first) && __builtin_constant_p(last) && first == last;
}

CYLX_INLINE rough min_gg(rough a, rough b)
{
    if (is_constant(a) && is_constant(b))
        return lane_at(a, 0) < lane_at(b, 0) ? a : b;
    return lanes_min(a, b);
}

CYLX_INLINE rough max_gg(rough a, rough b)
{
    if (is_constant(a) && is_constant(b))
        return lane_at(a, 0) > lane_at(b, 0) ? a : b;
    return lanes_max(a, b);
}

CYLX_INLINE rough fma_ggg(rough a, rough b, rough c)
{
    if (LANES_HAVE_FMA && is_constant(a) && is_constant(b) && is_constant(c))
        return splat(fma(lane_at(a, 0), lane_at(b, 0), lane_at(c, 0)));
    return lanes_fma(a, b, c);
}

CYLX_INLINE rough fnma_ggg(rough a, rough b, rough c) { return fma_ggg(-a, b, c); }
CYLX_INLINE rough rint_g(rough a) { return lanes_rint(a); }
CYLX_INLINE mask lt_gg(rough a, rough b) { return lanes_lt(a, b); }
CYLX_INLINE mask le_gg(rough a, rough b) { return lanes_le(a, b); }
CYLX_INLINE mask eq_gg(rough a, rough b) { return lanes_eq(a, b); }

#if LANES == 1
CYLX_INLINE rough indicator_b(mask a)
{
    static const double values[] = {0, 1}; /* a load is quicker than a conversion */
    return values[a];
}
#else
CYLX_INLINE rough indicator_b(mask a) { return blend(a, splat(1), splat(0)); }
#endif

/* The divider is slow on wide vectors. One lane must use the same estimates, to choose as they do.
   A back end whose single calls serve several instruction sets does without them. */
#if defined LANES_HAVE_ESTIMATES && !defined CYLX_WITHOUT_ESTIMATES
CYLX_INLINE rough div_gg(rough a, rough b) { return a * lanes_reciprocal_estimate(b); }
CYLX_INLINE rough sqrt_g(rough a) { return a * lanes_inverse_root_estimate(a + 0x1p-1000); }
#else
CYLX_INLINE rough div_gg(rough a, rough b) { return a / b; }
CYLX_INLINE rough sqrt_g(rough a) { return lanes_sqrt(a); }
#endif

/* The low bits of a, moved into the place of the exponent. */
CYLX_INLINE lanes exponent_from(lanes a)
{
    return is_constant(a) ? from_bits(bits_of(a) << 52) : lanes_shift_up(a);
}

/* 2^e for a whole e from -1022 to 1023. */
CYLX_INLINE lanes power_of_two(lanes e) { return exponent_from(e + (INTEGER_SHIFTER + 1023)); }

/* floor(log2 a) for a normal a > 0. */
CYLX_INLINE lanes normal_exponent(lanes a)
{
    if (is_constant(a))
        return from_bits((bits_of(a) >> 52) | bits_of(splat(0x1p52))) - (0x1p52 + 1023);
    return lanes_or(lanes_shift_down(a), splat(0x1p52)) - (0x1p52 + 1023);
}

/* a / 2^normal_exponent(a), in [1, 2). */
CYLX_INLINE lanes normal_mantissa(lanes a)
{
    const uint64_t fraction = (UINT64_C(1) << 52) - 1;
    if (is_constant(a))
        return from_bits((bits_of(a) & fraction) | bits_of(splat(1)));
    return lanes_or(lanes_and(a, fraction), splat(1));
}

/* Both estimates bend the chord between two powers of two by a parabola. */
CYLX_INLINE rough log2_estimate_g(rough a)
{
    const lanes f = normal_mantissa(a) - 1;
    return fma_ggg(f, fma_ggg(f, splat(-0.346), splat(1.346)), normal_exponent(a));
}

CYLX_INLINE rough exp2_estimate_g(rough a)
{
    const lanes shifted = (a - 0.5) + (INTEGER_SHIFTER + 1023);
    const lanes f = a - (shifted - (INTEGER_SHIFTER + 1023));
    return exponent_from(shifted) * fma_ggg(f, fma_ggg(f, splat(0.34), splat(0.66)), splat(1));
}

#endif

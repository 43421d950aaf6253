/* The sign and the exponent of a double in each lane, where no instruction gives them. */
#ifndef CYLX_SCALING_H
#define CYLX_SCALING_H

#include "backend/common/rough.h"

/* A choice by the sign bit of a, without a branch where one lane would take one. */
CYLX_INLINE lanes lanes_by_sign(lanes a, lanes if_negative, lanes otherwise)
{
#if LANES == 1 && defined __AVX__
    return _mm_blendv_pd(_mm_set1_pd(otherwise), _mm_set1_pd(if_negative), _mm_set1_pd(a))[0];
#else
    return blend(lanes_signbit(a), if_negative, otherwise);
#endif
}

#ifndef LANES_HAVE_SCALE
CYLX_INLINE lanes lanes_exponent(lanes a)
{
    const lanes size = lanes_abs(a);
    const mask subnormal = lanes_lt(size, splat(0x1p-1022));
    if (!mask_any(subnormal))
        return normal_exponent(size);
    const lanes low =
        blend(lanes_eq(size, splat(0)), splat(-INFINITY), normal_exponent(size * 0x1p64) - 64);
    return blend(subnormal, low, normal_exponent(size));
}

/* Of these products only the last can round. */
CYLX_RARE lanes scale_far(lanes a, lanes e)
{
    const lanes own = lanes_max(lanes_exponent(a), splat(-1100));
    const lanes total = lanes_min(lanes_max(own + e, splat(-1100)), splat(1100));
    const lanes own_half = lanes_rint(0.5 * own), total_half = lanes_rint(0.5 * total);
    const lanes mantissa = a * power_of_two(-own_half) * power_of_two(own_half - own);
    return mantissa * power_of_two(total_half) * power_of_two(total - total_half);
}

CYLX_INLINE lanes lanes_scale(lanes a, lanes e)
{
    return mask_any(lanes_lt(splat(1022), lanes_abs(e))) ? scale_far(a, e) : a * power_of_two(e);
}
#endif

#endif

/* The contract's far_exponent(), for any value back end that has defined its other operations. */
#ifndef CYLX_FAR_EXPONENT_H
#define CYLX_FAR_EXPONENT_H

#include "backend/common/long_exponent.h"

/* A lane that is not in use may hold anything, and gets some number in range. */
CYLX_RARE void to_digits(short_number out[LANES], real a)
{
    const rough e = lanes_max(lanes_rint(exponent_r(a) / LONG_DIGIT_BITS), splat(-MOST_EXPONENT));
    real rest = scale_rg(a, -LONG_DIGIT_BITS * e);
    for (int i = 0; i < SHORT_DIGITS; i++) {
        const rough digit = lanes_rint(to_rough_r(rest));
        rest = scale_rg(sub_rr(rest, to_real_g(digit)), splat(LONG_DIGIT_BITS));
        for (int lane = 0; lane < LANES; lane++) {
            const double own = lane_at(digit, lane);
            out[lane].digit[i] = fabs(own) <= 1 << (LONG_DIGIT_BITS - 1) ? own : 0;
            out[lane].exponent = (int)fmin(lane_at(e, lane), MOST_EXPONENT);
        }
    }
}

/* An exponent above 5 counts as 5. */
CYLX_RARE wide from_digits(const short_number in[LANES])
{
    wide sum = to_wide_r(to_real_i(0));
    rough digit = splat(0), e = splat(0);
    for (int i = SHORT_DIGITS - 1; i >= 0; i--) {
        for (int lane = 0; lane < LANES; lane++) {
            set_lane(&digit, lane, in[lane].digit[i]);
            set_lane(&e, lane, fmin(in[lane].exponent, 5));
        }
        sum = add_wr(scale_wg(sum, splat(-LONG_DIGIT_BITS)), to_real_g(digit));
    }
    return scale_wg(sum, LONG_DIGIT_BITS * e);
}

CYLX_RARE wcplx far_exponent_c(cplx z)
{
    short_number x[LANES], y[LANES], growth[LANES], turns[LANES];
    to_digits(x, re_c(z));
    to_digits(y, im_c(z));
    for (int lane = 0; lane < LANES; lane++)
        cylx_long_exponent(&x[lane], &y[lane], &growth[lane], &turns[lane]);
    const wide two_pi = scale_wg(wide_constant_i(PI), splat(1));
    return pair_ww(from_digits(growth), mul_ww(from_digits(turns), two_pi));
}

#endif

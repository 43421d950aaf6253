/* Sines, cosines and angles. */
#ifndef CYLX_QUAD_CIRCULAR_H
#define CYLX_QUAD_CIRCULAR_H

#include "backend/quad/coefficients.h"

/* Payne and Hanek's reduction: only five words of 1 / (2 pi) affect the fraction of a turn. */
CYLX_SHARED wide reduce_large_angle(real a)
{
    const int exponent = tag_exponent(a.tag);
    if (exponent >= TURN_EXPONENT_LIMIT) /* far beyond binary128, and no digit of it is known */
        return to_wide_r(signed_zero(0));
    const int first_bit = exponent - 127 + 64 * TURN_PADDING;
    const uint64_t *source = &cylx_quad_turn_bits[first_bit / 64];
    uint64_t window[5];
    for (int i = 0; i < 5; i++)
        window[i] = funnel_left(source[i], source[i + 1], first_bit % 64);
    /* The fraction is the sum of digits(a) window[i] / 2^(64 i + 64), modulo 1. */
    words3 turns = {0, 0, a.low * window[0] + a.high * window[1]};
    turns = words_sum(turns, words_times_word((words3){window[3], window[2], window[1]}, a.low));
    turns = words_sum(turns, words_times_word((words3){window[4], window[3], window[2]}, a.high));
    return mul_ww(wide_from_signed(turns, a.tag, 0), wide_constant_i(PI));
}

CYLX_INLINE wide reduce_angle_r(real a)
{
    return tag_exponent(a.tag) < 45 ? to_wide_r(a) : reduce_large_angle(a);
}

/* i^t for 0 <= t <= 2^-TURN_STEP_BITS. */
CYLX_INLINE cplx small_turn(real t)
{
    const real x = mul_rr(t, constant_i(HALF_PI));
    const words2 fraction = to_fraction(x), square = top_product(fraction, fraction);
    const words2 one = {0, SIGN_BIT};
    const words2 cosine =
        words_less(one, top_product(square, FIXED_SERIES(cylx_quad_cosine_series, square)));
    const words2 sinc =
        words_less(one, top_product(square, FIXED_SERIES(cylx_quad_sine_series, square)));
    return pair_rr(normalized(cosine, 0, 0),
                   normalized(top_product(sinc, digits(x)), 0, tag_exponent(x.tag) + 1));
}

/* |t| = n +- (step + rest) exactly, with step + rest <= 1/2, so that no sine cancels. */
CYLX_SHARED cplx quarter_turns_w(wide t)
{
    enum { REST_BITS = 64 - TURN_STEP_BITS };
    real rest = abs_r(to_real_w(t));
    uint64_t n = 0, backward = 0, step = 0;
    if (tag_exponent(t.tag) >= -TURN_STEP_BITS) {
        const int whole_bits = larger(tag_exponent(t.tag) + 1, 0);
        n = funnel_left(0, t.high, whole_bits);
        words3 fraction = whole_bits > 0 ? words_shifted_up(wide_digits(t), whole_bits & 63)
                                         : wide_aligned(t, t.tag, -1);
        backward = top_bit_mask(fraction.high);
        fraction = words_negated_by(fraction, backward);
        n -= backward;
        step = fraction.high >> REST_BITS;
        fraction.high -= step << REST_BITS;
        rest = to_real_w(wide_normalized(fraction, 0, -1));
    }
    cplx turn = pair_rr(cylx_quad_turns[step][0], cylx_quad_turns[step][1]);
    if (!is_zero(rest))
        turn = mul_cc(turn, small_turn(rest));
    turn.im.tag ^= backward & SIGN_BIT;
    if (n & 1)
        turn = pair_rr(neg_r(turn.im), turn.re);
    const uint64_t opposite = n << 62 & SIGN_BIT;
    turn.re.tag ^= opposite;
    turn.im.tag ^= opposite ^ (t.tag & SIGN_BIT);
    return turn;
}

CYLX_INLINE cplx cis_w(wide a) { return quarter_turns_w(mul_ww(a, wide_constant_i(TWO_OVER_PI))); }

/* atan(y / x) for 0 <= y <= x, or a rounding more. One rotation by a Gaussian integer, whose angle
   is a sum of two table entries, leaves a tangent u of at most 2^-15. */
CYLX_INLINE wide octant_angle(wide y, wide x, rough weight)
{
    enum { COARSE = 1 << ATAN_STEP_BITS, FINE = COARSE * COARSE };
    const int scale = -tag_exponent(x.tag);
    const double rise = to_rough_r(shifted(to_real_w(y), scale));
    const double run = to_rough_r(shifted(to_real_w(x), scale));
    const int coarse = (int)(rise / run * COARSE + 0.5);
    const double left = (rise * COARSE - coarse * run) / (run * COARSE + coarse * rise);
    const int index = (int)(left * FINE + (COARSE + 1) * 0.5), fine = index - COARSE / 2;
    const real p = to_real_i(COARSE * FINE - coarse * fine),
               q = to_real_i(coarse * FINE + fine * COARSE);

    const wide top = sub_ww(mul_wr(y, p), mul_wr(x, q));
    wide u;
    if (weight > 0x1p18) /* beyond it, working precision in u would show */
        u = div_ww(top, add_ww(mul_wr(x, p), mul_wr(y, q)));
    else
        u = to_wide_r(
            div_rr(to_real_w(top), sum_of_two(times(to_real_w(x), p), times(to_real_w(y), q))));
    const real square = mul_rr(to_real_w(u), to_real_w(u));
    const real bend = mul_rr(mul_rr(square, to_real_w(u)), SERIES(cylx_quad_atan_series, square));
    const words3 steps = words_sum(cylx_quad_atan_coarse[coarse], cylx_quad_atan_fine[index]);
    return add_ww(wide_normalized(steps, 0, 0), sub_wr(u, bend));
}

CYLX_SHARED wide atan2_wwg(wide y, wide x, rough weight)
{
    const bool steep = smaller_in_size(to_real_w(x), to_real_w(y));
    const bool left = is_negative_r(to_real_w(x));
    const wide rise = abs_w(steep ? x : y), run = abs_w(steep ? y : x);
    wide angle = rise.high == 0 ? rise : octant_angle(rise, run, weight);
    if (steep || left)
        angle = add_ww(wide_constant_i(steep ? HALF_PI : PI), steep == left ? angle : neg_w(angle));
    angle.tag ^= y.tag & SIGN_BIT;
    return angle;
}

#endif

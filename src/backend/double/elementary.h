/* The contract's elementary functions on lanes of doubles. gen/tables/double_elementary.c computes
   the tables and polynomials. */
#ifndef CYLX_DOUBLE_ELEMENTARY_H
#define CYLX_DOUBLE_ELEMENTARY_H

#include "backend/common/tables.h"
#include "backend/double/reduction.h"
#include "backend/double/wide.h"
#include "generated/enums.h"

CYLX_INLINE real constant_i(int which) { return splat(cylx_constants[which][0]); }

CYLX_INLINE wide wide_constant_i(int which)
{
    return (wide){splat(cylx_constants[which][0]), splat(cylx_constants[which][1])};
}

/* The polynomial whose coefficients are the pairs of a row from `first` up to `end`. */
CYLX_INLINE real row_polynomial(const void *table, const table_rows *rows, int first, int end,
                                real x)
{
    const real square = mul_gg(x, x);
    wide sum = pair_in(table, rows, end - 1); /* of even and of odd terms */
#pragma GCC unroll 8
    for (int k = end - 2; k > first; k--) {
        const wide c = pair_in(table, rows, k);
        sum = (wide){lanes_fma(sum.hi, square, c.hi), lanes_fma(sum.lo, square, c.lo)};
    }
    const wide lowest = pair_in(table, rows, first);
    return lanes_fma(lanes_fma(lanes_fma(sum.lo, x, sum.hi), x, lowest.lo), x, lowest.hi);
}

/* ---- Logarithm and arctangent: a table leaves an argument below 2^-8. ---- */

/* The quick forms are good to 2^-68, and the careful ones to 2^-93. */
CYLX_INLINE mask needs_care(rough weight) { return lanes_lt(splat(0x1p13), weight); }

/* atanh u for sign 1, atan u for sign -1. */
CYLX_RARE wide careful_odd_series(wide u, double sign)
{
    const wide square = mul_wr(mul_ww(u, u), splat(sign));
    const real x = to_real_w(square);
    const real tail = x * x * (1.0 / 5 + x * (1.0 / 7 + x * (1.0 / 9 + x * (1.0 / 11))));
    return add_ww(u, mul_ww(u, add_wr(div_ww(square, to_wide_r(splat(3))), tail)));
}

CYLX_INLINE wide log_wgg(wide a, rough e, rough weight)
{
    const rough own = normal_exponent(a.hi), twos = own + e;
    const table_rows row = numbered_rows(bits_of(a.hi) >> (52 - 7) & 127, 2);
    const real inverse = pair_in(cylx_log, &row, 1).hi;
    const wide entry = pair_in(cylx_log, &row, 0);
    const wide near_one = mul_wr((wide){normal_mantissa(a.hi), a.lo * power_of_two(-own)}, inverse);
    const real r = near_one.hi - 1, square = r * r;
    const real rest = lanes_fma(square, POLYNOMIAL(cylx_log_series, r),
                                lanes_fma(near_one.lo, square - r, near_one.lo));
    wide log_near_one = ordered_sum(r, rest);
    if (mask_any(needs_care(weight))) {
        const wide u = div_ww(two_sum(r, near_one.lo), add_wr(near_one, splat(1)));
        log_near_one =
            select_w(needs_care(weight), mul_wr(careful_odd_series(u, 1), splat(2)), log_near_one);
    }
    return add_ww(add_ww(mul_wr(wide_constant_i(LN2), twos), entry), log_near_one);
}

CYLX_INLINE wide atan2_wwg(wide y, wide x, rough weight)
{
    const real y_sign = lanes_copysign(splat(1), y.hi), x_sign = lanes_copysign(splat(1), x.hi);
    const wide across = {x.hi * x_sign, x.lo * x_sign}, up = {y.hi * y_sign, y.lo * y_sign};
    /* Turn back by the angle of (256 - j, j), whose table is dense enough at 45 degrees. */
    const real j = lanes_rint(256 * up.hi / (across.hi + up.hi)), rest_of_j = 256 - j;
    const table_rows row = rows_of(j, COUNT_OF(cylx_atan), 1);
    const wide entry = pair_in(cylx_atan, &row, 0);
    const wide u = div_ww(sub_ww(mul_wr(up, rest_of_j), mul_wr(across, j)),
                          add_ww(mul_wr(across, rest_of_j), mul_wr(up, j)));
    const real square = u.hi * u.hi;
    wide small = {u.hi,
                  lanes_fma(square, u.hi * POLYNOMIAL(cylx_atan_series, square) - u.lo, u.lo)};
    if (mask_any(needs_care(weight)))
        small = select_w(needs_care(weight), careful_odd_series(u, -1), small);
    const wide sum = ordered_sum(entry.hi, small.hi);
    wide angle = {sum.hi, (sum.lo + entry.lo) + small.lo};
    const mask left = lanes_lt(x.hi, splat(0));
    if (mask_any(left))
        angle = select_w(left, sub_ww(wide_constant_i(PI), angle), angle);
    return (wide){angle.hi * y_sign, angle.lo * y_sign};
}

/* ---- Exponential ---- */

CYLX_INLINE rough exp_exponent_w(wide a)
{
    return lanes_rint(mul_gg(a.hi, splat(1 / cylx_constants[LN2][0])));
}

/* a - whole c, for the constant c. */
CYLX_INLINE real remainder_by(wide a, real whole, int which)
{
    const wide c = wide_constant_i(which);
    return add_rr(residue(a.hi, whole, c.hi), fnma_rrr(whole, c.lo, a.lo));
}

/* Within 0.75 eps. The clamp only acts where e is inexact. */
CYLX_INLINE real exp_mantissa_wg(wide a, rough e)
{
    const real r = lanes_max(lanes_min(remainder_by(a, e, LN2), splat(1)), splat(-1));
    return add_rr(splat(1), lanes_fma(mul_rr(r, r), POLYNOMIAL(cylx_exp_series, r), r));
}

/* ---- Sine and cosine ---- */

/* i^whole e^(ir) for |r| <= 0.79; each part within 1 eps of itself. */
CYLX_INLINE cplx turned_cis(real whole, real r)
{
    const real square = r * r;
    const real c = lanes_fma(square, POLYNOMIAL(cylx_cos_series, square), splat(1));
    const real s = lanes_fma(square * r, POLYNOMIAL(cylx_sin_series, square), r);
    const real q = fnma_rrr(splat(4), lanes_rint(0.25 * whole), whole), size = lanes_abs(q);
    return mul_cc((cplx){c, s}, (cplx){1 - size, q * (2 - size)});
}

CYLX_INLINE cplx cis_w(wide a)
{
    const real whole = lanes_rint(a.hi * constant_i(TWO_OVER_PI));
    return turned_cis(whole, remainder_by(a, whole, HALF_PI));
}

CYLX_INLINE cplx quarter_turns_w(wide t)
{
    const real whole = lanes_rint(t.hi), part = (t.hi - whole) + t.lo;
    const wide quarter = wide_constant_i(HALF_PI);
    return turned_cis(whole, lanes_fma(part, quarter.hi, part * quarter.lo));
}

#define LARGEST_PLAIN_ANGLE 0x1p40

CYLX_RARE wide reduce_large_angles(real a)
{
    wide turns = to_wide_r(a);
    for (int lane = 0; lane < LANES; lane++) {
        const turn_fraction part = cylx_fraction_of_turn(lane_at(a, lane));
        set_lane(&turns.hi, lane, part.hi);
        set_lane(&turns.lo, lane, part.lo);
    }
    const wide angle = mul_ww(two_sum(2 * turns.hi, 2 * turns.lo), wide_constant_i(PI));
    return select_w(lanes_lt(splat(LARGEST_PLAIN_ANGLE), lanes_abs(a)), angle, to_wide_r(a));
}

CYLX_INLINE wide reduce_angle_r(real a)
{
    if (mask_any(lanes_lt(splat(LARGEST_PLAIN_ANGLE), lanes_abs(a))))
        return reduce_large_angles(a);
    return to_wide_r(a);
}

/* ---- Gamma function ---- */

CYLX_INLINE real gamma_even_r(real mu) { return POLYNOMIAL(cylx_gamma_even, mu * mu); }
CYLX_INLINE real gamma_odd_r(real mu) { return POLYNOMIAL(cylx_gamma_odd, mu * mu); }

/* A polynomial about each multiple of 1/4. */
CYLX_INLINE real reciprocal_gamma_w(wide nu)
{
    enum { PAIRS = COUNT_OF(cylx_reciprocal_gamma[0]) / 2 };
    const real piece = lanes_rint(4 * nu.hi);
    const real x = fnma_rrr(splat(0.25), piece, nu.hi) + nu.lo;
    const table_rows row = rows_of(piece, COUNT_OF(cylx_reciprocal_gamma), PAIRS);
    return row_polynomial(cylx_reciprocal_gamma, &row, 0, PAIRS, x);
}

#endif

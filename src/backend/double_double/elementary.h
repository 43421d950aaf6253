/* The contract's elementary functions in double-double. gen/tables/double_double.c computes the
   tables and polynomials. */
#ifndef CYLX_DOUBLE_DOUBLE_ELEMENTARY_H
#define CYLX_DOUBLE_DOUBLE_ELEMENTARY_H

#include "backend/common/tables.h"
#include "backend/double_double/wide.h"
#include "generated/double_double_tables.h"
#include "generated/enums.h"

/* Long enough to be compiled once, not at each use. */
#define CYLX_SHARED static __attribute__((noinline, unused))

CYLX_INLINE real constant_i(int which)
{
    return (real){splat(cylx_dd_constants[which][0]), splat(cylx_dd_constants[which][1])};
}

CYLX_INLINE wide wide_constant_i(int which)
{
    const real head = constant_i(which);
    return (wide){head.hi, head.lo, splat(cylx_dd_constants[which][2])};
}

/* Horner's rule, in which the terms from number `fine` on are so small that doubles will do. If
   `falls`, each coefficient is at least twice what is added to it. */
CYLX_INLINE real graded_polynomial(const dd_entry *c, int n, int fine, bool falls, real x)
{
    const lanes near = to_rough_r(x);
    lanes tail = splat(c[n - 1].hi);
#pragma GCC unroll 16
    for (int k = n - 2; k >= fine; k--)
        tail = lanes_fma(tail, near, splat(c[k].hi));
    real sum = to_real_g(tail);
#pragma GCC unroll 16
    for (int k = fine - 1; k >= 0; k--)
        sum = falls ? fma_near_addend(sum, x, from_entry(c[k])) : fma_rrr(sum, x, from_entry(c[k]));
    return sum;
}

#define SERIES(name, NAME, x)                                                                      \
    graded_polynomial(cylx_dd_##name, COUNT_OF(cylx_dd_##name), CYLX_DD_##NAME##_FINE,             \
                      CYLX_DD_##NAME##_FALLS, x)

CYLX_INLINE wide times_word(wide a, lanes b) { return mul_wr(a, to_real_g(b)); }

/* ---- Logarithm and arctangent: a table leaves an argument below 2^-8, and the result is good to
   2^-123. That serves the orders of this rung. ---- */

/* A row starts with a wide number. Its fourth double goes to `last`. */
CYLX_INLINE wide wide_in(const void *table, const table_rows *row, lanes *last)
{
    const two_words head = pair_in(table, row, 0), tail = pair_in(table, row, 1);
    *last = tail.lo;
    return (wide){head.hi, head.lo, tail.hi};
}

CYLX_SHARED wide log_of_scaled(wide a, rough e)
{
    enum { ROWS = COUNT_OF(cylx_dd_log) };
    const lanes near = a.hi + a.mid;
    const rough own = normal_exponent(near);
    const table_rows row = rows_of((normal_mantissa(near) - 1) * (double)ROWS, ROWS, 2);
    lanes inverse;
    const wide entry = wide_in(cylx_dd_log, &row, &inverse);
    wide r = times_word(a, inverse * power_of_two(-own));
    r.hi -= 1;
    const real small = to_real_w(r);
    const real rest = mul_rr(mul_rr(small, small), SERIES(log_series, LOG_SERIES, small));
    return add_wr(add_ww(add_ww(times_word(wide_constant_i(LN2), own + e), entry), r), rest);
}

CYLX_INLINE wide log_wgg(wide a, rough e, rough weight)
{
    return (void)weight, log_of_scaled(a, e);
}

CYLX_INLINE wide with_sign(wide a, lanes sign)
{
    return (wide){a.hi * sign, a.mid * sign, a.lo * sign};
}

CYLX_SHARED wide angle_of_point(wide y, wide x)
{
    const lanes near_x = x.hi + x.mid, near_y = y.hi + y.mid;
    const lanes x_sign = lanes_copysign(splat(1), near_x + x.lo);
    const lanes y_sign = lanes_copysign(splat(1), near_y + y.lo);
    const wide across = with_sign(x, x_sign), up = with_sign(y, y_sign);
    /* Turn back by the angle of (256 - j, j), whose table is dense enough at 45 degrees. */
    const lanes j = lanes_rint(256 * lanes_abs(near_y) / (lanes_abs(near_x) + lanes_abs(near_y)));
    const table_rows row = rows_of(j, COUNT_OF(cylx_dd_atan), 2);
    lanes rest_of_j;
    const wide entry = wide_in(cylx_dd_atan, &row, &rest_of_j);
    const wide u = div_ww(sub_ww(times_word(up, rest_of_j), times_word(across, j)),
                          add_ww(times_word(across, rest_of_j), times_word(up, j)));
    const real small = {u.hi, u.mid}, square = mul_rr(small, small);
    const real rest = mul_rr(mul_rr(square, small), SERIES(atan_series, ATAN_SERIES, square));
    wide angle = add_wr(add_ww(entry, u), rest);
    const mask left = lanes_lt(near_x, splat(0));
    if (mask_any(left))
        angle = select_w(left, sub_ww(wide_constant_i(PI), angle), angle);
    return with_sign(angle, y_sign);
}

CYLX_INLINE wide atan2_wwg(wide y, wide x, rough weight)
{
    return (void)weight, angle_of_point(y, x);
}

/* ---- Exponential ---- */

CYLX_INLINE rough exp_exponent_w(wide a)
{
    return lanes_rint((a.hi + a.mid) * (1 / cylx_dd_constants[LN2][0]));
}

/* a - whole c, for the constant c. */
CYLX_INLINE real remainder_by(wide a, lanes whole, int which)
{
    return to_real_w(sub_ww(a, times_word(wide_constant_i(which), whole)));
}

CYLX_SHARED real exp_mantissa_wg(wide a, rough e)
{
    return normalized(SERIES(exp_series, EXP_SERIES, remainder_by(a, e, LN2)));
}

/* ---- Sine and cosine ---- */

/* i^whole e^(ir) for |r| <= 0.79. */
CYLX_SHARED cplx turned_cis(lanes whole, real r)
{
    const real square = mul_rr(r, r);
    const real c = SERIES(cos_series, COS_SERIES, square);
    const real s = mul_rr(SERIES(sin_series, SIN_SERIES, square), r);
    const lanes q = lanes_fma(splat(-4), lanes_rint(0.25 * whole), whole), size = lanes_abs(q);
    const lanes x = 1 - size, y = q * (2 - size);
    return pair_rr((real){lanes_fma(c.hi, x, -s.hi * y), lanes_fma(c.lo, x, -s.lo * y)},
                   (real){lanes_fma(c.hi, y, s.hi * x), lanes_fma(c.lo, y, s.lo * x)});
}

CYLX_INLINE cplx cis_w(wide a)
{
    const lanes whole = lanes_rint((a.hi + a.mid) * cylx_dd_constants[TWO_OVER_PI][0]);
    return turned_cis(whole, remainder_by(a, whole, HALF_PI));
}

CYLX_INLINE cplx quarter_turns_w(wide t)
{
    const lanes whole = lanes_rint(t.hi + t.mid);
    const real part = to_real_w(sub_wr(t, to_real_g(whole)));
    return turned_cis(whole, mul_rr(part, constant_i(HALF_PI)));
}

/* No angle of this rung is too large for cis(). */
CYLX_INLINE wide reduce_angle_r(real a) { return to_wide_r(a); }

/* ---- Gamma function ---- */

CYLX_SHARED real gamma_even_r(real mu) { return SERIES(gamma_even, GAMMA_EVEN, mul_rr(mu, mu)); }
CYLX_SHARED real gamma_odd_r(real mu) { return SERIES(gamma_odd, GAMMA_ODD, mul_rr(mu, mu)); }

/* Gamma(1 + n + mu) = Gamma(1 + mu) (mu + 1) ... (mu + n). The factors go in pairs from both ends:
   (mu + k) (mu + n + 1 - k) = mu (mu + n + 1) + k (n + 1 - k). */
CYLX_SHARED real reciprocal_gamma_w(wide nu)
{
    const lanes n = lanes_min(lanes_rint(nu.hi + nu.mid), splat(2 * DD_LARGE_ORDER));
    const real mu = to_real_w(sub_wr(nu, to_real_g(n)));
    const real shared = mul_rr(mu, add_rr(mu, to_real_g(n + 1)));
    const lanes middle = 0.5 * (n + 1);
    real rising =
        select_r(lanes_eq(middle, lanes_rint(middle)), add_rr(mu, to_real_g(middle)), to_real_i(1));
    for (int pair = 1; mask_any(lanes_lt(splat(pair), middle)); pair++) {
        const lanes k = splat(pair);
        const real factor = add_rr(shared, to_real_g(k * (n + 1 - k)));
        rising = select_r(lanes_lt(k, middle), mul_rr(rising, factor), rising);
    }
    return div_rr(fma_rrr(mu, gamma_odd_r(mu), gamma_even_r(mu)), rising);
}

#endif

/* docs/proofs.md, "Sparse balls". */
#include "drivers/mp/hard/sparse_functions.h"

#include "backend/mp/elementary.h"
#include "generated/enums.h"

/* The phase of an angle past 2^LARGEST_ANGLE is left open. */
enum { LARGEST_ANGLE = 1 << 16 };

double sparse_rough(workspace *w, sparse a)
{
    const real ball = sparse_to_ball(w, a);
    return to_rough_r(&w->balls, &ball);
}

bool sparse_is_whole(workspace *w, sparse a)
{
    return sparse_is_below(a, 50) &&
           sparse_is_zero(sparse_plus(w, a, -llround(sparse_rough(w, a))));
}

sparse sparse_constant(workspace *w, int which)
{
    REAL(&w->balls, value);
    constant_i(&w->balls, &value, which);
    return sparse_from_ball(w, &value);
}

sparse sparse_by_ball(workspace *w, void (*f)(context *, real *, const real *), sparse a)
{
    const real ball = sparse_to_ball(w, a);
    REAL(&w->balls, value);
    f(&w->balls, &value, &ball);
    return sparse_from_ball(w, &value);
}

/* The derivative of 1 / Gamma(1 + mu) at 0. */
sparse sparse_euler(workspace *w) { return sparse_by_ball(w, gamma_odd_r, SPARSE_ZERO); }

static sparse complex_by_ball(workspace *w, void (*f)(context *, cplx *, const real *), sparse a)
{
    const real ball = sparse_to_ball(w, a);
    CPLX(&w->balls, value);
    f(&w->balls, &value, &ball);
    return sparse_pair(sparse_from_ball(w, real_part(&value)),
                       sparse_from_ball(w, imaginary_part(&value)));
}

sparse sparse_tail(sparse t)
{
    if (!sparse_is_below(t, -3))
        return SPARSE_UNKNOWN;
    return sparse_box(bound_power(1), bound_scaled(sparse_reach(sparse_im(t)), 2));
}

/* Is a series in t as accurate as a ball? */
static bool series_serves(const workspace *w, sparse t)
{
    return sparse_is_below(t, -3 - w->depth / w->terms);
}

static sparse exp_series(workspace *w, sparse t)
{
    sparse term = sparse_integer(w, 1), sum = SPARSE_ZERO;
    for (int k = 1; k <= w->terms; k++) {
        sum = sparse_add(w, sum, term);
        term = sparse_over(w, sparse_mul(w, term, t), k);
    }
    return sparse_add(w, sum, sparse_mul(w, term, sparse_tail(t)));
}

/* log(1 + t). */
static sparse log_series(workspace *w, sparse t)
{
    const sparse step = sparse_turn(w, t, 2);
    sparse power = t, sum = SPARSE_ZERO;
    for (int k = 1; k <= w->terms; k++) {
        sum = sparse_add(w, sum, sparse_over(w, power, k));
        power = sparse_mul(w, power, step);
    }
    return sparse_add(w, sum, sparse_mul(w, power, sparse_tail(t)));
}

sparse sparse_power(workspace *w, sparse a, int64_t n)
{
    sparse power = sparse_integer(w, 1);
    for (; n > 0; n /= 2) {
        if (n % 2)
            power = sparse_mul(w, power, a);
        if (n > 1)
            a = sparse_mul(w, a, a);
    }
    return power;
}

sparse sparse_quarter_turns(workspace *w, sparse t)
{
    return complex_by_ball(w, quarter_turns_w, t);
}

sparse sparse_cis(workspace *w, sparse t)
{
    if (series_serves(w, t))
        return exp_series(w, sparse_turn(w, t, 1));
    if (!sparse_is_below(t, LARGEST_ANGLE) || t.x.radius.e > -8)
        return sparse_box(bound_power(0), bound_power(0));
    return complex_by_ball(w, cis_w, sparse_by_ball(w, reduce_angle_r, t));
}

far_number sparse_times_exp(workspace *w, sparse a, sparse t)
{
    if (series_serves(w, t))
        return (far_number){sparse_mul(w, a, exp_series(w, t)), 0};
    if (t.x.radius.e > -8 && sparse_sign(t) == UNKNOWN_SIGN)
        return (far_number){SPARSE_UNKNOWN, 0};
    const real ball = sparse_to_ball(w, t);
    const double e = exp_exponent_w(&w->balls, &ball);
    REAL(&w->balls, mantissa);
    exp_mantissa_wg(&w->balls, &mantissa, &ball, e);
    a = sparse_mul(w, a, sparse_from_ball(w, &mantissa));
    return fabs(e) < 0x1p51 ? (far_number){sparse_scale(w, a, (int64_t)e), 0} : (far_number){a, e};
}

sparse sparse_enclosed(far_number a)
{
    if (a.exponent == 0)
        return a.value;
    const bound factor = a.exponent < 0 ? bound_power(-(INT64_C(1) << 50)) : INFINITE_BOUND;
    return sparse_box(bound_times(sparse_reach(sparse_re(a.value)), factor),
                      bound_times(sparse_reach(sparse_im(a.value)), factor));
}

static void plain_log(context *ctx, real *out, const real *a) { cylx_mp_log(ctx, out, a, 0); }

sparse sparse_log_modulus(workspace *w, sparse a)
{
    const sparse norm = sparse_norm(w, a), excess = sparse_plus(w, norm, -1);
    if (sparse_sign(norm) != 1)
        return sparse_re(SPARSE_UNKNOWN);
    return sparse_scale(
        w, series_serves(w, excess) ? log_series(w, excess) : sparse_by_ball(w, plain_log, norm),
        -1);
}

sparse sparse_angle(workspace *w, sparse a)
{
    const int x_sign = sparse_sign(a), y_sign = sparse_sign(sparse_im(a));
    if (x_sign == 1) {
        const sparse slope = sparse_div(w, sparse_im(a), sparse_re(a));
        if (series_serves(w, slope))
            return sparse_im(log_series(w, sparse_turn(w, slope, 1)));
    } else if (x_sign == -1 && y_sign == 0) {
        return sparse_constant(w, PI);
    } else if (y_sign == 0 || y_sign == UNKNOWN_SIGN) {
        return sparse_re(SPARSE_UNKNOWN);
    }
    const real x = sparse_to_ball(w, a), y = sparse_to_ball(w, sparse_im(a));
    REAL(&w->balls, angle);
    cylx_mp_atan2(&w->balls, &angle, &y, &x);
    return sparse_from_ball(w, &angle);
}

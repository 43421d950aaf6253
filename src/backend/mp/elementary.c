/* The elementary functions and constants: the value at the centre, and a bound of the slope over
   the ball (docs/proofs.md, "Elementary functions"). */
#include "backend/mp/elementary.h"

#include "backend/mp/ball.h"
#include "backend/mp/operation.h"
#include "backend/mp/series/taylor.h"
#include "generated/enums.h"
#include "generated/mp_tables.h"

/* One of MPFR's functions costs about as much as so many full products. */
enum { FUNCTION_PRODUCTS = 100 };

enum { MOST_SERIES_BITS = 1 << 15 };

static void spend_on_function(context *ctx)
{
    spend(ctx, FUNCTION_PRODUCTS * product_cost(ctx->limbs, ctx->limbs));
}

void cylx_mp_apply(context *ctx, real *out, int (*f)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t),
                   const real *x, bound slope)
{
    mpfr_t value;
    spend_on_function(ctx);
    const int ternary = f(begin(ctx, value, 0, ctx->limbs), x->mid, MPFR_RNDN);
    finish(ctx, out, rounded_draft(value, ternary), bound_times(slope, x->radius));
}

/* MPFR is the quicker at very many digits, and at an argument that leaves it one term to sum. */
static bool takes_series(const context *ctx, const real *x)
{
    return BY_HAND(ELEMENTARY_SERIES) && ctx->working_bits <= MOST_SERIES_BITS &&
           centre_exponent(x) > -ctx->working_bits;
}

static void apply_either(context *ctx, real *out,
                         void (*by_series)(context *, real *, const real *),
                         int (*by_mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), const real *x,
                         bound slope)
{
    if (!takes_series(ctx, x)) {
        cylx_mp_apply(ctx, out, by_mpfr, x, slope);
        return;
    }
    const bound inherited = bound_times(slope, x->radius);
    const real centre = centre_view(x);
    by_series(ctx, out, &centre);
    add_error(out, inherited);
}

/* The work is that of a first call. MPFR keeps the value for the next. */
void cylx_mp_constant(context *ctx, real *out, int (*f)(mpfr_ptr, mpfr_rnd_t))
{
    mpfr_t value;
    spend(ctx, 32 * product_cost(ctx->limbs, ctx->limbs));
    const int ternary = f(begin(ctx, value, 0, ctx->limbs), MPFR_RNDN);
    finish(ctx, out, rounded_draft(value, ternary), ZERO_BOUND);
}

void constant_i(context *ctx, real *out, int which)
{
    if (within_tables(ctx)) {
        cylx_mp_set_entry(ctx, out, cylx_mp_constants[which]);
        return;
    }
    if (which == ROOT3)
        to_real_i(ctx, out, 3);
    else
        cylx_mp_constant(ctx, out, which == LN2 ? mpfr_const_log2 : mpfr_const_pi);
    if (which == HALF_PI || which == ROOT_HALF_PI)
        scale_rg(ctx, out, out, -1);
    if (which == TWO_OVER_PI || which == ROOT_TWO_OVER_PI)
        div_rr(ctx, out, INTEGER(2), out);
    if (which == ROOT3 || which == ROOT_HALF_PI || which == ROOT_TWO_OVER_PI)
        sqrt_r(ctx, out, out);
}

/* a + factor times a constant. */
static void add_multiple(context *ctx, real *out, const real *a, const real *factor, int which)
{
    const scope outer = enter(ctx);
    REAL(ctx, constant);
    if (!is_zero(factor))
        constant_i(ctx, &constant, which);
    fma_rrr(ctx, out, &constant, factor, a);
    leave(ctx, outer);
}

/* a - count times a constant, where the two are near. The constant has the bits that this takes. */
static void take_off(context *ctx, real *out, const real *a, double count, int which)
{
    if (fabs(count) < 16) {
        add_multiple(ctx, out, a, INTEGER((int64_t)-count), which);
        return;
    }
    const longer_scope outer = cylx_mp_enter_longer(ctx, centre_exponent(a));
    REAL(ctx, rest);
    add_multiple(ctx, &rest, a, INTEGER((int64_t)-count), which);
    shorten(ctx, outer);
    set_r(ctx, out, &rest);
    leave(ctx, outer.stack);
}

/* ---- exp and log ---- */

double exp_exponent_w(context *ctx, const real *a)
{
    return trunc(fmax(fmin(to_rough_r(ctx, a), 0x1p1000), -0x1p1000) / M_LN2);
}

void exp_mantissa_wg(context *ctx, real *out, const real *a, double e)
{
    if (!(fabs(e) < 0x1p53)) {
        /* Only the sign and the side of the range are known, which is all that is asked. */
        const bool known = !may_be_zero(a);
        to_real_i(ctx, out, 1);
        out->radius = known ? bound_power(-ctx->working_bits) : INFINITE_BOUND;
        return;
    }
    /* MPFR is quicker with an argument that is left short, but its range may be narrow. */
    const double taken = takes_series(ctx, a) || centre_exponent(a) > 24 ? e : 0;
    take_off(ctx, out, a, taken, LN2);
    if (radius_exponent(out) > -6 || centre_exponent(out) > 24) {
        set_unknown(out);
        return;
    }
    /* e^r - 1 < 1.1 r, for r <= 1/32. */
    const bound relative = bound_times(out->radius, (bound){1.1, 0});
    if (fabs(to_rough_r(ctx, out)) < 0.74)
        apply_either(ctx, out, cylx_mp_exp_by_series, mpfr_exp, out, ZERO_BOUND);
    else
        cylx_mp_apply(ctx, out, mpfr_exp, out, ZERO_BOUND);
    add_error(out, bound_times(relative, reach(out)));
    scale_rg(ctx, out, out, taken - e);
}

void cylx_mp_log(context *ctx, real *out, const real *a, double e)
{
    if (may_be_zero(a) || is_negative(a)) {
        set_unknown(out);
        return;
    }
    /* With the mantissa around 1, a logarithm near 0 keeps its relative accuracy. */
    const int64_t own = centre_exponent(a) + (size_of_centre(a).m > 1.5);
    const scope outer = enter(ctx);
    REAL(ctx, exponent);
    to_real_g(ctx, &exponent, e);
    add_rr(ctx, &exponent, &exponent, INTEGER(own));
    scale_rg(ctx, out, a, (double)-own);
    if (may_be_zero(out) || llabs(own) > INT64_C(1) << 53) {
        set_unknown(out);
    } else {
        apply_either(ctx, out, cylx_mp_log_by_series, mpfr_log, out,
                     bound_over(bound_power(0), clearance(out)));
        add_multiple(ctx, out, out, &exponent, LN2);
    }
    leave(ctx, outer);
}

/* ---- Angles ---- */

void reduce_angle_r(context *ctx, real *out, const real *a)
{
    if (centre_exponent(a) < 16) {
        set_r(ctx, out, a);
    } else if (radius_exponent(a) > 0) {
        set_around_zero(out, bound_power(2));
    } else if (centre_exponent(a) < 48) {
        take_off(ctx, out, a, 2 * rint_g(to_rough_r(ctx, a) * (0.5 * M_1_PI)), PI);
    } else {
        const longer_scope outer = cylx_mp_enter_longer(ctx, centre_exponent(a));
        REAL(ctx, period);
        REAL(ctx, rest);
        constant_i(ctx, &period, PI);
        scale_rg(ctx, &period, &period, 1);
        div_rr(ctx, &rest, a, &period);
        mpfr_round(rest.mid, rest.mid);
        rest.radius = ZERO_BOUND; /* any whole number of periods will do */
        fnma_rrr(ctx, &rest, &rest, &period, a);
        shorten(ctx, outer);
        set_r(ctx, out, &rest);
        leave(ctx, outer.stack);
    }
}

/* Multiplies by i^quarters. A part that is zero stays +0. */
static void turn_by_quarters(cplx *a, int64_t quarters)
{
    if (quarters & 1)
        *a = (cplx){negated_view(&a->y, true), a->x, a->disc};
    set_sign(&a->x, centre_sign(&a->x) * (quarters & 2 ? -1 : 1) < 0);
    set_sign(&a->y, centre_sign(&a->y) * (quarters & 2 ? -1 : 1) < 0);
}

static void cis_of_centre(context *ctx, cplx *out, const real *angle)
{
    if (takes_series(ctx, angle)) {
        const real centre = centre_view(angle);
        cylx_mp_cis_by_series(ctx, out, &centre);
        return;
    }
    mpfr_t cosine, sine;
    spend_on_function(ctx);
    const int ternary = mpfr_sin_cos(begin(ctx, sine, 0, ctx->limbs),
                                     begin(ctx, cosine, 1, ctx->limbs), angle->mid, MPFR_RNDN);
    finish(ctx, &out->x, rounded_draft(cosine, ternary), ZERO_BOUND);
    finish(ctx, &out->y, rounded_draft(sine, ternary), ZERO_BOUND);
}

void cis_w(context *ctx, cplx *out, const real *a)
{
    real *const angle = &out->x;
    reduce_angle_r(ctx, angle, a);
    const double quarters = takes_series(ctx, angle) ? rint(to_rough_r(ctx, angle) * M_2_PI) : 0;
    if (quarters != 0)
        take_off(ctx, angle, angle, quarters, HALF_PI);
    if (radius_exponent(angle) > -2) {
        set_around_zero(&out->x, bound_power(0));
        set_around_zero(&out->y, bound_power(0));
    } else {
        /* The slope of the sine is at most 1, and that of the cosine at most the angle too. */
        const bound radius = angle->radius;
        const bound slope = bound_least(bound_settle(reach(angle)), bound_power(0));
        cis_of_centre(ctx, out, angle);
        add_error(&out->x, bound_times(radius, slope));
        add_error(&out->y, radius);
    }
    circumscribe(out);
    if (quarters != 0)
        turn_by_quarters(out, (int64_t)quarters);
}

/* Up to so many square roots cost less than a sine of many digits. */
enum { MOST_HALVINGS = 4 };

/* i^t for |t| <= 1/2. If 2^n t is a whole number, that is a power of i under n square roots. */
static void small_turn(context *ctx, cplx *out, const real *t)
{
    REAL(ctx, angle);
    scale_rg(ctx, &angle, t, MOST_HALVINGS);
    if (is_exact(&angle) && mpfr_integer_p(angle.mid)) {
        /* From the last bit of |t| to the first: i^(s / 2) is the root of i^s, for 0 <= s < 2. */
        const long bits = labs(mpfr_get_si(angle.mid, MPFR_RNDN));
        to_cplx_r(ctx, out, INTEGER(1));
        for (int place = 0; place < MOST_HALVINGS; place++) {
            if (bits >> place & 1)
                *out = (cplx){negated_view(&out->y, true), out->x, out->disc};
            if (bits & ((2 << place) - 1))
                sqrt_z(ctx, out, out);
        }
        set_sign(&out->y, centre_sign(t) < 0);
    } else {
        add_multiple(ctx, &angle, INTEGER(0), t, HALF_PI);
        cis_w(ctx, out, &angle);
    }
}

void quarter_turns_w(context *ctx, cplx *out, const real *t)
{
    const scope outer = enter(ctx);
    REAL(ctx, rest);
    CPLX(ctx, turn);
    mpfr_t value;
    long quarters = 0;
    const int ternary = mpfr_remquo(begin(ctx, value, 0, limb_count(t->mid)), &quarters, t->mid,
                                    INTEGER(1)->mid, MPFR_RNDN);
    finish(ctx, &rest, rounded_draft(value, ternary), t->radius);
    small_turn(ctx, &turn, &rest);
    turn_by_quarters(&turn, quarters);
    set_c(ctx, out, &turn);
    leave(ctx, outer);
}

/* The arctangent of the smaller part over the larger, added to the angle of the nearest axis. */
void cylx_mp_atan2(context *ctx, real *out, const real *y, const real *x)
{
    const bool steep = mpfr_cmpabs(y->mid, x->mid) > 0, left = !steep && is_negative(x);
    if (may_be_zero(steep ? y : x) || (left && may_be_zero(y) && !is_zero(y))) {
        set_unknown(out);
        return;
    }
    const int axis = (is_negative(y) ? -1 : 1) * (steep ? 1 : left ? 2 : 0);
    div_rr(ctx, out, steep ? x : y, steep ? y : x);
    apply_either(ctx, out, cylx_mp_atan_by_series, mpfr_atan, out, bound_power(0));
    if (steep)
        negate(out);
    add_multiple(ctx, out, out, INTEGER(axis), HALF_PI);
}

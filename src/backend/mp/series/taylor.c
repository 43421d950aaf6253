#include "backend/mp/series/taylor.h"

#include "backend/mp/ball.h"
#include "backend/mp/series/power_series.h"
#include "backend/mp/series/series.h"
#include "generated/mp_tables.h"

/* Above the working precision. */
enum { GUARD_BITS = 12 };

/* An argument below 2^-this takes the series of an inverse function at once. */
enum { SMALL_BITS = 10 };

/* At few digits a table is quicker than the ratios of the terms. */
static const power_table of_exp = {cylx_mp_exp_envelope, FIXED_TERMS, cylx_mp_exp_fixed, NULL};
static const power_table of_atanh = {cylx_mp_atanh_envelope, FIXED_TERMS, cylx_mp_atanh_fixed,
                                     NULL};

/* How often x is halved, to where a further doubling would cost more than it saves; measured. */
static int halvings(const context *ctx, const real *x, double share)
{
    return (int)larger(centre_exponent(x) + 1 + (int64_t)(share * sqrt(ctx->working_bits)), 0);
}

/* e^x = (e^(x / 2))^2. */
void cylx_mp_exp_by_series(context *ctx, real *out, const real *x)
{
    if (sums_in_fixed_point(ctx)) {
        cylx_mp_power_series(ctx, out, &of_exp, 0, 1, x);
        return;
    }
    const int doublings = halvings(ctx, x, centre_length(x) * 8 < ctx->limbs ? 0.1 : 0.3);
    scale_rg(ctx, out, x, -doublings);
    cylx_mp_real_series(ctx, out, &(term_rule){.bottom = {{.k = 1}}}, out,
                        ctx->working_bits + GUARD_BITS);
    add_rr(ctx, out, out, INTEGER(1));
    for (int i = 0; i < doublings; i++)
        mul_rr(ctx, out, out, out);
}

/* The cosine is above 1/2, and a root costs less than its series. */
static void cis_from_table(context *ctx, cplx *out, const real *x)
{
    const scope outer = enter(ctx);
    REAL(ctx, square);
    REAL(ctx, sine);
    mul_rr(ctx, &square, x, x);
    negate(&square);
    cylx_mp_power_series(ctx, &sine, &of_exp, 1, 2, &square);
    mul_rr(ctx, &out->y, &sine, x);
    fnma_rrr(ctx, &square, &out->y, &out->y, INTEGER(1));
    sqrt_r(ctx, &out->x, &square);
    leave(ctx, outer);
}

/* With v = 2 cos x - 2, that of 2x is v (v + 4), which is also -4 sin^2 x. Nothing cancels. */
static void cis_by_doubling(context *ctx, cplx *out, const real *x)
{
    const bool negative = is_negative(x);
    const int doublings = halvings(ctx, x, centre_length(x) * 8 < ctx->limbs ? 0.05 : 0.15);
    real *const v = &out->x, *const other = &out->y;
    scale_rg(ctx, v, x, -doublings);
    mul_rr(ctx, v, v, v);
    negate(v);
    cylx_mp_real_series(ctx, v, &(term_rule){.bottom = {{.k = 2}, {.k = 2, .whole = -1}}}, v,
                        ctx->working_bits + GUARD_BITS);
    scale_rg(ctx, v, v, 1);
    for (int i = 0; i <= doublings; i++) {
        add_rr(ctx, other, v, INTEGER(4));
        mul_rr(ctx, i < doublings ? v : other, v, other);
    }
    negate(other);
    sqrt_r(ctx, other, other);
    scale_rg(ctx, other, other, -1);
    set_sign(other, negative);
    scale_rg(ctx, v, v, -1);
    add_rr(ctx, v, v, INTEGER(1));
}

void cylx_mp_cis_by_series(context *ctx, cplx *out, const real *x)
{
    (sums_in_fixed_point(ctx) ? cis_from_table : cis_by_doubling)(ctx, out, x);
    circumscribe(out);
}

/* atanh u for the sign 1, and arctan u for -1: u (1 + sign u^2 / 3 + u^4 / 5 ...), for a small u
   in a result that is wanted within 2^-bits of u. */
static void inverse_tangent(context *ctx, real *u, int sign, int64_t bits)
{
    REAL(ctx, sum);
    mul_rr(ctx, &sum, u, u);
    set_sign(&sum, sign < 0);
    const int64_t below = reach_exponent(&sum) + 1;
    if (below > -2) {
        set_unknown(u);
    } else if (sums_in_fixed_point(ctx)) {
        cylx_mp_power_series(ctx, &sum, &of_atanh, 0, 1, &sum);
        mul_rr(ctx, u, u, &sum);
    } else {
        const term_rule rule = {{{.k = 2, .whole = -1}}, {{.k = 2, .whole = 1}}};
        cylx_mp_real_series(ctx, &sum, &rule, &sum, larger(bits + below + 1, 8));
        fma_rrr(ctx, u, u, &sum, u);
    }
}

/* `start` is any number near the result, or 0 if that is small. The series gives what it lacks. */
static void add_correction(context *ctx, real *out, const real *start, real *u, int sign)
{
    const int64_t fall = is_zero(start) ? 0 : reach_exponent(u) - centre_exponent(start);
    inverse_tangent(ctx, u, sign, ctx->working_bits + GUARD_BITS + smaller(fall, 0));
    fma_rrr(ctx, out, u, INTEGER(sign > 0 ? 2 : 1), start);
}

static double unless_small(double start)
{
    return fabs(start) < 1.0 / (1 << SMALL_BITS) ? 0 : start;
}

/* log x = s + 2 atanh((x - e^s) / (x + e^s)). */
void cylx_mp_log_by_series(context *ctx, real *out, const real *x)
{
    const scope outer = enter(ctx);
    REAL(ctx, start);
    REAL(ctx, power);
    REAL(ctx, u);
    to_real_g(ctx, &start, unless_small(log(to_rough_r(ctx, x))));
    if (is_zero(&start))
        to_real_i(ctx, &power, 1);
    else
        cylx_mp_exp_by_series(ctx, &power, &start);
    sub_rr(ctx, &u, x, &power);
    add_rr(ctx, &power, x, &power);
    div_rr(ctx, &u, &u, &power);
    add_correction(ctx, out, &start, &u, 1);
    leave(ctx, outer);
}

/* arctan x = s + arctan((x cos s - sin s) / (cos s + x sin s)). */
void cylx_mp_atan_by_series(context *ctx, real *out, const real *x)
{
    const scope outer = enter(ctx);
    REAL(ctx, start);
    REAL(ctx, u);
    CPLX(ctx, turn);
    to_real_g(ctx, &start, unless_small(atan(to_rough_r(ctx, x))));
    if (is_zero(&start))
        to_real_i(ctx, &turn.x, 1);
    else
        cylx_mp_cis_by_series(ctx, &turn, &start);
    fnma_rrr(ctx, &u, x, &turn.x, &turn.y);
    negate(&u);
    fma_rrr(ctx, &turn.x, x, &turn.y, &turn.x);
    div_rr(ctx, &u, &u, &turn.x);
    add_correction(ctx, out, &start, &u, -1);
    leave(ctx, outer);
}

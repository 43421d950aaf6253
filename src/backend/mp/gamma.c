/* 1 / Gamma: a value near 1 over a rising product (docs/proofs.md, "Gamma"). */
#include "backend/mp/elementary.h"

#include "backend/mp/ball.h"
#include "backend/mp/factorial.h"
#include "backend/mp/incomplete_gamma.h"
#include "backend/mp/operation.h"
#include "backend/mp/series/power_series.h"
#include "backend/mp/series/series.h"
#include "generated/enums.h"
#include "generated/mp_tables.h"

/* The Taylor series of 1 / Gamma(1 + mu). */
static const power_table taylor = {cylx_mp_gamma_envelope, GAMMA_TERMS, cylx_mp_gamma_fixed,
                                   cylx_mp_gamma};

/* Gamma(1/4)^2 = (2 pi)^(3/2) / agm(1, sqrt 2), and Gamma(1/4) Gamma(3/4) = pi sqrt 2. */
static void at_a_quarter(context *ctx, real *out, bool negative)
{
    REAL(ctx, root2);
    REAL(ctx, pi);
    REAL(ctx, gamma);
    mpfr_t mean;
    sqrt_r(ctx, &root2, INTEGER(2));
    constant_i(ctx, &pi, PI);
    spend(ctx, 64 * product_cost(ctx->limbs, ctx->limbs));
    const int ternary =
        mpfr_agm(begin(ctx, mean, 0, ctx->limbs), INTEGER(1)->mid, root2.mid, MPFR_RNDN);
    finish(ctx, out, rounded_draft(mean, ternary), root2.radius);
    mul_rr(ctx, &root2, &root2, &pi);
    sqrt_r(ctx, &gamma, &pi);
    mul_rr(ctx, &gamma, &gamma, &root2);
    mul_ri(ctx, &gamma, &gamma, 2);
    div_rr(ctx, &gamma, &gamma, out);
    sqrt_r(ctx, &gamma, &gamma);
    div_rr(ctx, out, negative ? &gamma : INTEGER(4), negative ? &root2 : &gamma);
}

static bool has_size(const real *mu, int exponent)
{
    return is_exact(mu) && mpfr_cmp_si_2exp(mu->mid, centre_sign(mu), exponent) == 0;
}

/* 1 / Gamma(1 + mu), for |mu| <= 1/2. */
static void near_one(context *ctx, real *out, const real *mu)
{
    if (is_zero(mu)) {
        to_real_i(ctx, out, 1);
    } else if (has_size(mu, -1)) {
        constant_i(ctx, out, PI);
        sqrt_r(ctx, out, out);
        div_rr(ctx, out, INTEGER(is_negative(mu) ? 1 : 2), out);
    } else if (within_tables(ctx)) {
        cylx_mp_power_series(ctx, out, &taylor, 0, 1, mu);
    } else if (has_size(mu, -2)) {
        at_a_quarter(ctx, out, is_negative(mu));
    } else {
        cylx_mp_gamma_by_integral(ctx, out, mu);
    }
}

/* Beyond the tables, the even and odd parts come from the function's values at mu and -mu. Their
   product is sin(pi mu) / (pi mu). */
static void part_by_reflection(context *ctx, real *out, const real *mu, bool odd)
{
    const bound square = bound_settle(bound_times(reach(mu), reach(mu)));
    if (square.e < -ctx->working_bits) {
        if (odd)
            cylx_mp_constant(ctx, out, mpfr_const_euler);
        else
            to_real_i(ctx, out, 1);
        add_error(out, square);
        return;
    }
    const longer_scope outer = cylx_mp_enter_longer(ctx, odd ? -square.e / 2 : 0);
    REAL(ctx, plus);
    REAL(ctx, minus);
    REAL(ctx, twice);
    CPLX(ctx, turn);
    near_one(ctx, &plus, mu);
    mul_ri(ctx, &twice, mu, 2);
    quarter_turns_w(ctx, &turn, &twice);
    constant_i(ctx, &minus, PI);
    mul_rr(ctx, &minus, &minus, mu);
    mul_rr(ctx, &minus, &minus, &plus);
    div_rr(ctx, &minus, &turn.y, &minus);
    (odd ? sub_rr : add_rr)(ctx, &plus, &plus, &minus);
    shorten(ctx, outer);
    div_rr(ctx, out, &plus, odd ? &twice : INTEGER(2));
}

static void part(context *ctx, real *out, const real *mu, bool odd)
{
    const scope outer = enter(ctx);
    if (is_zero(mu) && !odd) {
        to_real_i(ctx, out, 1);
    } else if (within_tables(ctx)) {
        REAL(ctx, square);
        mul_rr(ctx, &square, mu, mu);
        cylx_mp_power_series(ctx, out, &taylor, odd, 2, &square);
    } else {
        part_by_reflection(ctx, out, mu, odd);
    }
    leave(ctx, outer);
}

void gamma_even_r(context *ctx, real *out, const real *mu) { part(ctx, out, mu, false); }
void gamma_odd_r(context *ctx, real *out, const real *mu) { part(ctx, out, mu, true); }

/* The factors of (mu + 1) ... (mu + n) pair off from the two ends as base + k (n + 1 - k), where
   base = mu (mu + n + 1). This is the product over first <= k < end, by halves. */
static void product_of_pairs(context *ctx, real *out, const real *base, int64_t n, int64_t first,
                             int64_t end)
{
    const scope outer = enter(ctx);
    REAL(ctx, factor);
    if (end - first > 4 && tapers(ctx)) {
        const int64_t middle = (first + end) / 2;
        product_of_pairs(ctx, out, base, n, first, middle);
        product_of_pairs(ctx, &factor, base, n, middle, end);
        mul_rr(ctx, out, out, &factor);
    } else {
        to_real_i(ctx, out, 1);
        for (int64_t k = first; k < end; k++) {
            add_rr(ctx, &factor, base, INTEGER(k * (n + 1 - k)));
            mul_rr(ctx, out, out, &factor);
        }
    }
    leave(ctx, outer);
}

static void by_product(context *ctx, real *out, const real *nu, int64_t n)
{
    REAL(ctx, mu);
    REAL(ctx, base);
    REAL(ctx, product);
    sub_rr(ctx, &mu, nu, INTEGER(n));
    add_rr(ctx, &base, &mu, INTEGER(n + 1));
    mul_rr(ctx, &base, &base, &mu);
    product_of_pairs(ctx, &product, &base, n, 1, n / 2 + 1);
    if (n & 1) {
        add_rr(ctx, &base, &mu, INTEGER((n + 1) / 2));
        mul_rr(ctx, &product, &product, &base);
    }
    near_one(ctx, out, &mu);
    div_rr(ctx, out, out, &product);
}

/* For -1/2 <= nu < 2^31, where the slope of log Gamma is below 2^5. */
static void by_mpfr(context *ctx, real *out, const real *nu)
{
    spend(ctx, ctx->working_bits / 2 * product_cost(ctx->limbs, ctx->limbs));
    add_rr(ctx, out, nu, INTEGER(1));
    const bound relative = bound_scaled(out->radius, 6);
    /* In a narrow range of exponents MPFR's value would overflow. */
    if (to_rough_r(ctx, out) * (double)centre_exponent(out) > (double)CENTRE_LIMIT)
        cylx_mp_give_up(ctx);
    cylx_mp_apply(ctx, out, mpfr_gamma, out, ZERO_BOUND);
    add_error(out, bound_times(relative, reach(out)));
    div_rr(ctx, out, INTEGER(1), out);
}

/* Up to 2^42 the slope is below 2^5. */
void log_factorial_r(context *ctx, real *out, const real *nu)
{
    if (radius_exponent(nu) >= 0) {
        set_unknown(out);
        return;
    }
    spend(ctx, ctx->working_bits / 16 * product_cost(ctx->limbs, ctx->limbs));
    add_rr(ctx, out, nu, INTEGER(1));
    cylx_mp_apply(ctx, out, mpfr_lngamma, out, bound_power(5));
}

/* From this order on, MPFR's use of Stirling's series costs less than the product, even with the
 * Bernoulli numbers of a first call. */
static double stirling_order(const context *ctx, const real *nu)
{
    const double bits = (double)ctx->limbs * LIMB_BITS;
    return bits * (1 + ctx->limbs / (8.0 * (double)smaller(larger(centre_length(nu), 2), 32)));
}

void reciprocal_gamma_w(context *ctx, real *out, const real *nu)
{
    const double order = to_rough_r(ctx, nu);
    if (!(order >= -0.5 && order < 0x1p31) || radius_exponent(nu) > -16) {
        set_unknown(out);
        return;
    }
    const scope outer = enter(ctx);
    if (BY_HAND(GAMMA_SERIES) && order < LONGEST_FACTORIAL && is_exact(nu) &&
        mpfr_integer_p(nu->mid))
        cylx_mp_reciprocal_factorial(ctx, out, (int)order);
    else if (order > stirling_order(ctx, nu) || !BY_HAND(GAMMA_SERIES))
        by_mpfr(ctx, out, nu);
    else
        by_product(ctx, out, nu, order > 0 ? llround(order) : 0);
    leave(ctx, outer);
}

/* ---- psi(1 + mu + n) = psi(1 + mu) + 1 / (mu + 1) + ... + 1 / (mu + n) ---- */

static void set_euler(context *ctx, real *out)
{
    if (within_tables(ctx))
        cylx_mp_set_entry(ctx, out, cylx_mp_gamma[1]);
    else
        cylx_mp_constant(ctx, out, mpfr_const_euler);
}

static void digamma_of_whole(context *ctx, real *out, int n)
{
    REAL(ctx, euler);
    set_euler(ctx, &euler);
    cylx_mp_harmonic_number(ctx, out, n);
    sub_rr(ctx, out, out, &euler);
}

/* psi(1/2) = -gamma - 2 log 2, and psi(1/2 -+ 1/4) = -gamma - 3 log 2 -+ pi/2
 * (DLMF 5.4.13, 5.4.19).
 */
static void digamma_at_quarters(context *ctx, real *out, const real *mu)
{
    const bool is_half = has_size(mu, -1);
    REAL(ctx, c);
    set_euler(ctx, out);
    negate(out);
    constant_i(ctx, &c, LN2);
    fma_rrr(ctx, out, &c, INTEGER(is_half ? -2 : -3), out);
    if (!is_half) {
        constant_i(ctx, &c, HALF_PI);
        fma_rrr(ctx, out, &c, INTEGER(-centre_sign(mu)), out);
    }
    if (!is_negative(mu))
        add_rr(ctx, out, out, INTEGER(is_half ? 2 : 4));
}

/* psi(1 + mu), for |mu| <= 1/2. */
static void digamma_near_one(context *ctx, real *out, const real *mu)
{
    if (has_size(mu, -1) || has_size(mu, -2)) {
        digamma_at_quarters(ctx, out, mu);
    } else if (within_tables(ctx)) {
        REAL(ctx, value);
        cylx_mp_power_series(ctx, &value, &taylor, 0, 1, mu);
        cylx_mp_power_series_slope(ctx, out, &taylor, mu);
        div_rr(ctx, out, out, &value);
        negate(out);
    } else {
        cylx_mp_digamma_by_integral(ctx, out, mu);
    }
}

/* The reciprocals over the first are a series with the ratios (mu + k) / (mu + k + 1). */
static void digamma_by_series(context *ctx, real *out, const real *nu, int64_t n)
{
    CPLX(ctx, mu);
    CPLX(ctx, sum);
    REAL(ctx, value);
    sub_cr(ctx, &mu, &(cplx){*nu, *INTEGER(0), nu->radius}, INTEGER(n));
    digamma_near_one(ctx, out, &mu.x);
    if (n == 0)
        return;
    const cplx one = {*INTEGER(1), *INTEGER(0), ZERO_BOUND};
    const term_rule rule = {{{.k = 1, .a = true}}, {{.k = 1, .whole = 1, .a = true}}};
    const series reciprocals = {rule, &mu, &one, ctx->working_bits, true, (double)n - 1, -INFINITY};
    cylx_mp_sum_series(ctx, (series_results){.sum = &sum}, &reciprocals);
    add_rr(ctx, &sum.x, &sum.x, INTEGER(1));
    add_rr(ctx, &value, &mu.x, INTEGER(1));
    div_rr(ctx, &value, &sum.x, &value);
    add_rr(ctx, out, out, &value);
}

/* MPFR's way is Stirling's series again. There the slope is below 1. */
void digamma_r(context *ctx, real *out, const real *nu)
{
    const double order = to_rough_r(ctx, nu);
    const scope outer = enter(ctx);
    const bool is_whole = is_exact(nu) && mpfr_integer_p(nu->mid);
    if (order > stirling_order(ctx, nu) && (order > LONGEST_FACTORIAL || !is_whole) &&
        radius_exponent(nu) < 0) {
        spend(ctx, ctx->working_bits / 2 * product_cost(ctx->limbs, ctx->limbs));
        add_rr(ctx, out, nu, INTEGER(1));
        cylx_mp_apply(ctx, out, mpfr_digamma, out, bound_power(0));
    } else if (is_whole) {
        digamma_of_whole(ctx, out, (int)order);
    } else if (order < MOST_SERIES_TERMS) {
        digamma_by_series(ctx, out, nu, llround(order));
    } else {
        set_unknown(out);
    }
    leave(ctx, outer);
}

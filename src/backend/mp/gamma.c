/* 1 / Gamma: its Taylor series at 1 and a rising product, or Stirling's series. */
#include "backend/mp/elementary.h"

#include "backend/mp/convert.h"
#include "backend/mp/incomplete_gamma.h"
#include "generated/enums.h"
#include "generated/mp_tables.h"

static double log2_of(bound a) { return (double)a.e + log2(a.m); }

/* The sum of c[first + step k] t^k, where c are the Taylor coefficients of 1 / Gamma(1 + mu) and
   t = mu^step. cylx_mp_gamma_envelope[n] bounds the exponents of c[n] and all later ones. */
static void taylor_sum(context *ctx, real *out, const real *t, int first, int step)
{
    const bound size = bound_settle(reach(t));
    const double gain = is_zero(t) ? 1e9 : fmin(-log2_of(size), 1e9);
    if (!(gain > 0.9)) {
        set_unknown(out);
        return;
    }
    const int limbs = ctx->limbs, bits = ctx->working_bits + 4;
    int terms = 1;
    while (first + step * (terms + 1) < GAMMA_TERMS &&
           gain * terms - cylx_mp_gamma_envelope[first + step * terms] < bits)
        terms++;
    REAL(ctx, sum);
    for (int k = terms - 1; k >= 0; k--) {
        const int n = first + step * k;
        const int64_t needed = bits + 8 + cylx_mp_gamma_envelope[n] - (int64_t)(gain * k);
        ctx->limbs = (int)smaller(limbs, length_for(needed));
        const real coefficient = cylx_mp_entry(ctx, cylx_mp_gamma[n]);
        fma_rrr(ctx, &sum, &sum, t, &coefficient);
    }
    ctx->limbs = limbs;
    add_error(&sum, bound_power(cylx_mp_gamma_envelope[first + step * terms] -
                                (int64_t)(gain * terms) + 3));
    set_r(ctx, out, &sum);
}

/* 1 / Gamma(1 + mu), for |mu| <= 1/2. */
static void near_one(context *ctx, real *out, const real *mu)
{
    if (is_zero(mu)) {
        to_real_i(ctx, out, 1);
    } else if (is_half(mu)) {
        constant_i(ctx, out, ROOT_TWO_OVER_PI);
        REAL(ctx, factor);
        scale_rg(ctx, &factor, INTEGER(1), mu->mid.negative ? -1 : 1);
        sqrt_r(ctx, &factor, &factor);
        mul_rr(ctx, out, out, &factor);
    } else if (within_tables(ctx)) {
        taylor_sum(ctx, out, mu, 0, 1);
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
        const real first = odd ? cylx_mp_basic(ctx, BASIC_EULER) : (real){0};
        set_r(ctx, out, odd ? &first : INTEGER(1));
        add_error(out, square);
        return;
    }
    const longer_frame outer = cylx_mp_enter_longer(ctx, odd ? -square.e / 2 : 0);
    const real pi = cylx_mp_basic(ctx, BASIC_PI);
    REAL(ctx, plus);
    REAL(ctx, minus);
    REAL(ctx, twice);
    CPLX(ctx, turn);
    near_one(ctx, &plus, mu);
    mul_ri(ctx, &twice, mu, 2);
    quarter_turns_w(ctx, &turn, &twice);
    mul_rr(ctx, &minus, &pi, mu);
    mul_rr(ctx, &minus, &minus, &plus);
    div_rr(ctx, &minus, &turn.y, &minus);
    minus.mid.negative ^= odd;
    add_rr(ctx, &plus, &plus, &minus);
    shorten(ctx, outer);
    div_rr(ctx, out, &plus, odd ? &twice : INTEGER(2));
}

static void part(context *ctx, real *out, const real *mu, bool odd)
{
    const frame outer = enter(ctx);
    if (is_zero(mu) && !odd) {
        to_real_i(ctx, out, 1);
    } else if (within_tables(ctx)) {
        REAL(ctx, square);
        mul_rr(ctx, &square, mu, mu);
        taylor_sum(ctx, out, &square, odd, 2);
    } else {
        part_by_reflection(ctx, out, mu, odd);
    }
    leave(ctx, outer);
}

void gamma_even_r(context *ctx, real *out, const real *mu) { part(ctx, out, mu, false); }
void gamma_odd_r(context *ctx, real *out, const real *mu) { part(ctx, out, mu, true); }

/* (mu + 1) ... (mu + n). Factors from the two ends pair off as base + k (n + 1 - k), with
   base = mu (mu + n + 1), and short factors are gathered into a run before a long product. */
static void rising_product(context *ctx, real *out, const real *mu, int64_t n)
{
    REAL(ctx, base);
    REAL(ctx, factor);
    REAL(ctx, run);
    add_rr(ctx, &base, mu, INTEGER(n + 1));
    mul_rr(ctx, &base, &base, mu);
    to_real_i(ctx, out, 1);
    to_real_i(ctx, &run, 1);
    if (n & 1)
        add_rr(ctx, &run, mu, INTEGER((n + 1) / 2));
    for (int64_t k = 1; k <= n / 2; k++) {
        add_rr(ctx, &factor, &base, INTEGER(k * (n + 1 - k)));
        if (ctx->limbs > 32 && run.mid.n > ctx->limbs / 2) {
            mul_rr(ctx, out, out, &run);
            set_r(ctx, &run, &factor);
        } else {
            mul_rr(ctx, &run, &run, &factor);
        }
    }
    mul_rr(ctx, out, out, &run);
}

/* The terms that Stirling's series needs, or 0 if the table is too short. */
static int stirling_terms(const context *ctx, double nu)
{
    const double gain = log2(nu);
    for (int k = 1; k < STIRLING_TERMS && k < 2 * nu && within_tables(ctx); k++)
        if ((2 * k + 1) * gain - cylx_mp_stirling_exponent[k] > ctx->working_bits + 4)
            return k;
    return 0;
}

/* log Gamma(1 + nu) = (nu + 1/2) log nu - nu + log sqrt(2 pi) + sum of b[k] / nu^(2k + 1). The
   error is below the first term left out (DLMF 5.11.1, 5.11(ii)). */
static void by_stirling(context *ctx, real *out, const real *nu, int terms)
{
    const int limbs = ctx->limbs;
    const int64_t gain = nu->size.e;
    REAL(ctx, inverse);
    REAL(ctx, square);
    REAL(ctx, sum);
    div_rr(ctx, &inverse, INTEGER(1), nu);
    mul_rr(ctx, &square, nu, nu);
    const bool divide = limbs > 16 && square.mid.n < 8;
    if (!divide)
        mul_rr(ctx, &square, &inverse, &inverse);
    for (int k = terms - 1; k >= 0; k--) {
        const int64_t needed = ctx->working_bits + 12 + cylx_mp_stirling_exponent[k] - 2 * k * gain;
        ctx->limbs = (int)smaller(limbs, length_for(needed));
        const real coefficient = cylx_mp_entry(ctx, cylx_mp_stirling[k]);
        (divide ? div_rr : mul_rr)(ctx, &sum, &sum, &square);
        add_rr(ctx, &sum, &sum, &coefficient);
    }
    ctx->limbs = limbs;
    mul_rr(ctx, &sum, &sum, &inverse);
    const double tail =
        cylx_mp_stirling_exponent[terms] + (2 * terms + 1) * log2_of(reach(&inverse));
    add_error(&sum, bound_power((int64_t)tail + 2));
    cylx_mp_log(ctx, &square, nu, 0);
    sub_rr(ctx, &square, INTEGER(1), &square);
    mul_rr(ctx, &square, &square, nu);
    sub_rr(ctx, &sum, &square, &sum);
    const double e = exp_exponent_w(ctx, &sum);
    exp_mantissa_wg(ctx, &sum, &sum, e);
    const real pi = cylx_mp_basic(ctx, BASIC_PI);
    mul_rr(ctx, &square, &pi, nu);
    mul_ri(ctx, &square, &square, 2);
    sqrt_r(ctx, &square, &square);
    div_rr(ctx, out, &sum, &square);
    scale_rg(ctx, out, out, e);
}

/* Beyond the tables, MPFR's Bernoulli numbers cost less than a very long product. The slope of
   log Gamma is below 2^5 here. */
static void by_mpfr(context *ctx, real *out, const real *nu)
{
    mpfr_t argument, value;
    REAL(ctx, gamma);
    add_rr(ctx, &gamma, nu, INTEGER(1));
    const bound relative = bound_scaled(gamma.radius, 6);
    spend(ctx, ctx->working_bits * product_cost(ctx->limbs, ctx->limbs));
    cylx_mp_centre_to_mpfr(ctx, argument, &gamma);
    cylx_mp_init_mpfr(ctx, value, sure_bits(ctx));
    cylx_mp_from_mpfr(ctx, &gamma, value, mpfr_gamma(value, argument, MPFR_RNDN) != 0);
    add_error(&gamma, bound_times(relative, reach(&gamma)));
    div_rr(ctx, out, INTEGER(1), &gamma);
}

void reciprocal_gamma_w(context *ctx, real *out, const real *nu)
{
    const double order = to_rough_r(ctx, nu);
    if (!(order >= -0.5 && order < 0x1p31) || nu->radius.e > -16) {
        set_unknown(out);
        return;
    }
    const frame outer = enter(ctx);
    /* Whole and half-integer orders need no Taylor series, which favours the product. */
    const double border = (2 * order == floor(2 * order) ? 0.7 : 0.2) * ctx->working_bits;
    const int terms = order > border ? stirling_terms(ctx, order) : 0;
    if (terms) {
        by_stirling(ctx, out, nu, terms);
    } else if (!within_tables(ctx) && order > ctx->working_bits / 64.0 * ctx->working_bits) {
        by_mpfr(ctx, out, nu);
    } else {
        const int64_t n = order > 0 ? llround(order) : 0;
        REAL(ctx, mu);
        REAL(ctx, product);
        sub_rr(ctx, &mu, nu, INTEGER(n));
        rising_product(ctx, &product, &mu, n);
        near_one(ctx, out, &mu);
        div_rr(ctx, out, out, &product);
    }
    leave(ctx, outer);
}

/* 1 / Gamma: a value near 1 over a rising product (docs/proofs.md, "Gamma"). */
#include "backend/mp/elementary.h"

#include "backend/mp/ball.h"
#include "backend/mp/incomplete_gamma.h"
#include "backend/mp/operation.h"
#include "generated/enums.h"
#include "generated/mp_tables.h"

/* The sum of c[first + step k] t^k, where c are the Taylor coefficients of 1 / Gamma(1 + mu) and
   t = mu^step. With the envelope e, the terms from c[n] t^k on sum to less than 2^(e[n] + 2) |t|^k.
 */
static void taylor_sum(context *ctx, real *out, const real *t, int first, int step)
{
    const double gain = is_zero(t) ? 1e9 : fmin(-bound_log2(bound_settle(reach(t)), 1), 1e9);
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
    const int64_t tail = cylx_mp_gamma_envelope[first + step * terms] - (int64_t)(gain * terms) + 3;
    add_error_2exp(&sum, tail);
    set_r(ctx, out, &sum);
}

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
        taylor_sum(ctx, out, mu, 0, 1);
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
        taylor_sum(ctx, out, &square, odd, 2);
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
    if (order > stirling_order(ctx, nu) || !BY_HAND(GAMMA_SERIES))
        by_mpfr(ctx, out, nu);
    else
        by_product(ctx, out, nu, order > 0 ? llround(order) : 0);
    leave(ctx, outer);
}

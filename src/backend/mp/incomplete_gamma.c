/* Gamma from Euler's integral, cut at t = N (DLMF 8.7.1, 8.11.2; docs/proofs.md, "Gamma"):

       Gamma(1 + mu) = N^mu e^-N (N lower + upper),
       lower = sum of N^k / ((mu + 1) ... (mu + k + 1)),   k >= 0,
       upper ~ sum of mu (mu - 1) ... (mu - k + 1) / N^k.

   Nothing cancels, and no Bernoulli numbers are needed. */
#include "backend/mp/incomplete_gamma.h"

#include "backend/mp/backend.h"

enum { LONGEST_BLOCK = 256 };

/* The terms in a block of a long parameter: the fastest, within a few percent. */
static int block_length(double limbs) { return (int)fmin(3.5 * cbrt(limbs), LONGEST_BLOCK); }

/* A term with the divisor a + k turns the sum S of the later ones into (1 + N S) / (a + k). A block
   of terms, up to the divisor a + last, turns it into (top + N^length S) / bottom. Both are
   polynomials in a with whole coefficients, so its powers spare them all full products. */
static void take_block(context *ctx, cplx *sum, cplx *da, const cplx *powers, int length,
                       int64_t last, int64_t n)
{
    const scope outer = enter(ctx);
    real top[LONGEST_BLOCK + 1], bottom[LONGEST_BLOCK + 1];
    for (int i = 0; i <= length; i++) {
        init_r(ctx, &top[i]);
        init_r(ctx, &bottom[i]);
        to_real_i(ctx, &bottom[i], 1);
    }
    REAL(ctx, gain);
    to_real_i(ctx, &gain, 1);
    for (int degree = 0; degree < length; degree++) {
        mul_ri(ctx, &gain, &gain, n);
        for (int i = degree; i >= 0; i--) {
            fma_rrr(ctx, &top[i], &top[i], INTEGER(n), &bottom[i]);
            fma_rrr(ctx, &bottom[i], &bottom[i], INTEGER(last - degree),
                    i ? &bottom[i - 1] : INTEGER(0));
        }
    }
    CPLX(ctx, divisor);
    mul_cr(ctx, sum, sum, &gain);
    for (int i = 0; i <= length; i++) {
        fma_crc(ctx, sum, &powers[i], &top[i], sum);
        fma_crc(ctx, &divisor, &powers[i], &bottom[i], &divisor);
    }
    div_cc(ctx, sum, sum, &divisor);
    if (da) {
        CPLX(ctx, divisor_da);
        mul_cr(ctx, da, da, &gain);
        for (int i = 1; i <= length; i++) {
            mul_ri(ctx, &top[i], &top[i], i);
            mul_ri(ctx, &bottom[i], &bottom[i], i);
            fma_crc(ctx, da, &powers[i - 1], &top[i], da);
            fma_crc(ctx, &divisor_da, &powers[i - 1], &bottom[i], &divisor_da);
        }
        fnma_ccc(ctx, da, sum, &divisor_da, da);
        div_cc(ctx, da, da, &divisor);
    }
    leave(ctx, outer);
}

/* From the last block back to the first. Term j N is e^(-N (j log j - j + 1)) of the largest, so
   the sum needs e N of them. Those left out are then worth less than 1, as is their derivative.
   That error fades as the sum goes on, and a product is only as long as the digits that are right.
 */
static void sum_with_long_parameter(context *ctx, cplx *out, cplx *da, int64_t whole, const cplx *a,
                                    int64_t n)
{
    const int length = block_length(ctx->limbs);
    cplx *const powers = allocate_bytes(ctx, (size_t)(length + 1) * sizeof *powers);
    for (int i = 0; i <= length; i++) {
        init_c(ctx, &powers[i]);
        if (i == 0)
            to_cplx_r(ctx, &powers[0], INTEGER(1));
        else
            mul_cc(ctx, &powers[i], &powers[i - 1], a);
    }
    CPLX(ctx, sum);
    set_around_zero(&sum.x, bound_power(0));
    sum.y.radius = is_zero(&a->y) ? ZERO_BOUND : sum.x.radius;
    sum.disc = sum.x.radius;
    if (da)
        set_c(ctx, da, &sum);
    for (int64_t end = (int64_t)(M_E * (double)n) / length + 2; end > 0; end--)
        take_block(ctx, &sum, da, powers, length, whole - 1 + end * length, n);
    set_c(ctx, out, &sum);
}

static void sum_with_short_parameter(context *ctx, cplx *out, cplx *da, int64_t whole,
                                     const cplx *a, int64_t n)
{
    CPLX(ctx, cut);
    CPLX(ctx, first);
    to_cplx_r(ctx, &cut, INTEGER(n));
    add_cr(ctx, &first, a, INTEGER(whole));
    const term_rule rule = {.bottom = {{.k = 1, .whole = whole, .a = true}}};
    cylx_mp_sum_series(ctx, (series_results){.sum = out, .sum_da = da},
                       &(series){.rule = rule, .a = a, .x = &cut, .bits = ctx->working_bits});
    add_cr(ctx, out, out, INTEGER(1));
    div_cc(ctx, out, out, &first);
    if (da) {
        sub_cc(ctx, da, da, out);
        div_cc(ctx, da, da, &first);
    }
}

/* The lower sum, and its derivative in a unless `da` is NULL. */
static void lower_sum(context *ctx, cplx *out, cplx *da, int64_t whole, const cplx *a, int64_t n)
{
    const scope outer = enter(ctx);
    if (cylx_mp_is_short_parameter(ctx, a))
        sum_with_short_parameter(ctx, out, da, whole, a, n);
    else
        sum_with_long_parameter(ctx, out, da, whole, a, n);
    leave(ctx, outer);
}

void lower_gamma_sum_gcg(context *ctx, cplx *out, double whole, const cplx *a, double n)
{
    lower_sum(ctx, out, NULL, (int64_t)whole, a, (int64_t)n);
}

/* The rest after any term is below the next one, and at most n terms are taken. */
static void upper_sum(context *ctx, real *out, const cplx *mu, int64_t n, int64_t bits)
{
    CPLX(ctx, x);
    CPLX(ctx, sum);
    to_cplx_r(ctx, &x, INTEGER(1));
    const term_rule rule = {{{.k = -1, .whole = 1, .a = true}}, {{.whole = n}}};
    const series_end end =
        cylx_mp_sum_series(ctx, (series_results){.sum = &sum},
                           &(series){rule, mu, &x, bits, true, (double)n, -INFINITY});
    add_rr(ctx, out, &sum.x, INTEGER(1));
    add_error(out, bound_exp2(end.log2_next));
}

/* An N with e^N above 2^bits. It has few bits set, which keeps its powers short. */
static int64_t cut_for(double bits)
{
    const int64_t least = (int64_t)(M_LN2 * bits) + 2;
    const int64_t unit = 1 << larger(ilogb((double)least) - 5, 0);
    return (least / unit + 1) * unit;
}

static bool is_near_zero(context *ctx, const real *mu)
{
    return fabs(to_rough_r(ctx, mu)) <= 0.55 && radius_exponent(mu) <= -8;
}

void cylx_mp_gamma_by_integral(context *ctx, real *out, const real *mu)
{
    if (!is_near_zero(ctx, mu)) {
        set_unknown(out);
        return;
    }
    const longer_scope outer = cylx_mp_enter_longer(ctx, 48);
    CPLX(ctx, a);
    CPLX(ctx, lower);
    REAL(ctx, x);
    REAL(ctx, sum);
    const real centre = centre_view(mu);
    const bound inherited = bound_scaled(mu->radius, 2); /* the slope is below 4 */
    to_cplx_r(ctx, &a, &centre);
    /* The lower sum is about e^N, and N terms give the upper within e^-N. A long mu does without
       those, and takes twice the N. */
    const bool is_short = cylx_mp_is_short_parameter(ctx, &a);
    const int64_t n = cut_for(working_bits_v(ctx) / (is_short ? 2.0 : 1.0));
    lower_sum(ctx, &lower, NULL, 1, &a, n);
    if (is_short)
        upper_sum(ctx, &x, &a, n, ctx->working_bits / 2);
    else
        set_around_zero(&x, bound_power(1));
    fma_rrr(ctx, &sum, &lower.x, INTEGER(n), &x);

    cylx_mp_log(ctx, &x, INTEGER(n), 0);
    fma_rrr(ctx, &x, &x, &a.x, INTEGER(-n));
    const double e = exp_exponent_w(ctx, &x);
    exp_mantissa_wg(ctx, &x, &x, e);
    mul_rr(ctx, &sum, &sum, &x);
    scale_rg(ctx, &sum, &sum, e);
    shorten(ctx, outer);
    div_rr(ctx, out, INTEGER(1), &sum);
    add_error(out, inherited);
    leave(ctx, outer.stack);
}

/* psi(1 + mu) = log N + (N lower' + upper') / (N lower + upper), where upper and upper' are below
   2 in size. */
void cylx_mp_digamma_by_integral(context *ctx, real *out, const real *mu)
{
    if (!is_near_zero(ctx, mu)) {
        set_unknown(out);
        return;
    }
    const longer_scope outer = cylx_mp_enter_longer(ctx, 48);
    CPLX(ctx, a);
    CPLX(ctx, lower);
    CPLX(ctx, da);
    REAL(ctx, x);
    const real centre = centre_view(mu);
    const bound inherited = bound_scaled(mu->radius, 3); /* the slope is below 8 */
    const int64_t n = cut_for(working_bits_v(ctx));
    to_cplx_r(ctx, &a, &centre);
    lower_sum(ctx, &lower, &da, 1, &a, n);
    set_around_zero(&x, bound_power(1));
    fma_rrr(ctx, &lower.x, &lower.x, INTEGER(n), &x);
    fma_rrr(ctx, &da.x, &da.x, INTEGER(n), &x);
    div_rr(ctx, &da.x, &da.x, &lower.x);
    cylx_mp_log(ctx, &x, INTEGER(n), 0);
    shorten(ctx, outer);
    add_rr(ctx, out, &x, &da.x);
    add_error(out, inherited);
    leave(ctx, outer.stack);
}

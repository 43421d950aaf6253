/* Gamma from Euler's integral, cut off at t = N (DLMF 8.7.1):

       Gamma(1 + mu) = N^(1 + mu) e^-N (sum of N^k / ((mu + 1) ... (mu + k + 1)), k >= 0) + rest,

   where 0 < rest < N e^-N. Nothing cancels, and no Bernoulli numbers are needed. The sum is nested
   from its far end, a block of terms at a time. */
#include "backend/mp/incomplete_gamma.h"

#include "backend/mp/elementary.h"

enum { BLOCK = 32 };

/* A block turns the sum S of the later terms into (top + N^BLOCK S) / bottom. These are polynomials
   in mu with whole coefficients, which spares a long mu most of its full products. */
static void block_polynomials(context *ctx, real *top, real *bottom, int64_t first, int64_t n)
{
    for (int i = 0; i <= BLOCK; i++) {
        set_zero(&top[i]);
        to_real_i(ctx, &bottom[i], i == 0);
    }
    for (int degree = 0; degree < BLOCK; degree++) {
        const int64_t k = first + BLOCK - degree;
        set_r(ctx, &bottom[degree + 1], &bottom[degree]);
        for (int i = degree; i >= 0; i--) {
            fma_rrr(ctx, &top[i], &top[i], INTEGER(n), &bottom[i]);
            fma_rrr(ctx, &bottom[i], &bottom[i], INTEGER(k), i ? &bottom[i - 1] : INTEGER(0));
        }
    }
}

static void long_mu_block(context *ctx, real *top, real *bottom, const real *powers, int64_t first,
                          int64_t n)
{
    const frame outer = enter(ctx);
    real tops[BLOCK + 1], bottoms[BLOCK + 1];
    for (int i = 0; i <= BLOCK; i++) {
        init_r(ctx, &tops[i]);
        init_r(ctx, &bottoms[i]);
    }
    block_polynomials(ctx, tops, bottoms, first, n);
    for (int i = 0; i <= BLOCK; i++) {
        fma_rrr(ctx, top, &tops[i], &powers[i], i ? top : INTEGER(0));
        fma_rrr(ctx, bottom, &bottoms[i], &powers[i], i ? bottom : INTEGER(0));
    }
    leave(ctx, outer);
}

static void short_mu_block(context *ctx, real *top, real *bottom, const real *mu, int64_t first,
                           int64_t n)
{
    const frame outer = enter(ctx);
    REAL(ctx, factor);
    set_zero(top);
    to_real_i(ctx, bottom, 1);
    for (int64_t k = first + BLOCK; k > first; k--) {
        fma_rrr(ctx, top, top, INTEGER(n), bottom);
        add_rr(ctx, &factor, mu, INTEGER(k));
        mul_rr(ctx, bottom, bottom, &factor);
    }
    leave(ctx, outer);
}

void cylx_mp_gamma_by_integral(context *ctx, real *out, const real *mu)
{
    if (fabs(to_rough_r(ctx, mu)) > 0.55 || mu->radius.e > -6) {
        set_unknown(out);
        return;
    }
    const int bits = ctx->working_bits;
    const longer_frame outer = cylx_mp_enter_longer(ctx, 48);
    const int64_t n = (int64_t)(M_LN2 * (bits + 32)) + 1,
                  blocks = (int64_t)(M_E * (double)n) / BLOCK + 2;
    const bool lengthy = 1 - mu->mid.low > 8 && mu->mid.n;
    real powers[BLOCK + 1];
    REAL(ctx, gain);
    REAL(ctx, sum);
    REAL(ctx, top);
    REAL(ctx, bottom);
    to_real_i(ctx, &gain, 1);
    for (int i = 0; i <= BLOCK && lengthy; i++) {
        init_r(ctx, &powers[i]);
        mul_rr(ctx, &powers[i], i ? &powers[i - 1] : &gain, i ? mu : &gain);
    }
    for (int i = 0; i < BLOCK; i++)
        mul_ri(ctx, &gain, &gain, n);
    /* Past 2N terms each is less than half the one before, so the later ones sum to less than 1. */
    sum.radius = bound_power(0);
    for (int64_t first = (blocks - 1) * BLOCK; first >= 0; first -= BLOCK) {
        if (lengthy)
            long_mu_block(ctx, &top, &bottom, powers, first, n);
        else
            short_mu_block(ctx, &top, &bottom, mu, first, n);
        fma_rrr(ctx, &sum, &sum, &gain, &top);
        div_rr(ctx, &sum, &sum, &bottom);
    }
    cylx_mp_log(ctx, &top, INTEGER(n), 0);
    fma_rrr(ctx, &top, &top, mu, INTEGER(-n));
    const double e = exp_exponent_w(ctx, &top);
    exp_mantissa_wg(ctx, &top, &top, e);
    mul_rr(ctx, &sum, &sum, &top);
    mul_ri(ctx, &sum, &sum, n);
    scale_rg(ctx, &sum, &sum, e);
    add_error(&sum, bound_power(-bits - 8));
    shorten(ctx, outer);
    div_rr(ctx, out, INTEGER(1), &sum);
    leave(ctx, outer.stack);
}

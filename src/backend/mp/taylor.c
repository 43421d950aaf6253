#include "backend/mp/taylor.h"

enum { LONGEST_BLOCK = 16 };

/* Sums in y = +-x^2 by rectangular splitting: one full product for a block of terms, and each
   block no longer than its weight in the sum calls for. */
void cylx_mp_odd_series(context *ctx, real *out, const real *x, odd_series which)
{
    const bool factorial = which == SERIES_SIN || which == SERIES_SINH;
    const bound size = bound_settle(reach(x));
    const int64_t gain = -2 * (size.e + 1); /* bits from one power of y to the next */
    if (is_zero(x) || gain < 4) {
        *out =
            (real){{out->mid.d, 0, false, 0}, ZERO_BOUND, is_zero(x) ? ZERO_BOUND : INFINITE_BOUND};
        return;
    }
    /* The first term left out is below 2^-bits, and the rest of the tail is less than that again.
     */
    int terms = 0;
    int64_t bits = 0;
    while (bits < ctx->working_bits + 4) {
        terms++;
        bits += gain + (factorial ? 63 - __builtin_clzll(2ULL * terms * (2 * terms + 1)) : 0);
    }
    const int block = (int)smaller(LONGEST_BLOCK, (int64_t)sqrt(terms / 2.0) + 1);
    const int limbs = ctx->limbs;
    const frame outer = enter(ctx);
    integer_room one;
    real power[LONGEST_BLOCK + 1] = {integer_view(&one, 1)};
    for (int i = 1; i <= block && i < terms; i++) {
        init_r(ctx, &power[i]);
        mul_rr(ctx, &power[i], i == 1 ? x : &power[i / 2], i == 1 ? x : &power[i - i / 2]);
        power[i].mid.negative ^= i == 1 && (which == SERIES_SIN || which == SERIES_ATAN);
    }
    /* The sum so far is sum / denominator, which saves most of the divisions. */
    REAL(ctx, sum);
    int64_t denominator = 1;
    for (int k = terms - 1; k >= 0; k--) {
        const int64_t odd = 2 * k + 1, divisor = factorial ? (odd + 1) * (odd + 2) : odd;
        ctx->limbs =
            (int)smaller(limbs, length_for(ctx->working_bits + 8 - k / block * block * gain));
        if (k % block == block - 1 && k < terms - 1)
            mul_rr(ctx, &sum, &sum, &power[block]);
        int64_t next;
        if (__builtin_mul_overflow(denominator, divisor, &next)) {
            div_ri(ctx, &sum, &sum, denominator);
            denominator = 1;
            next = divisor;
        }
        if (!factorial)
            mul_ri(ctx, &sum, &sum, divisor);
        fma_rrr(ctx, &sum, &power[k % block], INTEGER(factorial ? next : denominator), &sum);
        denominator = next;
    }
    ctx->limbs = limbs;
    div_ri(ctx, &sum, &sum, denominator);
    add_error(&sum, bound_power(1 - bits));
    mul_rr(ctx, out, &sum, x);
    leave(ctx, outer);
}

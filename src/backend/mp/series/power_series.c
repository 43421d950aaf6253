#include "backend/mp/series/power_series.h"

#include "backend/mp/ball.h"
#include "backend/mp/operation.h"

typedef struct {
    const power_table *c;
    int first, step, terms;
    double gain; /* at most -log2 |t| */
} polynomial;

/* ---- At few digits: in fixed point, where a step takes less time than a call of GMP ---- */

/* A fraction of FIXED_WORDS limbs, of which the leading few are in use. A sum and
   a coefficient are signed, in two's complement and in units of 2^FIXED_WHOLE_BITS. */
typedef struct {
    limb d[FIXED_WORDS];
} fixed;

/* s = c + s t, or c - s t, on the n leading limbs, for t >= 0. The products of limbs below those
   are left out. */
CYLX_INLINE void horner_step(limb *restrict s, const limb *t, const limb *c, bool minus, int n)
{
    if (n == 2) {
        const two_limbs x = joined(t[1], t[0]);
        const two_limbs product =
            (two_limbs)s[1] * t[1] + (limb)((two_limbs)s[1] * t[0] >> LIMB_BITS) +
            (limb)((two_limbs)s[0] * t[1] >> LIMB_BITS) - (s[1] >> (LIMB_BITS - 1) ? x : 0);
        const two_limbs sum = minus ? joined(c[1], c[0]) - product : joined(c[1], c[0]) + product;
        s[0] = (limb)sum;
        s[1] = (limb)(sum >> LIMB_BITS);
        return;
    }
    limb high[FIXED_WORDS] = {0};
#pragma GCC unroll 8
    for (int i = 0; i < n; i++) {
        limb carry = (limb)((two_limbs)s[i] * t[n - 1 - i] >> LIMB_BITS);
#pragma GCC unroll 8
        for (int j = 0; j < i; j++) {
            const two_limbs sum = (two_limbs)s[i] * t[n - i + j] + high[j] + carry;
            high[j] = (limb)sum;
            carry = (limb)(sum >> LIMB_BITS);
        }
        high[i] = carry;
    }
    /* A negative s has counted as s + 1, so t comes off. And -x is ~x + 1. */
    const limb is_negative = -(s[n - 1] >> (LIMB_BITS - 1)), flip = -(limb)minus;
    limb borrow = 0, carry = minus;
#pragma GCC unroll 8
    for (int i = 0; i < n; i++) {
        const two_limbs product = (two_limbs)high[i] - (t[i] & is_negative) - borrow;
        const two_limbs sum = (two_limbs)((limb)product ^ flip) + c[i] + carry;
        borrow = (limb)(product >> LIMB_BITS) & 1;
        carry = (limb)(sum >> LIMB_BITS);
        s[i] = (limb)sum;
    }
}

/* The steps from term k down to term `last`, on n limbs. */
CYLX_INLINE void horner_steps(fixed *s, const fixed *t, bool minus, const polynomial *p, int k,
                              int last, int n)
{
    const int skip = FIXED_WORDS - n, row = FIXED_WORDS * WORD_LIMBS;
    limb sum[FIXED_WORDS];
    memcpy(sum, s->d + skip, (size_t)n * sizeof(limb));
    for (; k >= last; k--)
        horner_step(sum, t->d + skip, p->c->fixed + (p->first + p->step * k + 1) * row - n, minus,
                    n);
    memcpy(s->d + skip, sum, (size_t)n * sizeof(limb));
}

/* |t| < 1, cut to n limbs. */
static fixed fixed_from(const real *t, int n)
{
    fixed out = {{0}};
    const draft x = exactly(t->mid);
    const int64_t skipped = -x.top / LIMB_BITS, kept = smaller(x.n, n - skipped);
    const int shift = (int)(-x.top % LIMB_BITS);
    if (kept <= 0)
        return out;
    limb *const to = out.d + FIXED_WORDS - skipped - kept;
    if (shift == 0) {
        mpn_copyi(to, x.d + x.n - kept, kept);
    } else {
        const limb rest = mpn_rshift(to, x.d + x.n - kept, kept, (unsigned)shift);
        if (to > out.d)
            to[-1] = rest;
    }
    return out;
}

/* A term that is j limbs below 1 takes j limbs less. */
static void in_fixed_point(context *ctx, real *out, const polynomial *p, const real *t)
{
    const int length = (int)length_for(ctx->working_bits + FIXED_GUARD_BITS);
    const fixed x = fixed_from(t, length);
    const bool minus = is_negative(t);
    const double terms_in_a_limb = LIMB_BITS / p->gain;
    fixed s = {{0}};
    spend(ctx, (int64_t)p->terms * length * length);
    for (int n = 1, k = p->terms - 1; n <= length; n++) {
        const int last = n == length ? 0 : (int)((length - n) * terms_in_a_limb) + 1;
        if (k < last)
            continue;
        switch (n) {
        case 1: horner_steps(&s, &x, minus, p, k, last, 1); break;
        case 2: horner_steps(&s, &x, minus, p, k, last, 2); break;
        case 3: horner_steps(&s, &x, minus, p, k, last, 3); break;
        case 4: horner_steps(&s, &x, minus, p, k, last, 4); break;
        case 5: horner_steps(&s, &x, minus, p, k, last, 5); break;
        case 6: horner_steps(&s, &x, minus, p, k, last, 6); break;
        case 7: horner_steps(&s, &x, minus, p, k, last, 7); break;
        default: horner_steps(&s, &x, minus, p, k, last, FIXED_WORDS);
        }
        k = last - 1;
    }
    limb *const d = s.d + FIXED_WORDS - length;
    draft sum = {d, length, d[length - 1] >> (LIMB_BITS - 1), FIXED_WHOLE_BITS, ZERO_EXPONENT};
    if (sum.negative)
        mpn_neg(d, d, length);
    while (sum.n > 0 && d[sum.n - 1] == 0)
        sum.n--, sum.top -= LIMB_BITS;
    /* The slope is below 16. */
    finish(ctx, out, sum, bound_scaled(t->radius, 4));
    const bound roundings = {p->terms * (2 * length + 2), FIXED_WHOLE_BITS - length * LIMB_BITS};
    add_error(out, roundings);
}

/* ---- At many digits: in balls, each as long as its term needs ---- */

static void in_balls(context *ctx, real *out, const polynomial *p, const real *t, bool is_slope)
{
    const scope outer = enter(ctx);
    const int limbs = ctx->limbs;
    REAL(ctx, sum);
    REAL(ctx, weighted);
    for (int k = p->terms - 1; k >= 0; k--) {
        const int n = p->first + p->step * k;
        const int64_t needed = ctx->working_bits + 22 + p->c->envelope[n] - (int64_t)(p->gain * k);
        ctx->limbs = (int)smaller(limbs, length_for(needed));
        const real coefficient = cylx_mp_entry(ctx, p->c->entries[n]);
        if (is_slope)
            mul_ri(ctx, &weighted, &coefficient, n);
        fma_rrr(ctx, &sum, &sum, t, is_slope ? &weighted : &coefficient);
    }
    ctx->limbs = limbs;
    set_r(ctx, out, &sum);
    leave(ctx, outer);
}

/* ---- The terms that count ---- */

/* Those above 2^-bits, of the first `count` coefficients. There are none unless |t| < 3/4. */
CYLX_INLINE polynomial leading_terms(const power_table *c, int first, int step, const real *t,
                                     int count, int bits)
{
    const double gain = is_zero(t) ? 1e9 : -bound_log2(bound_settle(reach(t)), 1);
    polynomial p = {c, first, step, gain > 0.42 ? 1 : 0, gain < 1e9 ? gain : 1e9};
    for (int stride = 8; p.terms > 0 && stride > 0; stride /= 2) {
        for (int k = p.terms + stride - 1;
             first + step * (k + 1) < count && p.gain * k - c->envelope[first + step * k] < bits;
             k += stride)
            p.terms = k + 1;
    }
    return p;
}

/* With the envelope e, the terms from c[n] t^k on sum to less than 2^(e[n] + 2) |t|^k. */
CYLX_INLINE int64_t log2_tail(const polynomial *p)
{
    return p->c->envelope[p->first + p->step * p->terms] - (int64_t)(p->gain * p->terms) + 2;
}

void cylx_mp_power_series(context *ctx, real *out, const power_table *c, int first, int step,
                          const real *t)
{
    const bool is_short = sums_in_fixed_point(ctx);
    const polynomial p =
        leading_terms(c, first, step, t, is_short ? FIXED_TERMS : c->count, ctx->working_bits + 6);
    if (p.terms == 0) {
        set_unknown(out);
        return;
    }
    if (is_short)
        in_fixed_point(ctx, out, &p, t);
    else
        in_balls(ctx, out, &p, t, false);
    add_error_2exp(out, log2_tail(&p));
}

/* The mean of the weights n in the tail is below 2^10. */
void cylx_mp_power_series_slope(context *ctx, real *out, const power_table *c, const real *t)
{
    const polynomial p = leading_terms(c, 1, 1, t, c->count, ctx->working_bits + 16);
    if (p.terms == 0) {
        set_unknown(out);
        return;
    }
    in_balls(ctx, out, &p, t, true);
    add_error_2exp(out, log2_tail(&p) + 10);
}

#include "backend/mp/real.h"

#include <float.h>

static __attribute__((noinline)) void set_cut(const context *ctx, real *out, const real *a)
{
    finish(out, a->radius, centre_store(ctx, &out->mid, a->mid));
}

void set_r(context *ctx, real *out, const real *a)
{
    const int n = a->mid.n;
    if (n > ctx->limbs) {
        set_cut(ctx, out, a);
        return;
    }
    out->mid.n = n;
    out->mid.negative = a->mid.negative;
    out->mid.low = a->mid.low;
    out->size = (bound){a->size.m, a->size.e};
    out->radius = (bound){a->radius.m, a->radius.e};
    copy_limbs(out->mid.d, a->mid.d, n);
}

void to_real_g(context *ctx, real *out, double a)
{
    if (fabs(a) < 0x1p62 && a == (double)(int64_t)a) {
        to_real_i(ctx, out, (int64_t)a);
        out->mid.negative = signbit(a);
    } else if (fabs(a) < 0x1p30 && a * 0x1p32 == (double)(int64_t)(a * 0x1p32)) {
        /* Halves and quarters are common. */
        const uint64_t fixed = (uint64_t)(int64_t)(fabs(a) * 0x1p32);
        limb *const d = out->mid.d;
        d[0] = (limb)fixed << (LIMB_BITS - 32);
        d[1] = (limb)(fixed >> 32);
        *out = exact_view((centre){d, 1 + (d[1] != 0), a < 0, -1});
    } else if (isfinite(a)) {
        int e;
        const double mantissa = frexp(a, &e);
        scale_rg(ctx, out, INTEGER((int64_t)(mantissa * 0x1p53)), e - 53);
    } else {
        set_unknown(out);
    }
}

double to_rough_r(context *ctx, const real *a)
{
    (void)ctx;
    double size = a->mid.n ? DBL_MIN : 0;
    if (a->size.e >= DBL_MAX_EXP)
        size = DBL_MAX;
    else if (a->size.e >= DBL_MIN_EXP - 1) /* The size is one unit above the leading bits. */
        size = (a->size.m - DBL_EPSILON) * double_from_bits((uint64_t)(a->size.e + 1023) << 52);
    return a->mid.negative ? -size : size;
}

CYLX_INLINE void sum(context *ctx, real *out, const real *a, const real *b, bool subtract)
{
    const bound inherited = bound_plus(a->radius, b->radius);
    finish(out, inherited,
           cylx_mp_centre_sum(ctx, &out->mid, ctx->scratch, &a->mid, &b->mid, subtract));
}

void add_rr(context *ctx, real *out, const real *a, const real *b) { sum(ctx, out, a, b, false); }
void sub_rr(context *ctx, real *out, const real *a, const real *b) { sum(ctx, out, a, b, true); }

CYLX_INLINE void multiply(context *ctx, real *out, const real *a, const real *b)
{
    real rooms[2];
    a = within_length(ctx, &rooms[0], a);
    b = within_length(ctx, &rooms[1], b);
    const bound inherited = product_error(a, b);
    const centre product = centre_product(ctx, ctx->scratch, a->mid, b->mid);
    finish(out, inherited, centre_store(ctx, &out->mid, product));
    saturate(out);
}

void mul_rr(context *ctx, real *out, const real *a, const real *b)
{
    const int limbs = taper(ctx, USEFUL(ctx, smaller(useful_length(a), useful_length(b))));
    multiply(ctx, out, a, b);
    ctx->limbs = limbs;
}

void fma_rrr(context *ctx, real *out, const real *a, const real *b, const real *c)
{
    const int limbs = taper(ctx, USEFUL(ctx, smaller(useful_length(a), useful_length(b))));
    real rooms[2];
    a = within_length(ctx, &rooms[0], a);
    b = within_length(ctx, &rooms[1], b);
    ctx->limbs = limbs;
    const bound inherited = bound_plus(product_error(a, b), c->radius);
    const centre product = centre_product(ctx, ctx->scratch, a->mid, b->mid);
    limb *const room = ctx->scratch + 2 * ctx->limbs;
    finish(out, inherited, cylx_mp_centre_sum(ctx, &out->mid, room, &product, &c->mid, false));
    saturate(out);
}

/* |a / b - a' / b'| <= (|a - a'| + |a' / b'| |b - b'|) / |b|. */
void cylx_mp_divide(context *ctx, real *out, const real *a, const real *b)
{
    real rooms[2];
    a = within_length(ctx, &rooms[0], a);
    b = within_length(ctx, &rooms[1], b);
    const bound least = bound_clearance(b->size, b->radius);
    if (bound_is_zero(least)) {
        spend(ctx, 64);
        if (is_zero(a) && !is_zero(b))
            set_zero(out);
        else
            set_unknown(out);
        return;
    }
    const bound shifted =
        is_exact(b) ? a->radius
                    : bound_plus(a->radius, bound_times(bound_over(a->size, least), b->radius));
    const bound inherited = bound_over(shifted, least);
    finish(out, inherited, cylx_mp_centre_quotient(ctx, &out->mid, a->mid, b->mid));
    saturate(out);
}

void div_rr(context *ctx, real *out, const real *a, const real *b)
{
    const int limbs = taper(ctx, USEFUL(ctx, smaller(useful_length(a), useful_length(b))));
    cylx_mp_divide(ctx, out, a, b);
    ctx->limbs = limbs;
}

/* The argument is taken to be nonnegative, whatever its ball holds. */
void sqrt_r(context *ctx, real *out, const real *a)
{
    real room;
    a = within_length(ctx, &room, a);
    const bound least = bound_clearance(a->size, a->radius);
    if (is_unknown(a) || (a->mid.negative && !bound_is_zero(least))) {
        set_unknown(out);
    } else if (bound_is_zero(least)) {
        const bound all = is_zero(a) ? ZERO_BOUND : bound_settle(bound_sqrt(reach(a)));
        set_zero(out);
        out->radius = all;
    } else {
        const bound inherited = bound_over(a->radius, bound_scaled(bound_sqrt(least), 1));
        finish(out, inherited, cylx_mp_centre_root(ctx, &out->mid, a->mid));
    }
}

void scale_rg(context *ctx, real *out, const real *a, double e)
{
    if (e == 0 || is_zero(a) || is_unknown(a)) {
        set_r(ctx, out, a);
        return;
    }
    real room;
    a = within_length(ctx, &room, a);
    /* An exponent below -2^53 is inexact, and tells only that the number is tiny: it keeps its
       sign. One that is huge, or NaN, saturates. */
    const double far = 3 * (double)EXPONENT_LIMIT;
    const int64_t shift = (int64_t)(e < -0x1p53 ? -0x1p53 : e <= far ? e : far);
    const bound inherited = bound_scaled(a->radius, shift);
    finish(out, inherited, cylx_mp_centre_shift(ctx, &out->mid, a->mid, shift));
    saturate(out);
}

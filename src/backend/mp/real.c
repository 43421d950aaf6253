#include "backend/mp/real.h"

#include <float.h>

void set_r(context *ctx, real *out, const real *a)
{
    if (out == a)
        return;
    real room;
    a = within_length(ctx, &room, a);
    limb *const d = out->mid.d;
    copy_limbs(d, a->mid.d, a->mid.n);
    *out = *a;
    out->mid.d = d;
}

void to_real_g(context *ctx, real *out, double a)
{
    if (!isfinite(a)) {
        set_unknown(out);
    } else if (fabs(a) < 0x1p62 && a == (double)(int64_t)a) {
        to_real_i(ctx, out, (int64_t)a);
        out->mid.negative = signbit(a);
    } else {
        int e;
        const double mantissa = frexp(a, &e);
        scale_rg(ctx, out, INTEGER((int64_t)(mantissa * 0x1p53)), e - 53);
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

void mul_rr(context *ctx, real *out, const real *a, const real *b)
{
    real rooms[2];
    a = within_length(ctx, &rooms[0], a);
    b = within_length(ctx, &rooms[1], b);
    const bound inherited = product_error(a, b);
    const centre product = centre_product(ctx, ctx->scratch, a->mid, b->mid);
    finish(out, inherited, centre_store(ctx, &out->mid, product));
    saturate(out);
}

void fma_rrr(context *ctx, real *out, const real *a, const real *b, const real *c)
{
    real rooms[2];
    a = within_length(ctx, &rooms[0], a);
    b = within_length(ctx, &rooms[1], b);
    const bound inherited = bound_plus(product_error(a, b), c->radius);
    const centre product = centre_product(ctx, ctx->scratch, a->mid, b->mid);
    limb *const room = ctx->scratch + 2 * ctx->limbs;
    finish(out, inherited, cylx_mp_centre_sum(ctx, &out->mid, room, &product, &c->mid, false));
    saturate(out);
}

/* |a / b - a' / b'| <= (|a - a'| + |a' / b'| |b - b'|) / |b|. */
void div_rr(context *ctx, real *out, const real *a, const real *b)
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
    const bound shift = bound_times(bound_over(a->size, least), b->radius);
    const bound inherited = bound_over(bound_plus(a->radius, shift), least);
    finish(out, inherited, cylx_mp_centre_quotient(ctx, &out->mid, a->mid, b->mid));
    saturate(out);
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
    /* Any shift beyond this one saturates too. NaN counts as huge. */
    const double far = 3 * (double)EXPONENT_LIMIT;
    const int64_t shift = (int64_t)(e < -far ? -far : e <= far ? e : far);
    const bound inherited = bound_scaled(a->radius, shift);
    finish(out, inherited, cylx_mp_centre_shift(ctx, &out->mid, a->mid, shift));
    saturate(out);
}

#include "backend/mp/complex.h"

#include <stdlib.h>

/* Parts whose exponents differ by no more than this can share the disc's radius at little loss. */
enum { BALANCED_BITS = 8 };

/* Takes a second bound of the disc, and lets disc and rectangle tighten each other. */
CYLX_INLINE void tighten(cplx *a, bound disc)
{
    disc = bound_settle(disc);
    a->x.radius = bound_least(a->x.radius, disc);
    a->y.radius = bound_least(a->y.radius, disc);
    a->disc = bound_least(disc, bound_settle(bound_plus(a->x.radius, a->y.radius)));
}

/* A bound of what the last cut of each part took from a result of about this modulus. */
CYLX_INLINE bound last_cut(const context *ctx, const cplx *a)
{
    const int64_t top = larger(a->x.mid.n ? top_of(a->x.mid) : ZERO_EXPONENT / LIMB_BITS,
                               a->y.mid.n ? top_of(a->y.mid) : ZERO_EXPONENT / LIMB_BITS);
    return bound_power((top - ctx->limbs) * LIMB_BITS + 2);
}

/* That of the more accurate part, but an exact zero does not count. */
CYLX_INLINE int64_t useful_length_c(const cplx *a)
{
    if (is_exact(&a->x) || is_exact(&a->y))
        return is_zero(&a->x)   ? useful_length(&a->y)
               : is_zero(&a->y) ? useful_length(&a->x)
                                : INT32_MAX;
    return larger(useful_length(&a->x), useful_length(&a->y));
}

CYLX_INLINE const cplx *within_length_c(const context *ctx, cplx *room, const cplx *a)
{
    if (__builtin_expect(a->x.mid.n <= ctx->limbs && a->y.mid.n <= ctx->limbs, 1))
        return a;
    room->x = *within_length(ctx, &room->x, &a->x);
    room->y = *within_length(ctx, &room->y, &a->y);
    room->disc = bound_settle(bound_plus(a->disc, last_cut(ctx, a)));
    return room;
}

void set_c(context *ctx, cplx *out, const cplx *a)
{
    cplx room;
    a = within_length_c(ctx, &room, a);
    set_r(ctx, &out->x, &a->x);
    set_r(ctx, &out->y, &a->y);
    out->disc = a->disc;
}

void pair_rr(context *ctx, cplx *out, const real *x, const real *y)
{
    const frame outer = enter(ctx);
    real saved;
    if (y == &out->x) {
        init_r(ctx, &saved);
        set_r(ctx, &saved, y);
        y = &saved;
    }
    set_r(ctx, &out->x, x);
    set_r(ctx, &out->y, y);
    circumscribe(out);
    leave(ctx, outer);
}

void to_cplx_r(context *ctx, cplx *out, const real *a)
{
    set_r(ctx, &out->x, a);
    set_zero(&out->y);
    out->disc = out->x.radius;
}

/* Completes a result whose centres have been stored with the errors 2^x_cut and 2^y_cut. */
CYLX_INLINE void finish_c(cplx *out, bound x_error, bound y_error, bound disc, int64_t x_cut,
                          int64_t y_cut)
{
    finish(&out->x, x_error, x_cut);
    finish(&out->y, y_error, y_cut);
    tighten(out, bound_plus(disc, bound_power(larger(x_cut, y_cut) + 1)));
}

/* Completes a result from the disc alone, if its parts are of about one size. */
CYLX_INLINE bool finish_balanced(cplx *out, bound disc, int64_t x_cut, int64_t y_cut)
{
    const bound x_size = centre_size(out->x.mid), y_size = centre_size(out->y.mid);
    if (!out->x.mid.n ||
        (uint64_t)(x_size.e - y_size.e + BALANCED_BITS) > 2 * (uint64_t)BALANCED_BITS)
        return false;
    disc = bound_settle(bound_plus(disc, bound_power(larger(x_cut, y_cut) + 1)));
    out->x.size = x_size;
    out->y.size = y_size;
    out->x.radius = out->y.radius = out->disc = disc;
    return true;
}

CYLX_INLINE void sum(context *ctx, cplx *out, const cplx *a, const cplx *b, bool subtract)
{
    limb *const room = ctx->scratch;
    const int64_t x_cut =
        cylx_mp_centre_sum(ctx, &out->x.mid, room, &a->x.mid, &b->x.mid, subtract);
    const int64_t y_cut =
        cylx_mp_centre_sum(ctx, &out->y.mid, room, &a->y.mid, &b->y.mid, subtract);
    const bound disc = bound_plus(a->disc, b->disc);
    if (!finish_balanced(out, disc, x_cut, y_cut))
        finish_c(out, bound_plus(a->x.radius, b->x.radius), bound_plus(a->y.radius, b->y.radius),
                 disc, x_cut, y_cut);
}

void add_cc(context *ctx, cplx *out, const cplx *a, const cplx *b) { sum(ctx, out, a, b, false); }
void sub_cc(context *ctx, cplx *out, const cplx *a, const cplx *b) { sum(ctx, out, a, b, true); }

CYLX_INLINE cplx on_real_axis(const real *a)
{
    return (cplx){*a, {{a->mid.d, 0, false, 0}, ZERO_BOUND, ZERO_BOUND}, a->radius};
}

void add_cr(context *ctx, cplx *out, const cplx *a, const real *b)
{
    const cplx addend = on_real_axis(b);
    sum(ctx, out, a, &addend, false);
}

/* The error that a product inherits, as a disc. */
CYLX_INLINE bound disc_product(bound a_size, bound a_disc, bound b_size, bound b_disc)
{
    return bound_plus3(bound_times(a_size, b_disc), bound_times(a_disc, b_size),
                       bound_times(a_disc, b_disc));
}

CYLX_INLINE void saturate_c(cplx *a)
{
    const bool x_gone = saturate(&a->x), y_gone = saturate(&a->y);
    if (x_gone || y_gone)
        circumscribe(a);
}

/* a b, or a b + c if there is a c. */
CYLX_INLINE void real_multiple(context *ctx, cplx *out, const cplx *a, const real *b, const cplx *c)
{
    const int limbs = taper(ctx, USEFUL(ctx, smaller(useful_length_c(a), useful_length(b))));
    cplx a_room;
    real b_room;
    a = within_length_c(ctx, &a_room, a);
    b = within_length(ctx, &b_room, b);
    if (c)
        ctx->limbs = limbs;
    bound disc = is_exact(b) ? bound_times(a->disc, b->size)
                             : disc_product(modulus(a), a->disc, b->size, b->radius);
    const centre x = centre_product(ctx, ctx->scratch, a->x.mid, b->mid);
    const centre y = centre_product(ctx, ctx->scratch + 2 * ctx->limbs, a->y.mid, b->mid);
    int64_t x_cut, y_cut;
    if (c) {
        limb *const room = ctx->scratch + 4 * ctx->limbs;
        disc = bound_plus(disc, c->disc);
        x_cut = cylx_mp_centre_sum(ctx, &out->x.mid, room, &x, &c->x.mid, false);
        y_cut = cylx_mp_centre_sum(ctx, &out->y.mid, room, &y, &c->y.mid, false);
    } else {
        x_cut = centre_store(ctx, &out->x.mid, x);
        y_cut = centre_store(ctx, &out->y.mid, y);
        ctx->limbs = limbs;
    }
    if (!finish_balanced(out, disc, x_cut, y_cut))
        finish_c(out, bound_plus(product_error(&a->x, b), c ? c->x.radius : ZERO_BOUND),
                 bound_plus(product_error(&a->y, b), c ? c->y.radius : ZERO_BOUND), disc, x_cut,
                 y_cut);
    saturate_c(out);
}

void mul_cr(context *ctx, cplx *out, const cplx *a, const real *b)
{
    real_multiple(ctx, out, a, b, NULL);
}

void fma_crc(context *ctx, cplx *out, const cplx *a, const real *b, const cplx *c)
{
    real_multiple(ctx, out, a, b, c);
}

/* Below this length four products are faster than three. */
enum { THREE_PRODUCT_LIMBS = 12 };

CYLX_INLINE bool long_and_level(const cplx *a)
{
    return smaller(a->x.mid.n, a->y.mid.n) >= THREE_PRODUCT_LIMBS &&
           llabs(top_of(a->x.mid) - top_of(a->y.mid)) <= 1 &&
           llabs(a->x.mid.low - a->y.mid.low) <= 2;
}

/* Sets xy to (a.x + a.y) (b.x + b.y) - xx, and yx to -yy. All these sums are exact, so the result
   is that of four products. */
static void three_products(context *ctx, centre product[4], const cplx *a, const cplx *b)
{
    const int limbs = ctx->limbs, length = 2 * limbs + 12;
    limb *const room = ctx->scratch + 4 * limbs;
    centre a_sum = {room, 0, false, 0}, b_sum = {room + length / 2, 0, false, 0};
    ctx->limbs = length;
    cylx_mp_centre_sum(ctx, &a_sum, room + length, &a->x.mid, &a->y.mid, false);
    cylx_mp_centre_sum(ctx, &b_sum, room + length, &b->x.mid, &b->y.mid, false);
    const centre cross = centre_product(ctx, room + length, a_sum, b_sum);
    product[2].d = room;
    cylx_mp_centre_sum(ctx, &product[2], room + 2 * length, &cross, &product[0], true);
    product[3] = negated_if(product[1], true);
    ctx->limbs = limbs;
}

void mul_cc(context *ctx, cplx *out, const cplx *a, const cplx *b)
{
    if (is_zero(&a->y) || is_zero(&b->y)) {
        mul_cr(ctx, out, is_zero(&b->y) ? a : b, is_zero(&b->y) ? &b->x : &a->x);
        return;
    }
    const int limbs = taper(ctx, USEFUL(ctx, smaller(useful_length_c(a), useful_length_c(b))));
    cplx rooms[2];
    a = within_length_c(ctx, &rooms[0], a);
    b = within_length_c(ctx, &rooms[1], b);
    const int length = 2 * ctx->limbs;
    limb *const room = ctx->scratch;
    centre product[4];
    product[0] = centre_product(ctx, room, a->x.mid, b->x.mid);
    product[1] = centre_product(ctx, room + length, a->y.mid, b->y.mid);
    if (long_and_level(a) && long_and_level(b)) {
        three_products(ctx, product, a, b);
    } else {
        product[2] = centre_product(ctx, room + 2 * length, a->x.mid, b->y.mid);
        product[3] = centre_product(ctx, room + 3 * length, a->y.mid, b->x.mid);
    }
    /* From here on only the sizes and radii of a and b are read, and those are written last. */
    limb *const free = room + 4 * length + 12;
    const int64_t x_cut =
        cylx_mp_centre_sum(ctx, &out->x.mid, free, &product[0], &product[1], true);
    const int64_t y_cut =
        cylx_mp_centre_sum(ctx, &out->y.mid, free, &product[2], &product[3], false);
    ctx->limbs = limbs;
    const bound disc = disc_product(modulus(a), a->disc, modulus(b), b->disc);
    if (!finish_balanced(out, disc, x_cut, y_cut))
        finish_c(out, bound_plus(product_error(&a->x, &b->x), product_error(&a->y, &b->y)),
                 bound_plus(product_error(&a->x, &b->y), product_error(&a->y, &b->x)), disc, x_cut,
                 y_cut);
    saturate_c(out);
}

void fma_ccc(context *ctx, cplx *out, const cplx *a, const cplx *b, const cplx *c)
{
    const frame outer = enter(ctx);
    CPLX(ctx, product);
    mul_cc(ctx, &product, a, b);
    add_cc(ctx, out, &product, c);
    leave(ctx, outer);
}

/* The error that a quotient inherits, as a disc. */
CYLX_INLINE bound disc_quotient(const cplx *a, bound b_size, bound b_disc)
{
    const bound least = bound_clearance(b_size, b_disc);
    if (bound_is_zero(least))
        return INFINITE_BOUND;
    if (bound_is_zero(b_disc))
        return bound_over(a->disc, least);
    return bound_over(bound_plus(a->disc, bound_times(bound_over(modulus(a), least), b_disc)),
                      least);
}

void div_cr(context *ctx, cplx *out, const cplx *a, const real *b)
{
    const frame outer = enter(ctx);
    const int limbs = taper(ctx, USEFUL(ctx, smaller(useful_length_c(a), useful_length(b))));
    cplx a_room;
    real b_room;
    a = within_length_c(ctx, &a_room, a);
    if (b == &out->x || b->mid.n > ctx->limbs) {
        init_r(ctx, &b_room);
        set_r(ctx, &b_room, b);
        b = &b_room;
    }
    const bound disc = disc_quotient(a, b->size, b->radius);
    cylx_mp_divide(ctx, &out->x, &a->x, b);
    cylx_mp_divide(ctx, &out->y, &a->y, b);
    if (out->x.mid.n || out->y.mid.n)
        tighten(out, bound_plus(disc, last_cut(ctx, out)));
    else
        circumscribe(out);
    ctx->limbs = limbs;
    leave(ctx, outer);
}

static void norm(context *ctx, real *out, const cplx *a)
{
    mul_rr(ctx, out, &a->x, &a->x);
    fma_rrr(ctx, out, &a->y, &a->y, out);
}

/* a conj(b) / |b|^2 counts the error of b three times. The second disc counts it once, and adds
   the cuts of the five steps: each is below 2^(4 - sure_bits) of the modulus or, where the step was
   tapered, far below the first disc. */
void div_cc(context *ctx, cplx *out, const cplx *a, const cplx *b)
{
    const frame outer = enter(ctx);
    const bound disc = disc_quotient(a, bound_settle(modulus(b)), b->disc);
    const cplx conjugate = {b->x, negated_view(&b->y, true), b->disc};
    REAL(ctx, divisor);
    CPLX(ctx, dividend);
    norm(ctx, &divisor, b);
    mul_cc(ctx, &dividend, a, &conjugate);
    div_cr(ctx, out, &dividend, &divisor);
    if (out->x.mid.n || out->y.mid.n)
        tighten(out, bound_plus3(disc, bound_scaled(modulus(out), 7 - sure_bits(ctx)),
                                 bound_scaled(out->disc, -16)));
    leave(ctx, outer);
}

void div_rc(context *ctx, cplx *out, const real *a, const cplx *b)
{
    const cplx dividend = on_real_axis(a);
    div_cc(ctx, out, &dividend, b);
}

void scale_cg(context *ctx, cplx *out, const cplx *a, double e)
{
    const bound disc = a->disc;
    const bool in_range =
        fabs(e) < 0x1p50 && larger(a->x.size.e, a->y.size.e) > -(INT64_C(1) << 50);
    scale_rg(ctx, &out->x, &a->x, e);
    scale_rg(ctx, &out->y, &a->y, e);
    if (in_range && !is_unknown(&out->x) && !is_unknown(&out->y))
        tighten(out, bound_plus(bound_scaled(disc, (int64_t)e),
                                bound_scaled(modulus(out), 2 - sure_bits(ctx))));
    else
        circumscribe(out);
}

/* One part is sqrt((|a| +- x) / 2), and the other is y over twice that. Both signs give the same
   root, and the one that agrees with x's centre does not cancel. */
static void root(context *ctx, cplx *out, const cplx *a, bool upper_half)
{
    const frame outer = enter(ctx);
    const bool left = a->x.mid.negative, lower = !upper_half && a->y.mid.negative && a->y.mid.n;
    const bool astride = left && !upper_half && !is_zero(&a->y) && may_be_zero(&a->y);
    const real size_of_x = negated_view(&a->x, left);
    REAL(ctx, major);
    REAL(ctx, minor);
    if (is_zero(&a->y) && (is_zero(&a->x) || !may_be_zero(&a->x))) {
        sqrt_r(ctx, &major, &size_of_x);
    } else {
        norm(ctx, &major, a);
        sqrt_r(ctx, &major, &major);
        add_rr(ctx, &major, &major, &size_of_x);
        scale_rg(ctx, &major, &major, -1);
        sqrt_r(ctx, &major, &major);
        div_rr(ctx, &minor, &a->y, &major);
        scale_rg(ctx, &minor, &minor, -1);
    }
    if (astride || (may_be_zero(&major) && !is_zero(&major))) {
        set_unknown(&major);
        set_unknown(&minor);
    }
    if (left) {
        minor.mid.negative = false;
        major.mid.negative = lower;
    }
    pair_rr(ctx, out, left ? &minor : &major, left ? &major : &minor);
    leave(ctx, outer);
}

void sqrt_c(context *ctx, cplx *out, const cplx *a) { root(ctx, out, a, false); }
void sqrt_z(context *ctx, cplx *out, const cplx *a) { root(ctx, out, a, true); }

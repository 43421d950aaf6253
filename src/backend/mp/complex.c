/* The bounds are derived in docs/proofs.md, "Complex balls". */
#include "backend/mp/complex.h"

#include <mpc.h>

#include "backend/mp/operation.h"

/* Parts whose exponents differ by no more than this can share the disc's radius at little loss. */
enum { BALANCED_BITS = 8 };

CYLX_INLINE bool are_balanced(draft x, draft y)
{
    return x.n && y.n && llabs(exponent_of(x) - exponent_of(y)) <= BALANCED_BITS;
}

/* Takes a second bound of the disc, and lets disc and rectangle tighten each other. */
CYLX_INLINE void tighten(cplx *a, bound disc)
{
    a->x.radius = bound_least(a->x.radius, disc);
    a->y.radius = bound_least(a->y.radius, disc);
    a->disc = bound_least(disc, bound_settle(bound_plus(a->x.radius, a->y.radius)));
}

/* Completes a result from the disc that it inherits, alone. */
CYLX_INLINE void finish_balanced(const context *ctx, cplx *out, draft x, draft y, bound disc)
{
    const int64_t x_error = store(ctx, &out->x, x), y_error = store(ctx, &out->y, y);
    out->x.radius = out->y.radius = out->disc = radius_from(disc, both_errors(x_error, y_error));
}

/* Completes a result whose parts inherit errors of their own. */
CYLX_INLINE void finish_parts(const context *ctx, cplx *out, draft x, draft y, bound x_inherited,
                              bound y_inherited, bound disc)
{
    const int64_t x_error = store(ctx, &out->x, x), y_error = store(ctx, &out->y, y);
    out->x.radius = radius_from(x_inherited, x_error);
    out->y.radius = radius_from(y_inherited, y_error);
    tighten(out, radius_from(disc, both_errors(x_error, y_error)));
}

void set_c(context *ctx, cplx *out, const cplx *a)
{
    if (limb_count(a->x.mid) <= ctx->limbs && limb_count(a->y.mid) <= ctx->limbs) {
        set_r(ctx, &out->x, &a->x);
        set_r(ctx, &out->y, &a->y);
        out->disc = a->disc;
        return;
    }
    const draft x = exactly(a->x.mid), y = exactly(a->y.mid);
    finish_parts(ctx, out, x, y, a->x.radius, a->y.radius, a->disc);
    set_sign(&out->x, x.negative);
    set_sign(&out->y, y.negative);
}

void pair_rr(context *ctx, cplx *out, const real *x, const real *y)
{
    const scope outer = enter(ctx);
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

CYLX_INLINE cplx on_real_axis(const real *a)
{
    cplx view = {*a, *a, a->radius};
    set_zero(&view.y);
    return view;
}

/* ---- Sums and products. On the real axis they are the real ones. ---- */

CYLX_INLINE void finish_real(cplx *out)
{
    set_zero(&out->y);
    out->disc = out->x.radius;
}

CYLX_INLINE void sum(context *ctx, cplx *out, const cplx *a, const cplx *b, bool subtract)
{
    if (is_zero(&a->y) && is_zero(&b->y)) {
        (subtract ? sub_rr : add_rr)(ctx, &out->x, &a->x, &b->x);
        finish_real(out);
        return;
    }
    const draft x = draft_sum(ctx, 0, exactly(a->x.mid), negated_if(exactly(b->x.mid), subtract));
    const draft y = draft_sum(ctx, 1, exactly(a->y.mid), negated_if(exactly(b->y.mid), subtract));
    const bound disc = bound_plus(a->disc, b->disc);
    if (are_balanced(x, y))
        finish_balanced(ctx, out, x, y, disc);
    else
        finish_parts(ctx, out, x, y, bound_plus(a->x.radius, b->x.radius),
                     bound_plus(a->y.radius, b->y.radius), disc);
}

void add_cc(context *ctx, cplx *out, const cplx *a, const cplx *b) { sum(ctx, out, a, b, false); }
void sub_cc(context *ctx, cplx *out, const cplx *a, const cplx *b) { sum(ctx, out, a, b, true); }

void add_cr(context *ctx, cplx *out, const cplx *a, const real *b)
{
    const cplx addend = on_real_axis(b);
    add_cc(ctx, out, a, &addend);
}

/* That of the more accurate part, but an exact zero does not count. */
CYLX_INLINE int64_t useful_length_c(const context *ctx, const cplx *a)
{
    if (!tapers(ctx))
        return ctx->limbs + 1;
    return larger(is_zero(&a->x) ? 1 : useful_length(ctx, &a->x),
                  is_zero(&a->y) ? 1 : useful_length(ctx, &a->y));
}

CYLX_INLINE bound multiple_error(const cplx *a, const real *b)
{
    return is_exact(b) ? bound_times(a->disc, size_of_centre(b))
                       : product_error_from(modulus(a), a->disc, size_of_centre(b), b->radius);
}

void mul_cr(context *ctx, cplx *out, const cplx *a, const real *b)
{
    if (is_zero(&a->y)) {
        mul_rr(ctx, &out->x, &a->x, b);
        finish_real(out);
        return;
    }
    const int64_t length = smaller(useful_length_c(ctx, a), useful_length(ctx, b));
    const draft x = draft_product(ctx, 0, a->x.mid, b->mid, length);
    const draft y = draft_product(ctx, 1, a->y.mid, b->mid, length);
    const bound disc = multiple_error(a, b);
    if (are_balanced(x, y))
        finish_balanced(ctx, out, x, y, disc);
    else
        finish_parts(ctx, out, x, y, product_error(&a->x, b), product_error(&a->y, b), disc);
}

void fma_crc(context *ctx, cplx *out, const cplx *a, const real *b, const cplx *c)
{
    const int64_t length = smaller(useful_length_c(ctx, a), useful_length(ctx, b));
    const draft x =
        draft_sum(ctx, 0, draft_product(ctx, 2, a->x.mid, b->mid, length), exactly(c->x.mid));
    const draft y =
        draft_sum(ctx, 1, draft_product(ctx, 3, a->y.mid, b->mid, length), exactly(c->y.mid));
    const bound disc = bound_plus(multiple_error(a, b), c->disc);
    if (are_balanced(x, y))
        finish_balanced(ctx, out, x, y, disc);
    else
        finish_parts(ctx, out, x, y, bound_plus(product_error(&a->x, b), c->x.radius),
                     bound_plus(product_error(&a->y, b), c->y.radius), disc);
}

/* The centre as an operand for MPC. */
CYLX_INLINE void centre_view_c(mpc_ptr z, const cplx *a)
{
    *mpc_realref(z) = *a->x.mid;
    *mpc_imagref(z) = *a->y.mid;
}

/* Moves a result of MPC's into the first two places, and clears it. */
static void take_from_mpc(const context *ctx, draft out[2], mpc_ptr z, int ternary)
{
    for (int i = 0; i < 2; i++) {
        mpfr_t part;
        mpfr_set(begin(ctx, part, i, ctx->limbs), i ? mpc_imagref(z) : mpc_realref(z), MPFR_RNDN);
        out[i] = rounded_draft(part, i ? MPC_INEX_IM(ternary) : MPC_INEX_RE(ternary));
    }
    mpc_clear(z);
}

static void product_by_mpc(context *ctx, draft out[2], const cplx *a, const cplx *b)
{
    mpc_t first, second, product;
    spend(ctx, 4 * product_cost(ctx->limbs, ctx->limbs));
    centre_view_c(first, a);
    centre_view_c(second, b);
    mpc_init2(product, (mpfr_prec_t)ctx->limbs * LIMB_BITS);
    take_from_mpc(ctx, out, product, mpc_mul(product, first, second, MPC_RNDNN));
}

CYLX_INLINE bool is_long_and_balanced(const cplx *a)
{
    return smaller(limb_count(a->x.mid), limb_count(a->y.mid)) > DRAFT_MARGIN &&
           are_balanced(exactly(a->x.mid), exactly(a->y.mid));
}

/* (a.x + a.y) (b.x + b.y), which makes a product from three long ones instead of four. */
static draft third_product(context *ctx, const cplx *a, const cplx *b, int64_t length)
{
    real sums[2];
    for (int i = 0; i < 2; i++) {
        const cplx *const each = i ? b : a;
        make_integer(&sums[i], room(ctx, 4 + i), 0);
        finish(ctx, &sums[i], draft_sum(ctx, 6, exactly(each->x.mid), exactly(each->y.mid)),
               ZERO_BOUND);
    }
    draft product = draft_product(ctx, 6, sums[0].mid, sums[1].mid, length);
    const bound error = radius_from(product_error(&sums[0], &sums[1]), product.error);
    product.error = bound_is_zero(error) ? ZERO_EXPONENT : error.e + 1;
    return product;
}

/* MPC rounds each part correctly, which takes products of twice the length. */
CYLX_INLINE void product_by_parts(context *ctx, draft out[2], const cplx *a, const cplx *b)
{
    const int64_t length = smaller(useful_length_c(ctx, a), useful_length_c(ctx, b));
    const draft xx = draft_product(ctx, 2, a->x.mid, b->x.mid, length);
    const draft yy = draft_product(ctx, 3, a->y.mid, b->y.mid, length);
    out[0] = draft_sum(ctx, 0, xx, negated_if(yy, true));
    draft first, second;
    if (is_long_and_balanced(a) && is_long_and_balanced(b)) {
        first = third_product(ctx, a, b, length);
        second = negated_if(draft_sum(ctx, 7, xx, yy), true);
    } else {
        first = draft_product(ctx, 4, a->x.mid, b->y.mid, length);
        second = draft_product(ctx, 5, a->y.mid, b->x.mid, length);
    }
    out[1] = draft_sum(ctx, 1, first, second);
}

void mul_cc(context *ctx, cplx *out, const cplx *a, const cplx *b)
{
    if (is_zero(&a->y) || is_zero(&b->y)) {
        mul_cr(ctx, out, is_zero(&b->y) ? a : b, is_zero(&b->y) ? &b->x : &a->x);
        return;
    }
    draft parts[2];
    if (BY_HAND(COMPLEX_PRODUCTS))
        product_by_parts(ctx, parts, a, b);
    else
        product_by_mpc(ctx, parts, a, b);
    const draft x = parts[0], y = parts[1];
    const bound disc = product_error_from(modulus(a), a->disc, modulus(b), b->disc);
    if (are_balanced(x, y))
        finish_balanced(ctx, out, x, y, disc);
    else
        finish_parts(ctx, out, x, y,
                     bound_plus(product_error(&a->x, &b->x), product_error(&a->y, &b->y)),
                     bound_plus(product_error(&a->x, &b->y), product_error(&a->y, &b->x)), disc);
}

void fma_ccc(context *ctx, cplx *out, const cplx *a, const cplx *b, const cplx *c)
{
    const scope outer = enter(ctx);
    CPLX(ctx, product);
    mul_cc(ctx, &product, a, b);
    add_cc(ctx, out, &product, c);
    leave(ctx, outer);
}

/* ---- Quotients, powers of two and roots ---- */

/* Nothing is known but the zeros by symmetry. */
static void set_unknown_c(context *ctx, cplx *out, bool x_vanishes, bool y_vanishes)
{
    set_around_zero(&out->x, x_vanishes ? ZERO_BOUND : INFINITE_BOUND);
    set_around_zero(&out->y, y_vanishes ? ZERO_BOUND : INFINITE_BOUND);
    circumscribe(out);
    spend(ctx, 64);
}

void div_cr(context *ctx, cplx *out, const cplx *a, const real *b)
{
    if (is_zero(&a->y) && !is_zero(b)) {
        div_rr(ctx, &out->x, &a->x, b);
        finish_real(out);
        return;
    }
    const bound least = clearance(b);
    if (bound_is_zero(least)) {
        set_unknown_c(ctx, out, is_zero(&a->x) && !is_zero(b), is_zero(&a->y) && !is_zero(b));
        return;
    }
    const int64_t length = smaller(useful_length_c(ctx, a), useful_length(ctx, b));
    const draft x = draft_quotient(ctx, 0, a->x.mid, b->mid, length);
    const draft y = draft_quotient(ctx, 1, a->y.mid, b->mid, length);
    const bound disc = quotient_error(modulus(a), a->disc, least, b->radius);
    if (are_balanced(x, y))
        finish_balanced(ctx, out, x, y, disc);
    else
        finish_parts(ctx, out, x, y,
                     quotient_error(size_of_centre(&a->x), a->x.radius, least, b->radius),
                     quotient_error(size_of_centre(&a->y), a->y.radius, least, b->radius), disc);
}

static void norm(context *ctx, real *out, const cplx *a)
{
    mul_rr(ctx, out, &a->x, &a->x);
    fma_rrr(ctx, out, &a->y, &a->y, out);
}

/* |u| r + |v| s, over the balls u and v. */
CYLX_INLINE bound weighted(const real *u, bound r, const real *v, bound s)
{
    return bound_settle(bound_plus(bound_times(reach(u), r), bound_times(reach(v), s)));
}

/* a conj(b) / |b|^2 would count the error of b three times. So that formula gives only the quotient
   q of the centres, and then a / b - q = (da - q db) conj(b) / |b|^2. The time of mpc_div has no
   bound where parts differ hugely in size. */
void div_cc(context *ctx, cplx *out, const cplx *a, const cplx *b)
{
    const bound least = bound_clearance(bound_settle(modulus(b)), b->disc);
    if (is_zero(&b->y)) {
        div_cr(ctx, out, a, &b->x);
        return;
    }
    if (bound_is_zero(least)) {
        set_unknown_c(ctx, out, is_zero(&a->y) && (is_zero(&a->x) || is_zero(&b->x)),
                      is_zero(&a->x) && (is_zero(&a->y) || is_zero(&b->x)));
        return;
    }
    const scope outer = enter(ctx);
    REAL(ctx, square);
    CPLX(ctx, q);
    const int limbs = taper(ctx, smaller(useful_length_c(ctx, a), useful_length_c(ctx, b)));
    const cplx dividend = {centre_view(&a->x), centre_view(&a->y), ZERO_BOUND};
    cplx conjugate = {centre_view(&b->x), centre_view(&b->y), ZERO_BOUND};
    negate(&conjugate.y);
    norm(ctx, &square, &conjugate);
    mul_cc(ctx, &q, &dividend, &conjugate);
    div_cr(ctx, &q, &q, &square);
    ctx->limbs = limbs;

    const bound disc = bound_over(bound_plus(a->disc, bound_times(reach_c(&q), b->disc)), least);
    const bound x = bound_plus(a->x.radius, weighted(&q.x, b->x.radius, &q.y, b->y.radius));
    const bound y = bound_plus(a->y.radius, weighted(&q.x, b->y.radius, &q.y, b->x.radius));
    add_error(&q.x, bound_over(weighted(&b->x, x, &b->y, y), bound_times(least, least)));
    add_error(&q.y, bound_over(weighted(&b->x, y, &b->y, x), bound_times(least, least)));
    tighten(&q, bound_settle(bound_plus(q.disc, disc)));
    set_c(ctx, out, &q);
    leave(ctx, outer);
}

void div_rc(context *ctx, cplx *out, const real *a, const cplx *b)
{
    const cplx dividend = on_real_axis(a);
    div_cc(ctx, out, &dividend, b);
}

void scale_cg(context *ctx, cplx *out, const cplx *a, double e)
{
    set_c(ctx, out, a);
    const int centres = !mpfr_zero_p(out->x.mid) + !mpfr_zero_p(out->y.mid);
    scale_rg(ctx, &out->x, &out->x, e);
    scale_rg(ctx, &out->y, &out->y, e);
    if (fabs(e) <= 0x1p53 && centres == !mpfr_zero_p(out->x.mid) + !mpfr_zero_p(out->y.mid))
        out->disc = bound_settle(bound_scaled(out->disc, (int64_t)e));
    else
        circumscribe(out);
}

/* The sizes of the major and the minor part: sqrt((|a| + |x|) / 2), and |y| over twice that. The
   squares are scaled, to stay within a narrow range of exponents. */
static void root_of_centre(context *ctx, cplx *out, const cplx *a)
{
    const cplx z = {centre_view(&a->x), centre_view(&a->y), ZERO_BOUND};
    abs_r(ctx, &out->x, &z.x);
    const double e = (double)modulus(&z).e;
    CPLX(ctx, unit);
    scale_cg(ctx, &unit, &z, -e);
    norm(ctx, &out->y, &unit);
    sqrt_r(ctx, &out->y, &out->y);
    scale_rg(ctx, &out->y, &out->y, e);
    add_rr(ctx, &out->x, &out->x, &out->y);
    scale_rg(ctx, &out->x, &out->x, -1);
    sqrt_r(ctx, &out->x, &out->x);
    div_rr(ctx, &out->y, &z.y, &out->x);
    scale_rg(ctx, &out->y, &out->y, -1);
    set_sign(&out->y, false);
}

/* The major part of the root is known within the disc. The minor part is y over twice that, and so
   keeps its relative accuracy. */
static void root(context *ctx, cplx *out, const cplx *a, bool upper_half)
{
    const bool left = is_negative(&a->x), upper = upper_half || is_zero(&a->y);
    if (is_zero(&a->y) && !may_be_zero(&a->x)) {
        const real size = negated_view(&a->x, left);
        sqrt_r(ctx, left ? &out->y : &out->x, &size);
        set_zero(left ? &out->x : &out->y);
        circumscribe(out);
        return;
    }
    const bound least = bound_clearance(bound_settle(modulus(a)), a->disc);
    if (bound_is_zero(least) || (left && !upper && may_be_zero(&a->y))) {
        const bool zero = is_zero(&a->x) && is_zero(&a->y);
        set_unknown_c(ctx, out, zero, zero);
        return;
    }
    const cplx z = {a->x, negated_view(&a->y, upper && is_negative(&a->y)), a->disc};
    const bound y_size = size_of_centre(&a->y);
    const bound disc = bound_over(a->disc, bound_times(bound_sqrt(least), (bound){1.7, 0}));
    real *const major = left ? &out->y : &out->x, *const minor = left ? &out->x : &out->y;
    const scope outer = enter(ctx);
    CPLX(ctx, of_centre);
    root_of_centre(ctx, &of_centre, &z);
    set_r(ctx, major, &of_centre.x);
    add_error(major, disc);
    const bound half =
        bound_scaled(quotient_error(y_size, z.y.radius, clearance(major), major->radius), -1);
    set_r(ctx, minor, &of_centre.y);
    add_error(minor, may_be_zero(major) ? INFINITE_BOUND : half);
    set_sign(&out->y, is_negative(&z.y));
    circumscribe(out);
    leave(ctx, outer);
}

void sqrt_c(context *ctx, cplx *out, const cplx *a) { root(ctx, out, a, false); }
void sqrt_z(context *ctx, cplx *out, const cplx *a) { root(ctx, out, a, true); }

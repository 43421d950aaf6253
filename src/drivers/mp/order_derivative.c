/* The derivative in the order, for any flags: from that of a plain function, which the template or
   a difference gives (docs/proofs.md, "The derivative in the order"). */
#include "drivers/mp/point.h"

#include "backend/mp/backend.h"
#include "drivers/common/request.h"

#include "generated/managed.inc"

enum { GUARD_BITS = 16, MOST_BITS = 1 << 23 };

/* From this exponent of the argument on, an exponential may leave the range of exact exponents. */
enum { SCALED_FROM = 40 };

/* Work below this is not worth a comparison with that of a difference. */
enum { CHEAP_WORK = 100000 };

/* Below this order, all ways of writing a function cost about the same. */
enum { LARGE_ORDER = 8 };

enum { QUOTIENT = CYL_LOG | CYL_RATIO, OF_Z = CYL_SPHERICAL | CYL_DERIVATIVE };

static t_outcome new_outcome(context *ctx)
{
    t_outcome f;
    t_outcome_init(ctx, &f);
    return f;
}

static t_outcome enclosed(encloser *by, context *ctx, const point *at, int64_t bits)
{
    part f[2];
    cylx_mp_apart(by, ctx, f, at, bits);
    return (t_outcome){f[0].ball, f[1].ball, f[0].exponent, f[1].exponent, 0, 0};
}

static t_outcome function_at(context *ctx, const point *at, int64_t bits)
{
    return enclosed(cylx_mp_enclose, ctx, at, bits);
}

static point with_kind(const point *at, cyl_kind kind, unsigned flags)
{
    point other = *at;
    other.kind = kind;
    other.flags = flags;
    return other;
}

static double halves_in(context *ctx, const point *at)
{
    const real nu = cylx_mp_operands(ctx, at).nu;
    return t_halves_in(ctx, at->flags, &nu);
}

static bool is_on_positive_axis(const point *at)
{
    return mpfr_zero_p(at->y) && mpfr_sgn(at->x) > 0;
}

/* ---- A plain function, which has at most the spherical, derivative and scaled flags. ---- */

/* Is the template's own route the cheaper? Its sums do not serve exponents past every range. */
static bool has_direct_route(context *ctx, const point *at, int64_t bits)
{
    if (argument_exponent(at) >= SCALED_FROM)
        return false;
    const point plain = with_kind(at, at->kind, at->flags & OF_Z);
    const point derivative = with_kind(at, at->kind, plain.flags | CYL_ORDER_DERIVATIVE);
    const double work = cylx_mp_forecast_apart(ctx, &derivative, bits);
    return work < CHEAP_WORK ||
           (work <= (double)ctx->work && work <= cylx_mp_difference_forecast(ctx, &plain, bits));
}

/* On the positive axis Y is Im H1, for which the template needs one solution and not two. */
static t_outcome by_cheaper_way(context *ctx, const point *at, int64_t bits)
{
    if (!has_direct_route(ctx, at, bits))
        return enclosed(cylx_mp_enclose_difference, ctx, at, bits);
    const point direct = with_kind(at, at->kind, at->flags | CYL_ORDER_DERIVATIVE);
    if (at->kind != CYL_Y || !is_on_positive_axis(at) || order_size(at) < LARGE_ORDER)
        return function_at(ctx, &direct, bits);
    const point hankel = with_kind(at, CYL_H1, direct.flags & ~(unsigned)CYL_SCALED);
    const t_outcome h = function_at(ctx, &hankel, bits);
    t_outcome g = new_outcome(ctx);
    g.x = h.y;
    g.x_exponent = h.y_exponent;
    return g;
}

/* At order 0, dK/dnu is 0 and dI/dnu is -K (DLMF 10.38.4), which may be far below I. */
static t_outcome plain_dnu(context *ctx, const point *at, int64_t bits)
{
    const double halves = halves_in(ctx, at);
    const cplx z = cylx_mp_operands(ctx, at).z;
    t_outcome g = new_outcome(ctx);
    if (at->kind == CYL_I && halves == 0) {
        const point k = with_kind(at, CYL_K, at->flags | CYL_SCALED);
        g = function_at(ctx, &k, bits);
        neg_r(ctx, &g.x, &g.x);
        neg_r(ctx, &g.y, &g.y);
        t_with_scale_factor(ctx, &g, &g, CYL_K, &z, -1, (at->flags & CYL_SCALED) != 0);
    } else if (at->kind != CYL_K || halves != 0) {
        g = by_cheaper_way(ctx, at, bits);
    }
    t_exact_dnu(ctx, &g, &g, at->kind, at->flags, halves, &z);
    return g;
}

/* ---- Any flags, in the plane. ---- */

static t_outcome dnu_in_plane(context *ctx, const point *at, int64_t bits)
{
    /* The template divides before it applies factors that would mix a small part with a large. */
    const bool is_recessive = (at->kind == CYL_I || at->kind == CYL_K) && halves_in(ctx, at) == 0;
    if ((at->flags & QUOTIENT) == CYL_LOG && !is_recessive && has_direct_route(ctx, at, bits))
        return function_at(ctx, at, bits);
    const bool asks_scaled = (at->flags & (CYL_SCALED | QUOTIENT)) == CYL_SCALED;
    mpfr_srcptr growing = at->kind == CYL_I || at->kind == CYL_K ? at->x : at->y;
    const bool adds_scale =
        !asks_scaled && !mpfr_zero_p(growing) && first_bit(growing) >= SCALED_FROM;
    point plain =
        with_kind(at, at->kind, (at->flags & OF_Z) | (asks_scaled || adds_scale ? CYL_SCALED : 0));

    t_outcome g = plain_dnu(ctx, &plain, bits);
    if (at->flags & CYL_RATIO) {
        const t_outcome f = function_at(ctx, &plain, bits);
        plain.shift++;
        const t_outcome next = function_at(ctx, &plain, bits);
        const t_outcome next_dnu = plain_dnu(ctx, &plain, bits);
        t_quotient_dnu(ctx, &g, at->flags, &f, &g, &next, &next_dnu);
    } else if (at->flags & CYL_LOG) {
        const t_outcome f = function_at(ctx, &plain, bits);
        t_logarithm_dnu(ctx, &g, &f, &g);
    } else if (adds_scale) {
        const cplx z = cylx_mp_operands(ctx, at).z;
        t_with_scale_factor(ctx, &g, &g, at->kind, &z, -1, 0);
    }
    return g;
}

/* ---- Any flags, on a half-axis (template/order_derivative/on_axes.cyl). ---- */

static mpfr_srcptr along_axis(const point *at) { return mpfr_zero_p(at->x) ? at->y : at->x; }

/* Can one part lie far below the other? Where J and Y make the function, they differ in size below
   the order. I and K do so anywhere, but only a quotient or a root of z mixes them. The terms also
   pay at a negative whole order, where the dearer one has the weight 0. */
static bool has_terms_apart(const point *at, double halves)
{
    const bool is_modified = at->kind == CYL_I || at->kind == CYL_K;
    if (!(mpfr_zero_p(at->x) || mpfr_zero_p(at->y)) || argument_exponent(at) >= SCALED_FROM ||
        loses_exponent(at))
        return false;
    if (halves < 0 && fmod(halves, 2) == 0 && (at->kind == CYL_J || at->kind == CYL_I))
        return true;
    if (is_on_positive_axis(at) && at->kind <= CYL_K)
        return false;
    if (is_modified == (mpfr_zero_p(at->x) != 0))
        return fabs(mpfr_get_d(along_axis(at), MPFR_RNDN)) < order_size(at) + 2;
    return at->flags & (QUOTIENT | CYL_SPHERICAL);
}

/* The point at |z| and |nu|. The opposite of the spherical order n is -n - 1. */
static point on_positive_axis(context *ctx, mpfr_t room[3], const point *at, bool is_opposite)
{
    point other = with_kind(at, at->kind, at->flags & OF_Z);
    cylx_mp_init_mpfr(ctx, room[0], mpfr_get_prec(along_axis(at)));
    cylx_mp_init_mpfr(ctx, room[1], MPFR_PREC_MIN);
    mpfr_abs(room[0], along_axis(at), MPFR_RNDN);
    other.x = room[0];
    other.y = room[1];
    if (is_opposite) {
        cylx_mp_init_mpfr(ctx, room[2], mpfr_get_prec(at->nu));
        mpfr_neg(room[2], at->nu, MPFR_RNDN);
        other.nu = room[2];
        other.shift = -((at->flags & CYL_SPHERICAL) != 0);
    }
    return other;
}

/* What the weight multiplies by 0 is left at 0. */
static void take_real_function(context *ctx, t_outcome_with_dnu *f,
                               const t_outcome_with_dnu *weight, const point *at, bool is_quotient,
                               int64_t bits)
{
    const bool has_weight = !t_is_zero_outcome(ctx, &weight->value);
    if (has_weight)
        f->dnu = plain_dnu(ctx, at, bits);
    if ((has_weight && is_quotient) || !t_is_zero_outcome(ctx, &weight->dnu))
        f->value = function_at(ctx, at, bits);
}

static t_outcome dnu_on_axis(context *ctx, const point *at, int64_t bits)
{
    const operands in = cylx_mp_operands(ctx, at);
    t_order nu;
    t_order_init(ctx, &nu);
    t_called_order(ctx, &nu, (int)at->flags, &in.nu);
    const t_half_axis on = {at->kind, at->flags, 1 - mpfr_sgn(at->x), nu.negative ? -1 : 1};
    mpfr_t room[3];
    const point moved = on_positive_axis(ctx, room, at, nu.negative);
    t_axis_term terms[2];
    for (t_axis_term *t = terms; t < terms + 2; t++) {
        t_axis_term_init(ctx, t);
        t_axis_term_for(ctx, t, &on, &nu, t - terms);
        point each = with_kind(&moved, (cyl_kind)t->kind, moved.flags);
        take_real_function(ctx, &t->own, &t->weight, &each, at->flags & QUOTIENT, bits);
        each.shift += on.direction;
        if (at->flags & CYL_RATIO)
            take_real_function(ctx, &t->next, &t->weight, &each, true, bits);
    }
    t_outcome g = new_outcome(ctx);
    t_dnu_on_axis(ctx, &g, &on, &nu, &terms[0], &terms[1]);
    if ((at->flags & (CYL_SCALED | QUOTIENT)) == CYL_SCALED)
        t_with_scale_factor(ctx, &g, &g, at->kind, &in.z, 1, 0);
    return g;
}

/* ---- The choice among those. ---- */

static t_outcome rational_dnu_at(context *ctx, const point *at, const cplx *z, int64_t bits)
{
    const point plain = with_kind(at, at->kind, cylx_without_dnu(at->flags));
    t_outcome f = at->flags & QUOTIENT ? new_outcome(ctx) : function_at(ctx, &plain, bits);
    t_dnu_by_fraction(ctx, &f, &f, at->kind, at->flags, halves_in(ctx, at), z);
    return f;
}

/* The derivatives of two neighbours, each over its function, differ by about 1 / max(|nu|, |z|). */
static int64_t ratio_loss(const point *at)
{
    const int64_t size = larger(argument_exponent(at), mpfr_zero_p(at->nu) ? 0 : first_bit(at->nu));
    return (at->flags & CYL_RATIO) && size > 0 && size <= SCALED_FROM ? size : 0;
}

void cylx_mp_enclose_dnu(context *ctx, part out[2], const point *at, int64_t bits)
{
    bits += ratio_loss(at);
    if (bits > MOST_BITS || ((at->flags & QUOTIENT) && loses_exponent(at)))
        cylx_mp_give_up(ctx);
    cylx_mp_restart(ctx, (int)bits, (int)bits + GUARD_BITS);
    const cplx z = cylx_mp_operands(ctx, at).z;
    const double halves = halves_in(ctx, at);
    t_outcome g = t_has_rational_dnu(ctx, at->kind, at->flags, halves, &z)
                      ? rational_dnu_at(ctx, at, &z, bits)
                  : has_terms_apart(at, halves) ? dnu_on_axis(ctx, at, bits)
                                                : dnu_in_plane(ctx, at, bits);
    t_exact_dnu(ctx, &g, &g, at->kind, at->flags, halves, &z);
    out[0] = (part){g.x, g.x_exponent};
    out[1] = (part){g.y, g.y_exponent};
}

/* The derivative in the order: from the template where that has a route for it, and otherwise by a
   central difference on balls, whose remainder Cauchy's estimate bounds (docs/proofs.md, "The
   derivative in the order"). */
#include "drivers/mp/point.h"

#include <math.h>

#include "backend/mp/backend.h"
#include "drivers/common/request.h"

#include "generated/managed.inc"

enum { LOG2_RADIUS = -64, GUARD_BITS = 8, LONGEST_ORDER = 1 << 22 };

/* From this exponent of the argument on, an exponential may leave the range of exact exponents. */
enum { SCALED_FROM = 40 };

/* A difference and its bound take the work of so many values beside the order. Work below
   CHEAP_WORK is not worth that comparison. */
enum { VALUES_IN_A_DIFFERENCE = 6, CHEAP_WORK = 100000 };

/* Below this order, all ways of writing a function cost about the same. */
enum { LARGE_ORDER = 8 };

/* What one pass is to do. */
typedef struct {
    int64_t bits;
    bool is_direct; /* it takes no difference */
} pass;

static t_outcome new_outcome(context *ctx)
{
    t_outcome f;
    t_outcome_init(ctx, &f);
    return f;
}

static t_outcome function_at(context *ctx, const point *at, int64_t bits)
{
    part f[2];
    cylx_mp_enclose_apart(ctx, f, at, bits);
    return (t_outcome){f[0].ball, f[1].ball, f[0].exponent, f[1].exponent, 0, 0};
}

/* The step h leaves a remainder of 2^-bits times the bound. */
static int64_t log2_step(int64_t bits) { return (3 * LOG2_RADIUS - bits) / 2 - 1; }
static int64_t bits_for_difference(int64_t bits) { return bits - log2_step(bits) + GUARD_BITS; }

/* The point at the order nu + sign h, which is exact and lives in `nu`. */
static point beside(context *ctx, mpfr_ptr nu, const point *at, int64_t bits, long sign)
{
    const int64_t last = smaller(mpfr_zero_p(at->nu) ? 0 : last_bit(at->nu), log2_step(bits));
    if (-last > LONGEST_ORDER + bits)
        cylx_mp_give_up(ctx);
    cylx_mp_init_mpfr(ctx, nu, (mpfr_prec_t)(64 - last));
    mpfr_set_si_2exp(nu, sign, log2_step(bits), MPFR_RNDN);
    mpfr_add(nu, nu, at->nu, MPFR_RNDN);
    point moved = *at;
    moved.nu = nu;
    return moved;
}

static t_outcome function_beside(context *ctx, const point *at, int64_t bits, long sign)
{
    mpfr_t nu;
    const point moved = beside(ctx, nu, at, bits, sign);
    return function_at(ctx, &moved, bits_for_difference(bits));
}

/* Is the template's own route the cheaper, at each order that the point needs? Its sums of terms do
   not serve exponents past every range. */
static bool has_direct_route(context *ctx, const point *at, int64_t bits)
{
    if (argument_exponent(at) >= SCALED_FROM)
        return false;
    point each = *at;
    for (int i = 0; i <= ((at->flags & CYL_RATIO) != 0); i++, each.shift++) {
        each.flags = at->flags & (CYL_SPHERICAL | CYL_DERIVATIVE | CYL_ORDER_DERIVATIVE);
        const double direct = cylx_mp_forecast_apart(ctx, &each, bits);
        if (direct < CHEAP_WORK)
            continue;
        each.flags = cylx_without_dnu(each.flags);
        mpfr_t nu;
        const point moved = beside(ctx, nu, &each, bits, 1);
        const double value = cylx_mp_forecast_apart(ctx, &moved, bits_for_difference(bits));
        if (direct > (double)ctx->work || direct > VALUES_IN_A_DIFFERENCE * value)
            return false;
    }
    return true;
}

static t_outcome by_difference(context *ctx, const point *at, int64_t bits)
{
    const double most = cylx_mp_log2_bound(ctx, at, LOG2_RADIUS);
    if (!isfinite(most))
        cylx_mp_give_up(ctx);
    const t_outcome above = function_beside(ctx, at, bits, 1);
    const t_outcome below = function_beside(ctx, at, bits, -1);
    const int64_t step = log2_step(bits);
    t_outcome g = new_outcome(ctx);
    t_central_difference(ctx, &g, &above, &below, (double)step,
                         ceil(most) + (double)(2 * step - 3 * LOG2_RADIUS + 1));
    return g;
}

static double halves_in(context *ctx, const point *at)
{
    const real nu = cylx_mp_operands(ctx, at).nu;
    return t_halves_in(ctx, at->flags, &nu);
}

static point with_kind(const point *at, cyl_kind kind, unsigned more_flags)
{
    point other = *at;
    other.kind = kind;
    other.flags |= more_flags;
    return other;
}

static double order_size(const point *at)
{
    return fabs(mpfr_get_d(at->nu, MPFR_RNDN) + (double)at->shift);
}

static bool is_on_positive_axis(const point *at)
{
    return mpfr_zero_p(at->y) && mpfr_sgn(at->x) > 0;
}

/* On the positive axis Y is Im H1, for which the template needs one solution and not two. */
static t_outcome by_either(context *ctx, const point *at, pass how)
{
    if (!how.is_direct)
        return by_difference(ctx, at, how.bits);
    point direct = with_kind(at, at->kind, CYL_ORDER_DERIVATIVE);
    if (at->kind != CYL_Y || !is_on_positive_axis(at) || order_size(at) < LARGE_ORDER)
        return function_at(ctx, &direct, how.bits);
    direct.kind = CYL_H1;
    direct.flags &= ~(unsigned)CYL_SCALED;
    const t_outcome h = function_at(ctx, &direct, how.bits);
    t_outcome g = new_outcome(ctx);
    g.x = h.y;
    g.x_exponent = h.y_exponent;
    return g;
}

/* On the positive axis a Hankel function is J +- iY, and below the order J is far the smaller. */
static bool has_parts_apart(const point *at)
{
    return at->kind >= CYL_H1 && is_on_positive_axis(at) &&
           mpfr_cmp_d(at->x, order_size(at) + 2) < 0;
}

/* For the spherical, derivative and scaled flags. A difference would need as many more bits as the
   derivative, or one part of it, is below the function; the commonest such cases go another way. */
static t_outcome dnu_at(context *ctx, const point *at, const cplx *z, pass how)
{
    const bool scaled = at->flags & CYL_SCALED;
    const double halves = halves_in(ctx, at);
    t_outcome g = new_outcome(ctx);
    if (at->kind == CYL_I && halves == 0) { /* -K (DLMF 10.38.4) */
        const point k = with_kind(at, CYL_K, CYL_SCALED);
        g = function_at(ctx, &k, how.bits);
        neg_r(ctx, &g.x, &g.x);
        neg_r(ctx, &g.y, &g.y);
        t_without_scale(ctx, &g, &g, CYL_K, z, scaled);
    } else if (has_parts_apart(at) && !scaled) {
        const point j = with_kind(at, CYL_J, 0), y = with_kind(at, CYL_Y, 0);
        const t_outcome of_y = by_either(ctx, &y, how);
        g = by_either(ctx, &j, how);
        mul_rr(ctx, &g.y, &of_y.x, INTEGER(at->kind == CYL_H1 ? 1 : -1));
        g.y_exponent = of_y.x_exponent;
    } else if (at->kind != CYL_K || halves != 0) {
        g = by_either(ctx, at, how);
    } else {
        set_zero(&g.x);
        set_zero(&g.y);
        g.x_exponent = g.y_exponent = 0;
    }
    t_exact_dnu(ctx, &g, &g, at->kind, at->flags, halves, z);
    return g;
}

static bool is_recessive(context *ctx, const point *at)
{
    return (at->kind == CYL_I || at->kind == CYL_K) && halves_in(ctx, at) == 0;
}

static t_outcome form_dnu_at(context *ctx, const point *at, const cplx *z, pass how)
{
    /* The template divides before it applies the factors that would mix a small part with a large.
     */
    if (how.is_direct && (at->flags & (CYL_LOG | CYL_RATIO)) == CYL_LOG && !is_recessive(ctx, at) &&
        !has_parts_apart(at)) {
        const t_outcome g = function_at(ctx, at, how.bits);
        if (!is_unknown(&g.x)) /* or else the function may be exactly 0 */
            return g;
    }
    const bool is_quotient = at->flags & (CYL_LOG | CYL_RATIO);
    const bool asks_scaled = (at->flags & CYL_SCALED) && !is_quotient;
    mpfr_srcptr growing = at->kind == CYL_I || at->kind == CYL_K ? at->x : at->y;
    const bool adds_scale =
        !asks_scaled && !mpfr_zero_p(growing) && first_bit(growing) >= SCALED_FROM;
    point plain = *at;
    plain.flags &= CYL_SPHERICAL | CYL_DERIVATIVE;
    plain.flags |= asks_scaled || adds_scale ? CYL_SCALED : 0;

    t_outcome g = dnu_at(ctx, &plain, z, how);
    if (at->flags & CYL_RATIO) {
        const t_outcome f = function_at(ctx, &plain, how.bits);
        plain.shift++;
        const t_outcome next = function_at(ctx, &plain, how.bits);
        const t_outcome next_dnu = dnu_at(ctx, &plain, z, how);
        t_quotient_dnu(ctx, &g, at->flags, &f, &g, &next, &next_dnu);
    } else if (is_quotient) {
        const t_outcome f = function_at(ctx, &plain, how.bits);
        t_logarithm_dnu(ctx, &g, &f, &g);
    } else if (adds_scale) {
        t_without_scale(ctx, &g, &g, at->kind, z, 0);
    }
    return g;
}

/* On the half-axes most functions are a constant times i^(turns nu) times one on the positive axis
   (DLMF 10.11.1, 10.11.5, 10.27.6, 10.27.8, 10.34.1), which may have the opposite order (10.4.6).
 */
typedef struct {
    cyl_kind kind;
    int turns;
    bool is_opposite;
} turned_function;

static bool is_turned(turned_function as) { return as.turns || as.is_opposite; }

/* Only below a large order are the parts so far apart that this pays. */
static turned_function as_turned(const point *at)
{
    static const turned_function upward[CYL_H2 + 1] = {
        [CYL_J] = {CYL_I, 1, false}, [CYL_I] = {CYL_J, 1, false}, [CYL_K] = {CYL_H2, -1, false}};
    static const turned_function leftward[CYL_H2 + 1] = {
        [CYL_J] = {CYL_J, 2, false}, [CYL_I] = {CYL_I, 2, false}, [CYL_H1] = {CYL_H2, -2, false}};
    const bool is_upward = mpfr_zero_p(at->x);
    const double size = fabs(mpfr_get_d(is_upward ? at->y : at->x, MPFR_RNDN));
    turned_function as = {at->kind, 0, false};
    if (!(is_upward || mpfr_zero_p(at->y)) || order_size(at) < fmax(size, LARGE_ORDER))
        return as;
    if (!is_on_positive_axis(at))
        as = (is_upward ? upward : leftward)[at->kind];
    if (as.kind >= CYL_H1 && mpfr_sgn(at->nu) < 0)
        as = (turned_function){as.kind, as.turns + (as.kind == CYL_H2 ? 2 : -2), true};
    return as;
}

/* The logarithm of that function. At the opposite order, a ratio's neighbours change places. */
static point logarithm_on_axis(context *ctx, mpfr_t room[3], const point *at, turned_function as)
{
    point other = with_kind(at, as.kind, CYL_LOG);
    other.flags &= ~(unsigned)CYL_SCALED;
    mpfr_srcptr along = mpfr_zero_p(at->x) ? at->y : at->x;
    cylx_mp_init_mpfr(ctx, room[0], mpfr_get_prec(along));
    cylx_mp_init_mpfr(ctx, room[1], MPFR_PREC_MIN);
    mpfr_abs(room[0], along, MPFR_RNDN);
    other.x = room[0];
    other.y = room[1];
    if (as.is_opposite) {
        const long lower_by = ((at->flags & CYL_SPHERICAL) != 0) + ((at->flags & CYL_RATIO) != 0);
        cylx_mp_init_mpfr(ctx, room[2], mpfr_get_prec(at->nu) + 64);
        mpfr_si_sub(room[2], -lower_by, at->nu, MPFR_RNDN);
        other.nu = room[2];
    }
    return other;
}

/* On the positive axis each part of the logarithm's derivative keeps its digits. */
static t_outcome turned_dnu_at(context *ctx, const point *at, turned_function as, pass how)
{
    mpfr_t room[3];
    const point other = logarithm_on_axis(ctx, room, at, as);
    const cplx z = cylx_mp_operands(ctx, &other).z;
    t_outcome g = form_dnu_at(ctx, &other, &z, how);
    t_exact_dnu(ctx, &g, &g, other.kind, other.flags, halves_in(ctx, &other), &z);
    if (as.is_opposite && !(at->flags & CYL_RATIO)) {
        neg_r(ctx, &g.x, &g.x);
        neg_r(ctx, &g.y, &g.y);
    }
    point own = *at;
    own.flags = cylx_without_dnu(at->flags);
    const t_outcome f = (at->flags & CYL_LOG) ? new_outcome(ctx) : function_at(ctx, &own, how.bits);
    t_turned_dnu(ctx, &g, at->flags, &f, &g, as.turns);
    return g;
}

static t_outcome rational_dnu_at(context *ctx, const point *at, const cplx *z, int64_t bits)
{
    t_outcome f = new_outcome(ctx);
    point plain = *at;
    plain.flags = cylx_without_dnu(at->flags);
    if (!(at->flags & (CYL_LOG | CYL_RATIO)))
        f = function_at(ctx, &plain, bits);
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
    if (bits > LONGEST_ORDER + LONGEST_ORDER)
        cylx_mp_give_up(ctx);
    cylx_mp_restart(ctx, (int)bits, (int)bits + 2 * GUARD_BITS);
    const pass how = {bits, has_direct_route(ctx, at, bits)};
    if (!how.is_direct)
        cylx_mp_restart(ctx, (int)bits, (int)bits_for_difference(bits));
    const cplx z = cylx_mp_operands(ctx, at).z;
    const double halves = halves_in(ctx, at);
    const turned_function as = as_turned(at);
    t_outcome g = t_has_rational_dnu(ctx, at->kind, at->flags, halves, &z)
                      ? rational_dnu_at(ctx, at, &z, bits)
                  : is_turned(as) ? turned_dnu_at(ctx, at, as, how)
                                  : form_dnu_at(ctx, at, &z, how);
    t_exact_dnu(ctx, &g, &g, at->kind, at->flags, halves, &z);
    out[0] = (part){g.x, g.x_exponent};
    out[1] = (part){g.y, g.y_exponent};
}

/* The derivative in the order, by a central difference on balls. Cauchy's estimate bounds its
   remainder (docs/proofs.md, "The derivative in the order"). */
#include "drivers/mp/point.h"

#include <math.h>

#include "backend/mp/backend.h"
#include "drivers/common/request.h"

#include "generated/managed.inc"

enum { LOG2_RADIUS = -64, GUARD_BITS = 8, LONGEST_ORDER = 1 << 22 };

/* From this exponent of the argument on, an exponential may leave the range of exact exponents. */
enum { SCALED_FROM = 40 };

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

/* At the order nu + sign h, which is exact. */
static t_outcome function_beside(context *ctx, const point *at, int64_t bits, long sign)
{
    const int64_t last = smaller(mpfr_zero_p(at->nu) ? 0 : last_bit(at->nu), log2_step(bits));
    if (-last > LONGEST_ORDER + bits)
        cylx_mp_give_up(ctx);
    mpfr_t nu;
    cylx_mp_init_mpfr(ctx, nu, (mpfr_prec_t)(64 - last));
    mpfr_set_si_2exp(nu, sign, log2_step(bits), MPFR_RNDN);
    mpfr_add(nu, nu, at->nu, MPFR_RNDN);
    point moved = *at;
    moved.nu = nu;
    return function_at(ctx, &moved, bits_for_difference(bits));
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

/* For the spherical, derivative and scaled flags. A difference would need as many more bits as the
   derivative, or one part of it, is below the function; the commonest such cases go another way. */
static t_outcome dnu_at(context *ctx, const point *at, const cplx *z, int64_t bits)
{
    const bool scaled = at->flags & CYL_SCALED;
    const double halves = halves_in(ctx, at);
    t_outcome g = new_outcome(ctx);
    if (at->kind == CYL_I && halves == 0) { /* -K (DLMF 10.38.4) */
        const point k = with_kind(at, CYL_K, CYL_SCALED);
        g = function_at(ctx, &k, bits);
        neg_r(ctx, &g.x, &g.x);
        neg_r(ctx, &g.y, &g.y);
        t_without_scale(ctx, &g, &g, CYL_K, z, scaled);
    } else if (at->kind >= CYL_H1 && !scaled && mpfr_zero_p(at->y) && mpfr_sgn(at->x) > 0) {
        const point j = with_kind(at, CYL_J, 0), y = with_kind(at, CYL_Y, 0);
        const t_outcome of_y = by_difference(ctx, &y, bits);
        g = by_difference(ctx, &j, bits);
        mul_rr(ctx, &g.y, &of_y.x, INTEGER(at->kind == CYL_H1 ? 1 : -1));
        g.y_exponent = of_y.x_exponent;
    } else if (at->kind != CYL_K || halves != 0) {
        g = by_difference(ctx, at, bits);
    } else {
        set_zero(&g.x);
        set_zero(&g.y);
        g.x_exponent = g.y_exponent = 0;
    }
    t_exact_dnu(ctx, &g, &g, at->kind, at->flags, halves, z);
    return g;
}

static t_outcome form_dnu_at(context *ctx, const point *at, const cplx *z, int64_t bits)
{
    const bool is_quotient = at->flags & (CYL_LOG | CYL_RATIO);
    const bool asks_scaled = (at->flags & CYL_SCALED) && !is_quotient;
    mpfr_srcptr growing = at->kind == CYL_I || at->kind == CYL_K ? at->x : at->y;
    const bool adds_scale =
        !asks_scaled && !mpfr_zero_p(growing) && first_bit(growing) >= SCALED_FROM;
    point plain = *at;
    plain.flags &= CYL_SPHERICAL | CYL_DERIVATIVE;
    plain.flags |= asks_scaled || adds_scale ? CYL_SCALED : 0;

    t_outcome g = dnu_at(ctx, &plain, z, bits);
    if (at->flags & CYL_RATIO) {
        const t_outcome f = function_at(ctx, &plain, bits);
        plain.shift++;
        const t_outcome next = function_at(ctx, &plain, bits);
        const t_outcome next_dnu = dnu_at(ctx, &plain, z, bits);
        t_quotient_dnu(ctx, &g, at->flags, &f, &g, &next, &next_dnu);
    } else if (is_quotient) {
        const t_outcome f = function_at(ctx, &plain, bits);
        t_logarithm_dnu(ctx, &g, &f, &g);
    } else if (adds_scale) {
        t_without_scale(ctx, &g, &g, at->kind, z, 0);
    }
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

void cylx_mp_enclose_dnu(context *ctx, part out[2], const point *at, int64_t bits)
{
    if (bits > LONGEST_ORDER + LONGEST_ORDER)
        cylx_mp_give_up(ctx);
    cylx_mp_restart(ctx, (int)bits, (int)bits_for_difference(bits));
    const cplx z = cylx_mp_operands(ctx, at).z;
    const double halves = halves_in(ctx, at);
    t_outcome g = t_has_rational_dnu(ctx, at->kind, at->flags, halves, &z)
                      ? rational_dnu_at(ctx, at, &z, bits)
                      : form_dnu_at(ctx, at, &z, bits);
    t_exact_dnu(ctx, &g, &g, at->kind, at->flags, halves, &z);
    out[0] = (part){g.x, g.x_exponent};
    out[1] = (part){g.y, g.y_exponent};
}

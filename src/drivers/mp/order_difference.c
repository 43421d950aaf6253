/* The derivative in the order by a central difference on balls, whose remainder Cauchy's estimate
   bounds (docs/proofs.md, "The derivative in the order"). */
#include "drivers/mp/point.h"

#include "backend/mp/backend.h"

#include "generated/enums.h"
#include "generated/managed.inc"

enum { LOG2_RADIUS = -64, GUARD_BITS = 8, LONGEST_ORDER = 1 << 22 };

/* A difference and its bound take the work of so many values beside the order. */
enum { VALUES_IN_A_DIFFERENCE = 6 };

/* The step h leaves a remainder of 2^-bits times the bound. */
static int64_t log2_step(int64_t bits) { return (3 * LOG2_RADIUS - bits) / 2 - 1; }
static int64_t bits_for_difference(int64_t bits) { return bits - log2_step(bits) + GUARD_BITS; }

/* The last bit of nu + h. */
static int64_t last_bit_beside(const point *at, int64_t bits)
{
    return smaller(mpfr_zero_p(at->nu) ? 0 : last_bit(at->nu), log2_step(bits));
}

static bool is_too_long(const point *at, int64_t bits)
{
    return -last_bit_beside(at, bits) > LONGEST_ORDER + bits;
}

/* The point at the order nu + sign h, which is exact and lives in `nu`. */
static point beside(context *ctx, mpfr_ptr nu, const point *at, int64_t bits, long sign)
{
    cylx_mp_init_mpfr(ctx, nu, (mpfr_prec_t)(64 - last_bit_beside(at, bits)));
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
    part f[2];
    cylx_mp_enclose_apart(ctx, f, &moved, bits_for_difference(bits));
    return (t_outcome){f[0].ball, f[1].ball, f[0].exponent, f[1].exponent, 0, 0};
}

double cylx_mp_difference_forecast(context *ctx, const point *at, int64_t bits)
{
    if (is_too_long(at, bits))
        return INFINITY;
    mpfr_t nu;
    const point moved = beside(ctx, nu, at, bits, 1);
    return VALUES_IN_A_DIFFERENCE * cylx_mp_forecast_apart(ctx, &moved, bits_for_difference(bits));
}

int cylx_mp_enclose_difference(context *ctx, part out[2], const point *at, int64_t bits)
{
    cylx_mp_restart(ctx, (int)bits, (int)bits_for_difference(bits));
    const double most = cylx_mp_log2_bound(ctx, at, LOG2_RADIUS);
    if (!isfinite(most) || is_too_long(at, bits))
        cylx_mp_give_up(ctx);
    const t_outcome above = function_beside(ctx, at, bits, 1);
    const t_outcome below = function_beside(ctx, at, bits, -1);
    const int64_t step = log2_step(bits);
    t_outcome g;
    t_outcome_init(ctx, &g);
    t_central_difference(ctx, &g, &above, &below, (double)step,
                         ceil(most) + (double)(2 * step - 3 * LOG2_RADIUS + 1));
    out[0] = (part){g.x, g.x_exponent};
    out[1] = (part){g.y, g.y_exponent};
    return 0;
}

/* One pass through the template, in ball arithmetic. */
#include "api/mp/point.h"

#include <stdlib.h>

#include "backend/mp/backend.h"
#include "backend/mp/convert.h"

#include "generated/managed.inc"

enum { LARGEST_WORKING_BITS = 1 << 23, GUARD_BITS = 12 };

static void take(context *ctx, real *out, mpfr_srcptr x, int64_t zoom)
{
    if (!mpfr_zero_p(x) && llabs(mpfr_get_exp(x)) > EXPONENT_LIMIT >> 8)
        cylx_mp_give_up(ctx);
    const real view = cylx_mp_mpfr_view(ctx, x);
    scale_rg(ctx, out, &view, (double)zoom);
}

operands cylx_mp_operands(context *ctx, const point *at)
{
    operands in;
    init_r(ctx, &in.nu);
    init_c(ctx, &in.z);
    if (at->nu)
        take(ctx, &in.nu, at->nu, 0);
    if (at->shift)
        add_rr(ctx, &in.nu, &in.nu, INTEGER((int64_t)at->shift));
    take(ctx, &in.z.x, at->x, at->zoom);
    take(ctx, &in.z.y, at->y, at->zoom);
    in.z.y.mid.negative = false;
    circumscribe(&in.z);
    return in;
}

/* Exponents and phases grow with the order, and only their fractions count. */
static double guard_bits(const operands *in)
{
    return GUARD_BITS + (double)larger(in->nu.size.e, 0) +
           (double)smaller(larger(modulus(&in->z).e, 0), 12);
}

/* A logarithm or a ratio needs the exponent of z^nu exactly, and the template holds it in a double.
 */
static bool loses_exponent(const point *at)
{
    return (at->flags & (CYL_LOG | CYL_RATIO)) &&
           (fabs(mpfr_get_d(at->nu, MPFR_RNDN)) + (double)at->shift + 2) *
                   (double)(64 - smaller(argument_exponent(at), 0)) >
               0x1p51;
}

void cylx_mp_enclose(context *ctx, part out[2], const point *at, int64_t bits)
{
    if (bits > LARGEST_WORKING_BITS || loses_exponent(at))
        cylx_mp_give_up(ctx);
    const int kind = (int)at->kind, flags = (int)at->flags;
    cylx_mp_restart(ctx, (int)bits, (int)bits);
    operands in = cylx_mp_operands(ctx, at);
    const rough route = t_choose_route(ctx, kind, flags, &in.nu, &in.z);
    if (route == 0)
        cylx_mp_give_up(ctx);
    const rough loss = fmax(t_expected_loss(ctx, kind, flags, &in.nu, &in.z, route), 0);
    const double working = (double)bits + loss + guard_bits(&in);
    /* A sum that loses so many bits has at least as many terms. */
    if (!(working <= LARGEST_WORKING_BITS) || 8 * loss * working / LIMB_BITS > (double)ctx->work)
        cylx_mp_give_up(ctx);
    cylx_mp_restart(ctx, (int)bits, (int)working);
    in = cylx_mp_operands(ctx, at);
    t_outcome value;
    t_outcome_init(ctx, &value);
    t_evaluate(ctx, &value, kind, flags, &in.nu, &in.z, route);
    out[0] = (part){value.x, value.x_exponent};
    out[1] = (part){value.y, value.y_exponent};
}

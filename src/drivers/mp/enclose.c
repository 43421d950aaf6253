/* One pass through the template, in ball arithmetic. */
#include "drivers/mp/point.h"

#include <stdlib.h>

#include "backend/mp/backend.h"

#include "generated/enums.h"
#include "generated/managed.inc"

enum {
    LARGEST_WORKING_BITS = 1 << 24,
    LARGEST_SERIES_ORDER = 1 << (LOG2_GAMMA_LIMIT - 1),
    GUARD_BITS = 12,
    FEW_SPARE_BITS = 40,
    BOUND_BITS = 16, /* by which the bound of Debye's remainder exceeds the next term */
    LONGEST_BLOCK = 64,
    WORTH_ASKING = 60000 /* a cost far above that of choosing again */
};

static void take(context *ctx, real *out, mpfr_srcptr x)
{
    if (!mpfr_zero_p(x) && llabs(mpfr_get_exp(x)) > INPUT_LIMIT)
        cylx_mp_give_up(ctx);
    cylx_mp_from_mpfr(ctx, out, x, false);
}

operands cylx_mp_operands(context *ctx, const point *at)
{
    operands in;
    init_r(ctx, &in.nu);
    init_r(ctx, &in.nu_im);
    init_c(ctx, &in.z);
    if (at->nu_im)
        take(ctx, &in.nu_im, at->nu_im);
    if (at->nu_im && mpfr_signbit(at->y))
        neg_r(ctx, &in.nu_im, &in.nu_im);
    if (at->nu)
        take(ctx, &in.nu, at->nu);
    if (at->shift)
        add_rr(ctx, &in.nu, &in.nu, INTEGER((int64_t)at->shift));
    REAL(ctx, x);
    REAL(ctx, y);
    take(ctx, &x, at->x);
    take(ctx, &y, at->y);
    abs_r(ctx, &y, &y);
    pair_rr(ctx, &in.z, &x, &y);
    return in;
}

/* Exponents and phases grow with the order, and only their fractions count. */
static double guard_bits(const operands *in)
{
    return GUARD_BITS +
           (double)larger(larger(centre_exponent(&in->nu), centre_exponent(&in->nu_im)), 0) +
           (double)smaller(larger(modulus(&in->z).e, 0), 12);
}

static double order_size(const point *at)
{
    return hypot(mpfr_get_d(at->nu, MPFR_RNDN) + (double)at->shift,
                 at->nu_im ? mpfr_get_d(at->nu_im, MPFR_RNDN) : 0);
}

/* A logarithm or a ratio needs the exponent of z^nu exactly, which the template has in a double. */
static bool loses_exponent(const point *at)
{
    return (at->flags & (CYL_LOG | CYL_RATIO)) &&
           (order_size(at) + 2) * (double)(64 - smaller(argument_exponent(at), 0)) > 0x1p51;
}

/* A route, the settings that lead the dispatcher to it, and what it is expected to take. */
typedef struct {
    settings knobs;
    int target_bits;
    t_route how;
    t_forecast expected;
} choice;

static t_order order_for(context *ctx, const point *at, const operands *in)
{
    t_order nu;
    t_order_init(ctx, &nu);
    t_called_order(ctx, &nu, (int)at->flags, &in->nu);
    return nu;
}

static cplx complex_order_for(context *ctx, const point *at, const operands *in)
{
    CPLX(ctx, nu);
    pair_rr(ctx, &nu, &in->nu, &in->nu_im);
    if (at->order_radius != 0)
        with_error_cg(ctx, &nu, &nu, at->order_radius);
    return nu;
}

static choice choice_with(context *ctx, const point *at, const operands *in, settings knobs)
{
    ctx->knobs = knobs;
    choice p = {.knobs = ctx->knobs, .target_bits = ctx->target_bits};
    const int kind = (int)at->kind, flags = (int)at->flags;
    if (at->nu_im) {
        const cplx nu = complex_order_for(ctx, at, in);
        t_choose_complex_route(ctx, &p.how, kind, flags, &nu, &in->z);
        t_complex_forecast_for(ctx, &p.expected, kind, flags, &nu, &in->z, &p.how);
    } else {
        const t_order nu = order_for(ctx, at, in);
        t_choose_route(ctx, &p.how, kind, flags, &nu, &in->z);
        t_forecast_for(ctx, &p.expected, kind, flags, &nu, &in->z, &p.how);
    }
    p.knobs.block_length = (int)fmin(sqrt(2 * p.expected.series_terms) + 2, LONGEST_BLOCK);
    p.knobs.debye_orders = (int)p.expected.debye_terms;
    return p;
}

static choice cheaper(choice a, choice b) { return b.expected.cost < a.expected.cost ? b : a; }

/* With bits to spare, Hankel's expansion or a series serves every point. Where that is costly, the
   dispatcher is asked again: for a series, and with few bits to spare but for large orders. */
static choice cheapest_choice(context *ctx, const point *at, const operands *in)
{
    const double order = at->nu ? order_size(at) : 0;
    settings knobs = {.spare_bits = LARGEST_WORKING_BITS, .large_order = LARGEST_SERIES_ORDER};
    choice best = {.expected.cost = INFINITY};
    if (order < LARGEST_SERIES_ORDER)
        best = choice_with(ctx, at, in, knobs);
    if (!at->nu || best.expected.cost < WORTH_ASKING)
        return best;
    if (best.how.method == BY_HANKEL) {
        knobs.prefers_series = true;
        best = cheaper(best, choice_with(ctx, at, in, knobs));
    }
    /* The large-order expansions stop at the target, which a small part must be able to share. */
    const int64_t apart =
        llabs(centre_exponent(real_part(&in->z)) - centre_exponent(imaginary_part(&in->z)));
    ctx->target_bits += BOUND_BITS + (apart <= FEW_SPARE_BITS + 4 ? (int)apart : 0);
    knobs = (settings){.spare_bits = FEW_SPARE_BITS,
                       .large_order = fmax(order - 2, fmax(ctx->target_bits, 64))};
    const choice at_large_order = choice_with(ctx, at, in, knobs);
    best = cheaper(best, at_large_order);
    if (at_large_order.how.method != BY_TURNING_STEPS || order >= LARGEST_SERIES_ORDER)
        return best;
    /* The steps start well inside the reach of Debye's expansions, which may serve here as well. */
    knobs.large_order = LARGEST_SERIES_ORDER;
    return cheaper(best, choice_with(ctx, at, in, knobs));
}

double cylx_mp_forecast(context *ctx, const point *at, int bits)
{
    cylx_mp_restart(ctx, bits, bits);
    const operands in = cylx_mp_operands(ctx, at);
    return cheapest_choice(ctx, at, &in).expected.cost;
}

int cylx_mp_enclose(context *ctx, part out[2], const point *at, int64_t bits)
{
    if (bits > LARGEST_WORKING_BITS || loses_exponent(at))
        cylx_mp_give_up(ctx);
    cylx_mp_restart(ctx, (int)bits, (int)bits);
    operands in = cylx_mp_operands(ctx, at);
    const choice chosen = cheapest_choice(ctx, at, &in);
    const double working = chosen.target_bits + chosen.expected.loss + guard_bits(&in);
    if (!(working <= LARGEST_WORKING_BITS && chosen.expected.cost <= (double)ctx->work))
        cylx_mp_give_up(ctx);
    cylx_mp_restart(ctx, chosen.target_bits, (int)working);
    ctx->knobs = chosen.knobs;
    in = cylx_mp_operands(ctx, at);
    t_outcome value;
    t_outcome_init(ctx, &value);
    if (at->nu_im) {
        const cplx nu = complex_order_for(ctx, at, &in);
        t_evaluate_complex_order(ctx, &value, (int)at->kind, (int)at->flags, &nu, 0, &in.z);
    } else {
        const t_order nu = order_for(ctx, at, &in);
        t_evaluate(ctx, &value, (int)at->kind, (int)at->flags, &nu, &in.z, &chosen.how);
    }
    out[0] = (part){value.x, value.x_exponent};
    out[1] = (part){value.y, value.y_exponent};
    return (int)t_route_key(ctx, &chosen.how);
}

static bool try_to_enclose(context *own, part value[2], const point *at, int64_t bits)
{
    if (setjmp(own->give_up))
        return false;
    cylx_mp_enclose(own, value, at, bits);
    return true;
}

void cylx_mp_enclose_apart(context *ctx, part out[2], const point *at, int64_t bits)
{
    init_r(ctx, &out[0].ball);
    init_r(ctx, &out[1].ball);
    context own;
    part value[2];
    cylx_mp_open(&own, ctx->work);
    const bool found = try_to_enclose(&own, value, at, bits);
    for (int i = 0; found && i < 2; i++) {
        set_r(ctx, &out[i].ball, &value[i].ball);
        out[i].exponent = value[i].exponent;
    }
    ctx->work = own.work;
    cylx_mp_close(&own);
    if (!found)
        cylx_mp_give_up(ctx);
}

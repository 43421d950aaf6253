/* One pass through the template, in ball arithmetic. */
#include "drivers/mp/point.h"

#include <stdlib.h>

#include "backend/mp/backend.h"
#include "drivers/common/request.h"

#include "generated/enums.h"
#include "generated/managed.inc"

enum {
    LARGEST_WORKING_BITS = 1 << 24,
    LARGEST_SERIES_ORDER = 1 << (LOG2_GAMMA_LIMIT - 1),
    GUARD_BITS = 12,
    FEW_SPARE_BITS = 40,
    BOUND_BITS = 16, /* by which the bound of Debye's remainder exceeds the next term */
    CAUCHY_BITS = 6,
    REAL_ROUTE_EXPONENT = 40, /* past it, terms may lie beyond every range */
    WORTH_ASKING = 60000      /* a cost far above that of choosing again */
};

static void take(context *ctx, real *out, mpfr_srcptr x)
{
    if (!mpfr_zero_p(x) && llabs(mpfr_get_exp(x)) > INPUT_LIMIT)
        cylx_mp_give_up(ctx);
    cylx_mp_from_mpfr(ctx, out, x, false);
}

static void take_operands(context *ctx, operands *in, const point *at)
{
    init_r(ctx, &in->nu);
    init_r(ctx, &in->nu_im);
    init_c(ctx, &in->z);
    if (at->nu_im)
        take(ctx, &in->nu_im, at->nu_im);
    if (at->nu_im && mpfr_signbit(at->y))
        neg_r(ctx, &in->nu_im, &in->nu_im);
    if (at->nu)
        take(ctx, &in->nu, at->nu);
    if (at->shift)
        add_rr(ctx, &in->nu, &in->nu, INTEGER(at->shift));
    take(ctx, &in->z.x, at->x);
    take(ctx, &in->z.y, at->y);
    set_sign(&in->z.y, false);
    circumscribe(&in->z);
}

operands cylx_mp_operands(context *ctx, const point *at)
{
    operands in;
    take_operands(ctx, &in, at);
    return in;
}

/* Exponents and phases grow with the order, and only their fractions count. An Airy function's
   forecast has that loss in it. */
static double guard_bits(const point *at, const operands *in)
{
    if (!at->nu)
        return GUARD_BITS;
    return GUARD_BITS +
           (double)larger(larger(centre_exponent(&in->nu), centre_exponent(&in->nu_im)), 0) +
           (double)smaller(larger(modulus(&in->z).e, 0), 12);
}

/* A route, the settings that lead the dispatcher to it, and what it is expected to take. */
typedef struct {
    settings knobs;
    int target_bits;
    t_route how;
    t_forecast expected;
} choice;

/* A point as the template takes it. */
typedef struct {
    const point *at;
    operands in;
    t_order nu;      /* if the order is real */
    cplx complex_nu; /* if it is not */
    unsigned flags;  /* but that of the derivative in the order */
    bool is_real;    /* the real route serves, which has far less to do than the general one */
} problem;

static void pose(context *ctx, problem *p, const point *at)
{
    p->at = at;
    take_operands(ctx, &p->in, at);
    p->flags = cylx_without_dnu(at->flags);
    if (at->nu_im) {
        init_c(ctx, &p->complex_nu);
        pair_rr(ctx, &p->complex_nu, &p->in.nu, &p->in.nu_im);
        if (at->order_radius != 0)
            with_error_cg(ctx, &p->complex_nu, &p->complex_nu, at->order_radius);
    } else {
        t_order_init(ctx, &p->nu);
        if (at->nu)
            t_called_order(ctx, &p->nu, (int)at->flags, &p->in.nu);
    }
    p->is_real = at->nu && !at->nu_im && mpfr_zero_p(at->y) && mpfr_sgn(at->x) > 0 &&
                 llabs(argument_exponent(at)) < REAL_ROUTE_EXPONENT && at->kind <= CYL_K &&
                 t_has_real_form(ctx, at->kind, at->flags);
}

static void choose_with(context *ctx, choice *c, const problem *p, settings knobs)
{
    c->knobs = ctx->knobs = knobs;
    c->target_bits = ctx->target_bits;
    const int kind = (int)p->at->kind, flags = (int)p->flags;
    const cplx *const z = &p->in.z;
    if (p->at->nu_im) {
        t_choose_complex_route(ctx, &c->how, kind, flags, &p->complex_nu, z);
        t_complex_forecast_for(ctx, &c->expected, kind, flags, &p->complex_nu, z, &c->how);
    } else if (p->at->flags & CYL_ORDER_DERIVATIVE) {
        t_choose_bounded_dnu_route(ctx, &c->how, kind, &p->nu, z);
        t_bounded_dnu_forecast_for(ctx, &c->expected, kind, flags, &p->nu, z, &c->how);
    } else if (p->is_real) {
        t_choose_real_route(ctx, &c->how, kind, &p->nu, real_part(z));
        t_real_forecast_for(ctx, &c->expected, &p->nu, real_part(z), &c->how);
    } else {
        t_choose_route(ctx, &c->how, kind, flags, &p->nu, z);
        t_forecast_for(ctx, &c->expected, kind, flags, &p->nu, z, &c->how);
    }
    c->knobs.debye_orders = (int)c->expected.debye_terms;
}

static void follow(context *ctx, part out[2], const problem *p, const t_route *how)
{
    const int kind = (int)p->at->kind, flags = (int)p->flags;
    t_outcome value;
    t_outcome_init(ctx, &value);
    if (p->at->nu_im) {
        t_evaluate_complex_order(ctx, &value, kind, flags, &p->complex_nu, 0, &p->in.z);
    } else if (p->at->flags & CYL_ORDER_DERIVATIVE) {
        t_evaluate_bounded_dnu(ctx, &value, kind, flags, &p->nu, &p->in.z,
                               (int64_t)t_route_key(ctx, how));
    } else if (p->is_real) {
        t_real_extended f = {value.x, 0};
        t_evaluate_real(ctx, &f, kind, flags, &p->nu, real_part(&p->in.z),
                        (int64_t)t_route_key(ctx, how));
        value.x = f.mantissa;
        value.x_exponent = f.exponent;
    } else {
        t_evaluate(ctx, &value, kind, flags, &p->nu, &p->in.z, how);
    }
    out[0] = (part){value.x, value.x_exponent};
    out[1] = (part){value.y, value.y_exponent};
}

/* Asks the dispatcher again, and keeps the cheaper route. Returns the new one's method. */
static int try_also(context *ctx, choice *best, const problem *p, settings knobs)
{
    choice other;
    choose_with(ctx, &other, p, knobs);
    if (other.expected.cost < best->expected.cost)
        *best = other;
    return (int)other.how.method;
}

/* Cauchy's estimate widens the bound of a derivative in the order: the more, the nearer the turning
   point of a large order. Far out, the derivative is only nu / z of the function. */
static int dnu_bound_bits(const operands *in)
{
    const int64_t order = larger(centre_exponent(&in->nu), 0);
    return CAUCHY_BITS + (int)larger(order / 3, modulus(&in->z).e - order);
}

/* With bits to spare, Hankel's expansion or a series serves every point. Where that is costly, the
   dispatcher is asked again: for a series, and with few bits to spare but for large orders. */
static void choose_cheapest(context *ctx, choice *best, const problem *p)
{
    const point *const at = p->at;
    const operands *const in = &p->in;
    const double order = at->nu_im ? order_size(at) : fabs(to_rough_r(ctx, &in->nu));
    settings knobs = {.spare_bits = LARGEST_WORKING_BITS, .large_order = LARGEST_SERIES_ORDER};
    if (order < LARGEST_SERIES_ORDER)
        choose_with(ctx, best, p, knobs);
    else
        *best = (choice){.expected.cost = INFINITY};
    if (!at->nu || best->expected.cost < WORTH_ASKING)
        return;
    if (best->how.method == BY_HANKEL) {
        knobs.prefers_series = true;
        try_also(ctx, best, p, knobs);
    }
    /* The large-order expansions stop at the target, which a small part must be able to share. */
    const int64_t apart =
        llabs(centre_exponent(real_part(&in->z)) - centre_exponent(imaginary_part(&in->z)));
    ctx->target_bits += BOUND_BITS + (apart <= FEW_SPARE_BITS + 4 ? (int)apart : 0);
    const int for_dnu = at->flags & CYL_ORDER_DERIVATIVE ? dnu_bound_bits(in) : 0;
    ctx->target_bits += for_dnu;
    knobs = (settings){.spare_bits = FEW_SPARE_BITS,
                       .large_order = fmax(order - 2, fmax(ctx->target_bits, 64))};
    const int method = try_also(ctx, best, p, knobs);
    if (order >= LARGEST_SERIES_ORDER ||
        (method != BY_TURNING_STEPS && !(for_dnu && method == NO_METHOD)))
        return;
    /* The steps start well inside the reach of Debye's expansions, which may serve here as well. At
       the edge of that reach, the rounding loop's margin mostly covers a derivative's wider bound.
     */
    ctx->target_bits -= for_dnu;
    knobs.large_order = LARGEST_SERIES_ORDER;
    try_also(ctx, best, p, knobs);
}

double cylx_mp_forecast(context *ctx, const point *at, int bits)
{
    cylx_mp_restart(ctx, bits, bits);
    problem p;
    pose(ctx, &p, at);
    choice chosen;
    choose_cheapest(ctx, &chosen, &p);
    return chosen.expected.cost;
}

int cylx_mp_enclose(context *ctx, part out[2], const point *at, int64_t bits)
{
    /* A logarithm or a ratio needs its exponents exactly. */
    if (bits > LARGEST_WORKING_BITS || ((at->flags & (CYL_LOG | CYL_RATIO)) && loses_exponent(at)))
        cylx_mp_give_up(ctx);
    cylx_mp_restart(ctx, (int)bits, (int)bits);
    problem p;
    pose(ctx, &p, at);
    choice chosen;
    choose_cheapest(ctx, &chosen, &p);
    const double working = chosen.target_bits + chosen.expected.loss + guard_bits(at, &p.in);
    if (!(working <= LARGEST_WORKING_BITS && chosen.expected.cost <= (double)ctx->work))
        cylx_mp_give_up(ctx);
    if (!cylx_mp_go_on(ctx, chosen.target_bits, (int)working)) {
        cylx_mp_restart(ctx, chosen.target_bits, (int)working);
        pose(ctx, &p, at);
    }
    ctx->knobs = chosen.knobs;
    follow(ctx, out, &p, &chosen.how);
    return (int)t_route_key(ctx, &chosen.how);
}

static bool try_to_enclose(encloser *by, context *own, part value[2], const point *at, int64_t bits)
{
    if (setjmp(own->give_up))
        return false;
    by(own, value, at, bits);
    return true;
}

void cylx_mp_apart(encloser *by, context *ctx, part out[2], const point *at, int64_t bits)
{
    init_r(ctx, &out[0].ball);
    init_r(ctx, &out[1].ball);
    context own;
    part value[2];
    cylx_mp_open(&own, ctx->work);
    const bool found = try_to_enclose(by, &own, value, at, bits);
    for (int i = 0; found && i < 2; i++) {
        set_r(ctx, &out[i].ball, &value[i].ball);
        out[i].exponent = value[i].exponent;
    }
    ctx->work = own.work;
    cylx_mp_close(&own);
    if (!found)
        cylx_mp_give_up(ctx);
}

static double forecast_unless_refused(context *own, const point *at, int64_t bits)
{
    if (bits > LARGEST_WORKING_BITS)
        return INFINITY;
    if (setjmp(own->give_up))
        return INFINITY;
    return cylx_mp_forecast(own, at, (int)bits);
}

double cylx_mp_forecast_apart(const context *ctx, const point *at, int64_t bits)
{
    context own;
    cylx_mp_open(&own, ctx->work);
    const double work = forecast_unless_refused(&own, at, bits);
    cylx_mp_close(&own);
    return work;
}

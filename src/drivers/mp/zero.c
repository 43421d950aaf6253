/* The template's search runs on the centres of balls, at a rising precision. Its result is only a
   candidate: the proof is a change of sign, in the right direction, across a ball about it. */
#include "drivers/mp/zero.h"

#include "backend/mp/backend.h"
#include "drivers/mp/refine.h"

#include "generated/enums.h"
#include "generated/managed.inc"

enum {
    LEAST_BITS = 64,
    LONGEST_ORDER = 1 << 24,
    PHASE_BITS = 48,  /* before the point, in the phase at the largest order and index */
    RADIUS_BITS = 8,  /* by which the ball of a candidate is wider than its precision */
    MARGIN_BITS = 24, /* beyond the goal, in the first attempt at a proof */
    GROWTH = 6        /* of the precision, from one evaluation to the next */
};

static real centre_of(context *ctx, const real *ball)
{
    REAL(ctx, exact);
    mpfr_t centre;
    cylx_mp_centre_to_mpfr(ctx, centre, ball);
    cylx_mp_from_mpfr(ctx, &exact, centre, false);
    return exact;
}

static bool is_affordable(context *own, const point *at, int bits)
{
    if (setjmp(own->give_up))
        return false;
    return cylx_mp_forecast(own, at, bits) <= (double)own->work;
}

/* The function, with these flags, at the centre of x, aiming at `extra` bits beyond the target. It
   has the allowance of a call, and so has the next step of the search. */
static real enclosure(context *ctx, const point *function, unsigned flags, const real *x,
                      int64_t extra)
{
    mpfr_t along, across;
    cylx_mp_centre_to_mpfr(ctx, along, x);
    cylx_mp_init_mpfr(ctx, across, MPFR_PREC_MIN);
    const point at = {function->kind, flags, function->nu, .x = along, .y = across};
    part value[2];
    ctx->work = allowance(ctx->target_bits);
    cylx_mp_enclose_apart(ctx, value, &at, ctx->target_bits + extra);
    ctx->work = allowance(ctx->target_bits);
    scale_rg(ctx, &value[0].ball, &value[0].ball, value[0].exponent);
    return value[0].ball;
}

/* Gives up now, if the proof's values near x would be refused at the end. */
static void foresee_proof(context *ctx, const point *function, const real *x, int64_t bits)
{
    mpfr_t near, along, across;
    cylx_mp_centre_to_mpfr(ctx, near, x);
    cylx_mp_init_mpfr(ctx, along, bits);
    cylx_mp_init_mpfr(ctx, across, MPFR_PREC_MIN);
    mpfr_set(along, near, MPFR_RNDN);
    mpfr_nextabove(along); /* a long argument is dearer */
    const point at = {function->kind, function->flags, function->nu, .x = along, .y = across};
    context own;
    cylx_mp_open(&own, allowance(bits));
    const bool may_go_on = is_affordable(&own, &at, (int)bits);
    cylx_mp_close(&own);
    if (!may_go_on)
        cylx_mp_give_up(ctx);
}

typedef struct {
    real value, derivative;
} call_results;

/* The bits that are right in the function's amplitude, max(|f|, |f'| min(|x|, 1)); negative if both
   balls may hold zero. */
static int64_t good_bits(const call_results *f, const real *x)
{
    if (may_be_zero(&f->value) && may_be_zero(&f->derivative))
        return -1;
    const int64_t unit = smaller(centre_exponent(x), 0);
    return larger(centre_exponent(&f->value), centre_exponent(&f->derivative) + unit) -
           larger(radius_exponent(&f->value), radius_exponent(&f->derivative) + unit);
}

/* An evaluation may lose more than was forecast, and is then repeated with what was missing. */
static call_results calls_at(context *ctx, const point *function, const real *x)
{
    const unsigned flags = function->flags & CYL_SPHERICAL;
    for (int64_t extra = 0;;) {
        const call_results f = {enclosure(ctx, function, flags, x, extra),
                                enclosure(ctx, function, flags | CYL_DERIVATIVE, x, extra)};
        const int64_t good = good_bits(&f, x);
        if (good >= ctx->target_bits)
            return f;
        extra += good < 0 ? ctx->target_bits + extra : ctx->target_bits - good + MARGIN_BITS;
    }
}

/* Raises the precision. Earlier numbers can still be read. */
static void aim_at(context *ctx, int64_t bits)
{
    cylx_mp_enter_longer(ctx, bits - ctx->target_bits);
    ctx->target_bits = (int)bits;
}

/* All of the order's digits count: the first of them that is not a multiple of 1/2 may be late. */
static t_zero_family family_of(context *ctx, const point *function)
{
    const mpfr_prec_t order_bits = function->nu ? mpfr_min_prec(function->nu) : 0;
    if (order_bits > LONGEST_ORDER)
        cylx_mp_give_up(ctx);
    const longer_scope outer = cylx_mp_enter_longer(ctx, order_bits);
    mpfr_t zero;
    cylx_mp_init_mpfr(ctx, zero, MPFR_PREC_MIN);
    const operands in = cylx_mp_operands(ctx, &(point){.nu = function->nu, .x = zero, .y = zero});
    t_zero_family family;
    t_zero_family_init(ctx, &family);
    t_zeros_of(ctx, &family, (int)function->kind, (int)function->flags, &in.nu);
    shorten(ctx, outer);
    return family;
}

/* Raises the precision until half of it tells the sign at the phase's minimum, which is enough to
   part the two zeros too. */
static double count_extra_zeros(context *ctx, const point *function)
{
    for (;; aim_at(ctx, 2 * (int64_t)ctx->target_bits)) {
        const t_zero_family family = family_of(ctx, function);
        if (!t_must_count_extra(ctx, &family))
            return family.extra_zeros;
        REAL(ctx, x);
        t_counting_argument(ctx, &x, &family);
        const call_results f = calls_at(ctx, function, &x);
        if (!may_be_zero(&f.derivative) &&
            centre_exponent(&f.derivative) > reach_exponent(&f.value) - ctx->target_bits / 2)
            return t_count_extra(ctx, &family, &x, &f.value, &f.derivative);
    }
}

/* Searches from x at the present precision, in the bracket of `start`. Updates x, and returns the
   caller's zero. */
static real candidate(context *ctx, const point *function, const t_zero_search *start, real *x)
{
    const t_zero_family family = family_of(ctx, function);
    t_zero_search search = *start;
    search.x = *x;
    search.found = false;
    REAL(ctx, argument);
    for (;;) {
        *x = search.x = centre_of(ctx, &search.x);
        t_search_argument(ctx, &argument, &family, &search);
        if (search.found)
            return centre_of(ctx, &argument);
        const call_results f = calls_at(ctx, function, &argument);
        const real value = centre_of(ctx, &f.value), derivative = centre_of(ctx, &f.derivative);
        t_zero_search next;
        t_zero_search_init(ctx, &next);
        t_continue_search(ctx, &next, &family, &search, x, &value, &derivative);
        search = next;
    }
}

/* Has the function the sign `outer` at x + sign(x) 2^e, and the other at x - sign(x) 2^e? */
static bool changes_sign(context *ctx, const point *function, const real *x, int64_t e, int outer)
{
    REAL(ctx, end);
    for (int side = -1; side <= 1; side += 2) {
        scale_rg(ctx, &end, INTEGER(side * centre_sign(x)), (double)e);
        add_rr(ctx, &end, &end, x);
        real f = enclosure(ctx, function, function->flags, &end, 0);
        for (int64_t extra = LEAST_BITS; may_be_zero(&f); extra *= 4)
            f = enclosure(ctx, function, function->flags, &end, extra);
        if (centre_sign(&f) != side * outer)
            return false;
    }
    return true;
}

/* At a tiny order, the square of the first zero of J' or j' is above 2 nu or 3 nu by less than nu
   of itself. If the square of no number of p + 2 bits is as near, the zero rounds to p bits as does
   any number just above the truncated root. That root may be exact, and then no search would end.
 */
static bool is_beside_root(context *ctx, part *zero, const point *function, double index,
                           mpfr_prec_t precision)
{
    mpfr_srcptr nu = function->nu;
    if (function->kind != CYL_J || !(function->flags & CYL_DERIVATIVE) || index != 1 ||
        mpfr_sgn(nu) <= 0 || first_bit(nu) > -(2 * precision + mpfr_min_prec(nu) + MARGIN_BITS))
        return false;
    mpfr_t square, root, above;
    cylx_mp_init_mpfr(ctx, square, mpfr_min_prec(nu) + 2);
    cylx_mp_init_mpfr(ctx, root, precision + 2);
    cylx_mp_init_mpfr(ctx, above, precision + 3);
    mpfr_mul_ui(square, nu, function->flags & CYL_SPHERICAL ? 3 : 2, MPFR_RNDN);
    mpfr_sqrt(root, square, MPFR_RNDZ);
    mpfr_set(above, root, MPFR_RNDN);
    mpfr_nextabove(above);
    aim_at(ctx, precision + LEAST_BITS);
    init_r(ctx, &zero->ball);
    cylx_mp_from_mpfr(ctx, &zero->ball, above, false);
    return true;
}

/* The next precision on the way to `goal_bits`, or past it if that was not enough. */
static int64_t next_bits(int64_t bits, int64_t goal_bits)
{
    if (bits >= goal_bits)
        return bits + bits / 2;
    while (goal_bits > GROWTH * bits)
        goal_bits = goal_bits / GROWTH + 1;
    return goal_bits;
}

part cylx_mp_zero(context *ctx, const point *function, double index, const goal *wanted)
{
    part zero = {.exponent = 0};
    cylx_mp_restart(ctx, LEAST_BITS, LEAST_BITS + PHASE_BITS);
    t_zero_family family = family_of(ctx, function);
    if (is_beside_root(ctx, &zero, function, index, wanted->precision))
        return zero;
    family.extra_zeros = count_extra_zeros(ctx, function);
    t_zero_search start;
    t_zero_search_init(ctx, &start);
    t_begin_search(ctx, &start, &family, index);
    const int outer = (int)t_sign_past_zero(ctx, &family, &start);
    const int64_t goal_bits = wanted->precision + MARGIN_BITS;
    REAL(ctx, guess);
    t_search_argument(ctx, &guess, &family, &start);
    foresee_proof(ctx, function, &guess, goal_bits);
    for (real x = start.x;; aim_at(ctx, next_bits(ctx->target_bits, goal_bits))) {
        const real centre = candidate(ctx, function, &start, &x);
        /* Past the goal, half of the further bits go to a candidate that may fall short. */
        const int64_t slack = RADIUS_BITS + larger(ctx->target_bits - goal_bits, 0) / 2;
        const int64_t e = centre_exponent(&centre) - ctx->target_bits + slack;
        zero.ball = centre;
        add_error_2exp(&zero.ball, e + 1); /* the ends are rounded */
        if (cylx_mp_decides(ctx, &zero, wanted) && changes_sign(ctx, function, &centre, e, outer))
            return zero;
    }
}

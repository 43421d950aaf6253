/* The amplitudes of docs/check.md, "The measures", from the ratio r = f(nu + 1) / f(nu) at the
   same point. The recurrences (DLMF 10.6.2, 10.29.2, 10.51.2, 10.51.5) turn that into the
   logarithmic derivatives at both orders,

       z f'(nu) / f(nu) = nu -+ z r,        z f'(nu + 1) / f(nu + 1) = +-z / r - (nu + a),

   where a is 1, or 2 for a spherical function. The differential equation gives the rest. A ratio is
   in range where the function is not, and it needs no step in z, however large z is. */
#include "drivers/round/probes.h"

/* No product of two numbers between this and its reciprocal leaves the range of double. */
#define LEAST_FACTOR 0x1p-450
/* Nearer to a zero, a ratio in double has too few digits. */
#define GREATEST_SHORTFALL 0x1p40

/* One of the two orders. */
typedef struct {
    double nu, per_fold;
    double slope; /* |z f' / f| */
    double term;  /* the size of the term in it that comes from r */
} member;

static member member_at(const round_call *call, double nu, place at, double constant, double re,
                        double im)
{
    return (member){nu, radians_per_fold(call->kind, cylinder_order(call->flags, nu), at.x, at.y),
                    modulus(constant + re, im), modulus(re, im)};
}

/* The amplitude over |f|. That of a spherical function is the cylinder function's. */
static double shortfall_of_value(unsigned flags, member f)
{
    return greater(1, (f.slope + (flags & CYL_SPHERICAL ? 0.5 : 0)) / f.per_fold);
}

/* The amplitude of f' over |f'|, from z^2 f'' + a z f' + (+-z^2 - c) f = 0. `noise` is the relative
   error of r. */
static double shortfall_of_derivative(const round_call *call, member f, place at, double noise)
{
    const double a = call->flags & CYL_SPHERICAL ? 2 : 1, c = f.nu * (f.nu + (a - 1));
    const double square = (at.x - at.y) * (at.x + at.y);
    const double factor =
        modulus((is_modified(call->kind) ? -square : square) - c, 2 * at.x * at.y);
    const double least_slope = greater(0.92 * f.slope - noise * f.term, 0);
    const double by_second = (a + factor / least_slope) / f.per_fold;
    const double by_third = fabs(c) / (least_slope * f.per_fold * f.per_fold);
    return least_slope > 0 ? greater(1, greater(by_second, by_third)) : INFINITY;
}

/* The amplitude over the size, summed over the one or two functions that the form is made of. */
static double shortfall(const round_call *call, place at, double re, double im)
{
    const double size = modulus(re, im), r = modulus(at.x, at.y);
    if (!(lesser(r, size) > LEAST_FACTOR && greater(r, size) < 1 / LEAST_FACTOR))
        return INFINITY;
    const double up = call->kind == CYL_I ? 1 : -1;
    const double down = (call->kind == CYL_K ? -1 : 1) / (re * re + im * im);
    const double a = call->flags & CYL_SPHERICAL ? 2 : 1;
    const member f = member_at(call, at.nu, at, at.nu, up * (at.x * re - at.y * im),
                               up * (at.x * im + at.y * re));
    const member g = member_at(call, at.nu + 1, at, -(at.nu + a), down * (at.x * re + at.y * im),
                               down * (at.y * re - at.x * im));
    double of_f = shortfall_of_value(call->flags, f), of_g = shortfall_of_value(call->flags, g);
    if (!(of_f + of_g < GREATEST_SHORTFALL))
        return INFINITY;
    if (call->flags & CYL_DERIVATIVE) {
        const double noise = 2 * WHOLE_EPS * DBL_EPSILON * (of_f + of_g);
        of_f = shortfall_of_derivative(call, f, at, noise);
        of_g = call->flags & CYL_RATIO ? shortfall_of_derivative(call, g, at, noise) : 0;
    }
    return call->flags & CYL_RATIO ? of_f + of_g : of_f;
}

static void bound(const round_call *call, estimate *e, rough_value ratio, double eps)
{
    const double factor = power_of_two(ratio.scale), size = size_of(e->value);
    const double loss = shortfall(call, e->at, ratio.part[0] * factor, ratio.part[1] * factor);
    if (call->flags & (CYL_RATIO | CYL_LOG))
        e->shortfall = loss;
    if (!(call->flags & CYL_LOG))
        bound_whole(e, size * loss, call->flags, eps);
    else if (loss * whole_radius(call->flags, eps) < 0.25) /* or the function might be 0 */
        bound_whole(e, greater(size, loss * power_of_two(-e->value.scale)), call->flags, eps);
}

void cylx_round_bound_by_ratio(const round_call *call, const round_batch *b, rung by, size_t n)
{
    if ((call->flags & (CYL_RATIO | CYL_DERIVATIVE | CYL_LOG)) == CYL_RATIO) {
        for (size_t j = 0; j < n; j++)
            bound(call, &b->open[j], b->open[j].value, eps_of(by));
        return;
    }
    const rung probe = probe_for(call->type, by);
    for (size_t j = 0; j < n; j++)
        load_point(call, b->open[j].index, b, probe, 2, j);
    cylx_round_evaluate(call, b, probe, CYL_RATIO | (call->flags & CYL_SPHERICAL), 2, n);
    for (size_t j = 0; j < n; j++) {
        rough_value ratio;
        unpacked unused[2];
        if (read_value(b, probe, 2, j, &ratio, unused))
            bound(call, &b->open[j], ratio, eps_of(by));
    }
}

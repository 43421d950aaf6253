/* Where the first term of the ascending series decides: at z = 0, and at huge orders. */
#include <math.h>

#include "drivers/special/internal.h"

/* For small z > 0, a real function has the sign `sign` and a size of about z^power. */
typedef struct {
    double sign, power;
    bool is_logarithmic; /* times |log z| */
} term;

static bool is_whole(double a) { return a == floor(a); }
static double cosine_sign(double half_turns) { return fmod(round(half_turns), 2) == 0 ? 1 : -1; }

/* DLMF 10.7(i), 10.30(i), with 10.4.1, 10.4.6 and 10.27.1 for negative orders. */
static term cylinder_term(cyl_kind kind, double order)
{
    if (kind == CYL_K || (kind == CYL_Y && order >= 0))
        return (term){kind == CYL_K ? 1 : -1, -fabs(order), order == 0};
    if (kind == CYL_Y && is_whole(order + 0.5))
        return (term){cosine_sign(order + 0.5), -order, false};
    if (kind == CYL_Y)
        return (term){-cosine_sign(order), order, false};
    if (order < 0 && is_whole(order))
        return (term){kind == CYL_J ? cosine_sign(order) : 1, -order, false};
    return (term){order > -1 ? 1 : cosine_sign(order + 0.5), order, false};
}

static term first_term(const cylx_point *point, cyl_kind kind, double order)
{
    term f = cylinder_term(kind, order);
    f.power -= spherical_half(point);
    if (!has(point, CYL_DERIVATIVE))
        return f;
    if (f.power != 0)
        return (term){f.power > 0 ? f.sign : -f.sign, f.power - 1, f.is_logarithmic};
    if (f.is_logarithmic)
        return (term){-f.sign, -1, false};
    return (term){kind == CYL_I ? f.sign : -f.sign, 1, false}; /* from the series' second term */
}

static bool is_finite_and_nonzero(term f) { return f.power == 0 && !f.is_logarithmic; }
/* The limit, where it is 0 or infinite. */
static double extreme(term f) { return f.sign * (f.power > 0 ? 0 : INFINITY); }

/* Every other limit comes from 1 + ... at order 0, or from z / 2 or z / 3 at order 1. */
static double denominator(const cylx_point *point)
{
    return has(point, CYL_DERIVATIVE) ? 2 + 2 * spherical_half(point) : 1;
}

static cylx_part limit_of(const cylx_point *point, term f)
{
    if (is_finite_and_nonzero(f))
        return (cylx_part){CYLX_RECIPROCAL, f.sign * denominator(point)};
    return (cylx_part){CYLX_EXACT, extreme(f)};
}

static cylx_value real_kind_at_zero(const cylx_point *point, double order)
{
    term f = first_term(point, point->kind, order);
    const bool is_ratio = has(point, CYL_RATIO);
    if (is_ratio) {
        const term next = first_term(point, point->kind, order + 1);
        f = (term){next.sign * f.sign, next.power - f.power, false};
        if (f.power == 0) /* K is even in the order, which is -1/2 */
            return cylx_exact(has(point, CYL_LOG) ? 0 : 1, 0);
    }
    if (!has(point, CYL_LOG))
        return cylx_from_parts(limit_of(point, f), (cylx_part){CYLX_EXACT, 0});
    const cylx_angle angle = {.offset = f.sign < 0};
    if (!is_finite_and_nonzero(f))
        return cylx_logarithm(point, f.power > 0 ? -INFINITY : INFINITY, angle, 1);
    cylx_value value = cylx_logarithm(point, 0, angle, 1);
    if (denominator(point) != 1)
        value.re = (cylx_part){CYLX_MINUS_LOG, denominator(point)};
    return value;
}

/* A part of H1, whose own term is f. Scaling by e^(-iz) adds sign z times the other part. */
static cylx_part hankel_part(const cylx_point *point, term f, double sign, term other)
{
    const term added = {sign * other.sign, other.power + 1, other.is_logarithmic};
    if (!has(point, CYL_SCALED) || f.power < added.power)
        return limit_of(point, f);
    if (f.power == added.power && f.sign != added.sign) /* orders +-1/2: they cancel for all z */
        return (cylx_part){CYLX_EXACT, 0};
    if (is_finite_and_nonzero(added)) /* z Y of order +-1, or z Y' of order 0 */
        return (cylx_part){CYLX_OVER_PI, 2 * added.sign};
    return (cylx_part){CYLX_EXACT, extreme(added)};
}

/* H1 tends to -i infinity and its derivative to +i infinity; a negative order turns them by
   e^(-i pi order). */
static cylx_angle hankel_angle(const cylx_point *point, double order)
{
    const double offset = has(point, CYL_DERIVATIVE) ? 0.5 : -0.5;
    return order < 0 ? cylx_order_angle(point, -1, offset) : (cylx_angle){.offset = offset};
}

static cylx_value hankel_at_zero(const cylx_point *point, double order)
{
    const term j = first_term(point, CYL_J, order), y = first_term(point, CYL_Y, order);
    const cylx_part re = hankel_part(point, j, 1, y), im = hankel_part(point, y, -1, j);
    if (has(point, CYL_LOG))
        return cylx_logarithm(point, INFINITY, hankel_angle(point, order), im.c);
    return cylx_from_parts(re, im);
}

/* By the Wronskian, r = H1(v + 1) / H1(v) has Im r = -2 / (pi z |H1|^2), of size z^(2|v| - 1).
   With s = 1/2 if spherical, p = v - s and q = v + 1 + s, the ratio of the derivatives is
   (z - q r) / (p - z r). Its imaginary part is Im r (z^2 - p q) / |p - z r|^2, and
   |p - z r| tends to |v| + s. */
static double hankel_ratio_imaginary_part(const cylx_point *point, double order)
{
    const double size = fabs(order), s = spherical_half(point);
    const double plain = size == 0.5 ? -1 : extreme((term){-1, 2 * size - 1, false});
    if (!has(point, CYL_DERIVATIVE))
        return plain;
    const double pq = (order - s) * (order + 1 + s);
    return pq == 0 ? -0.0 : -plain * pq / ((size + s) * (size + s));
}

static cylx_value hankel_ratio_at_zero(const cylx_point *point, double order)
{
    const double im = hankel_ratio_imaginary_part(point, order);
    if (!has(point, CYL_LOG))
        return cylx_exact(order > -0.5 ? INFINITY : 0, im);
    const double re = order == -0.5 ? 0 : copysign(INFINITY, order + 0.5);
    if (order >= 0)
        return cylx_logarithm(point, re, (cylx_angle){0}, 1);
    const cylx_angle angle = order > -1 ? cylx_order_angle(point, 1, 0) : (cylx_angle){.offset = 1};
    return cylx_logarithm(point, re, angle, im);
}

cylx_value cylx_limit_at_zero(const cylx_point *point)
{
    const double order = cylx_model_order(point);
    if (!is_hankel(point->kind))
        return real_kind_at_zero(point, order);
    const cylx_value h1 =
        has(point, CYL_RATIO) ? hankel_ratio_at_zero(point, order) : hankel_at_zero(point, order);
    return point->kind == CYL_H1 ? h1 : cylx_conjugate(h1);
}

/* ---- The derivative in the order. ---- */

/* The term that dominates beside the order is c z^power, where the power rises with the order or
   falls. Its derivative is +-c z^power log z, unless c changes its sign at the order itself. */
typedef struct {
    term above;
    double rise;
    bool changes_sign;
} nearby_term;

/* The model order is a multiple of 1/4, and the terms change only at multiples of 1/2. */
static nearby_term term_beside(const cylx_point *point, cyl_kind kind, double order)
{
    const double step = 0.125;
    const term above = first_term(point, kind, order + step);
    const term below = first_term(point, kind, order - step);
    return (nearby_term){{above.sign, (above.power + below.power) / 2, false},
                         copysign(1, above.power - below.power),
                         above.sign != below.sign};
}

static cylx_part dnu_of_real_kind(const cylx_point *point, cyl_kind kind, double order)
{
    if (order == 0 && kind == CYL_K)
        return times_pi(0);
    if (order == 0 && kind == CYL_Y) { /* -(pi/2) J */
        const term j = first_term(point, CYL_J, 0);
        return is_finite_and_nonzero(j) ? times_pi(-0.5) : (cylx_part){CYLX_EXACT, 0 - extreme(j)};
    }
    const nearby_term f = term_beside(point, kind, order);
    const double sign = f.changes_sign ? f.above.sign : -f.rise * f.above.sign;
    return (cylx_part){CYLX_EXACT, extreme((term){sign, f.above.power, false})};
}

static cylx_value dnu_of_logarithm(const cylx_point *point, double order)
{
    if (is_hankel(point->kind)) { /* as K, times e^(-i pi order / 2) and the turn of -iz */
        const double turn = order > 0 ? 0 : order == 0 ? 0.5 : 1;
        return cylx_from_parts((cylx_part){CYLX_EXACT, order == 0 ? 0 : copysign(INFINITY, order)},
                               times_pi(point->kind == CYL_H1 ? -turn : turn));
    }
    if (order == 0 && (point->kind == CYL_K || point->kind == CYL_Y))
        return cylx_exact(0, 0);
    const term f = first_term(point, point->kind, order);
    const nearby_term near = term_beside(point, point->kind, order);
    return cylx_exact((near.changes_sign ? near.above.sign * f.sign : -near.rise) * INFINITY, 0);
}

cylx_value cylx_dnu_at_zero(const cylx_point *point)
{
    const double order = cylx_model_order(point);
    if (has(point, CYL_RATIO))
        return cylx_no_value(CYL_LIMIT);
    if (has(point, CYL_LOG))
        return dnu_of_logarithm(point, order);
    if (!is_hankel(point->kind))
        return cylx_from_parts(dnu_of_real_kind(point, point->kind, order), times_pi(0));
    if (has(point, CYL_SCALED))
        return cylx_no_value(CYL_LIMIT);
    const cylx_value h1 = cylx_from_parts(dnu_of_real_kind(point, CYL_J, order),
                                          dnu_of_real_kind(point, CYL_Y, order));
    return point->kind == CYL_H1 ? h1 : cylx_conjugate(h1);
}

/* ---- Huge orders. ---- */

/* With v = |nu| and rho = |z| / v, |J| and |I| are below (|z| / 2)^v e^(|z|^2 / 4v) / v!, so below
   e^(-v g) for g = -log(e rho / 2) - rho^2 / 4. On the positive axis K and -Y exceed about e^(v g).
   Half of that exponent is left for powers of z and v, and for a sine of pi nu. */
static bool first_term_leaves_range(const cylx_point *point)
{
    const double size = fabs(point->order), modulus = hypot(point->x, point->y);
    const double rho = modulus / size;
    const double gain = log(size) - log(modulus) + log(2) - 1 - rho * rho / 4;
    const bool is_damped = has(point, CYL_SCALED) && point->kind == CYL_I && point->order < 0;
    return size / 2 * (gain - (is_damped ? rho : 0)) > point->range * log(2);
}

static cylx_part out_of_range(term f)
{
    return (cylx_part){f.power > 0 ? CYLX_TINY : CYLX_HUGE, f.sign};
}

cylx_value cylx_beyond_order_limit(const cylx_point *point)
{
    const bool hankel = is_hankel(point->kind);
    if (has(point, CYL_LOG | CYL_RATIO) || (hankel && has(point, CYL_SCALED)) ||
        !first_term_leaves_range(point))
        return cylx_no_value(CYL_LIMIT);

    const double order = cylx_model_order(point);
    cylx_value value = cylx_exact(0, 0);
    value.re = out_of_range(first_term(point, hankel ? CYL_J : point->kind, order));
    if (hankel)
        value.im = out_of_range(first_term(point, CYL_Y, order));
    value.status = hankel || value.re.form == CYLX_HUGE ? CYL_OVERFLOW : CYL_UNDERFLOW;
    /* Off the positive axis the signs of infinities would take the phase. */
    if (value.status == CYL_OVERFLOW && (point->x < 0 || point->y > 0))
        return cylx_no_value(CYL_LIMIT);
    return point->kind == CYL_H2 ? cylx_conjugate(value) : value;
}

/* Limits at an infinite argument or order. One infinite part of z means a line parallel to an axis;
   two mean every path on which both parts grow. */
#include <math.h>

#include "drivers/special/internal.h"

static bool is_modified(cyl_kind kind) { return kind == CYL_I || kind == CYL_K; }

/* Far out, a function is z^(-1/2) times a sum of e^(+-iz), or of e^(+-z) if it is modified
   (DLMF 10.17.5, 10.17.6, 10.40.2, 10.40.5). This is the sign of the one exponential that counts,
   or 0 if both do. */
static int dominant_sign(const cylx_point *point)
{
    switch (point->kind) {
    case CYL_H1: return 1;
    case CYL_K: return -1;
    case CYL_I: return isinf(point->x) ? (int)copysign(1, point->x) : 0;
    default: break;
    }
    /* On the cut, H2 gains the other exponential times 2 cos(pi nu) (DLMF 10.11.4). */
    const bool h2_is_pure = point->x > 0 || fabs(fmod(cylx_model_order(point), 1)) == 0.5;
    return isinf(point->y) || (point->kind == CYL_H2 && h2_is_pure) ? -1 : 0;
}

/* The angle of the dominant term without its exponential, where only one part of z is infinite. */
static cylx_angle prefactor_angle(const cylx_point *point, int sign)
{
    const double arg_z = isinf(point->y) ? 0.5 : point->x < 0;
    double offset = -(0.5 + spherical_half(point)) * arg_z;
    if (is_modified(point->kind)) {
        const bool is_reflected = point->kind == CYL_I && sign < 0;
        offset += has(point, CYL_DERIVATIVE) && sign < 0;
        return cylx_order_angle(point, is_reflected, offset + 0.5 * is_reflected);
    }
    offset += 0.5 * (point->kind == CYL_Y) + 0.5 * sign * has(point, CYL_DERIVATIVE);
    return cylx_order_angle(point, -0.5 * sign, offset - 0.25 * sign);
}

static cylx_value ratio_at_infinity(const cylx_point *point, int sign)
{
    if (sign == 0)
        return cylx_no_value(CYL_DOMAIN);
    const cylx_angle angle = {.offset = is_modified(point->kind) ? point->kind == CYL_I && sign < 0
                                                                 : -0.5 * sign};
    return has(point, CYL_LOG) ? cylx_logarithm(point, 0, angle, 1) : cylx_polar(point, 1, angle);
}

cylx_value cylx_limit_at_infinity(const cylx_point *point)
{
    const int sign = dominant_sign(point);
    if (has(point, CYL_RATIO))
        return ratio_at_infinity(point, sign);

    /* The exponential is e^(sign (growth + i phase)). */
    const bool modified = is_modified(point->kind), scaled = has(point, CYL_SCALED);
    const double growth = modified ? point->x : -point->y, phase = modified ? point->y : point->x;
    const bool grows = !scaled && isinf(growth) && sign * growth > 0;
    if (!grows && !has(point, CYL_LOG))
        return cylx_exact(0, 0);

    const bool keeps_phase = !scaled || !(point->kind == CYL_K || is_hankel(point->kind));
    if (sign == 0 || (isinf(phase) && (keeps_phase || isinf(growth))))
        return cylx_no_value(CYL_DOMAIN);
    cylx_angle angle = prefactor_angle(point, sign);
    angle.t_factor = keeps_phase ? sign : 0;
    if (has(point, CYL_LOG))
        return cylx_logarithm(point, grows ? INFINITY : -INFINITY, angle, 1);
    return cylx_polar(point, INFINITY, angle);
}

/* d/dnu of the dominant term is i pi per_order times itself, or where that is 0, nu / z or -nu / z
   times itself. At order 0 dK/dnu is 0, and dI/dnu is -K. */
cylx_value cylx_dnu_at_infinity(const cylx_point *point)
{
    const int sign = dominant_sign(point);
    const bool is_order_zero = cylx_model_order(point) == 0;
    if (has(point, CYL_RATIO | CYL_LOG)) {
        /* On the cut, the second exponential of H2 has a derivative even where it has no weight. */
        if (sign == 0 || (point->kind == CYL_H2 && point->x < 0 && isfinite(point->y)))
            return is_order_zero && point->kind == CYL_H2 && !has(point, CYL_RATIO)
                       ? cylx_from_parts(times_pi(0), times_pi(0.5))
                       : cylx_no_value(CYL_DOMAIN);
        const double per_order = has(point, CYL_RATIO) ? 0 : prefactor_angle(point, sign).per_order;
        return cylx_from_parts(times_pi(0), times_pi(per_order));
    }
    if (is_order_zero && (point->kind == CYL_K || (point->kind == CYL_I && point->x > 0)))
        return cylx_exact(0, 0);
    const cylx_value f = cylx_limit_at_infinity(point);
    if (f.status != CYL_POLE)
        return f;
    cylx_angle angle = prefactor_angle(point, sign);
    angle.t_factor = sign;
    angle.offset +=
        angle.per_order != 0 ? copysign(0.5, angle.per_order) : cylx_model_order(point) > 0;
    return cylx_polar(point, INFINITY, angle);
}

/* Ai and Bi are z^(-1/4), and their derivatives z^(1/4), times e^(-+zeta), zeta = 2/3 z^(3/2)
   (DLMF 9.7(ii)). The phase of zeta settles on the positive axis only. */
cylx_value cylx_airy_at_infinity(const cylx_point *point)
{
    const bool derivative = has(point, CYL_DERIVATIVE), scaled = has(point, CYL_SCALED);
    const bool is_rightward = point->x == INFINITY && isfinite(point->y);
    const bool on_negative_axis = point->x < 0 && point->y == 0;
    if (!derivative && (scaled || on_negative_axis))
        return cylx_exact(0, 0);
    if (point->kind == CYL_BI)
        return point->x > 0 && point->y == 0 ? cylx_exact(INFINITY, 0) : cylx_no_value(CYL_DOMAIN);
    if (is_rightward)
        return cylx_exact(scaled ? -INFINITY : 0, 0);
    /* What is left of the scaled Ai' is -z^(1/4). */
    if (scaled && point->x != INFINITY && !on_negative_axis)
        return cylx_exact(-INFINITY, -INFINITY);
    return cylx_no_value(CYL_DOMAIN);
}

/* One order up multiplies a function by about z / 2|nu| where it falls, and by the inverse where it
   rises (DLMF 10.19(i), 10.41(i)). The Hankel functions of negative order alternate as well. */
static cylx_value ratio_at_infinite_order(const cylx_point *point, bool rises)
{
    const bool alternates = is_hankel(point->kind) && point->order < 0;
    const cylx_angle angle = {.offset = alternates, .arg_factor = rises ? -1 : 1};
    if (!has(point, CYL_LOG))
        return rises ? cylx_polar(point, INFINITY, angle) : cylx_exact(0, 0);
    const bool from_below = alternates && (point->kind == CYL_H1) != has(point, CYL_DERIVATIVE);
    return cylx_logarithm(point, rises ? INFINITY : -INFINITY, angle, from_below ? -1 : 1);
}

cylx_value cylx_limit_at_infinite_order(const cylx_point *point)
{
    const cyl_kind kind = point->kind;
    const bool is_small = kind == CYL_J || kind == CYL_I, is_ratio = has(point, CYL_RATIO);
    /* H1 of order -nu at -x is -H2 of order nu at x (DLMF 10.4.6, 10.11.5). */
    const bool is_mirrored = kind == CYL_H1 && point->order < 0 && point->x < 0 && point->y == 0;
    /* Towards negative orders all else oscillates with pi nu. */
    if (point->order < 0 && kind != CYL_K && !is_mirrored && !(is_ratio && is_hankel(kind)))
        return cylx_no_value(CYL_DOMAIN);
    if (point->x == 0 && point->y == 0)
        return cylx_limit_at_zero(point);
    if (is_ratio)
        return ratio_at_infinite_order(point, !is_small && point->order > 0);
    if (is_small && !has(point, CYL_LOG))
        return cylx_exact(0, 0);
    /* Off the positive axis the phase turns with the order. */
    if (!is_mirrored && (point->x < 0 || point->y > 0))
        return cylx_no_value(CYL_DOMAIN);
    if (is_small)
        return cylx_exact(-INFINITY, 0);

    const int sign = (kind == CYL_H2) - (kind == CYL_H1);
    const double turn = is_mirrored ? -spherical_half(point) : has(point, CYL_DERIVATIVE);
    const cylx_angle angle = {.offset = 0.5 * sign + (kind == CYL_Y) + turn,
                              .t_factor = has(point, CYL_SCALED) ? sign : 0};
    if (!has(point, CYL_LOG))
        return cylx_polar(point, INFINITY, angle);
    const bool from_below = is_mirrored && has(point, CYL_DERIVATIVE);
    return cylx_logarithm(point, INFINITY, angle, from_below ? -1 : 1);
}

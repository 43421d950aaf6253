/* The limits of the normalized functions. */
#include <math.h>

#include "drivers/special/internal.h"

/* The sign of Gamma(v), or 0 at a pole. */
static double gamma_sign(double v)
{
    if (v > 0)
        return 1;
    return v == floor(v) ? 0 : fmod(floor(v), 2) == 0 ? 1 : -1;
}

/* The real number sign times modulus, or its logarithm. */
static cylx_value real_value(const cylx_point *point, double sign, double modulus)
{
    if (!has(point, CYL_LOG))
        return cylx_exact(modulus == 0 ? 0 : sign * modulus, 0);
    return cylx_from_parts((cylx_part){CYLX_EXACT, log(modulus)}, times_pi(sign < 0));
}

/* With w = z for I and K and w = -iz for J, the first two grow as e^(+-w) w^(-nu - 1/2), and K
   falls as e^-w w^(nu - 1/2) (DLMF 10.40.1, 10.40.2). The constant factor has the given sign. */
static cylx_value at_infinity(const cylx_point *point, double order, double sign)
{
    const bool is_k = point->kind == CYL_K, scaled = has(point, CYL_SCALED);
    const double growth = point->kind == CYL_J ? point->y : is_k ? -point->x : fabs(point->x);
    const double phase = point->kind == CYL_J ? point->x : point->y;
    const double power = is_k ? order - 0.5 : -order - 0.5;
    const double trend = isinf(growth) && !scaled ? growth : power;
    if (trend < 0 && !has(point, CYL_LOG))
        return cylx_exact(0, 0);
    if (is_k && scaled && power == 0)
        return real_value(point, 1, 1);
    if (isinf(phase) && (!is_k || !scaled || isinf(growth)))
        return cylx_no_value(CYL_DOMAIN);
    if (trend == 0 && phase != 0) /* half of e^(i phase), which no form of a part expresses */
        return cylx_no_value(CYL_LIMIT);
    if (trend == 0)
        return cylx_from_parts(
            (cylx_part){has(point, CYL_LOG) ? CYLX_MINUS_LOG : CYLX_RECIPROCAL, 2}, times_pi(0));

    const double half_turns = !is_k ? 0 : isinf(phase) ? 0.5 : point->x < 0;
    cylx_angle angle = cylx_order_angle(point, half_turns, (sign < 0) - 0.5 * half_turns);
    if (!is_k || !scaled)
        angle.t_factor = point->kind == CYL_I && point->x > 0 ? 1 : -1;
    return has(point, CYL_LOG) ? cylx_logarithm(point, copysign(INFINITY, trend), angle, 1)
                               : cylx_polar(point, INFINITY, angle);
}

cylx_value cylx_normalized_limit(const cylx_point *point)
{
    const bool is_zero = point->x == 0 && point->y == 0;
    const bool is_infinite = isinf(point->x) || isinf(point->y);
    if (isnan(point->order) || point->order == -INFINITY || (isinf(point->order) && is_infinite))
        return cylx_no_value(CYL_DOMAIN);
    if (isinf(point->order) && (is_zero || !has(point, CYL_SCALED)))
        return real_value(point, 1, 1);
    if (!is_zero && !is_infinite)
        return cylx_no_value(CYL_LIMIT);

    const double order = cylx_model_order(point);
    const double sign = gamma_sign(point->kind == CYL_K ? order : order + 1);
    if (sign == 0)
        return real_value(point, 1, point->kind == CYL_K ? 0 : INFINITY);
    if (is_infinite)
        return at_infinity(point, order, sign);
    return point->kind == CYL_K && order < 0 ? real_value(point, sign, INFINITY)
                                             : real_value(point, 1, 1);
}

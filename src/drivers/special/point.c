/* Which points are special, and which limit each one takes. */
#include <math.h>

#include "drivers/special/internal.h"
#include "drivers/special/special.h"

bool cylx_is_special(const cylx_point *point)
{
    if (!isfinite(point->x) || !isfinite(point->y))
        return true;
    const bool is_zero = point->x == 0 && point->y == 0;
    return !cylx_is_airy(point->kind) &&
           (is_zero || !islessequal(fabs(point->order), CYLX_ORDER_LIMIT));
}

bool cylx_needs_t(const cylx_point *point)
{
    const bool t_is_finite = isfinite(isinf(point->x) ? point->y : point->x);
    return t_is_finite && !cylx_is_airy(point->kind) && !has(point, CYL_RATIO) &&
           (isinf(point->x) || isinf(point->y) || isinf(point->order));
}

static cylx_value order_derivative(const cylx_point *point)
{
    if (isnan(point->order))
        return cylx_no_value(CYL_DOMAIN);
    if (isinf(point->x) || isinf(point->y))
        return isinf(point->order) ? cylx_no_value(CYL_DOMAIN) : cylx_dnu_at_infinity(point);
    if (point->x == 0 && point->y == 0 && isfinite(point->order))
        return cylx_dnu_at_zero(point);
    return cylx_no_value(CYL_LIMIT);
}

static cylx_value in_upper_half_plane(const cylx_point *point)
{
    if (isnan(point->x) || isnan(point->y))
        return cylx_no_value(CYL_DOMAIN);
    if (cylx_is_airy(point->kind))
        return cylx_airy_at_infinity(point);
    if (has(point, CYL_NORMALIZED))
        return cylx_normalized_limit(point);
    if (has(point, CYL_ORDER_DERIVATIVE))
        return order_derivative(point);
    if (isinf(point->x) || isinf(point->y))
        return isfinite(point->order) ? cylx_limit_at_infinity(point) : cylx_no_value(CYL_DOMAIN);
    if (isnan(point->order))
        return cylx_no_value(CYL_DOMAIN);
    if (isinf(point->order))
        return cylx_limit_at_infinite_order(point);
    if (point->x == 0 && point->y == 0)
        return cylx_limit_at_zero(point);
    return cylx_beyond_order_limit(point);
}

cylx_value cylx_special_value(cylx_point point)
{
    if (!signbit(point.y))
        return in_upper_half_plane(&point);
    point.y = -point.y;
    if (is_hankel(point.kind))
        point.kind = point.kind == CYL_H1 ? CYL_H2 : CYL_H1;
    return cylx_conjugate(in_upper_half_plane(&point));
}

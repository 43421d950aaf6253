/* What the files of this folder share. All of it works in the upper half-plane. */
#ifndef CYLX_DRIVERS_SPECIAL_INTERNAL_H
#define CYLX_DRIVERS_SPECIAL_INTERNAL_H

#include "drivers/special/point.h"

/* origin.c */
cylx_value cylx_limit_at_zero(const cylx_point *point);
cylx_value cylx_dnu_at_zero(const cylx_point *point);
cylx_value cylx_beyond_order_limit(const cylx_point *point);

/* infinity.c */
cylx_value cylx_limit_at_infinity(const cylx_point *point);
cylx_value cylx_dnu_at_infinity(const cylx_point *point);
cylx_value cylx_airy_at_infinity(const cylx_point *point);
cylx_value cylx_limit_at_infinite_order(const cylx_point *point);

/* normalized.c. Neither part of z is NaN. */
cylx_value cylx_normalized_limit(const cylx_point *point);

/* values.c. The status is CYL_POLE if a part is infinite. */
cylx_value cylx_from_parts(cylx_part re, cylx_part im);
cylx_value cylx_exact(double re, double im);
cylx_value cylx_no_value(cyl_status status);
cylx_value cylx_conjugate(cylx_value value);
/* modulus e^(i angle), for a modulus of infinity, or of 1 at a multiple of a quarter turn. */
cylx_value cylx_polar(const cylx_point *point, double modulus, cylx_angle angle);
/* re + i angle, reduced to [-pi, pi]. Half a turn takes the sign of `side`. */
cylx_value cylx_logarithm(const cylx_point *point, double re, cylx_angle angle, double side);

/* The order of the cylinder function behind the point, which is 1/2 more if it is spherical, is
   replaced by a small multiple of 1/4. This lies on or between the same half-integers modulo 4,
   and between the very same ones if the order is small. */
double cylx_model_order(const cylx_point *point);
/* pi (per_order v + offset), where v is that cylinder function's true order. */
cylx_angle cylx_order_angle(const cylx_point *point, double per_order, double offset);

static inline bool has(const cylx_point *point, unsigned flag) { return point->flags & flag; }
static inline bool is_hankel(cyl_kind kind) { return kind == CYL_H1 || kind == CYL_H2; }
static inline cylx_part times_pi(double c)
{
    return (cylx_part){c == 0 ? CYLX_EXACT : CYLX_TIMES_PI, c == 0 ? 0 : c};
}
static inline double spherical_half(const cylx_point *point)
{
    return has(point, CYL_SPHERICAL) ? 0.5 : 0;
}

#endif

/* The template for one point, in double or quad, and conversion to and from the caller's types. */
#ifndef CYLX_DRIVERS_POINT_DELIVER_H
#define CYLX_DRIVERS_POINT_DELIVER_H

#ifdef CYLX_QUAD
#include "backend/quad/backend.h"
#else
#include "backend/double/backend.h"
#endif

#include <float.h>

#include "generated/scalar.inc"

#include "drivers/common/precision.h"
#include "drivers/common/request.h"
#include "drivers/special/special.h"

/* Quad is tested in doubles, since its own comparisons are slow. An infinity or NaN is not below
   DBL_MAX here. */
CYLX_INLINE double rough_size(api_real a) { return fabs(to_rough_r(from_native(a))); }

CYLX_INLINE bool surely_in_range(api_real x, api_real y)
{
    const double size = rough_size(x) + rough_size(y);
    return size > 0 && size < DBL_MAX;
}

/* True for nearly all ordinary points, and for no special one. */
CYLX_INLINE bool surely_ordinary(api_real nu, api_complex z)
{
    return surely_in_range(__real__ z, __imag__ z) && rough_size(nu) < CYLX_ORDER_LIMIT;
}

CYLX_INLINE cplx from_native_complex(api_complex z)
{
    return pair_rr(from_native(__real__ z), from_native(__imag__ z));
}

CYLX_INLINE cyl_status range_status(t_outcome f, api_complex value)
{
    if (__builtin_isinf(__real__ value) || __builtin_isinf(__imag__ value))
        return f.x_exponent == INFINITY ? CYL_POLE : CYL_OVERFLOW;
    const bool was_zero = eq_rr(f.x, to_real_i(0)) && eq_rr(f.y, to_real_i(0));
    return __real__ value == 0 && __imag__ value == 0 && !was_zero ? CYL_UNDERFLOW : CYL_OK;
}

CYLX_INLINE cyl_status deliver(t_outcome f, api_complex *out)
{
    const api_real x = to_native(f.x, f.x_exponent), y = to_native(f.y, f.y_exponent);
    *out = make_complex(x, y);
    return surely_in_range(x, y) ? CYL_OK : range_status(f, *out);
}

CYLX_INLINE cyl_status past_limit(api_complex *out)
{
    *out = not_a_number();
    return CYL_LIMIT;
}

#endif

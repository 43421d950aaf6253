/* One point in double or quad: special points, the template, and the rounding to the caller's type.
   Include a value back end and the scalar lowering first. */
#ifndef CYLX_DRIVERS_POINT_DELIVER_H
#define CYLX_DRIVERS_POINT_DELIVER_H

#include <float.h>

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

CYLX_INLINE cyl_status any_point(cyl_kind kind, unsigned flags, const t_order *order, api_complex z,
                                 api_complex *out)
{
    const cplx argument = from_native_complex(z);
    const t_route how = t_route_for_any((int)kind, (int)flags, order, argument);
    if (how.method == NO_METHOD)
        return past_limit(out);
    return deliver(t_evaluate_any((int)kind, (int)flags, order, argument, &how), out);
}

static __attribute__((noinline, unused)) cyl_status
unusual_point(cyl_kind kind, unsigned flags, api_real nu, api_complex z, api_complex *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && TYPED(cylx_special)(kind, flags, nu, 0, z, out, &status))
        return status;
    const t_order order = t_called_order((int)flags, from_native(nu));
    return any_point(kind, flags, &order, z, out);
}

/* A Bessel function without flags has a copy of the code in which the compiler knows that. */
CYLX_INLINE cyl_status single_point(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                                    api_complex *out)
{
    if (flags != 0 || (unsigned)kind > CYL_H2 || !surely_ordinary(nu, z))
        return unusual_point(kind, flags, nu, z, out);
    const t_order order = t_called_order(0, from_native(nu));
    const cplx argument = from_native_complex(z);
    const t_route how = t_choose_route((int)kind, 0, &order, argument);
    if (how.method == NO_METHOD)
        return past_limit(out);
    return deliver(t_evaluate((int)kind, 0, &order, argument, &how), out);
}

#endif

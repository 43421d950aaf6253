/* The Kelvin functions, as they pass from the public functions to the rungs. */
#ifndef CYLX_DRIVERS_DERIVED_KELVIN_H
#define CYLX_DRIVERS_DERIVED_KELVIN_H

#include "drivers/common/kernels.h"
#include "drivers/special/special.h"

/* The arguments of `call` are real, and its results complex. `array` is double's kernel. */
cyl_status cylx_kelvin(array_call *call, cyl_status (*array)(array_call *call));
cyl_status cylx_kelvinq(array_call *call);

/* Quad as the rung above double, at a finite x >= 0. */
cyl_complex cylx_ask_quad_for_kelvin(cyl_kind kind, unsigned flags, double nu, double x);

/* Of a rounded result. At x > 0 the two parts never vanish together. */
static inline cyl_status kelvin_status(api_real x, api_complex f)
{
    if (__builtin_isinf(__real__ f) || __builtin_isinf(__imag__ f))
        return x == 0 ? CYL_POLE : CYL_OVERFLOW;
    return f == 0 && x != 0 ? CYL_UNDERFLOW : CYL_OK;
}

/* Sets the result at a point that no formula takes, and returns true there. */
static inline bool kelvin_is_special(const array_call *call, api_real nu, api_real x,
                                     api_complex *out, cyl_status *status)
{
    const bool has_order = nu >= -CYLX_ORDER_LIMIT && nu <= CYLX_ORDER_LIMIT;
    if (has_order && x >= 0 && !__builtin_isinf(x))
        return false;
    if (nu != nu || !(x >= 0))
        *status = CYL_DOMAIN;
    else if (!has_order)
        *status = CYL_LIMIT;
    else
        *status = call->kind == CYL_K || (call->flags & CYL_SCALED) ? CYL_OK : CYL_DOMAIN;
    *out = *status == CYL_OK ? 0 : not_a_number();
    return true;
}

static inline cyl_kind modified_kind(cyl_kind kind) { return kind == CYL_J ? CYL_I : CYL_K; }

#endif

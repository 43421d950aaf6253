/* One point whose order is not real, in double or quad. Include a value back end and the scalar
   lowering first. */
#ifndef CYLX_DRIVERS_POINT_COMPLEX_ORDER_H
#define CYLX_DRIVERS_POINT_COMPLEX_ORDER_H

#include "drivers/point/deliver.h"

CYLX_INLINE cyl_status nonreal_point(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                                     api_complex *out)
{
    cyl_status status;
    const double order_size = fabs((double)__real__ nu) + fabs((double)__imag__ nu);
    if (!surely_ordinary(order_size, z) &&
        TYPED(cylx_special_complex_order)(kind, flags, nu, z, out, &status))
        return status;
    return deliver(t_evaluate_complex_order((int)kind, (int)flags, from_native_complex(nu),
                                            from_native_complex(z)),
                   out);
}

#endif

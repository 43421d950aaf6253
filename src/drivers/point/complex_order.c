/* One point whose order is not real. */
#include "drivers/point/settle.h"

cyl_status KERNEL(eval_nonreal)(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                                api_complex *out)
{
    if (flags & ~(unsigned)CYLX_NONREAL_FLAGS) {
        *out = not_a_number();
        return CYL_INVALID;
    }
    cyl_status status;
    const double order_size = fabs((double)__real__ nu) + fabs((double)__imag__ nu);
    if (!surely_ordinary(order_size, z) &&
        TYPED(cylx_special_complex_order)(kind, flags, nu, z, out, &status))
        return status;
    const t_outcome f = t_evaluate_complex_order((int)kind, (int)flags, from_native_complex(nu),
                                                 from_native_complex(z));
    return settle(&(point_call){kind, flags, nu, 0, z}, f, false, out);
}

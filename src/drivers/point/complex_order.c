/* One point whose order is not real. */
#include "drivers/point/climb.h"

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
    const cplx order = from_native_complex(nu), argument = from_native_complex(z);
    const t_outcome f = t_evaluate_complex_order((int)kind, (int)flags, order, 0, argument);
    const bool in_doubt =
        !IS_LAST_RUNG && t_complex_order_is_in_doubt((int)kind, (int)flags, order, 0, argument, &f);
    return climb(&(point_call){kind, flags, nu, 0, z}, f, in_doubt, out);
}

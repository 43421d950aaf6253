/* The derivative in the order at single points in double, for the instruction set that the flags
   select. */
#include "drivers/point/order_derivative.h"

#include "backend/double/backend.h"
#include "drivers/common/kernels.h"

#include "generated/scalar.inc"

#include "drivers/point/deliver.h"

cyl_status KERNEL(eval_rate)(cyl_kind kind, unsigned flags, double nu, cyl_complex z,
                             cyl_complex *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && cylx_special(kind, flags, nu, 0, z, out, &status))
        return status;
    const int others = (int)cylx_without_rate(flags);
    const t_checked_rate rate = t_evaluate_rate((int)kind, others, nu, from_native_complex(z));
    if (!rate.in_doubt)
        return deliver(rate.g, out);
#if CYL_HAVE_QUAD
    const cylx_finer_rate g = cylx_rate_by_quad((int)kind, others, nu, z);
    return deliver((t_outcome){g.x, g.y, g.x_exponent, g.y_exponent}, out);
#else
    return flags & CYL_RATIO ? past_limit(out) : deliver(rate.g, out);
#endif
}

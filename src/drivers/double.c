/* Single points in double, for the instruction set that the flags select. */
#include "backend/double/backend.h"
#include "drivers/common/kernels.h"

#include "generated/scalar.inc"

#include "drivers/point/deliver.h"
#include "drivers/point/real_axis.h"

#include "drivers/sequence/members.h"

cyl_status KERNEL(eval)(cyl_kind kind, unsigned flags, double nu, cyl_complex z, cyl_complex *out)
{
    if (flags & CYL_ORDER_DERIVATIVE)
        return KERNEL(eval_rate)(kind, flags, nu, z, out);
    if (__imag__ z == 0 && KERNEL(short_point)(kind, flags, nu, z, out))
        return CYL_OK;
    return single_point(kind, flags, nu, z, out);
}

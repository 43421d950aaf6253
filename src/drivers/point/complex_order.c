/* Single points of complex order in double, for the instruction set that the flags select. */
#include "backend/double/backend.h"
#include "drivers/common/kernels.h"

#include "generated/scalar.inc"

#include "drivers/point/complex_order.h"

cyl_status KERNEL(eval_nonreal)(cyl_kind kind, unsigned flags, cyl_complex nu, cyl_complex z,
                                cyl_complex *out)
{
    return nonreal_point(kind, flags, nu, z, out);
}

/* Single points of complex order in quad, which are compiled once. */
#define CYLX_QUAD
#include "backend/quad/backend.h"
#include "drivers/common/kernels.h"

#include "generated/scalar.inc"

#include "drivers/point/complex_order.h"

cyl_status cylx_eval_nonrealq(cyl_kind kind, unsigned flags, cyl_complexq nu, cyl_complexq z,
                              cyl_complexq *out)
{
    return nonreal_point(kind, flags, nu, z, out);
}

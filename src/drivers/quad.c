/* Single points and sequences in quad, for the instruction set that the flags select. */
#define CYLX_QUAD
#include "backend/quad/backend.h"
#include "drivers/common/kernels.h"

#include "generated/scalar.inc"

#include "drivers/point/deliver.h"
#include "drivers/point/real.h"

#include "drivers/sequence/members.h"
#include "drivers/sequence/one_point.h"

cyl_status KERNEL(evalq)(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z,
                         cyl_complexq *out)
{
    if (flags & CYL_ORDER_DERIVATIVE)
        return cylx_eval_rateq(kind, flags, nu, z, out);
    if (rough_size(__imag__ z) == 0 && KERNEL(short_pointq)(kind, flags, nu, z, out))
        return CYL_OK;
    return single_point(kind, flags, nu, z, out);
}

cyl_status KERNEL(array_realq)(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu,
                               size_t nu_stride, const cyl_quad *x, cyl_quad *out,
                               cyl_status *status)
{
    return real_singles(kind, flags, n, nu, nu_stride, x, out, status);
}

#include "drivers/round/batch.h"

void cylx_round_evaluate(const round_call *call, const round_batch *b, rung by, unsigned flags,
                         size_t parts, size_t n)
{
    const size_t stride = call->nu_stride != 0;
    if (by == BY_DOUBLE && parts == 1)
        cyl_array_real(call->kind, flags, n, b->nu, stride, b->z, b->values, b->status);
    else if (by == BY_DOUBLE)
        cyl_array(call->kind, flags, n, b->nu, stride, b->z, b->values, b->status);
#if CYL_HAVE_QUAD
    const unsigned in_quad = by == BY_QUICK ? flags | CYL_QUICK : flags;
    if (by != BY_DOUBLE && parts == 1)
        cyl_array_realq(call->kind, in_quad, n, b->nu, stride, b->z, b->values, b->status);
    else if (by != BY_DOUBLE)
        cyl_arrayq(call->kind, in_quad, n, b->nu, stride, b->z, b->values, b->status);
#endif
}

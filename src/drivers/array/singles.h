/* Points of an array by single calls, which give the same bits as the vectors. */
#ifndef CYLX_DRIVERS_ARRAY_SINGLES_H
#define CYLX_DRIVERS_ARRAY_SINGLES_H

#include "backend/common/inline.h"
#include "drivers/common/kernels.h"

/* The kernel for one point, unless the file that includes this has others. */
#ifndef SINGLE
#define SINGLE KERNEL
#endif

CYLX_INLINE cyl_status single_call(const array_call *call, array_type type, size_t i)
{
    const api_real *nu = call->nu + i * call->nu_stride;
    if (type == REAL_ARRAY)
        return SINGLE(eval_real)(call->kind, call->flags, *nu, call->z[i], call->out + i,
                                 KERNEL(eval));
    const api_complex z = make_complex(call->z[2 * i], call->z[2 * i + 1]);
    api_complex *out = (api_complex *)call->out + i;
    if (type == COMPLEX_ORDER_ARRAY && nu[1] != 0)
        return SINGLE(eval_nonreal)(call->kind, call->flags, make_complex(nu[0], nu[1]), z, out);
    return SINGLE(eval)(call->kind, call->flags, *nu, z, out);
}

/* The points from `first` on. Returns the call's worst status. */
CYLX_INLINE cyl_status run_singles(array_call call, array_type type, size_t first)
{
    for (size_t i = first; i < call.n; i++)
        note_status(&call, i, single_call(&call, type, i));
    return call.worst;
}

#endif

/* The public functions in quad. Its arithmetic has no vector form, so an array is a loop. */
#define CYLX_QUAD
#include "api/dispatch.h"
#include "drivers/common/precision.h"
#include "drivers/common/request.h"

enum { SLICE = 1 << 7 };

static cyl_status run_array(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu,
                            size_t nu_stride, const cyl_complexq *z, cyl_complexq *out,
                            cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0; i < n; i++) {
        const cyl_status own = cylx_call_evalq(kind, flags, nu[i * nu_stride], z[i], &out[i]);
        if (status)
            status[i] = own;
        worst = cylx_worse(worst, own);
    }
    return worst;
}

static cyl_status run_sequences(cyl_kind kind, unsigned flags, cyl_quad nu, size_t count, size_t n,
                                const cyl_complexq *z, cyl_complexq *out, cyl_complexq *derivative,
                                cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0, k = 0; i < n; i++, k += count)
        worst = cylx_worse(worst, cylx_call_sequenceq(kind, flags, nu, z[i], count, out + k,
                                                      derivative ? derivative + k : NULL,
                                                      status ? status + k : NULL));
    return worst;
}

static cyl_status run_zeros(cyl_kind kind, unsigned flags, cyl_quad nu, size_t first, size_t n,
                            cyl_quad *out)
{
    return cylx_zerosq(cylx_kernels_in_use()->eval_realq, kind, flags, nu, first, n, out);
}

CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, cylx_call_zerosq, run_zeros,
           (cyl_kind kind, unsigned flags, cyl_quad nu, size_t first, size_t n, cyl_quad *out),
           (kind, flags, nu, first, n, out))

#define run_nonreal cylx_eval_nonrealq
#define GUARDED_TYPES CYLX_ANY_TYPE

#include "api/public.inc"
#include "api/real.inc"

#include "api/complex_order.inc"

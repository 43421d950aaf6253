/* Arrays of real order. */
#include "api/dispatch.h"
#include "api/parallel.h"
#include "api/refuse.h"

CYLX_DISPATCH_BOTH(array, CYLX_ARRAY)
CYLX_DISPATCH_BOTH(array_real, CYLX_ARRAY)

/* The points that a thread takes at a time. */
static size_t slice_for(unsigned flags)
{
    return sizeof(api_real) == sizeof(double) ? 1 << 14 : (flags & CYL_QUICK) ? 1 << 12 : 1 << 7;
}

/* Gives an Airy function its order. False if an array is missing. */
static bool complete(array_call *call)
{
    static const api_real no_order = 0;
    if (cylx_is_airy(call->kind)) {
        call->nu = &no_order;
        call->nu_stride = 0;
    }
    return call->n == 0 || (call->nu && call->z && call->out);
}

/* A worker thread inherits its creator's environment, and meets the guard here. */
static cyl_status run_slice(const void *whole, size_t first, size_t count)
{
    array_call slice = slice_of(whole, COMPLEX_ARRAY, first, count);
    const unsigned given = slice.flags;
    slice.flags = cylx_without_quick(given);
    return CALL_FOR(given, array)(&slice);
}

cyl_status TYPED(cyl_array_parallel)(cyl_kind kind, unsigned flags, size_t n, const api_real *nu,
                                     size_t nu_stride, const api_complex *z, api_complex *out,
                                     cyl_status *status, unsigned threads)
{
    const unsigned given = flags;
    flags = cylx_without_quick(flags);
    array_call call = array_call_for(kind, flags, n, nu, nu_stride, z, out, status);
    if (!cylx_is_valid_at_point(kind, flags) || !complete(&call))
        return refuse(n, out == z ? NULL : out, status);
    if (n == 0)
        return CYL_OK;
    if (threads == 1)
        return CALL_FOR(given, array)(&call);
    call.flags = given;
    return cylx_share_work(run_slice, &call, n, slice_for(given), threads);
}

cyl_status TYPED(cyl_array)(cyl_kind kind, unsigned flags, size_t n, const api_real *nu,
                            size_t nu_stride, const api_complex *z, api_complex *out,
                            cyl_status *status)
{
    return TYPED(cyl_array_parallel)(kind, flags, n, nu, nu_stride, z, out, status, 1);
}

cyl_status TYPED(cyl_array_real)(cyl_kind kind, unsigned flags, size_t n, const api_real *nu,
                                 size_t nu_stride, const api_real *x, api_real *out,
                                 cyl_status *status)
{
    const unsigned given = flags;
    flags = cylx_without_quick(flags);
    array_call call = array_call_for(kind, flags, n, nu, nu_stride, x, out, status);
    if (!cylx_is_valid_on_axis(kind, flags) || !complete(&call))
        return refuse_real(n, out == x ? NULL : out, status);
    return n ? CALL_FOR(given, array_real)(&call) : CYL_OK;
}

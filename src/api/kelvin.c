/* The Kelvin functions: the checks of their arguments. */
#include "drivers/derived/kelvin.h"
#include "api/dispatch.h"
#include "api/refuse.h"

#ifdef CYLX_QUAD
#define run_kelvin cylx_kelvinq
#else
CYLX_DISPATCH(array, CYLX_ARRAY)
static cyl_status run_kelvin(array_call *call) { return cylx_kelvin(call, CHOSEN(array)); }
#endif
CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_kelvin, run_kelvin, (array_call * call), (call))

cyl_status TYPED(cyl_kelvin)(cyl_kind kind, unsigned flags, size_t n, const api_real *nu,
                             size_t nu_stride, const api_real *x, api_complex *out,
                             cyl_status *status)
{
    flags = cylx_without_quick(flags);
    const bool is_in_place = n > 0 && ((void *)out == x || (void *)out == nu);
    if ((kind != CYL_J && kind != CYL_K) || (flags & ~(unsigned)(CYL_SCALED | CYL_DERIVATIVE)) ||
        (n > 0 && !(nu && x && out)) || is_in_place)
        return refuse(n, is_in_place ? NULL : out, status);
    array_call call = array_call_for(kind, flags, n, nu, nu_stride, x, out, status);
    return guarded_kelvin(&call);
}

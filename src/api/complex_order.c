/* The calls that take a complex order. */
#include "api/dispatch.h"
#include "api/refuse.h"

CYLX_DISPATCH_BOTH(eval_nonreal, CYLX_NONREAL_POINT)
CYLX_DISPATCH_BOTH(array_nonreal, CYLX_ARRAY)

/* Whether an order is real depends on subnormal numbers, so this runs under the guard. */
static cyl_status at_any_order(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                               api_complex *out)
{
    if (__imag__ nu == 0)
        return TYPED(cyl_eval)(kind, flags, __real__ nu, z, out);
    return CALL_FOR(flags, eval_nonreal)(kind, cylx_without_quick(flags), nu, z, out);
}

CYLX_GUARD(CYLX_TYPES, cyl_status, guarded_at_any_order, at_any_order,
           (cyl_kind kind, unsigned flags, api_complex nu, api_complex z, api_complex *out),
           (kind, flags, nu, z, out))

cyl_status TYPED(cyl_eval_complex_order)(cyl_kind kind, unsigned flags, api_complex nu,
                                         api_complex z, api_complex *out)
{
    if (!out || !cylx_is_valid_at_point(kind, cylx_without_quick(flags)))
        return refuse(1, out, NULL);
    if (cylx_is_airy(kind))
        return TYPED(cyl_airy)(kind, flags, z, out);
    return guarded_at_any_order(kind, flags, nu, z, out);
}

cyl_status TYPED(cyl_array_complex_order)(cyl_kind kind, unsigned flags, size_t n,
                                          const api_complex *nu, size_t nu_stride,
                                          const api_complex *z, api_complex *out,
                                          cyl_status *status)
{
    const unsigned given = flags;
    flags = cylx_without_quick(flags);
    if (cylx_is_airy(kind))
        return TYPED(cyl_array)(kind, given, n, NULL, 0, z, out, status);
    if (!cylx_is_valid_at_point(kind, flags) || (n > 0 && (!nu || !z || !out)))
        return refuse(n, out == z ? NULL : out, status);
    array_call call = array_call_for(kind, flags, n, nu, 2 * nu_stride, z, out, status);
    return n ? CALL_FOR(given, array_nonreal)(&call) : CYL_OK;
}

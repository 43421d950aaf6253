/* Zeros. */
#include "api/dispatch.h"
#include "api/refuse.h"

CYLX_DISPATCH(zeros, CYLX_ZEROS)
CYLX_DISPATCH(eval, CYLX_POINT)
CYLX_DISPATCH(eval_real, CYLX_REAL_POINT)

static cyl_status function(cyl_kind kind, unsigned flags, api_real nu, api_real x, api_real *out)
{
    return CHOSEN(eval_real)(kind, flags, nu, x, out, CHOSEN(eval));
}

cyl_status TYPED(cyl_zeros)(cyl_kind kind, unsigned flags, api_real nu, size_t first, size_t n,
                            api_real *out)
{
    flags = cylx_without_quick(flags);
    if (n > SIZE_MAX / sizeof *out)
        return CYL_INVALID;
    if (!cylx_has_zeros(kind, flags) || first == 0 || (n > 0 && !out))
        return refuse_real(n, out, NULL);
    if (n == 0)
        return CYL_OK;
    const cyl_status status =
        cylx_are_indices(first, n)
            ? call_zeros(kind, flags, cylx_is_airy(kind) ? 0 : nu, first, n, out, function)
            : CYL_LIMIT;
    if (status != CYL_OK)
        refuse_real(n, out, NULL);
    return status;
}

/* Single calls of real order. */
#include "api/dispatch.h"
#include "api/panel.h"
#include "api/refuse.h"

CYLX_DISPATCH_BOTH(eval, CYLX_POINT)
CYLX_DISPATCH_BOTH(eval_real, CYLX_REAL_POINT)

cyl_status TYPED(cyl_eval)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                           api_complex *out)
{
    const unsigned given = flags;
    flags = cylx_without_quick(flags);
    if (!out || !cylx_is_valid_at_point(kind, flags))
        return refuse(1, out, NULL);
    return CALL_FOR(given, eval)(kind, flags, cylx_is_airy(kind) ? 0 : nu, z, out);
}

cyl_status TYPED(cyl_airy)(cyl_kind kind, unsigned flags, api_complex z, api_complex *out)
{
    return cylx_is_airy(kind) ? TYPED(cyl_eval)(kind, flags, 0, z, out) : refuse(1, out, NULL);
}

cyl_status TYPED(cyl_eval_real)(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                                api_real *out)
{
    if (__builtin_expect(flags == 0 && out, 1) && is_on_panel(kind, nu, x))
        return SHORT_CUT(on_panel, kind, nu, x, out);
    if (flags == 0 && out && is_near_exponential(kind, nu, x))
        return SHORT_CUT(near_exponential, kind, nu, x, out);
    const unsigned given = flags;
    flags = cylx_without_quick(flags);
    if (!out || !cylx_is_valid_on_axis(kind, flags))
        return refuse_real(1, out, NULL);
    return CALL_FOR(given, eval_real)(kind, flags, cylx_is_airy(kind) ? 0 : nu, x, out,
                                      CHOSEN(eval));
}

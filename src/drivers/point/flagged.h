/* One point of real order, with any flags. */
#ifndef CYLX_DRIVERS_POINT_FLAGGED_H
#define CYLX_DRIVERS_POINT_FLAGGED_H

#include "drivers/point/climb.h"
#include "drivers/point/real.h"

/* `order` is that of the cylinder function behind the call. */
CYLX_INLINE cyl_status any_point(const point_call *call, const t_order *order, api_complex *out)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    const cplx argument = from_native_complex(call->z);
    const t_route how = t_route_for_any(kind, flags, order, argument);
    if (how.method == NO_METHOD)
        return past_limit(out);
    const t_outcome f = t_evaluate_any(kind, flags, order, argument, &how);
    return climb(call, f, !IS_LAST_RUNG && t_is_in_doubt(kind, flags, order, argument, &how, &f),
                 out);
}

static __attribute__((noinline)) cyl_status
flagged_point(cyl_kind kind, unsigned flags, api_real nu, api_complex z, api_complex *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && TYPED(cylx_special)(kind, flags, nu, 0, z, out, &status))
        return status;
    const t_order order = t_called_order((int)flags, from_native(nu));
    return any_point(&(point_call){kind, flags, nu, 0, z}, &order, out);
}

/* Quad keeps a ratio's own formulas, which have guard bits for their last step. */
static bool by_quotient(cyl_kind kind, api_real nu, api_complex z, api_complex *out)
{
#ifndef CYLX_QUAD
    if (!t_quotient_may_serve(nu, from_native_complex(z)))
        return false;
    api_complex f, next;
    KERNEL(eval_ordinary)(kind, 0, nu, z, &f);
    KERNEL(eval_ordinary)(kind, 0, nu + 1, z, &next);
    const t_from_parts made = t_quotient_of(from_native_complex(f), from_native_complex(next));
    if (made.is_settled)
        *out = make_complex(re_c(made.value), im_c(made.value));
    return made.is_settled;
#else
    (void)kind, (void)nu, (void)z, (void)out;
    return false;
#endif
}

cyl_status KERNEL(eval)(cyl_kind kind, unsigned flags, api_real nu, api_complex z, api_complex *out)
{
    if (flags == 0)
        return KERNEL(eval_plain)(kind, flags, nu, z, out);
    if (flags & CYL_ORDER_DERIVATIVE)
        return KERNEL(eval_dnu)(kind, flags, nu, z, out);
    if (rough_size(__imag__ z) == 0 && KERNEL(short_point)(kind, flags, nu, z, out, KERNEL(eval)))
        return CYL_OK;
    if (t_has_real_scale((int)kind, (int)flags) && surely_ordinary(nu, z) &&
        t_real_scale_suits(from_native_complex(z)))
        return KERNEL(eval_ordinary)(kind, flags, nu, z, out);
    if (t_is_quotient((int)flags) && by_quotient(kind, nu, z, out))
        return CYL_OK;
    return flagged_point(kind, flags, nu, z, out);
}

#endif

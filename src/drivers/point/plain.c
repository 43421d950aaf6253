/* One point without flags, or with a real scale factor. It has a copy of the code in which the
   compiler knows that, and it never asks a higher precision, so a static program that needs no more
   links no more. */
#include "drivers/point/deliver.h"
#include "drivers/point/real.h"

CYLX_INLINE cyl_status ordinary_point(cyl_kind kind, bool is_scaled, api_real nu, api_complex z,
                                      api_complex *out)
{
    const t_order order = t_called_order(0, from_native(nu));
    const cplx argument = from_native_complex(z);
    const t_route how = t_choose_route((int)kind, 0, &order, argument);
    if (how.method == NO_METHOD)
        return past_limit(out);
    t_outcome f = t_evaluate_plain((int)kind, &order, argument,
                                   (int)t_route_key_without_detail(&how), how.detail);
    if (is_scaled)
        f = t_with_real_scale((int)kind, argument, &f);
    return deliver(f, out);
}

/* Apart, so that the compiler knows in each copy whether the kind is Airy. */
__attribute__((noinline)) cyl_status
KERNEL(eval_ordinary)(cyl_kind kind, unsigned flags, api_real nu, api_complex z, api_complex *out)
{
    if ((unsigned)kind > CYL_H2)
        __builtin_unreachable();
    return ordinary_point(kind, flags != 0, nu, z, out);
}

static __attribute__((noinline)) cyl_status unusual_point(cyl_kind kind, api_real nu, api_complex z,
                                                          api_complex *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && TYPED(cylx_special)(kind, 0, nu, 0, z, out, &status))
        return status;
    return cylx_is_airy(kind) ? ordinary_point(kind, false, 0, z, out)
                              : KERNEL(eval_ordinary)(kind, 0, nu, z, out);
}

cyl_status KERNEL(eval_plain)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                              api_complex *out)
{
    if (rough_size(__imag__ z) == 0 &&
        KERNEL(short_point)(kind, flags, nu, z, out, KERNEL(eval_plain)))
        return CYL_OK;
    if (cylx_is_airy(kind) || !surely_ordinary(nu, z))
        return unusual_point(kind, nu, z, out);
    return KERNEL(eval_ordinary)(kind, 0, nu, z, out);
}

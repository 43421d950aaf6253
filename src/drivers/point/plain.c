/* One point without flags. It has a copy of the code in which the compiler knows that, and it never
   asks a higher precision, so a static program that needs no more links no more. */
#include "drivers/point/deliver.h"
#include "drivers/point/real.h"

CYLX_INLINE cyl_status ordinary_point(cyl_kind kind, api_real nu, api_complex z, api_complex *out)
{
    const t_order order = t_called_order(0, from_native(nu));
    const cplx argument = from_native_complex(z);
    const t_route how = t_choose_route((int)kind, 0, &order, argument);
    if (how.method == NO_METHOD)
        return past_limit(out);
    return deliver(t_evaluate((int)kind, 0, &order, argument, &how), out);
}

/* Apart, so that the compiler knows in each copy whether the kind is Airy. */
static __attribute__((noinline)) cyl_status bessel_point(cyl_kind kind, api_real nu, api_complex z,
                                                         api_complex *out)
{
    if ((unsigned)kind > CYL_H2)
        __builtin_unreachable();
    return ordinary_point(kind, nu, z, out);
}

static __attribute__((noinline)) cyl_status unusual_point(cyl_kind kind, api_real nu, api_complex z,
                                                          api_complex *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && TYPED(cylx_special)(kind, 0, nu, 0, z, out, &status))
        return status;
    return cylx_is_airy(kind) ? ordinary_point(kind, 0, z, out) : bessel_point(kind, nu, z, out);
}

cyl_status KERNEL(eval_plain)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                              api_complex *out)
{
    if (rough_size(__imag__ z) == 0 &&
        KERNEL(short_point)(kind, flags, nu, z, out, KERNEL(eval_plain)))
        return CYL_OK;
    if (cylx_is_airy(kind) || !surely_ordinary(nu, z))
        return unusual_point(kind, nu, z, out);
    return bessel_point(kind, nu, z, out);
}

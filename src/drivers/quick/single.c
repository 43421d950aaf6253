/* Single quad calls with CYL_QUICK. What double-double cannot serve goes to quad. Real orders have
   a copy of the methods here, in which every operation is inlined. */
#define CYLX_QUAD 1
#include "backend/double_double/backend.h"

#include "generated/scalar.inc"

#include "drivers/point/real.h"
#include "drivers/quick/single.h"

static bool serves(cyl_kind kind, unsigned flags, api_real nu, api_complex z, api_complex *out)
{
    if (flags & CYL_ORDER_DERIVATIVE)
        return cylx_quick_other(kind, flags, make_complex(nu, 0), z, out);
    const t_fine_point p = fine_point_at(make_complex(nu, 0), z);
    if (!t_is_within_reach((int)kind, &p))
        return false;
    const t_fine_result r = t_evaluate_fine_point((int)kind, (int)flags, &p);
    return !r.is_in_doubt && deliver_quad(&r.f, out);
}

cyl_status KERNEL(quick_eval)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                              api_complex *out)
{
    if (serves(kind, flags, nu, z, out))
        return CYL_OK;
    return KERNEL(eval)(kind, flags, nu, z, out);
}

cyl_status KERNEL(quick_eval_nonreal)(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                                      api_complex *out)
{
    if (!(flags & ~(unsigned)CYLX_NONREAL_FLAGS) && cylx_quick_other(kind, flags, nu, z, out))
        return CYL_OK;
    return KERNEL(eval_nonreal)(kind, flags, nu, z, out);
}

cyl_status KERNEL(quick_eval_real)(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                                   api_real *out, complex_function *function)
{
    api_complex value;
    if (!serves(kind, flags, nu, make_complex(x, 0), &value))
        return KERNEL(eval_real)(kind, flags, nu, x, out, function);
    if (wide_of(x).hi < 0 || (flags & CYL_LOG))
        return KERNEL(real_part)(kind, flags, nu, x, value, CYL_OK, out);
    *out = __real__ value;
    return CYL_OK;
}

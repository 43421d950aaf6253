/* The derivative in the order in quad, which is compiled once. */
#define CYLX_QUAD
#include "drivers/point/order_derivative.h"

#include "backend/quad/backend.h"
#include "drivers/common/kernels.h"

#include "generated/scalar.inc"

#include "drivers/point/deliver.h"

cyl_status cylx_eval_rateq(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z,
                           cyl_complexq *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && cylx_specialq(kind, flags, nu, 0, z, out, &status))
        return status;
    const t_checked_rate rate = t_evaluate_rate((int)kind, (int)cylx_without_rate(flags),
                                                from_native(nu), from_native_complex(z));
    return deliver(rate.g, out);
}

/* No number takes the caller's quad type on the way, so the guard of double is enough. */
cylx_finer_rate cylx_rate_by_quad(int kind, int flags, double nu, cyl_complex z)
{
    const cplx argument = pair_rr(to_real_g(__real__ z), to_real_g(__imag__ z));
    const t_outcome g = t_evaluate_rate(kind, flags, to_real_g(nu), argument).g;
    const t_real_extended x = t_normalized_part(g.x, g.x_exponent),
                          y = t_normalized_part(g.y, g.y_exponent);
    return (cylx_finer_rate){to_rough_r(x.mantissa), to_rough_r(y.mantissa), x.exponent,
                             y.exponent};
}

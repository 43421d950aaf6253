/* The derivative in the order at one point. */
#include "drivers/point/settle.h"

cyl_status KERNEL(eval_rate)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                             api_complex *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && TYPED(cylx_special)(kind, flags, nu, 0, z, out, &status))
        return status;
    const t_checked_rate rate = t_evaluate_rate((int)kind, (int)cylx_without_rate(flags),
                                                from_native(nu), from_native_complex(z));
    return settle(&(point_call){kind, flags, nu, 0, z}, rate.g, rate.in_doubt, out);
}

#ifdef CYLX_QUAD
/* No number takes the caller's quad type on the way, so the guard of double is enough. */
cylx_finer_outcome cylx_rate_by_quad(cyl_kind kind, unsigned flags, double nu, cyl_complex z)
{
    const cplx argument = pair_rr(to_real_g(__real__ z), to_real_g(__imag__ z));
    const t_outcome g =
        t_evaluate_rate((int)kind, (int)cylx_without_rate(flags), to_real_g(nu), argument).g;
    const t_real_extended x = t_normalized_part(g.x, g.x_exponent),
                          y = t_normalized_part(g.y, g.y_exponent);
    return (cylx_finer_outcome){to_rough_r(x.mantissa), to_rough_r(y.mantissa), x.exponent,
                                y.exponent};
}
#endif

/* The derivative in the order at one point. */
#include "drivers/point/climb.h"

cyl_status KERNEL(eval_dnu)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                            api_complex *out)
{
    cyl_status status;
    if (!surely_ordinary(nu, z) && TYPED(cylx_special)(kind, flags, nu, 0, z, out, &status))
        return status;
    const int others = (int)cylx_without_dnu(flags);
    const t_order order = t_called_order(others, from_native(nu));
    const cplx argument = from_native_complex(z);
    const int ways = !IS_LAST_RUNG && CYLX_HAS_DOUBLE_DOUBLE ? FIRST_WAY : ALL_WAYS;
    const t_outcome g = t_evaluate_dnu((int)kind, others, &order, argument, ways);
    const bool in_doubt =
        IS_LAST_RUNG ? t_dnu_is_refused((int)kind, others, &order, argument, &g, target_bits_v())
                     : t_dnu_is_in_doubt((int)kind, others, &order, argument, &g, ways);
    return climb(&(point_call){kind, flags, nu, 0, z}, g, in_doubt, out);
}

/* Quad as the rung above double. Where C has a type for quad, its own calls at a complex order and
   for the derivative in the order share this copy of the methods. */
/* NOLINTBEGIN(bugprone-suspicious-include): in double each is an object of its own */
#include "drivers/point/quad_rung.h"

#include <float.h>

#if CYL_HAVE_QUAD
#define CYLX_QUAD 1
#include "drivers/point/complex_order.c"
#include "drivers/point/order_derivative.c"
#else
#include "backend/quad/backend.h"
#include "drivers/common/request.h"

#include "generated/scalar.inc"
#endif
/* NOLINTEND(bugprone-suspicious-include) */

static cplx widened(cyl_complex a) { return pair_rr(to_real_g(__real__ a), to_real_g(__imag__ a)); }

bool cylx_ask_quad(cyl_kind kind, unsigned flags, cyl_complex nu, size_t shift, cyl_complex z,
                   cylx_finer_outcome *out)
{
    const int others = (int)cylx_without_dnu(flags);
    const cplx order = widened(nu), argument = widened(z);
    t_outcome f;
    if (flags & CYL_ORDER_DERIVATIVE) {
        f = t_evaluate_dnu((int)kind, others, re_c(order), argument);
        if (t_dnu_is_refused((int)kind, others, re_c(order), argument, &f, DBL_MANT_DIG))
            return false;
    } else if (__imag__ nu != 0) {
        f = t_evaluate_complex_order((int)kind, others, order, argument);
    } else {
        const t_order shifted = t_shifted_order(others, re_c(order), (double)shift);
        const t_route how = t_route_for_any((int)kind, others, &shifted, argument);
        f = t_evaluate_any((int)kind, others, &shifted, argument, &how);
    }
    f = t_normalized_outcome(&f);
    *out = (cylx_finer_outcome){to_rough_r(f.x), to_rough_r(f.y), f.x_exponent, f.y_exponent};
    return true;
}

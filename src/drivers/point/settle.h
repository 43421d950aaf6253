/* The last step of every single call with flags or a complex order: its result is delivered, or,
   if double leaves it in doubt, that of quad. */
#ifndef CYLX_DRIVERS_POINT_SETTLE_H
#define CYLX_DRIVERS_POINT_SETTLE_H

#include "drivers/common/kernels.h"
#include "drivers/point/deliver.h"

/* An ordinary point. The order is nu + shift, exactly. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    api_complex nu;
    size_t shift;
    api_complex z;
} point_call;

/* An outcome of the template in quad, rounded to double's digits but not to its range. */
typedef struct {
    double x, y, x_exponent, y_exponent;
} cylx_finer_outcome;

/* Only a derivative in the order is ever in doubt. */
cylx_finer_outcome cylx_rate_by_quad(cyl_kind kind, unsigned flags, double nu, cyl_complex z);

CYLX_INLINE cyl_status settle(const point_call *call, t_outcome f, bool in_doubt, api_complex *out)
{
#ifdef CYLX_QUAD
    (void)call, (void)in_doubt;
#elif CYL_HAVE_QUAD
    if (in_doubt) {
        const cylx_finer_outcome g =
            cylx_rate_by_quad(call->kind, call->flags, __real__ call->nu, call->z);
        f = (t_outcome){g.x, g.y, g.x_exponent, g.y_exponent};
    }
#else
    if (in_doubt && (call->flags & CYL_RATIO))
        return past_limit(out);
#endif
    return deliver(f, out);
}

#endif

/* Rounding the lanes of an outcome into their places in an array. */
#ifndef CYLX_API_KERNELS_LANE_RESULTS_H
#define CYLX_API_KERNELS_LANE_RESULTS_H

#include "api/precision.h"
#include "api/request.h"
#include "backend/vector/backend.h"

typedef struct {
    real x, y;
    rough x_exponent, y_exponent;
} lane_results;

CYLX_INLINE mask is_nonzero_and_finite(cplx a)
{
    const real size = lanes_abs(a.re) + lanes_abs(a.im);
    return mask_and(lanes_lt(splat(0), size), lanes_lt(size, splat(INFINITY)));
}

CYLX_RARE cyl_status report_range(const lane_results *f, const uint32_t *place, int used,
                                  const cyl_complex *out, cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (int lane = 0; lane < used; lane++) {
        const cyl_complex value = out[place[lane]];
        const cyl_status own = cylx_range_status(f->x_exponent[lane] == INFINITY,
                                                 isinf(creal(value)) || isinf(cimag(value)),
                                                 value == 0, f->x[lane] == 0 && f->y[lane] == 0);
        if (status)
            status[place[lane]] = own;
        worst = cylx_worse(worst, own);
    }
    return worst;
}

/* Stores the first `used` lanes, and returns their greatest status. `status` may be NULL. */
CYLX_INLINE cyl_status store_results(const lane_results *f, const uint32_t *place, int used,
                                     cyl_complex *out, cyl_status *status)
{
    const cplx value = {to_native(f->x, f->x_exponent), to_native(f->y, f->y_exponent)};
    if (used == LANES)
        lanes_store_complex((double *)out, place, value.re, value.im);
    else
        for (int lane = 0; lane < used; lane++)
            out[place[lane]] = make_complex(value.re[lane], value.im[lane]);
    if (mask_any(mask_not(is_nonzero_and_finite(value))))
        return report_range(f, place, used, out, status);
    for (int lane = 0; status && lane < used; lane++)
        status[place[lane]] = CYL_OK;
    return CYL_OK;
}

#endif

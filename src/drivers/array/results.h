/* Rounding the lanes of an outcome into their places in an array. */
#ifndef CYLX_DRIVERS_ARRAY_RESULTS_H
#define CYLX_DRIVERS_ARRAY_RESULTS_H

#include "backend/vector/backend.h"
#include "drivers/common/precision.h"
#include "drivers/common/request.h"

typedef struct {
    real x, y;
    rough x_exponent, y_exponent;
} lane_results;

CYLX_INLINE mask is_nonzero_and_finite(cplx a)
{
    const real size = lanes_abs(a.re) + lanes_abs(a.im);
    return mask_and(lanes_lt(splat(0), size), lanes_lt(size, splat(INFINITY)));
}

/* The status of each rounded value, given what it was before the rounding. */
CYLX_INLINE lanes range_statuses(const lane_results *f, cplx value)
{
    const real size = lanes_max(lanes_abs(value.re), lanes_abs(value.im));
    const real size_before = lanes_max(lanes_abs(f->x), lanes_abs(f->y));
    const lanes if_infinite =
        blend(lanes_eq(f->x_exponent, splat(INFINITY)), splat(CYL_POLE), splat(CYL_OVERFLOW));
    const mask lost = mask_and(lanes_eq(size, splat(0)), lanes_lt(splat(0), size_before));
    return blend(lanes_eq(size, splat(INFINITY)), if_infinite,
                 blend(lost, splat(CYL_UNDERFLOW), splat(CYL_OK)));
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
    if (!status && !mask_any(mask_not(is_nonzero_and_finite(value))))
        return CYL_OK;
    uint32_t own[LANES];
    lanes_store_integers(own, range_statuses(f, value));
    cyl_status worst = CYL_OK;
    for (int lane = 0; lane < used; lane++) {
        if (status)
            status[place[lane]] = (cyl_status)own[lane];
        worst = cylx_worse(worst, (cyl_status)own[lane]);
    }
    return worst;
}

#endif

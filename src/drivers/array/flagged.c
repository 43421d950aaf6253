/* A queue of an array with flags. Its two vectors run in turn, since the flags' deep calls would
   take twice the stack on pairs. */
#include "backend/vector/backend.h"

#include "drivers/array/results.h"
#include "drivers/common/kernels.h"

#include "generated/vector.inc"

cyl_status KERNEL(flagged_queue)(int kind, int flags, uint32_t key, const uint32_t *point,
                                 const double *nu, size_t nu_stride, const cyl_complex *z,
                                 cyl_complex *out, cyl_status *status)
{
#define ORDER(lane) nu[point[h * LANES + (lane)] * nu_stride]
    real orders[2];
    cplx at[2];
    for (size_t h = 0; h < 2; h++) {
        orders[h] = LANES_FROM(ORDER);
        lanes_load_complex((const double *)z, point + h * LANES, &at[h].re, &at[h].im);
    }
    cyl_status worst = CYL_OK;
    for (size_t h = 0; h < 2; h++) {
        const t_order order = t_called_order(mask_all(), flags, orders[h]);
        const t_outcome f = t_evaluate_flagged(mask_all(), kind, flags, &order, at[h], (int)key);
        const lane_results results = {f.x, f.y, f.x_exponent, f.y_exponent};
        worst = cylx_worse(worst, store_results(&results, point + h * LANES, LANES, out, status));
    }
    return worst;
}

/* Arrays of the derivative in the order in double. A value and its rate are work enough to overlap,
   so the two vectors of a queue run in turn. */
#include "backend/vector/backend.h"

#include "drivers/array/results.h"
#include "drivers/common/kernels.h"
#include "drivers/point/order_derivative.h"
#include "drivers/special/special.h"

#include "generated/vector.inc"

#include "drivers/array/queues.h"

struct array_call {
    int kind, flags; /* without CYL_ORDER_DERIVATIVE */
    const double *nu;
    size_t nu_stride;
    const cyl_complex *z;
    cyl_complex *out;
    cyl_status *status;
    cyl_status worst;
};

#include "drivers/array/stretches.h"

static void run_single(array_call *call, size_t i)
{
    const cyl_status status =
        KERNEL(eval_rate)((cyl_kind)call->kind, (unsigned)call->flags | CYL_ORDER_DERIVATIVE,
                          call->nu[i * call->nu_stride], call->z[i], &call->out[i]);
    if (call->status)
        call->status[i] = status;
    call->worst = cylx_worse(call->worst, status);
}

typedef struct {
    real nu;
    cplx z;
} lane_points;

CYLX_INLINE lane_points load_points(const array_call *call, const uint32_t *point)
{
#define ORDER(lane) call->nu[point[lane] * call->nu_stride]
    lane_points at = {.nu = LANES_FROM(ORDER)};
    lanes_load_complex((const double *)call->z, point, &at.z.re, &at.z.im);
    return at;
}

static lane_results without_doubt(const array_call *call, const lane_points *at,
                                  const t_checked_rate *rate)
{
    lane_results results = {rate->g.x, rate->g.y, rate->g.x_exponent, rate->g.y_exponent};
#if CYL_HAVE_QUAD
    const rough in_doubt = indicator_b(rate->in_doubt);
    for (int lane = 0; mask_any(rate->in_doubt) && lane < LANES; lane++) {
        if (in_doubt[lane] == 0)
            continue;
        const cylx_finer_rate g = cylx_rate_by_quad(call->kind, call->flags, at->nu[lane],
                                                    make_complex(at->z.re[lane], at->z.im[lane]));
        results.x[lane] = g.x;
        results.y[lane] = g.y;
        results.x_exponent[lane] = g.x_exponent;
        results.y_exponent[lane] = g.y_exponent;
    }
#else
    (void)call, (void)at;
#endif
    return results;
}

static void run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    const lane_points at[2] = {load_points(call, point), load_points(call, point + LANES)};
    for (size_t h = 0; h < 2; h++) {
        const t_checked_rate rate = t_evaluate_sorted_rate(mask_all(), call->kind, call->flags,
                                                           at[h].nu, at[h].z, (int)key);
        const lane_results results = without_doubt(call, &at[h], &rate);
        call->worst = cylx_worse(call->worst, store_results(&results, point + h * LANES, LANES,
                                                            call->out, call->status));
    }
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    for (uint32_t start = 0; start < WIDTH; start += LANES) {
        uint32_t point[LANES];
        for (uint32_t lane = 0; lane < LANES; lane++)
            point[lane] = first + start + lane;
        const lane_points at = load_points(call, point);
        const mask ordinary = mask_and(is_nonzero_and_finite(at.z),
                                       lanes_lt(lanes_abs(at.nu), splat(CYLX_ORDER_LIMIT)));
        rough found = splat(NO_METHOD);
        if (mask_any(ordinary))
            found =
                blend(ordinary, t_rate_key(ordinary, call->kind, call->flags, at.nu, at.z), found);
        lanes_store_integers(keys + start, found);
    }
}

cyl_status KERNEL(array_rate)(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                              size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                              cyl_status *status)
{
    array_call call = {(int)kind, (int)cylx_without_rate(flags), nu, nu_stride, z, out, status,
                       CYL_OK};
    return run_stretches(&call, n, n >= FEWEST_IN_ARRAY);
}

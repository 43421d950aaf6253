/* Arrays of complex order in double. The methods are long and have work enough to overlap, so the
   two vectors of a queue run in turn. The flags are at most scaled, derivative and spherical. */
#include "backend/vector/backend.h"

#include "drivers/array/results.h"
#include "drivers/common/kernels.h"
#include "drivers/special/special.h"

#include "generated/vector.inc"

#include "drivers/array/queues.h"

struct array_call {
    int kind, flags;
    const cyl_complex *nu;
    size_t nu_stride;
    const cyl_complex *z;
    cyl_complex *out;
    cyl_status *status;
    cyl_status worst;
};

#include "drivers/array/stretches.h"

static void run_single(array_call *call, size_t i)
{
    const cyl_kind kind = (cyl_kind)call->kind;
    const unsigned flags = (unsigned)call->flags;
    const cyl_complex nu = call->nu[i * call->nu_stride];
    const cyl_status status =
        __imag__ nu == 0 ? KERNEL(eval)(kind, flags, __real__ nu, call->z[i], &call->out[i])
                         : KERNEL(eval_nonreal)(kind, flags, nu, call->z[i], &call->out[i]);
    if (call->status)
        call->status[i] = status;
    call->worst = cylx_worse(call->worst, status);
}

typedef struct {
    cplx nu, z;
} lane_points;

CYLX_INLINE lane_points load_points(const array_call *call, const uint32_t *point)
{
#define ORDER_RE(lane) __real__ call->nu[point[lane] * call->nu_stride]
#define ORDER_IM(lane) __imag__ call->nu[point[lane] * call->nu_stride]
    lane_points at = {.nu = {LANES_FROM(ORDER_RE), LANES_FROM(ORDER_IM)}};
    lanes_load_complex((const double *)call->z, point, &at.z.re, &at.z.im);
    return at;
}

static void run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    const lane_points at[2] = {load_points(call, point), load_points(call, point + LANES)};
    for (size_t h = 0; h < 2; h++) {
        const t_outcome f = t_evaluate_complex_sorted(mask_all(), call->kind, call->flags, at[h].nu,
                                                      at[h].z, (int)key);
        const lane_results results = {f.x, f.y, f.x_exponent, f.y_exponent};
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
        const real height = lanes_abs(at.nu.im), size = lanes_abs(at.nu.re) + height;
        const mask ordinary =
            mask_and(is_nonzero_and_finite(at.z),
                     mask_and(lanes_lt(splat(0), height), lanes_lt(size, splat(CYLX_ORDER_LIMIT))));
        rough found = splat(NO_METHOD);
        if (mask_any(ordinary))
            found =
                blend(ordinary, t_complex_order_key(ordinary, call->kind, call->flags, at.nu, at.z),
                      found);
        lanes_store_integers(keys + start, found);
    }
}

cyl_status KERNEL(array_nonreal)(cyl_kind kind, unsigned flags, size_t n, const cyl_complex *nu,
                                 size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                                 cyl_status *status)
{
    array_call call = {(int)kind, (int)flags, nu, nu_stride, z, out, status, CYL_OK};
    return run_stretches(&call, n, n >= FEWEST_IN_ARRAY);
}

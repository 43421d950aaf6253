/* Arrays in double, on pairs of the widest vectors that the flags allow. */
#include "backend/vector/backend.h"

#include "drivers/array/results.h"
#include "drivers/common/kernels.h"
#include "drivers/point/real_axis.h"
#include "drivers/special/special.h"

#define CYLC_PAIRED
#include "generated/vector.inc"

#include "drivers/array/queues.h"

_Static_assert((int)WIDTH <= (int)LONGEST_QUEUE, "short_points() takes a queue");

struct array_call {
    /* If nu_stride is 0; the first is for a call without flags. */
    t_order shared_order;
    paired_real shared_nu;
    int kind, flags;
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
        KERNEL(eval)((cyl_kind)call->kind, (unsigned)call->flags, call->nu[i * call->nu_stride],
                     call->z[i], &call->out[i]);
    if (call->status)
        call->status[i] = status;
    call->worst = cylx_worse(call->worst, status);
}

CYLX_INLINE paired_real load_orders(const double *nu, size_t stride, const uint32_t *point)
{
#define LOWER(lane) nu[point[lane] * stride]
#define UPPER(lane) LOWER(LANES + (lane))
    return (paired_real){{LANES_FROM(LOWER), LANES_FROM(UPPER)}};
}

CYLX_INLINE paired_cplx load_arguments(const cyl_complex *z, const uint32_t *point)
{
    cplx lower, upper;
    lanes_load_complex((const double *)z, point, &lower.re, &lower.im);
    lanes_load_complex((const double *)z, point + LANES, &upper.re, &upper.im);
    return (paired_cplx){{lower, upper}};
}

CYLX_INLINE void deliver_half(array_call *call, const uint32_t *point, const t_outcome *f, int h)
{
    const lane_results results = {f->x.half[h], f->y.half[h], f->x_exponent.half[h],
                                  f->y_exponent.half[h]};
    call->worst =
        cylx_worse(call->worst, store_results(&results, point, LANES, call->out, call->status));
}

/* Apart, so that the flags' deep calls do not stand on its large stack frame. */
__attribute__((noinline)) static void run_plain(array_call *call, const uint32_t *point,
                                                uint32_t key)
{
    const t_order *order = &call->shared_order;
    t_order own;
    if (call->nu_stride) {
        own = t_called_order(paired_mask_all(), 0, load_orders(call->nu, call->nu_stride, point));
        order = &own;
    }
    const t_outcome f = t_evaluate_sorted(paired_mask_all(), call->kind, 0, order,
                                          load_arguments(call->z, point), (int)key);
    deliver_half(call, point, &f, 0);
    deliver_half(call, point + LANES, &f, 1);
}

static void run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    if (key % KEY_FRAME == SHORT_PATH) {
        SHORT_KERNEL(short_points)
        (call->kind, call->flags, key, WIDTH, point, call->z, call->out, call->status);
    } else if (call->flags == 0) {
        run_plain(call, point, key);
    } else {
        call->worst = cylx_worse(
            call->worst, KERNEL(flagged_queue)(call->kind, call->flags, key, point, call->nu,
                                               call->nu_stride, call->z, call->out, call->status));
    }
}

CYLX_INLINE mask is_ordinary(real nu, cplx z)
{
    return mask_and(is_nonzero_and_finite(z), lanes_lt(lanes_abs(nu), splat(CYLX_ORDER_LIMIT)));
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    paired_real nu = call->shared_nu;
    if (call->nu_stride == 1)
        memcpy(&nu, call->nu + first, sizeof nu);
    else if (call->nu_stride)
        nu = load_orders(call->nu + first * call->nu_stride, call->nu_stride, in_order);
    const paired_cplx z = load_arguments(call->z + first, in_order);
    paired_mask ordinary = {
        {is_ordinary(nu.half[0], z.half[0]), is_ordinary(nu.half[1], z.half[1])}};
    paired_rough found = paired_to_rough_i(0);
    const paired_mask on_axis = paired_eq_rr(paired_im_c(z), paired_to_real_i(0));
    if (paired_mask_any(on_axis)) {
        const paired_mask is_short = paired_mask_and(
            on_axis, t_takes_short_path(on_axis, call->kind, call->flags, nu, paired_re_c(z)));
        found = paired_select_g(is_short, t_short_key(on_axis, nu), found);
        ordinary = paired_mask_and(ordinary, paired_mask_not(is_short));
    }
    if (paired_mask_any(ordinary)) {
        const t_order order = t_called_order(ordinary, call->flags, nu);
        found = paired_select_g(ordinary, t_sort_key(ordinary, call->kind, call->flags, &order, z),
                                found);
    }
    lanes_store_integers(keys, found.half[0]);
    lanes_store_integers(keys + LANES, found.half[1]);
}

cyl_status KERNEL(array)(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                         size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                         cyl_status *status)
{
    if (flags & CYL_ORDER_DERIVATIVE)
        return KERNEL(array_rate)(kind, flags, n, nu, nu_stride, z, out, status);
    array_call call = {.kind = (int)kind,
                       .flags = (int)flags,
                       .nu = nu,
                       .nu_stride = nu_stride,
                       .z = z,
                       .out = out,
                       .status = status};
    const bool sorts = n >= FEWEST_IN_ARRAY && (nu_stride != 0 || fabs(*nu) < CYLX_ORDER_LIMIT);
    if (sorts && nu_stride == 0) {
        call.shared_nu = (paired_real){{splat(*nu), splat(*nu)}};
        call.shared_order = t_shared_order(paired_mask_all(), 0, call.shared_nu);
    }
    return run_stretches(&call, n, sorts);
}

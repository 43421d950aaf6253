/* Arrays of real order and complex argument in double. If all points have one order, the call's
   `own` is that order, prepared for a call without flags. */
#include "drivers/array/paired.h"
#include "drivers/array/short.h"

#define ARRAY_TYPE COMPLEX_ARRAY
#include "drivers/array/sorted.h"

_Static_assert((int)WIDTH <= (int)LONGEST_QUEUE, "short_points() takes a queue");

CYLX_INLINE paired_cplx load_arguments(const double *z, const uint32_t *point)
{
    cplx lower, upper;
    lanes_load_complex(z, point, &lower.re, &lower.im);
    lanes_load_complex(z, point + LANES, &upper.re, &upper.im);
    return (paired_cplx){{lower, upper}};
}

CYLX_INLINE void store_half(array_call *call, const uint32_t *point, const t_outcome *f, int h)
{
    const lane_results results = {f->x.half[h], f->y.half[h], f->x_exponent.half[h],
                                  f->y_exponent.half[h]};
    store_lanes(call, point, &results, 0);
}

/* Apart, so that the flags' deep calls do not stand on its large stack frame. */
__attribute__((noinline)) static void run_plain(array_call *call, const uint32_t *point,
                                                uint32_t key)
{
    const t_order *order = call->own;
    t_order own;
    if (call->nu_stride) {
        own = t_called_order(paired_mask_all(), 0, load_pair(call->nu, call->nu_stride, point));
        order = &own;
    }
    const paired_cplx z = load_arguments(call->z, point);
    t_outcome f = t_evaluate_plain(paired_mask_all(), (int)call->kind, order, z, (int)key,
                                   t_detail_in_sorted(paired_mask_all(), (int)key));
    if (call->flags)
        f = t_with_real_scale(paired_mask_all(), (int)call->kind, z, &f);
    store_half(call, point, &f, 0);
    store_half(call, point + LANES, &f, 1);
}

CYLX_INLINE bool is_plain(const array_call *call)
{
    return call->flags == 0 ||
           t_has_real_scale(paired_mask_all(), (int)call->kind, (int)call->flags);
}

static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    if (key % KEY_FRAME == SHORT_PATH)
        SHORT_KERNEL(short_points)(call, ARRAY_TYPE, point, WIDTH, key);
    else if (is_plain(call))
        (is_half_full(point) ? KERNEL(unpaired_batch) : run_plain)(call, point, key);
    else
        return KERNEL(flagged_queue)(call, point, key);
    return 0;
}

CYLX_INLINE mask is_ordinary(real nu, cplx z)
{
    return are_ordinary(ARRAY_TYPE, &(lane_points){{nu, splat(0)}, z});
}

CYLX_INLINE paired_rough keys_of(int kind, int flags, const array_call *call, uint32_t first)
{
    const paired_real nu = load_row(call->nu + first * call->nu_stride, call->nu_stride);
    const paired_cplx z = load_arguments(call->z + 2 * (size_t)first, in_order);
    const paired_mask ordinary = {
        {is_ordinary(nu.half[0], z.half[0]), is_ordinary(nu.half[1], z.half[1])}};
    return t_array_key(paired_mask_all(), kind, flags, nu, z, ordinary);
}

/* The choice is a fifth of the time, so each plain function has a copy of it. */
CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    switch (call->flags ? -1 : (int)call->kind) {
    case KIND_J: store_keys(keys, keys_of(KIND_J, 0, call, first)); break;
    case KIND_Y: store_keys(keys, keys_of(KIND_Y, 0, call, first)); break;
    case KIND_I: store_keys(keys, keys_of(KIND_I, 0, call, first)); break;
    case KIND_K: store_keys(keys, keys_of(KIND_K, 0, call, first)); break;
    case KIND_H1: store_keys(keys, keys_of(KIND_H1, 0, call, first)); break;
    case KIND_H2: store_keys(keys, keys_of(KIND_H2, 0, call, first)); break;
    default: store_keys(keys, keys_of((int)call->kind, (int)call->flags, call, first));
    }
}

cyl_status KERNEL(routed_array)(array_call *call)
{
    if (call->flags & CYL_ORDER_DERIVATIVE)
        return KERNEL(array_dnu)(call);
    const bool sorts =
        is_worth_sorting(call) && (call->nu_stride || fabs(*call->nu) < CYLX_ORDER_LIMIT);
    if (sorts && call->n <= MOST_FEW && is_plain(call))
        return KERNEL(few_points)(call);
    t_order shared;
    if (sorts && call->nu_stride == 0)
        shared = t_shared_order(paired_mask_all(), 0, load_row(call->nu, 0));
    array_call with_order = *call;
    with_order.own = &shared;
    return run_array(&with_order, sorts);
}

cyl_status KERNEL(array)(array_call *call)
{
    const bool divides = t_is_quotient(paired_mask_all(), (int)call->flags);
    return (divides ? KERNEL(ratio_array) : KERNEL(routed_array))(call);
}

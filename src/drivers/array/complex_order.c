/* Arrays of complex order in double. */
#include "drivers/array/in_turn.h"

#define ARRAY_TYPE COMPLEX_ORDER_ARRAY
#include "drivers/array/sorted.h"

enum { FLAGS_ON_LANES = CYL_SCALED | CYL_DERIVATIVE | CYL_SPHERICAL };

static rough keys_at(const array_call *call, mask ordinary, const lane_points *at)
{
    return t_complex_order_key(ordinary, (int)call->kind, (int)call->flags, at->nu, at->z);
}

CYLX_INLINE t_outcome evaluate_lanes(const array_call *call, const lane_points *at, int key,
                                     mask *in_doubt)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    const t_outcome f = t_evaluate_complex_sorted(mask_all(), kind, flags, at->nu, at->z, key);
    *in_doubt = t_complex_order_may_be_in_doubt(mask_all(), flags, &f);
    return f;
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    find_keys_in_turn(call, ARRAY_TYPE, first, keys, keys_at);
}

static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    return run_in_turn(call, ARRAY_TYPE, point, key);
}

cyl_status KERNEL(array_nonreal)(array_call *call)
{
    if (has_only_real_orders(call))
        return KERNEL(array)(call);
    return run_array(call, !(call->flags & ~(unsigned)FLAGS_ON_LANES));
}

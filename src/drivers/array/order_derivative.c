/* Arrays of the derivative in the order in double. */
#include "drivers/array/in_turn.h"

#define ARRAY_TYPE COMPLEX_ARRAY
#include "drivers/array/queues.h"

static rough keys_at(const array_call *call, mask ordinary, const lane_points *at)
{
    return t_dnu_key(ordinary, (int)call->kind, (int)cylx_without_dnu(call->flags), at->nu.re,
                     at->z);
}

CYLX_INLINE t_outcome evaluate_lanes(const array_call *call, const lane_points *at, int key,
                                     mask *in_doubt)
{
    const int kind = (int)call->kind, flags = (int)cylx_without_dnu(call->flags);
    const t_outcome g = t_evaluate_sorted_dnu(mask_all(), kind, flags, at->nu.re, at->z, key);
    *in_doubt = t_dnu_is_in_doubt(mask_all(), kind, flags, at->nu.re, at->z, &g);
    return g;
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    find_keys_in_turn(call, ARRAY_TYPE, first, keys, keys_at);
}

static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    return run_in_turn(call, ARRAY_TYPE, point, key);
}

cyl_status KERNEL(array_dnu)(array_call *call) { return run_array(call, true); }

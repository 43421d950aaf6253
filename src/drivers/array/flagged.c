/* A queue of an array with flags, for real_order.c. */
#include "drivers/array/in_turn.h"

CYLX_INLINE t_outcome evaluate_lanes(const array_call *call, const lane_points *at, int key,
                                     mask *in_doubt)
{
    (void)in_doubt;
    const t_order order = t_called_order(mask_all(), (int)call->flags, at->nu.re);
    return t_evaluate_flagged(mask_all(), (int)call->kind, (int)call->flags, &order, at->z, key);
}

unsigned KERNEL(flagged_queue)(array_call *call, const uint32_t *point, uint32_t key)
{
    return run_in_turn(call, COMPLEX_ARRAY, point, key);
}

/* A queue of an array with flags, for real_order.c. */
#include "drivers/array/in_turn.h"

CYLX_INLINE t_outcome evaluate_lanes(const array_call *call, const lane_points *at, int key,
                                     mask *in_doubt)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    const t_order order = t_called_order(mask_all(), flags, at->nu.re);
    const t_outcome f = t_evaluate_flagged(mask_all(), kind, flags, &order, at->z, key);
    *in_doubt = t_may_be_in_doubt(mask_all(), &f);
    return f;
}

unsigned KERNEL(flagged_queue)(array_call *call, const uint32_t *point, uint32_t key)
{
    return run_in_turn(call, COMPLEX_ARRAY, point, key);
}

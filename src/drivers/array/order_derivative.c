/* Arrays of the derivative in the order in double. The points that are in doubt wait, with a bit
   each in the call's `own`, and then go up together. */
#include "drivers/array/in_turn.h"

#define ARRAY_TYPE COMPLEX_ARRAY
#include "drivers/array/sorted.h"

static rough keys_at(const array_call *call, mask ordinary, const lane_points *at)
{
    const int flags = (int)cylx_without_dnu(call->flags);
    const t_order order = t_called_order(ordinary, flags, at->nu.re);
    return t_dnu_key(ordinary, (int)call->kind, flags, &order, at->z);
}

CYLX_INLINE t_outcome evaluate_lanes(const array_call *call, const lane_points *at, int key,
                                     mask *in_doubt)
{
    const int kind = (int)call->kind, flags = (int)cylx_without_dnu(call->flags);
    const t_order order = t_called_order(mask_all(), flags, at->nu.re);
    const t_outcome g = t_evaluate_sorted_dnu(mask_all(), kind, flags, &order, at->z, key);
    *in_doubt = t_dnu_is_in_doubt(mask_all(), kind, flags, &order, at->z, &g, FIRST_WAY);
    return g;
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    find_keys_in_turn(call, ARRAY_TYPE, first, keys, keys_at);
}

static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    unsigned left = run_in_turn(call, ARRAY_TYPE, point, key);
    for (; CYLX_HAS_DOUBLE_DOUBLE && left; left &= left - 1)
        mark_waiting(call->own, point[__builtin_ctz(left)]);
    return left;
}

/* Apart, so that the two sortings do not stand on one stack together. */
static __attribute__((noinline)) void run_stretch(array_call *call)
{
    call->worst = run_array(call, true);
}

cyl_status KERNEL(array_dnu)(array_call *call)
{
    enum { MOST_WAITING = 1 << 14 };
    for (size_t first = 0; first < call->n; first += MOST_WAITING) {
        uint64_t is_waiting[MOST_WAITING / 64];
        array_call stretch =
            slice_of(call, ARRAY_TYPE, first,
                     call->n - first < MOST_WAITING ? call->n - first : MOST_WAITING);
        memset(is_waiting, 0, (stretch.n + 63) / 64 * sizeof *is_waiting);
        stretch.own = is_waiting;
        run_stretch(&stretch);
#if CYLX_HAS_DOUBLE_DOUBLE
        KERNEL(climb_array)(&stretch);
#endif
        call->worst = stretch.worst;
    }
    return call->worst;
}

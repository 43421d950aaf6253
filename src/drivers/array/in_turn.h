/* A queue whose two vectors run in turn. That suits long methods, which have work enough to
   overlap, and whose deep calls would take twice the stack on pairs. */
#ifndef CYLX_DRIVERS_ARRAY_IN_TURN_H
#define CYLX_DRIVERS_ARRAY_IN_TURN_H

#include "drivers/array/lanes.h"

#include "generated/vector.inc"

/* The file that includes this defines it. It may mark lanes as in doubt. */
CYLX_INLINE t_outcome evaluate_lanes(const array_call *call, const lane_points *at, int key,
                                     mask *in_doubt);

/* As run_queue() in queues.h. */
CYLX_INLINE unsigned run_in_turn(array_call *call, array_type type, const uint32_t *point,
                                 uint32_t key)
{
    const lane_points at[2] = {load_points(call, type, point),
                               load_points(call, type, point + LANES)};
    unsigned left = 0;
    for (size_t h = 0; h < (is_half_full(point) ? 1 : 2); h++) {
        mask in_doubt = mask_none();
        const t_outcome f = evaluate_lanes(call, &at[h], (int)key, &in_doubt);
        store_lanes(call, point + h * LANES, &(lane_results){f.x, f.y, f.x_exponent, f.y_exponent},
                    mask_bits(in_doubt));
        left |= mask_bits(in_doubt) << h * LANES;
    }
    return left;
}

typedef rough lane_keys(const array_call *call, mask ordinary, const lane_points *at);

/* As find_keys() in sorted.h. */
CYLX_INLINE void find_keys_in_turn(const array_call *call, array_type type, uint32_t first,
                                   uint32_t *keys, lane_keys *keys_at)
{
    const array_call from_first = slice_of(call, type, first, WIDTH);
    for (size_t start = 0; start < WIDTH; start += LANES) {
        const lane_points at = load_points(&from_first, type, in_order + start);
        const mask ordinary = are_ordinary(type, &at);
        rough found = splat(NO_METHOD);
        if (mask_any(ordinary))
            found = blend(ordinary, keys_at(call, ordinary, &at), found);
        lanes_store_integers(keys + start, found);
    }
}

#endif

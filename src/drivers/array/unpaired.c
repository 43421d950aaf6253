/* Batches that one vector holds: the ends of queues, and all of a short array. A pair of vectors
   would take twice the instructions. These serve real arrays, and complex ones without flags or
   with a real scale factor. */
#include "drivers/array/lanes.h"
#include "drivers/array/short.h"
#include "drivers/array/singles.h"

#include "generated/vector.inc"

/* Each lane has the detail of its own route. */
static void run_plain(array_call *call, const uint32_t *point, uint32_t key, rough details)
{
    const int kind = (int)call->kind;
    const lane_points at = load_points(call, COMPLEX_ARRAY, point);
    const t_order order = t_called_order(mask_all(), 0, at.nu.re);
    t_outcome f = t_evaluate_plain(mask_all(), kind, &order, at.z, (int)key, details);
    if (call->flags)
        f = t_with_real_scale(mask_all(), kind, at.z, &f);
    store_lanes(call, point, &(lane_results){f.x, f.y, f.x_exponent, f.y_exponent}, 0);
}

void KERNEL(unpaired_batch)(array_call *call, const uint32_t *point, uint32_t key)
{
    run_plain(call, point, key, t_detail_in_sorted(mask_all(), (int)key));
}

void KERNEL(unpaired_real_batch)(array_call *call, const uint32_t *point, uint32_t key)
{
    const real nu = load_lanes(call->nu, call->nu_stride, point), x = load_lanes(call->z, 1, point);
    const t_order order = t_called_order(mask_all(), 0, nu);
    const t_real_extended f =
        t_evaluate_real(mask_all(), (int)call->kind, (int)call->flags, &order, x, (int)key);
    store_real_lanes(call, point, f.mantissa, f.exponent);
}

CYLX_INLINE void find_keys(const array_call *call, array_type type, const uint32_t *point,
                           uint32_t *keys)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    if (type == REAL_ARRAY) {
        const real nu = load_lanes(call->nu, call->nu_stride, point);
        const real x = load_lanes(call->z, 1, point);
        lanes_store_integers(keys, t_real_array_key(mask_all(), kind, flags, nu, x,
                                                    are_ordinary_on_axis(call->kind, nu, x)));
    } else {
        const lane_points at = load_points(call, type, point);
        lanes_store_integers(
            keys, t_array_key(mask_all(), kind, flags, at.nu.re, at.z, are_ordinary(type, &at)));
    }
}

CYLX_INLINE double detail_in(uint32_t key)
{
    const uint32_t detail = key % KEY_CLASS / KEY_DETAIL;
    return detail;
}

CYLX_INLINE rough details_of(const uint32_t *keys, const uint32_t *point)
{
#define DETAIL(lane) detail_in(keys[point[lane]])
    return LANES_FROM(DETAIL);
#undef DETAIL
}

/* So few points need no table of queues: the first that waits takes along those of its route. In a
   complex array their details may differ, as most of an expansion's work does not depend on that.
 */
CYLX_INLINE cyl_status run_few(array_call *call, array_type type)
{
    const uint32_t n = (uint32_t)call->n;
    uint32_t keys[MOST_FEW], point[LANES];
    for (uint32_t first = 0; first < n; first += LANES) {
        for (uint32_t lane = 0; lane < LANES; lane++)
            point[lane] = first + lane < n ? first + lane : first;
        find_keys(call, type, point, keys + first);
    }
    for (uint32_t waiting = (1U << n) - 1; waiting;) {
        const uint32_t first = (uint32_t)__builtin_ctz(waiting), key = keys[first];
        const bool mixes_details = type == COMPLEX_ARRAY && key % KEY_FRAME != SHORT_PATH;
        const uint32_t shared = (mixes_details ? KEY_DETAIL : KEY_CLASS) - 1;
        uint32_t alike = 0;
        for (uint32_t i = first; i < n; i++)
            alike |= (uint32_t)(((keys[i] ^ key) & shared) == 0) << i;
        alike &= waiting;
        if (key % KEY_FRAME == NO_METHOD || key == COMPLEX_CALL || alike == 1U << first) {
            note_status(call, first, single_call(call, type, first));
            waiting &= waiting - 1;
            continue;
        }
        for (int lane = 0; lane < LANES; lane++, alike &= alike - 1) {
            point[lane] = alike ? (uint32_t)__builtin_ctz(alike) : first;
            waiting &= ~(1U << point[lane]);
        }
        if (key % KEY_FRAME == SHORT_PATH)
            SHORT_KERNEL(short_points)(call, type, point, LANES, key);
        else if (type == REAL_ARRAY)
            KERNEL(unpaired_real_batch)(call, point, key);
        else
            run_plain(call, point, key, details_of(keys, point));
    }
    return call->worst;
}

cyl_status KERNEL(few_points)(array_call *call) { return run_few(call, COMPLEX_ARRAY); }
cyl_status KERNEL(few_real_points)(array_call *call) { return run_few(call, REAL_ARRAY); }

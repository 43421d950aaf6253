/* Points of an array into the lanes of a vector, and the lanes' results into their places. */
#ifndef CYLX_DRIVERS_ARRAY_LANES_H
#define CYLX_DRIVERS_ARRAY_LANES_H

#include "backend/vector/backend.h"
#include "drivers/common/kernels.h"
#include "drivers/special/special.h"

/* A queue is a pair of vectors. */
enum { WIDTH = 2 * LANES };

typedef struct {
    cplx nu, z;
} lane_points;

typedef struct {
    real x, y;
    rough x_exponent, y_exponent;
} lane_results;

CYLX_INLINE lanes load_lanes(const double *array, size_t stride, const uint32_t *point)
{
#define LANE(lane) array[point[lane] * stride]
    return LANES_FROM(LANE);
#undef LANE
}

/* Of an array with complex arguments. */
CYLX_INLINE lane_points load_points(const array_call *call, array_type type, const uint32_t *point)
{
    lane_points at = {.nu = {load_lanes(call->nu, call->nu_stride, point), splat(0)}};
    if (type == COMPLEX_ORDER_ARRAY)
        at.nu.im = load_lanes(call->nu + 1, call->nu_stride, point);
    lanes_load_complex(call->z, point, &at.z.re, &at.z.im);
    return at;
}

CYLX_INLINE mask is_nonzero_and_finite(cplx a)
{
    const real size = lanes_abs(a.re) + lanes_abs(a.im);
    return mask_and(lanes_lt(splat(0), size), lanes_lt(size, splat(INFINITY)));
}

/* The points that the template takes. A real order among complex ones is not one of them. */
CYLX_INLINE mask are_ordinary(array_type type, const lane_points *at)
{
    mask ordinary = is_nonzero_and_finite(at->z);
    real size = lanes_abs(at->nu.re);
    if (type == COMPLEX_ORDER_ARRAY) {
        ordinary = mask_and(ordinary, lanes_lt(splat(0), lanes_abs(at->nu.im)));
        size += lanes_abs(at->nu.im);
    }
    return mask_and(ordinary, lanes_lt(size, splat(CYLX_ORDER_LIMIT)));
}

CYLX_INLINE mask are_ordinary_on_axis(cyl_kind kind, real nu, real x)
{
    const mask in_range = mask_and(lanes_lt(lanes_abs(x), splat(INFINITY)),
                                   lanes_lt(lanes_abs(nu), splat(CYLX_ORDER_LIMIT)));
    return cylx_is_airy(kind) ? in_range : mask_and(in_range, lanes_lt(splat(0), lanes_abs(x)));
}

/* The status of each rounded value, given what it was before the rounding. */
CYLX_INLINE lanes range_statuses(const lane_results *f, cplx value)
{
    const real size = lanes_max(lanes_abs(value.re), lanes_abs(value.im));
    const real size_before = lanes_max(lanes_abs(f->x), lanes_abs(f->y));
    const lanes if_infinite =
        blend(lanes_eq(f->x_exponent, splat(INFINITY)), splat(CYL_POLE), splat(CYL_OVERFLOW));
    const mask lost = mask_and(lanes_eq(size, splat(0)), lanes_lt(splat(0), size_before));
    return blend(lanes_eq(size, splat(INFINITY)), if_infinite,
                 blend(lost, splat(CYL_UNDERFLOW), splat(CYL_OK)));
}

/* Those of all lanes but the ones with a bit in `left`. */
CYLX_INLINE void note_statuses(array_call *call, const uint32_t *place, lanes statuses,
                               unsigned left)
{
    uint32_t own[LANES];
    lanes_store_integers(own, statuses);
    array_call copy = *call; /* which no store can change, so it stays in registers */
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++)
        if (!(left >> lane & 1))
            note_status(&copy, place[lane], (cyl_status)own[lane]);
    call->worst = copy.worst;
}

/* Rounds and stores all lanes but those with a bit in `left`. Their places may still hold the
   arguments, which single calls will need. */
CYLX_INLINE void store_lanes(array_call *call, const uint32_t *place, const lane_results *f,
                             unsigned left)
{
    const cplx value = {to_native(f->x, f->x_exponent), to_native(f->y, f->y_exponent)};
    if (!left)
        lanes_store_complex(call->out, place, value.re, value.im);
    for (int lane = 0; left && lane < LANES; lane++)
        if (!(left >> lane & 1))
            ((cyl_complex *)call->out)[place[lane]] = make_complex(value.re[lane], value.im[lane]);
    if (call->status || mask_any(mask_not(is_nonzero_and_finite(value))))
        note_statuses(call, place, range_statuses(f, value), left);
}

CYLX_INLINE void store_real_lanes(array_call *call, const uint32_t *point, real mantissa,
                                  rough exponent)
{
    const real value = to_native(mantissa, exponent), size = lanes_abs(value);
    const mask overflows = lanes_eq(size, splat(INFINITY));
    const mask underflows = mask_and(lanes_eq(size, splat(0)), lanes_lt(size, lanes_abs(mantissa)));
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++)
        call->out[point[lane]] = value[lane];
    if (call->status || mask_any(mask_or(overflows, underflows)))
        note_statuses(call, point,
                      blend(overflows, splat(CYL_OVERFLOW),
                            blend(underflows, splat(CYL_UNDERFLOW), splat(CYL_OK))),
                      0);
}

/* A batch is filled up with copies of its first point. Is that all of its second vector? */
CYLX_INLINE bool is_half_full(const uint32_t *point) { return point[LANES] == point[0]; }

/* The first vector of such a batch, in a complex and in a real array. */
void KERNEL(unpaired_batch)(array_call *call, const uint32_t *point, uint32_t key);
void KERNEL(unpaired_real_batch)(array_call *call, const uint32_t *point, uint32_t key);

/* Whole arrays of up to MOST_FEW points, likewise. */
enum { MOST_FEW = 16 };
cyl_status KERNEL(few_points)(array_call *call);
cyl_status KERNEL(few_real_points)(array_call *call);

/* A complex array by the template's routes alone; and an array of ratios, which first tries the
   quotient of two plain values. */
cyl_status KERNEL(routed_array)(array_call *call);
cyl_status KERNEL(ratio_array)(array_call *call);

/* A queue of an array with flags, as run_queue() in queues.h. */
unsigned KERNEL(flagged_queue)(array_call *call, const uint32_t *point, uint32_t key);

#endif

/* Quad arrays of real order with CYL_QUICK, on vectors of double-doubles. Real arrays take the
   complex route. Single calls take all that is unusual, and have the same bits. */
#define CYLX_QUAD 1
#include "backend/vector/masks.h"

#include "backend/double_double/backend.h"
#include "backend/vector/select.h"

#include "generated/vector.inc"

#include "drivers/quick/points.h"

enum { WIDTH = LANES };
#define SINGLE(name) KERNEL(quick_##name)
#define ARRAY_TYPE (*(const array_type *)call->own)
#include "drivers/array/sorted.h"

/* The numbers array[point[lane] * stride]. */
CYLX_INLINE wide load_quads(const api_real *array, size_t stride, const uint32_t *point)
{
    double words[2 * LANES];
    for (int lane = 0; lane < LANES; lane++)
        memcpy(words + 2 * lane, array + point[lane] * stride, sizeof *array);
    two_words bits;
    lanes_load_complex(words, in_order, PLACES_OF(bits));
    return from_binary128(bits);
}

static t_fine_point load_points(const array_call *call, const uint32_t *point)
{
    const size_t parts = parts_in(ARRAY_TYPE);
    const wide zero = {splat(0), splat(0), splat(0)};
    return fine_point_of(load_quads(call->nu, call->nu_stride, point), zero,
                         load_quads(call->z, parts, point),
                         parts == 2 ? load_quads(call->z + 1, 2, point) : zero);
}

/* All lanes but those with a bit in `left`. */
CYLX_INLINE void store_quads(api_real *array, size_t stride, const uint32_t *point, unsigned left,
                             real m, rough e)
{
    const two_words bits = to_binary128(m, e);
    double words[2 * LANES];
    lanes_store_complex(words, in_order, WORDS_OF(bits));
    for (int lane = 0; lane < LANES; lane++)
        if (!(left >> lane & 1))
            memcpy(array + point[lane] * stride, words + 2 * lane, sizeof *array);
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    const array_call from_first = slice_of(call, ARRAY_TYPE, first, WIDTH);
    const t_fine_point p = load_points(&from_first, in_order);
    mask served = t_is_within_reach(mask_all(), kind, &p);
    if (ARRAY_TYPE == REAL_ARRAY)
        served = mask_and(served, lanes_lt(splat(0), re_c(p.z).hi));
    rough found = splat(NO_METHOD);
    if (mask_any(served))
        found = blend(served, t_fine_key(served, kind, flags, &p), found);
    lanes_store_integers(keys, found);
}

static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    const size_t parts = parts_in(ARRAY_TYPE);
    const t_fine_point p = load_points(call, point);
    const t_fine_result result = t_evaluate_fine_sorted(mask_all(), kind, flags, &p, (int)key);
    const t_outcome f = result.f;
    mask unusual = mask_or(result.is_in_doubt, mask_not(is_deliverable(&f)));
    if (parts == 1)
        unusual = mask_or(unusual, mask_not(eq_rr(f.y, to_real_i(0))));
    const unsigned left = mask_bits(unusual);
    store_quads(call->out, parts, point, left, f.x, f.x_exponent);
    if (parts == 2)
        store_quads(call->out + 1, 2, point, left, f.y, f.y_exponent);
    for (int lane = 0; call->status && lane < LANES; lane++)
        call->status[point[lane]] = CYL_OK;
    return left;
}

#ifdef CYLX_SHORT_ISA
cyl_status KERNEL_FOR(CYLX_SHORT_ISA, quick_array)(array_call *call);
cyl_status KERNEL_FOR(CYLX_SHORT_ISA, quick_array_real)(array_call *call);
#endif

/* On eight lanes a ratio would take more than the stated stack. It takes four if they are built. */
static cyl_status run_as(array_type type, array_call *call)
{
    const bool is_by_lanes = type != COMPLEX_ORDER_ARRAY && !(call->flags & CYL_ORDER_DERIVATIVE);
    const bool is_too_deep = is_by_lanes && LANES >= 8 && (call->flags & CYL_RATIO);
#ifdef CYLX_SHORT_ISA
    if (is_too_deep)
        return type == REAL_ARRAY ? KERNEL_FOR(CYLX_SHORT_ISA, quick_array_real)(call)
                                  : KERNEL_FOR(CYLX_SHORT_ISA, quick_array)(call);
#endif
    array_call typed = *call;
    typed.own = &type;
    return run_array(&typed, is_by_lanes && !is_too_deep);
}

cyl_status KERNEL(quick_array)(array_call *call) { return run_as(COMPLEX_ARRAY, call); }
cyl_status KERNEL(quick_array_real)(array_call *call) { return run_as(REAL_ARRAY, call); }

cyl_status KERNEL(quick_array_nonreal)(array_call *call)
{
    return run_as(has_only_real_orders(call) ? COMPLEX_ARRAY : COMPLEX_ORDER_ARRAY, call);
}

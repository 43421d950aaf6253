/* The points of a double array whose derivative in the order has cancelled, on vectors of
   double-doubles. The call's `own` has a bit for each. Single calls take those that this rung
   cannot serve either, and have the same bits. */
/* Few points come here, so the code is short rather than quick. Eight lanes would take too much
   stack. */
#define CYLC_COMPACT
#if defined __AVX2__ && defined __FMA__
#include "backend/vector/avx2.h"
#endif
#include "backend/vector/masks.h"

#include "backend/double_double/backend.h"
#include "backend/vector/select.h"

#include <float.h>

#include "generated/vector.inc"

enum { WIDTH = LANES };
#define ARRAY_TYPE COMPLEX_ARRAY
#include "drivers/array/queues.h"

/* A point of each lane. */
static t_fine_point load_points(const array_call *call, const uint32_t *point)
{
    const real zero = to_real_i(0);
    lanes nu = splat(0), x, y;
    for (int lane = 0; lane < LANES; lane++)
        set_lane(&nu, lane, call->nu[point[lane] * call->nu_stride]);
    lanes_load_complex(call->z, point, &x, &y);
    return (t_fine_point){splat(0),
                          pair_rr(to_real_g(nu), zero),
                          pair_rr(to_real_g(x), to_real_g(y)),
                          splat(0),
                          splat(0),
                          splat(0)};
}

static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    const int kind = (int)call->kind, flags = (int)cylx_without_dnu(call->flags);
    const t_fine_point p = load_points(call, point);
    const t_order order = t_order_at(mask_all(), flags, &p);
    const t_outcome g = t_evaluate_sorted_dnu(mask_all(), kind, flags, &order, p.z, (int)key);
    unsigned left = mask_bits(mask_not(t_serves_lower_rung(mask_all(), &g, DBL_MANT_DIG)));
    const t_outcome f = t_normalized_outcome(mask_all(), &g);
    const lanes x = lanes_scale(signed_sum(f.x), f.x_exponent);
    const lanes y = lanes_scale(signed_sum(f.y), f.y_exponent);
    for (int lane = 0; lane < LANES; lane++) {
        if (!isnormal(fabs(x[lane]) + fabs(y[lane])))
            left |= 1U << lane;
        if (left >> lane & 1)
            continue;
        ((cyl_complex *)call->out)[point[lane]] = make_complex(x[lane], y[lane]);
        note_status(call, point[lane], CYL_OK);
    }
    return left;
}

/* Gives the first `count` of these points to their queues. */
static void sort_points(array_call *call, queue_table *table, uint32_t *point, int count)
{
    for (int lane = count; lane < LANES; lane++)
        point[lane] = point[0];
    const int kind = (int)call->kind, flags = (int)cylx_without_dnu(call->flags);
    const t_fine_point p = load_points(call, point);
    const mask served = t_is_within_reach(mask_all(), kind, &p);
    rough found = splat(NO_METHOD);
    if (mask_any(served)) {
        const t_order order = t_order_at(served, flags, &p);
        found = blend(served, t_dnu_key(served, kind, flags, &order, p.z), found);
    }
    for (int lane = 0; lane < count; lane++)
        take_points(call, table, &(uint32_t){(uint32_t)found[lane]}, 0, point + lane, 1);
}

/* There are at most STRETCH points. */
cyl_status KERNEL(climb_array)(array_call *call)
{
    const uint64_t *is_waiting = call->own;
    queue_table table;
    clear_queues(&table);
    uint32_t point[LANES];
    int count = 0;
    for (uint32_t first = 0; first < call->n; first += 64) {
        for (uint64_t bits = is_waiting[first / 64]; bits; bits &= bits - 1) {
            point[count++] = first + (uint32_t)__builtin_ctzll(bits);
            if (count == LANES)
                sort_points(call, &table, point, count);
            count %= LANES;
        }
    }
    if (count > 0)
        sort_points(call, &table, point, count);
    flush_queues(call, &table);
    return call->worst;
}

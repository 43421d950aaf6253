/* Jets in double, on vectors. The points are sorted by a key, so that those of a vector run alike.
 */
#include "drivers/array/lanes.h"

#include "generated/derived_vector.inc"

#include "drivers/derived/jet.h"

typedef struct {
    real nu, x, value;
} lane_inputs;

CYLX_INLINE lane_inputs load_inputs(const jet_point *points, const uint32_t *place)
{
#define ORDER(lane) points[place[lane]].nu
#define ARGUMENT(lane) points[place[lane]].x
#define VALUE(lane) points[place[lane]].out[JET_F]
    return (lane_inputs){LANES_FROM(ORDER), LANES_FROM(ARGUMENT), LANES_FROM(VALUE)};
#undef ORDER
#undef ARGUMENT
#undef VALUE
}

/* Fills a last vector with copies of the list's last place. */
static void pad(uint32_t *place, size_t count)
{
    for (size_t i = count; i % LANES; i++)
        place[i] = place[count - 1];
}

/* Lists the points that are served, by their keys, and returns their number. */
static size_t sort_points(const jet_form *form, const jet_point *points, size_t n, uint32_t *sorted,
                          uint32_t *room)
{
    uint32_t *const open = room, *const keys = room + n + LANES;
    size_t count = 0;
    for (size_t i = 0; i < n; i++) {
        open[count] = (uint32_t)i;
        count += points[i].open != 0;
    }
    pad(open, count);
    for (size_t i = 0; i < count; i += LANES) {
        const lane_inputs at = load_inputs(points, open + i);
        lanes_store_integers(keys + i, t_lane_key(mask_all(), (int)form->kind, (int)form->flags,
                                                  at.nu, at.x, at.value));
    }
    const int unserved = t_lane_keys(mask_all());
    uint32_t start[unserved + 2];
    memset(start, 0, sizeof start);
    for (size_t i = 0; i < count; i++)
        start[keys[i] + 1]++;
    for (int key = 0; key < unserved; key++)
        start[key + 1] += start[key];
    const size_t served = start[unserved];
    for (size_t i = 0; i < count; i++)
        sorted[start[keys[i]]++] = open[i];
    pad(sorted, served);
    return served;
}

CYLX_INLINE void run_vector(const jet_form *form, int degree, jet_point *points,
                            const uint32_t *place)
{
    const lane_inputs at = load_inputs(points, place);
    const t_lane_jet f = t_evaluate_lane_jet(mask_all(), (int)form->kind, (int)form->flags, degree,
                                             at.nu, at.x, at.value);
    const real entries[JET_ENTRIES] = {at.value, f.x, f.nu, f.xx, f.xnu, f.nunu};
    uint32_t in_doubt[LANES];
    lanes_store_integers(in_doubt, f.in_doubt);
    for (int lane = 0; lane < LANES; lane++) {
        jet_point *const point = &points[place[lane]];
        const unsigned settled = point->open & ~in_doubt[lane];
#pragma GCC unroll 5
        for (int entry = JET_X; entry < entries_in(degree); entry++)
            if (settled >> entry & 1)
                point->out[entry] = entries[entry][lane];
        point->open &= ~settled;
    }
}

/* Each degree is compiled apart, so that the first drops the arithmetic of the second. */
void KERNEL(jets_on_vectors)(const jet_form *form, jet_point *points, size_t n, void *room)
{
    uint32_t *const sorted = room;
    const size_t served = sort_points(form, points, n, sorted, sorted + n + LANES);
    for (size_t i = 0; i < served; i += LANES) {
        if (form->degree == 1)
            run_vector(form, 1, points, sorted + i);
        else
            run_vector(form, 2, points, sorted + i);
    }
}

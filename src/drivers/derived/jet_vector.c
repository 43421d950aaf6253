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

/* A counting sort. Returns the number of places whose key is below the last. */
static size_t order_by_keys(uint32_t *sorted, const uint32_t *place, const uint32_t *keys,
                            size_t count, int last)
{
    uint32_t start[last + 2];
    memset(start, 0, sizeof start);
    for (size_t i = 0; i < count; i++)
        start[keys[i] + 1]++;
    for (int key = 0; key < last; key++)
        start[key + 1] += start[key];
    const size_t below = start[last];
    for (size_t i = 0; i < count; i++)
        sorted[start[keys[i]]++] = place[i];
    return below;
}

/* Lists the points that are served, by their keys, and returns their number. */
static size_t sort_points(const jet_form *form, bool reflected, const jet_point *points, size_t n,
                          uint32_t *sorted, uint32_t *room)
{
    uint32_t *const open = room, *const keys = room + n + LANES;
    size_t count = 0;
    for (size_t i = 0; i < n; i++) {
        open[count] = (uint32_t)i;
        count += points[i].open != 0 && (!reflected || points[i].nu < 0);
    }
    if (count == 0)
        return 0;
    pad(open, count);
    for (size_t i = 0; i < count; i += LANES) {
        const lane_inputs at = load_inputs(points, open + i);
        lanes_store_integers(keys + i, t_lane_key(mask_all(), (int)form->kind, (int)form->flags,
                                                  reflected, at.nu, at.x, at.value));
    }
    const int unserved = t_lane_keys(mask_all());
    size_t served = 0;
    if (count > LANES) {
        served = order_by_keys(sorted, open, keys, count, unserved);
    } else {
        for (size_t i = 0; i < count; i++) {
            sorted[served] = open[i];
            served += keys[i] != (uint32_t)unserved;
        }
    }
    pad(sorted, served);
    return served;
}

/* For reflected points, `terms` has the values of the regular functions, and from `apart` on those
   of the singular ones. */
CYLX_INLINE void run_vector(const jet_form *form, int degree, jet_point *points,
                            const uint32_t *place, const double *terms, size_t apart)
{
    const lane_inputs at = load_inputs(points, place);
    const int kind = (int)form->kind, flags = (int)form->flags;
    t_lane_jet f;
    if (terms) {
        real regular, singular;
        memcpy(&regular, terms, sizeof regular);
        memcpy(&singular, terms + apart, sizeof singular);
        f = t_evaluate_reflected_jet(mask_all(), kind, flags, degree, at.nu, at.x, at.value,
                                     regular, singular);
    } else {
        f = t_evaluate_lane_jet(mask_all(), kind, flags, degree, at.nu, at.x, at.value);
    }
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

/* Returns the values of the terms, as run_vector() takes them. `count` is a multiple of LANES. The
   opposite of the spherical order n is -n - 1. */
static const double *find_terms(const jet_form *form, const jet_point *points,
                                const uint32_t *place, size_t count, double *room)
{
    double *const nu = room, *const x = nu + count, *const terms = x + count;
    for (size_t i = 0; i < count; i++) {
        nu[i] = -points[place[i]].nu - ((form->flags & CYL_SPHERICAL) != 0);
        x[i] = points[place[i]].x;
    }
    for (int singular = 0; singular < 2; singular++) {
        array_call each =
            array_call_for((cyl_kind)t_term_kind(mask_all(), (int)form->kind, singular),
                           (unsigned)t_term_flags(mask_all(), (int)form->flags), count, nu, 1, x,
                           terms + (size_t)singular * count, NULL);
        form->kernels.array_real(&each);
    }
    return terms;
}

/* Each degree is compiled apart, so that the first drops the arithmetic of the second. It is not
   inlined, so that the array calls of find_terms() do not run on top of its large stack frame. */
static __attribute__((noinline)) void run_vectors(const jet_form *form, jet_point *points,
                                                  const uint32_t *place, size_t count,
                                                  const double *terms)
{
    for (size_t i = 0; i < count; i += LANES) {
        if (form->degree == 1)
            run_vector(form, 1, points, place + i, terms ? terms + i : NULL, count);
        else
            run_vector(form, 2, points, place + i, terms ? terms + i : NULL, count);
    }
}

static size_t in_whole_vectors(size_t n) { return (n + LANES - 1) / LANES * LANES; }

_Static_assert(LANES *(4 * sizeof(double) + 6 * sizeof(uint32_t)) <= JET_ROOM, "room for one");

void KERNEL(jets_on_vectors)(const jet_form *form, jet_point *points, size_t n, void *room)
{
    uint32_t *const sorted = (uint32_t *)((double *)room + 4 * in_whole_vectors(n));
    for (int reflected = 0; reflected <= (form->kind != CYL_K); reflected++) {
        const size_t count =
            in_whole_vectors(sort_points(form, reflected, points, n, sorted, sorted + n + LANES));
        if (count)
            run_vectors(form, points, sorted, count,
                        reflected ? find_terms(form, points, sorted, count, room) : NULL);
    }
}

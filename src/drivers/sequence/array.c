/* Sequences at many points in double, with a point in each lane. Each range is run for the points
   that share its key; any others go to the kernel for one point, which has the same arithmetic. */
#include "backend/vector/backend.h"

#include "drivers/array/lanes.h"
#include "drivers/sequence/range.h"

#include "generated/vector.inc"

/* Points are sorted this many at a time. Offsets of their members are counted in 32 bits. */
enum { BATCH = 256, LONGEST_IN_LANES = 1 << 23 };
/* Fewer points than these are quicker one by one. */
enum { FEWEST_IN_LANES = 2 };

/* A point may be in several lanes. */
typedef struct {
    const cyl_complex *z;
    cyl_complex *out[OUTPUTS];
    destination *to;
    uint32_t point[LANES], place[LANES];
} run_io;

#define CALL(f, ...) t_##f(mask_all(), __VA_ARGS__)
#define CALL_FORCED CALL
#define order_of(s) splat((s)->nu)
#define shift_of(s) splat((double)(s)->first)
#include "drivers/sequence/run.h"

CYLX_INLINE cplx argument_at(const run_io *here)
{
    cplx z;
    lanes_load_complex((const double *)here->z, here->point, &z.re, &z.im);
    return z;
}

CYLX_INLINE bool wants(const run_io *here, int output) { return here->out[output]; }

/* Lanes would seldom share a route. A run_state is the same numbers in one lane as in many. */
static t_run_state general_start(const run_io *here, const range *s, int key, int j, int dj)
{
    enum { NUMBERS = sizeof(t_run_state) / sizeof(lanes) };
    double one[NUMBERS], all[NUMBERS][LANES];
    for (int lane = 0; lane < LANES; lane++) {
        if (lane == 0 || here->point[lane] != here->point[lane - 1])
            KERNEL(run_start)(s, key, here->z[here->point[lane]], j, dj, one);
        for (int i = 0; i < NUMBERS; i++)
            all[i][lane] = one[i];
    }
    t_run_state f;
    __builtin_memcpy(&f, all, sizeof f);
    return f;
}

CYLX_INLINE bool is_direct(const run_io *here, const t_block_scale *of_f, const t_block_scale *of_g)
{
    (void)here;
    return !mask_any(mask_not(mask_and(of_f->in_range, of_g->in_range)));
}

CYLX_INLINE void store_member(const run_io *here, int output, size_t k, cplx value)
{
    lanes_store_complex((double *)(here->out[output] + k), here->place, value.re, value.im);
}

static void store_any_member(run_io *here, const t_run *all, int output, size_t k, int makeup,
                             const t_block_scale *of_f, cplx f, const t_block_scale *of_g, cplx g)
{
    const t_outcome member = CALL(member_anywhere, all, makeup, of_f, f, of_g, g);
    const lane_results results = {member.x, member.y, member.x_exponent, member.y_exponent};
    const cplx value = {to_native(results.x, results.x_exponent),
                        to_native(results.y, results.y_exponent)};
    store_member(here, output, k, value);
    if (!mask_any(mask_not(is_nonzero_and_finite(value))))
        return;
    uint32_t status[LANES];
    lanes_store_integers(status, range_statuses(&results, value));
    for (int lane = 0; lane < LANES; lane++)
        raise_status(here->to, here->place[lane] + k, (cyl_status)status[lane]);
}

static destination further_on(const destination *to, size_t members)
{
    destination there = {{NULL}, to->status ? to->status + members : NULL, to->worst};
    for (int output = 0; output < OUTPUTS; output++)
        there.out[output] = to->out[output] ? to->out[output] + members : NULL;
    return there;
}

static void run_point(const range *s, size_t count, const cyl_complex *z, size_t i, destination *to)
{
    destination own = further_on(to, i * count);
    KERNEL(range)(s, z[i], &own);
    to->worst = own.worst;
}

/* `used` points with one key. The last of them fills the other lanes. */
static void run_points(const range *s, int key, size_t count, const cyl_complex *z,
                       const uint32_t *point, int used, destination *to)
{
    if (used < FEWEST_IN_LANES || key == 0 || (key & (RUN_IN_TWO | RUN_SKIPS_LOW))) {
        for (int lane = 0; lane < used; lane++)
            run_point(s, count, z, point[lane], to);
        return;
    }
    run_io here = {z, {to->out[VALUES], to->out[DERIVATIVES]}, to, {0}, {0}};
    for (int lane = 0; lane < LANES; lane++) {
        here.point[lane] = point[lane < used ? lane : used - 1];
        here.place[lane] = here.point[lane] * (uint32_t)count;
    }
    run_range(&here, s, key);
}

/* A batch has few keys, so each in turn takes its points out of those that wait. */
static void run_batch(const range *s, size_t count, uint32_t n, const cyl_complex *z,
                      destination *to)
{
    uint32_t waiting[BATCH], key[BATCH];
    for (uint32_t first = 0; first < n; first += LANES) {
        for (uint32_t i = first; i < first + LANES; i++)
            waiting[i] = i < n ? i : n - 1;
        cplx at;
        lanes_load_complex((const double *)z, waiting + first, &at.re, &at.im);
        lanes_store_integers(key + first, CALL(run_key, s->kind, s->flags, splat(s->nu),
                                               splat((double)s->first), s->count, at));
    }
    while (n > 0) {
        const uint32_t chosen = key[waiting[0]];
        uint32_t point[BATCH], taken = 0, left = 0;
        for (uint32_t i = 0; i < n; i++) {
            const uint32_t p = waiting[i];
            point[taken] = waiting[left] = p;
            taken += key[p] == chosen;
            left += key[p] != chosen;
        }
        for (uint32_t i = 0; i < taken; i += LANES)
            run_points(s, (int)chosen, count, z, point + i,
                       taken - i < LANES ? (int)(taken - i) : LANES, to);
        n = left;
    }
}

cyl_status KERNEL(sequence_array)(cyl_kind kind, unsigned flags, double nu, size_t count, size_t n,
                                  const cyl_complex *z, cyl_complex *out, cyl_complex *derivative,
                                  cyl_status *status)
{
    const bool has_lanes = !(flags & (CYL_RATIO | CYL_LOG)) && count <= LONGEST_IN_LANES;
    destination whole = destination_for(flags, n * count, out, derivative, status);
    for (size_t first = 0; first < n; first += BATCH) {
        const uint32_t points = n - first < BATCH ? (uint32_t)(n - first) : BATCH;
        destination to = further_on(&whole, first * count);
        for (size_t k = 0; k < count;) {
            const range s = range_from(kind, flags, nu, k, count);
            if (has_lanes && s.recurs)
                run_batch(&s, count, points, z + first, &to);
            else
                for (uint32_t i = 0; i < points; i++)
                    run_point(&s, count, z + first, i, &to);
            k += (size_t)s.count;
        }
        whole.worst = to.worst;
    }
    return whole.worst;
}

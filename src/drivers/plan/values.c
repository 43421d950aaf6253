/* A plan's values. Points that the table lacks are collected for the ordinary array calls. */

/* Four lanes serve AVX-512 too: loads set the pace, and the wider units are slow to wake. */
#if defined(__AVX2__) && defined(__FMA__)
#include "backend/vector/avx2.h"
#else
#include "backend/vector/portable.h"
#endif

#include "backend/vector/backend.h"

#include <string.h>

#include "drivers/common/kernels.h"
#include "drivers/plan/plan.h"

enum { BLOCK = 128, MOST_MISSES = 3 * BLOCK };

/* The places of a block's points in the table. Finding them all first keeps the polynomials from
   waiting for their addresses. */
typedef struct {
    lanes t[BLOCK / LANES], u[BLOCK / LANES];
    lanes stride[BLOCK / LANES]; /* u^LANES */
    table_rows rows[BLOCK / LANES];
} located;

typedef struct {
    const cyl_plan *plan;
    double *out; /* one or two for each point */
    bool is_real;
    cyl_status worst;
    size_t misses;
    size_t place[MOST_MISSES];
    double t[MOST_MISSES];
} plan_call;

/* A part of k that is zero stays as it is: it keeps its side for t < 0, and makes no NaN. */
static double along(double part, double t) { return part == 0 ? part : part * t; }

static double real_part_at(const cyl_plan *plan, double t)
{
    return isnan(t) ? t : along(__real__ plan->k, t);
}

static void run_real_misses(plan_call *call)
{
    const cyl_plan *plan = call->plan;
    double *f = call->t;
    for (size_t i = 0; i < call->misses; i++)
        f[i] = real_part_at(plan, call->t[i]);
    array_call misses =
        array_call_for(plan->kind, plan->flags, call->misses, &plan->nu, 0, f, f, NULL);
    call->worst = cylx_worse(call->worst, KERNEL(array_real)(&misses));
    for (size_t i = 0; i < call->misses; i++)
        call->out[call->place[i]] = f[i];
}

static void run_complex_misses(plan_call *call)
{
    const cyl_plan *plan = call->plan;
    cyl_complex f[MOST_MISSES];
    cyl_status status[MOST_MISSES];
    for (size_t i = 0; i < call->misses; i++) {
        const double t = call->t[i];
        f[i] = make_complex(real_part_at(plan, t), along(__imag__ plan->k, t));
    }
    array_call misses =
        array_call_for(plan->kind, plan->flags, call->misses, &plan->nu, 0, f, f, status);
    KERNEL(array)(&misses);
    for (size_t i = 0; i < call->misses; i++) {
        if (!call->is_real) {
            memcpy(call->out + 2 * call->place[i], &f[i], sizeof *f);
        } else if (__imag__ f[i] == 0) {
            call->out[call->place[i]] = __real__ f[i];
        } else {
            call->out[call->place[i]] = NAN;
            status[i] = cylx_worse(status[i], CYL_DOMAIN);
        }
        call->worst = cylx_worse(call->worst, status[i]);
    }
}

static void run_misses(plan_call *call)
{
    const cyl_kind kind = call->plan->kind;
    if (call->is_real && __imag__ call->plan->k == 0 && kind != CYL_H1 && kind != CYL_H2)
        run_real_misses(call);
    else
        run_complex_misses(call);
    call->misses = 0;
}

CYLX_RARE void note_misses(plan_call *call, size_t first, const lanes *t, unsigned which)
{
    for (; which; which &= which - 1) {
        const int lane = __builtin_ctz(which);
        call->place[call->misses] = first + (size_t)lane;
        call->t[call->misses++] = lane_at(*t, lane);
    }
}

/* Every step is exact. A point on a border takes the panel of even number, which is always in its
   own octave. A point outside the table gets row 0, and any u. */
CYLX_INLINE void locate(const cyl_plan *plan, int parts, const double *points, located *at,
                        size_t v)
{
    lanes t;
    table_rows which;
    memcpy(&t, points, sizeof t);
#pragma GCC unroll 4
    for (int lane = 0; lane < LANES; lane++)
        which.at[lane] = plan_octave_of(&points[lane]);
    const mask inside = mask_and(lanes_le(splat(plan->begin), t), lanes_lt(t, splat(plan->end)));
    const wide octave = pair_in(plan->octaves, &which, 0);
    const lanes position = lanes_fma(t, octave.hi, splat(-0.5)), panel = lanes_rint(position);
    const lanes u = 2 * (position - panel);
    at->t[v] = t;
    at->u[v] = u;
    at->stride[v] = LANES == 2 ? u * u : (u * u) * (u * u);
    lanes_store_integers(
        at->rows[v].at,
        blend(inside, (panel + octave.lo) * (double)(parts * PLAN_TERMS), splat(0)));
}

/* One point's row, read as it lies: lane j gets the sum of c_(j + i LANES) u^(i LANES) over i. */
CYLX_INLINE lanes strands(const double *table, const located *at, size_t v, int lane)
{
    const double *row = table + at->rows[v].at[lane];
    const lanes stride = splat(((const double *)&at->stride[v])[lane]);
    lanes sum, c;
    memcpy(&sum, row + PLAN_TERMS - LANES, sizeof sum);
#pragma GCC unroll 8
    for (int j = PLAN_TERMS - 2 * LANES; j >= 0; j -= LANES) {
        memcpy(&c, row + j, sizeof c);
        sum = lanes_fma(sum, stride, c);
    }
    return sum;
}

/* The sum of c_j u^j, with a point in each lane: that of u^j times strand j. */
CYLX_INLINE lanes polynomial_at(const double *table, const located *at, size_t v)
{
    const lanes u = at->u[v], a = strands(table, at, v, 0), b = strands(table, at, v, 1);
#if LANES == 2
    return lanes_fma((lanes){a[1], b[1]}, u, (lanes){a[0], b[0]});
#else
    const lanes c = strands(table, at, v, 2), d = strands(table, at, v, 3);
    const lanes ab = lanes_fma(_mm256_unpackhi_pd(a, b), (lanes){u[0], u[1], u[0], u[1]},
                               _mm256_unpacklo_pd(a, b));
    const lanes cd = lanes_fma(_mm256_unpackhi_pd(c, d), (lanes){u[2], u[3], u[2], u[3]},
                               _mm256_unpacklo_pd(c, d));
    return lanes_fma((lanes){ab[2], ab[3], cd[2], cd[3]}, u * u,
                     (lanes){ab[0], ab[1], cd[0], cd[1]});
#endif
}

/* Whole vectors of points from t into out. Only the first `count` points can be misses. */
CYLX_INLINE void run_block(plan_call *call, int parts, bool is_real, size_t first, size_t count,
                           const double *t, double *out)
{
    const cyl_plan *plan = call->plan;
    const size_t vectors = (count + LANES - 1) / LANES;
    const lanes im_sign = splat(plan->im_sign);
    located at;
    for (size_t v = 0; v < vectors; v++)
        locate(plan, parts, t + v * LANES, &at, v);
    for (size_t v = 0; v < vectors; v++) {
        const lanes x = polynomial_at(plan->table, &at, v);
        const lanes y = parts == 2 ? polynomial_at(plan->table + PLAN_TERMS, &at, v) : splat(0);
        mask found = lanes_eq(x, x);
        if (is_real) {
            found = mask_and(found, lanes_eq(y, splat(0)));
            memcpy(out + v * LANES, &x, sizeof x);
        } else {
            lanes_store_complex(out + 2 * v * LANES, in_order, x, y * im_sign);
        }
        if (mask_any(mask_not(found))) {
            const unsigned present = count < LANES ? (1U << count) - 1 : ~0U;
            note_misses(call, first + v * LANES, &at.t[v], mask_bits(mask_not(found)) & present);
        }
    }
}

/* `count` is a multiple of LANES, or less than LANES. */
static void run_points(plan_call *call, size_t first, size_t count, const double *t, double *out)
{
    if (call->plan->parts == 2)
        run_block(call, 2, call->is_real, first, count, t, out);
    else if (call->is_real)
        run_block(call, 1, true, first, count, t, out);
    else
        run_block(call, 1, false, first, count, t, out);
}

cyl_status KERNEL(plan_array)(const cyl_plan *plan, size_t n, const double *t, double *out,
                              size_t out_parts)
{
    plan_call call;
    call.plan = plan;
    call.out = out;
    call.is_real = out_parts == 1;
    call.worst = CYL_OK;
    call.misses = 0;
    const size_t rest = n % LANES, whole = n - rest;
    for (size_t first = 0; first < whole; first += BLOCK) {
        const size_t count = whole - first < BLOCK ? whole - first : BLOCK;
        run_points(&call, first, count, t + first, out + first * out_parts);
        if (call.misses > MOST_MISSES - BLOCK)
            run_misses(&call);
    }
    if (rest) {
        double padded[LANES], values[2 * LANES];
        for (size_t i = 0; i < LANES; i++)
            padded[i] = t[whole + (i < rest ? i : 0)];
        run_points(&call, whole, rest, padded, values);
        memcpy(out + whole * out_parts, values, rest * out_parts * sizeof *out);
    }
    if (call.misses)
        run_misses(&call);
    return call.worst;
}

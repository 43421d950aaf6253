/* A rung evaluates its points, and bounds their errors in up to three ways, each dearer than the
   last: by theory, by a ratio, and by neighbours. After each it rounds what it can. */
#include "drivers/round/rung.h"

#include "drivers/round/probes.h"
#include "drivers/round/theory.h"

/* The longer formats start at the oracle. */
CYLX_INLINE round_format short_format(const round_call *call)
{
    const round_format format = format_for(call->type);
    if (format.bits > 64)
        __builtin_unreachable();
    return format;
}

/* A real logarithm is evaluated as a complex one, whose phase tells if it is real. */
CYLX_INLINE size_t parts_of_value(const round_call *call)
{
    return is_logarithm(call->flags) ? 2 : call->parts;
}

/* False if the rung has no result at the point in this slot. */
CYLX_INLINE bool start_estimate(const round_call *call, const round_batch *b, rung by, size_t slot,
                                size_t index, estimate *e)
{
    const cyl_kind kind = call->kind;
    const unsigned flags = call->flags;
    e->index = index;
    e->at = place_of(call, index);
    if (!read_value(b, by, parts_of_value(call), slot, &e->value, e->exact) || !is_ordinary(e->at))
        return false;
    e->amplitude = e->radius[0] = e->radius[1] = INFINITY;
    e->shortfall = flags & (CYL_RATIO | CYL_LOG) ? INFINITY : 1;
    if (has_envelope(kind, flags)) {
        bound_whole(e, amplitude_by_theory(e->value, b->ahead[slot]), flags, eps_of(by));
        if (by != BY_DOUBLE && call->parts == 2)
            bound_beside_axis(kind, flags, e, b->ahead[slot].per_fold, eps_of(by));
    }
    return true;
}

/* The promise compares the phase of a logarithm modulo 2 pi. Within its error of +-pi, the side of
   the branch cut is known only if the function is exactly real. */
CYLX_INLINE bool may_cross_cut(const round_call *call, const estimate *e)
{
    const double farthest = (fabs(e->value.part[1]) + e->radius[1]) * power_of_two(e->value.scale);
    return e->value.part[1] != 0 && !(farthest < M_PI * (1 - 2 * DBL_EPSILON)) &&
           !has_zero_part(call->kind, call->flags, e->at);
}

/* A zero that a rung returns is taken to be exact only where symmetry explains it. Its sign is then
   that of the oracle's. */
CYLX_INLINE bool round_estimate(const round_call *call, const estimate *e, int p, rounded_part *out)
{
    if (e->value.part[p] != 0)
        return round_part(out, e->exact[p], e->radius[p], e->value.scale, short_format(call),
                          call->rounding);
    *out = exact_zero(short_format(call), p == 1 && signbit(e->at.y));
    return has_zero_part(call->kind, call->flags, e->at) && (p == 1 || !is_logarithm(call->flags));
}

static __attribute__((noinline)) void store_nan(const round_call *call, size_t i)
{
    if (call->type == TO_FLOAT)
        ((float *)call->out)[i] = NAN;
    else if (call->type == TO_DOUBLE)
        ((double *)call->out)[i] = NAN;
    else
        ((long double *)call->out)[i] = NAN;
}

CYLX_INLINE bool report(const round_call *call, size_t i, cyl_status status, cyl_status *worst)
{
    if (call->status)
        call->status[i] = status;
    *worst = cylx_worse(*worst, status);
    return true;
}

/* Writes the result and status of a point, if its radii decide them. */
CYLX_INLINE bool decide(const round_call *call, const estimate *e, cyl_status *worst)
{
    rounded_part re, im = exact_zero(short_format(call), false);
    if (call->parts == 1 && is_logarithm(call->flags) && e->value.part[1] != 0) {
        if (!(fabs(e->value.part[1]) > 2 * e->radius[1]))
            return false;
        store_nan(call, e->index);
        return report(call, e->index, CYL_DOMAIN, worst);
    }
    if (!round_estimate(call, e, 0, &re) ||
        (parts_of_value(call) == 2 && !round_estimate(call, e, 1, &im)) ||
        (is_logarithm(call->flags) && may_cross_cut(call, e)))
        return false;
    store_part(call->type, call->out, e->index * call->parts, re);
    if (call->parts == 2)
        store_part(call->type, call->out, 2 * e->index + 1, im);
    const cyl_status small = re.underflows && im.underflows ? CYL_UNDERFLOW : CYL_OK;
    return report(call, e->index, re.overflows || im.overflows ? CYL_OVERFLOW : small, worst);
}

/* A short cut through start_estimate and decide, for a float in the middle of its range. */
CYLX_INLINE bool decide_float(const round_call *call, const round_batch *b, size_t slot,
                              size_t index)
{
    const double *const value = (const double *)b->values + slot * call->parts;
    const rough_value f = {{value[0], call->parts == 2 ? value[1] : 0}, 0};
    const double radius =
        amplitude_by_theory(f, b->ahead[slot]) * whole_radius(0, eps_of(BY_DOUBLE));
    float re, im = 0;
    bool is_decided = round_to_float(&re, f.part[0], radius, call->rounding);
    if (call->parts == 2)
        is_decided &= round_to_float(&im, f.part[1], radius, call->rounding);
    if (!is_decided)
        return false;
    ((float *)call->out)[index * call->parts] = re;
    if (call->parts == 2)
        ((float *)call->out)[2 * index + 1] = im;
    if (call->status)
        call->status[index] = CYL_OK;
    return true;
}

CYLX_INLINE void load_points(const round_call *call, const round_batch *b, rung by, queue points)
{
    for (size_t j = 0; j < points.count; j++)
        load_point(call, points.indices[j], b, by, parts_of_value(call), j);
    /* In a loop of its own, this long chain of operations overlaps with those of other points. */
    for (size_t j = 0; has_envelope(call->kind, call->flags) && j < points.count; j++)
        b->ahead[j] = forecast_at(call->kind, call->flags, place_of(call, points.indices[j]));
}

/* Evaluates, and rounds what theory decides. Returns the number of points left in b->open. The
   type, the parts and the flags that are possible are constants where speed matters. */
CYLX_INLINE size_t first_pass(const round_call *shared, round_type type, size_t parts,
                              unsigned possible, const round_batch *arrays, rung by, queue points,
                              queue *above, cyl_status *worst)
{
    /* No store to the caller's arrays can change these copies. */
    round_call call = *shared;
    call.type = type;
    call.parts = parts;
    call.flags &= possible;
    const round_batch b = *arrays;
    load_points(&call, &b, by, points);
    cylx_round_evaluate(shared, arrays, by, call.flags, parts_of_value(&call), points.count);

    cyl_status greatest = CYL_OK;
    size_t open = 0;
    for (size_t j = 0; j < points.count; j++) {
        if (by == BY_DOUBLE && has_envelope(call.kind, call.flags) &&
            decide_float(&call, &b, j, points.indices[j]))
            continue;
        estimate e;
        if (!start_estimate(&call, &b, by, j, points.indices[j], &e))
            above->indices[above->count++] = points.indices[j];
        else if (!has_envelope(call.kind, call.flags) || !decide(&call, &e, &greatest))
            b.open[open++] = e;
    }
    *worst = greatest;
    return open;
}

#define FIRST_PASS(type, parts, possible, by)                                                      \
    first_pass(call, type, parts, possible, b, by, points, above, worst)

static size_t any_first_pass(const round_call *call, const round_batch *b, rung by, queue points,
                             queue *above, cyl_status *worst)
{
    const bool is_plain = !(call->flags & ~(unsigned)CYL_SCALED), is_real = call->parts == 1;
    if (is_plain && by == BY_DOUBLE)
        return is_real ? FIRST_PASS(TO_FLOAT, 1, CYL_SCALED, BY_DOUBLE)
                       : FIRST_PASS(TO_FLOAT, 2, CYL_SCALED, BY_DOUBLE);
    if (is_plain && by == BY_QUICK && call->type == TO_DOUBLE)
        return is_real ? FIRST_PASS(TO_DOUBLE, 1, CYL_SCALED, BY_QUICK)
                       : FIRST_PASS(TO_DOUBLE, 2, CYL_SCALED, BY_QUICK);
    return FIRST_PASS(call->type, call->parts, ~0U, by);
}

/* The ratio helps if theory has no bound, or one far above the value. */
static bool wants_ratio(const round_call *call, rung by, const estimate *e)
{
    (void)by;
    return !cylx_is_airy(call->kind) && !(call->flags & CYL_ORDER_DERIVATIVE) &&
           !(e->amplitude < 16 * size_of(e->value));
}

/* In double, the promise for a small part leaves no bits over the margin for a float. */
static bool wants_neighbours(const round_call *call, rung by, const estimate *e)
{
    if (call->flags & CYL_ORDER_DERIVATIVE)
        return true;
    bool is_small = false;
    for (int p = 0; p < 2; p++)
        is_small |=
            e->value.part[p] != 0 && fabs(e->value.part[p]) * PART_EPS < e->amplitude * WHOLE_EPS;
    return by != BY_DOUBLE && is_small && isfinite(e->amplitude);
}

static const struct {
    bool (*wants)(const round_call *call, rung by, const estimate *e);
    void (*narrow)(const round_call *call, const round_batch *b, rung by, size_t n);
} probes[] = {{wants_ratio, cylx_round_bound_by_ratio},
              {wants_neighbours, cylx_round_bound_by_neighbours}};

/* Moves to the front the open points that a probe may help, and returns their number. */
static size_t choose(const round_call *call, const round_batch *b, rung by, size_t probe,
                     size_t open)
{
    size_t chosen = 0;
    for (size_t j = 0; j < open; j++) {
        if (!probes[probe].wants(call, by, &b->open[j]))
            continue;
        if (chosen < j) {
            const estimate other = b->open[chosen];
            b->open[chosen] = b->open[j];
            b->open[j] = other;
        }
        chosen++;
    }
    return chosen;
}

cyl_status cylx_round_on_rung(const round_call *call, const round_batch *b, rung by, queue points,
                              queue *above)
{
    cyl_status worst = CYL_OK;
    size_t open = any_first_pass(call, b, by, points, above, &worst);
    for (size_t probe = 0; open && probe < sizeof probes / sizeof *probes; probe++) {
        const size_t chosen = choose(call, b, by, probe, open);
        if (chosen)
            probes[probe].narrow(call, b, by, chosen);
        size_t left = 0;
        for (size_t j = 0; j < open; j++)
            if (j >= chosen || !decide(call, &b->open[j], &worst))
                b->open[left++] = b->open[j];
        open = left;
    }
    for (size_t j = 0; j < open; j++)
        above->indices[above->count++] = b->open[j].index;
    return worst;
}

size_t cylx_round_estimates(const round_call *call, const round_batch *b, rung by, queue points)
{
    load_points(call, b, by, points);
    cylx_round_evaluate(call, b, by, call->flags, parts_of_value(call), points.count);
    size_t open = 0;
    for (size_t j = 0; j < points.count; j++)
        open += start_estimate(call, b, by, j, points.indices[j], &b->open[open]);
    return open;
}

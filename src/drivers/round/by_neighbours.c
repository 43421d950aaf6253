/* Bounds from the same form a short step to either side, parallel to the nearer axis. Such a step
   keeps the side of the branch cut and the distance from that axis, to which a small part is often
   in proportion. The three values give the first and second derivative of each part, so a double
   zero is seen too. */
#include "drivers/round/probes.h"
#include "drivers/round/theory.h"

/* In radians. Beside its zero, a part is measured by its size PART_RADIANS away. */
#define STEP 0x1p-10
#define PART_RADIANS 0.1
/* Beyond this many radians in |z|, the step is only a few units in the last place of a double. */
#define MOST_RADIANS 0x1p38

static bool is_steep(place at) { return fabs(at.x) < fabs(at.y); }

static double per_fold_at(const round_call *call, place at)
{
    return radians_per_fold(call->kind, cylinder_order(call->flags, at.nu), at.x, at.y);
}

/* Loads the two neighbours, at equal distances to the last bit. */
static void load_neighbours(const round_call *call, const estimate *e, const round_batch *b,
                            rung probe, size_t slot)
{
    const double along = is_steep(e->at) ? e->at.y : e->at.x;
    const double share = STEP / lesser(per_fold_at(call, e->at), MOST_RADIANS);
    const double step = (along + copysign(share * modulus(e->at.x, e->at.y), along)) - along;
    for (size_t side = 0; side < 2; side++) {
        load_point(call, e->index, b, probe, 2, slot + side);
        const size_t moved = 2 * (slot + side) + is_steep(e->at);
        if (probe == BY_DOUBLE)
            ((double *)b->z)[moved] += side ? step : -step;
        else
            ((widest *)b->z)[moved] += side ? step : -step;
    }
}

/* Bounds of each part's derivatives along the axis, per radian. */
typedef struct {
    double first[2], second[2];
    double nearby; /* the larger modulus at the two neighbours */
} differences;

static differences differences_of(rough_value f, rough_value before, rough_value after)
{
    const double to_before = power_of_two(before.scale - f.scale);
    const double to_after = power_of_two(after.scale - f.scale);
    differences d = {.nearby = greater(size_of(before) * to_before, size_of(after) * to_after)};
    for (int p = 0; p < 2; p++) {
        const double back = f.part[p] - before.part[p] * to_before;
        const double forth = after.part[p] * to_after - f.part[p];
        const double noise = 2 * WHOLE_EPS * DBL_EPSILON * fabs(f.part[p]);
        d.first[p] = (greater(fabs(back), fabs(forth)) + noise) / STEP;
        d.second[p] = (fabs(forth - back) + 2 * noise) / (STEP * STEP);
    }
    return d;
}

/* max(|g|, |dg/dz| / k), where a radian is longer by 1 - log |z| for |z| < 1, and a scale factor is
   not differentiated. At a double zero the second derivative takes the place of the first. */
static double amplitude_in_order(unsigned flags, const estimate *e, differences d, double per_fold)
{
    const double size = size_of(e->value), r = modulus(e->at.x, e->at.y);
    if (!(d.nearby > 0.75 * size)) /* a pole lies within a few steps */
        return INFINITY;
    const double stretch = r < 1 ? 1 - log(r) : 1;
    const bool has_factor = (flags & (CYL_SCALED | CYL_RATIO | CYL_LOG)) == CYL_SCALED;
    const double first = modulus(d.first[0], d.first[1]) + (has_factor ? size * r / per_fold : 0);
    const double second = modulus(d.second[0], d.second[1]);
    const double amplitude = greater(size, first * stretch);
    return amplitude < 0x1p-8 * second ? second * stretch * stretch : amplitude;
}

/* The most that part p can be PART_RADIANS along the axis, or as far away from it but no more than
   a tenth of its distance. By the Cauchy-Riemann equations, it changes across the axis as the other
   part does along it. */
static double size_of_part(const round_call *call, const estimate *e, int p, differences d,
                           double per_fold)
{
    const double r = modulus(e->at.x, e->at.y), off = lesser(fabs(e->at.x), fabs(e->at.y));
    const double across = PART_RADIANS * lesser(off / r * per_fold, 1);
    double along = PART_RADIANS, other = d.first[!p] + PART_RADIANS * d.second[!p];
    if (call->flags & CYL_SCALED) {
        /* A scale factor need not be analytic. It takes the term z from the phase, which leaves
           nu^2 / (2 z), and a radian of that is longer. */
        const double unit =
            call->flags & CYL_LOG ? power_of_two(-e->value.scale) : fabs(e->value.part[!p]);
        other += cylx_is_airy(call->kind) ? unit : unit * r / per_fold;
        along *= greater(1, per_fold / greater(1, e->at.nu * e->at.nu / r));
    }
    return fabs(e->value.part[p]) + along * d.first[p] +
           PART_RADIANS * PART_RADIANS / 2 * d.second[p] + across * other;
}

static void bound(const round_call *call, estimate *e, differences d, rung by)
{
    const double per_fold = per_fold_at(call, e->at);
    if (!(per_fold < MOST_RADIANS))
        return;
    if (call->flags & CYL_ORDER_DERIVATIVE) {
        bound_whole(e, amplitude_in_order(call->flags, e, d, per_fold), call->flags, eps_of(by));
        return;
    }
    /* Beside a zero of the function, the parts of a ratio or logarithm lose what the whole does. */
    const double loss = greater(1, e->shortfall / 4);
    const double least = probe_for(call->type, by) == BY_DOUBLE
                             ? LEAST_PROMISED * greater(1, power_of_two(-e->value.scale))
                             : LEAST_PROMISED;
    for (int p = 0; p < 2; p++)
        if (fabs(e->value.part[p]) > least && isfinite(e->amplitude) &&
            is_promised(call->kind, call->flags, e->at, p))
            bound_part(e, p, loss * size_of_part(call, e, p, d, per_fold), eps_of(by));
}

void cylx_round_bound_by_neighbours(const round_call *call, const round_batch *b, rung by, size_t n)
{
    const rung probe = probe_for(call->type, by);
    for (size_t first = 0; first < n; first += b->capacity / 2) {
        estimate *const open = b->open + first;
        const size_t count = n - first < b->capacity / 2 ? n - first : b->capacity / 2;
        for (size_t j = 0; j < count; j++)
            load_neighbours(call, &open[j], b, probe, 2 * j);
        cylx_round_evaluate(call, b, probe, call->flags, 2, 2 * count);
        for (size_t j = 0; j < count; j++) {
            rough_value before, after;
            unpacked unused[2];
            if (read_value(b, probe, 2, 2 * j, &before, unused) &&
                read_value(b, probe, 2, 2 * j + 1, &after, unused))
                bound(call, &open[j], differences_of(open[j].value, before, after), by);
        }
    }
}

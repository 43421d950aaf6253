/* Jets in quad, the last rung. It tries every way, and keeps for each entry the least error. */
#include "backend/quad/backend.h"

#include "generated/derived.inc"

#include "drivers/derived/jet_parts.h"
#include "drivers/point/quad_rung.h"

/* A sample that lies further than this from the function could leave the range of quad's numbers.
 */
enum { STEP_BITS = 22, WIDEST_GAP = 1 << 17 };

/* Of the scaled function, at the order nu + step. */
static t_real_extended sample(const t_jet_call *call, int flags, const t_exact_order *nu,
                              double step)
{
    const real zero = to_real_i(0);
    const t_fine_point p = {
        nu->base, pair_rr(add_rr(nu->offset, to_real_g(step)), zero), pair_rr(call->x, zero), 0, 0,
        0};
    const t_outcome f = cylx_quad_outcome(call->kind, flags | FLAG_SCALED, &p);
    const real own = flags & FLAG_DERIVATIVE ? mul_rr(f.x, call->x) : f.x;
    return (t_real_extended){own, f.x_exponent};
}

/* Fetches what the entries in *wanted need, and takes away those that it cannot serve. */
static t_samples fetch_samples(const t_jet_call *call, const t_exact_order *nu, unsigned *wanted)
{
    const t_real_extended f = sample(call, 0, nu, 0), slope = sample(call, FLAG_DERIVATIVE, nu, 0);
    const double h = t_step_for_samples(nu, call->x, STEP_BITS);
    t_stencil stencils[2];
    for (int of_slope = 0; of_slope < 2; of_slope++) {
        const bool needs_ends =
            (*wanted >> JET_NUNU & 1) && (!of_slope || (call->flags & FLAG_DERIVATIVE));
        real g[5];
        for (int j = -2; j <= 2; j++) {
            g[j + 2] = to_real_i(0);
            if (j ? !needs_ends : !(*wanted & WITH_THE_ORDER))
                continue;
            const t_real_extended found =
                sample(call, FLAG_ORDER_DERIVATIVE | (of_slope ? FLAG_DERIVATIVE : 0), nu, j * h);
            if (found.exponent - f.exponent > WIDEST_GAP)
                *wanted &= IN_X_ALONE;
            g[j + 2] = scale_rg(found.mantissa, found.exponent - f.exponent);
        }
        stencils[of_slope] = (t_stencil){g[0], g[1], g[2], g[3], g[4]};
    }
    return t_samples_from_derivatives(call->kind, nu, call->x, f.mantissa,
                                      scale_rg(slope.mantissa, slope.exponent - f.exponent),
                                      &stencils[0], &stencils[1], h, f.exponent);
}

static t_real_extended linear_form(const t_jet_call *call)
{
    if (call->flags & (FLAG_LOG | FLAG_RATIO))
        return (t_real_extended){to_real_i(1), 0};
    const double base = call->nu.base - (call->flags & FLAG_SPHERICAL ? 0.5 : 0);
    const t_fine_point p = {base, to_cplx_r(call->nu.offset), to_cplx_r(call->x), 0, 0, 0};
    const t_outcome f = cylx_quad_outcome(call->kind, call->flags, &p);
    return (t_real_extended){f.x, f.x_exponent};
}

/* Takes from *wanted the entries that the way cannot serve. */
static t_scaled_jet follow_way(int way, const t_jet_call *call, unsigned *wanted)
{
    if (t_is_debye_way(way)) {
        const t_real_extended value = linear_form(call);
        return t_evaluate_debye_jet(call, &value);
    }
    t_samples samples[2] = {0};
    for (int which = 0; which < t_sampled_orders(way, call); which++) {
        const t_exact_order nu = t_sampled_order(way, call, which);
        samples[which] = fetch_samples(call, &nu, wanted);
    }
    return t_evaluate_jet(way, call, &samples[0], &samples[1]);
}

typedef struct {
    t_jet_part part[JET_ENTRIES];
    unsigned settled;
} findings;

static void try_way(findings *best, int way, const t_jet_call *call, unsigned entries)
{
    unsigned wanted = entries & ~best->settled;
    if (!wanted || !t_jet_way_holds(way, call))
        return;
    const t_scaled_jet jet = follow_way(way, call, &wanted);
    for (int entry = JET_X; entry < JET_ENTRIES; entry++) {
        const t_jet_part part = part_in(&jet, call, entry);
        const bool settles = is_settled(part, part);
        if (!(wanted >> entry & 1) || !(settles || part.log2_error < best->part[entry].log2_error))
            continue;
        best->part[entry] = part;
        best->settled |= (unsigned)settles << entry;
    }
}

static t_jet_call call_at(const jet_form *form, real nu, real x)
{
    return t_jet_call_for((int)form->kind, (int)form->flags, nu, x, target_bits_v());
}

static findings find(const jet_form *form, real nu, real x, unsigned wanted)
{
    findings best = {.settled = 0};
    for (int entry = 0; entry < JET_ENTRIES; entry++)
        best.part[entry] = (t_jet_part){NAN, 0, INFINITY};
    const t_jet_call call = call_at(form, nu, x);
    const t_jet_call mirrored = t_mirrored_call(&call, t_mirrors_to_j(&call) ? KIND_J : call.kind);
    const bool is_even = t_may_mirror(&call) && form->kind == CYL_K;
    for (int way = 0; way < t_jet_ways(); way++) {
        if (t_may_mirror(&call))
            try_way(&best, way, &mirrored, is_even ? wanted : wanted & IN_X_ALONE);
        if (!is_even)
            try_way(&best, way, &call, wanted);
    }
    return best;
}

/* An entry that is not settled may be beside its zero, where its size nearby counts. */
static void at_ordinary_point(const jet_form *form, jet_point *point)
{
    const real nu = to_real_g(point->nu), x = to_real_g(point->x);
    const findings here = find(form, nu, x, point->open);
    const t_jet_call call = call_at(form, nu, x);
    const findings nearby = find(form, nu, t_nearby_argument(&call), point->open & ~here.settled);
    for (int entry = JET_X; entry < JET_ENTRIES; entry++)
        if ((here.settled >> entry & 1) ||
            ((nearby.settled >> entry & 1) && is_settled(here.part[entry], nearby.part[entry])))
            write_part(point, entry, here.part[entry]);
}

/* ---- The limits at 0 and infinity. ----

   Far beyond the range of double, an entry is a constant times a power of x and one of log x. So
   its values at 2^+-8000 and 2^+-16000 agree, or show whether it grows or falls. The power is nu or
   2 nu and a multiple of 1/2. To let it outweigh the logarithm, an order that is nearer than 1/64
   to such a multiple is moved that far away for the test. */

enum { FAR_EXPONENT_BITS = 8000 };
#define LEAST_OFFSET 0x1p-6

/* NaN where the two points do not tell. */
static void find_limits(double limit[JET_ENTRIES], const jet_form *form, real nu, int direction,
                        unsigned wanted)
{
    const real one = to_real_i(1);
    const findings far = find(form, nu, scale_rg(one, direction * FAR_EXPONENT_BITS), wanted);
    const findings further =
        find(form, nu, scale_rg(one, 2 * direction * FAR_EXPONENT_BITS), far.settled);
    for (int entry = JET_X; entry < JET_ENTRIES; entry++) {
        const t_jet_part a = far.part[entry], b = further.part[entry];
        const double last = rounded_part(b);
        const double growth =
            fabs(rounded_part((t_jet_part){b.mantissa / a.mantissa, b.exponent - a.exponent, 0}));
        if (!(further.settled >> entry & 1))
            limit[entry] = NAN;
        else if (last == 0 || growth < 0.75)
            limit[entry] = 0;
        else if (isinf(last) || growth > 1.5)
            limit[entry] = copysign(INFINITY, last);
        else
            limit[entry] = fabs(growth - 1) < ldexp(1, -PROMISED_BITS) ? last : NAN;
    }
}

static void at_end_of_axis(const jet_form *form, jet_point *point)
{
    const int direction = point->x == 0 ? -1 : 1;
    const double base = 0.5 * rint(2 * point->nu), offset = point->nu - base;
    const bool is_moved = offset != 0 && fabs(offset) < LEAST_OFFSET;
    double limit[JET_ENTRIES], own[JET_ENTRIES];
    find_limits(limit, form,
                to_real_g(is_moved ? base + copysign(LEAST_OFFSET, offset) : point->nu), direction,
                point->open);
    unsigned again = 0;
    for (int entry = JET_X; is_moved && entry < JET_ENTRIES; entry++)
        again |= (unsigned)(isfinite(limit[entry]) && limit[entry] != 0) << entry;
    find_limits(own, form, to_real_g(point->nu), direction, again);
    for (int entry = JET_X; entry < JET_ENTRIES; entry++) {
        const bool is_own = again >> entry & 1;
        const double value = is_own ? own[entry] : limit[entry];
        if (is_own ? isfinite(value) && value != 0 : !isnan(value))
            write_entry(point, entry, value, isinf(value) ? CYL_POLE : CYL_OK);
    }
}

void cylx_jet_in_quad(const jet_form *form, jet_point *point)
{
    (point->x == 0 || isinf(point->x) ? at_end_of_axis : at_ordinary_point)(form, point);
}

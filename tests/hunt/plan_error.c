#include "hunt/plan_error.h"

#include <stdio.h>
#include <string.h>

#include "drivers/plan/plan.h"
#include "support/random.h"

enum { MOST_SHOWN = 40 };

/* The row of t in the table, or 0. */
static size_t row_of(const cyl_plan *plan, double t)
{
    if (!(plan->begin <= t && t < plan->end))
        return 0;
    const plan_octave octave = plan->octaves[plan_octave_of(&t)];
    return (size_t)(rint(t * octave.scale - 0.5) + octave.offset);
}

static double draw_t(const cyl_plan *plan, double t_max, uint64_t *state)
{
    const uint64_t bits = random_bits(state);
    const double top = plan->end > plan->begin ? fmin(t_max, plan->end) : t_max;
    const double t =
        top * (bits & 1 ? random_uniform(state, 0, 1) : random_logarithmic(state, 0x1p-16, 1));
    if (bits & 2 || !row_of(plan, t))
        return t;
    const double scale = plan->octaves[plan_octave_of(&t)].scale;
    const double border = rint(t * scale) / scale;
    return bits & 4 ? border : nextafter(border, bits & 8 ? 0 : INFINITY);
}

static bool is_same(const cyl_complex *a, const cyl_complex *b)
{
    return memcmp((const char *)a, (const char *)b, sizeof *a) == 0;
}

/* A part that the oracle has as exactly zero is held to that by the promise on small parts. */
static void try_value(const plan_request *r, const cyl_plan *plan, double t, plan_tally *tally)
{
    const point p = {.kind = r->kind,
                     .flags = r->flags,
                     .nu = r->nu,
                     .x = (cyl_quad)creal(r->k) * t,
                     .y = (cyl_quad)cimag(r->k) * t};
    cyl_complex got, ordinary;
    const cyl_status status = cyl_plan_array(plan, 1, &t, &got);
    const cyl_status expected =
        cyl_eval(r->kind, r->flags, r->nu, (cyl_complex)argument_of(&p), &ordinary);
    bool good = status == expected;
    error e = {0, 0};
    tally->points++;
    if (isnan(plan->table[row_of(plan, t) * (size_t)plan->parts * PLAN_TERMS])) {
        good = good && is_same(&got, &ordinary);
    } else {
        tally->tabulated++;
        e = error_by_oracle(&p, got);
        tally->measured += is_measured(e);
        tally->worst =
            (error){fmax(tally->worst.eps, e.eps), fmax(tally->worst.part_eps, e.part_eps)};
        good = good && (keeps_promises(e) || !is_measured(e));
    }
    if (!good && tally->failed++ < MOST_SHOWN) {
        printf("%.3g eps, a part %.3g eps, status %d for %d, k %a %a, t %a of %a: ", e.eps,
               e.part_eps, status, expected, creal(r->k), cimag(r->k), t, r->t_max);
        print_point(&p);
    }
}

void try_plan(const plan_request *r, int points, uint64_t *state, plan_tally *tally)
{
    cyl_plan *plan = cyl_plan_create(r->kind, r->flags, r->nu, r->k, r->t_max);
    tally->failed += !plan;
    for (int i = 0; plan && i < points; i++)
        try_value(r, plan, draw_t(plan, r->t_max, state), tally);
    cyl_plan_destroy(plan);
}

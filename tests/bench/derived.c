/* What forms, jets and Kelvin functions cost, in values. The points are everyday ones, or on the
   positive axis their moduli. */
#include <math.h>
#include <stdio.h>

#include "bench.h"

enum { POINTS = 2048, ROUNDS = 40 };
static double x[POINTS], out[6 * POINTS];

static void run_values(const batch *p)
{
    cyl_array_real(p->kind, p->flags, p->n, p->nu, 1, x, out, NULL);
}

static void run_first_degree(const batch *p)
{
    cyl_jet_real(p->kind, p->flags, 1, p->n, p->nu, 1, x, out, NULL);
}

static void run_second_degree(const batch *p)
{
    cyl_jet_real(p->kind, p->flags, 2, p->n, p->nu, 1, x, out, NULL);
}

static void run_kelvin(const batch *p)
{
    cyl_kelvin(p->kind, p->flags, p->n, p->nu, 1, x, p->out, NULL);
}

static void print_row(const char *name, cyl_kind kind, unsigned flags)
{
    batch form = batch_draw(everyday, kind, POINTS);
    for (size_t i = 0; i < POINTS; i++) {
        x[i] = cabs(form.z[i]);
        if (kind == CYL_K && (flags & CYL_NORMALIZED)) /* it is 1 at 0 only for these */
            form.nu[i] = fabs(form.nu[i]);
    }
    batch plain = form;
    form.flags = flags;
    const bool has_kelvin = !flags && (kind == CYL_J || kind == CYL_K);
    contestant field[] = {{.run = run_values, .points = &form},
                          {.run = run_values, .points = &plain},
                          {.run = run_array, .points = &form},
                          {.run = run_first_degree, .points = &form},
                          {.run = run_second_degree, .points = &form},
                          {.run = has_kelvin ? run_kelvin : NULL, .points = &form}};
    /* Each has a while to itself: after a long contestant, a short one would start with cold
     * caches. */
    for (int round = 0; round < ROUNDS; round++) {
        for (size_t i = 0; i < COUNT(field); i++) {
            const double best = round ? field[i].time : INFINITY;
            race(&field[i], 1, 0.005);
            field[i].time = field[i].run ? fmin(best, field[i].time) : field[i].time;
        }
    }
    printf("| %s | %s |", kind_name(kind), name);
    print_cell(1e9 * field[0].time);
    print_cell(field[0].time / field[1].time);
    for (int i = 3; i < 5; i++) {
        print_cell(field[i].time / field[0].time);
        print_cell(field[i].time / field[2].time);
    }
    print_cell(field[5].time / field[2].time);
    putchar('\n');
    batch_free(&form);
}

static void print_complex_row(cyl_kind kind)
{
    batch forms[3] = {batch_draw(everyday, kind, 2 * (size_t)POINTS)};
    forms[1] = forms[2] = forms[0];
    forms[1].flags = CYL_LOG;
    forms[2].flags = CYL_RATIO;
    printf("| %s |", kind_name(kind));
    for (int in_array = 0; in_array < 2; in_array++) {
        contestant field[COUNT(forms)];
        for (size_t i = 0; i < COUNT(forms); i++)
            field[i] = (contestant){.run = in_array ? run_array : run_eval, .points = &forms[i]};
        race(field, COUNT(field), 0.2);
        print_cell(field[1].time / field[0].time);
        print_cell(field[2].time / field[0].time);
    }
    putchar('\n');
    batch_free(&forms[0]);
}

void bench_derived(void)
{
    print_heading(
        "Forms, jets and Kelvin functions: their time in real and in complex values",
        "Function | Form | ns | Plain values | Degree 1, real | Complex | Degree 2, real | "
        "Complex | Kelvin, complex");
    for (cyl_kind kind = CYL_J; kind <= CYL_K; kind++) {
        print_row("plain", kind, 0);
        if (kind >= CYL_I)
            print_row("scaled", kind, CYL_SCALED);
        print_row("logarithm", kind, CYL_LOG);
        print_row("ratio", kind, CYL_RATIO);
        if (kind != CYL_Y)
            print_row("normalized", kind, CYL_NORMALIZED);
    }
    print_heading("Forms at complex points: their time in plain values",
                  "Function | Logarithm, single | Ratio | Logarithm, array | Ratio");
    for (cyl_kind kind = CYL_J; kind <= CYL_H2; kind++)
        print_complex_row(kind);
}

/* What the derivative in the order costs, in values of the same function at the same points. */
#include <math.h>
#include <stdio.h>

#include "bench.h"

enum { POINTS = 8192 };

/* In values with the flags of `unit`. */
static double cost(runner *run, const batch *values, unsigned flags, unsigned unit)
{
    batch rates = *values;
    rates.flags = flags | CYL_ORDER_DERIVATIVE;
    batch plain = *values;
    plain.flags = unit;
    contestant field[] = {{.run = run, .points = &rates}, {.run = run, .points = &plain}};
    race(field, COUNT(field), 0.1);
    return field[0].time / field[1].time;
}

static void print_row(const char *call, runner *run, const workload *source, unsigned flags,
                      unsigned unit)
{
    double sum = 0;
    printf("| %s | %s |", call, source->name);
    for (cyl_kind kind = CYL_J; kind <= CYL_H2; kind++) {
        batch points = batch_draw(source, kind, POINTS);
        const double own = cost(run, &points, flags, unit);
        print_cell(own);
        sum += own;
        batch_free(&points);
    }
    print_cell(sum / KINDS);
    putchar('\n');
}

void bench_order_derivative(void)
{
    print_heading("The derivative in the order: its time over that of the value",
                  "Call | Workload | J | Y | I | K | H1 | H2 | Mean");
    for (const workload *source = workloads; source < workloads + WORKLOADS; source++) {
        print_row("`cyl_eval`", run_eval, source, 0, 0);
        print_row("`cyl_array`", run_array, source, 0, 0);
    }
    print_row("`cyl_array`, log", run_array, everyday, CYL_LOG, CYL_LOG);
    print_row("`cyl_eval`, ratio, in plain values", run_eval, everyday, CYL_RATIO, 0);
    for (const workload *source = workloads; source < workloads + WORKLOADS; source++)
        print_row("`cyl_array`, ratio, in plain values", run_array, source, CYL_RATIO, 0);
}

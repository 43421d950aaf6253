#include <math.h>
#include <stdio.h>

#include "bench.h"

void print_heading(const char *title, const char *columns)
{
    printf("\n### %s\n\n| %s |\n| --- |", title, columns);
    for (const char *c = columns; *c; c++)
        if (*c == '|')
            printf(" ---: |");
    putchar('\n');
}

void print_cell(double value)
{
    if (isnan(value))
        printf(" - |");
    else
        printf(" %.*f |", value > 0 ? (int)fmax(0, 2 - floor(log10(value))) : 0, value);
}

void print_duels(const char *title, duel *measure, size_t points)
{
    print_heading(title, "Workload | J | Y | I | K | H1 | H2 | Geometric mean | µs per point");
    for (const workload *source = workloads; source < workloads + WORKLOADS; source++) {
        double product = 1, total = 0;
        printf("| %s |", source->name);
        for (int kind = 0; kind < KINDS; kind++) {
            batch drawn = batch_draw(source, kind, points);
            double ours, theirs;
            measure(&drawn, &ours, &theirs);
            batch_free(&drawn);
            print_cell(theirs / ours);
            product *= theirs / ours;
            total += ours;
        }
        print_cell(pow(product, 1.0 / KINDS));
        print_cell(1e6 * total / KINDS);
        putchar('\n');
    }
}

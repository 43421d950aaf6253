/* Correct rounding, beside the calls that it is made of and beside Algorithm 644. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <cylinder-mp.h>

#include "bench.h"
#include "support/random.h"

enum { POINTS = 8192 };

/* A call in one type. Its inputs are converted before the race. */
#define IN_TYPE(suffix, real)                                                                      \
    static real nu##suffix[POINTS], x##suffix[POINTS], y##suffix[POINTS];                          \
    static cyl_complex##suffix z##suffix[POINTS], out##suffix[POINTS];                             \
    static void convert##suffix(const batch *points)                                               \
    {                                                                                              \
        for (size_t i = 0; i < points->n; i++) {                                                   \
            nu##suffix[i] = (real)points->nu[i];                                                   \
            x##suffix[i] = (real)creal(points->z[i]);                                              \
            z##suffix[i] = (cyl_complex##suffix)points->z[i];                                      \
        }                                                                                          \
    }                                                                                              \
    static void run_complex##suffix(const batch *points)                                           \
    {                                                                                              \
        cyl_round_array##suffix(points->kind, points->flags, points->n, nu##suffix, 1, z##suffix,  \
                                out##suffix, NULL, MPFR_RNDN);                                     \
    }                                                                                              \
    static void run_real##suffix(const batch *points)                                              \
    {                                                                                              \
        cyl_round_array_real##suffix(points->kind, 0, points->n, nu##suffix, 0, x##suffix,         \
                                     y##suffix, NULL, MPFR_RNDN);                                  \
    }
/* NOLINTBEGIN(bugprone-macro-parentheses) */
IN_TYPE(f, float)
IN_TYPE(, double)
IN_TYPE(l, long double)
/* NOLINTEND(bugprone-macro-parentheses) */

static void run_singly(const batch *points)
{
    for (size_t i = 0; i < points->n; i++)
        cyl_round_array(points->kind, points->flags, 1, nu + i, 0, z + i, out + i, NULL, MPFR_RNDN);
}

static void run_plain_real(const batch *points)
{
    cyl_array_real(points->kind, 0, points->n, nu, 0, x, y, NULL);
}

static void run_singly_real(const batch *points)
{
    for (size_t i = 0; i < points->n; i++)
        cyl_round_array_real(points->kind, 0, 1, nu, 0, x + i, y + i, NULL, MPFR_RNDN);
}

enum { CALLS = 6 };

/* Adds each call's nanoseconds a point to `times`. */
static void time_calls(const batch *points, runner *const calls[CALLS], double times[CALLS])
{
    convertf(points);
    convert(points);
    convertl(points);
    contestant field[CALLS];
    for (size_t c = 0; c < CALLS; c++)
        field[c] = (contestant){.run = calls[c], .points = points};
    race(field, CALLS, 0.1);
    for (size_t c = 0; c < CALLS; c++)
        times[c] += 1e9 * field[c].time;
}

static void print_complex_row(const workload *source, const char *form, unsigned flags)
{
    runner *const calls[CALLS] = {run_array,    run_complexf, run_complex,
                                  run_complexl, run_singly,   flags ? NULL : amos_points()};
    double times[CALLS] = {0};
    for (cyl_kind kind = CYL_J; kind <= CYL_H2; kind++) {
        batch points = batch_draw(source, kind, flags ? POINTS / 4 : POINTS);
        points.flags = flags;
        time_calls(&points, calls, times);
        batch_free(&points);
    }
    printf("| %s%s |", source->name, form);
    for (size_t c = 0; c < CALLS; c++)
        print_cell(times[c] / KINDS);
    putchar('\n');
}

static void print_real_row(cyl_kind kind, double order)
{
    runner *const calls[CALLS] = {run_plain_real, run_realf, run_real, run_reall, run_singly_real};
    double times[CALLS] = {0};
    batch points = batch_new(kind, POINTS);
    uint64_t seed = 1;
    for (size_t i = 0; i < POINTS; i++) {
        points.nu[i] = order;
        points.z[i] = random_uniform(&seed, 0, 30);
    }
    time_calls(&points, calls, times);
    batch_free(&points);
    printf("| real %s%g, x < 30 |", kind_name(kind), order);
    for (size_t c = 0; c < CALLS; c++)
        print_cell(times[c]);
    putchar('\n');
}

void bench_rounded(void)
{
    print_heading("Correct rounding, in ns a point",
                  "Points | Plain double | float | double | long double | double, n = 1 | AMOS");
    for (const workload *source = workloads; source < workloads + WORKLOADS; source++)
        print_complex_row(source, "", 0);
    print_complex_row(everyday, ", derivative", CYL_DERIVATIVE);
    print_complex_row(everyday, ", logarithm", CYL_LOG);
    print_complex_row(everyday, ", ratio", CYL_RATIO);
    for (cyl_kind kind = CYL_J; kind <= CYL_K; kind++)
        print_real_row(kind, kind % 2);
    print_real_row(CYL_K, 0.8);
}

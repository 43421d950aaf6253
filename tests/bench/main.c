/* bench SECTION: runs one section. tests/bench/run.sh finds the peers and runs them all. */
#include <stdio.h>
#include <string.h>

#include "bench.h"

static void print_isa(void) { puts(cyl_isa()); }

#ifndef HAVE_MP
void bench_mp(void) { fputs("bench: skipping MPFR, which this build leaves out\n", stderr); }

void bench_rounded(void) { bench_mp(); }
void bench_digits(void) { bench_mp(); }
void bench_ladder(void) { bench_mp(); }
void bench_mp_sequence(void) { bench_mp(); }
void bench_mp_order_derivative(void) { bench_mp(); }
#endif

#ifndef HAVE_ARB
void bench_reference(void) { fputs("bench: skipping Arb, which configure did not find\n", stderr); }
#endif

#if !CYL_HAVE_QUAD
void bench_arithmetic(void) { bench_quad(); }
#endif

static const struct {
    const char *name;
    void (*run)(void);
} sections[] = {{"isa", print_isa},
                {"eval", bench_eval},
                {"array", bench_array},
                {"quad", bench_quad},
                {"quick", bench_quick},
                {"ladder", bench_ladder},
                {"arithmetic", bench_arithmetic},
                {"sequence", bench_sequence},
                {"sequence-array", bench_sequence_array},
                {"real", bench_real},
                {"ranges", bench_ranges},
                {"complex-order", bench_complex_order},
                {"order-derivative", bench_order_derivative},
                {"derived", bench_derived},
                {"zeros", bench_zeros},
                {"flat", bench_flat},
                {"plan", bench_plan},
                {"short", bench_short},
                {"length", bench_length},
                {"parallel", bench_parallel},
                {"stack", bench_stack},
                {"slowest", bench_slowest},
                {"rounded", bench_rounded},
                {"mp", bench_mp},
                {"reference", bench_reference},
                {"digits", bench_digits},
                {"mp-sequence", bench_mp_sequence},
                {"mp-order-derivative", bench_mp_order_derivative},
                {"map", bench_map}};

int main(int argc, char **argv)
{
    for (size_t i = 0; argc == 2 && i < COUNT(sections); i++)
        if (strcmp(argv[1], sections[i].name) == 0) {
            sections[i].run();
            return fflush(stdout) != 0;
        }
    fputs("bench: the sections are", stderr);
    for (size_t i = 0; i < COUNT(sections); i++)
        fprintf(stderr, " %s", sections[i].name);
    fputc('\n', stderr);
    return 2;
}

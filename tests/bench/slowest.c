/* A search for the slowest single call: sample widely, then climb from the worst points. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench.h"
#include "support/random.h"

enum { FINALISTS = 8, TYPICAL_POINTS = 601 };

typedef struct {
    cyl_kind kind;
    unsigned flags;
    point at;
    double time;
} call;

static void time_call(runner *run, call *c, double seconds)
{
    enum { COPIES = 4 }; /* enough to outweigh reading the clock */
    double nu[COPIES];
    cyl_complex z[COPIES], out[COPIES];
    for (int i = 0; i < COPIES; i++) {
        nu[i] = c->at.nu;
        z[i] = c->at.z;
    }
    const batch points = {c->kind, c->flags, COPIES, nu, z, out};
    contestant alone = {.run = run, .points = &points};
    race(&alone, 1, seconds);
    c->time = alone.time;
}

static int slower_first(const void *a, const void *b)
{
    const double s = ((const call *)a)->time, t = ((const call *)b)->time;
    return (s < t) - (s > t);
}

/* The median over the everyday workload, timed in the same way as the candidates. */
static double typical_time(runner *run)
{
    call calls[TYPICAL_POINTS];
    uint64_t seed = 1;
    for (int i = 0; i < TYPICAL_POINTS; i++) {
        calls[i] = (call){.kind = i % KINDS, .at = everyday->draw(&seed, i % KINDS)};
        time_call(run, &calls[i], 2e-4);
    }
    qsort(calls, TYPICAL_POINTS, sizeof *calls, slower_first);
    return calls[TYPICAL_POINTS / 2].time;
}

/* Of either sign: moderate, up to the largest order, or anywhere in the range of a double. */
static double odd_number(uint64_t *seed)
{
    static const double ranges[][2] = {{0.1, 200}, {1e-3, 1e12}, {5e-324, 1e308}};
    const double *range = ranges[random_bits(seed) % COUNT(ranges)];
    const double size = random_logarithmic(seed, range[0], range[1]);
    return random_bits(seed) % 2 ? size : -size;
}

static call odd_call(uint64_t *seed, unsigned allowed_flags)
{
    call c = {.kind = random_bits(seed) % (KINDS + 2)};
    c.flags = random_bits(seed) & allowed_flags;
    if ((int)c.kind >= KINDS) {
        c.kind += CYL_AI - KINDS;
        c.flags &= CYL_SCALED | CYL_DERIVATIVE;
    }
    const double nu = odd_number(seed), x = odd_number(seed), y = odd_number(seed);
    switch (random_bits(seed) % 4) {
    case 0: c.at = workloads[random_bits(seed) % WORKLOADS].draw(seed, c.kind); break;
    case 1: c.at = (point){nu, x * random_direction(seed)}; break;
    case 2: c.at = (point){nu, __builtin_complex(x, y)}; break;
    default:
        c.at = (point){nu, (nu + cbrt(nu) * x * random_direction(seed)) * oscillating_axis(c.kind)};
    }
    return c;
}

static call neighbour(uint64_t *seed, call c)
{
    const double reach = random_logarithmic(seed, 1e-6, 0.5);
    double factors[3];
    for (size_t i = 0; i < COUNT(factors); i++)
        factors[i] = 1 + reach * random_uniform(seed, -1, 1);
    c.at.nu *= factors[0];
    c.at.z = __builtin_complex(creal(c.at.z) * factors[1], cimag(c.at.z) * factors[2]);
    return c;
}

/* A second, longer timing keeps an interrupted call from passing for a slow one. */
static void challenge(runner *run, call *holder, call challenger)
{
    time_call(run, &challenger, 0);
    if (challenger.time > holder->time)
        time_call(run, &challenger, 5e-4);
    if (challenger.time > holder->time)
        *holder = challenger;
}

static void print_flags(unsigned flags)
{
    static const char *const names[] = {"scaled", "derivative", "spherical",
                                        "log",    "ratio",      "order-derivative"};
    for (size_t bit = 0; bit < sizeof names / sizeof *names; bit++)
        if (flags >> bit & 1)
            printf(" %s", names[bit]);
}

static void search(const char *function, runner *run, unsigned allowed_flags)
{
    call worst[FINALISTS] = {0};
    uint64_t seed = 2;
    const double start = now();
    for (size_t i = 0; now() < start + 3; i++)
        challenge(run, &worst[i % FINALISTS], odd_call(&seed, allowed_flags));
    for (size_t i = 0; now() < start + 4; i++)
        challenge(run, &worst[i % FINALISTS], neighbour(&seed, worst[i % FINALISTS]));
    for (size_t i = 0; i < FINALISTS; i++)
        time_call(run, &worst[i], 0.02);
    qsort(worst, FINALISTS, sizeof *worst, slower_first);

    const double typical = typical_time(run);
    printf("| %s, %s | %s |", function, allowed_flags == CYL_SCALED ? "values" : "any flags",
           kind_name(worst->kind));
    print_flags(worst->flags);
    printf(" | %.17g | %.17g%+.17gi |", worst->at.nu, creal(worst->at.z), cimag(worst->at.z));
    print_cell(1e6 * worst->time);
    print_cell(1e6 * typical);
    print_cell(worst->time / typical);
    putchar('\n');
}

void bench_slowest(void)
{
    const unsigned all =
        CYL_SCALED | CYL_DERIVATIVE | CYL_SPHERICAL | CYL_LOG | CYL_RATIO | CYL_ORDER_DERIVATIVE;
    runner *const quad = quad_points();
    print_heading("The slowest call found, beside the median everyday call",
                  "Search | Kind | Flags | nu | z | µs | Median, µs | Ratio");
    search("cyl_eval", run_eval, CYL_SCALED);
    search("cyl_eval", run_eval, all);
    if (quad) {
        search("cyl_evalq", quad, CYL_SCALED);
        search("cyl_evalq", quad, all);
    }
}

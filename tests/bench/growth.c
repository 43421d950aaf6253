/* How the cost grows with the order, the argument, the length of an array and the threads; and the
   memory that an array takes. */
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "bench.h"
#include "support/random.h"

enum { LARGE_ARGUMENT, LARGE_ORDER, BOTH_LARGE, OSCILLATING, TURNING, REGIMES };

static point large_point(uint64_t *seed, int regime, double size)
{
    const double large = size * random_uniform(seed, 0.5, 1), small = random_uniform(seed, 0.1, 5);
    switch (regime) {
    case LARGE_ARGUMENT: return (point){small, large * random_direction(seed)};
    case LARGE_ORDER: return (point){large, small * random_direction(seed)};
    case BOTH_LARGE: return (point){large, size * random_direction(seed)};
    case OSCILLATING: return (point){large / 2, size};
    default: return (point){large, large + small * cbrt(large) * random_direction(seed)};
    }
}

void bench_flat(void)
{
    static const char *const names[REGIMES] = {"small nu, abs(z) ~ N", "nu ~ N, small z",
                                               "nu ~ abs(z) ~ N, any angle", "nu < x ~ N, real",
                                               "nu ~ N, turning point"};
    static const double sizes[] = {1e1, 1e2, 1e3, 1e4, 1e6, 1e9, 1e12};
    print_heading("Scaled J through cyl_eval as the inputs grow: ns per point",
                  "N | 10 | 100 | 1e3 | 1e4 | 1e6 | 1e9 | 1e12");
    for (int regime = 0; regime < REGIMES; regime++) {
        batch points[COUNT(sizes)];
        contestant field[COUNT(sizes)];
        uint64_t seed = regime;
        for (size_t s = 0; s < COUNT(sizes); s++) {
            points[s] = batch_new(CYL_J, 1024);
            points[s].flags = CYL_SCALED;
            for (size_t i = 0; i < points[s].n; i++) {
                const point p = large_point(&seed, regime, sizes[s]);
                points[s].nu[i] = p.nu;
                points[s].z[i] = p.z;
            }
            field[s] = (contestant){.run = run_eval, .points = &points[s]};
        }
        race(field, COUNT(field), 0.4);
        printf("| %s |", names[regime]);
        for (size_t s = 0; s < COUNT(sizes); s++) {
            print_cell(1e9 * field[s].time);
            batch_free(&points[s]);
        }
        putchar('\n');
    }
}

/* Of the race under way. */
static size_t piece_length, piece_stride;

static void run_in_pieces(const batch *p)
{
    for (size_t i = 0; i < p->n; i += piece_length)
        cyl_array(p->kind, 0, piece_length, p->nu + i, piece_stride, p->z + i, p->out + i, NULL);
}

enum { NEIGHBOURS, ONE_ORDER, MANY_ORDERS, LAYOUTS };

/* Neighbours lie on one ray, within a factor of 2. */
static double time_in_pieces(cyl_kind kind, int layout, size_t length)
{
    batch points = batch_draw(everyday, kind, 4096);
    for (size_t i = 0; i < points.n; i++) {
        const size_t place = i % length;
        if (layout != MANY_ORDERS)
            points.nu[i] = points.nu[i - place];
        if (layout == NEIGHBOURS)
            points.z[i] = points.z[i - place] * (1 - 0.5 * (double)place / (double)length);
    }
    piece_length = length;
    piece_stride = layout == MANY_ORDERS;
    contestant field[] = {{.run = run_in_pieces, .points = &points},
                          {.run = run_eval, .points = &points}};
    race(field, COUNT(field), 0.02);
    batch_free(&points);
    return field[0].time / field[1].time;
}

void bench_short(void)
{
    static const char *const names[LAYOUTS] = {"one order, neighbours on a ray",
                                               "one order, anywhere", "many orders, anywhere"};
    char title[80];
    (void)snprintf(title, sizeof title, "Short arrays with %s: time over that of single calls",
                   cyl_isa());
    print_heading(title, "Everyday points | 4 | 8 | 16 | 32 | 64 | 128 | 256");
    for (int layout = 0; layout < LAYOUTS; layout++) {
        printf("| %s |", names[layout]);
        for (size_t length = 4; length <= 256; length *= 2) {
            double log_sum = 0;
            for (int kind = 0; kind < KINDS; kind++)
                log_sum += log(time_in_pieces((cyl_kind)kind, layout, length));
            print_cell(exp(log_sum / KINDS));
        }
        putchar('\n');
    }
}

static long peak_kilobytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

/* The arrays are filled first, so any later growth of the process is the library's. */
void bench_length(void)
{
    batch all = batch_draw(everyday, CYL_J, 10000000), parts[] = {all, all, all};
    parts[0].n /= 100;
    parts[1].n /= 10;
    contestant field[COUNT(parts)];
    long growth[COUNT(parts)];
    const long before = peak_kilobytes();
    for (size_t i = 0; i < COUNT(parts); i++) {
        run_array(&parts[i]);
        growth[i] = peak_kilobytes() - before;
        field[i] = (contestant){.run = run_array, .points = &parts[i]};
    }
    race(field, COUNT(field), 0);
    print_heading("cyl_array on everyday J as the array grows",
                  "Points | ns per point | Peak memory beyond the arrays, kB");
    for (size_t i = 0; i < COUNT(parts); i++) {
        printf("| %zu |", parts[i].n);
        print_cell(1e9 * field[i].time);
        printf(" %ld |\n", growth[i]);
    }
    batch_free(&all);
}

static void run_parallel(const batch *points)
{
    cyl_array_parallel(points->kind, 0, points->n, points->nu, 1, points->z, points->out, NULL, 0);
}

void bench_parallel(void)
{
    batch points = batch_draw(everyday, CYL_J, 1000000);
    contestant field[] = {{.run = run_array, .points = &points},
                          {.run = run_parallel, .points = &points}};
    race(field, COUNT(field), 3);
    print_heading("A million points of everyday J",
                  "Cores | cyl_array, ms | cyl_array_parallel, ms | Speed-up");
    printf("| %ld |", sysconf(_SC_NPROCESSORS_ONLN));
    print_cell(1e3 * field[0].time * (double)points.n);
    print_cell(1e3 * field[1].time * (double)points.n);
    print_cell(field[0].time / field[1].time);
    putchar('\n');
    batch_free(&points);
}

enum { STACK_BYTES = 1 << 20, PAINT = 0x5a };

/* Every set of flags, on complex arrays, on real ones, on sequences and on what a plan lacks. */
static void *call_arrays(void *given)
{
    const batch *p = given;
    double *x = allocate(2 * p->n, sizeof *x);
    for (size_t i = 0; i < p->n; i++)
        x[i] = creal(p->z[i]);
    for (unsigned flags = 0; flags < 64; flags++) {
        cyl_array(p->kind, flags, p->n, p->nu, 1, p->z, p->out, NULL);
        cyl_array_real(p->kind, flags, p->n, p->nu, 1, x, x + p->n, NULL);
        cyl_array_complex_order(p->kind, flags, 256, p->z + 256, 1, p->z, p->out, NULL);
        cyl_sequence_array(p->kind, flags, 0.25, 16, 64, p->z, p->out, NULL, NULL);
        cyl_plan *plan = cyl_plan_create(p->kind, flags, 0.25, 1, 1e-9);
        if (plan)
            cyl_plan_array_real(plan, p->n, x, x + p->n);
        cyl_plan_destroy(plan);
    }
    lengthen(p);
    for (batch quick = *p; CYL_HAVE_QUAD && quick.flags < 64; quick.flags++)
        quick_points(true)(&quick);
    free(x);
    return NULL;
}

/* A thread runs on painted memory. Stacks grow downwards. */
static size_t stack_used(batch *points)
{
    unsigned char *stack = aligned_alloc(STACK_BYTES, STACK_BYTES);
    pthread_attr_t settings;
    pthread_t thread;
    if (!stack || pthread_attr_init(&settings) ||
        pthread_attr_setstack(&settings, memset(stack, PAINT, STACK_BYTES), STACK_BYTES) ||
        pthread_create(&thread, &settings, call_arrays, points) || pthread_join(thread, NULL)) {
        fputs("bench: cannot run a thread on a stack of its own\n", stderr);
        exit(EXIT_FAILURE);
    }
    pthread_attr_destroy(&settings);
    size_t untouched = 0;
    while (stack[untouched] == PAINT)
        untouched++;
    free(stack);
    return STACK_BYTES - untouched;
}

void bench_stack(void)
{
    size_t most = 0;
    for (int i = 0; i < WORKLOADS * KINDS; i++) {
        batch points = batch_draw(&workloads[i / KINDS], (cyl_kind)(i % KINDS), 2048);
        const size_t used = stack_used(&points);
        most = used > most ? used : most;
        batch_free(&points);
    }
    print_heading("The deepest stack of an array call", "Instruction set | kB");
    printf("| %s | %zu |\n", cyl_isa(), most / 1000);
}

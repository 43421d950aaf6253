/* Double and quad beside their peers. */
#include <math.h>
#include <stdio.h>

#include "bench.h"
#include "support/random.h"

/* The two sides of the duel under way. */
static runner *cylinder, *peer;

static void two_runners(const batch *points, double *ours, double *theirs)
{
    contestant field[] = {{.run = cylinder, .points = points}, {.run = peer, .points = points}};
    lengthen(points);
    race(field, COUNT(field), 0.15);
    *ours = field[0].time;
    *theirs = field[1].time;
}

static void beside_amos(const char *function, runner *run, size_t points)
{
    char title[100];
    snprintf(title, sizeof title, "%s (%s): speed relative to Algorithm 644", function, cyl_isa());
    cylinder = run;
    peer = amos_points();
    print_duels(title, two_runners, points);
}

void bench_eval(void) { beside_amos("cyl_eval", run_eval, 2048); }

void bench_array(void) { beside_amos("cyl_array", run_array, 16384); }

#if CYL_HAVE_QUAD
/* Fills the lower half of the significand, unless x is a multiple of 1/2. */
static cyl_quad lengthened(double x)
{
    return 2 * x == floor(2 * x) ? x : (cyl_quad)x + x * (M_PI * 0x1p-60);
}

static void run_quad(const batch *points)
{
    for (size_t i = 0; i < points->n; i++) {
        const cyl_complex z = points->z[i];
        cyl_complexq value;
        cyl_evalq(points->kind, points->flags, lengthened(points->nu[i]),
                  __builtin_complex(lengthened(creal(z)), lengthened(cimag(z))), &value);
        points->out[i] = (cyl_complex)value;
    }
}

runner *quad_points(void) { return run_quad; }

static struct {
    cyl_quad nu[MOST_LENGTHENED];
    cyl_complexq z[MOST_LENGTHENED], out[MOST_LENGTHENED];
} held;

void lengthen(const batch *points)
{
    for (size_t i = 0; i < points->n && i < MOST_LENGTHENED; i++) {
        const cyl_complex z = points->z[i];
        held.nu[i] = lengthened(points->nu[i]);
        held.z[i] = __builtin_complex(lengthened(creal(z)), lengthened(cimag(z)));
    }
}

static void run_quick(const batch *points)
{
    for (size_t i = 0; i < points->n; i++)
        cyl_evalq(points->kind, points->flags | CYL_QUICK, held.nu[i], held.z[i], &held.out[i]);
}

static void run_quick_array(const batch *points)
{
    cyl_arrayq(points->kind, points->flags | CYL_QUICK, points->n, held.nu, 1, held.z, held.out,
               NULL);
}

runner *quick_points(bool as_array) { return as_array ? run_quick_array : run_quick; }
#else
runner *quad_points(void)
{
    fputs("bench: skipping quad, which this build leaves out\n", stderr);
    return NULL;
}

void lengthen(const batch *points) { (void)points; }
runner *quick_points(bool as_array) { return (void)as_array, quad_points(); }
#endif

void bench_quick(void)
{
    if (!quad_points())
        return;
    beside_amos("cyl_evalq with CYL_QUICK", quick_points(false), 512);
    beside_amos("cyl_arrayq with CYL_QUICK", quick_points(true), MOST_LENGTHENED);
}

void bench_quad(void)
{
    runner *run = quad_points();
    if (run)
        beside_amos("cyl_evalq", run, 256);
}

/* A block per kind, with rows of log10 |z|, log10 nu and the speed ratio, for map.gp. A cell holds
   a few points spread over the angles of z. */
void bench_map(void)
{
    enum { CELLS = 96, ANGLES = 8 };
    runner *const amos = amos_points();
    for (int kind = CYL_J; amos && kind <= CYL_K; kind++) {
        batch points = batch_new(kind, ANGLES);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            const int row = cell / CELLS, column = cell % CELLS;
            const double size = 6 * (column + 0.5) / CELLS - 3, order = 6 * (row + 0.5) / CELLS - 3;
            for (int i = 0; i < ANGLES; i++) {
                points.nu[i] = pow(10, order);
                points.z[i] = pow(10, size) * cexp(I * M_PI * (i + 0.5) / ANGLES);
            }
            contestant field[] = {{.run = run_eval, .points = &points},
                                  {.run = amos, .points = &points}};
            race(field, COUNT(field), 1e-4);
            printf("%g %g %g\n", size, order, field[1].time / field[0].time);
        }
        puts("\n");
        batch_free(&points);
    }
}

/* The calls that reference values are most often asked for, with inputs as long as the result,
   beside the faster of Arb and MPFR for each point. */
#include <math.h>
#include <stdio.h>

#include "arb_peer.h"
#include "support/random.h"

enum { POINTS = 12 };

typedef struct {
    const char *name;
    double most_order;        /* drawn from 0, or from a tenth of it if it is large */
    double nearest, furthest; /* |z|; negative for the negative axis */
    bool is_whole, is_complex, is_airy;
} region;

static const region regions[] = {
    {"orders 0 and 1, x below 1", 2, 0.01, 1, true, false, false},
    {"whole orders to 20, x to 100", 20, 1, 100, true, false, false},
    {"whole orders to 20, x from 1e3 to 1e8", 20, 1e3, 1e8, true, false, false},
    {"whole orders to 1000, x to 10", 1000, 1, 10, true, false, false},
    {"any order to 20, x to 100", 20, 1, 100, false, false, false},
    {"any order to 20, x from 1e3 to 1e8", 20, 1e3, 1e8, false, false, false},
    {"whole orders to 20, complex z to 10", 20, 0.5, 10, true, true, false},
    {"any order to 20, complex z to 10", 20, 0.5, 10, false, true, false},
    {"any order to 20, complex z from 10 to 1e4", 20, 10, 1e4, false, true, false},
    {"Airy, x to 100", 0, 0.1, 100, true, false, true},
    {"Airy, x to -100", 0, -0.1, -100, true, false, true},
    {"Airy, x from -1e3 to -1e6", 0, -1e3, -1e6, true, false, true},
    {"Airy, complex z to 100", 0, 0.5, 100, true, true, true},
};

/* The point of the race under way. */
static mpfr_t nu;
static mpc_t z, out;

static void run_ours(const batch *at)
{
    if (mpfr_zero_p(mpc_imagref(z)))
        cyl_eval_mpfr(at->kind, 0, nu, mpc_realref(z), mpc_realref(out), MPFR_RNDN, NULL);
    else
        cyl_eval_mpc(at->kind, 0, nu, z, out, MPC_RNDNN, NULL);
}

static void run_arb(const batch *at) { arb_point(at->kind, nu, z, mpc_get_prec(out)); }

static void run_mpfr(const batch *at)
{
    if (at->kind == CYL_AI)
        mpfr_ai(mpc_realref(out), mpc_realref(z), MPFR_RNDN);
    else
        (at->kind == CYL_J ? mpfr_jn : mpfr_yn)(mpc_realref(out), mpfr_get_si(nu, MPFR_RNDN),
                                                mpc_realref(z), MPFR_RNDN);
}

/* Further out, mpfr_ai takes minutes. */
static bool mpfr_serves(cyl_kind kind, const region *r)
{
    return !r->is_complex &&
           (kind == CYL_AI ? fabs(r->furthest) <= 100 : r->is_whole && kind <= CYL_Y);
}

/* A root, so that every bit is in use. */
static void set_long(mpfr_ptr x, double roughly)
{
    mpfr_set_d(x, roughly * roughly, MPFR_RNDN);
    mpfr_sqrt(x, x, MPFR_RNDN);
    mpfr_setsign(x, x, roughly < 0, MPFR_RNDN);
}

static void draw(uint64_t *random, const region *r)
{
    const double order =
        random_uniform(random, r->most_order < 50 ? 0 : r->most_order / 10, r->most_order);
    const double size = random_logarithmic(random, fabs(r->nearest), fabs(r->furthest));
    const double angle = r->is_complex ? random_uniform(random, -3, 3) : 0;
    set_long(nu, r->is_whole ? floor(order) : order);
    set_long(mpc_realref(z), copysign(size, r->nearest) * cos(angle));
    set_long(mpc_imagref(z), size * sin(angle));
}

/* The geometric mean of the speed over the points. */
static double speed_of(cyl_kind kind, const region *r)
{
    uint64_t random = 1;
    double mean = 1;
    for (int i = 0; i < POINTS; i++) {
        draw(&random, r);
        const batch one = {.kind = kind, .n = 1};
        contestant field[] = {{run_ours, &one, 0},
                              {run_arb, &one, 0},
                              {mpfr_serves(kind, r) ? run_mpfr : NULL, &one, 0}};
        race(field, COUNT(field), 0.001);
        mean *= pow(fmin(field[1].time, field[2].time) / field[0].time, 1.0 / POINTS);
    }
    return mean;
}

/* Prints the geometric mean over the functions, and the least. */
static void print_speeds(const region *r, mpfr_prec_t bits)
{
    const int first = r->is_airy ? CYL_AI : CYL_J, count = r->is_airy ? 2 : 4;
    double mean = 1, least = INFINITY;
    mpfr_init2(nu, bits);
    mpc_init2(z, bits);
    mpc_init2(out, bits);
    for (int kind = first; kind < first + count; kind++) {
        const double speed = speed_of((cyl_kind)kind, r);
        mean *= pow(speed, 1.0 / count);
        least = fmin(least, speed);
    }
    printf(" %.1f (%.2f) |", mean, least);
    mpfr_clear(nu);
    mpc_clear(z);
    mpc_clear(out);
}

void bench_reference(void)
{
    static const mpfr_prec_t levels[] = {53, 113, 333, 3333};
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    print_heading("Reference values: speed beside the faster of Arb and MPFR (the least function)",
                  "Points | 53 bits | 113 bits | 333 bits | 3333 bits");
    for (size_t r = 0; r < COUNT(regions); r++) {
        printf("| %s |", regions[r].name);
        for (size_t i = 0; i < COUNT(levels); i++)
            print_speeds(&regions[r], levels[i]);
        putchar('\n');
    }
}

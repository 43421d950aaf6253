/* Multiple precision, beside Arb if configure found it. */
#include <math.h>
#include <stdio.h>

#include <cylinder-mp.h>

#include "bench.h"

/* The precision of the race under way. */
static mpfr_prec_t bits;

static void run_mpc(const batch *points)
{
    MPFR_DECL_INIT(nu, 53);
    mpc_t z, out;
    mpc_init2(z, 53);
    mpc_init2(out, bits);
    for (size_t i = 0; i < points->n; i++) {
        mpfr_set_d(nu, points->nu[i], MPFR_RNDN);
        mpc_set_d_d(z, creal(points->z[i]), cimag(points->z[i]), MPC_RNDNN);
        cyl_eval_mpc(points->kind, 0, nu, z, out, MPC_RNDNN, NULL);
    }
    mpc_clear(z);
    mpc_clear(out);
}

#ifdef HAVE_ARB
static void run_arb(const batch *points) { arb_points(points, bits); }

static runner *arb(void) { return run_arb; }
#else
static runner *arb(void)
{
    fputs("bench: skipping Arb, which configure did not find\n", stderr);
    return NULL;
}
#endif

static runner *peer;

static void mp_duel(const batch *points, double *ours, double *theirs)
{
    contestant field[] = {{.run = run_mpc, .points = points}, {.run = peer, .points = points}};
    race(field, COUNT(field), 0.05);
    *ours = field[0].time;
    *theirs = field[1].time;
}

void bench_mp(void)
{
    static const struct {
        mpfr_prec_t bits;
        size_t points;
    } levels[] = {{113, 12}, {333, 8}, {3333, 3}};
    peer = arb();
    for (size_t i = 0; i < COUNT(levels); i++) {
        char title[100];
        bits = levels[i].bits;
        snprintf(title, sizeof title, "cyl_eval_mpc at %ld bits: speed relative to Arb",
                 (long)bits);
        print_duels(title, mp_duel, levels[i].points);
    }
}

void bench_digits(void)
{
    static const struct {
        cyl_kind kind;
        point at;
    } cases[] = {{CYL_J, {2.5, 3 + 4 * I}},
                 {CYL_Y, {1, 30 + I}},
                 {CYL_K, {0.3, 10 - 2 * I}},
                 {CYL_H1, {1000.25, 1000}}};
    peer = arb();
    print_heading("One value in multiple precision, constants already cached: ms",
                  "Call | 100 digits | Arb | 1,000 digits | Arb | 10,000 digits | Arb");
    for (size_t c = 0; c < COUNT(cases); c++) {
        point at = cases[c].at;
        const batch one = {.kind = cases[c].kind, .n = 1, .nu = &at.nu, .z = &at.z};
        printf("| %s(%g, %g%+gi) |", kind_name(one.kind), at.nu, creal(at.z), cimag(at.z));
        for (int digits = 100; digits <= 10000; digits *= 10) {
            double ours, theirs;
            bits = (mpfr_prec_t)ceil(digits * log2(10));
            mp_duel(&one, &ours, &theirs);
            print_cell(1e3 * ours);
            print_cell(1e3 * theirs);
        }
        putchar('\n');
    }
}

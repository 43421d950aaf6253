/* Multiple precision, beside Arb if configure found it. */
#include <math.h>
#include <stdio.h>

#include "arb_peer.h"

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
        cyl_eval_mpc(points->kind, points->flags, nu, z, out, MPC_RNDNN, NULL);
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

/* Over `count` points of each function: the geometric mean of the cost, and the greatest. */
static void print_order_derivative_cost(const workload *source, size_t count)
{
    double mean = 1, most = 0;
    for (cyl_kind kind = CYL_J; kind <= CYL_H2; kind++) {
        batch points = batch_draw(source, kind, count);
        for (size_t i = 0; i < count; i++) {
            const batch value = {.kind = kind, .n = 1, .nu = &points.nu[i], .z = &points.z[i]};
            batch rate = value;
            rate.flags = CYL_ORDER_DERIVATIVE;
            contestant field[] = {{run_mpc, &rate, 0}, {run_mpc, &value, 0}};
            race(field, COUNT(field), 0);
            mean *= pow(field[0].time / field[1].time, 1.0 / (double)(KINDS * count));
            most = fmax(most, field[0].time / field[1].time);
        }
        batch_free(&points);
    }
    print_cell(mean);
    print_cell(most);
}

void bench_mp_order_derivative(void)
{
    static const struct {
        mpfr_prec_t bits;
        size_t points;
    } levels[] = {{53, 32}, {333, 8}, {6000, 2}};
    print_heading("The derivative in the order by cyl_eval_mpc: its time over that of the value",
                  "Workload | 53 bits | Most | 333 bits | Most | 6000 bits | Most");
    for (const workload *source = workloads; source < workloads + WORKLOADS; source++) {
        printf("| %s |", source->name);
        for (size_t i = 0; i < COUNT(levels); i++) {
            bits = levels[i].bits;
            print_order_derivative_cost(source, levels[i].points);
        }
        putchar('\n');
    }
}

static void run_rounded(const batch *points)
{
    cyl_round_array(points->kind, 0, points->n, points->nu, 1, points->z, points->out, NULL,
                    MPFR_RNDN);
}

/* The rungs on everyday points, as geometric means over the six functions. Arb is asked for as many
   bits of the modulus. It and the oracle take only the first points. */
void bench_ladder(void)
{
    const struct {
        const char *name;
        runner *run;
        mpfr_prec_t bits;
        size_t points;
    } rungs[] = {{"`cyl_array` | 15", run_array, 49, 4096},
                 {"`cyl_eval` | 15", run_eval, 49, 2048},
                 {"`cyl_round_array` | 16, correctly rounded", run_rounded, 53, 4096},
                 {"`cyl_arrayq`, `CYL_QUICK` | 28", quick_points(true), 96, 4096},
                 {"`cyl_evalq`, `CYL_QUICK` | 28", quick_points(false), 96, 1024},
                 {"`cyl_evalq` | 33", quad_points(), 108, 512},
                 {"`cyl_eval_mpc` | 100, correctly rounded", run_mpc, 333, 32},
                 {"`cyl_eval_mpc` | 1000, correctly rounded", run_mpc, 3333, 32}};
    runner *const amos = amos_points();
    peer = arb();
    print_heading("The ladder", "Call | Digits | µs | Speed beside AMOS | Speed beside Arb");
    for (size_t i = 0; i < COUNT(rungs); i++) {
        double mean[3] = {1, 1, 1};
        bits = rungs[i].bits;
        for (cyl_kind kind = CYL_J; kind <= CYL_H2; kind++) {
            batch own = batch_draw(everyday, kind, MOST_LENGTHENED), many = own, few = own;
            lengthen(&own);
            own.n = rungs[i].points;
            few.n = 32;
            contestant field[] = {{rungs[i].run, &own, 0}, {amos, &many, 0}, {peer, &few, 0}};
            race(field, COUNT(field), 0.1);
            for (int c = 0; c < 3; c++)
                mean[c] *= pow(field[c].time, 1.0 / KINDS);
            batch_free(&many);
        }
        printf("| %s |", rungs[i].name);
        print_cell(1e6 * mean[0]);
        print_cell(mean[1] / mean[0]);
        print_cell(mean[2] / mean[0]);
        putchar('\n');
    }
}

void bench_digits(void)
{
    static const struct {
        cyl_kind kind;
        point at;
    } cases[] = {{CYL_J, {0, 3}},           {CYL_J, {1, 3.1 + 4.1 * I}}, {CYL_J, {2.5, 3}},
                 {CYL_J, {2.5, 3 + 4 * I}}, {CYL_J, {0.25, 3 + 4 * I}},  {CYL_J, {0.3, 3}},
                 {CYL_J, {0.3, 3 + 4 * I}}, {CYL_Y, {1, 30 + I}},        {CYL_K, {0.3, 10 - 2 * I}},
                 {CYL_H1, {1000.25, 1000}}};
    peer = arb();
    print_heading("One value in multiple precision, constants already cached: ms",
                  "Call | 100 digits | Arb | 1,000 digits | Arb | 10,000 digits | Arb | "
                  "100,000 digits | Arb");
    for (size_t c = 0; c < COUNT(cases); c++) {
        point at = cases[c].at;
        const batch one = {.kind = cases[c].kind, .n = 1, .nu = &at.nu, .z = &at.z};
        printf("| %s(%g, %g%+gi) |", kind_name(one.kind), at.nu, creal(at.z), cimag(at.z));
        for (int digits = 100; digits <= 100000; digits *= 10) {
            double ours = NAN, theirs = NAN;
            bits = (mpfr_prec_t)ceil(digits * log2(10));
            /* For other orders Arb's first call would take minutes. */
            if (digits < 100000 || 4 * at.nu == floor(4 * at.nu))
                mp_duel(&one, &ours, &theirs);
            print_cell(1e3 * ours);
            print_cell(1e3 * theirs);
        }
        putchar('\n');
    }
}

enum { MOST_MEMBERS = 1000 };

/* A batch of n stands for n orders from its first. */
static void run_members(const batch *points, bool together)
{
    static mpc_t out[MOST_MEMBERS];
    MPFR_DECL_INIT(nu, 128);
    mpc_t z;
    mpc_init2(z, 53);
    mpc_set_d_d(z, creal(*points->z), cimag(*points->z), MPC_RNDNN);
    mpfr_set_d(nu, *points->nu, MPFR_RNDN);
    for (size_t k = 0; k < points->n; k++)
        mpc_init2(out[k], bits);
    if (together)
        cyl_sequence_mpc(points->kind, points->flags, nu, z, points->n, out, MPC_RNDNN, NULL, NULL);
    for (size_t k = 0; k < points->n; k++) {
        if (!together)
            cyl_eval_mpc(points->kind, points->flags, nu, z, out[k], MPC_RNDNN, NULL);
        mpfr_add_ui(nu, nu, 1, MPFR_RNDN);
        mpc_clear(out[k]);
    }
    mpc_clear(z);
}

static void run_together(const batch *points) { run_members(points, true); }
static void run_apart(const batch *points) { run_members(points, false); }

void bench_mp_sequence(void)
{
    static const struct {
        cyl_kind kind;
        unsigned flags;
        const char *form;
        point at;
        size_t n;
    } cases[] = {{CYL_J, 0, "", {0, 10.1 + I}, 10},
                 {CYL_J, 0, "", {0, 50.1 + I}, 100},
                 {CYL_K, 0, "", {0.3, 10.1 - 2 * I}, 100},
                 {CYL_I, CYL_RATIO, ", ratio", {0, 30.1}, 100},
                 {CYL_H1, CYL_SPHERICAL | CYL_DERIVATIVE, ", spherical derivative", {0, 50.1}, 100},
                 {CYL_H1, 0, "", {0, 500.1}, MOST_MEMBERS}};
    static const mpfr_prec_t levels[] = {113, 333, 3333};
    print_heading("cyl_sequence_mpc: µs per member, and its speed relative to single calls",
                  "First call | Members | 113 bits | Gain | 333 bits | Gain | 3333 bits | Gain");
    for (size_t c = 0; c < COUNT(cases); c++) {
        point at = cases[c].at;
        const batch all = {.kind = cases[c].kind,
                           .flags = cases[c].flags,
                           .n = cases[c].n,
                           .nu = &at.nu,
                           .z = &at.z};
        printf("| %s(%g, %g%+gi)%s | %zu |", kind_name(all.kind), at.nu, creal(at.z), cimag(at.z),
               cases[c].form, all.n);
        for (size_t i = 0; i < COUNT(levels); i++) {
            contestant field[] = {{.run = run_together, .points = &all},
                                  {.run = run_apart, .points = &all}};
            bits = levels[i];
            race(field, COUNT(field), 0.1);
            print_cell(1e6 * field[0].time);
            print_cell(field[1].time / field[0].time);
        }
        putchar('\n');
    }
}

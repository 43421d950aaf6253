/* The real calls beside libm, GSL and Boost, each by its quickest function for the order. */
#include <math.h>
#include <stdio.h>

#include "bench.h"
#include "support/random.h"

enum { POINTS = 1 << 13 };

static const struct {
    const char *name;
    cyl_kind kind;
    unsigned flags;
    double least_order, most_order, from, to;
} cases[] = {{"J0, x < 30", CYL_J, 0, 0, 0, 0, 30},
             {"J1, x < 1000", CYL_J, 0, 1, 1, 0, 1000},
             {"Y0, x < 3", CYL_Y, 0, 0, 0, 0, 3},
             {"Y1, x < 100", CYL_Y, 0, 1, 1, 0, 100},
             {"I0, x < 30", CYL_I, 0, 0, 0, 0, 30},
             {"I1, x < 600", CYL_I, 0, 1, 1, 0, 600},
             {"K0, x < 30", CYL_K, 0, 0, 0, 0, 30},
             {"K1, x < 3", CYL_K, 0, 1, 1, 0, 3},
             {"J5, x < 60", CYL_J, 0, 5, 5, 0, 60},
             {"Y5, x < 60", CYL_Y, 0, 5, 5, 0, 60},
             {"K2, x < 30", CYL_K, 0, 2, 2, 0, 30},
             {"J12, x < 60", CYL_J, 0, 12, 12, 0, 60},
             {"K12, x < 30", CYL_K, 0, 12, 12, 0, 30},
             {"spherical j2, x < 30", CYL_J, CYL_SPHERICAL, 2, 2, 0, 30},
             {"K0.8, x < 10", CYL_K, 0, 0.8, 0.8, 0, 10},
             {"K2.5, x < 10", CYL_K, 0, 2.5, 2.5, 0, 10},
             {"J2.3, x < 100", CYL_J, 0, 2.3, 2.3, 0, 100},
             {"J, order and x < 50", CYL_J, 0, 0, 50, 0.1, 50},
             {"Y, order and x < 50", CYL_Y, 0, 0, 50, 0.1, 50},
             {"I, order and x < 50", CYL_I, 0, 0, 50, 0.1, 50},
             {"K, order and x < 50", CYL_K, 0, 0, 50, 0.1, 50},
             {"Ai, -10 < x < 10", CYL_AI, 0, 0, 0, -10, 10}};

/* The arguments and results of the batch under way. */
static double x[POINTS], out[POINTS];

#define FOR_EACH_POINT for (size_t i = 0; i < POINTS; i++)

static void run_single_calls(const batch *p)
{
    FOR_EACH_POINT cyl_eval_real(p->kind, p->flags, p->nu[i], x[i], &out[i]);
}

static void run_one_array(const batch *p)
{
    cyl_array_real(p->kind, p->flags, POINTS, p->nu, p->nu[0] != p->nu[1], x, out, NULL);
}

static void run_libm(const batch *p)
{
    double (*const low[2][2])(double) = {{j0, j1}, {y0, y1}};
    const int n = (int)p->nu[0];
    FOR_EACH_POINT out[i] = n < 2              ? low[p->kind][n](x[i])
                            : p->kind == CYL_J ? jn(n, x[i])
                                               : yn(n, x[i]);
}

static struct {
    double (*low[CYL_K + 1][2])(double), (*whole[CYL_K + 1])(int, double);
    double (*any[CYL_K + 1])(double, double), (*spherical_j)(int, double), (*ai)(double, unsigned);
    void *(*silence)(void);
} gsl;

static void run_gsl(const batch *p)
{
    const int n = (int)p->nu[0];
    if (p->kind == CYL_AI)
        FOR_EACH_POINT out[i] = gsl.ai(x[i], 0);
    else if (p->flags & CYL_SPHERICAL)
        FOR_EACH_POINT out[i] = gsl.spherical_j(n, x[i]);
    else if (n != p->nu[0])
        FOR_EACH_POINT out[i] = gsl.any[p->kind](p->nu[i], x[i]);
    else
        FOR_EACH_POINT out[i] = n < 2 ? gsl.low[p->kind][n](x[i]) : gsl.whole[p->kind](n, x[i]);
}

static runner *load_gsl(void)
{
#define SYMBOLS_OF(K)                                                                              \
    {"gsl_sf_bessel_" #K "0", &gsl.low[CYL_##K][0]},                                               \
        {"gsl_sf_bessel_" #K "1", &gsl.low[CYL_##K][1]},                                           \
        {"gsl_sf_bessel_" #K "n", &gsl.whole[CYL_##K]},                                            \
    {                                                                                              \
        "gsl_sf_bessel_" #K "nu", &gsl.any[CYL_##K]                                                \
    }
    const symbol symbols[] = {SYMBOLS_OF(J),
                              SYMBOLS_OF(Y),
                              SYMBOLS_OF(I),
                              SYMBOLS_OF(K),
                              {"gsl_sf_bessel_jl", &gsl.spherical_j},
                              {"gsl_sf_airy_Ai", &gsl.ai},
                              {"gsl_set_error_handler_off", &gsl.silence}};
    if (!load_peer("GSL_LIBRARY", symbols, COUNT(symbols)))
        return NULL;
    gsl.silence();
    return run_gsl;
}

static void (*boost_points)(cyl_kind, unsigned, size_t, const double *, const double *, double *);

static void run_boost(const batch *p) { boost_points(p->kind, p->flags, POINTS, p->nu, x, out); }

/* The seconds per point of single calls, an array, libm, GSL and Boost. */
enum { SINGLE, ARRAY, LIBM, GSL, BOOST, RUNNERS };

static void race_real(const batch *points, contestant field[RUNNERS], double seconds)
{
    static runner *by_gsl, *by_boost;
    static bool has_looked;
    if (!has_looked) {
        by_gsl = load_gsl();
        if (load_peer("BOOST_LIBRARY", &(symbol){"boost_points", &boost_points}, 1))
            by_boost = run_boost;
        has_looked = true;
    }
    const bool in_libm =
        points->kind <= CYL_Y && !points->flags && *points->nu == rint(*points->nu);
    runner *const runners[RUNNERS] = {run_single_calls, run_one_array, in_libm ? run_libm : NULL,
                                      by_gsl, by_boost};
    for (size_t i = 0; i < RUNNERS; i++)
        field[i] = (contestant){.run = runners[i], .points = points};
    race(field, RUNNERS, seconds);
}

static double best_rival(const contestant *field)
{
    return fmin(field[LIBM].time, fmin(field[GSL].time, field[BOOST].time));
}

void bench_real(void)
{
    char title[80];
    (void)snprintf(title, sizeof title, "Real calls with %s: ns per point", cyl_isa());
    print_heading(title, "Function | cyl_eval_real | cyl_array_real | libm | GSL | Boost | "
                         "Speed of single calls | Speed of arrays");
    for (size_t c = 0; c < COUNT(cases); c++) {
        batch points = batch_new(cases[c].kind, POINTS);
        uint64_t seed = c;
        points.flags = cases[c].flags;
        for (size_t i = 0; i < POINTS; i++) {
            points.nu[i] = random_uniform(&seed, cases[c].least_order, cases[c].most_order);
            x[i] = random_uniform(&seed, cases[c].from, cases[c].to);
        }
        contestant field[RUNNERS];
        race_real(&points, field, 0.2);
        printf("| %s |", cases[c].name);
        for (size_t i = 0; i < COUNT(field); i++)
            print_cell(1e9 * field[i].time);
        print_cell(best_rival(field) / field[SINGLE].time);
        print_cell(best_rival(field) / field[ARRAY].time);
        putchar('\n');
        batch_free(&points);
    }
}

/* The speed of single calls from `from` to three times that. */
static double speed_in_cell(cyl_kind kind, double nu, double from)
{
    batch points = batch_new(kind, POINTS);
    uint64_t seed = 1;
    for (size_t i = 0; i < POINTS; i++) {
        points.nu[i] = nu;
        x[i] = random_uniform(&seed, from, 3 * from);
    }
    contestant field[RUNNERS];
    race_real(&points, field, 0.02);
    batch_free(&points);
    return best_rival(field) / field[SINGLE].time;
}

/* A user has one function on one range, so the least speed counts beside the mean. A low order runs
   from x = 1e-4 to 500, and a high one from a fifth of itself to five times. */
void bench_ranges(void)
{
    static const double orders[] = {0, 1, 0.5, 3.5, 5, 2.3, 12, 25, 25.3, 50, 70, 300};
    print_heading("Single real calls on short ranges: speed beside the fastest rival in each",
                  "Order | J | Least | Y | Least | I | Least | K | Least");
    for (size_t i = 0; i < COUNT(orders); i++) {
        const double nu = orders[i], first = nu < 10 ? 1e-4 : nu / 5, step = nu < 10 ? 6 : 1.35;
        printf("| %g |", nu);
        for (cyl_kind kind = CYL_J; kind <= CYL_K; kind++) {
            double log_sum = 0, least = NAN;
            int cells = 0;
            for (; cells < 9 && (kind < CYL_I || first * pow(step, cells) < 230); cells++) {
                const double speed = speed_in_cell(kind, nu, first * pow(step, cells));
                log_sum += log(speed);
                least = fmin(least, speed);
            }
            print_cell(exp(log_sum / cells));
            print_cell(least);
        }
        putchar('\n');
    }
}

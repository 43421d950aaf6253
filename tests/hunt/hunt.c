/* hunt double|quad plain|forms|airy POINTS [SEED]
   Searches for the worst error: samples every aim, keeps the worst point of each method and frame,
   and climbs from those. Exits with 1 if it finds one beyond the promise. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "generated/enums.h"
#include "hunt/error.h"
#include "hunt/sample.h"
#include "support/random.h"

enum { PROMISE = 16, WEAK_PART = 4096, GROUPS = ROUTE_DETAIL, BINS = 400, BINS_PER_EPS = 20 };

typedef struct {
    point at;
    double eps;
} record;

typedef struct {
    long measured, weak, bins[BINS];
    double worst;
} tally;

static record records[GROUPS];

static int group_of(const point *p) { return route_of(p) & (ROUTE_METHOD | ROUTE_FRAME); }

static error try_point(const point *p)
{
    if (p->x == 0 && p->y == 0)
        return (error){-1, 0};
    const error e = error_at(p);
    record *best = &records[group_of(p)];
    if (e.eps > best->eps)
        *best = (record){*p, e.eps};
    return e;
}

static void count_error(tally *t, error e)
{
    if (e.eps < 0)
        return;
    t->measured++;
    t->weak += e.part_eps > WEAK_PART;
    t->bins[(int)fmin(e.eps * BINS_PER_EPS, BINS - 1)]++;
    t->worst = fmax(t->worst, e.eps);
}

/* The upper end of the bin that holds a quantile. */
static double quantile(const tally *t, double share)
{
    int bin = 0;
    for (long seen = t->bins[0]; (double)seen < share * (double)t->measured; seen += t->bins[bin])
        bin++;
    return (bin + 1.0) / BINS_PER_EPS;
}

static void choose_function(point *p, const char *set, uint64_t *state)
{
    const uint64_t bits = random_bits(state);
    p->kind = (cyl_kind)(bits % 6);
    p->flags = (bits >> 32) % 3 == 0 ? CYL_SCALED : 0;
    if (strcmp(set, "forms") == 0) {
        p->flags = (unsigned)(bits >> 32) & 31;
    } else if (strcmp(set, "airy") == 0) {
        p->kind = bits % 2 ? CYL_AI : CYL_BI;
        p->flags = (unsigned)(bits >> 32) & (CYL_SCALED | CYL_DERIVATIVE);
    }
}

static void sample(point p, const char *set, long points, uint64_t *state)
{
    puts("| Aim | Points | Median | 99.9% | Worst | Weak parts |\n| --- | --- | --- | --- | --- | "
         "--- |");
    for (aim target = 0; target < AIMS; target++) {
        tally t = {0};
        for (long i = 0; i < points / AIMS; i++) {
            choose_function(&p, set, state);
            draw_point(&p, target, state);
            count_error(&t, try_point(&p));
        }
        printf("| %s | %ld | %.2f | %.2f | %.3g | %.2f%% |\n", aim_names[target], t.measured,
               quantile(&t, 0.5), quantile(&t, 0.999), t.worst,
               100 * (double)t.weak / fmax((double)t.measured, 1));
        (void)fflush(stdout);
    }
}

static double climb(long steps, uint64_t *state)
{
    double worst = 0;
    for (int group = 0; group < GROUPS; group++) {
        for (long step = 0; step < steps && records[group].eps > 0; step++) {
            point p = records[group].at;
            nudge_point(&p, state);
            try_point(&p);
        }
    }
    for (int group = 0; group < GROUPS; group++) {
        if (records[group].eps == 0)
            continue;
        printf("%8.3g eps, route %4d: ", records[group].eps, route_of(&records[group].at));
        print_point(&records[group].at);

        worst = fmax(worst, records[group].eps);
    }
    return worst;
}

int main(int argc, char **argv)
{
    const long points = argc > 3 ? strtol(argv[3], NULL, 10) : 0;
    if (points < AIMS) {
        (void)fputs("usage: hunt double|quad plain|forms|airy POINTS [SEED]\n", stderr);
        return 2;
    }
    uint64_t state = argc > 4 ? strtoull(argv[4], NULL, 10) : 1;
    sample((point){.quad = strcmp(argv[1], "quad") == 0}, argv[2], points, &state);
    const double worst = climb(points / 100, &state);
    printf("%s, %s, %s: worst %.3g eps\n", argv[1], argv[2], cyl_isa(), worst);
    return !(worst <= PROMISE);
}

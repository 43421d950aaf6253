/* search [POINTS [SEED [FAMILY]]]: holds the lower rungs of correct rounding against the oracle.

   Every point is put to every rung that its type can use, and to each of the three ways of bounding
   an error, whether or not a real call would need them. The margin of a bound is its ratio to the
   true error. The search fails on a margin below MARGIN, on a result or status of the lower rungs
   that is not the oracle's, and if too few points are measured. */
#include <stdio.h>
#include <stdlib.h>

#include "drivers/round/probes.h"
#include "round/aim.h"
#include "round/shares.h"

enum { BY_THEORY, BY_RATIO, BY_NEIGHBOURS, WAYS };
static const char *const way_names[WAYS] = {"theory", "ratio", "neighbours"};
static const char *const rung_names[] = {"double", "quick", "quad", "oracle"};

static struct {
    long bounds;
    double least; /* log2 of the margin */
    trial at;
} margins[BY_ORACLE][WAYS];

static long decided[TO_QUAD][BY_ORACLE + 1], by_family[AIMS][2], with_zero_part[2];
static long drawn, measured, failures;

static mpc_t values[TRIAL_POINTS];
static bool has_value[TRIAL_POINTS];

/* log2 of the radius of part p over its true error. */
static double margin_of(const round_call *call, const estimate *e, int p)
{
    MPFR_DECL_INIT(off, REFERENCE_BITS);
    MPFR_DECL_INIT(term, REFERENCE_BITS);
    const unpacked x = e->exact[p];
    mpfr_set_uj_2exp(off, x.high, x.exponent - 64, MPFR_RNDN);
    mpfr_set_uj_2exp(term, x.low, x.exponent - 128, MPFR_RNDN);
    mpfr_add(off, off, term, MPFR_RNDN);
    mpfr_setsign(off, off, x.negative, MPFR_RNDN);
    mpfr_sub(off, off, p ? mpc_imagref(values[e->index]) : mpc_realref(values[e->index]),
             MPFR_RNDN);
    /* The side of the cut has a rule of its own, which the results put to the test. */
    if (p == 1 && is_logarithm(call->flags) && mpfr_cmpabs_ui(off, 3) > 0) {
        mpfr_const_pi(term, MPFR_RNDN);
        mpfr_mul_2ui(term, term, 1, MPFR_RNDN);
        mpfr_remainder(off, off, term, MPFR_RNDN);
    }
    long exponent = 0;
    const double fraction = mpfr_get_d_2exp(&exponent, off, MPFR_RNDN);
    return log2(e->radius[p] / fabs(fraction)) + (double)(e->value.scale - exponent);
}

static void note_margin(const round_call *call, size_t i, rung by, int way, double margin)
{
    if (!(margin >= log2(MARGIN))) {
        failures++;
        printf("margin 2^%.1f, %s by %s: ", margin, rung_names[by], way_names[way]);
        print_inputs(call, i);
    }
    if (margins[by][way].bounds++ && margin >= margins[by][way].least)
        return;
    margins[by][way].least = margin;
    trial *const t = &margins[by][way].at;
    start_trial(t, call->type, call->parts, call->kind, call->flags, call->rounding);
    add_point(t, element(call->type, call->nu, i), element(call->type, call->z, i * call->parts),
              element(call->type, call->z, (i + 1) * call->parts - 1));
}

/* A bound counts if it is new, and narrow enough to decide anything, if only an overflow. */
static void measure_rung(const round_call *call, rung by)
{
    const round_batch *const b = trial_batch();
    const bool in_order = call->flags & CYL_ORDER_DERIVATIVE;
    size_t indices[TRIAL_POINTS], count = 0;
    double known[TRIAL_POINTS][2] = {{0}};
    for (size_t i = 0; i < call->n; i++)
        if (has_value[i])
            indices[count++] = i;
    count = cylx_round_estimates(call, b, by, (queue){indices, count});
    for (int way = BY_THEORY; way < WAYS; way++) {
        if (way == BY_RATIO && !in_order && !cylx_is_airy(call->kind))
            cylx_round_bound_by_ratio(call, b, by, count);
        if (way == BY_NEIGHBOURS && (in_order || by != BY_DOUBLE))
            cylx_round_bound_by_neighbours(call, b, by, count);
        for (const estimate *e = b->open; e < b->open + count; e++)
            for (int p = 0; p < 2; p++) {
                if (e->radius[p] != known[e->index][p] && e->radius[p] < fabs(e->value.part[p]) / 4)
                    note_margin(call, e->index, by, way, margin_of(call, e, p));
                known[e->index][p] = e->radius[p];
            }
    }
}

static void run_trial(const round_call *call, int aim)
{
    rung by[TRIAL_POINTS];
    find_rungs(call, by);
    for (size_t i = 0; i < call->n; i++) {
        drawn++;
        has_value[i] = find_value(call, i, values[i]);
        if (!has_value[i])
            continue;
        measured++;
        failures += by[i] != BY_ORACLE && !is_rounded(call, i, values[i]);
        if (call->parts == 1 && !mpfr_zero_p(mpc_imagref(values[i])))
            continue;
        decided[call->type][by[i]]++;
        by_family[aim][by[i] == BY_ORACLE]++;
        if (mpfr_zero_p(mpc_realref(values[i])) || mpfr_zero_p(mpc_imagref(values[i])))
            with_zero_part[by[i] == BY_ORACLE]++;
    }
    for (rung each = first_rung(call->type); each != BY_ORACLE; each = next_rung(each))
        measure_rung(call, each);
}

static unsigned draw_flags(cyl_kind kind, uint64_t *state)
{
    if (cylx_is_airy(kind))
        return random_bits(state) & (CYL_SCALED | CYL_DERIVATIVE);
    if (chance(state, 0.35))
        return random_bits(state) & (chance(state, 0.5) ? CYL_SCALED | CYL_SPHERICAL : 0);
    return (random_bits(state) & CYLX_NONREAL_FLAGS) |
           (chance(state, 0.03) ? CYL_ORDER_DERIVATIVE : 0);
}

/* Near the turning point of a large order, the oracle takes 30 times as long as elsewhere. */
static bool is_slow(unsigned flags, place at)
{
    const double nu = fabs(at.nu), r = modulus(at.x, at.y);
    return nu > (flags & CYL_ORDER_DERIVATIVE ? 100 : 1000) && r > nu / 3 && r < 3 * nu;
}

static void draw_trial(trial *t, int aim, uint64_t *state)
{
    const uint64_t choice = random_bits(state) % 14;
    const cyl_kind kind = (cyl_kind)(choice < 12 ? choice / 2 : CYL_AI + choice % 2);
    const round_type type = (round_type)(random_bits(state) % TO_QUAD);
    const size_t parts = !is_hankel(kind) && chance(state, 0.2) ? 1 : 2;
    const unsigned flags = draw_flags(kind, state);
    start_trial(t, type, parts, kind, flags, (mpfr_rnd_t)(random_bits(state) % MODES));
    while (t->call.n < TRIAL_POINTS) {
        point p = {.quad = type == TO_LONG_DOUBLE, .kind = kind, .flags = flags};
        draw_aimed(&p, aim, state);
        if (parts == 1 && fabs((double)p.y) > fabs((double)p.x))
            p.x = p.y;
        if (parts == 1 && kind < CYL_AI && p.x < 0 && chance(state, 0.7))
            p.x = -p.x;
        add_point(t, cylx_is_airy(kind) ? 0 : p.nu, p.x, p.y);
        /* A point that is zero or infinite in this type is drawn again, and so are most slow ones.
         */
        const place at = place_of(&t->call, t->call.n - 1);
        if ((at.x == 0 && at.y == 0) || isinf(at.x) || isinf(at.y) ||
            (is_slow(flags, at) && chance(state, 0.95)))
            t->call.n--;
    }
}

static double percent(long part, long whole) { return whole ? 100.0 * part / whole : 0; }

static void report(void)
{
    puts("\n| Rung | Bound by | Parts | Least margin | At |\n| --- | --- | ---: | ---: | --- |");
    for (rung by = BY_DOUBLE; by < BY_ORACLE; by++)
        for (int way = 0; way < WAYS; way++)
            if (margins[by][way].bounds) {
                printf("| %s | %s | %ld | 2^%.1f | ", rung_names[by], way_names[way],
                       margins[by][way].bounds, margins[by][way].least);
                print_inputs(&margins[by][way].at.call, 0);
            }
    puts("\n| Type | Points | % by double | quick | quad | oracle |");
    puts("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (round_type type = TO_FLOAT; type < TO_QUAD; type++) {
        const long *const counts = decided[type];
        const long all = counts[BY_DOUBLE] + counts[BY_QUICK] + counts[BY_QUAD] + counts[BY_ORACLE];
        printf("| %s | %ld |", type_names[type], all);
        for (rung by = BY_DOUBLE; by <= BY_ORACLE; by++)
            printf(" %.1f |", percent(counts[by], all));
        putchar('\n');
    }
    printf("\n%% by the oracle:");
    for (int aim = 0; aim < AIMS; aim++)
        printf(" %s %.1f,", aim_name(aim),
               percent(by_family[aim][1], by_family[aim][0] + by_family[aim][1]));
    printf(" with a zero part %.1f\n",
           percent(with_zero_part[1], with_zero_part[0] + with_zero_part[1]));
    printf("%ld points drawn, %ld measured, %ld failures\n", drawn, measured, failures);
}

int main(int argc, char **argv)
{
    const long points = argc > 1 ? strtol(argv[1], NULL, 10) : 8000;
    uint64_t state = argc > 2 ? strtoull(argv[2], NULL, 10) : 1;
    int only = argc > 3 ? 0 : -1;
    while (only >= 0 && only < AIMS && strcmp(argv[3], aim_name(only)) != 0)
        only++;
    if (points <= 0 || only == AIMS) {
        fputs("usage: search [POINTS [SEED [FAMILY]]]\n", stderr);
        return 2;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (size_t i = 0; i < TRIAL_POINTS; i++)
        mpc_init2(values[i], REFERENCE_BITS);
    for (int turn = 0; drawn < points; turn++) {
        static trial t;
        const int aim = only < 0 ? turn % AIMS : only;
        draw_trial(&t, aim, &state);
        run_trial(&t.call, aim);
    }
    report();
    for (size_t i = 0; i < TRIAL_POINTS; i++)
        mpc_clear(values[i]);
    long bounds = 0;
    for (int way = 0; way < WAYS; way++)
        bounds += margins[BY_QUAD][way].bounds;
    return failures || measured < drawn * 4 / 5 || bounds < measured / 4;
}

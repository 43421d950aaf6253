/* climbs [POINTS]: prints which rungs decide the benchmark's points. The oracle costs a hundred
   times as much as the others, so this fails if it gets more than a few. */
#include <stdio.h>
#include <stdlib.h>

#include "bench/bench.h"
#include "round/shares.h"

static const struct {
    const char *name;
    unsigned flags;
    double most; /* the percentage that the oracle may get */
} forms[] = {{"plain", 0, 0.5},
             {"scaled", CYL_SCALED, 2},
             {"derivative", CYL_DERIVATIVE, 0.5},
             {"logarithm", CYL_LOG, 0.5},
             {"ratio", CYL_RATIO, 2},
             {"derivative in the order", CYL_ORDER_DERIVATIVE, 15}};

/* Prints the percentages that reach each rung above the first, and returns the oracle's. */
static double print_shares(round_type type, unsigned flags, const workload *source, long points)
{
    long reached[BY_ORACLE + 1] = {0};
    uint64_t seed = 1;
    for (int turn = 0; reached[BY_DOUBLE] < points; turn++) {
        trial t;
        rung by[TRIAL_POINTS];
        start_trial(&t, type, 2, (cyl_kind)(turn % KINDS), flags, MPFR_RNDN);
        while (t.call.n < TRIAL_POINTS) {
            const point p = source->draw(&seed, t.call.kind);
            add_point(&t, p.nu, creal(p.z), cimag(p.z));
        }
        find_rungs(&t.call, by);
        for (size_t i = 0; i < TRIAL_POINTS; i++)
            for (rung each = BY_DOUBLE; each <= by[i]; each++)
                reached[each]++;
    }
    const double percent = 100.0 / (double)reached[BY_DOUBLE];
    for (rung each = next_rung(first_rung(type)); each <= BY_ORACLE; each++)
        printf(" %.2f%s", percent * (double)reached[each], each == BY_ORACLE ? " |" : ",");
    return percent * (double)reached[BY_ORACLE];
}

int main(int argc, char **argv)
{
    const long points = argc > 1 ? strtol(argv[1], NULL, 10) : 1000;
    bool failed = points <= 0;
    printf("Percentages that reach each higher rung.\n\n| Type | Form |");
    for (size_t w = 0; w < WORKLOADS; w++)
        printf(" %s |", workloads[w].name);
    for (round_type type = TO_FLOAT; !failed && type < TO_QUAD && first_rung(type) != BY_ORACLE;
         type++)
        for (size_t f = 0; f < (type == TO_DOUBLE ? COUNT(forms) : 1); f++) {
            printf("\n| %s | %s |", type_names[type], forms[f].name);
            for (size_t w = 0; w < WORKLOADS; w++)
                failed |= print_shares(type, forms[f].flags, &workloads[w], points) > forms[f].most;
        }
    putchar('\n');
    return failed;
}

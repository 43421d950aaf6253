/* The double back end against MPFR and MPC, and each lane of its vectors against a single lane.
   The log has the worst error under each rule. */
#include "config.h"

#include <string.h>

#include "rules.h"

#define NAME_OF(result, name, ...) #name,
#define NAME_OF_CONSTANT(result, name) #name,
static const char *const names[] = {OPERATIONS(NAME_OF_CONSTANT, NAME_OF, NAME_OF, NAME_OF)};

static const struct {
    const char *name;
    const backend *one_lane, *vector;
} sets[] = {
    {"baseline", &one_lane_baseline, &vector_baseline},
#ifdef HAVE_X86
    {"avx2", &one_lane_avx2, &vector_avx2},
    {"avx512", &one_lane_avx512, &vector_avx512},
#endif
};

/* Each instruction set needs those before it. */
static int usable_sets(void)
{
#ifdef HAVE_X86
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                      __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
    const bool avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                        __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw");
    return 1 + avx2 + (avx2 && avx512);
#else
    return 1;
#endif
}

enum { RULE_LISTS = 4 };
static const rule *const rule_lists[RULE_LISTS] = {rough_rules, arithmetic_rules, elementary_rules,
                                                   coefficient_rules};

static bool covers(const rule *r, int operation)
{
    const char *name = names[operation];
    const size_t length = strlen(name);
    for (const char *at = r->operations; (at = strstr(at, name)); at += length)
        if ((at == r->operations || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

static const char *operand_types(int operation) { return strrchr(names[operation], '_') + 1; }

static void fail_at(int operation, int set, const char *fault, const point *at, number got)
{
    for (int k = 0; operand_types(operation)[k]; k++) {
        const double *x = at->x[k].part;
        printf("operand: %a + %a, %a + %a\n", x[RE], x[RE_LOW], x[IM], x[IM_LOW]);
    }
    printf("result: %a + %a, %a + %a\n", got.part[RE], got.part[RE_LOW], got.part[IM],
           got.part[IM_LOW]);
    fflush(stdout);
    ck_abort_msg("%s on %s: %s", names[operation], sets[set].name, fault);
}

/* What an idle lane may hold. */
static point random_rubbish(uint64_t *state)
{
    point at;
    for (int i = 0; i < MOST_OPERANDS * PARTS; i++)
        at.x[i / PARTS].part[i % PARTS] =
            random_int(state, 0, 1) ? random_special(state) : random_double(state, -1074, 1023);
    return at;
}

/* The point goes in each lane in turn, beside copies of itself, other points and rubbish. Returns
   the number of comparisons. */
enum { COMPANIES = 3 };
static int compare_lanes(int operation, int set, const point *at, number want,
                         const point *const *companies)
{
    const backend *vector = sets[set].vector;
    int compared = 0;
    for (int company = 0; company < COMPANIES; company++)
        for (int lane = 0; lane < vector->lanes; lane++, compared++) {
            point in[MOST_LANES];
            number out[MOST_LANES];
            memcpy(in, companies[company], sizeof in);
            in[lane] = *at;
            vector->apply(operation, in, lane, out);
            if (!same_bytes(&out[lane], &want, sizeof want))
                fail_at(operation, set, "a lane differs from a single one", at, out[lane]);
        }
    return compared;
}

static void try_rule(const rule *r, int operation)
{
    const int trials = r->trials ? r->trials : TRIALS, usable = usable_sets();
    uint64_t state = 1, rubbish_state = 2;
    point copies[MOST_LANES], others[MOST_LANES] = {0}, rubbish[MOST_LANES] = {0};
    int measured[COUNT(sets)] = {0}, compared[COUNT(sets)] = {0};
    double worst = -INFINITY;
    problem p;
    problem_init(&p);
    for (int trial = 0; trial < trials; trial++) {
        const point at = draw_point(r, operand_types(operation), &state, trial);
        problem_solve(&p, r, &at);
        for (int lane = 0; lane < MOST_LANES; lane++)
            copies[lane] = at;
        rubbish[trial % MOST_LANES] = random_rubbish(&rubbish_state);
        for (int set = 0; set < usable; set++) {
            number got;
            sets[set].one_lane->apply(operation, &at, 0, &got);
            compared[set] += compare_lanes(operation, set, &at, got,
                                           (const point *const[]){copies, others, rubbish});
            if (r->only_if_fused && !sets[set].one_lane->fuses)
                continue;
            const double error = r->error(&p, got);
            if (!(error <= r->bound)) {
                mpfr_printf("error %a, bound %a\nwanted: %.32Ra, %.32Ra\n", error, r->bound,
                            WANT(&p), mpc_imagref(p.want));
                fail_at(operation, set, "the error is past its bound", &at, got);
            }
            worst = fmax(worst, error);
            measured[set]++;
        }
        others[trial % MOST_LANES] = at;
    }
    problem_clear(&p);
    for (int set = 0; set < usable; set++) {
        ck_assert(measured[set] == trials || (r->only_if_fused && !sets[set].one_lane->fuses));
        ck_assert_int_ge(compared[set], 2 * COMPANIES * trials);
    }
    if (measured[usable - 1])
        printf("%-22s %5d points, error %.3g of %.3g\n", names[operation], trials, worst, r->bound);
    fflush(stdout);
}

START_TEST(operation_keeps_its_rules)
{
    int tried = 0;
    for (int list = 0; list < RULE_LISTS; list++)
        for (const rule *r = rule_lists[list]; r->operations; r++)
            if (covers(r, _i)) {
                try_rule(r, _i);
                tried += !r->only_if_fused;
            }
    ck_assert_msg(tried > 0, "%s has no rule", names[_i]);
}
END_TEST

START_TEST(rules_name_only_operations)
{
    for (const rule *r = rule_lists[_i]; r->operations; r++) {
        int words = 1, known = 0;
        for (const char *c = r->operations; *c; c++)
            words += *c == ' ';
        for (int operation = 0; operation < OPERATION_COUNT; operation++)
            known += covers(r, operation);
        ck_assert_msg(known == words, "an unknown name among %s", r->operations);
    }
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("double");
    TCase *cases = tcase_create("operations");
    tcase_add_loop_test(cases, rules_name_only_operations, 0, RULE_LISTS);
    tcase_add_loop_test(cases, operation_keeps_its_rules, 0, OPERATION_COUNT);
    suite_add_tcase(suite, cases);
    for (int set = 0; set < COUNT(sets); set++) {
        const bool usable = set < usable_sets();
        printf("%s, %d lanes: %s\n", sets[set].name, sets[set].vector->lanes,
               usable ? "tested" : "left out, as this processor lacks it");
        if (usable)
            suite_add_tcase(suite, sets[set].vector->primitive_cases(sets[set].name));
    }
    fflush(stdout);
    return run_suite(suite);
}

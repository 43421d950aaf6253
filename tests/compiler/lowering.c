/* Runs cases.cyl on the toy back end. It is built once for each lowering. */
#include <math.h>

#include "support/support.h"
#include "toy_backend.h"

#if defined(CYLC_PAIRED)
#include "tests/compiler/cases.vector.inc"
typedef paired_real Lowered(paired_mask, paired_real);
#elif defined(TOY_VECTOR)
#include "tests/compiler/cases.vector.inc"
typedef real Lowered(mask, real);
#elif defined(TOY_MANAGED)
#include "tests/compiler/cases.managed.inc"
typedef void Lowered(context *, real *, const real *);
#else
#include "tests/compiler/cases.scalar.inc"
typedef real Lowered(real);
#endif

/* A generic function would have letters after its name. */
_Static_assert(_Generic(&t_fixed_sum, default : true), "complex_NAME makes no function generic");

/* The function at x, with `neighbour` in the other lane if there is one. */
static double run(Lowered *function, double x, double neighbour)
{
#if defined(CYLC_PAIRED)
    const real mixed = {{neighbour, x}}, other = {{neighbour, neighbour}};
    const paired_real first = function(paired_mask_all(), (paired_real){{mixed, other}});
    const paired_real second = function(paired_mask_all(), (paired_real){{other, mixed}});
    ck_assert(first.half[0].at[1] == second.half[1].at[1]);
    return creal(first.half[0].at[1]);
#elif defined(TOY_VECTOR)
    const double left = creal(function(mask_all(), (real){{x, neighbour}}).at[0]);
    const double right = creal(function(mask_all(), (real){{neighbour, x}}).at[1]);
    ck_assert_double_eq(left, right);
    return left;
#elif defined(TOY_MANAGED)
    context ctx = {0};
    double complex cells[2] = {x, neighbour};
    real argument = {&cells[0]}, result = {&cells[1]};
    function(&ctx, &result, &argument);
    ck_assert(cells[0] == x);
    function(&ctx, &argument, &argument);
    ck_assert(cells[0] == cells[1]);
    ck_assert(ctx.used == 0 && ctx.open_scopes == 0);
    return creal(cells[0]);
#else
    ck_assert(creal(function((real){{neighbour}}).at[0]) < INFINITY);
    return creal(function((real){{x}}).at[0]);
#endif
}
#ifdef CYLC_PAIRED
enum { CALLS_PER_RUN = 4 };
#else
enum { CALLS_PER_RUN = 2 };
#endif

static const double inputs[] = {-4, -3, -2, 0, 1, 2, 3, 5, 6, 9};
enum { INPUTS = sizeof inputs / sizeof *inputs };

/* Worked out from the source of each case, read as C. */
static const struct {
    Lowered *function;
    double results[INPUTS];
} cases[] = {
    {t_collatz_steps, {0, 0, 0, 0, 0, 1, 7, 5, 8, 19}},
    {t_dying_variables, {0, 0, 0, 0, 7, 14, 22, 35, 49, 57}},
    {t_nested_conditions, {1, 1, -1, 1, 6, 7, 7, 11, 13, 19}},
    {t_early_returns, {5, -4, 3, 1, 10, 20, 2, 3, 3, 4}},
    {t_returns_by_value, {-5, -4, -3, -1, 0, 4, 9, 25, 36, 81}},
    {t_guarded_sides, {-1, -1, -1, 0, 0, 1, 3, 10, -1, 1}},
    {t_logic, {56, 56, 62, 58, 57, 57, 63, 60, 60, 60}},
    {t_arrays, {-64, -27, -8, 0, 2, 10, 22, 56, 79, 172}},
    {t_structs, {48, 49, 56, 58, 230, 270, 1095, 1117, 1128, 1161}},
    {t_overloads,
     {2111345520, 2111345521, 2111345522, 2111345524, 2111345525, 2111345526, 2111345527,
      2111345529, 2111345530, 2111345533}},
    {t_complex_forms,
     {3229577, 3229688, 3229799, 3230021, 3230132, 3230243, 3230354, 3230576, 3230687, 3231020}},
    {t_order_forms,
     {2223332329, 2223332330, 2223332331, 2223332333, 2223332334, 2223332335, 2223332336,
      2223332338, 2223332339, 2223332342}},
    {t_generic_types, {22224, 22224, 23325, 23325, 33325, 33325, 33325, 63768, 63768, 63768}},
    {t_dual_form,
     {95708821, 98704821, 100102021, 100500021, 100700821, 101702821, 104106021, 115516021,
      125722821, 181550421}},
    {t_fusion, {-501, -76, 1, -1, 4, 69, 416, 4404, 10409, 72260}},
    {t_aliasing, {6, 0, -3, 0, 6, 15, 27, 60, 81, 162}},
    {t_tags, {-8, -6, -4, 0, 1, 2, 13, 15, 16, 19}},
    {t_reuse, {16, 17, 18, 20, 21, 22, 23, 25, 26, 29}},
};

START_TEST(results_are_right_beside_any_neighbour)
{
    for (int i = 0; i < INPUTS; i++)
        for (int j = 0; j < INPUTS; j++)
            ck_assert_double_eq(run(cases[_i].function, inputs[i], inputs[j]),
                                cases[_i].results[i]);
}
END_TEST

START_TEST(sums_of_products_are_fused)
{
    tally.fused = 0;
    run(t_fusion, 2, 2);
    ck_assert_int_eq(tally.fused, 5 * (long)CALLS_PER_RUN);
}
END_TEST

START_TEST(code_that_no_lane_needs_is_skipped)
{
    tally.probes = 0;
    ck_assert_double_eq(run(t_skipping, 1, 2), 1);
    ck_assert_int_eq(tally.probes, 0);
    ck_assert_double_eq(run(t_skipping, 200, 2), 200);
    ck_assert_int_gt(tally.probes, 0);
}
END_TEST

#if defined(TOY_VECTOR) && !defined(CYLC_PAIRED)
START_TEST(inactive_lanes_keep_no_loop_running)
{
    const real sum = t_triangle((mask){{false, true}}, (real){{-1, 4}});
    ck_assert_double_eq(creal(sum.at[1]), 10);
}
END_TEST

START_TEST(for_each_ends_when_a_count_is_not_whole)
{
    ck_assert_double_eq(run(t_returns_by_value, 3, 0.5), 9);
}
END_TEST
#endif

#ifdef TOY_MANAGED
START_TEST(temporaries_are_few_and_made_once)
{
    tally.inits = 0;
    run(t_reuse, 1, 1);
    ck_assert_int_le(tally.inits, 4 * (long)CALLS_PER_RUN);
}
END_TEST

/* The sum of k (k + 1) / 2 + k^2 + 3 over k = n and n + 1. */
START_TEST(products_of_indices_have_64_bits)
{
    static const double starts[] = {1, 46340, 65536, 1e7};
    const double n = starts[_i];
    ck_assert_double_eq(run(t_long_indices, n, 0), 3 * n * n + 4 * n + 8);
}
END_TEST

START_TEST(arrays_in_a_loop_do_not_pile_up)
{
    tally.peak = 0;
    run(t_arrays, -1, -1);
    ck_assert_int_le(tally.peak, 8);
}
END_TEST
#endif

int main(void)
{
    Suite *suite = suite_create("lowering");
    TCase *tests = tcase_create("lowering");
    tcase_add_loop_test(tests, results_are_right_beside_any_neighbour, 0,
                        sizeof cases / sizeof *cases);
    tcase_add_test(tests, sums_of_products_are_fused);
    tcase_add_test(tests, code_that_no_lane_needs_is_skipped);
#if defined(TOY_VECTOR) && !defined(CYLC_PAIRED)
    tcase_add_test(tests, inactive_lanes_keep_no_loop_running);
    tcase_add_test(tests, for_each_ends_when_a_count_is_not_whole);
#endif
#ifdef TOY_MANAGED
    tcase_add_test(tests, temporaries_are_few_and_made_once);
    tcase_add_loop_test(tests, products_of_indices_have_64_bits, 0, 4);
    tcase_add_test(tests, arrays_in_a_loop_do_not_pile_up);
#endif
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}

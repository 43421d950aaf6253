/* The ratio of the terms stands twice in Hankel's sums and in the ascending series: as a function
   for the floating loop, and as a rule for the balls. Both must give the same sums. */
#include "mp/balls.h"

#include "generated/enums.h"
#include "generated/managed.inc"

enum { BITS = 200, TERMS = 9 };

static const double orders[] = {0, 0.3, 2.5, 7.77, -4.25};

/* The sum of the rule's terms t_1 to t_TERMS at x = 1, against `expected`. */
static void require_sum(context *ctx, const t_term_rule *rule, const real *a, const real *expected)
{
    CPLX(ctx, parameter);
    CPLX(ctx, one);
    CPLX(ctx, sum);
    to_cplx_r(ctx, &parameter, a);
    to_cplx_r(ctx, &one, INTEGER(1));
    cylx_mp_sum_series(ctx, (series_results){.sum = &sum},
                       &(series){RULE_OF(rule), &parameter, &one, BITS, true, TERMS, -INFINITY});
    sub_rr(ctx, &sum.x, &sum.x, expected);
    ck_assert(may_be_zero(&sum.x));
    ck_assert(is_zero(expected) || radius_exponent(&sum.x) < centre_exponent(expected) - BITS / 2);
}

START_TEST(the_ascending_rule_has_the_loops_divisors)
{
    bench b = open_bench(BITS);
    context *const ctx = b.ctx;
    const double whole = rint(orders[_i]);
    REAL(ctx, fraction);
    REAL(ctx, divisor);
    REAL(ctx, sum);
    to_real_g(ctx, &fraction, orders[_i] - whole);
    for (int k = TERMS; k > 0; k--) {
        t_series_divisor_igr(ctx, &divisor, k, whole, &fraction);
        add_rr(ctx, &sum, &sum, INTEGER(1));
        div_rr(ctx, &sum, &sum, &divisor);
    }
    t_term_rule rule;
    t_ascending_rule(ctx, &rule, whole);
    require_sum(ctx, &rule, &fraction, &sum);
    close_bench(&b);
}
END_TEST

/* A step of the even or the odd terms is two of the loop's. */
START_TEST(hankels_rules_have_the_loops_ratios)
{
    bench b = open_bench(BITS);
    context *const ctx = b.ctx;
    const int odd = _i % 2;
    REAL(ctx, nu);
    REAL(ctx, ratio);
    REAL(ctx, sum);
    to_real_g(ctx, &nu, orders[_i / 2]);
    for (int k = 2 * TERMS; k > 0; k--) {
        t_hankel_ratio_ri(ctx, &ratio, &nu, k + odd);
        add_rr(ctx, &sum, &sum, INTEGER(k % 2 == 0));
        mul_rr(ctx, &sum, &sum, &ratio);
    }
    REAL(ctx, c);
    to_real_g(ctx, &c, -0.25);
    fma_rrr(ctx, &c, &nu, &nu, &c);
    t_term_rule rule;
    (odd ? t_odd_hankel_rule : t_even_hankel_rule)(ctx, &rule);
    require_sum(ctx, &rule, &c, &sum);
    close_bench(&b);
}
END_TEST

int main(void)
{
    const int count = sizeof orders / sizeof *orders;
    Suite *suite = suite_create("term rules");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, the_ascending_rule_has_the_loops_divisors, 0, count);
    tcase_add_loop_test(all, hankels_rules_have_the_loops_ratios, 0, 2 * count);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

/* Calls far out in the stated range: long series, huge phases, and the turning point. */
#include <math.h>

#include "drivers/mp/refine.h"
#include "mp/points.h"

/* From Arb and mpmath. */
static const struct {
    cyl_kind kind;
    unsigned flags;
    const char *nu, *z;
    mpfr_prec_t bits;
    const char *real_part;
} values[] = {
    {CYL_AI, 0, "0", "700", 33220, "3.757295263802615e-5364"},
    {CYL_AI, 0, "0", "-1e50", 34, "1.760327519e-13"},
    {CYL_AI, 0, "0", "-0x1p1023", 53, "-2.57177941478060506e-78"},
    {CYL_BI, 0, "0", "-0x1p65535", 3322, "-5.27944406869977472e-4934"},
    {CYL_Y, CYL_RATIO, "0.25", "(0 3e4)", 53, "6.062169622846955e-26058"},
    {CYL_Y, 0, "70000", "70000", 3322, "-0.018798965595009857"},
};

START_TEST(the_value_is_the_known_one)
{
    sample s;
    mpc_t got;
    MPFR_DECL_INIT(ratio, 64);
    sample_init(&s, 200);
    s.kind = values[_i].kind;
    s.flags = values[_i].flags;
    mpfr_set_str(s.nu, values[_i].nu, 10, MPFR_RNDN);
    mpc_set_str(s.z, values[_i].z, 0, MPC_RNDNN);
    mpc_init2(got, values[_i].bits);
    must_evaluate(got, &s, MPC_RNDNN);
    mpfr_set_str(ratio, values[_i].real_part, 10, MPFR_RNDN);
    mpfr_div(ratio, mpc_realref(got), ratio, MPFR_RNDN);
    ck_assert_double_eq_tol(mpfr_get_d(ratio, MPFR_RNDN), 1, values[_i].bits < 53 ? 1e-9 : 1e-15);
    mpc_clear(got);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* Im Ai'(iy) = -Ai'(0) y^3 / 3 + ..., and Ai'(0) = -0.2588194037928068. */
START_TEST(a_part_far_below_the_first_terms_is_found)
{
    mpc_t z;
    mpc_init2(z, 53);
    mpc_set_str(z, "(0 0x1p-30000000)", 0, MPC_RNDNN);
    ck_assert_int_eq(cyl_eval_mpc(CYL_AI, CYL_DERIVATIVE, NULL, z, z, MPC_RNDNN, NULL), CYL_OK);
    mpc_mul_2ui(z, z, 90000000, MPC_RNDNN);
    ck_assert_double_eq_tol(mpfr_get_d(mpc_imagref(z), MPFR_RNDN), 0.2588194037928068 / 3, 1e-16);
    mpc_clear(z);
    mpfr_free_cache();
}
END_TEST

START_TEST(an_airy_phase_that_is_too_dear_is_refused)
{
    mpc_t z;
    mpc_init2(z, 53);
    mpc_set_str(z, "-0x1p4000000", 0, MPC_RNDNN);
    ck_assert_int_eq(cyl_eval_mpc(CYL_AI, 0, NULL, z, z, MPC_RNDNN, NULL), CYL_LIMIT);
    mpc_clear(z);
    mpfr_free_cache();
}
END_TEST

/* f g' - f' g at `bits` bits, less the constant `times_pi` / pi; its binary exponent. */
static mpfr_exp_t wronskian_error(sample *s, cyl_kind f, cyl_kind g, mpfr_prec_t bits,
                                  mpc_srcptr times_pi)
{
    mpc_t value[4];
    for (int i = 0; i < 4; i++) {
        mpc_init2(value[i], bits);
        s->kind = i % 2 ? g : f;
        s->flags = i == 1 || i == 2 ? CYL_DERIVATIVE : 0;
        must_evaluate(value[i], s, MPC_RNDNN);
    }
    mpc_mul(value[0], value[0], value[1], MPC_RNDNN);
    mpc_mul(value[2], value[2], value[3], MPC_RNDNN);
    mpc_sub(value[0], value[0], value[2], MPC_RNDNN);
    mpfr_ptr size = mpc_realref(value[1]);
    mpfr_const_pi(size, MPFR_RNDN);
    mpc_mul_fr(value[0], value[0], size, MPC_RNDNN);
    mpc_div(value[0], value[0], times_pi, MPC_RNDNN);
    mpc_sub_ui(value[0], value[0], 1, MPC_RNDNN);
    mpc_abs(size, value[0], MPFR_RNDN);
    ck_assert(mpfr_number_p(size));
    const mpfr_exp_t e = mpfr_zero_p(size) ? -bits : mpfr_get_exp(size);
    for (int i = 0; i < 4; i++)
        mpc_clear(value[i]);
    mpfr_free_cache();
    return e;
}

/* The series has over 46,341 terms, past which the square of an index overflows 32 bits. */
START_TEST(a_long_airy_series_keeps_its_last_bits)
{
    enum { BITS = 332200 };
    sample s;
    mpc_t one;
    sample_init(&s, 53);
    sample_set(&s, CYL_AI, 0, 0, 3, 4);
    mpc_init2(one, 2);
    mpc_set_ui(one, 1, MPC_RNDNN);
    ck_assert_int_le(wronskian_error(&s, CYL_AI, CYL_BI, BITS, one), 8 - BITS);
    mpc_clear(one);
    sample_clear(&s);
}
END_TEST

/* 1,000 digits at the largest order. */
START_TEST(the_turning_point_is_in_reach)
{
    enum { BITS = 3322 };
    sample s;
    mpc_t two_over_z;
    sample_init(&s, 53);
    sample_set(&s, CYL_J, 0, 0x1p40, 0x1p40 + 1000, 0);
    mpc_init2(two_over_z, BITS);
    mpc_ui_div(two_over_z, 2, s.z, MPC_RNDNN);
    ck_assert_int_le(wronskian_error(&s, CYL_J, CYL_Y, BITS, two_over_z), 8 - BITS);
    mpc_clear(two_over_z);
    sample_clear(&s);
}
END_TEST

/* The dearest calls at 1,000 digits take many seconds, so only their forecasts are checked: both
   solutions and their slopes, with long inputs. Half the allowance is left for a second pass. */
START_TEST(every_order_is_within_the_allowance)
{
    enum { BITS = 3322 + 12 };
    static context ctx;
    uint64_t random = 3;
    sample s;
    sample_init(&s, BITS);
    const point at = {.kind = CYL_H2,
                      .flags = CYL_RATIO | CYL_DERIVATIVE,
                      .nu = s.nu,
                      .x = mpc_realref(s.z),
                      .y = mpc_imagref(s.z)};
    cylx_mp_open(&ctx, INT64_MAX);
    if (setjmp(ctx.give_up))
        ck_abort_msg("gave up at %s", sample_text(&s));
    for (int i = 0; i < 6000; i++) {
        const double nu = rint(exp2(random_uniform(&random, 12, i % 3 ? 16 : 39)));
        const double away = nu * exp2(random_uniform(&random, -8, 0));
        sample_set(&s, CYL_H2, at.flags, nu, nu + away * random_uniform(&random, -1, 1),
                   away * random_uniform(&random, 0, 1));
        mpfr_nextabove(mpc_realref(s.z));
        if (i % 2)
            mpfr_add_d(s.nu, s.nu, 0.3, MPFR_RNDN), mpfr_nextabove(s.nu);
        const double share = cylx_mp_forecast(&ctx, &at, BITS) / (double)allowance(3322);
        ck_assert_msg(share > 0 && share < 0.5, "%g of the allowance, %s", share, sample_text(&s));
    }
    cylx_mp_close(&ctx);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("the reach of multiple precision");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, the_value_is_the_known_one, 0, sizeof values / sizeof *values);
    tcase_add_test(all, a_part_far_below_the_first_terms_is_found);
    tcase_add_test(all, an_airy_phase_that_is_too_dear_is_refused);
    tcase_add_test(all, a_long_airy_series_keeps_its_last_bits);
    tcase_add_test(all, the_turning_point_is_in_reach);
    tcase_add_test(all, every_order_is_within_the_allowance);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

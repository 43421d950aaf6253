/* MPC's conventions: modes, ternary values, aliasing, signed zeros, the range and the flags. */
#include <math.h>

#include "mp/points.h"

static sample s;
static mpc_t got, expected, fine;
static uint64_t random_state;

static void start(void)
{
    random_state = 11;
    sample_init(&s, 80);
    mpc_init2(got, 53);
    mpc_init2(expected, 53);
    mpc_init2(fine, 900);
    mpfr_clear_flags();
}

static void stop(void)
{
    sample_clear(&s);
    mpc_clear(got);
    mpc_clear(expected);
    mpc_clear(fine);
    mpfr_free_cache();
}

static void draw(int i)
{
    sample_draw(&s, &random_state, 40);
    s.kind = i % 8 < BESSEL_KINDS ? (cyl_kind)(i % 8) : (cyl_kind)(CYL_AI + i % 2);
    s.flags = (unsigned)random_below(&random_state, s.kind < CYL_AI ? FLAG_SETS : 4);
}

static mpc_rnd_t draw_modes(void)
{
    return MPC_RND(random_below(&random_state, 5), random_below(&random_state, 5));
}

static bool identical(mpfr_srcptr a, mpfr_srcptr b)
{
    return mpfr_equal_p(a, b) && !mpfr_signbit(a) == !mpfr_signbit(b);
}

static void require_expected(void)
{
    ck_assert_msg(identical(mpc_realref(got), mpc_realref(expected)) &&
                      identical(mpc_imagref(got), mpc_imagref(expected)),
                  "%s", sample_text(&s));
}

/* Rounds a part of `fine`, which was cut towards zero, as if it had all its digits. */
static int round_finer(mpfr_ptr out, mpfr_srcptr cut, int cut_ternary, mpfr_rnd_t mode)
{
    MPFR_DECL_INIT(odd, 901);
    mpfr_set(odd, cut, MPFR_RNDN);
    if (cut_ternary)
        (cut_ternary < 0 ? mpfr_nextabove : mpfr_nextbelow)(odd);
    return mpfr_set(out, odd, mode);
}

START_TEST(every_mode_and_pair_of_precisions)
{
    for (int i = 0; i < 400; i++) {
        draw(i);
        const int cut = must_evaluate(fine, &s, MPC_RNDZZ);
        const mpc_rnd_t modes = draw_modes();
        mpfr_set_prec(mpc_realref(got), 1 + random_below(&random_state, i % 2 ? 8 : 300));
        mpfr_set_prec(mpc_imagref(got), 1 + random_below(&random_state, i % 3 ? 8 : 300));
        mpfr_set_prec(mpc_realref(expected), mpfr_get_prec(mpc_realref(got)));
        mpfr_set_prec(mpc_imagref(expected), mpfr_get_prec(mpc_imagref(got)));
        const int x = round_finer(mpc_realref(expected), mpc_realref(fine), MPC_INEX_RE(cut),
                                  MPC_RND_RE(modes));
        const int y = round_finer(mpc_imagref(expected), mpc_imagref(fine), MPC_INEX_IM(cut),
                                  MPC_RND_IM(modes));
        mpfr_clear_flags();
        ck_assert_int_eq(must_evaluate(got, &s, modes), MPC_INEX(x, y));
        ck_assert_uint_eq(mpfr_flags_save(), x || y ? MPFR_FLAGS_INEXACT : 0);
        require_expected();
        ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, got, modes, NULL), CYL_OK);
        require_expected();
    }
}
END_TEST

START_TEST(conjugates_bit_for_bit)
{
    for (int i = 0; i < 800; i++) {
        draw(i);
        const int ternary = must_evaluate(expected, &s, MPC_RNDUU);
        mpc_conj(expected, expected, MPC_RNDNN);
        mpc_conj(s.z, s.z, MPC_RNDNN);
        s.kind = s.kind == CYL_H1 ? CYL_H2 : s.kind == CYL_H2 ? CYL_H1 : s.kind;
        ck_assert_int_eq(must_evaluate(got, &s, MPC_RNDUD),
                         MPC_INEX(MPC_INEX_RE(ternary), -MPC_INEX_IM(ternary)));
        require_expected();
    }
}
END_TEST

START_TEST(named_functions_and_aliasing)
{
    int (*const named[])(mpc_ptr, mpfr_srcptr, mpc_srcptr, mpc_rnd_t) = {
        cyl_j_mpc, cyl_y_mpc, cyl_i_mpc, cyl_k_mpc, cyl_h1_mpc, cyl_h2_mpc};
    for (int kind = 0; kind < BESSEL_KINDS; kind++) {
        sample_set(&s, (cyl_kind)kind, 0, 2.3, 2.3, -0.7);
        const int ternary = must_evaluate(expected, &s, MPC_RNDZU);
        mpc_set(got, s.z, MPC_RNDNN);
        ck_assert_int_eq(named[kind](got, mpc_realref(got), got, MPC_RNDZU), ternary);
        require_expected();
    }
    s.kind = CYL_BI;
    const int ternary = must_evaluate(expected, &s, MPC_RNDNN);
    mpc_set(got, s.z, MPC_RNDNN);
    ck_assert_int_eq(cyl_bi_mpc(got, got, MPC_RNDNN), ternary);
    require_expected();
}
END_TEST

START_TEST(a_sequence_has_exact_orders_and_may_overwrite_its_inputs)
{
    enum { COUNT = 5 };
    mpc_t out[COUNT];
    int ternary[COUNT];
    cyl_status status[COUNT];
    for (int k = 0; k < COUNT; k++)
        mpc_init2(out[k], 53);
    mpc_set_d_d(out[0], -1 - 0x1p-52, 3, MPC_RNDNN);
    sample_set(&s, CYL_Y, 0, -1 - 0x1p-52, -1 - 0x1p-52, 3);
    ck_assert_int_eq(cyl_sequence_mpc(CYL_Y, 0, mpc_realref(out[0]), out[0], COUNT, out, MPC_RNDDU,
                                      ternary, status),
                     CYL_OK);
    for (int k = 0; k < COUNT; k++) {
        ck_assert_int_eq(must_evaluate(expected, &s, MPC_RNDDU), ternary[k]);
        ck_assert(mpc_cmp(out[k], expected) == 0 && status[k] == CYL_OK);
        mpfr_add_ui(s.nu, s.nu, 1, MPFR_RNDN);
        mpc_clear(out[k]);
    }
}
END_TEST

/* The order's last bit, 3000 places down, is all that J(-2 + tiny, z) has of its singular term. */
START_TEST(every_bit_of_a_long_input_counts)
{
    mpfr_set_prec(s.nu, 3010);
    sample_set(&s, CYL_J, 0, 0, 0x1p-1000, 0);
    mpc_sqr(s.z, s.z, MPC_RNDNN);
    mpfr_set_ui_2exp(s.nu, 1, -3000, MPFR_RNDN);
    mpfr_sub_ui(s.nu, s.nu, 2, MPFR_RNDN);
    must_evaluate(got, &s, MPC_RNDNN);
    /* (z / 2)^-2 / Gamma(-1 + tiny) = -2^4002 tiny */
    mpc_set_d(expected, -0x1p1002, MPC_RNDNN);
    require_expected();
}
END_TEST

/* MPFR's own check of the range gives the value, the ternary and the flags that are due. */
START_TEST(the_callers_range_holds)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpc_set_prec(got, 2);
    mpc_set_prec(expected, 2);
    for (int i = 0; i < 1200; i++) {
        sample_set(&s, (cyl_kind)(i % BESSEL_KINDS), 0, random_uniform(&random_state, 4, 30),
                   random_uniform(&random_state, 0.5, 1), i % 5 ? 0.5 : 0);
        const mpc_rnd_t modes = i % 2 ? MPC_RNDNN : draw_modes();
        const int unbounded = must_evaluate(expected, &s, modes);
        const mpfr_exp_t e =
            mpfr_get_exp(mpc_realref(expected)) + random_below(&random_state, 9) - 4;
        mpfr_set_emin(e < -1 ? e : -1);
        mpfr_set_emax(e > 5 ? e : 5);
        mpfr_clear_flags();
        const int x =
            mpfr_check_range(mpc_realref(expected), MPC_INEX_RE(unbounded), MPC_RND_RE(modes));
        const bool x_under = mpfr_underflow_p();
        mpfr_clear_underflow();
        const int y =
            mpfr_check_range(mpc_imagref(expected), MPC_INEX_IM(unbounded), MPC_RND_IM(modes));
        const bool all_under = x_under && (mpfr_underflow_p() || y == 0);
        const mpfr_flags_t due = mpfr_flags_save() | (x_under ? MPFR_FLAGS_UNDERFLOW : 0);
        int ternary = 0;
        mpfr_clear_flags();
        const cyl_status status = cyl_eval_mpc(s.kind, 0, s.nu, s.z, got, modes, &ternary);
        ck_assert_uint_eq(mpfr_flags_save(), due);
        ck_assert_int_eq(status, due & MPFR_FLAGS_OVERFLOW ? CYL_OVERFLOW
                                 : all_under               ? CYL_UNDERFLOW
                                                           : CYL_OK);
        ck_assert_int_eq(ternary, MPC_INEX(x, y));
        ck_assert(mpfr_get_emin() == (e < -1 ? e : -1) && mpfr_get_emax() == (e > 5 ? e : 5));
        require_expected();
        mpfr_set_emin(emin);
        mpfr_set_emax(emax);
    }
}
END_TEST

START_TEST(far_beyond_every_range)
{
    sample_set(&s, CYL_I, 0, 1, -1e300, 1);
    ck_assert_int_eq(cyl_eval_mpc(CYL_I, 0, s.nu, s.z, got, MPC_RNDNN, NULL), CYL_OVERFLOW);
    mpc_set_d_d(expected, -INFINITY, INFINITY, MPC_RNDNN);
    require_expected();
    mpc_neg(s.z, s.z, MPC_RNDNN);
    ck_assert_int_eq(cyl_eval_mpc(CYL_K, 0, s.nu, s.z, got, MPC_RNDNU, NULL), CYL_UNDERFLOW);
    mpc_set_ui(expected, 0, MPC_RNDNN);
    mpfr_nextabove(mpc_imagref(expected));
    require_expected();
}
END_TEST

START_TEST(raised_flags_stay_raised)
{
    mpfr_flags_set(MPFR_FLAGS_ALL);
    must_evaluate(got, &s, MPC_RNDNN);
    ck_assert_uint_eq(mpfr_flags_save(), MPFR_FLAGS_ALL);
}
END_TEST

static void require_refusal(cyl_status why, int kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z,
                            mpc_rnd_t modes)
{
    int ternary = 1;
    mpfr_set_ui(mpc_realref(got), 1, MPFR_RNDN);
    mpfr_clear_flags();
    ck_assert_int_eq(cyl_eval_mpc((cyl_kind)kind, flags, nu, z, got, modes, &ternary), why);
    ck_assert(mpfr_nan_p(mpc_realref(got)) && mpfr_nan_p(mpc_imagref(got)) && ternary == 0);
    ck_assert_uint_eq(mpfr_flags_save(), MPFR_FLAGS_NAN);
}

START_TEST(bad_arguments_are_invalid)
{
    require_refusal(CYL_INVALID, 6, 0, s.nu, s.z, MPC_RNDNN);
    require_refusal(CYL_INVALID, -1, 0, s.nu, s.z, MPC_RNDNN);
    require_refusal(CYL_INVALID, CYL_J, 256, s.nu, s.z, MPC_RNDNN);
    require_refusal(CYL_INVALID, CYL_AI, CYL_LOG, NULL, s.z, MPC_RNDNN);
    require_refusal(CYL_INVALID, CYL_J, 0, NULL, s.z, MPC_RNDNN);
    require_refusal(CYL_INVALID, CYL_J, 0, s.nu, NULL, MPC_RNDNN);
    require_refusal(CYL_INVALID, CYL_J, 0, s.nu, s.z, MPC_RND(0, 9));
    ck_assert_int_eq(cyl_eval_mpc(CYL_J, 0, s.nu, s.z, NULL, MPC_RNDNN, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_mpc(CYL_J, 0, s.nu, s.z, 2, NULL, MPC_RNDNN, NULL, NULL),
                     CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_mpc(CYL_AI, 0, s.nu, s.z, 1, &got, MPC_RNDNN, NULL, NULL),
                     CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_mpc(CYL_J, 0, s.nu, s.z, 0, NULL, MPC_RNDNN, NULL, NULL), CYL_OK);
}
END_TEST

START_TEST(work_past_the_limits_is_refused)
{
    sample_set(&s, CYL_J, 0, 1e15, 1e15, 0);
    require_refusal(CYL_LIMIT, CYL_J, 0, s.nu, s.z, MPC_RNDNN);
    sample_set(&s, CYL_J, 0, 1, 1, 0);
    mpc_mul_2ui(s.z, s.z, 100000000, MPC_RNDNN);
    require_refusal(CYL_LIMIT, CYL_J, 0, s.nu, s.z, MPC_RNDNN);
    mpc_set_prec(got, 100000);
    sample_set(&s, CYL_J, 0, 1e8, 1e8, 0);
    require_refusal(CYL_LIMIT, CYL_J, 0, s.nu, s.z, MPC_RNDNN);
    sample_set(&s, CYL_J, 0, 1e12, 1e12, 0);
    require_refusal(CYL_LIMIT, CYL_J, 0, s.nu, s.z, MPC_RNDNN);
    mpc_set_prec(got, (1 << 22) + 1);
    sample_set(&s, CYL_J, 0, 1, 1, 0);
    require_refusal(CYL_LIMIT, CYL_J, 0, s.nu, s.z, MPC_RNDNN);
}
END_TEST

/* The scaled spherical h1 of order 0 is -i / z. */
START_TEST(the_exponent_of_an_input_has_its_limit)
{
    const int sign = _i ? 1 : -1;
    const mpfr_exp_t limit = (mpfr_exp_t)(HAS_LONG_EXPONENTS ? 0x1p46 : 0x1p28);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    sample_set(&s, CYL_H1, CYL_SPHERICAL | CYL_SCALED, 0, 3, 0);
    mpfr_set_exp(mpc_realref(s.z), sign * limit);
    must_evaluate(got, &s, MPC_RNDNN);
    mpc_set_si_si(expected, 0, -1, MPC_RNDNN);
    mpc_div_fr(expected, expected, mpc_realref(s.z), MPC_RNDNN);
    ck_assert_int_eq(mpc_cmp(got, expected), 0);
    mpc_mul_2si(s.z, s.z, sign, MPC_RNDNN);
    require_refusal(CYL_LIMIT, s.kind, s.flags, s.nu, s.z, MPC_RNDNN);
}
END_TEST

/* MPFR's default range, of exponents up to 2^30 - 1, is its widest where long has 32 bits.
   Spherical i and k of order 0 are sinh(x) / x and (pi / 2) e^-x / x, and leave it between x and x
   + 100. */
START_TEST(results_fill_the_default_range)
{
    const double x = 744261090;
    MPFR_DECL_INIT(value, 200);
    MPFR_DECL_INIT(factor, 200);
    mpfr_set_d(value, _i ? x : -x, MPFR_RNDN);
    mpfr_exp(value, value, MPFR_RNDN);
    mpfr_const_pi(factor, MPFR_RNDN);
    if (!_i)
        mpfr_mul(value, value, factor, MPFR_RNDN);
    mpfr_div_d(value, value, 2 * x, MPFR_RNDN);
    mpc_set_fr(expected, value, MPC_RNDNN);
    sample_set(&s, _i ? CYL_I : CYL_K, CYL_SPHERICAL, 0, x, 0);
    must_evaluate(got, &s, MPC_RNDNN);
    require_expected();
    mpc_add_ui(s.z, s.z, 100, MPC_RNDNN);
    ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, got, MPC_RNDNN, NULL),
                     _i ? CYL_OVERFLOW : CYL_UNDERFLOW);
}
END_TEST

/* Gamma(nu) outgrows a 32-bit exponent on the way. At z = 2^-99, log J is nu log(z / 2) less
   log Gamma(1 + nu), to 200 bits (DLMF 10.2.2). */
START_TEST(a_tiny_argument_is_served_at_every_large_order)
{
    MPFR_DECL_INIT(power, 200);
    MPFR_DECL_INIT(factorial, 200);
    for (int e = 21; e <= 31; e++) {
        const double nu = ldexp(1, e) + (_i ? 0.25 : -0.75);
        mpfr_set_d(factorial, 1 + nu, MPFR_RNDN);
        mpfr_lngamma(factorial, factorial, MPFR_RNDN);
        mpfr_const_log2(power, MPFR_RNDN);
        mpfr_mul_d(power, power, -100 * nu, MPFR_RNDN);
        mpc_set_ui(expected, 0, MPC_RNDNN);
        mpfr_sub(mpc_realref(expected), power, factorial, MPFR_RNDN);
        sample_set(&s, CYL_J, CYL_LOG, nu, 0x1p-99, 0);
        must_evaluate(got, &s, MPC_RNDNN);
        require_expected();
    }
}
END_TEST

/* The scaled spherical h1 of order 0 is -i / z. */
START_TEST(the_largest_precision_is_served)
{
    mpc_set_prec(got, 1 << 22);
    mpc_set_prec(expected, 1 << 22);
    sample_set(&s, CYL_H1, CYL_SPHERICAL | CYL_SCALED, 0, 3, 0);
    must_evaluate(got, &s, MPC_RNDNN);
    mpc_set_si_si(expected, 0, -1, MPC_RNDNN);
    mpc_div_ui(expected, expected, 3, MPC_RNDNN);
    require_expected();
}
END_TEST

START_TEST(the_quick_flag_is_ignored)
{
    for (int i = 0; i < 40; i++) {
        draw(i);
        const unsigned quick = s.flags | CYL_QUICK;
        must_evaluate(expected, &s, MPC_RNDNN);
        ck_assert_int_eq(cyl_eval_mpc(s.kind, quick, s.nu, s.z, got, MPC_RNDNN, NULL), CYL_OK);
        require_expected();
        if (s.kind >= CYL_AI)
            continue;
        mpc_set_nan(got);
        cyl_sequence_mpc(s.kind, quick, s.nu, s.z, 1, &got, MPC_RNDNN, NULL, NULL);
        require_expected();
    }
    mpc_set_d_d(fine, 1.5, 2, MPC_RNDNN);
    cyl_eval_complex_order_mpc(CYL_K, 0, fine, fine, expected, MPC_RNDNN, NULL);
    cyl_eval_complex_order_mpc(CYL_K, CYL_QUICK, fine, fine, got, MPC_RNDNN, NULL);
    require_expected();
    cyl_zero_mpfr(CYL_Y, 0, mpc_realref(fine), 3, mpc_realref(expected), MPFR_RNDN, NULL);
    cyl_zero_mpfr(CYL_Y, CYL_QUICK, mpc_realref(fine), 3, mpc_realref(got), MPFR_RNDN, NULL);
    require_expected();
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("MPC's conventions");
    TCase *all = tcase_create("all");
    tcase_add_checked_fixture(all, start, stop);
    tcase_add_test(all, every_mode_and_pair_of_precisions);
    tcase_add_test(all, conjugates_bit_for_bit);
    tcase_add_test(all, named_functions_and_aliasing);
    tcase_add_test(all, a_sequence_has_exact_orders_and_may_overwrite_its_inputs);
    tcase_add_test(all, every_bit_of_a_long_input_counts);
    tcase_add_test(all, the_callers_range_holds);
    tcase_add_test(all, far_beyond_every_range);
    tcase_add_test(all, raised_flags_stay_raised);
    tcase_add_test(all, the_quick_flag_is_ignored);
    tcase_add_test(all, bad_arguments_are_invalid);
    tcase_add_test(all, work_past_the_limits_is_refused);
    tcase_add_loop_test(all, the_exponent_of_an_input_has_its_limit, 0, 2);
    tcase_add_loop_test(all, results_fill_the_default_range, 0, 2);
    tcase_add_loop_test(all, a_tiny_argument_is_served_at_every_large_order, 0, 2);
    tcase_add_test(all, the_largest_precision_is_served);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

/* The derivative in the order against Arb: order_derivative [POINTS [SEED]]. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "mp/arb_reference.h"

static long points = 96;
static uint64_t seed = 1;

static verdict examine(const sample *s, mpfr_prec_t bits, mpc_rnd_t rounding, long most_bits)
{
    mpc_t out;
    mpc_init2(out, bits);
    const answer a = {out, rounding, must_evaluate(out, s, rounding)};
    const verdict v = ask_arb(s, 0, &a, most_bits).verdict;
    ck_assert_msg(v != WRONG, "wrong at %s", sample_text(s));
    mpc_clear(out);
    return v;
}

START_TEST(every_kind_and_flag_rounds_as_arb_does)
{
    uint64_t random = seed;
    long confirmed = 0;
    sample s;
    sample_init(&s, 64);
    for (long i = 0; i < points; i++) {
        s.kind = (cyl_kind)random_below(&random, BESSEL_KINDS);
        s.flags = (unsigned)(i % FLAG_SETS) | CYL_ORDER_DERIVATIVE;
        sample_draw(&s, &random, 40);
        const int modes = random_below(&random, 16);
        confirmed += examine(&s, 2 + random_below(&random, 120), MPC_RND(modes / 4, modes % 4),
                             500) == CONFIRMED;
    }
    sample_clear(&s);
    printf("order derivative: Arb confirms %ld of %ld points, and contradicts none\n", confirmed,
           points);
    ck_assert_int_gt(confirmed, points * 7 / 10);
}
END_TEST

/* A part that is zero must be known to be, or no precision would round it. */
START_TEST(order_zero_is_rounded_on_every_axis)
{
    static const double places[][2] = {{1.5, 0}, {-1.5, 0}, {0, 1.5}, {0, -1.5}};
    sample s;
    sample_init(&s, 64);
    for (unsigned flags = 0; flags < FLAG_SETS; flags += 2) {
        const double *const z = places[(flags / 2 + flags / 8 + (unsigned)_i) % 4];
        sample_set(&s, (cyl_kind)(_i / 4), flags | CYL_ORDER_DERIVATIVE,
                   flags & CYL_SPHERICAL ? -0.5 : 0, z[0], z[1]);
        examine(&s, 20, MPC_RNDUD, 0);
    }
    sample_clear(&s);
}
END_TEST

/* Each route of the template, on each side of a Stokes line. Far out on the cut and on the
   imaginary axis, one part is e^(-2|z|) of the other. */
START_TEST(whole_orders_and_small_parts_are_served)
{
    static const struct {
        cyl_kind kind;
        unsigned flags;
        double nu, x, y;
    } cases[] = {{CYL_K, 0, 99, 100, 0},
                 {CYL_K, 0, 1, -3000, 0},
                 {CYL_K, CYL_DERIVATIVE, 2.5, -700, 0},
                 {CYL_J, CYL_SPHERICAL | CYL_DERIVATIVE | CYL_SCALED | CYL_LOG, -0.5, 0, 851},
                 {CYL_Y, CYL_DERIVATIVE, 300, 2, 1},
                 {CYL_J, 0, -7, 3, 4},
                 {CYL_Y, 0, 3 + 0x1p-40, 5, 0},
                 {CYL_K, 0, 5000, 3000, 0},
                 {CYL_K, CYL_DERIVATIVE, 900.25, -2000, 0},
                 {CYL_J, 0, 900.25, 2000, 2},
                 {CYL_H2, CYL_SCALED, -900.25, 100, 500},
                 {CYL_Y, CYL_DERIVATIVE, 3000.25, 3010, 0},
                 {CYL_H2, CYL_SPHERICAL, 3000.25, 2990, 30},
                 {CYL_I, CYL_DERIVATIVE, -30, 40, 1},
                 {CYL_K, CYL_RATIO | CYL_SCALED, 20.25, 0, 3},
                 {CYL_H1, CYL_RATIO | CYL_LOG, 20.25, -3, 0},
                 {CYL_H1, CYL_LOG, 20.25, 3, 0},
                 {CYL_H1, CYL_SPHERICAL, -20.25, -3, 0},
                 {CYL_H1, CYL_RATIO | CYL_SPHERICAL, -20.25, 3, 0},
                 {CYL_K, CYL_DERIVATIVE, -20.25, 0, 3},
                 {CYL_J, CYL_DERIVATIVE, -21, 0, 3},
                 {CYL_J, CYL_SPHERICAL, 20.25, -3, 0},
                 {CYL_I, CYL_LOG, 20.25, -3, 0},
                 {CYL_Y, CYL_RATIO, 13.25, 0, 60},
                 {CYL_H2, CYL_RATIO | CYL_DERIVATIVE | CYL_LOG, -13.25, 0, 2},
                 {CYL_Y, CYL_RATIO | CYL_SPHERICAL, -20.25, -3, 0},
                 {CYL_Y, CYL_RATIO, -0.25, 0, 30},
                 {CYL_Y, CYL_LOG, -20.5, -3, 0},
                 {CYL_Y, CYL_SPHERICAL | CYL_DERIVATIVE, -20, 0, 1.25},
                 {CYL_I, CYL_SCALED, -60, 50, 0},
                 {CYL_Y, CYL_DERIVATIVE, 150, 40, 0},
                 {CYL_K, 0, 150, 30, 30}};
    sample s;
    sample_init(&s, 64);
    sample_set(&s, cases[_i].kind, cases[_i].flags | CYL_ORDER_DERIVATIVE, cases[_i].nu,
               cases[_i].x, cases[_i].y);
    ck_assert_int_eq(examine(&s, 53, MPC_RNDNN, 20000), CONFIRMED);
    sample_clear(&s);
}
END_TEST

START_TEST(that_of_a_ratio_may_be_exact)
{
    sample s;
    mpc_t out;
    sample_init(&s, 64);
    mpc_init2(out, 30);
    sample_set(&s, (cyl_kind)_i, CYL_ORDER_DERIVATIVE | CYL_RATIO, 0, -0.25, 0.25);
    ck_assert_int_eq(must_evaluate(out, &s, MPC_RNDUD), 0);
    ck_assert_int_eq(mpc_cmp_si_si(out, -2, -2), 0);
    ck_assert_int_eq(examine(&s, 30, MPC_RNDNN, 1500), BRACKETED);
    sample_clear(&s);
    mpc_clear(out);
}
END_TEST

/* The transcendental terms cancel at these points. */
START_TEST(exact_results_are_found)
{
    static const struct {
        cyl_kind kind;
        unsigned flags;
        double nu, x, y, re, im;
    } exact[] = {{CYL_K, CYL_LOG, 1.5, 1, 0, 1, 0},
                 {CYL_K, CYL_LOG | CYL_SPHERICAL, -2, 1, 0, -1, 0},
                 {CYL_K, CYL_LOG | CYL_DERIVATIVE, 1, -1, 0, 1, 0},
                 {CYL_K, CYL_LOG | CYL_DERIVATIVE | CYL_RATIO, 0, 1, 0, 1, 0},
                 {CYL_H2, CYL_LOG | CYL_DERIVATIVE | CYL_RATIO, 0, 0, -1, 1, 0},
                 {CYL_J, CYL_DERIVATIVE | CYL_RATIO, -0.5, 0, 0.5, 0, -2},
                 {CYL_Y, CYL_DERIVATIVE | CYL_RATIO | CYL_LOG, -0.5, 0, -0.5, 2, 0},
                 {CYL_I, CYL_DERIVATIVE | CYL_RATIO | CYL_SPHERICAL, -1, -1, 0, 1, 0},
                 {CYL_H1, CYL_DERIVATIVE | CYL_RATIO, -0.5, 0, 0.5, 0, -2}};
    sample s;
    mpc_t out;
    sample_init(&s, 64);
    mpc_init2(out, 30);
    for (size_t i = 0; i < sizeof exact / sizeof *exact; i++) {
        sample_set(&s, exact[i].kind, exact[i].flags | CYL_ORDER_DERIVATIVE, exact[i].nu,
                   exact[i].x, exact[i].y);
        ck_assert_int_eq(must_evaluate(out, &s, MPC_RNDUD), 0);
        ck_assert_msg(mpc_cmp_si_si(out, (long)exact[i].re, (long)exact[i].im) == 0, "%s",
                      sample_text(&s));
        ck_assert_int_eq(examine(&s, 30, MPC_RNDNN, 1500), BRACKETED);
    }
    sample_clear(&s);
    mpc_clear(out);
}
END_TEST

/* One part is rational here, and the other a multiple of pi. */
START_TEST(a_scaled_spherical_hankel_function_has_an_exact_part)
{
    static const double cases[][4] = {{0, 1, 0, 1}, {0, -2, 0, 1}, {1, 1, 1, 1}, {1, -1, 0, 1}};
    const double *const p = cases[_i / 2];
    const bool is_second = _i % 2;
    sample s;
    mpc_t out;
    sample_init(&s, 64);
    mpc_init2(out, 30);
    sample_set(&s, is_second ? CYL_H2 : CYL_H1,
               CYL_ORDER_DERIVATIVE | CYL_SCALED | CYL_SPHERICAL | (p[0] != 0 ? CYL_DERIVATIVE : 0),
               p[1], p[2], is_second ? -p[3] : p[3]);
    const int ternary = must_evaluate(out, &s, MPC_RNDUD);
    ck_assert((MPC_INEX_RE(ternary) == 0) != (MPC_INEX_IM(ternary) == 0));
    ck_assert_int_eq(examine(&s, 30, MPC_RNDNN, 1500), BRACKETED);
    sample_clear(&s);
    mpc_clear(out);
}
END_TEST

START_TEST(ratios_of_y_are_real_on_the_cut)
{
    const unsigned flags = CYL_ORDER_DERIVATIVE | CYL_RATIO | (unsigned)_i;
    sample s;
    mpc_t out;
    sample_init(&s, 64);
    mpc_init2(out, 30);
    sample_set(&s, CYL_Y, flags, (_i % 3 ? 2 : -3) + (flags & CYL_SPHERICAL ? 0 : 0.5), -26.53, 0);
    must_evaluate(out, &s, MPC_RNDUD);
    ck_assert(mpfr_zero_p(mpc_imagref(out)));
    ck_assert_int_eq(examine(&s, 30, MPC_RNDNN, 1500), BRACKETED);
    sample_clear(&s);
    mpc_clear(out);
}
END_TEST

/* No difference would find these, which are e^-2000000 of the function. */
START_TEST(a_recessive_dnu_is_in_reach)
{
    sample s;
    mpc_t dnu, k;
    sample_init(&s, 64);
    mpc_init2(dnu, 80);
    mpc_init2(k, 80);
    sample_set(&s, CYL_K, 0, 0, 1e6, 3);
    must_evaluate(k, &s, MPC_RNDNN);
    sample_set(&s, CYL_I, CYL_ORDER_DERIVATIVE, 0, 1e6, 3);
    must_evaluate(dnu, &s, MPC_RNDNN);
    mpc_neg(k, k, MPC_RNDNN);
    ck_assert(mpc_cmp(dnu, k) == 0);

    sample_set(&s, CYL_J, CYL_ORDER_DERIVATIVE, 1e5, 3, 0);
    must_evaluate(k, &s, MPC_RNDNN);
    s.kind = CYL_H2;
    must_evaluate(dnu, &s, MPC_RNDNN);
    ck_assert(mpfr_regular_p(mpc_realref(k)) && mpfr_equal_p(mpc_realref(dnu), mpc_realref(k)));
    sample_clear(&s);
    mpc_clear(dnu);
    mpc_clear(k);
}
END_TEST

/* Past the tables, psi has a way for quarters, for short orders, beside a fraction, and for long
   orders. */
START_TEST(many_digits_are_in_reach)
{
    enum { BITS = 4700 };
    sample s;
    sample_init(&s, BITS);
    sample_set(&s, _i ? CYL_J : CYL_K, CYL_ORDER_DERIVATIVE | (_i == 2 ? CYL_DERIVATIVE : 0),
               _i == 1 ? 2.375 : 2.25, 1, 0.5);
    if (_i == 2)
        mpfr_div_ui(s.nu, s.nu, 7, MPFR_RNDN);
    if (_i == 3)
        mpfr_cbrt(s.nu, s.nu, MPFR_RNDN);
    ck_assert_int_eq(examine(&s, BITS, MPC_RNDNN, 0), CONFIRMED);
    sample_clear(&s);
}
END_TEST

/* A difference would have to cancel millions of bits here. At a whole order n, the derivative of
   I(-n, iy) is i^-n (J' + i (pi/2) J) at y, and J(-n) = J(n) if n is even. */
START_TEST(a_small_part_at_a_large_order_is_in_reach)
{
    sample s;
    mpc_t dnu, j;
    MPFR_DECL_INIT(half_pi, 200);
    MPFR_DECL_INIT(expected, 60);
    sample_init(&s, 64);
    mpc_init2(dnu, 60);
    mpc_init2(j, 200);
    sample_set(&s, CYL_J, 0, 1e6, 3, 0);
    must_evaluate(j, &s, MPC_RNDNN);
    sample_set(&s, CYL_I, CYL_ORDER_DERIVATIVE, -1e6, 0, 3);
    must_evaluate(dnu, &s, MPC_RNDNN);
    mpfr_const_pi(half_pi, MPFR_RNDN);
    mpfr_div_2ui(half_pi, half_pi, 1, MPFR_RNDN);
    mpfr_mul(expected, half_pi, mpc_realref(j), MPFR_RNDN);
    ck_assert(mpfr_regular_p(expected) && mpfr_equal_p(mpc_imagref(dnu), expected));
    sample_clear(&s);
    mpc_clear(dnu);
    mpc_clear(j);
}
END_TEST

/* One part is 2^-2885000 of the other. Y(iy) is a multiple of I (1 + (2i / pi) e^(-i pi nu) r),
   with r = K / I at y. So at order 0 the derivative of its ratio's logarithm has the imaginary part
   -(2 / pi) (r_0' + r_1'), to first order in r. There r_0' = r_0^2, and r_1' is about 2 r_1 / y. */
START_TEST(a_small_part_of_a_ratio_is_in_reach)
{
    const double y = 1e6;
    sample s;
    mpc_t dnu, f[2];
    MPFR_DECL_INIT(expected, 60);
    sample_init(&s, 64);
    mpc_init2(dnu, 60);
    for (int i = 0; i < 2; i++) {
        mpc_init2(f[i], 200);
        sample_set(&s, i ? CYL_K : CYL_I, 0, 1, y, 0);
        must_evaluate(f[i], &s, MPC_RNDNN);
    }
    sample_set(&s, CYL_Y, CYL_ORDER_DERIVATIVE | CYL_RATIO | CYL_LOG, 0, 0, y);
    must_evaluate(dnu, &s, MPC_RNDNN);
    mpc_div(f[0], f[1], f[0], MPC_RNDNN);
    mpfr_div(expected, mpc_imagref(dnu), mpc_realref(f[0]), MPFR_RNDN);
    ck_assert_double_eq_tol(mpfr_get_d(expected, MPFR_RNDN) * y * M_PI / 4, -1, 3 / y);
    sample_clear(&s);
    mpc_clear(dnu);
    mpc_clear(f[0]);
    mpc_clear(f[1]);
}
END_TEST

/* k_1(-1) is 0, so the ratio's derivative is that of k_1, over k_0. */
START_TEST(a_ratio_that_is_zero_has_a_derivative)
{
    sample s;
    mpc_t dnu, expected, next, k;
    sample_init(&s, 64);
    mpc_init2(dnu, 60);
    mpc_init2(expected, 60);
    mpc_init2(next, 200);
    mpc_init2(k, 200);
    sample_set(&s, CYL_K, CYL_SPHERICAL | CYL_ORDER_DERIVATIVE | CYL_RATIO, 0, -1, 0);
    must_evaluate(dnu, &s, MPC_RNDNN);
    s.flags = CYL_SPHERICAL;
    must_evaluate(k, &s, MPC_RNDNN);
    sample_set(&s, CYL_K, CYL_SPHERICAL | CYL_ORDER_DERIVATIVE, 1, -1, 0);
    must_evaluate(next, &s, MPC_RNDNN);
    mpc_div(expected, next, k, MPC_RNDNN);
    ck_assert(mpfr_regular_p(mpc_realref(dnu)) && mpc_cmp(dnu, expected) == 0);
    sample_clear(&s);
    mpc_clear(dnu);
    mpc_clear(expected);
    mpc_clear(next);
    mpc_clear(k);
}
END_TEST

START_TEST(a_true_zero_is_a_pole_and_sequences_refuse)
{
    sample s;
    mpc_t out[1];
    sample_init(&s, 64);
    mpc_init2(out[0], 64);
    sample_set(&s, CYL_K, CYL_ORDER_DERIVATIVE | CYL_LOG, 1.5, -1, 0);
    ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, out[0], MPC_RNDNN, NULL), CYL_POLE);
    sample_set(&s, CYL_K, CYL_ORDER_DERIVATIVE | CYL_LOG | CYL_DERIVATIVE, 4.5, -3, 0);
    ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, out[0], MPC_RNDNN, NULL), CYL_POLE);
    ck_assert_int_eq(cyl_sequence_mpc(s.kind, s.flags, s.nu, s.z, 1, out, MPC_RNDNN, NULL, NULL),
                     CYL_INVALID);
    ck_assert_int_eq(cyl_eval_mpc(CYL_AI, CYL_ORDER_DERIVATIVE, NULL, s.z, out[0], MPC_RNDNN, NULL),
                     CYL_INVALID);
    sample_clear(&s);
    mpc_clear(out[0]);
}
END_TEST

static void release(void)
{
    release_arb();
    mpfr_free_cache();
}

int main(int argc, char **argv)
{
    if (argc > 1)
        points = strtol(argv[1], NULL, 10);
    if (argc > 2)
        seed = strtoull(argv[2], NULL, 10);
    Suite *suite = suite_create("the derivative in the order against Arb");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 0);
    tcase_add_checked_fixture(all, NULL, release);
    tcase_add_test(all, every_kind_and_flag_rounds_as_arb_does);
    tcase_add_loop_test(all, order_zero_is_rounded_on_every_axis, 0, 4 * BESSEL_KINDS);
    tcase_add_loop_test(all, that_of_a_ratio_may_be_exact, CYL_K, CYL_H2 + 1);
    tcase_add_loop_test(all, whole_orders_and_small_parts_are_served, 0, 32);
    tcase_add_test(all, exact_results_are_found);
    tcase_add_loop_test(all, a_scaled_spherical_hankel_function_has_an_exact_part, 0, 8);
    tcase_add_loop_test(all, ratios_of_y_are_real_on_the_cut, 0, CYL_RATIO);
    tcase_add_test(all, a_recessive_dnu_is_in_reach);
    tcase_add_loop_test(all, many_digits_are_in_reach, 0, 4);
    tcase_add_test(all, a_small_part_at_a_large_order_is_in_reach);
    tcase_add_test(all, a_small_part_of_a_ratio_is_in_reach);
    tcase_add_test(all, a_ratio_that_is_zero_has_a_derivative);
    tcase_add_test(all, a_true_zero_is_a_pole_and_sequences_refuse);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

/* The oracle against what needs no second library: MPFR's own functions, closed forms, and the
   Wronskians and the recurrence, which reach orders and arguments that nothing else does. */
#include <math.h>

#include "mp/points.h"

enum { BITS = 160, SPARE = 12 };

static sample s;
static mpc_t f[4], t, u;

static void start(void)
{
    sample_init(&s, 113);
    for (int i = 0; i < 4; i++)
        mpc_init2(f[i], BITS);
    mpc_init2(t, 3 * BITS);
    mpc_init2(u, 3 * BITS);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

static void stop(void)
{
    sample_clear(&s);
    for (int i = 0; i < 4; i++)
        mpc_clear(f[i]);
    mpc_clear(t);
    mpc_clear(u);
    mpfr_free_cache();
}

static void require_same(mpc_srcptr got, int ternary, mpfr_srcptr expected, int sign)
{
    ck_assert_msg(mpfr_equal_p(mpc_realref(got), expected) && mpfr_zero_p(mpc_imagref(got)) &&
                      ternary == MPC_INEX(sign, 0),
                  "%ld bits, %s", (long)mpfr_get_prec(expected), sample_text(&s));
}

static void compare_with_mpfr(long n, mpfr_prec_t precision, mpfr_rnd_t mode)
{
    mpfr_t expected;
    mpc_t got;
    mpfr_init2(expected, precision);
    mpc_init2(got, precision);
    const int sign = (s.kind == CYL_J ? mpfr_jn : mpfr_yn)(expected, n, mpc_realref(s.z), mode);
    require_same(got, must_evaluate(got, &s, MPC_RND(mode, mode)), expected, sign);
    mpfr_clear(expected);
    mpc_clear(got);
}

START_TEST(whole_orders_round_as_in_mpfr)
{
    uint64_t random = 1;
    for (int i = 0; i < 1500; i++) {
        const long n = random_below(&random, 81) - 40;
        sample_set(&s, i % 2 ? CYL_J : CYL_Y, 0, (double)n, random_logarithmic(&random, 1e-6, 400),
                   0);
        compare_with_mpfr(n, 2 + random_below(&random, i % 3 ? 20 : 400), (mpfr_rnd_t)(i % 5));
    }
}
END_TEST

START_TEST(a_hundred_thousand_bits)
{
    sample_set(&s, CYL_J, 0, 3, 2.75, 0);
    compare_with_mpfr(3, 100000, MPFR_RNDD);
    sample_set(&s, CYL_Y, 0, 1, 2.75, 0);
    compare_with_mpfr(1, 10000, MPFR_RNDN);
}
END_TEST

/* At the 113-bit number nearest to a zero of J, nearly all of those bits cancel. */
START_TEST(beside_a_zero)
{
    sample_set(&s, CYL_J, 0, 0, _i ? 150.01188245695 : 2.4048255577, 0);
    for (int step = 0; step < 4; step++) {
        mpfr_j0(mpc_realref(t), mpc_realref(s.z), MPFR_RNDN);
        mpfr_j1(mpc_realref(u), mpc_realref(s.z), MPFR_RNDN);
        mpfr_div(mpc_realref(t), mpc_realref(t), mpc_realref(u), MPFR_RNDN);
        mpfr_add(mpc_realref(s.z), mpc_realref(s.z), mpc_realref(t), MPFR_RNDN);
    }
    ck_assert_int_lt(mpfr_get_exp(mpc_realref(t)), -100);
    compare_with_mpfr(0, 53, MPFR_RNDN);
}
END_TEST

START_TEST(ai_rounds_as_in_mpfr)
{
    uint64_t random = 2;
    for (int i = 0; i < 100; i++) {
        sample_set(&s, CYL_AI, 0, 0, i ? random_uniform(&random, -40, 40) : 0, 0);
        MPFR_DECL_INIT(expected, BITS);
        const mpfr_rnd_t mode = (mpfr_rnd_t)(i % 5);
        const int sign = mpfr_ai(expected, mpc_realref(s.z), mode);
        require_same(f[0], cyl_ai_mpc(f[0], s.z, MPC_RND(mode, mode)), expected, sign);
    }
}
END_TEST

/* Spherical j, y, i and k of order 0 are sin z, -cos z, sinh z and (pi / 2) e^-z, over z. */
START_TEST(closed_forms)
{
    uint64_t random = 3;
    for (int i = 0; i < 400; i++) {
        sample_draw(&s, &random, 300);
        s.kind = (cyl_kind)(i % 4);
        s.flags = CYL_SPHERICAL;
        mpfr_set_zero(s.nu, 1);
        mpc_t exact;
        mpc_init2(exact, 8 * BITS);
        mpc_neg(t, s.z, MPC_RNDNN);
        int (*const numerator[])(mpc_ptr, mpc_srcptr, mpc_rnd_t) = {mpc_sin, mpc_cos, mpc_sinh,
                                                                    mpc_exp};
        numerator[s.kind](exact, t, MPC_RNDNN);
        if (s.kind == CYL_K) {
            mpfr_const_pi(mpc_realref(u), MPFR_RNDN);
            mpc_mul_fr(exact, exact, mpc_realref(u), MPC_RNDNN);
            mpc_mul_2ui(t, s.z, 1, MPC_RNDNN);
        }
        mpc_div(f[1], exact, t, MPC_RNDNN);
        must_evaluate(f[0], &s, MPC_RNDNN);
        ck_assert_msg(mpc_cmp(f[0], f[1]) == 0, "%s", sample_text(&s));
        mpc_clear(exact);
    }
}
END_TEST

static mpfr_exp_t size_of(mpc_srcptr z)
{
    MPFR_DECL_INIT(size, 8);
    mpfr_hypot(size, mpc_realref(z), mpc_imagref(z), MPFR_RNDN);
    return mpfr_zero_p(size) ? mpfr_get_emin() : mpfr_get_exp(size);
}

/* t + u = sum, to the precision of the terms. */
static void require_sum(mpc_srcptr sum, const char *what)
{
    const mpfr_exp_t scale = size_of(t) > size_of(u) ? size_of(t) : size_of(u);
    mpc_add(t, t, u, MPC_RNDNN);
    mpc_sub(t, t, sum, MPC_RNDNN);
    ck_assert_msg(size_of(t) < scale - BITS + SPARE, "%s at %s", what, sample_text(&s));
}

/* I K' - I' K = -1 / z and J Y' - J' Y = 2 / (pi z). */
static void require_wronskian(bool modified)
{
    for (int i = 0; i < 4; i++) {
        s.kind = (cyl_kind)(2 * modified + i / 2);
        s.flags = i % 2 ? CYL_DERIVATIVE : 0;
        must_evaluate(f[i], &s, MPC_RNDNN);
    }
    mpc_mul(t, f[0], f[3], MPC_RNDNN);
    mpc_mul(u, f[1], f[2], MPC_RNDNN);
    mpc_neg(u, u, MPC_RNDNN);
    mpc_set_si(f[0], -2, MPC_RNDNN);
    if (!modified)
        mpfr_const_pi(mpc_realref(f[0]), MPFR_RNDN);
    mpc_mul(f[0], f[0], s.z, MPC_RNDNN);
    mpc_ui_div(f[0], 2, f[0], MPC_RNDNN);
    require_sum(f[0], "Wronskian");
}

/* f(nu) +- f(nu + 2) = +-(2 (nu + 1) / z) f(nu + 1) */
static void require_recurrence(cyl_kind kind, unsigned flags)
{
    s.kind = kind;
    s.flags = flags;
    ck_assert_msg(cyl_sequence_mpc(kind, flags, s.nu, s.z, 3, f, MPC_RNDNN, NULL, NULL) == CYL_OK,
                  "%s", sample_text(&s));
    mpc_set_fr(t, s.nu, MPC_RNDNN);
    mpc_add_ui(t, t, 1, MPC_RNDNN);
    mpc_mul_si(t, t, kind == CYL_K ? -2 : 2, MPC_RNDNN);
    mpc_div(t, t, s.z, MPC_RNDNN);
    mpc_mul(f[1], f[1], t, MPC_RNDNN);
    mpc_set(t, f[0], MPC_RNDNN);
    mpc_mul_si(u, f[2], kind == CYL_I || kind == CYL_K ? -1 : 1, MPC_RNDNN);
    require_sum(f[1], "recurrence");
}

START_TEST(wronskians_and_the_recurrence)
{
    /* The values must be in MPFR's range. */
    static const double reaches[] = {30, 2000, 1e6, HAS_LONG_EXPONENTS ? 1e12 : 8e6};
    uint64_t random = 4 + (uint64_t)_i;
    for (int i = 0; i < 90; i++) {
        sample_draw(&s, &random, reaches[_i]);
        require_wronskian(i % 2);
        require_recurrence((cyl_kind)(i % BESSEL_KINDS), i % 4 / 2 * CYL_SCALED);
    }
}
END_TEST

START_TEST(turning_points)
{
    uint64_t random = 5;
    for (int i = 0; i < 60; i++) {
        const double nu = random_logarithmic(&random, 100, 1e12), width = 30 * cbrt(nu);
        const double along = nu + (i % 5 ? random_uniform(&random, -width, width) : 0);
        const double off = i % 3 ? random_logarithmic(&random, 1e-20, width) : 0;
        const bool modified = i % 2;
        sample_set(&s, CYL_J, 0, i % 7 ? nu : -nu, modified ? off : along, modified ? along : off);
        require_wronskian(modified);
        require_recurrence(modified ? CYL_I + i / 2 % 2 : i % 4 ? CYL_J : CYL_H2, 0);
    }
}
END_TEST

START_TEST(huge_and_tiny_arguments)
{
    static const long exponents[] = {-3000000, -17000, -1100, 70, 300, 1100, 17000};
    uint64_t random = 6;
    for (int i = 0; i < 168; i++) {
        sample_draw(&s, &random, i % 5 ? 50 : HAS_LONG_EXPONENTS ? 1e9 : 300);
        mpc_mul_2si(s.z, s.z, exponents[i % 7], MPC_RNDNN);
        /* Whole and half-integer orders have parts that only thousands more bits would show. */
        mpfr_add_d(s.nu, s.nu, 0.3, MPFR_RNDN);
        require_recurrence((cyl_kind)(i % BESSEL_KINDS), exponents[i % 7] > 0 ? CYL_SCALED : 0);
    }
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("identities in multiple precision");
    TCase *all = tcase_create("all");
    tcase_add_checked_fixture(all, start, stop);
    tcase_add_test(all, whole_orders_round_as_in_mpfr);
    tcase_add_test(all, a_hundred_thousand_bits);
    tcase_add_loop_test(all, beside_a_zero, 0, 2);
    tcase_add_test(all, ai_rounds_as_in_mpfr);
    tcase_add_test(all, closed_forms);
    tcase_add_loop_test(all, wronskians_and_the_recurrence, 0, 4);
    tcase_add_test(all, turning_points);
    tcase_add_test(all, huge_and_tiny_arguments);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

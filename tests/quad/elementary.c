/* Elementary functions, constants and the gamma function. */
#include "reference.h"

static wide whole(int n) { return to_wide_r(to_real_i(n)); }

START_TEST(exponential)
{
    uint64_t state = 9;
    NUMBER(x);
    NUMBER(want);
    for (int trial = 0; trial < TRIALS; trial++) {
        const wide a = random_wide(&state, trial % 8 ? -8 : -200, 48);
        const rough e = exp_exponent_w(a);
        set_wide(x, a);
        mpfr_const_log2(want, NEAREST);
        mpfr_mul_d(want, want, e, NEAREST);
        mpfr_sub(want, x, want, NEAREST);
        if (fabs(mpfr_get_d(want, NEAREST)) > 0.7)
            ck_abort_msg("the exponent %a is off", e);
        mpfr_exp(want, want, NEAREST);
        check_real("exp", exp_mantissa_wg(a, e), want, want, 123);
    }
    ck_assert(eq_rr(exp_mantissa_wg(whole(0), 0), to_real_i(1)));
    for (int trial = 0; trial < 1000; trial++) {
        const wide a = random_wide(&state, 48, trial % 2 ? 70 : 17000);
        const real mantissa = exp_mantissa_wg(a, exp_exponent_w(a));
        ck_assert(isfinite(exp_exponent_w(a)));
        ck_assert(!is_negative_r(mantissa) && fabs(exponent_r(mantissa)) < 8);
    }
}
END_TEST

START_TEST(logarithm)
{
    uint64_t state = 10;
    NUMBER(one);
    NUMBER(want);
    mpfr_set_ui(one, 1, NEAREST);
    for (int trial = 0; trial < TRIALS; trial++) {
        const int reach = trial % 2 ? 1 : 17000, e = trial % 3 ? 0 : trial - TRIALS / 2;
        const wide a = abs_w(random_wide(&state, -reach, reach));
        set_wide(want, a);
        mpfr_mul_2si(want, want, e, NEAREST);
        mpfr_log(want, want, NEAREST);
        check_wide("log", log_wgg(a, e, 0x1p42), want, one, 164);
    }
    ck_assert(is_zero(to_real_w(log_wgg(whole(4), -2, 1))));
}
END_TEST

START_TEST(arctangent)
{
    uint64_t state = 11;
    NUMBER(one);
    NUMBER(run);
    NUMBER(want);
    mpfr_set_ui(one, 1, NEAREST);
    for (int trial = 0; trial < TRIALS / 2; trial++) {
        const wide x = random_wide(&state, -9000, 9000);
        const int exponent = tag_exponent(x.tag), reach = trial % 4 ? 6 : 2000;
        wide y = random_wide(&state, exponent - reach, exponent + reach);
        if (trial % 10 == 1)
            y = random_neighbour(&state, x);
        set_wide(run, x);
        set_wide(want, y);
        mpfr_atan2(want, want, run, NEAREST);
        check_wide("atan2", atan2_wwg(y, x, 0x1p42), want, one, 163);
        check_wide("atan2 of light weight", atan2_wwg(y, x, 0x1p18), want, one, 18 + 118);
        check_wide("a small angle", atan2_wwg(y, x, 1), want, want, 121);
    }
    ck_assert(is_zero(to_real_w(atan2_wwg(whole(0), whole(3), 1))));
    mpfr_const_pi(want, NEAREST);
    check_wide("the negative axis", atan2_wwg(whole(0), whole(-3), 1), want, want, 187);
    mpfr_div_si(want, want, -2, NEAREST);
    check_wide("the imaginary axis", atan2_wwg(whole(-3), whole(0), 1), want, want, 187);
}
END_TEST

/* Each part against the larger of its own size and `floor`. */
static void check_turn(const char *what, cplx got, mpfr_srcptr angle, double floor)
{
    NUMBER(cosine);
    NUMBER(sine);
    NUMBER(least);
    mpfr_set_d(least, floor, NEAREST);
    mpfr_sin_cos(sine, cosine, angle, NEAREST);
    check_real(what, got.re, cosine, mpfr_cmpabs(cosine, least) > 0 ? cosine : least, 122);
    check_real(what, got.im, sine, mpfr_cmpabs(sine, least) > 0 ? sine : least, 122);
}

START_TEST(turns)
{
    uint64_t state = 12;
    NUMBER(angle);
    NUMBER(pi);
    mpfr_const_pi(pi, NEAREST);
    for (int trial = 0; trial < TRIALS; trial++) {
        wide t = random_wide(&state, trial % 8 ? -12 : -300, trial % 2 ? 3 : 47);
        set_wide(angle, t);
        check_turn("cis", cis_w(t), angle, ldexp(fabs(mpfr_get_d(angle, NEAREST)), -60));
        if (trial % 3 == 0)
            t = random_neighbour(&state, whole(trial - TRIALS / 2));
        set_wide(angle, t);
        mpfr_mul(angle, angle, pi, NEAREST);
        mpfr_div_2ui(angle, angle, 1, NEAREST);
        check_turn("quarter turns", quarter_turns_w(t), angle, 0x1p-310);
    }
    for (int n = -9; n <= 9; n++) {
        static const int cosines[] = {1, 0, -1, 0};
        const cplx turn = quarter_turns_w(whole(n));
        ck_assert(eq_rr(turn.re, to_real_i(cosines[n & 3])));
        ck_assert(eq_rr(turn.im, to_real_i(cosines[(n - 1) & 3])));
    }
    ck_assert(eq_rr(cis_w(whole(0)).re, to_real_i(1)) && is_zero(cis_w(whole(0)).im));
}
END_TEST

START_TEST(reduction)
{
    uint64_t state = 13;
    NUMBER(x);
    NUMBER(got);
    MPFR_DECL_INIT(turn, TURN_EXPONENT_LIMIT + REFERENCE_BITS);
    mpfr_const_pi(turn, NEAREST);
    mpfr_mul_2ui(turn, turn, 1, NEAREST);
    for (int trial = 0; trial < 2000; trial++) {
        const int last = TURN_EXPONENT_LIMIT - 1;
        const real a = random_real(&state, trial ? 40 : last, trial % 2 ? 200 : last);
        const wide reduced = reduce_angle_r(a);
        ck_assert(exponent_r(to_real_w(reduced)) < 45);
        set_real(x, a);
        set_wide(got, reduced);
        mpfr_remainder(x, x, turn, NEAREST);
        mpfr_sub(x, x, got, NEAREST);
        mpfr_remainder(x, x, turn, NEAREST);
        ck_assert_double_lt(fabs(mpfr_get_d(x, NEAREST)), 0x1p-184);
    }
}
END_TEST

static void reciprocal_gamma_reference(mpfr_ptr out, wide nu)
{
    MPFR_DECL_INIT(value, 256);
    set_wide(out, nu);
    mpfr_add_ui(out, out, 1, NEAREST);
    mpfr_gamma(value, out, NEAREST);
    mpfr_ui_div(out, 1, value, NEAREST);
}

START_TEST(gamma_function)
{
    uint64_t state = 14;
    NUMBER(plus);
    NUMBER(minus);
    NUMBER(want);
    for (int trial = 0; trial < 1000; trial++) {
        const real mu = trial ? random_real(&state, trial % 4 ? -3 : -100, -2) : to_real_g(0.5);
        reciprocal_gamma_reference(plus, to_wide_r(mu));
        reciprocal_gamma_reference(minus, to_wide_r(neg_r(mu)));
        mpfr_add(want, plus, minus, NEAREST);
        mpfr_div_2ui(want, want, 1, NEAREST);
        check_real("even part", gamma_even_r(mu), want, want, 123);
        mpfr_sub(want, plus, want, NEAREST);
        set_real(minus, mu);
        mpfr_div(want, want, minus, NEAREST);
        check_real("odd part", gamma_odd_r(mu), want, want, 123);

        const wide nu = random_neighbour(
            &state, to_wide_r(to_real_g(random_uniform(&state, 0, large_order_v()))));
        reciprocal_gamma_reference(want, nu);
        check_real("reciprocal gamma", reciprocal_gamma_w(nu), want, want, 118);
    }
    ck_assert(eq_rr(reciprocal_gamma_w(whole(0)), to_real_i(1)));
}
END_TEST

static void check_constant(int which, mpfr_srcptr want)
{
    check_wide("a wide constant", wide_constant_i(which), want, want, 191);
    check_real("a constant", constant_i(which), want, want, 127);
}

START_TEST(constants)
{
    NUMBER(x);
    NUMBER(y);
    mpfr_const_pi(x, NEAREST);
    check_constant(PI, x);
    mpfr_div_ui(x, x, 2, NEAREST);
    check_constant(HALF_PI, x);
    mpfr_ui_div(y, 1, x, NEAREST);
    check_constant(TWO_OVER_PI, y);
    mpfr_sqrt(y, x, NEAREST);
    check_constant(ROOT_HALF_PI, y);
    mpfr_rec_sqrt(y, x, NEAREST);
    check_constant(ROOT_TWO_OVER_PI, y);
    mpfr_log_ui(y, 2, NEAREST);
    check_constant(LN2, y);
    mpfr_sqrt_ui(y, 3, NEAREST);
    check_constant(ROOT3, y);
}
END_TEST

TCase *elementary_cases(void)
{
    TCase *cases = tcase_create("elementary");
    tcase_add_test(cases, exponential);
    tcase_add_test(cases, logarithm);
    tcase_add_test(cases, arctangent);
    tcase_add_test(cases, turns);
    tcase_add_test(cases, reduction);
    tcase_add_test(cases, gamma_function);
    tcase_add_test(cases, constants);
    return cases;
}

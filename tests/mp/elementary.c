/* The back end's functions hold MPFR's results, within the tables and beyond them. */
#include "coefficients/coefficients.h"
#include "generated/enums.h"
#include "mp/balls.h"

static const int precisions[] = {70, 128, 190, 400, 1100, 4500, 4700};
enum { PRECISIONS = sizeof precisions / sizeof precisions[0], SLACK = 10 };

static bench b;
static context *ctx;
static mpfr_t x, y, value;
static mpc_t turn;
static real u, v, out;
static int lost, rounds;

static void start(int bits)
{
    b = open_bench(bits);
    ctx = b.ctx;
    lost = SLACK - bits;
    rounds = 8 + 4000000 / bits / bits;
    mpfr_inits2(b.precision, x, y, (mpfr_ptr)0);
    mpfr_init2(value, bits + 400);
    mpc_init2(turn, bits + 400);
    init_r(ctx, &u);
    init_r(ctx, &v);
    init_r(ctx, &out);
}

static void stop(void)
{
    mpfr_clears(x, y, value, (mpfr_ptr)0);
    mpc_clear(turn);
    close_bench(&b);
}

START_TEST(exp_and_log_enclose)
{
    start(precisions[_i]);
    for (int round = 0; round < rounds; round++) {
        random_ball(&b, &u, x, round % 4 ? -3 : -100, 12);
        const double e = exp_exponent_w(ctx, &u);
        exp_mantissa_wg(ctx, &out, &u, e);
        mpfr_exp(value, x, MPFR_RNDN);
        mpfr_mul_2si(value, value, -(long)e, MPFR_RNDN);
        require_inside(&b, &out, value, larger(size_of(x), 0) + lost, "exp");
        ck_assert(is_exact(&out) || !mpfr_zero_p(x));
        if (mpfr_zero_p(x))
            continue;
        abs_r(ctx, &u, &u);
        mpfr_abs(x, x, MPFR_RNDN);
        cylx_mp_log(ctx, &u, &u, round % 3);
        mpfr_mul_2si(x, x, round % 3, MPFR_RNDN);
        mpfr_log(value, x, MPFR_RNDN);
        require_inside(&b, &u, value, larger(size_of(value), 0) + lost, "log");
    }
    cylx_mp_log(ctx, &out, INTEGER(4), -2);
    ck_assert(is_zero(&out));
    stop();
}
END_TEST

START_TEST(angles_enclose)
{
    start(precisions[_i]);
    CPLX(ctx, ball);
    for (int round = 0; round < rounds; round++) {
        random_ball(&b, &u, x, round % 4 ? -3 : -300, round % 5 ? 4 : 50);
        cis_w(ctx, &ball, &u);
        mpfr_sin_cos(mpc_imagref(turn), mpc_realref(turn), x, MPFR_RNDN);
        require_inside_c(&b, &ball, turn, larger(size_of(x), 0) + lost, "cis");
        require_inside(&b, &ball.y, mpc_imagref(turn), size_of(x) + lost, "sine");
        quarter_turns_w(ctx, &ball, &u);
        mpfr_const_pi(y, MPFR_RNDN);
        mpfr_mul(y, y, x, MPFR_RNDN);
        mpfr_div_2ui(y, y, 1, MPFR_RNDN);
        mpfr_sin_cos(mpc_imagref(turn), mpc_realref(turn), y, MPFR_RNDN);
        if (is_exact(&u) && mpfr_integer_p(x)) {
            mpfr_round(mpc_realref(turn), mpc_realref(turn));
            mpfr_round(mpc_imagref(turn), mpc_imagref(turn));
            ck_assert(bound_is_zero(ball.disc));
        }
        require_inside_c(&b, &ball, turn, larger(size_of(x), 0) + lost, "quarter turns");
        random_ball(&b, &v, y, -3, 3);
        if (mpfr_zero_p(y))
            continue;
        cylx_mp_atan2(ctx, &out, &u, &v);
        mpfr_atan2(value, x, y, MPFR_RNDN);
        require_inside(&b, &out, value, size_of(value) + lost, "atan2");
    }
    scale_rg(ctx, &u, INTEGER(12345), 9000);
    reduce_angle_r(ctx, &u, &u);
    cis_w(ctx, &ball, &u);
    mpfr_set_ui_2exp(x, 12345, 9000, MPFR_RNDN);
    mpfr_sin_cos(mpc_imagref(turn), mpc_realref(turn), x, MPFR_RNDN);
    require_inside_c(&b, &ball, turn, lost, "huge angle");
    stop();
}
END_TEST

/* 1 / Gamma(1 + sign nu) */
static void reciprocal_gamma(mpfr_ptr result, mpfr_srcptr nu, int sign)
{
    mpfr_mul_si(result, nu, sign, MPFR_RNDN);
    mpfr_add_ui(result, result, 1, MPFR_RNDN);
    mpfr_gamma(result, result, MPFR_RNDN);
    mpfr_ui_div(result, 1, result, MPFR_RNDN);
}

START_TEST(gamma_encloses)
{
    start(precisions[_i]);
    for (int round = 0; round < rounds / 2; round++) {
        random_ball(&b, &u, x, -2, round % 2 ? 5 : 15);
        abs_r(ctx, &u, &u);
        mpfr_abs(x, x, MPFR_RNDN);
        reciprocal_gamma_w(ctx, &out, &u);
        reciprocal_gamma(value, x, 1);
        require_inside(&b, &out, value, size_of(value) + larger(size_of(x), 0) + lost, "gamma");
        random_ball(&b, &u, x, round % 2 ? -2 : -100, -1);
        if (mpfr_zero_p(x))
            continue;
        reciprocal_gamma(mpc_realref(turn), x, 1);
        reciprocal_gamma(mpc_imagref(turn), x, -1);
        mpfr_add(value, mpc_realref(turn), mpc_imagref(turn), MPFR_RNDN);
        mpfr_div_2ui(value, value, 1, MPFR_RNDN);
        gamma_even_r(ctx, &out, &u);
        require_inside(&b, &out, value, lost, "even part");
        mpfr_sub(value, mpc_realref(turn), value, MPFR_RNDN);
        mpfr_div(value, value, x, MPFR_RNDN);
        gamma_odd_r(ctx, &out, &u);
        require_inside(&b, &out, value, lost - (is_exact(&u) ? 0 : size_of(x)), "odd part");
    }
    to_real_g(ctx, &u, 1000000.3);
    reciprocal_gamma_w(ctx, &out, &u);
    mpfr_set_d(x, 1000000.3, MPFR_RNDN);
    reciprocal_gamma(value, x, 1);
    require_inside(&b, &out, value, size_of(value) + 24 + lost, "large order");
    gamma_odd_r(ctx, &out, INTEGER(0));
    mpfr_const_euler(value, MPFR_RNDN);
    require_inside(&b, &out, value, lost, "Euler's constant");
    scale_rg(ctx, &u, INTEGER(7), -1);
    reciprocal_gamma_w(ctx, &out, &u);
    mpfr_set_d(x, 3.5, MPFR_RNDN);
    reciprocal_gamma(value, x, 1);
    require_inside(&b, &out, value, lost, "half-integer");
    stop();
}
END_TEST

/* Beyond the tables: a closed form, a short order, a rounded fraction, and one just beside it. */
START_TEST(gamma_encloses_at_special_orders)
{
    static const int fractions[][2] = {{1, 4}, {3, 4},   {21, 4},     {5, 8},
                                       {1, 3}, {23, 10}, {9, 1000003}};
    start(4700);
    for (size_t i = 0; i < 2 * sizeof fractions / sizeof fractions[0]; i++) {
        mpfr_set_si_2exp(x, (long)(i % 2), -4700 + (i % 4 == 1 ? 30 : -3), MPFR_RNDN);
        mpfr_set_ui(y, (unsigned long)fractions[i / 2][0], MPFR_RNDN);
        mpfr_div_ui(y, y, (unsigned long)fractions[i / 2][1], MPFR_RNDN);
        mpfr_add(x, x, y, MPFR_RNDN);
        cylx_mp_from_mpfr(ctx, &u, x, false);
        reciprocal_gamma_w(ctx, &out, &u);
        reciprocal_gamma(value, x, 1);
        require_inside(&b, &out, value, size_of(value) + lost, "gamma");
    }
    stop();
}
END_TEST

/* The tabulated series has the least to spare at the ends of its range and precision. */
START_TEST(gamma_series_reaches_its_precision)
{
    start(LONG_TABLE_BITS - 32);
    for (int side = -1; side <= 1; side += 2) {
        mpfr_set_d(x, 1.5 + side * 0x1p-30, MPFR_RNDN);
        cylx_mp_from_mpfr(ctx, &u, x, false);
        reciprocal_gamma_w(ctx, &out, &u);
        reciprocal_gamma(value, x, 1);
        require_inside(&b, &out, value, lost, "gamma");
    }
    stop();
}
END_TEST

/* Each sixteenth of a quarter turn comes from square roots. */
START_TEST(short_turns_enclose)
{
    start(precisions[_i]);
    CPLX(ctx, ball);
    for (int k = -65; k <= 65; k++) {
        scale_rg(ctx, &u, INTEGER(k), -4);
        quarter_turns_w(ctx, &ball, &u);
        mpc_rootofunity(turn, 64, (unsigned long)k % 64, MPC_RNDNN);
        require_inside_c(&b, &ball, turn, lost, "sixteenths");
    }
    stop();
}
END_TEST

/* MPFR's loops for correct rounding must not try to reach down to a tiny argument's square. */
START_TEST(tiny_arguments_are_quick)
{
    const int64_t e = -(CENTRE_LIMIT >> 10);
    start(precisions[_i]);
    CPLX(ctx, ball);
    scale_rg(ctx, &u, INTEGER(3), (double)e);
    exp_mantissa_wg(ctx, &out, &u, exp_exponent_w(ctx, &u));
    ck_assert(!is_exact(&out) && compare_centres(&out, INTEGER(1)) == 0);
    cylx_mp_atan2(ctx, &out, &u, INTEGER(3));
    ck_assert(!is_exact(&out) && centre_exponent(&out) == e && radius_exponent(&out) < e + lost);
    cis_w(ctx, &ball, &u);
    ck_assert(compare_centres(&ball.y, &u) == 0 && radius_exponent(&ball.y) < e + lost);
    quarter_turns_w(ctx, &ball, &u);
    ck_assert(centre_exponent(&ball.y) == e + 2 && radius_exponent(&ball.y) < e + lost);
    reciprocal_gamma_w(ctx, &out, &u);
    mpfr_set_ui(value, 1, MPFR_RNDN);
    require_inside(&b, &out, value, lost, "gamma");
    stop();
}
END_TEST

/* Told how many orders will be asked for, the back end shortens the later ones and says so. */
START_TEST(debye_coefficients_taper)
{
    enum { BITS = 1100, ORDERS = 100 };
    start(BITS);
    ctx->knobs.debye_orders = ORDERS;
    cylx_debye_row row;
    for (cylx_debye_init(&row); row.k <= ORDERS; cylx_debye_advance(&row))
        for (int j = 0; j <= row.k; j++) {
            debye_coefficient_iii(ctx, &out, 0, row.k, j);
            cylx_debye_get(value, &row, false, j);
            require_inside(&b, &out, value, size_of(value) + lost + row.k * BITS / ORDERS, "Debye");
        }
    ck_assert_int_lt(centre_length(&out), ctx->limbs / 2);
    cylx_debye_clear(&row);
    stop();
}
END_TEST

START_TEST(airy_constants_enclose)
{
    start(precisions[_i]);
    CPLX(ctx, ball);
    mpfr_set_zero(x, 1);
    mpfr_ai(value, x, MPFR_RNDN);
    airy_at_node_ic(ctx, &ball, AIRY_AI, &ball);
    require_inside(&b, &ball.x, value, lost, "Ai(0)");
    mpfr_set_si(x, -2, MPFR_RNDN);
    mpfr_div_ui(x, x, 3, MPFR_RNDN);
    reciprocal_gamma(value, x, 1);
    mpfr_set_si(x, -3, MPFR_RNDN);
    mpfr_cbrt(x, x, MPFR_RNDN);
    mpfr_div(value, value, x, MPFR_RNDN);
    airy_at_node_ic(ctx, &ball, AIRY_AI_DERIVATIVE, &ball);
    require_inside(&b, &ball.x, value, lost, "Ai'(0)");
    stop();
}
END_TEST

START_TEST(coefficients_enclose)
{
    start(precisions[_i]);
    cylx_debye_row row;
    for (cylx_debye_init(&row); row.k < DEBYE_ORDERS + 3; cylx_debye_advance(&row))
        for (int j = 0; j <= row.k; j++) {
            debye_coefficient_iii(ctx, &out, j % 2, row.k, j);
            cylx_debye_get(value, &row, j % 2, j);
            require_inside(&b, &out, value, size_of(value) + lost, "Debye");
        }
    cylx_debye_clear(&row);
    stop();
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("ball functions");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, exp_and_log_enclose, 0, PRECISIONS);
    tcase_add_loop_test(all, angles_enclose, 0, PRECISIONS);
    tcase_add_loop_test(all, gamma_encloses, 0, PRECISIONS);
    tcase_add_test(all, gamma_encloses_at_special_orders);
    tcase_add_test(all, gamma_series_reaches_its_precision);
    tcase_add_loop_test(all, short_turns_enclose, 0, PRECISIONS - 2);
    tcase_add_loop_test(all, tiny_arguments_are_quick, 0, PRECISIONS);
    tcase_add_test(all, debye_coefficients_taper);
    tcase_add_loop_test(all, airy_constants_enclose, 0, PRECISIONS);
    tcase_add_loop_test(all, coefficients_enclose, 0, PRECISIONS);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

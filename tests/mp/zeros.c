/* cyl_zero_mpfr: its rounding, its hard cases, and MPFR's conventions. */
#include <math.h>

#include "mp/points.h"

static const mpfr_rnd_t modes[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD, MPFR_RNDA};
enum { MODES = sizeof modes / sizeof *modes, ORDER_BITS = 400 };

static mpfr_t nu, got, wanted;

static void set_up(void) { mpfr_inits2(ORDER_BITS, nu, got, wanted, (mpfr_ptr)NULL); }

static void tear_down(void)
{
    mpfr_clears(nu, got, wanted, (mpfr_ptr)NULL);
    mpfr_free_cache();
}

static int sign_of(int a) { return (a > 0) - (a < 0); }

/* Sets `got`, and returns the sign of the ternary value. */
static int must_find(cyl_kind kind, unsigned flags, size_t index, mpfr_prec_t bits, mpfr_rnd_t mode)
{
    int ternary = 0;
    mpfr_set_prec(got, bits);
    ck_assert_int_eq(cyl_zero_mpfr(kind, flags, nu, index, got, mode, &ternary), CYL_OK);
    return sign_of(ternary);
}

static int sign_at(cyl_kind kind, unsigned flags, mpfr_srcptr x)
{
    mpc_t z, value;
    mpc_init2(z, mpfr_get_prec(x));
    mpc_init2(value, 8);
    mpc_set_fr(z, x, MPC_RNDNN);
    ck_assert_int_eq(cyl_eval_mpc(kind, flags, nu, z, value, MPC_RNDNN, NULL), CYL_OK);
    const int sign = mpfr_sgn(mpc_realref(value));
    mpc_clear(z);
    mpc_clear(value);
    return sign;
}

/* The zero lies between the result and its neighbour on the side that the ternary value names. */
static void require_change_of_sign(cyl_kind kind, unsigned flags, size_t index, mpfr_prec_t bits)
{
    const int ternary = must_find(kind, flags, index, bits, MPFR_RNDN);
    mpfr_set_prec(wanted, bits + 1);
    mpfr_set(wanted, got, MPFR_RNDN);
    (ternary > 0 ? mpfr_nextbelow : mpfr_nextabove)(wanted);
    ck_assert_int_eq(sign_at(kind, flags, got) * sign_at(kind, flags, wanted), -1);
}

/* Those of order 1/2 are multiples of pi. At the least precisions many zeros round alike. */
START_TEST(every_mode_rounds_correctly)
{
    static const mpfr_prec_t precisions[] = {MPFR_PREC_MIN, 3, 24, 64, 113, 700};
    mpfr_set_d(nu, 0.5, MPFR_RNDN);
    for (size_t p = 0; p < sizeof precisions / sizeof *precisions; p++)
        for (int power = 0; power < 32; power += 10) {
            const int ternary = must_find(CYL_J, 0, (size_t)1 << power, precisions[p], modes[_i]);
            mpfr_set_prec(wanted, precisions[p]);
            ck_assert_int_eq(ternary, sign_of(mpfr_const_pi(wanted, modes[_i])));
            mpfr_mul_2si(wanted, wanted, power, MPFR_RNDN);
            ck_assert(mpfr_equal_p(got, wanted));
        }
    must_find(CYL_AI, 0, 3, 200, MPFR_RNDN);
    mpfr_set_prec(wanted, 40);
    const int ternary = sign_of(mpfr_set(wanted, got, modes[_i]));
    ck_assert_int_eq(must_find(CYL_AI, 0, 3, 40, modes[_i]), ternary);
    ck_assert(mpfr_equal_p(got, wanted));
}
END_TEST

START_TEST(the_function_changes_sign)
{
    uint64_t random = (uint64_t)_i;
    for (int form = 0; form < 8; form++) {
        const cyl_kind kind = (cyl_kind)((_i == 0 ? CYL_AI : CYL_J) + form % 2);
        const unsigned flags = (unsigned)form & (CYL_DERIVATIVE | (_i == 0 ? 0 : CYL_SPHERICAL));
        mpfr_set_d(nu, random_uniform(&random, -1, 1) * (_i == 1 ? 30 : 3e6), MPFR_RNDN);
        mpfr_div_ui(nu, nu, 3, MPFR_RNDN);
        require_change_of_sign(kind, flags, form % 3 ? 1 : 1000, _i == 2 ? 80 : 500);
    }
}
END_TEST

/* Here the ascending series loses more bits than its forecast says. */
START_TEST(values_that_fall_short_are_repeated)
{
    mpfr_set_d(nu, 0x1.7768eaca0fad6p+11, MPFR_RNDN);
    require_change_of_sign(CYL_J, CYL_SPHERICAL, 34, 200);
    ck_assert(fabs(mpfr_get_d(got, MPFR_RNDN) - 3351.21896) < 1e-5);
}
END_TEST

/* The order's last bit decides whether there is a zero beside the origin. */
START_TEST(every_bit_of_the_order_counts)
{
    mpfr_set_si(nu, -1, MPFR_RNDN);
    mpfr_nextabove(nu);
    ck_assert_int_eq(must_find(CYL_J, 0, 1, 53, MPFR_RNDN), -1);
    ck_assert_int_eq(mpfr_cmp_ui_2exp(got, 2, -ORDER_BITS / 2), 0);
    require_change_of_sign(CYL_Y, CYL_SPHERICAL, 1, 53);
    ck_assert_int_lt(mpfr_get_exp(got), 4 - ORDER_BITS);
    mpfr_set_si(nu, -1, MPFR_RNDN);
    mpfr_nextbelow(nu);
    must_find(CYL_J, 0, 1, 8, MPFR_RNDN);
    ck_assert(mpfr_cmp_d(got, 3.8) > 0);
}
END_TEST

/* At the order 2^(-2k - 1) the first zero of J' is just above 2^-k. */
START_TEST(a_zero_beside_a_representable_number_is_rounded)
{
    for (long k = 20; k < 1L << (sizeof k >= 8 ? 27 : 25); k *= 4) {
        mpfr_set_ui_2exp(nu, 1, -2 * k - 1, MPFR_RNDN);
        for (int m = 0; m < MODES; m++) {
            const bool is_up = modes[m] == MPFR_RNDU || modes[m] == MPFR_RNDA;
            ck_assert_int_eq(must_find(CYL_J, CYL_DERIVATIVE, 1, 30, modes[m]), is_up ? 1 : -1);
            if (is_up)
                mpfr_nextbelow(got);
            ck_assert_int_eq(mpfr_cmp_ui_2exp(got, 1, -k), 0);
        }
    }
    require_change_of_sign(CYL_J, CYL_DERIVATIVE | CYL_SPHERICAL, 1, 100);
    require_change_of_sign(CYL_J, CYL_DERIVATIVE, 2, 100);
}
END_TEST

/* J' has a double zero at x = -nu for an order near -1.1171, which bisection finds to 200 bits. */
START_TEST(a_close_pair_is_told_apart)
{
    mpfr_set_d(nu, -1.125, MPFR_RNDN);
    for (long bit = 6; bit <= 200; bit++) {
        mpfr_neg(got, nu, MPFR_RNDN);
        mpfr_set_si_2exp(wanted, sign_at(CYL_J, CYL_DERIVATIVE, got), -bit, MPFR_RNDN);
        mpfr_add(nu, nu, wanted, MPFR_RNDN);
    }
    mpfr_add_d(nu, nu, 0x1p-199, MPFR_RNDN);
    for (size_t index = 1; index <= 2; index++) {
        require_change_of_sign(CYL_J, CYL_DERIVATIVE, index, 130);
        mpfr_add(got, got, nu, MPFR_RNDN);
        ck_assert(mpfr_sgn(got) == (index == 1 ? -1 : 1) && mpfr_get_exp(got) < -95);
    }
    mpfr_sub_d(nu, nu, 0x1p-198, MPFR_RNDN);
    must_find(CYL_J, CYL_DERIVATIVE, 1, 10, MPFR_RNDN);
    ck_assert(mpfr_cmp_ui(got, 4) > 0);
}
END_TEST

START_TEST(mpfrs_conventions_hold)
{
    mpfr_set_d(nu, 0.5, MPFR_RNDN);
    mpfr_clear_flags();
    ck_assert_int_eq(cyl_zero_mpfr(CYL_J, 0, nu, 1, nu, MPFR_RNDF, NULL), CYL_OK);
    ck_assert_int_eq(mpfr_flags_save(), MPFR_FLAGS_INEXACT);
    mpfr_const_pi(wanted, MPFR_RNDN);
    ck_assert(mpfr_equal_p(nu, wanted));

    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    int ternary = 0;
    mpfr_set_emin(4);
    mpfr_set_emax(6);
    ck_assert_int_eq(cyl_zero_mpfr(CYL_BI, 0, NULL, 1, got, MPFR_RNDN, &ternary), CYL_UNDERFLOW);
    ck_assert(mpfr_zero_p(got) && ternary > 0 && mpfr_underflow_p());
    ck_assert_int_eq(cyl_zero_mpfr(CYL_BI, 0, NULL, 999, got, MPFR_RNDN, &ternary), CYL_OVERFLOW);
    ck_assert(mpfr_inf_p(got) && ternary < 0 && mpfr_overflow_p());
    ck_assert(mpfr_get_emin() == 4 && mpfr_get_emax() == 6);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}
END_TEST

static void require_refusal(cyl_status status, cyl_kind kind, unsigned flags, mpfr_srcptr order,
                            size_t index, mpfr_rnd_t mode)
{
    int ternary = 1;
    mpfr_set_zero(got, 1);
    ck_assert_int_eq(cyl_zero_mpfr(kind, flags, order, index, got, mode, &ternary), status);
    ck_assert(mpfr_nan_p(got) && ternary == 0);
}

START_TEST(limits_and_bad_requests_are_refused)
{
    require_refusal(CYL_DOMAIN, CYL_J, 0, nu, 1, MPFR_RNDN);
    mpfr_set_inf(nu, 1);
    require_refusal(CYL_LIMIT, CYL_J, 0, nu, 1, MPFR_RNDN);
    mpfr_set_si_2exp(nu, -1, 40, MPFR_RNDN);
    require_change_of_sign(CYL_Y, CYL_SPHERICAL, 1, 60);
#if SIZE_MAX > UINT32_MAX
    require_change_of_sign(CYL_J, 0, (size_t)1 << 40, 60);
    require_refusal(CYL_LIMIT, CYL_J, 0, nu, ((size_t)1 << 40) + 1, MPFR_RNDN);
#endif
    mpfr_set_prec(got, 100000); /* too dear at this order */
    require_refusal(CYL_LIMIT, CYL_J, 0, nu, 1, MPFR_RNDN);
    mpfr_set_prec(got, 60);
    mpfr_nextbelow(nu);
    require_refusal(CYL_LIMIT, CYL_J, 0, nu, 1, MPFR_RNDN);
    for (int more = 0; more <= 1; more++) {
        mpfr_set_prec(nu, (1 << 24) + more);
        mpfr_set_ui(nu, 1, MPFR_RNDN);
        mpfr_nextabove(nu);
        ck_assert_int_eq(cyl_zero_mpfr(CYL_J, 0, nu, 1, got, MPFR_RNDN, NULL),
                         more ? CYL_LIMIT : CYL_OK);
    }
    mpfr_set_ui(nu, 1, MPFR_RNDN);
    require_refusal(CYL_INVALID, CYL_K, 0, nu, 1, MPFR_RNDN);
    require_refusal(CYL_INVALID, CYL_J, CYL_SCALED, nu, 1, MPFR_RNDN);
    require_refusal(CYL_INVALID, CYL_J, 0, NULL, 1, MPFR_RNDN);
    require_refusal(CYL_INVALID, CYL_J, 0, nu, 0, MPFR_RNDN);
    require_refusal(CYL_INVALID, CYL_J, 0, nu, 1, (mpfr_rnd_t)9);
    ck_assert_int_eq(cyl_zero_mpfr(CYL_J, 0, nu, 1, NULL, MPFR_RNDN, NULL), CYL_INVALID);
    mpfr_set_prec(got, (1 << 22) + 1);
    require_refusal(CYL_LIMIT, CYL_J, 0, nu, 1, MPFR_RNDN);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("zeros in multiple precision");
    TCase *all = tcase_create("all");
    tcase_add_checked_fixture(all, set_up, tear_down);
    tcase_add_loop_test(all, every_mode_rounds_correctly, 0, MODES);
    tcase_add_loop_test(all, the_function_changes_sign, 0, 3);
    tcase_add_test(all, values_that_fall_short_are_repeated);
    tcase_add_test(all, every_bit_of_the_order_counts);
    tcase_add_test(all, a_zero_beside_a_representable_number_is_rounded);
    tcase_add_test(all, a_close_pair_is_told_apart);
    tcase_add_test(all, mpfrs_conventions_hold);
    tcase_add_test(all, limits_and_bad_requests_are_refused);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

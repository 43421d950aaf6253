/* cyl_eval_mpfr and its siblings, against MPFR's own functions and the real calls in double. */
#include <math.h>

#include "mp/points.h"

enum { MODES = MPFR_RNDA + 1 };

static mpfr_t nu, x, got, wanted;

static void set_up(void) { mpfr_inits2(90, nu, x, got, wanted, (mpfr_ptr)NULL); }

static void tear_down(void)
{
    mpfr_clears(nu, x, got, wanted, (mpfr_ptr)NULL);
    mpfr_free_cache();
}

static int sign_of(int a) { return (a > 0) - (a < 0); }

static bool are_same(mpfr_srcptr a, mpfr_srcptr b)
{
    return mpfr_nan_p(a) ? mpfr_nan_p(b)
                         : mpfr_equal_p(a, b) && !mpfr_signbit(a) == !mpfr_signbit(b);
}

static void hold_against_mpfr(cyl_kind kind, long n, mpfr_rnd_t mode)
{
    mpfr_set_si(nu, n, MPFR_RNDN);
    mpfr_clear_flags();
    const int theirs = kind == CYL_AI ? mpfr_ai(wanted, x, mode)
                                      : (kind == CYL_J ? mpfr_jn : mpfr_yn)(wanted, n, x, mode);
    const mpfr_flags_t their_flags = mpfr_flags_save();
    mpfr_clear_flags();
    const int ours = kind == CYL_AI ? cyl_ai_mpfr(got, x, mode)
                                    : (kind == CYL_J ? cyl_j_mpfr : cyl_y_mpfr)(got, nu, x, mode);
    const mpfr_flags_t our_flags = mpfr_flags_save();
    if (!are_same(got, wanted) || sign_of(ours) != sign_of(theirs) || our_flags != their_flags)
        ck_abort_msg("kind %d, order %ld at %g in mode %d: %g, %d, flags %u; not %g, %d, flags %u",
                     kind, n, mpfr_get_d(x, MPFR_RNDN), mode, mpfr_get_d(got, MPFR_RNDN), ours,
                     our_flags, mpfr_get_d(wanted, MPFR_RNDN), theirs, their_flags);
}

static const cyl_kind of_mpfr[] = {CYL_J, CYL_Y, CYL_AI};

START_TEST(special_points_are_those_of_mpfr)
{
    const double points[] = {0, -0.0, INFINITY, -INFINITY, NAN, 1, -1, 0x1p-300, -0x1p-300};
    for (size_t i = 0; i < sizeof points / sizeof *points; i++)
        for (long n = -4; n <= 4; n++)
            for (int mode = 0; mode < MODES; mode++) {
                mpfr_set_d(x, points[i], MPFR_RNDN);
                hold_against_mpfr(of_mpfr[_i], n, (mpfr_rnd_t)mode);
            }
}
END_TEST

/* In the narrow range many values overflow or underflow. */
START_TEST(values_are_those_of_mpfr)
{
    uint64_t seed = (uint64_t)_i;
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    for (int trial = 0; trial < 300; trial++) {
        const mpfr_prec_t bits = 1 + (mpfr_prec_t)(random_bits(&seed) % 150);
        mpfr_set_prec(got, bits);
        mpfr_set_prec(wanted, bits);
        mpfr_set_emin(trial % 3 ? emin : -20);
        mpfr_set_emax(trial % 3 ? emax : 20);
        mpfr_set_d(x, random_logarithmic(&seed, 0.01, 40) * (trial % 4 ? 1 : -1), MPFR_RNDN);
        hold_against_mpfr(of_mpfr[_i], (long)(random_bits(&seed) % 41) - 20,
                          (mpfr_rnd_t)(trial % MODES));
    }
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}
END_TEST

/* The output is the input too. */
START_TEST(every_form_is_real_where_double_says)
{
    static const cyl_kind kinds[] = {CYL_J, CYL_Y, CYL_I, CYL_K, CYL_H1, CYL_AI, CYL_BI};
    const double orders[] = {0, 3, -2, 0.5, -1.5, 0.3}, points[] = {1.75, -1.75, 4.25, -4.25};
    const cyl_kind kind = kinds[_i];
    for (unsigned flags = 0; flags < 2 * CYL_ORDER_DERIVATIVE; flags++) {
        const double order = orders[flags % 5 + flags / 32], at = points[(flags + flags / 4) % 4];
        double value;
        const cyl_status status = cyl_eval_real(kind, flags, order, at, &value);
        mpfr_set_d(nu, order, MPFR_RNDN);
        mpfr_set_d(x, at, MPFR_RNDN);
        mpfr_clear_flags();
        ck_assert_int_eq(cyl_eval_mpfr(kind, flags, nu, x, x, MPFR_RNDN, NULL), status);
        if (status >= CYL_DOMAIN)
            ck_assert(mpfr_nan_p(x) && mpfr_flags_save() == MPFR_FLAGS_NAN);
        else
            ck_assert_double_eq_tol(mpfr_get_d(x, MPFR_RNDN), value, 1e-12 * (1 + fabs(value)));
    }
}
END_TEST

START_TEST(the_named_calls_are_the_plain_functions)
{
    mpfr_set_d(nu, 0.25, MPFR_RNDN);
    mpfr_set_d(x, 2, MPFR_RNDN);
    ck_assert_int_ne(cyl_i_mpfr(got, nu, x, MPFR_RNDN), 0);
    ck_assert_double_eq_tol(mpfr_get_d(got, MPFR_RNDN), cyl_i_real(0.25, 2), 1e-14);
    ck_assert_int_lt(cyl_k_mpfr(got, nu, x, MPFR_RNDD), 0);
    ck_assert_double_eq_tol(mpfr_get_d(got, MPFR_RNDN), cyl_k_real(0.25, 2), 1e-15);
    ck_assert_int_gt(cyl_bi_mpfr(got, x, MPFR_RNDU), 0);
    ck_assert_double_eq_tol(mpfr_get_d(got, MPFR_RNDN), cyl_bi_real(2), 1e-14);
    ck_assert_int_eq(cyl_eval_mpfr(CYL_J, 0, NULL, x, got, MPFR_RNDN, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_eval_mpfr(CYL_J, 0, nu, x, NULL, MPFR_RNDN, NULL), CYL_INVALID);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("real calls");
    TCase *tests = tcase_create("mpfr");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, special_points_are_those_of_mpfr, 0, 3);
    tcase_add_loop_test(tests, values_are_those_of_mpfr, 0, 3);
    tcase_add_loop_test(tests, every_form_is_real_where_double_says, 0, 7);
    tcase_add_test(tests, the_named_calls_are_the_plain_functions);
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}

/* What only the wider types can show: directed rounding, MPFR's flags, and inputs that no double
   holds. */
#include <math.h>

#include "query.h"

static cyl_status evaluate(query q, mpc_ptr out, mpc_rnd_t rounding, int *ternary)
{
    MPFR_DECL_INIT(nu, 53);
    mpc_t z;
    mpc_init2(z, 53);
    mpfr_set_d(nu, q.nu, MPFR_RNDN);
    mpc_set_d_d(z, q.x, q.y, MPC_RNDNN);
    mpfr_clear_flags();
    const cyl_status status = cyl_eval_mpc(q.kind, q.flags, nu, z, out, rounding, ternary);
    mpc_clear(z);
    return status;
}

/* One point for each form that a finite part can take. */
static const query finite_parts[] = {
    {CYL_J, CYL_SPHERICAL | CYL_DERIVATIVE, 1, 0, 0},
    {CYL_Y, CYL_SPHERICAL | CYL_DERIVATIVE | CYL_LOG, -2, 0, -0.0},
    {CYL_H1, CYL_SCALED, 1, 0, 0},
    {CYL_H1, CYL_RATIO | CYL_DERIVATIVE, 0.5, 0, 0},
    {CYL_H2, CYL_LOG, -1.3, 0, 0},
    {CYL_H1, CYL_LOG, -0.5, 0, 0},
    {CYL_I, CYL_LOG, 0.3, INFINITY, -3.125},
    {CYL_I, CYL_LOG, 0.3, INFINITY, 3.25},
    {CYL_I, CYL_LOG, 0.25, -INFINITY, 0.78539816339744828},
    {CYL_J, CYL_LOG, 0.3, 1e300, INFINITY},
    {CYL_K, CYL_LOG | CYL_RATIO, INFINITY, -1, 2},
    {CYL_H1, CYL_LOG | CYL_RATIO, -INFINITY, -2, 0},
};

START_TEST(finite_parts_round_correctly)
{
    const mpfr_rnd_t modes[] = {MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD};
    mpc_t precise, wanted, got;
    mpc_init2(precise, 1000);
    evaluate(finite_parts[_i], precise, MPC_RNDNN, NULL);
    for (mpfr_prec_t bits = 1; bits < 150; bits += 1 + bits / 4) {
        mpc_init3(wanted, bits + 1, bits);
        mpc_init3(got, bits + 1, bits);
        for (int m = 0; m < 4; m++) {
            const mpc_rnd_t rounding = MPC_RND(modes[m], modes[3 - m]);
            int ternary;
            evaluate(finite_parts[_i], got, rounding, &ternary);
            ck_assert_int_eq(mpfr_inexflag_p() != 0, ternary != 0);
            ck_assert_int_eq(ternary, mpc_set(wanted, precise, rounding));
            ck_assert_int_eq(mpc_cmp(got, wanted), 0);
        }
        mpc_clear(wanted);
        mpc_clear(got);
    }
    mpc_clear(precise);
}
END_TEST

START_TEST(flags_and_range_follow_mpfr)
{
    mpc_t out;
    mpc_init2(out, 10);
    int ternary;
    evaluate((query){CYL_K, 0, 0, 0, 0}, out, MPC_RNDNN, &ternary);
    ck_assert(mpfr_flags_save() == MPFR_FLAGS_DIVBY0 && ternary == 0);
    evaluate((query){CYL_I, 0, 0, INFINITY, 1}, out, MPC_RNDNN, &ternary);
    ck_assert(mpfr_flags_save() == 0 && ternary == 0);
    evaluate((query){CYL_I, 0, NAN, 1, 1}, out, MPC_RNDNN, &ternary);
    ck_assert(mpfr_flags_save() == MPFR_FLAGS_NAN);

    evaluate((query){CYL_H1, 0, 1e18, 1, 0}, out, MPC_RNDUU, &ternary);
    ck_assert(mpfr_flags_save() ==
              (MPFR_FLAGS_UNDERFLOW | MPFR_FLAGS_OVERFLOW | MPFR_FLAGS_INEXACT));
    ck_assert_int_eq(ternary, MPC_INEX(1, 1));
    ck_assert(mpfr_get_exp(mpc_realref(out)) == mpfr_get_emin());
    ck_assert(mpfr_get_exp(mpc_imagref(out)) == mpfr_get_emax());

    /* In the widest range this value fits, so it must not be called an underflow. */
    const mpfr_exp_t emin = mpfr_get_emin();
    mpfr_set_emin(mpfr_get_emin_min());
    const cyl_status status = evaluate((query){CYL_J, 0, 0x1p41, 1, 0}, out, MPC_RNDNN, &ternary);
    ck_assert_int_eq(status, mpfr_get_emin() < -0x1p47 ? CYL_LIMIT : CYL_UNDERFLOW);
    mpfr_set_emin(emin);
    mpc_clear(out);
}
END_TEST

/* J'(nu, 0) is 1/2 at nu = 1 alone, and Y(nu, 0) is 0 at -1/2 alone. */
START_TEST(orders_are_taken_exactly)
{
    const int side = _i ? 1 : -1;
    MPFR_DECL_INIT(nu, 3000);
    mpc_t z, out;
    mpc_init2(z, 2);
    mpc_init2(out, 53);
    mpc_set_ui(z, 0, MPC_RNDNN);
    mpfr_set_si_2exp(nu, side, -2000, MPFR_RNDN);
    ck_assert_int_eq(cyl_eval_mpc(CYL_J, 0, nu, z, out, MPC_RNDNN, NULL), _i ? CYL_OK : CYL_POLE);
    ck_assert_double_eq(mpfr_get_d(mpc_realref(out), MPFR_RNDN), _i ? 0 : INFINITY);
    mpfr_sub_d(nu, nu, 0.5, MPFR_RNDN);
    cyl_y_mpc(out, nu, z, MPC_RNDNN);
    ck_assert_double_eq(mpfr_get_d(mpc_realref(out), MPFR_RNDN), copysign(INFINITY, -side));
    mpfr_set_inf(mpc_realref(z), -1);
    cyl_i_mpc(out, nu, z, MPC_RNDNN);
    ck_assert_double_eq(mpfr_get_d(mpc_realref(out), MPFR_RNDN), copysign(INFINITY, side));
    mpc_clear(z);
    mpc_clear(out);

    cyl_complex values[2];
    cyl_sequence(CYL_J, CYL_DERIVATIVE, side * 1e-300, 0, 2, values, NULL);
    ck_assert_double_eq(creal(values[1]), _i ? 0 : INFINITY);
#if CYL_HAVE_QUAD
    const cyl_complexq y = cyl_yq(side * (cyl_quad)0x1p-100 - 0.5, 0);
    ck_assert_double_eq((double)__real__ y, copysign(INFINITY, -side));
#endif
}
END_TEST

TCase *rounding_tests(void)
{
    TCase *tests = tcase_create("rounding");
    tcase_add_loop_test(tests, finite_parts_round_correctly, 0,
                        sizeof finite_parts / sizeof *finite_parts);
    tcase_add_test(tests, flags_and_range_follow_mpfr);
    tcase_add_loop_test(tests, orders_are_taken_exactly, 0, 2);
    return tests;
}

/* Complex arithmetic. */
#include "reference.h"

static mpc_t x, y, z, want;

static void set_up(void)
{
    mpc_init2(x, REFERENCE_BITS);
    mpc_init2(y, REFERENCE_BITS);
    mpc_init2(z, REFERENCE_BITS);
    mpc_init2(want, REFERENCE_BITS);
}

static void tear_down(void)
{
    mpc_clear(x);
    mpc_clear(y);
    mpc_clear(z);
    mpc_clear(want);
}

static void check_size(const char *what, wcplx got, double bits)
{
    MPFR_DECL_INIT(size, 32);
    mpc_abs(size, want, NEAREST);
    check_wide(what, got.re, mpc_realref(want), size, bits);
    check_wide(what, got.im, mpc_imagref(want), size, bits);
}

static void check_parts(const char *what, cplx got, double bits)
{
    check_real(what, got.re, mpc_realref(want), mpc_realref(want), bits);
    check_real(what, got.im, mpc_imagref(want), mpc_imagref(want), bits);
}

static cplx random_cplx(uint64_t *state, int reach)
{
    const real re = random_real(state, -reach, reach);
    return pair_rr(re, random_real(state, -reach, reach));
}

START_TEST(products_and_quotients)
{
    uint64_t state = 6;
    for (int trial = 0; trial < TRIALS; trial++) {
        const int reach = trial % 2 ? 2 : 100;
        const cplx a = random_cplx(&state, reach), b = random_cplx(&state, reach);
        set_cplx(x, a);
        set_cplx(y, b);
        mpc_mul(want, x, y, MPC_RNDNN);
        check_size("mul", to_wcplx_c(mul_cc(a, b)), 122);
        mpc_div(want, x, y, MPC_RNDNN);
        check_size("div", to_wcplx_c(div_cc(a, b)), 121);
        mpc_fr_div(want, mpc_realref(x), y, MPC_RNDNN);
        check_parts("real over complex", div_rc(a.re, b), 121);
        mpc_div_fr(want, x, mpc_realref(y), MPC_RNDNN);
        check_parts("complex over real", div_cr(a, b.re), 123);
        mpc_sqrt(want, x, MPC_RNDNN);
        check_parts("sqrt", sqrt_c(a), 121);
        if (!is_zero(mul_cc(a, conj_c(a)).im))
            ck_abort_msg("a norm is not real");
    }
}
END_TEST

/* Just above the positive axis no sum cancels, so each part must be right on its own. */
START_TEST(small_parts_keep_their_digits)
{
    uint64_t state = 7;
    for (int trial = 0; trial < TRIALS; trial++) {
        cplx v[3];
        for (int i = 0; i < 3; i++) {
            v[i].re = abs_r(random_real(&state, -2, 2));
            v[i].im = trial % 5 ? abs_r(random_real(&state, -300, -8)) : to_real_i(0);
        }
        set_cplx(x, v[0]);
        set_cplx(y, v[1]);
        set_cplx(z, v[2]);
        mpc_mul(want, x, y, MPC_RNDNN);
        check_parts("mul", mul_cc(v[0], v[1]), 122);
        mpc_add(want, want, z, MPC_RNDNN);
        check_parts("fma", fma_ccc(v[0], v[1], v[2]), 121);
        check_parts("fnma", fnma_ccc(neg_c(v[0]), v[1], v[2]), 121);
        mpc_mul_fr(want, x, mpc_realref(y), MPC_RNDNN);
        mpc_add(want, want, z, MPC_RNDNN);
        check_parts("fma by a real", fma_crc(v[0], v[1].re, v[2]), 122);
        check_parts("fnma by a real", fnma_crc(neg_c(v[0]), v[1].re, v[2]), 122);
        mpc_add(want, x, y, MPC_RNDNN);
        check_parts("sub", sub_cc(v[0], neg_c(v[1])), 124);
    }
}
END_TEST

START_TEST(roots_on_the_cut)
{
    mpc_set_si_si(want, 0, 3, MPC_RNDNN);
    check_parts("sqrt", sqrt_c(to_cplx_r(to_real_i(-9))), 121);
}
END_TEST

START_TEST(wide_operations)
{
    uint64_t state = 8;
    for (int trial = 0; trial < TRIALS / 4; trial++) {
        wide parts[4];
        for (int i = 0; i < 4; i++)
            parts[i] = random_wide(&state, -40, 40);
        const wcplx a = {parts[0], abs_w(parts[1])}, b = {parts[2], parts[3]};
        set_wide(mpc_realref(x), a.re);
        set_wide(mpc_imagref(x), a.im);
        set_wide(mpc_realref(y), b.re);
        set_wide(mpc_imagref(y), b.im);
        mpc_mul(want, x, y, MPC_RNDNN);
        check_size("mul", mul_zz(a, b), 184);
        mpc_div(want, x, y, MPC_RNDNN);
        check_size("div", div_zz(a, b), 182);
        mpc_sqrt(want, x, MPC_RNDNN);
        check_size("sqrt", sqrt_z(a), 182);
    }
}
END_TEST

TCase *complex_cases(void)
{
    TCase *cases = tcase_create("complex");
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, products_and_quotients);
    tcase_add_test(cases, small_parts_keep_their_digits);
    tcase_add_test(cases, roots_on_the_cut);
    tcase_add_test(cases, wide_operations);
    return cases;
}

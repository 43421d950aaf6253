/* The back end's arithmetic holds MPFR's and MPC's results, in balls that are not needlessly wide.
 */
#include "mp/balls.h"

static const int precisions[] = {70, 128, 150, 200, 400, 700, 2500};
enum { PRECISIONS = sizeof precisions / sizeof precisions[0], ROUNDS = 2500, SLACK = 9 };

START_TEST(real_operations_enclose)
{
    bench b = open_bench(precisions[_i]);
    context *const ctx = b.ctx;
    const int lost = SLACK - precisions[_i];
    mpfr_t x, y, z, value;
    mpfr_inits2(b.precision, x, y, z, (mpfr_ptr)0);
    mpfr_init2(value, 3 * b.precision);
    REAL(ctx, u);
    REAL(ctx, v);
    REAL(ctx, w);
    REAL(ctx, out);
    for (int round = 0; round < ROUNDS; round++) {
        const int spread = round % 3 ? 2 : 300;
        random_ball(&b, &u, x, -spread, spread);
        random_ball(&b, &v, y, -spread, spread);
        random_ball(&b, &w, z, -spread, spread);
        add_rr(ctx, &out, &u, &v);
        mpfr_add(value, x, y, MPFR_RNDN);
        require_inside(&b, &out, value, larger(size_of(x), size_of(y)) + lost, "add");
        sub_rr(ctx, &out, &u, &v);
        mpfr_sub(value, x, y, MPFR_RNDN);
        require_inside(&b, &out, value, larger(size_of(x), size_of(y)) + lost, "sub");
        if (is_exact(&u) && is_exact(&v)) {
            ck_assert(lt_rr(ctx, &u, &v) == mpfr_less_p(x, y));
            ck_assert(eq_rr(ctx, &u, &v) == mpfr_equal_p(x, y));
            ck_assert(to_rough_r(ctx, &u) == mpfr_get_d(x, MPFR_RNDZ));
        }
        mul_rr(ctx, &out, &u, &v);
        mpfr_mul(value, x, y, MPFR_RNDN);
        require_inside(&b, &out, value, size_of(value) + lost, "mul");
        const int64_t greatest = larger(size_of(value), size_of(z));
        fnma_rrr(ctx, &w, &u, &v, &w);
        mpfr_sub(value, z, value, MPFR_RNDN);
        require_inside(&b, &w, value, greatest + lost, "fnma");
        scale_rg(ctx, &out, &u, round % 200 - 100);
        mpfr_mul_2si(value, x, round % 200 - 100, MPFR_RNDN);
        require_inside(&b, &out, value, size_of(value) + lost, "scale");
        div_rr(ctx, &v, &u, &v);
        mpfr_div(value, x, y, MPFR_RNDN);
        if (mpfr_zero_p(y))
            ck_assert(is_unknown(&v));
        else
            require_inside(&b, &v, value, size_of(value) + lost, "div");
        abs_r(ctx, &u, &u);
        sqrt_r(ctx, &u, &u);
        mpfr_abs(x, x, MPFR_RNDN);
        mpfr_sqrt(value, x, MPFR_RNDN);
        require_inside(&b, &u, value, size_of(value) + lost, "sqrt");
    }
    mpfr_clears(x, y, z, value, (mpfr_ptr)0);
    close_bench(&b);
}
END_TEST

START_TEST(complex_operations_enclose)
{
    bench b = open_bench(precisions[_i]);
    context *const ctx = b.ctx;
    const int lost = SLACK - precisions[_i];
    mpc_t x, y, value;
    mpc_init2(x, b.precision);
    mpc_init2(y, b.precision);
    mpc_init2(value, 3 * b.precision);
    CPLX(ctx, u);
    CPLX(ctx, v);
    CPLX(ctx, out);
    for (int round = 0; round < ROUNDS / (1 + precisions[_i] / 300); round++) {
        random_complex_ball(&b, &u, x, -200, 200);
        random_complex_ball(&b, &v, y, -200, 200);
        sub_cc(ctx, &out, &u, &v);
        mpc_sub(value, x, y, MPC_RNDNN);
        require_inside_c(&b, &out, value, larger(size_of_c(x), size_of_c(y)) + lost, "sub");
        mul_cc(ctx, &out, &u, &v);
        mpc_mul(value, x, y, MPC_RNDNN);
        require_inside_c(&b, &out, value, size_of_c(value) + lost, "mul");
        fma_crc(ctx, &out, &u, &v.x, &u);
        mpc_mul_fr(value, x, mpc_realref(y), MPC_RNDNN);
        const int64_t greatest = larger(size_of_c(value), size_of_c(x));
        mpc_add(value, value, x, MPC_RNDNN);
        require_inside_c(&b, &out, value, greatest + lost, "fma");
        scale_cg(ctx, &out, &u, round % 200 - 100);
        mpc_mul_2si(value, x, round % 200 - 100, MPC_RNDNN);
        require_inside_c(&b, &out, value, size_of_c(value) + lost, "scale");
        if (mpc_cmp_si(y, 0) == 0)
            continue;
        div_cc(ctx, &u, &u, &v);
        mpc_div(value, x, y, MPC_RNDNN);
        require_inside_c(&b, &u, value, size_of_c(value) + lost, "div");
        if (mpfr_zero_p(mpc_imagref(y)))
            mpfr_set_zero(mpc_imagref(y), 1);
        sqrt_c(ctx, &v, &v);
        mpc_sqrt(value, y, MPC_RNDNN);
        require_inside_c(&b, &v, value, size_of_c(value) + lost, "sqrt");
    }
    mpc_clear(x);
    mpc_clear(y);
    mpc_clear(value);
    close_bench(&b);
}
END_TEST

START_TEST(a_chain_of_turns_does_not_wrap)
{
    bench b = open_bench(128);
    CPLX(b.ctx, turn);
    CPLX(b.ctx, product);
    cis_w(b.ctx, &turn, INTEGER(1));
    set_c(b.ctx, &product, &turn);
    for (int i = 0; i < 10000; i++)
        (i % 3 ? mul_cc : div_cc)(b.ctx, &product, &product, &turn);
    ck_assert_int_lt(product.disc.e, -128 + 20);
    close_bench(&b);
}
END_TEST

START_TEST(short_numbers_and_zeros_stay_exact)
{
    bench b = open_bench(1000);
    context *const ctx = b.ctx;
    REAL(ctx, x);
    REAL(ctx, unknown);
    to_real_g(ctx, &x, 0.1);
    mul_rr(ctx, &x, &x, &x);
    mul_ri(ctx, &x, &x, 21);
    div_ri(ctx, &x, &x, 21);
    sqrt_r(ctx, &x, &x);
    ck_assert(is_exact(&x) && x.mid.n <= 128 / LIMB_BITS && to_rough_r(ctx, &x) == 0.1);
    div_rr(ctx, &unknown, &x, INTEGER(0));
    ck_assert(is_unknown(&unknown) && negligible_rr(ctx, &x, &unknown));
    mul_rr(ctx, &x, &unknown, INTEGER(0));
    ck_assert(is_zero(&x));
    close_bench(&b);
}
END_TEST

START_TEST(exponents_saturate)
{
    bench b = open_bench(128);
    REAL(b.ctx, x);
    scale_rg(b.ctx, &x, INTEGER(3), -1e300);
    ck_assert(!may_be_zero(&x) && x.size.e < -1000000000);
    for (int i = 0; i < 100; i++)
        mul_rr(b.ctx, &x, &x, &x);
    ck_assert(!is_zero(&x) && may_be_zero(&x) && x.radius.e < -1000000000);
    to_real_i(b.ctx, &x, 2);
    for (int i = 0; i < 100; i++)
        mul_rr(b.ctx, &x, &x, &x);
    ck_assert(is_unknown(&x));
    close_bench(&b);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("ball arithmetic");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, real_operations_enclose, 0, PRECISIONS);
    tcase_add_loop_test(all, complex_operations_enclose, 0, PRECISIONS);
    tcase_add_test(all, a_chain_of_turns_does_not_wrap);
    tcase_add_test(all, short_numbers_and_zeros_stay_exact);
    tcase_add_test(all, exponents_saturate);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

/* The back end's arithmetic holds MPFR's and MPC's results, in balls that are not needlessly wide.
 */
#include "mp/balls.h"

static const int precisions[] = {70, 128, 150, 200, 400, 700, 1200, 2500};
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
        if (!mpfr_zero_p(mpc_realref(y))) {
            div_cr(ctx, &out, &u, &v.x);
            mpc_div_fr(value, x, mpc_realref(y), MPC_RNDNN);
            require_inside_c(&b, &out, value, size_of_c(value) + lost, "div by real");
        }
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

/* With parts of any two sizes, each part of a result has its own digits, unless its terms cancel.
 */
START_TEST(small_parts_keep_their_digits)
{
    bench b = open_bench(precisions[_i]);
    context *const ctx = b.ctx;
    CPLX(ctx, u);
    CPLX(ctx, v);
    CPLX(ctx, out);
    REAL(ctx, large);
    REAL(ctx, small);
    for (int gap = 20; gap < smaller(2000000000 / 3, CENTRE_LIMIT / 2); gap *= 3) {
        sqrt_r(ctx, &large, INTEGER(2));
        scale_rg(ctx, &small, &large, -gap);
        pair_rr(ctx, &u, &large, &small);
        sqrt_r(ctx, &large, INTEGER(7));
        pair_rr(ctx, &v, &large, &small);
        for (int operation = 0; operation < 3; operation++) {
            if (operation == 2)
                sqrt_c(ctx, &out, &u);
            else
                (operation ? div_cc : mul_cc)(ctx, &out, &u, &v);
            ck_assert_int_lt(llabs(centre_exponent(&out.y) + gap), 4);
            ck_assert_int_lt(radius_exponent(&out.y), -gap + SLACK - precisions[_i]);
        }
    }
    close_bench(&b);
}
END_TEST

/* Sums of exact numbers are exact whenever they fit, however the limbs lie and whatever cancels. */
START_TEST(sums_that_fit_are_exact)
{
    bench b = open_bench(precisions[_i]);
    context *const ctx = b.ctx;
    REAL(ctx, u);
    REAL(ctx, v);
    REAL(ctx, w);
    for (int gap = 0; gap < precisions[_i] - 2; gap++) {
        scale_rg(ctx, &u, INTEGER(gap % 2 ? 3 : -1), -gap);
        sub_rr(ctx, &v, INTEGER(1), &u);
        sub_rr(ctx, &w, INTEGER(1), &v);
        ck_assert(eq_rr(ctx, &w, &u));
        sub_rr(ctx, &w, &v, INTEGER(1));
        add_rr(ctx, &w, &w, &u);
        ck_assert(is_zero(&w));
    }
    close_bench(&b);
}
END_TEST

/* +-0.d 2^e, where each of two limbs is at an edge of its range, or is ordinary. */
static void set_edge_number(context *ctx, real *ball, mpfr_ptr x, int which, int e)
{
    const limb top = (limb)1 << (LIMB_BITS - 1),
               edges[] = {0, 1, top - 1, top, ~(limb)0 / 5, ~(limb)0};
    limb d[2] = {edges[which % 6], edges[which / 6] | top};
    mpfr_t view;
    make_number(view, which % 5 == 0, e, d, 2);
    mpfr_set(x, view, MPFR_RNDN);
    cylx_mp_from_mpfr(ctx, ball, x, false);
}

/* An operation of short floats errs in its last two bits at most, and a product or quotient that
   fits is exact. */
START_TEST(short_floats_count_every_lost_bit)
{
    enum { BITS = 2 * LIMB_BITS, NUMBERS = 36 };
    static const int gaps[] = {0, 1, 2, LIMB_BITS - 1, LIMB_BITS, BITS - 1, BITS, BITS + 1};
    bench b = open_bench(70);
    context *const ctx = b.ctx;
    mpfr_t x, y, value;
    mpfr_inits2(b.precision, x, y, value, (mpfr_ptr)0);
    REAL(ctx, u);
    REAL(ctx, v);
    REAL(ctx, out);
    taper(ctx, 2);
    for (int i = 0; i < NUMBERS * NUMBERS; i++) {
        set_edge_number(ctx, &u, x, i % NUMBERS, 0);
        set_edge_number(ctx, &v, y, i / NUMBERS, -gaps[_i]);
        add_rr(ctx, &out, &v, &u);
        mpfr_add(value, x, y, MPFR_RNDN);
        require_inside(&b, &out, value, 2 - BITS, "add");
        sub_rr(ctx, &out, &u, &v);
        mpfr_sub(value, x, y, MPFR_RNDN);
        require_inside(&b, &out, value, 2 - BITS, "sub");
        for (int divides = 0; divides < 2; divides++) {
            (divides ? div_rr : mul_rr)(ctx, &out, &u, &v);
            (divides ? mpfr_div : mpfr_mul)(value, x, y, MPFR_RNDN);
            require_inside(&b, &out, value, size_of(value) - BITS, "mul or div");
            ck_assert(is_exact(&out) == (mpfr_min_prec(value) <= BITS));
        }
        abs_r(ctx, &v, &v);
        sqrt_r(ctx, &out, &v);
        mpfr_abs(y, y, MPFR_RNDN);
        mpfr_sqrt(value, y, MPFR_RNDN);
        require_inside(&b, &out, value, size_of(value) + 3 - BITS, "sqrt");
    }
    mpfr_clears(x, y, value, (mpfr_ptr)0);
    close_bench(&b);
}
END_TEST

START_TEST(logarithms_bound_the_ball)
{
    bench b = open_bench(128);
    context *const ctx = b.ctx;
    REAL(ctx, u);
    CPLX(ctx, z);
    const double far = -fmin(1e9, (double)CENTRE_LIMIT / 2);
    for (int i = 1; i < 2000; i++) {
        const double size = 1 + i / 997.0, bits = -8 - i / 331.0, e = i % 2 ? far : 0;
        to_real_g(ctx, &u, -size);
        pair_rr(ctx, &z, &u, INTEGER(1));
        with_error_rg(ctx, &u, &u, bits);
        with_error_cg(ctx, &z, &z, bits);
        scale_rg(ctx, &u, &u, e);
        scale_cg(ctx, &z, &z, e);
        const double slack[] = {log2_above_r(ctx, &u) - e - log2(size + exp2(bits)),
                                log2(size - exp2(bits)) - (log2_below_r(ctx, &u) - e),
                                log2_above_c(ctx, &z) - e - log2(hypot(size, 1) + exp2(bits)),
                                log2(hypot(size, 1) - exp2(bits)) - (log2_below_c(ctx, &z) - e)};
        for (int k = 0; k < 4; k++)
            ck_assert_msg(slack[k] >= 0 && slack[k] < 0.02, "bound %d is off by %g", k, slack[k]);
        with_error_rg(ctx, &u, INTEGER(0), bits);
        ck_assert(ldexp(u.radius.m, (int)u.radius.e) >= exp2(bits));
        ck_assert(log2_below_r(ctx, &u) == -1e300);
    }
    with_error_rg(ctx, &u, INTEGER(0), -1e299);
    ck_assert(is_zero(&u) && log2_above_r(ctx, &u) == -1e300);
    with_error_rg(ctx, &u, INTEGER(0), -1e298);
    ck_assert(!is_exact(&u));
    with_error_rg(ctx, &u, INTEGER(1), NAN);
    ck_assert(is_unknown(&u) && log2_above_r(ctx, &u) == 1e300);
    close_bench(&b);
}
END_TEST

START_TEST(fractions_come_and_go)
{
    bench b = open_bench(200);
    mpq_t q, back;
    mpq_inits(q, back, NULL);
    REAL(b.ctx, x);
    mpq_set_si(q, -5, 8);
    cylx_mp_from_mpq(b.ctx, &x, q);
    mpfr_get_q(back, x.mid);
    ck_assert(is_exact(&x) && mpq_equal(q, back));
    mpq_set_si(q, 1, 3);
    cylx_mp_from_mpq(b.ctx, &x, q);
    fma_rrr(b.ctx, &x, &x, INTEGER(3), INTEGER(-1));
    ck_assert(may_be_zero(&x) && !is_exact(&x) && radius_exponent(&x) < -200);
    mpq_clears(q, back, NULL);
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
    ck_assert(is_exact(&x) && centre_length(&x) <= 64 / LIMB_BITS && to_rough_r(ctx, &x) == 0.1);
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
    ck_assert(centre_sign(&x) == 0 && !is_exact(&x) && radius_exponent(&x) < -1000000000);
    scale_rg(b.ctx, &x, INTEGER(3), -1e6);
    ck_assert(is_exact(&x) && centre_exponent(&x) == -999999);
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
    tcase_add_loop_test(all, small_parts_keep_their_digits, 0, PRECISIONS);
    tcase_add_loop_test(all, sums_that_fit_are_exact, 0, PRECISIONS);
    tcase_add_loop_test(all, short_floats_count_every_lost_bit, 0, 8);
    tcase_add_test(all, logarithms_bound_the_ball);
    tcase_add_test(all, fractions_come_and_go);
    tcase_add_test(all, a_chain_of_turns_does_not_wrap);
    tcase_add_test(all, short_numbers_and_zeros_stay_exact);
    tcase_add_test(all, exponents_saturate);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

/* The coefficient recurrences and tables, by the expansions that they belong to. */
#include "coefficients/coefficients.h"
#include "reference.h"

typedef int (*bessel_function)(mpfr_ptr, long, mpfr_srcptr, mpfr_rnd_t);

/* f or f' of order n at n z. */
static void bessel(mpfr_ptr out, bessel_function f, bool slope, long n, mpfr_srcptr z)
{
    NUMBER(x);
    NUMBER(above);
    mpfr_mul_si(x, z, n, NEAREST);
    f(out, n - slope, x, NEAREST);
    if (slope) {
        f(above, n + 1, x, NEAREST);
        mpfr_sub(out, out, above, NEAREST);
        mpfr_div_2ui(out, out, 1, NEAREST);
    }
}

static void check_close(const char *what, mpfr_srcptr got, mpfr_srcptr want, int bits)
{
    NUMBER(error);
    mpfr_reldiff(error, want, got, NEAREST);
    const double size = fabs(mpfr_get_d(error, NEAREST));
    ck_assert_msg(size <= ldexp(1, -bits), "%s is off by %a", what, size);
}

/* DLMF 10.19.3 and 10.19.4 at sech(alpha) = 3/5, where p = 5/4 and e^alpha = 3. */
START_TEST(debye_gives_j)
{
    enum { ORDER = 2000, ROWS = 100 };
    const bool slope = _i;
    NUMBER(sum);
    NUMBER(x);
    NUMBER(y);
    mpfr_set_zero(sum, 1);
    cylx_debye_row row;
    for (cylx_debye_init(&row); row.k < ROWS; cylx_debye_advance(&row)) {
        for (int j = 0; j <= row.k; j++) {
            cylx_debye_get(x, &row, slope, j);
            if (row.k < CYLX_QUAD_DEBYE_ORDERS)
                check_real("the table", debye_coefficient_iii(slope, row.k, j), x, x, 127);
            if (slope) { /* U + (p^2 - 1) W / s, with s = 4 nu / 5 */
                mpfr_mul_ui(x, x, 45, NEAREST);
                mpfr_div_ui(x, x, 64 * ORDER, NEAREST);
                cylx_debye_get(y, &row, false, j);
                mpfr_add(x, x, y, NEAREST);
            }
            mpfr_set_d(y, 1.25, NEAREST);
            mpfr_pow_si(y, y, row.k + 2 * j, NEAREST);
            mpfr_mul(x, x, y, NEAREST);
            mpfr_ui_pow_ui(y, ORDER, (unsigned long)row.k, NEAREST);
            mpfr_div(x, x, y, NEAREST);
            mpfr_add(sum, sum, x, NEAREST);
        }
    }
    cylx_debye_clear(&row);
    mpfr_set_ui(x, ORDER * 4 / 5, NEAREST);
    mpfr_exp(x, x, NEAREST);
    mpfr_mul(sum, sum, x, NEAREST);
    mpfr_ui_pow_ui(x, 3, ORDER, NEAREST);
    mpfr_div(sum, sum, x, NEAREST);
    mpfr_const_pi(x, NEAREST);
    mpfr_mul_ui(x, x, slope ? ORDER * 9 / 10 : ORDER * 8 / 5, NEAREST);
    mpfr_sqrt(x, x, NEAREST);
    mpfr_div(sum, sum, x, NEAREST);
    mpfr_set_str(x, "0.6", 10, NEAREST);
    bessel(y, mpfr_jn, slope, ORDER, x);
    check_close("Debye's expansion", sum, y, 400);
}
END_TEST

enum {
    OLVER_ORDERS = 24,
    OLVER_TERMS = 160,
    OLVER_COUNT = 4 * OLVER_ORDERS * OLVER_TERMS,
    NU = 1000
};

/* DLMF 10.20.2 and 10.20.3. */
static void olver_variable(mpfr_ptr zeta, mpfr_srcptr z)
{
    NUMBER(root);
    mpfr_sqr(root, z, NEAREST);
    mpfr_ui_sub(root, 1, root, NEAREST);
    const bool below = mpfr_sgn(root) > 0;
    mpfr_abs(root, root, NEAREST);
    mpfr_sqrt(root, root, NEAREST);
    (below ? mpfr_atanh : mpfr_atan)(zeta, root, NEAREST);
    mpfr_sub(zeta, zeta, root, NEAREST);
    mpfr_mul_d(zeta, zeta, 1.5, NEAREST);
    mpfr_sqr(zeta, zeta, NEAREST);
    mpfr_cbrt(zeta, zeta, NEAREST);
    mpfr_setsign(zeta, zeta, !below, NEAREST);
}

/* sum += Ai or one of its siblings at NU^(2/3) zeta, times a family's series, over `divisor`. */
static void add_olver_term(mpfr_ptr sum, mpfr_t *family, int airy, mpfr_srcptr zeta,
                           unsigned long divisor)
{
    NUMBER(series);
    NUMBER(row);
    mpfr_set_zero(series, 1);
    for (int k = OLVER_ORDERS - 1; k >= 0; k--) {
        mpfr_set_zero(row, 1);
        for (int j = OLVER_TERMS - 1; j >= 0; j--)
            mpfr_fma(row, row, zeta, family[k * OLVER_TERMS + j], NEAREST);
        mpfr_div_ui(series, series, NU * NU, NEAREST);
        mpfr_add(series, series, row, NEAREST);
    }
    mpc_t t;
    mpc_t value;
    mpc_init2(t, REFERENCE_BITS);
    mpc_init2(value, REFERENCE_BITS);
    mpc_set_fr(t, zeta, MPC_RNDNN);
    mpc_mul_ui(t, t, 100, MPC_RNDNN);
    airy_reference(value, airy, t);
    mpfr_div_ui(series, series, divisor, NEAREST);
    mpfr_fma(sum, series, mpc_realref(value), sum, NEAREST);
    mpc_clear(value);
    mpc_clear(t);
}

/* DLMF 10.20.4, 10.20.5, 10.20.7 and 10.20.8. */
static void check_olver_point(mpfr_t *series, double point, bool second_kind, bool slope)
{
    NUMBER(z);
    NUMBER(zeta);
    NUMBER(phi);
    NUMBER(sum);
    NUMBER(want);
    mpfr_set_d(z, point, NEAREST);
    olver_variable(zeta, z);
    mpfr_div_d(phi, zeta, (1 - point * point) / 4, NEAREST);
    mpfr_rootn_ui(phi, phi, 4, NEAREST);
    const int size = OLVER_ORDERS * OLVER_TERMS, airy = second_kind ? AIRY_BI : AIRY_AI;
    mpfr_set_zero(sum, 1);
    add_olver_term(sum, &series[(slope ? OLVER_C : OLVER_A) * size], airy, zeta,
                   slope ? 10000 : 10);
    add_olver_term(sum, &series[(slope ? OLVER_D : OLVER_B) * size], airy + 1, zeta,
                   slope ? 100 : 100000);
    if (slope) {
        mpfr_mul(phi, phi, z, NEAREST);
        mpfr_si_div(phi, -2, phi, NEAREST);
    }
    mpfr_mul(sum, sum, phi, NEAREST);
    mpfr_mul_si(sum, sum, second_kind ? -1 : 1, NEAREST);
    bessel(want, second_kind ? mpfr_yn : mpfr_jn, slope, NU, z);
    check_close("Olver's expansion", sum, want, 380);
}

START_TEST(olver_gives_j_and_y)
{
    static const double points[] = {0.875, 1 - 0x1p-10, 1.1875};
    mpfr_t *series = cylx_numbers_new(OLVER_COUNT, REFERENCE_BITS);
    mpfr_t *short_series = cylx_numbers_new(OLVER_COUNT, 64);
    cylx_olver_series(series, OLVER_ORDERS, OLVER_TERMS);
    cylx_olver_series(short_series, OLVER_ORDERS, OLVER_TERMS);
    for (int i = 0; i < 4 * COUNT_OF(points); i++)
        check_olver_point(series, points[i / 4], i & 1, i & 2);
    for (int i = 0; i < OLVER_COUNT; i++) {
        const int j = i % OLVER_TERMS, k = i / OLVER_TERMS % OLVER_ORDERS;
        if (!mpfr_zero_p(series[i]))
            check_close("a short coefficient", short_series[i], series[i], 63);
        if (k < CYLX_QUAD_OLVER_ORDERS && j < CYLX_QUAD_OLVER_TERMS)
            check_real("the table", olver_coefficient_iii(i / (OLVER_COUNT / 4), k, j), series[i],
                       series[i], 127);
    }
    cylx_numbers_free(short_series, OLVER_COUNT);
    cylx_numbers_free(series, OLVER_COUNT);
}
END_TEST

START_TEST(gamma_series_gives_gamma)
{
    enum { TERMS = 200 };
    NUMBER(sum);
    NUMBER(want);
    mpfr_t *series = cylx_numbers_new(TERMS, REFERENCE_BITS);
    cylx_reciprocal_gamma_series(series, TERMS);
    mpfr_set_zero(sum, 1);
    for (int n = TERMS - 1; n >= 0; n--) {
        mpfr_div_si(sum, sum, -2, NEAREST);
        mpfr_add(sum, sum, series[n], NEAREST);
    }
    cylx_numbers_free(series, TERMS);
    mpfr_const_pi(want, NEAREST);
    mpfr_rec_sqrt(want, want, NEAREST);
    check_close("1 / Gamma(1/2)", sum, want, REFERENCE_BITS - 4);
}
END_TEST

/* On the imaginary axis the fit gives H1 (DLMF 10.27.8), whose squared modulus at order 0 is
   J^2 + Y^2. At order 1/3 and real w, it gives Ai (DLMF 9.6.2). */
static cplx fitted(real mu, cplx w)
{
    const real square = mul_rr(mu, mu);
    cplx sum = to_cplx_r(to_real_i(0));
    for (int j = pole_count_v() - 1; j >= 0; j--)
        sum = add_cc(sum, div_rc(pole_weight_ir(j, square), add_cr(w, pole_i(j))));
    return add_cr(mul_cr(sum, sub_rr(square, to_real_g(0.25))), to_real_i(1));
}

START_TEST(fit_gives_k)
{
    NUMBER(x);
    NUMBER(y);
    NUMBER(want);
    NUMBER(pi);
    mpfr_const_pi(pi, NEAREST);
    for (int i = 0; i < 40; i++) {
        const double height = spare_bits_v() * log(2) * pow(1.09, i);
        mpfr_set_d(x, height, NEAREST);
        mpfr_j0(want, x, NEAREST);
        mpfr_y0(y, x, NEAREST);
        mpfr_fmma(want, want, want, y, y, NEAREST);
        mpfr_mul(want, want, pi, NEAREST);
        mpfr_mul_d(want, want, height / 2, NEAREST);
        const cplx axis = fitted(to_real_i(0), pair_rr(to_real_i(0), to_real_g(height)));
        check_real("order 0", complex_norm(axis), want, want, 114);

        const double root = 1.75 + i / 16.0;
        mpfr_set_d(x, root * root, NEAREST);
        mpfr_ai(want, x, NEAREST);
        mpfr_mul_d(y, x, 2 * root, NEAREST);
        mpfr_div_ui(y, y, 3, NEAREST);
        mpfr_exp(y, y, NEAREST);
        mpfr_mul(want, want, y, NEAREST);
        mpfr_mul_d(y, pi, 4 * root, NEAREST);
        mpfr_sqrt(y, y, NEAREST);
        mpfr_mul(want, want, y, NEAREST);
        const real w = div_ri(to_real_g(2 * root * root * root), 3);
        check_real("order 1/3", fitted(div_ri(to_real_i(1), 3), to_cplx_r(w)).re, want, want, 115);
    }
}
END_TEST

START_TEST(airy_grid)
{
    uint64_t state = 15;
    mpc_t t;
    mpc_t want;
    mpc_init2(t, 64);
    mpc_init2(want, REFERENCE_BITS);
    for (int trial = 0; trial < 100; trial++) {
        const double x =
            trial < 8 ? copysign(18.5, trial - 4) : random_uniform(&state, -18.5, 18.5);
        const double y = trial % 5 ? random_uniform(&state, 0, sqrt(18.5 * 18.5 - x * x)) : 0;
        const cplx node = airy_node_c(pair_rr(to_real_g(x), to_real_g(y)));
        ck_assert_double_le(fabs(to_rough_r(node.re) - x), 0.5 / CYLX_QUAD_AIRY_DENSITY);
        ck_assert_double_le(fabs(to_rough_r(node.im) - y), 0.5 / CYLX_QUAD_AIRY_DENSITY);
        set_cplx(t, node);
        airy_reference(want, trial % 4, t);
        const cplx got = airy_at_node_ic(trial % 4, node);
        check_real("a node", got.re, mpc_realref(want), mpc_realref(want), 127);
        check_real("a node", got.im, mpc_imagref(want), mpc_imagref(want), 127);
    }
    mpc_clear(want);
    mpc_clear(t);
}
END_TEST

TCase *coefficient_cases(void)
{
    TCase *cases = tcase_create("coefficients");
    tcase_add_loop_test(cases, debye_gives_j, 0, 2);
    tcase_add_test(cases, olver_gives_j_and_y);
    tcase_add_test(cases, gamma_series_gives_gamma);
    tcase_add_test(cases, fit_gives_k);
    tcase_add_test(cases, airy_grid);
    return cases;
}

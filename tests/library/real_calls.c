/* The real calls beside the complex ones: where they are real, their statuses, and their bits. */
#include "suites.h"

static const cyl_kind kinds[] = {CYL_J, CYL_Y, CYL_I, CYL_K, CYL_AI, CYL_BI};
static const unsigned short_flags[] = {0, CYL_SCALED, CYL_SPHERICAL, CYL_SPHERICAL | CYL_SCALED};
static const double odd_ones[] = {0,       -0.0, INFINITY, -INFINITY, NAN, 5e-324, 1e-200, 0x1p-100,
                                  0x1p-14, 32,   128,      700,       720, 0x1p40, 1e300};
#define COUNT(array) (sizeof(array) / sizeof *(array))

static unsigned flag_sets_of(cyl_kind kind) { return kind >= CYL_AI ? 4 : FLAG_SETS; }

static double any_argument(uint64_t *state)
{
    const uint64_t bits = random_bits(state);
    const double size = bits % 128 == 0 ? odd_ones[(bits >> 16) % COUNT(odd_ones)]
                                        : random_logarithmic(state, 0.01, 690);
    return (bits >> 8) % 64 == 0 ? -size : size;
}

/* At these points an imaginary part is either exactly zero or in range. */
START_TEST(a_value_is_real_where_the_complex_call_is)
{
    static const double orders[] = {0, 1, 2, -3, 12, 0.5, -0.5, -2.5, 0.3, -7.25, INFINITY, NAN};
    static const double places[] = {0,  -0.0, 0.7,      -0.7,      6.1, -6.1,
                                    41, -41,  INFINITY, -INFINITY, NAN};
    const cyl_kind kind = kinds[_i];
    for (unsigned flags = 0; flags < flag_sets_of(kind); flags++)
        for (size_t k = 0; k < COUNT(orders) * COUNT(places); k++) {
            const double nu = orders[k % COUNT(orders)], x = places[k / COUNT(orders)];
            cyl_complex z;
            double value;
            const cyl_status expected = cyl_eval(kind, flags, nu, at(x, 0), &z);
            const cyl_status status = cyl_eval_real(kind, flags, nu, x, &value);
            const bool near = value == creal(z) || fabs(value / creal(z) - 1) < 1e-11;
            ck_assert_msg(
                cimag(z) == 0 ? status == expected && near : status == CYL_DOMAIN && isnan(value),
                "flags %u at %g, %g: %g, not %g%+gi", flags, nu, x, value, creal(z), cimag(z));
#if CYL_HAVE_QUAD
            cyl_quad quad;
            ck_assert_int_eq(cyl_eval_realq(kind, flags, nu, x, &quad), status);
            ck_assert(!isnan(value) == (quad == quad));
#endif
        }
}
END_TEST

START_TEST(statuses_tell_range_and_domain)
{
    static const struct {
        cyl_kind kind;
        cyl_status status;
        double nu, x, value;
    } cases[] = {{CYL_I, CYL_OVERFLOW, 1, -720, -INFINITY},  {CYL_K, CYL_UNDERFLOW, 0, 800, 0},
                 {CYL_Y, CYL_OVERFLOW, 200.5, 1, -INFINITY}, {CYL_J, CYL_UNDERFLOW, 200.5, 1, 0},
                 {CYL_J, CYL_DOMAIN, 200.5, -1, NAN},        {CYL_K, CYL_DOMAIN, 0, -800, NAN},
                 {CYL_Y, CYL_POLE, 0, 0, -INFINITY},         {CYL_J, CYL_OK, 0, 1e-20, 1},
                 {CYL_J, CYL_LIMIT, 1e18, 1e18, NAN},        {CYL_AI, CYL_UNDERFLOW, 0, 200, 0},
                 {CYL_H1, CYL_INVALID, 0, 1, NAN},           {CYL_H2, CYL_INVALID, 0, 1, NAN}};
    double value = 0;
    for (size_t i = 0; i < COUNT(cases); i++) {
        ck_assert_int_eq(cyl_eval_real(cases[i].kind, 0, cases[i].nu, cases[i].x, &value),
                         cases[i].status);
        ck_assert(same_double(value, cases[i].value));
    }
    cyl_status status;
    double x = 2;
    ck_assert_int_eq(cyl_eval_real(CYL_J, 0, 0, 1, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_eval_real(CYL_AI, CYL_LOG, 0, 1, &value), CYL_INVALID);
    ck_assert_int_eq(cyl_array_real(CYL_J, 0, 0, NULL, 0, NULL, NULL, NULL), CYL_OK);
    ck_assert_int_eq(cyl_array_real(CYL_J, 0, 1, NULL, 0, &x, &x, &status), CYL_INVALID);
    ck_assert(x == 2 && status == CYL_INVALID);
    ck_assert_int_eq(cyl_array_real(CYL_AI, 0, 1, NULL, 1, &x, &value, NULL), CYL_OK);
    ck_assert(value == cyl_ai_real(x));
}
END_TEST

/* By the single call, if the array and quad agree with it, and otherwise 0. */
static int sign_at(cyl_kind kind, unsigned flags, double nu, double x, double *value)
{
    enum { POINTS = 64 };
    double row[POINTS];
    for (int i = 0; i < POINTS; i++)
        row[i] = x;
    cyl_eval_real(kind, flags, nu, x, value);
    cyl_array_real(kind, flags, POINTS, &nu, 0, row, row, NULL);
    bool agree = same_double(row[0], *value) && same_double(row[POINTS - 1], *value);
#if CYL_HAVE_QUAD
    cyl_quad quad;
    cyl_eval_realq(kind, flags, nu, x, &quad);
    agree &= same_double((double)quad, *value) || *value != 0;
#endif
    return !agree ? 0 : signbit(*value) ? -1 : 1;
}

/* The parity is read from the values at two small ordinary points. */
START_TEST(a_zero_has_the_sign_of_its_side)
{
    static const double orders[] = {0, 1, 2, 3, 40, 41, -1, -2, -3, 0.3, -0.5, -1.5, -2.5};
    static const double places[] = {0, 5e-324, 1e-200, INFINITY};
    const cyl_kind kind = kinds[_i];
    int odd_zeros = 0;
    for (unsigned flags = 0; flags < 2 * CYL_ORDER_DERIVATIVE; flags++)
        for (size_t k = 0; k < COUNT(orders); k++) {
            const double nu = orders[k];
            double right, left;
            cyl_eval_real(kind, flags, nu, 0x1p-10, &right);
            cyl_eval_real(kind, flags, nu, -0x1p-10, &left);
            if ((flags & CYL_LOG) || !(fabs(left) > 0))
                continue;
            const int parity = (left < 0) == (right < 0) ? 1 : -1;
            for (size_t i = 0; i < (kind == CYL_K ? 1 : COUNT(places)); i++) {
                const int on_right = sign_at(kind, flags, nu, places[i], &right);
                const int on_left = sign_at(kind, flags, nu, -places[i], &left);
                ck_assert_msg(right != 0 || (left == 0 && on_left * on_right == parity),
                              "flags %u at %g, %g: %g and %g", flags, nu, places[i], right, left);
                odd_zeros += right == 0 && parity < 0;
            }
        }
    ck_assert_int_ge(odd_zeros, 8);
}
END_TEST

START_TEST(odd_functions_keep_the_sign_at_any_order)
{
    double value;
    ck_assert(same_double(cyl_j_real(1, -0.0), -0.0) && same_double(cyl_j_real(-1, -0.0), 0));
    ck_assert_int_eq(sign_at(CYL_J, 0, 1e15 + 1, -2, &value), -1);
    ck_assert_int_eq(sign_at(CYL_J, 0, -1e15 - 1, -2, &value), 1);
    ck_assert_int_eq(sign_at(CYL_I, 0, 1e15, -2, &value), 1);
    ck_assert_int_eq(sign_at(CYL_I, CYL_RATIO, INFINITY, -2, &value), -1);
    ck_assert_int_eq(sign_at(CYL_J, 0, 0.3, -0.0, &value), 1);
}
END_TEST

/* In place, with one order and with many. */
START_TEST(a_real_array_has_the_single_bits)
{
    enum { MOST = 1500 };
    static const double orders[] = {0, 1, -5, 4.5, 41, 2.3, -0.5, -21.25, 1e18};
    static double nu[MOST], x[MOST], out[MOST];
    static cyl_status status[MOST];
    const cyl_kind kind = kinds[_i];
    uint64_t state = 1;
    for (unsigned turn = 0; turn < 120; turn++) {
        const unsigned flags = kind < CYL_AI && turn < 80
                                   ? short_flags[turn / 10 % 4]
                                   : random_bits(&state) % flag_sets_of(kind);
        const size_t n = turn / 40 == 1 ? random_bits(&state) % (turn % 2 ? 70 : 18) : MOST - turn;
        const size_t stride = turn % 10 == COUNT(orders);
        for (size_t i = 0; i < n; i++) {
            nu[i] = i % 2 ? random_uniform(&state, -40, 40)
                          : orders[(turn % 10 + i / 2) % COUNT(orders)];
            out[i] = x[i] = any_argument(&state);
        }
        const cyl_status worst = cyl_array_real(kind, flags, n, nu, stride, out, out, status);
        cyl_status expected = CYL_OK;
        size_t wrong = 0;
        for (size_t i = 0; i < n; i++) {
            double value;
            const cyl_status own = cyl_eval_real(kind, flags, nu[i * stride], x[i], &value);
            wrong += own != status[i] || !same_double(value, out[i]);
            expected = own > expected ? own : expected;
        }
        ck_assert_msg(wrong == 0 && worst == expected, "turn %u: %zu differ", turn, wrong);
        ck_assert_int_eq(cyl_array_real(kind, flags, n, nu, stride, x, out, NULL), expected);
    }
}
END_TEST

/* On either side, singly and in arrays. H1 and H2 are J +- iY. */
START_TEST(complex_calls_take_the_short_paths)
{
    enum { POINTS = 600 };
    const cyl_kind kind = (cyl_kind)_i;
    const bool hankel = kind >= CYL_H1;
    uint64_t state = 2;
    for (size_t turn = 0; turn < 2 * COUNT(short_flags); turn++) {
        const unsigned flags = short_flags[turn / 2] & ~(unsigned)(hankel ? CYL_SCALED : 0);
        double nu[POINTS];
        cyl_complex z[POINTS], out[POINTS];
        for (size_t i = 0; i < POINTS; i++) {
            nu[i] = flags & CYL_SPHERICAL ? (double)(random_bits(&state) % 9)
                                          : 0.5 * (double)(random_bits(&state) % 18);
            z[i] = at(random_logarithmic(&state, 1e-4, 700), i % 2 ? 0.0 : -0.0);
        }
        ck_assert_int_eq(cyl_array(kind, flags, POINTS, nu, turn % 2, z, out, NULL), CYL_OK);
        size_t wrong = 0;
        for (size_t i = 0; i < POINTS; i++) {
            const double order = nu[i * (turn % 2)];
            double re, im = cimag(z[i]);
            cyl_complex single;
            cyl_eval(kind, flags, order, z[i], &single);
            cyl_eval_real(hankel ? CYL_J : kind, flags, order, creal(z[i]), &re);
            if (hankel)
                cyl_eval_real(CYL_Y, flags, order, creal(z[i]), &im);
            im = kind == CYL_H2 ? -im : im;
            wrong += !same_double(creal(single), re) || !same_double(cimag(single), im) ||
                     !same_double(creal(out[i]), re) || !same_double(cimag(out[i]), im);
        }
        ck_assert_uint_eq(wrong, 0);
    }
}
END_TEST

TCase *real_call_tests(void)
{
    TCase *tests = tcase_create("real calls");
    tcase_add_loop_test(tests, a_value_is_real_where_the_complex_call_is, 0, COUNT(kinds));
    tcase_add_test(tests, statuses_tell_range_and_domain);
    tcase_add_loop_test(tests, a_zero_has_the_sign_of_its_side, 0, CYL_K + 1);
    tcase_add_test(tests, odd_functions_keep_the_sign_at_any_order);
    tcase_add_loop_test(tests, a_real_array_has_the_single_bits, 0, COUNT(kinds));
    tcase_add_loop_test(tests, complex_calls_take_the_short_paths, 0, BESSEL_KINDS);
    return tests;
}

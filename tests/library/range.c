/* Results near and beyond the ends of the range. The expected values were computed with mpmath. */
#include <float.h>

#include "suites.h"

static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y, re, im;
    cyl_status status;
} cases[] = {
    {CYL_I, 0, 1, 713, 0, 6.700424559186402e+307, 0, CYL_OK},
    {CYL_I, 0, 1, 715, 0, INFINITY, 0, CYL_OVERFLOW},
    {CYL_I, 0, 0, 1e300, 1e-300, INFINITY, INFINITY, CYL_OVERFLOW},
    {CYL_K, 0, 0, 680, -1000, 1.901684871999608e-298, 1.7134123414795906e-297, CYL_OK},
    {CYL_K, 0, 0, 750, 0, 0, 0, CYL_UNDERFLOW},
    {CYL_K, 0, -1000, 746, 0, 5.051677517048616e-65, 0, CYL_OK},
    {CYL_J, 0, -172, -2, 0, 4.657823561745e-312, 0, CYL_OK},
    {CYL_Y, 0, 185, 1.01, 0, -INFINITY, 0, CYL_OVERFLOW},
    {CYL_H1, 0, 150, 0.93, 0, 2.2931244771e-313, -INFINITY, CYL_OVERFLOW},
    {CYL_K, CYL_SCALED, 0, 1e+300, 0, 1.2533141373155002e-150, 0, CYL_OK},
    {CYL_J, 0, 0x1p52, 0, 0, 0, 0, CYL_OK},
    {CYL_H1, 0, 1, 2e-32, 0, 1e-32, -3.1830988618379067e+31, CYL_OK},
    {CYL_Y, 0, 0, 5e-324, 0, -473.9990734230043, 0, CYL_OK},
    {CYL_J, 0, 0.5, 5e-324, 0, 1.7735048886036274e-162, 0, CYL_OK},
    {CYL_J, CYL_DERIVATIVE, 0, 1e-300, 0, -5e-301, 0, CYL_OK},
    {CYL_J, CYL_SPHERICAL | CYL_DERIVATIVE, 1, 0, 0, 0.3333333333333333, 0, CYL_OK},
    {CYL_K, CYL_LOG, 100000.0, 1, 0, 1120601.7338799709, 0, CYL_OK},
    {CYL_I, CYL_LOG, 140, 3, 0, -498.43922246143006, 0, CYL_OK},
    {CYL_K, CYL_LOG, 2, 1.7e+308, 0, -1.7e+308, 0, CYL_OK},
    {CYL_I, CYL_RATIO, 2.5, 100000000.0, 0, 0.9999999700000003, 0, CYL_OK},
    {CYL_AI, 0, 0, 1e+300, 0, 0, 0, CYL_UNDERFLOW},
    {CYL_AI, CYL_SCALED, 0, 1e+300, 0, 2.820947917738781e-76, 0, CYL_OK},
};

static void check_part(double got, double expected, double size)
{
    if (expected == 0 || isinf(expected))
        ck_assert_double_eq(got, expected);
    else
        ck_assert_double_le(fabs(got - expected), PROMISE * DBL_EPSILON * fmax(size, DBL_MIN));
}

START_TEST(what_fits_is_returned)
{
    cyl_complex out;
    ck_assert_int_eq(
        cyl_eval(cases[_i].kind, cases[_i].flags, cases[_i].nu, at(cases[_i].x, cases[_i].y), &out),
        cases[_i].status);
    const double re = cases[_i].re, im = cases[_i].im;
    check_part(creal(out), re, cases[_i].y == 0 ? fabs(re) : hypot(re, im));
    check_part(cimag(out), im, cases[_i].y == 0 ? fabs(im) : hypot(re, im));
}
END_TEST

START_TEST(past_a_limit_the_result_is_nan)
{
    cyl_complex out;
    ck_assert_int_eq(cyl_eval(CYL_J, 0, 1e15, 1e15, &out), CYL_LIMIT);
    ck_assert(isnan(creal(out)));
}
END_TEST

TCase *range_tests(void)
{
    TCase *tests = tcase_create("range");
    tcase_add_loop_test(tests, what_fits_is_returned, 0, sizeof cases / sizeof *cases);
    tcase_add_test(tests, past_a_limit_the_result_is_nan);
    return tests;
}

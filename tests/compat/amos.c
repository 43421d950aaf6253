/* libcylinder-amos keeps AMOS's conventions. */
#include <cylinder-amos.h>
#include <cylinder.h>
#include <float.h>
#include <limits.h>
#include <math.h>

#include "support/support.h"

double d1mach_(const int *i);
int i1mach_(const int *i);
double dgamln_(const double *z, int *ierr);

enum { LONGEST = 400 };
static const double untouched = 12345;

typedef struct {
    double re[LONGEST + 1], im[LONGEST + 1];
    int nz, ierr;
} answer;

/* For the Airy kinds, n is ID. */
static answer call(cyl_kind kind, double x, double y, double nu, int kode, int n)
{
    answer a = {.nz = -1, .ierr = -1};
    for (int k = 0; k <= LONGEST; k++)
        a.re[k] = a.im[k] = untouched;
    const int m = kind == CYL_H1 ? 1 : 2;
    switch (kind) {
    case CYL_J: zbesj_(&x, &y, &nu, &kode, &n, a.re, a.im, &a.nz, &a.ierr); break;
    case CYL_Y: zbesy_(&x, &y, &nu, &kode, &n, a.re, a.im, &a.nz, NULL, NULL, &a.ierr); break;
    case CYL_I: zbesi_(&x, &y, &nu, &kode, &n, a.re, a.im, &a.nz, &a.ierr); break;
    case CYL_K: zbesk_(&x, &y, &nu, &kode, &n, a.re, a.im, &a.nz, &a.ierr); break;
    case CYL_AI: zairy_(&x, &y, &n, &kode, a.re, a.im, &a.nz, &a.ierr); break;
    case CYL_BI: zbiry_(&x, &y, &n, &kode, a.re, a.im, &a.ierr); break;
    default: zbesh_(&x, &y, &nu, &kode, &m, &n, a.re, a.im, &a.nz, &a.ierr);
    }
    return a;
}

static cyl_complex member(const answer *a, int k) { return __builtin_complex(a->re[k], a->im[k]); }

static void assert_refused(answer a)
{
    ck_assert_int_eq(a.ierr, 1);
    ck_assert_int_le(a.nz, 0);
    ck_assert(a.re[0] == untouched && a.im[0] == untouched);
}

START_TEST(sequences_have_the_orders_and_scaling_asked_for)
{
    static const int lengths[] = {1, 2, 256, 257, LONGEST};
    const cyl_complex z = -300 + 20 * I;
    for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++)
        for (int kode = 1; kode <= 2; kode++) {
            const int n = lengths[i];
            const answer a = call(_i, creal(z), cimag(z), 0.25, kode, n);
            ck_assert(a.ierr == 0 && a.nz == 0 && a.re[n] == untouched && a.im[n] == untouched);
            for (int k = 0; k < n; k++) {
                cyl_complex single;
                cyl_eval(_i, kode == 2 ? CYL_SCALED : 0, 0.25 + k, z, &single);
                ck_assert_double_le(cabs(member(&a, k) / single - 1), 64 * DBL_EPSILON);
            }
        }
}
END_TEST

/* On the axes a member may lie beside a zero, so its neighbour sets the scale. */
START_TEST(scaled_sequences_agree_with_single_calls_on_the_axes)
{
    static const double points[][2] = {{0, 3.1}, {-7, 0}, {0, -0.2}, {12, 0}};
    for (size_t i = 0; i < sizeof points / sizeof *points; i++) {
        const answer all = call(_i, points[i][0], points[i][1], 0.25, 2, 6);
        for (int k = 0; k < 5; k++) {
            const answer one = call(_i, points[i][0], points[i][1], 0.25 + k, 2, 1);
            const double scale = cabs(member(&one, 0)) + cabs(member(&all, k + 1));
            ck_assert_double_le(cabs(member(&all, k) - member(&one, 0)), 64 * DBL_EPSILON * scale);
        }
    }
}
END_TEST

START_TEST(the_negative_axis_is_the_upper_side)
{
    const answer plus = call(_i, -2, 0.0, 0.3, 1, 1), minus = call(_i, -2, -0.0, 0.3, 1, 1);
    const answer above = call(_i, -2, 1e-20, 0.3, 1, 1), below = call(_i, -2, -1e-20, 0.3, 1, 1);
    ck_assert(member(&plus, 0) == member(&minus, 0));
    ck_assert_double_lt(cabs(member(&minus, 0) - member(&above, 0)), 1e-13);
    ck_assert_double_gt(cabs(member(&minus, 0) - member(&below, 0)), 0.1);
}
END_TEST

START_TEST(bad_input_is_refused_without_computing)
{
    assert_refused(call(_i, 1, 1, -0.5, 1, 1));
    assert_refused(call(_i, 1, 1, 0.5, 0, 1));
    assert_refused(call(_i, 1, 1, 0.5, 3, 1));
    assert_refused(call(_i, 1, 1, 0.5, 1, 0));
    assert_refused(call(_i, 1, 1, 0.5, 1, -7));
}
END_TEST

static void assert_quiet_nan(answer a, int members)
{
    ck_assert_int_eq(a.ierr, 0);
    ck_assert_int_le(a.nz, 0);
    for (int k = 0; k < members; k++)
        ck_assert(isnan(a.re[k]) && isnan(a.im[k]));
}

/* Julia throws on IERR = 1. AMOS's tests of the other arguments still apply. */
START_TEST(nan_gives_nan_and_no_error)
{
    static const double points[][3] = {{NAN, 0, 1},   {1, NAN, 0.5},      {1, 1, NAN},
                                       {NAN, 1, 200}, {INFINITY, NAN, 0}, {NAN, NAN, NAN}};
    for (size_t i = 0; i < sizeof points / sizeof *points; i++)
        for (int kode = 1; kode <= 2; kode++)
            for (int n = 1; n <= 3; n += 2)
                assert_quiet_nan(call(_i, points[i][0], points[i][1], points[i][2], kode, n), n);
    assert_refused(call(_i, NAN, 0, -1, 1, 1));
    assert_refused(call(_i, NAN, 0, 1, 3, 1));
    if (_i == CYL_J || _i == CYL_I)
        assert_quiet_nan(call(_i, 0, 0, NAN, 1, 2), 2);
    else
        assert_refused(call(_i, 0, 0, NAN, 1, 2));
}
END_TEST

START_TEST(airy_of_nan_is_nan_and_no_error)
{
    for (int kode = 1; kode <= 2; kode++)
        for (int id = 0; id <= 1; id++) {
            assert_quiet_nan(call(_i, NAN, 0, 0, kode, id), 1);
            assert_quiet_nan(call(_i, 1, NAN, 0, kode, id), 1);
        }
    assert_refused(call(_i, NAN, 0, 0, 1, 2));
}
END_TEST

START_TEST(only_j_and_i_take_zero)
{
    const answer a = call(_i, 0, 0, 0, 1, 3);
    if (_i == CYL_J || _i == CYL_I)
        ck_assert(a.ierr == 0 && a.nz == 0 && a.re[0] == 1 && a.re[1] == 0 && a.re[2] == 0);
    else
        assert_refused(a);
}
END_TEST

START_TEST(hankel_needs_a_kind)
{
    const double one = 1;
    const int kode = 1, m = 3, n = 1;
    answer a = {.re = {untouched}, .im = {untouched}, .nz = 1};
    zbesh_(&one, &one, &one, &kode, &m, &n, a.re, a.im, &a.nz, &a.ierr);
    assert_refused(a);
}
END_TEST

START_TEST(nz_counts_the_last_members_of_j_and_the_first_of_k)
{
    const answer j = call(CYL_J, 1, 0, 0, 1, LONGEST), k = call(CYL_K, 760, 0, 0, 1, LONGEST);
    ck_assert(j.ierr == 0 && j.nz > 0 && j.nz < LONGEST);
    ck_assert(k.ierr == 0 && k.nz > 0 && k.nz < LONGEST);
    for (int i = 0; i < LONGEST; i++) {
        ck_assert_int_eq(member(&j, i) == 0, i >= LONGEST - j.nz);
        ck_assert_int_eq(member(&k, i) == 0, i < k.nz);
    }
}
END_TEST

START_TEST(overflow_is_reported_and_members_that_fit_are_kept)
{
    const answer a = call(CYL_Y, 1, 0, 0, 1, 200);
    ck_assert(a.ierr == 2 && a.nz == 0 && a.re[199] == -INFINITY);
    ck_assert_double_eq_tol(a.re[0], y0(1), 1e-14);
    ck_assert_int_eq(call(CYL_I, 800, 0, 0, 1, 1).ierr, 2);
    ck_assert_int_eq(call(CYL_I, 800, 0, 0, 2, 1).ierr, 0);
}
END_TEST

START_TEST(values_that_fit_are_returned_where_amos_gives_up)
{
    const answer near_overflow = call(CYL_I, 713, 0, 0.5, 1, 1);
    ck_assert_int_eq(near_overflow.ierr, 0);
    ck_assert_double_eq_tol(near_overflow.re[0] / exp(13) * sqrt(1426 * M_PI) / exp(700), 1, 1e-14);
    const answer far = call(CYL_J, 1e15, 0, 0.5, 1, 1);
    ck_assert_int_eq(far.ierr, 0);
    ck_assert_double_eq_tol(far.re[0] * sqrt(1e15 * M_PI_2), sin(1e15), 1e-14);
}
END_TEST

START_TEST(past_the_limits_ierr_is_4)
{
    const answer a = call(CYL_J, 1e18, 0, 1e18, 1, 1);
    ck_assert(a.ierr == 4 && isnan(a.re[0]));
}
END_TEST

START_TEST(airy_has_derivatives_and_scalings)
{
    const cyl_complex z = -1.5 + 2 * I, zeta = 2 * z * csqrt(z) / 3;
    cyl_complex plain[2][2];
    for (int id = 0; id <= 1; id++)
        for (int bi = 0; bi <= 1; bi++) {
            const answer a = call(CYL_AI + bi, creal(z), cimag(z), 0, 1, id);
            const answer scaled = call(CYL_AI + bi, creal(z), cimag(z), 0, 2, id);
            const cyl_complex factor = bi ? exp(-fabs(creal(zeta))) : cexp(zeta);
            plain[bi][id] = member(&a, 0);
            ck_assert(a.ierr == 0 && scaled.ierr == 0);
            ck_assert_double_lt(cabs(member(&scaled, 0) / (factor * plain[bi][id]) - 1), 1e-14);
        }
    const cyl_complex wronskian = plain[0][0] * plain[1][1] - plain[0][1] * plain[1][0];
    ck_assert_double_lt(cabs(wronskian - M_1_PI), 1e-12);
}
END_TEST

START_TEST(airy_reports_range_and_bad_input)
{
    const answer small = call(CYL_AI, 200, 0, 0, 1, 0);
    ck_assert(small.ierr == 0 && small.nz == 1 && member(&small, 0) == 0);
    ck_assert_int_eq(call(CYL_BI, 200, 0, 0, 1, 0).ierr, 2);
    ck_assert_int_eq(call(CYL_AI, 0, 200, 0, 1, 0).ierr, 2);
    assert_refused(call(CYL_AI, 1, 0, 0, 1, 2));
    assert_refused(call(CYL_BI, 1, 0, 0, 3, 0));
    const answer plus = call(CYL_AI, -2, 0.0, 0, 2, 0), minus = call(CYL_AI, -2, -0.0, 0, 2, 0);
    ck_assert(member(&plus, 0) == member(&minus, 0) && plus.im[0] != 0);
}
END_TEST

START_TEST(machine_constants_refuse_other_indices)
{
    ck_assert_double_eq(d1mach_(&(int){5}), log10(2));
    ck_assert_int_eq(i1mach_(&(int){16}), 1024);
    ck_assert(isnan(d1mach_(&(int){0})) && isnan(d1mach_(&(int){6})));
    ck_assert(i1mach_(&(int){0}) == 0 && i1mach_(&(int){17}) == 0 && i1mach_(&(int){INT_MIN}) == 0);
}
END_TEST

START_TEST(dgamln_takes_positive_arguments)
{
    int ierr = -1;
    ck_assert_double_eq_tol(dgamln_(&(double){0.5}, &ierr), log(M_PI) / 2, 1e-15);
    ck_assert_int_eq(ierr, 0);
    ck_assert_double_eq_tol(dgamln_(&(double){11}, &ierr), log(3628800), 1e-14);
    ck_assert(dgamln_(&(double){1}, &ierr) == 0 && ierr == 0);
    ck_assert(isnan(dgamln_(&(double){NAN}, &ierr)) && ierr == 0);
    static const double bad[] = {0, -1.5};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        ierr = 0;
        ck_assert(isnan(dgamln_(&bad[i], &ierr)) && ierr == 1);
    }
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("amos");
    TCase *bessel = tcase_create("bessel"), *airy = tcase_create("airy");
    tcase_add_loop_test(bessel, sequences_have_the_orders_and_scaling_asked_for, CYL_J, CYL_H2 + 1);
    tcase_add_loop_test(bessel, scaled_sequences_agree_with_single_calls_on_the_axes, CYL_J,
                        CYL_H2 + 1);
    tcase_add_loop_test(bessel, the_negative_axis_is_the_upper_side, CYL_J, CYL_H2 + 1);
    tcase_add_loop_test(bessel, bad_input_is_refused_without_computing, CYL_J, CYL_H2 + 1);
    tcase_add_loop_test(bessel, nan_gives_nan_and_no_error, CYL_J, CYL_H2 + 1);
    tcase_add_loop_test(bessel, only_j_and_i_take_zero, CYL_J, CYL_H2 + 1);
    tcase_add_test(bessel, hankel_needs_a_kind);
    tcase_add_test(bessel, nz_counts_the_last_members_of_j_and_the_first_of_k);
    tcase_add_test(bessel, overflow_is_reported_and_members_that_fit_are_kept);
    tcase_add_test(bessel, values_that_fit_are_returned_where_amos_gives_up);
    tcase_add_test(bessel, past_the_limits_ierr_is_4);
    tcase_add_test(airy, airy_has_derivatives_and_scalings);
    tcase_add_test(airy, airy_reports_range_and_bad_input);
    tcase_add_loop_test(airy, airy_of_nan_is_nan_and_no_error, CYL_AI, CYL_BI + 1);
    suite_add_tcase(suite, bessel);
    suite_add_tcase(suite, airy);
    TCase *helpers = tcase_create("helpers");
    tcase_add_test(helpers, machine_constants_refuse_other_indices);
    tcase_add_test(helpers, dgamln_takes_positive_arguments);
    suite_add_tcase(suite, helpers);
    return run_suite(suite);
}

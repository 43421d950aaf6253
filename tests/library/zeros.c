/* Zeros: their count, their runs and their limits. tests/hunt/zeros.c holds their digits. */
#include <float.h>
#include <stdint.h>

#include "suites.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
enum { RUN = 21, FORMS = 8 };

static cyl_kind kind_of(int form) { return form % 2 ? CYL_Y : CYL_J; }
static unsigned flags_of(int form) { return (unsigned)form & (CYL_DERIVATIVE | CYL_SPHERICAL); }

static double zero(cyl_kind kind, unsigned flags, double nu, size_t index)
{
    double x;
    ck_assert_int_eq(cyl_zeros(kind, flags, nu, index, 1, &x), CYL_OK);
    return x;
}

static void require_near(double got, double wanted)
{
    ck_assert_msg(fabs(got - wanted) <= ldexp(2 * DBL_EPSILON, ilogb(wanted)), "%a, not %a", got,
                  wanted);
}

START_TEST(known_zeros_are_met)
{
    require_near(zero(CYL_J, 0, 0, 1), 2.404825557695772769);
    require_near(zero(CYL_J, CYL_DERIVATIVE, 0, 1), 3.831705970207512316);
    require_near(zero(CYL_J, CYL_DERIVATIVE, 1, 1), 1.841183781340659303);
    require_near(zero(CYL_J, CYL_DERIVATIVE, -1, 1), 1.841183781340659303);
    require_near(zero(CYL_J, CYL_DERIVATIVE | CYL_SPHERICAL, 0, 1), 4.493409457909064175);
    require_near(zero(CYL_Y, 0, 0, 1), 0.8935769662791675216);
    require_near(zero(CYL_AI, 0, NAN, 1), -2.338107410459767038);
    require_near(zero(CYL_AI, CYL_DERIVATIVE, 0, 1), -1.018792971647471089);
    require_near(zero(CYL_BI, 0, 0, 1), -1.173713222709127925);
    require_near(zero(CYL_BI, CYL_DERIVATIVE, 0, 1), -2.294439682614123247);
    for (size_t k = 1; k < SIZE_MAX / 3 && (double)k < 0x1p40; k *= 3) {
        require_near(zero(CYL_J, 0, 0.5, k), (double)k * M_PI);
        require_near(zero(CYL_Y, CYL_SPHERICAL, 0, k), ((double)k - 0.5) * M_PI);
        require_near(zero(CYL_J, 0, -0.5, k), ((double)k - 0.5) * M_PI);
    }
    /* Zeros that come out of the origin. */
    require_near(zero(CYL_J, CYL_DERIVATIVE, 0x1p-1073, 1), 0x1p-536);
    require_near(zero(CYL_J, CYL_DERIVATIVE | CYL_SPHERICAL, 0x3p-200, 1), 0x3p-100);
    require_near(zero(CYL_J, 0, -1 + 0x1p-52, 1), 0x1p-25);
    require_near(zero(CYL_J, CYL_DERIVATIVE, 0x1p-1073, 2), 3.831705970207512316);
    require_near(zero(CYL_J, CYL_DERIVATIVE, -0x1p-1073, 1), 3.831705970207512316);
}
END_TEST

/* nu < j'_1 < y_1 < y'_1 < j_1 < j'_2 < ..., and the zeros of order nu + 1 lie between those of
   order nu (DLMF 10.21.2, 10.21.3). */
START_TEST(zeros_interlace)
{
    static const double orders[] = {1e-9, 0.3, 1, 2.5, 19.7, 255.5, 281, 1e4, 3e7, 0x1p40 - 1};
    static const int chain[] = {CYL_DERIVATIVE, 1, 1 + CYL_DERIVATIVE, 0};
    for (size_t k = 0; k < COUNT(orders); k++) {
        double x[COUNT(chain)][RUN], next[RUN], last = orders[k];
        for (size_t f = 0; f < COUNT(chain); f++)
            ck_assert_int_eq(
                cyl_zeros(kind_of(chain[f]), flags_of(chain[f]), orders[k], 1, RUN, x[f]), CYL_OK);
        for (size_t i = 0; i < RUN * COUNT(chain); i++) {
            ck_assert_msg(last < x[i % COUNT(chain)][i / COUNT(chain)], "order %g", orders[k]);
            last = x[i % COUNT(chain)][i / COUNT(chain)];
        }
        ck_assert_int_eq(cyl_zeros(CYL_J, 0, orders[k] + 1, 1, RUN, next), CYL_OK);
        for (size_t i = 0; i + 1 < RUN; i++)
            ck_assert(x[3][i] < next[i] && next[i] < x[3][i + 1]);
    }
}
END_TEST

static bool is_negative(cyl_kind kind, unsigned flags, double nu, double x)
{
    double value;
    cyl_eval_real(kind, flags, nu, x, &value);
    return value < 0;
}

/* The sign changes at each zero, and nowhere on a grid from `start` to the first, or between two.
 */
static void require_all_changes(cyl_kind kind, unsigned flags, double nu, double start)
{
    enum { ZEROS = 9, GRID = 12 };
    double x[ZEROS];
    ck_assert_int_eq(cyl_zeros(kind, flags, nu, 1, ZEROS, x), CYL_OK);
    bool negative = is_negative(kind, flags, nu, start), is_right = true;
    for (int i = 0; i < ZEROS; i++, negative = !negative) {
        const double from = i ? x[i - 1] : start, hair = 0x1p-44;
        is_right &= fabs(from) < fabs(x[i]);
        for (int g = 1; g < GRID; g++)
            is_right &= is_negative(kind, flags, nu, from + (x[i] - from) * g / GRID) == negative;
        is_right &= is_negative(kind, flags, nu, x[i] * (1 - hair)) == negative &&
                    is_negative(kind, flags, nu, x[i] * (1 + hair)) != negative;
    }
    /* A pair of zeros that was missed would lie on both sides of this point. */
    const double bottom = sqrt(nu * (nu + !!(flags & CYL_SPHERICAL)));
    if (bottom > start && bottom < x[0])
        is_right &= is_negative(kind, flags, nu, bottom) == is_negative(kind, flags, nu, start);
    ck_assert_msg(is_right, "kind %d, flags %u, order %.17g", kind, flags, nu);
}

START_TEST(every_change_of_sign_is_counted)
{
    for (int step = -100; step <= 24; step++)
        require_all_changes(kind_of(_i), flags_of(_i), step / 24.0, 1e-12);
    static const double wholes[] = {17, 255, 256, 281, 1e6, 1e12};
    for (size_t k = 0; k < COUNT(wholes); k++)
        for (int step = -8; step <= 8; step++) {
            const double nu = (step < 0 ? -wholes[k] : wholes[k]) + step / 8.0;
            require_all_changes(kind_of(_i), flags_of(_i), nu, wholes[k] - 5 * cbrt(wholes[k]));
        }
    if (_i < 4)
        require_all_changes(_i % 2 ? CYL_BI : CYL_AI, flags_of(_i), 0, -1e-12);
}
END_TEST

/* The panels serve these orders, and the general way those that are a hair off. */
START_TEST(panels_agree_with_the_search)
{
    enum { PAST_THE_PANELS = 44 };
    for (int n = 0; n <= 9; n++) {
        const cyl_kind kind = kind_of(_i / 2);
        const unsigned flags = _i % 2 ? CYL_SPHERICAL : 0;
        double x[PAST_THE_PANELS], beside[PAST_THE_PANELS];
        ck_assert_int_eq(cyl_zeros(kind, flags, n, 1, PAST_THE_PANELS, x), CYL_OK);
        ck_assert_int_eq(cyl_zeros(kind, flags, nextafter(n, 10), 1, PAST_THE_PANELS, beside),
                         CYL_OK);
        for (int i = 0; i < PAST_THE_PANELS; i++)
            require_near(x[i], beside[i]);
    }
}
END_TEST

/* Two zeros of J' are born together at x = -nu, as the order rises past -1.1171. */
START_TEST(a_double_zero_parts)
{
    double with = -1.1, without = -1.2;
    for (int step = 0; step < 52; step++) {
        const double nu = (with + without) / 2;
        *(zero(CYL_J, CYL_DERIVATIVE, nu, 1) < 2 ? &with : &without) = nu;
    }
    ck_assert(nextafter(with, -2) == without && fabs(with + 1.1171) < 1e-4);
    double x[3];
    ck_assert_int_eq(cyl_zeros(CYL_J, CYL_DERIVATIVE, with, 1, 3, x), CYL_OK);
    ck_assert(x[0] < -with && -with < x[1] && x[1] - x[0] < 1e-7);
    require_near(x[2], zero(CYL_J, CYL_DERIVATIVE, without, 1));
}
END_TEST

START_TEST(a_run_has_the_single_bits)
{
    static const double orders[] = {0, 2.5, -3.05, -3.55, 40.3, -300.05, 1e9};
    for (size_t k = 0; k < COUNT(orders); k++) {
        double x[RUN + 1];
        const size_t first = 1 + k % 2 * 3, n = RUN - k;
        x[n] = -1;
        ck_assert_int_eq(cyl_zeros(kind_of(_i), flags_of(_i), orders[k], first, n, x), CYL_OK);
        for (size_t i = 0; i < n; i++)
            ck_assert(x[i] == zero(kind_of(_i), flags_of(_i), orders[k], first + i));
        ck_assert(x[n] == -1);
    }
}
END_TEST

static void require_refusal(cyl_status status, cyl_kind kind, unsigned flags, double nu,
                            size_t first)
{
    double x[2] = {0, 0};
    ck_assert_int_eq(cyl_zeros(kind, flags, nu, first, 2, x), status);
    ck_assert(isnan(x[0]) && isnan(x[1]));
#if CYL_HAVE_QUAD
    cyl_quad in_quad[2] = {0, 0};
    ck_assert_int_eq(cyl_zerosq(kind, flags, nu, first, 2, in_quad), status);
    ck_assert(isnan((double)in_quad[0]) && isnan((double)in_quad[1]));
#endif
}

START_TEST(limits_lie_where_they_are_stated)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        require_all_changes(CYL_Y, CYL_SPHERICAL, sign * 0x1p40, 0x1p40 - 5e4);
        require_refusal(CYL_LIMIT, CYL_J, 0, sign * nextafter(0x1p40, INFINITY), 1);
        require_refusal(CYL_LIMIT, CYL_Y, 0, sign * INFINITY, 1);
    }
#if SIZE_MAX > UINT32_MAX
    const size_t last = (size_t)1 << 40;
    require_near(zero(CYL_J, 0, 0.5, last), 0x1p40 * M_PI);
    ck_assert(fabs(zero(CYL_AI, 0, 0, last) / pow(1.5 * M_PI * (0x1p40 - 0.25), 2.0 / 3) + 1) <
              1e-14);
    ck_assert(zero(CYL_J, 0, 0x1p40, last - 1) + 3 < zero(CYL_J, 0, 0x1p40, last));
    require_refusal(CYL_LIMIT, CYL_J, 0, 0, last);
    require_refusal(CYL_LIMIT, CYL_BI, 0, 0, SIZE_MAX);
#endif
}
END_TEST

START_TEST(bad_requests_are_refused)
{
    for (int kind = CYL_I; kind <= CYL_H2 + 1; kind++)
        require_refusal(CYL_INVALID, (cyl_kind)kind, 0, 1, 1);
    for (unsigned flag = 1; flag != 0; flag *= 2) {
        if (flag == CYL_QUICK)
            continue;
        if (flag != CYL_DERIVATIVE)
            require_refusal(CYL_INVALID, CYL_AI, flag, 0, 1);
        if (flag != CYL_DERIVATIVE && flag != CYL_SPHERICAL)
            require_refusal(CYL_INVALID, CYL_J, flag, 0, 1);
    }
    require_refusal(CYL_INVALID, CYL_J, 0, 1, 0);
    require_refusal(CYL_DOMAIN, CYL_J, 0, NAN, 1);
    double untouched = 7;
    ck_assert_int_eq(cyl_zeros(CYL_J, 0, 1, 1, 1, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_zeros(CYL_J, 0, 1, 1, SIZE_MAX, &untouched), CYL_INVALID);
    ck_assert_int_eq(cyl_zeros(CYL_J, 0, 1, 1, 0, NULL), CYL_OK);
    ck_assert(untouched == 7);
}
END_TEST

TCase *zero_tests(void)
{
    TCase *tests = tcase_create("zeros");
    tcase_add_test(tests, known_zeros_are_met);
    tcase_add_test(tests, zeros_interlace);
    tcase_add_loop_test(tests, every_change_of_sign_is_counted, 0, FORMS);
    tcase_add_loop_test(tests, panels_agree_with_the_search, 0, 3);
    tcase_add_test(tests, a_double_zero_parts);
    tcase_add_loop_test(tests, a_run_has_the_single_bits, 0, FORMS);
    tcase_add_test(tests, limits_lie_where_they_are_stated);
    tcase_add_test(tests, bad_requests_are_refused);
    return tests;
}

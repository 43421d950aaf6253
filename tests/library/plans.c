/* What plans promise apart from their last digits. These tests also run in a build without quad. */
#include <float.h>
#include <string.h>

#include "drivers/plan/plan.h"
#include "suites.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { POINTS = 1001 };

static cyl_complex value_of(const cyl_plan *plan, double t)
{
    cyl_complex value;
    cyl_plan_array(plan, 1, &t, &value);
    return value;
}

START_TEST(bad_requests_are_refused)
{
    ck_assert_ptr_null(cyl_plan_create((cyl_kind)17, 0, 0, 1, 1));
    ck_assert_ptr_null(cyl_plan_create(CYL_J, 1U << 20, 0, 1, 1));
    ck_assert_ptr_null(cyl_plan_create(CYL_AI, CYL_LOG, 0, 1, 1));
    ck_assert_ptr_null(cyl_plan_create(CYL_J, 0, NAN, 1, 1));
    ck_assert_ptr_null(cyl_plan_create(CYL_J, 0, 0, at(NAN, 1), 1));
    ck_assert_ptr_null(cyl_plan_create(CYL_J, 0, 0, at(1, INFINITY), 1));
    static const double ends[] = {0, -1, NAN, INFINITY};
    for (size_t i = 0; i < COUNT(ends); i++)
        ck_assert_ptr_null(cyl_plan_create(CYL_J, 0, 0, 1, ends[i]));

    cyl_plan *plan = cyl_plan_create(CYL_AI, 0, NAN, 1, 1);
    double t = 1, x = 0;
    cyl_complex f = 0;
    ck_assert_int_eq(cyl_plan_array(plan, 0, NULL, NULL), CYL_OK);
    ck_assert_int_eq(cyl_plan_array(plan, 1, &t, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_plan_array(plan, 1, NULL, &f), CYL_INVALID);
    ck_assert_int_eq(cyl_plan_array_real(NULL, 1, &t, &x), CYL_INVALID);
    ck_assert_int_eq(cyl_plan_array_real(NULL, 1, &t, &t), CYL_INVALID);
    ck_assert(isnan(creal(f)) && isnan(cimag(f)) && isnan(x) && t == 1);
    cyl_plan_destroy(plan);
    cyl_plan_destroy(NULL);
}
END_TEST

START_TEST(points_outside_the_table_are_ordinary_calls)
{
    static const double ts[] = {-2.5, -0.0, 0, 1e-310, 1e-9, 17, 800, 1e300, INFINITY, NAN};
    for (int kind = CYL_J; kind <= CYL_H2; kind++) {
        cyl_plan *plan = cyl_plan_create((cyl_kind)kind, 0, 1.25, 1, 10);
        for (size_t i = 0; i < COUNT(ts); i++) {
            cyl_complex got, expected;
            ck_assert_int_eq(cyl_plan_array(plan, 1, &ts[i], &got),
                             cyl_eval((cyl_kind)kind, 0, 1.25, at(ts[i], 0), &expected));
            ck_assert_mem_eq(&got, &expected, sizeof got);
            if (kind > CYL_K)
                continue;
            double x, real;
            ck_assert_int_eq(cyl_plan_array_real(plan, 1, &ts[i], &x),
                             cyl_eval_real((cyl_kind)kind, 0, 1.25, ts[i], &real));
            ck_assert(x == real || (isnan(x) && isnan(real)));
        }
        cyl_plan_destroy(plan);
    }
}
END_TEST

/* Order, k and t_max at the ends of their ranges. */
START_TEST(extreme_requests_stay_right)
{
    static const double requests[][3] = {{2, 0, 1},
                                         {1e18, 1, 5},
                                         {INFINITY, 1, 5},
                                         {0, 1, 0x1p-1074},
                                         {0, 0x1p1023, 0x1p-1022},
                                         {1e6, 1, 1000},
                                         {0, 0x1p-1074, 1},
                                         {0, 0x1p-1022, DBL_MAX}};
    const double nu = requests[_i][0], k = requests[_i][1], t = requests[_i][2];
    cyl_plan *plan = cyl_plan_create(CYL_I, 0, nu, k, t);
    cyl_complex got, expected;
    ck_assert_int_eq(cyl_plan_array(plan, 1, &t, &got), cyl_eval(CYL_I, 0, nu, k * t, &expected));
    ck_assert(cabs(got - expected) <= 2 * PROMISE * DBL_EPSILON * cabs(expected) ||
              (isnan(creal(got)) && isnan(creal(expected))));
    cyl_plan_destroy(plan);
}
END_TEST

START_TEST(a_value_depends_on_its_point_alone)
{
    static double t[POINTS], x[POINTS];
    static cyl_complex all[POINTS], some[POINTS];
    uint64_t state = 1;
    cyl_plan *plan = cyl_plan_create(CYL_Y, 0, 0.3, _i ? at(2, -1) : 1, 12);
    for (size_t i = 0; i < POINTS; i++)
        x[i] = t[i] = random_uniform(&state, -6, 20);
    ck_assert_int_eq(cyl_plan_array(plan, POINTS, t, all), CYL_OK);
    for (size_t first = 0, n = 1; first + n <= POINTS; first += n++) {
        some[n] = 7;
        cyl_plan_array(plan, n, t + first, some);
        ck_assert_mem_eq(some, all + first, n * sizeof *some);
        ck_assert(some[n] == 7);
    }
    ck_assert_int_eq(cyl_plan_array_real(plan, POINTS, x, x), CYL_DOMAIN);
    for (size_t i = 0; i < POINTS; i++)
        ck_assert(_i || t[i] < 0 ? isnan(x[i]) : x[i] == creal(all[i]));
    cyl_plan_destroy(plan);
}
END_TEST

/* On the axes, with either sign of the zero in k. */
START_TEST(zeros_by_symmetry_have_the_bits_of_a_single_call)
{
    const cyl_complex rays[] = {at(1, 0), at(1, -0.0), at(-1, -0.0), at(0, 1), at(0, -1)};
    const cyl_kind kind = (cyl_kind)_i;
    int zeros = 0;
    for (size_t r = 0; r < COUNT(rays); r++) {
        const unsigned flags = r == 1 ? CYL_SCALED : r == 3 ? CYL_RATIO : 0;
        cyl_plan *plan = cyl_plan_create(kind, flags, 1, rays[r], 2);
        for (int i = 1; i < 100; i++) {
            const double t = i / 50.0;
            cyl_complex single;
            cyl_eval(kind, flags, 1, at(creal(rays[r]) * t, cimag(rays[r]) * t), &single);
            const cyl_complex got = value_of(plan, t);
            const double ours[] = {creal(got), cimag(got)};
            const double theirs[] = {creal(single), cimag(single)};
            for (int part = 0; part < 2; part++)
                if (theirs[part] == 0) {
                    ck_assert(ours[part] == 0 && !signbit(ours[part]) == !signbit(theirs[part]));
                    zeros++;
                }
            double x;
            ck_assert_int_eq(cyl_plan_array_real(plan, 1, &t, &x), theirs[1] ? CYL_DOMAIN : CYL_OK);
        }
        cyl_plan_destroy(plan);
    }
    ck_assert_int_gt(zeros, 0);
}
END_TEST

/* Against the closed form of the spherical h0, whose amplitude is 1 / t. */
static void require_h0(const cyl_plan *plan, double t)
{
    const cyl_complex expected = at(sin(t), -cos(t)) / t;
    ck_assert_double_le(cabs(value_of(plan, t) - expected), PROMISE * DBL_EPSILON / t);
}

START_TEST(past_the_cap_a_plan_tabulates_less)
{
    cyl_plan *past = cyl_plan_create(CYL_H1, CYL_SPHERICAL, 0, 1, 1e300);
    const double end = past->end, last = nextafter(end, 0);
    ck_assert_int_eq(past->rows - 1, PLAN_MOST_PANELS);
    ck_assert_double_lt((double)sizeof *past + 8.0 * past->rows * past->parts * PLAN_TERMS, 3.2e6);
    ck_assert_double_gt(end, CAN_CLIMB ? 4000 : 1000);

    cyl_plan *inside = cyl_plan_create(CYL_H1, CYL_SPHERICAL, 0, 1, last);
    ck_assert_double_eq(inside->end, end);
    for (size_t row = 1; row < (size_t)inside->rows; row++)
        ck_assert(!isnan(inside->table[row * 2 * PLAN_TERMS]));
    uint64_t state = 1;
    for (int i = 0; i < POINTS; i++) {
        require_h0(inside, random_logarithmic(&state, 1e-5, end));
        require_h0(past, end + random_uniform(&state, -2, 2));
    }
    require_h0(inside, last);
    require_h0(past, end);
    cyl_plan_destroy(inside);
    cyl_plan_destroy(past);
}
END_TEST

/* With its retries Ai fills the table before it reaches the cap on work. The other two make a long
   octave many times, since they fail only near its end. Each k t is exact. */
START_TEST(the_work_of_making_a_plan_has_a_cap)
{
    const struct {
        cyl_kind kind;
        unsigned flags;
        double nu;
        cyl_complex k;
        bool reaches_cap;
    } requests[] = {
        {CYL_AI, CYL_SCALED, 0, -0x1p40, false},
        {CYL_J, 0, 1e7, 1, true},
        {CYL_H1, CYL_SPHERICAL | CYL_SCALED | CYL_LOG, 1e7, at(1, 0x1p-100), CAN_CLIMB}};
    cyl_plan *plan = cyl_plan_create(requests[_i].kind, requests[_i].flags, requests[_i].nu,
                                     requests[_i].k, 1e9);
    ck_assert_int_le(plan->trials, PLAN_MOST_TRIALS);
    ck_assert_int_ge(plan->trials, plan->rows - 1);
    ck_assert_int_eq(plan->trials == PLAN_MOST_TRIALS, requests[_i].reaches_cap);
    const double ts[] = {plan->end / 3, nextafter(plan->end, 0), plan->end, 1.25 * plan->end};
    for (size_t i = 0; i < COUNT(ts); i++) {
        cyl_complex got, single;
        ck_assert_int_eq(cyl_plan_array(plan, 1, &ts[i], &got),
                         cyl_eval(plan->kind, plan->flags, plan->nu, plan->k * ts[i], &single));
        ck_assert_double_le(cabs(got - single), 2 * PROMISE * DBL_EPSILON * fmax(cabs(single), 1));
    }
    cyl_plan_destroy(plan);
}
END_TEST

/* K has no zeros on this ray, and k t is exact. */
START_TEST(every_form_is_tabulated_where_double_can_climb)
{
    const unsigned flags = (unsigned)_i;
    const cyl_complex k = at(1, 0.5);
    cyl_plan *plan = cyl_plan_create(CYL_K, flags, 2.3, k, 8);
    const bool has_table = (flags & ~(unsigned)CYL_SPHERICAL) == 0 || CAN_CLIMB;
    int tabulated = 0;
    for (size_t row = 1; row < (size_t)plan->rows; row++)
        tabulated += !isnan(plan->table[row * 2 * PLAN_TERMS]);
    ck_assert(has_table ? tabulated > 0.9 * plan->rows : tabulated == 0);
    uint64_t state = 1;
    for (int i = 0; i < 50; i++) {
        const double t = random_logarithmic(&state, 0.01, 8);
        cyl_complex single;
        ck_assert_int_eq(cyl_eval(CYL_K, flags, 2.3, k * t, &single), CYL_OK);
        const double amplitude = fmax(cabs(single), flags & CYL_LOG ? 1 : 0);
        ck_assert_double_le(cabs(value_of(plan, t) - single), PROMISE * DBL_EPSILON * amplitude);
    }
    cyl_plan_destroy(plan);
}
END_TEST

TCase *plan_tests(void)
{
    TCase *tests = tcase_create("plans");
    tcase_add_test(tests, bad_requests_are_refused);
    tcase_add_test(tests, points_outside_the_table_are_ordinary_calls);
    tcase_add_loop_test(tests, extreme_requests_stay_right, 0, 8);
    tcase_add_loop_test(tests, a_value_depends_on_its_point_alone, 0, 2);
    tcase_add_loop_test(tests, zeros_by_symmetry_have_the_bits_of_a_single_call, 0, BESSEL_KINDS);
    tcase_add_test(tests, past_the_cap_a_plan_tabulates_less);
    tcase_add_loop_test(tests, the_work_of_making_a_plan_has_a_cap, 0, 3);
    tcase_add_loop_test(tests, every_form_is_tabulated_where_double_can_climb, 0, FLAG_SETS);
    return tests;
}

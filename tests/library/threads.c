/* cyl_array_parallel gives the bits of cyl_array, whatever the number of threads. */
#include <stdlib.h>
#include <string.h>

#include "suites.h"

enum { POINTS = 70001, QUAD_POINTS = 700 };

static const unsigned thread_counts[] = {0, 1, 2, 3, 1000};

static double nu[POINTS];
static cyl_complex z[POINTS];

static void draw_points(void)
{
    uint64_t state = 1;
    for (size_t i = 0; i < POINTS; i++) {
        nu[i] = random_uniform(&state, -40, 40);
        const double x = random_uniform(&state, -50, 50);
        z[i] = at(x, random_uniform(&state, -50, 50));
    }
    z[POINTS - 1] = z[QUAD_POINTS - 1] = 0;
}

START_TEST(in_double)
{
    static cyl_complex expected[POINTS];
    static cyl_status status[POINTS], expected_status[POINTS];
    draw_points();
    const size_t stride = (size_t)_i % 2;
    ck_assert_int_eq(cyl_array(CYL_Y, 0, POINTS, nu, stride, z, expected, expected_status),
                     CYL_POLE);
    ck_assert_int_eq(
        cyl_array_parallel(CYL_Y, 0, POINTS, nu, stride, z, z, status, thread_counts[_i]),
        CYL_POLE);
    ck_assert_mem_eq(z, expected, sizeof z);
    ck_assert_mem_eq(status, expected_status, sizeof status);
}
END_TEST

#if CYL_HAVE_QUAD
START_TEST(in_quad)
{
    static cyl_quad nuq[QUAD_POINTS];
    static cyl_complexq zq[QUAD_POINTS], expected[QUAD_POINTS];
    draw_points();
    for (size_t i = 0; i < QUAD_POINTS; i++) {
        nuq[i] = nu[i];
        zq[i] = z[i];
        expected[i] = cyl_kq(nuq[i], zq[i]);
    }
    ck_assert_int_eq(
        cyl_array_parallelq(CYL_K, 0, QUAD_POINTS, nuq, 1, zq, zq, NULL, thread_counts[_i]),
        CYL_POLE);
    ck_assert_mem_eq(zq, expected, sizeof zq);
}
END_TEST
#endif

int main(void)
{
    enum { COUNTS = sizeof thread_counts / sizeof *thread_counts };
    Suite *suite = suite_create("threads");
    TCase *tests = tcase_create("parallel");
    tcase_add_loop_test(tests, in_double, 0, COUNTS);
#if CYL_HAVE_QUAD
    tcase_add_loop_test(tests, in_quad, 0, COUNTS);
#endif
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}

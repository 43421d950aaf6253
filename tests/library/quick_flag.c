/* Every call takes CYL_QUICK, and those in double ignore it. */
#include <string.h>

#include "suites.h"

enum { CALLS = 13, POINTS = 3 };

typedef struct {
    cyl_status status[CALLS];
    cyl_complex out[CALLS][POINTS];
    double real[CALLS][POINTS];
} results;

/* Makes each call in double that takes flags. */
static void call_all(results *r, unsigned flags)
{
    const double nu = 2.25, x[POINTS] = {0.5, 7, 40};
    const cyl_complex order = at(1.5, 2), z[POINTS] = {at(0.5, 1), at(-7, 2), at(40, -3)};
    memset(r, 0, sizeof *r);
    r->status[0] = cyl_eval(CYL_J, flags, nu, z[1], r->out[0]);
    r->status[1] = cyl_airy(CYL_BI, flags, z[1], r->out[1]);
    r->status[2] = cyl_eval_real(CYL_K, flags, nu, x[1], r->real[2]);
    r->status[3] = cyl_eval_complex_order(CYL_I, flags, order, z[1], r->out[3]);
    r->status[4] = cyl_array(CYL_Y, flags, POINTS, &nu, 0, z, r->out[4], NULL);
    r->status[5] = cyl_array_parallel(CYL_H1, flags, POINTS, &nu, 0, z, r->out[5], NULL, 2);
    r->status[6] = cyl_array_real(CYL_J, flags, POINTS, &nu, 0, x, r->real[6], NULL);
    r->status[7] = cyl_array_complex_order(CYL_K, flags, POINTS, &order, 0, z, r->out[7], NULL);
    r->status[8] = cyl_sequence(CYL_H2, flags, nu, z[1], POINTS, r->out[8], NULL);
    r->status[9] = cyl_sequence_array(CYL_J, flags, nu, 1, POINTS, z, r->out[9], NULL, NULL);
    r->status[10] = cyl_zeros(CYL_Y, flags, nu, 1, POINTS, r->real[10]);
    cyl_plan *plan = cyl_plan_create(CYL_J, flags, nu, 1, 8);
    r->status[11] = cyl_plan_array(plan, POINTS, x, r->out[11]);
    r->status[12] = cyl_plan_array_real(plan, POINTS, x, r->real[12]);
    cyl_plan_destroy(plan);
}

START_TEST(double_gives_the_same_bits)
{
    const unsigned flags = _i ? CYL_DERIVATIVE : 0;
    results plain, quick;
    call_all(&plain, flags);
    call_all(&quick, flags | CYL_QUICK);
    for (int i = 0; i < CALLS; i++) {
        ck_assert_msg(plain.status[i] == CYL_OK && quick.status[i] == CYL_OK, "call %d", i);
        ck_assert_mem_eq(plain.out[i], quick.out[i], sizeof plain.out[i]);
        ck_assert_mem_eq(plain.real[i], quick.real[i], sizeof plain.real[i]);
    }
}
END_TEST

#if CYL_HAVE_QUAD
/* tests/hunt measures the accuracy. */
START_TEST(quad_takes_it)
{
    const cyl_quad nu = 2.25, x = 7;
    const cyl_complexq order = at(1.5, 2), z = at(-7, 2);
    cyl_complexq out;
    cyl_quad real;
    const cyl_status status[] = {
        cyl_evalq(CYL_J, CYL_QUICK, nu, z, &out),
        cyl_airyq(CYL_BI, CYL_QUICK, z, &out),
        cyl_eval_realq(CYL_K, CYL_QUICK, nu, x, &real),
        cyl_eval_complex_orderq(CYL_I, CYL_QUICK, order, z, &out),
        cyl_arrayq(CYL_Y, CYL_QUICK, 1, &nu, 0, &z, &out, NULL),
        cyl_array_parallelq(CYL_H1, CYL_QUICK, 1, &nu, 0, &z, &out, NULL, 2),
        cyl_array_realq(CYL_J, CYL_QUICK, 1, &nu, 0, &x, &real, NULL),
        cyl_array_complex_orderq(CYL_K, CYL_QUICK, 1, &order, 0, &z, &out, NULL),
        cyl_sequenceq(CYL_H2, CYL_QUICK, nu, z, 1, &out, NULL),
        cyl_sequence_arrayq(CYL_J, CYL_QUICK, nu, 1, 1, &z, &out, NULL, NULL),
        cyl_zerosq(CYL_Y, CYL_QUICK, nu, 1, 1, &real),
    };
    for (size_t i = 0; i < sizeof status / sizeof *status; i++)
        ck_assert_msg(status[i] == CYL_OK, "call %zu", i);
}
END_TEST
#endif

TCase *quick_flag_tests(void)
{
    TCase *tests = tcase_create("the quick flag");
    tcase_add_loop_test(tests, double_gives_the_same_bits, 0, 2);
#if CYL_HAVE_QUAD
    tcase_add_test(tests, quad_takes_it);
#endif
    return tests;
}

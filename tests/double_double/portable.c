/* The arrays of CYL_QUICK on the portable vectors, which an x86 library does not hold. Quad stands
   in for the single calls, and is the reference. */
#define CYLX_ISA portable
#define CYLX_SMALL
#include "drivers/quick/array.c" /* NOLINT(bugprone-suspicious-include) */

#include "support/promise.h"
#include "support/support.h"

static int single_calls;

cyl_status KERNEL(quick_eval)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                              api_complex *out)
{
    single_calls++;
    return cyl_evalq(kind, flags, nu, z, out);
}

cyl_status KERNEL(quick_eval_nonreal)(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                                      api_complex *out)
{
    return cyl_eval_complex_orderq(kind, flags, nu, z, out);
}

cyl_status KERNEL(quick_eval_real)(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                                   api_real *out, complex_function *function)
{
    return (void)function, cyl_eval_realq(kind, flags, nu, x, out);
}

cyl_status KERNEL(eval)(cyl_kind kind, unsigned flags, api_real nu, api_complex z, api_complex *out)
{
    return cyl_evalq(kind, flags, nu, z, out);
}

/* The points keep clear of zeros, so the amplitude is the modulus. */
START_TEST(keep_the_promise)
{
    enum { POINTS = 4000 };
    static cyl_quad nu[POINTS];
    static cyl_complexq z[POINTS], out[POINTS];
    const cyl_kind kind = _i ? CYL_I : CYL_K;
    uint64_t seed = 1;
    for (int i = 0; i < POINTS; i++) {
        const double r = random_logarithmic(&seed, 0.1, 9000);
        nu[i] = (cyl_quad)random_logarithmic(&seed, 0.1, 600) / 3;
        z[i] =
            make_complex((cyl_quad)(r + 3) / 3, (cyl_quad)(r * random_uniform(&seed, -9, 9)) / 7);
    }
    array_call call = array_call_for(kind, 0, POINTS, nu, 1, z, out, NULL);
    ck_assert_int_eq(KERNEL(quick_array)(&call), CYL_OK);
    ck_assert_int_lt(single_calls, POINTS / 4);
    for (int i = 0; i < POINTS; i++) {
        cyl_complexq want;
        ck_assert_int_eq(cyl_evalq(kind, 0, nu[i], z[i], &want), CYL_OK);
        if (!(cabs((cyl_complex)(out[i] / want - 1)) <= PROMISE * 0x1p-100))
            ck_abort_msg("point %d is off", i);
    }
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("portable vectors");
    TCase *tests = tcase_create("arrays");
    tcase_add_loop_test(tests, keep_the_promise, 0, 2);
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}

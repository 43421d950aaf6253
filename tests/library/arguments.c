/* Bad arguments, the short forms, and the choice of instruction set. */
#include <stdlib.h>
#include <string.h>

#include "suites.h"

static const struct {
    int kind;
    unsigned flags;
} unknown[] = {{-1, 0},           {6, 0},
               {31, 0},           {34, 0},
               {CYL_J, 256},      {CYL_K, 1U << 31},
               {CYL_AI, CYL_LOG}, {CYL_BI, CYL_SPHERICAL}};

START_TEST(unknown_kinds_and_flags_are_invalid)
{
    const cyl_kind kind = (cyl_kind)unknown[_i].kind;
    const unsigned flags = unknown[_i].flags;
    const double nu = 1;
    cyl_complex z = 2, out = 0;
    cyl_status status = CYL_OK;
    ck_assert_int_eq(cyl_eval(kind, flags, nu, z, &out), CYL_INVALID);
    ck_assert(isnan(creal(out)) && isnan(cimag(out)));
    ck_assert_int_eq(cyl_array(kind, flags, 1, &nu, 1, &z, &z, &status), CYL_INVALID);
    ck_assert_int_eq(status, CYL_INVALID);
    ck_assert_msg(z == 2, "a refused call in place keeps its input");
    ck_assert_int_eq(cyl_array_parallel(kind, flags, 1, &nu, 1, &z, &out, NULL, 2), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence(kind, flags, nu, z, 1, &out, NULL), CYL_INVALID);
#if CYL_HAVE_QUAD
    cyl_complexq outq;
    ck_assert_int_eq(cyl_evalq(kind, flags, nu, z, &outq), CYL_INVALID);
    ck_assert_int_eq(cyl_sequenceq(kind, flags, nu, z, 1, &outq, NULL), CYL_INVALID);
#endif
}
END_TEST

START_TEST(null_pointers_are_invalid_unless_unused)
{
    const double nu = 1;
    const cyl_complex z = 2;
    cyl_complex out;
    ck_assert_int_eq(cyl_eval(CYL_J, 0, nu, z, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_airy(CYL_AI, 0, z, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_array(CYL_J, 0, 1, NULL, 1, &z, &out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_array(CYL_J, 0, 1, &nu, 1, NULL, &out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_array(CYL_J, 0, 1, &nu, 1, &z, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence(CYL_J, 0, nu, z, 1, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_array(CYL_J, 0, 0, NULL, 1, NULL, NULL, NULL), CYL_OK);
    ck_assert_int_eq(cyl_sequence(CYL_J, 0, nu, z, 0, NULL, NULL), CYL_OK);
    ck_assert_int_eq(cyl_array(CYL_AI, 0, 1, NULL, 1, &z, &out, NULL), CYL_OK);
    ck_assert(out == cyl_ai(z));
}
END_TEST

START_TEST(airy_functions_have_no_order)
{
    cyl_complex out;
    ck_assert_int_eq(cyl_airy(CYL_J, 0, 1, &out), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence(CYL_AI, 0, 0, 1, 1, &out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_eval(CYL_BI, 0, NAN, 1, &out), CYL_OK);
    ck_assert(out == cyl_bi(1));
    ck_assert(cyl_ai(at(-30, 0.0)) == cyl_ai(at(-30, -0.0)));
}
END_TEST

START_TEST(short_forms_are_their_kinds)
{
    cyl_complex (*const named[])(double, cyl_complex) = {cyl_j, cyl_y,  cyl_i,
                                                         cyl_k, cyl_h1, cyl_h2};
    cyl_complex out;
    ck_assert_int_eq(cyl_eval((cyl_kind)_i, 0, 2.5, at(3, 4), &out), CYL_OK);
    ck_assert(named[_i](2.5, at(3, 4)) == out);
#if CYL_HAVE_QUAD
    cyl_complexq (*const namedq[])(cyl_quad, cyl_complexq) = {cyl_jq, cyl_yq,  cyl_iq,
                                                              cyl_kq, cyl_h1q, cyl_h2q};
    ck_assert_double_le(cabs((cyl_complex)namedq[_i](2.5, at(3, 4)) / out - 1), PROMISE * 0x1p-52);
#endif
}
END_TEST

START_TEST(the_cap_on_the_instruction_set_holds)
{
    const char *cap = getenv("CYLINDER_ISA");
    const char *const order = "baseline avx2 avx512";
    ck_assert_ptr_nonnull(strstr(order, cyl_isa()));
    if (cap && strstr(order, cap))
        ck_assert(strstr(order, cyl_isa()) <= strstr(order, cap));
    ck_assert_str_eq(cyl_version(), CYL_VERSION);
    ck_assert_str_eq(cyl_status_name(CYL_POLE), "pole");
    ck_assert_str_eq(cyl_status_name((cyl_status)99), "invalid");
}
END_TEST

TCase *argument_tests(void)
{
    TCase *tests = tcase_create("arguments");
    tcase_add_loop_test(tests, unknown_kinds_and_flags_are_invalid, 0,
                        sizeof unknown / sizeof *unknown);
    tcase_add_test(tests, null_pointers_are_invalid_unless_unused);
    tcase_add_test(tests, airy_functions_have_no_order);
    tcase_add_loop_test(tests, short_forms_are_their_kinds, 0, BESSEL_KINDS);
    tcase_add_test(tests, the_cap_on_the_instruction_set_holds);
    return tests;
}

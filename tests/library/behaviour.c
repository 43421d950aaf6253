/* What libcylinder promises apart from digits. These tests need no oracle. */
#include "suites.h"

int main(void)
{
    Suite *suite = suite_create("behaviour");
    suite_add_tcase(suite, argument_tests());
    suite_add_tcase(suite, quick_flag_tests());
    suite_add_tcase(suite, quick_rung_tests());
    suite_add_tcase(suite, complex_order_tests());
    suite_add_tcase(suite, ladder_tests());
    suite_add_tcase(suite, order_derivative_tests());
    suite_add_tcase(suite, plan_tests());
    suite_add_tcase(suite, property_tests());
    suite_add_tcase(suite, range_tests());
    suite_add_tcase(suite, sequence_array_tests());
    suite_add_tcase(suite, real_call_tests());
    suite_add_tcase(suite, zero_tests());
    return run_suite(suite);
}

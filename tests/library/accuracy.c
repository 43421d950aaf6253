/* The digits of libcylinder, against the multiple-precision build. */
#include "suites.h"

int main(void)
{
    Suite *suite = suite_create("accuracy");
    suite_add_tcase(suite, method_tests());
    suite_add_tcase(suite, real_digit_tests());
    suite_add_tcase(suite, hard_point_tests());
    suite_add_tcase(suite, far_airy_tests());
    suite_add_tcase(suite, known_value_tests());
    suite_add_tcase(suite, order_derivative_digit_tests());
    suite_add_tcase(suite, plan_digit_tests());
    suite_add_tcase(suite, small_part_tests());
    suite_add_tcase(suite, sequence_tests());
    return run_suite(suite);
}

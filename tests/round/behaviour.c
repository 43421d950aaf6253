#include "round/suites.h"

int main(void)
{
    Suite *suite = suite_create("correct rounding");
    suite_add_tcase(suite, call_tests());
    suite_add_tcase(suite, number_tests());
    suite_add_tcase(suite, value_tests());
    return run_suite(suite);
}

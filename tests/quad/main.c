/* The quad back end and the coefficient recurrences against MPFR. */
#include "reference.h"

int main(void)
{
    Suite *suite = suite_create("quad");
    suite_add_tcase(suite, real_cases());
    suite_add_tcase(suite, complex_cases());
    suite_add_tcase(suite, elementary_cases());
    suite_add_tcase(suite, coefficient_cases());
    return run_suite(suite);
}

#include "query.h"

int main(void)
{
    Suite *suite = suite_create("special points");
    suite_add_tcase(suite, table_tests());
    suite_add_tcase(suite, limit_tests());
    suite_add_tcase(suite, agreement_tests());
    suite_add_tcase(suite, rounding_tests());
    return run_suite(suite);
}

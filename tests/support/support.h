/* What every Check suite uses. */
#ifndef TESTS_SUPPORT_SUPPORT_H
#define TESTS_SUPPORT_SUPPORT_H

#include <check.h>

#include "random.h"

/* Runs and frees a suite, and returns main's exit status. CK_RUN_CASE and its siblings apply. */
int run_suite(Suite *suite);

#endif

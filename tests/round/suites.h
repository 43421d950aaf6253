/* The parts of the program that tests correct rounding. */
#ifndef TESTS_ROUND_SUITES_H
#define TESTS_ROUND_SUITES_H

#include "round/trial.h"
#include "support/support.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

TCase *call_tests(void);
TCase *number_tests(void);
TCase *value_tests(void);

#endif

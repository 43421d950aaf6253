/* What every Check suite uses. */
#ifndef TESTS_SUPPORT_SUPPORT_H
#define TESTS_SUPPORT_SUPPORT_H

#include <check.h>

#include "bits.h"
#include "random.h"

/* Runs and frees a suite, and returns main's exit status. CK_RUN_CASE and its siblings apply. */
int run_suite(Suite *suite);

/* Calls run() in a thread with a stack of that size. Sanitizers, and a compiler that does not
   optimize, make far larger frames, so then it is eight times that. */
void run_on_stack(size_t kilobytes, void *(*run)(void *), void *argument);

#endif

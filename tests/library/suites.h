/* The parts of the two programs that test libcylinder. */
#ifndef TESTS_LIBRARY_SUITES_H
#define TESTS_LIBRARY_SUITES_H

#include <math.h>
#include <stdbool.h>

#include <cylinder.h>

#include "support/promise.h"
#include "support/support.h"

enum { BESSEL_KINDS = 6, FLAG_SETS = 32 };

static inline cyl_complex at(double x, double y) { return __builtin_complex(x, y); }

/* Bit for bit, except that all NaNs are alike. */
static inline bool same_value(cyl_complex a, cyl_complex b)
{
    return same_double(creal(a), creal(b)) && same_double(cimag(a), cimag(b));
}

TCase *argument_tests(void);
TCase *quick_flag_tests(void);
TCase *quick_rung_tests(void);
TCase *complex_order_tests(void);
TCase *ladder_tests(void);
TCase *order_derivative_tests(void);
TCase *plan_tests(void);
TCase *property_tests(void);
TCase *range_tests(void);
TCase *sequence_array_tests(void);
TCase *real_call_tests(void);
TCase *zero_tests(void);

TCase *far_airy_tests(void);
TCase *hard_point_tests(void);
TCase *known_value_tests(void);
TCase *method_tests(void);
TCase *order_derivative_digit_tests(void);
TCase *plan_digit_tests(void);
TCase *real_digit_tests(void);
TCase *sequence_tests(void);
TCase *small_part_tests(void);

#endif

/* The function under test: where it is, and how it is called. */
#ifndef CLI_SUBJECT_H
#define CLI_SUBJECT_H

#include "cli/numbers/format.h"

struct signature {
    enum { WITHOUT_ORDER, INT_ORDER, FLOATING_ORDER } order;
    bool is_complex;   /* the argument and the result */
    bool by_reference; /* the order and the argument, as in Fortran */
};

struct subject {
    const char *library, *symbol;
    struct signature signature;
    enum type type;
    enum rounding rounding; /* the processor's mode during a call */
    double timeout;         /* in seconds */
};

typedef void any_function(void);

/* Fills in the point's result. */
void subject_call(const struct subject *subject, any_function *function, struct point *point);
/* The same for a real function in float, without the cost of conversions. */
float subject_call_float(const struct subject *subject, any_function *function, float nu, float x);

#endif

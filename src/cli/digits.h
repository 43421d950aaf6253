/* Correct decimal digits of a function at exactly the numbers that were typed. */
#ifndef CLI_DIGITS_H
#define CLI_DIGITS_H

#include "cli/format.h"

/* Evaluates f at the order at[NU] + step and at at[X] + i at[Y]. Each part is rounded to nearest at
   the given number of significant digits, and returned as a text to be freed. */
cyl_status digits_evaluate(struct function f, const struct numeral *at, unsigned long step,
                           size_t digits, char *parts[2]);

/* nu + step, exactly, as a text to be freed. */
char *digits_of_order(const struct numeral *nu, unsigned long step);

#endif

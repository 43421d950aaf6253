/* Scoring without the oracle, where a cheap rung leaves no doubt. */
#ifndef CLI_SCREEN_H
#define CLI_SCREEN_H

#include "cli/scoring/score.h"

/* Does the work of score() for those samples that a rung can settle, and sets is_screened in all.
   A rung settles one if an error 2^16 times its promise would change neither the verdict nor
   whether the result is correctly rounded, and if the errors are known to six digits, or to a
   millionth of a unit. */
void screen(struct sample *samples, size_t n, const struct options *options);

#endif

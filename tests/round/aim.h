/* Points for the search of correct rounding: the families of tests/hunt, and four more. */
#ifndef TESTS_ROUND_AIM_H
#define TESTS_ROUND_AIM_H

#include "hunt/sample.h"

enum { AIMS = FAMILIES + CORNER_FAMILIES + 4 };

const char *aim_name(int aim);
/* Sets the order and argument of p, whose precision, kind and flags are given. */
void draw_aimed(point *p, int aim, uint64_t *state);

#endif

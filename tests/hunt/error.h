/* The error of a value against the higher rung. */
#ifndef TESTS_HUNT_ERROR_H
#define TESTS_HUNT_ERROR_H

#include "hunt/point.h"

typedef struct {
    double eps;      /* against the amplitude; infinite for NaN, negative if nothing was measured */
    double part_eps; /* of the worse part against its own size, where that is a normal number */
} error;

cyl_complexq value_at(const point *p, cyl_status *status);
/* Against the multiple-precision build. */
error error_by_oracle(const point *p, cyl_complexq computed);
/* Plain and scaled functions in double go against quad, which is much quicker; the rest as above.
 */
error error_at(const point *p);
void print_point(const point *p);

#endif

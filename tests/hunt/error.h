/* The error of a value against a reference, in the measure of docs/accuracy.md. */
#ifndef TESTS_HUNT_ERROR_H
#define TESTS_HUNT_ERROR_H

#include <math.h>

#include "hunt/reference.h"
#include "support/promise.h"

/* Both errors are infinite for a NaN, and NaN if nothing could be measured, so that no comparison
   with a bound passes then. */
typedef struct {
    double eps;      /* against the amplitude */
    double part_eps; /* of the worse part, against that part's own amplitude */
} error;

static inline bool is_measured(error e) { return !isnan(e.eps); }
static inline bool keeps_promises(error e)
{
    return e.eps <= PROMISE && e.part_eps <= PART_PROMISE;
}

error error_against(const point *p, cyl_complexq computed, reference *r);
/* Against our multiple-precision library, for the tests that run without Arb. */
error error_by_oracle(const point *p, cyl_complexq computed);
/* The same for the library's value, but against quad where that can judge. */
error error_at(const point *p);

#endif

/* The fit in each precision. `make poles` finds the four numbers that place the poles. */
#include "backend/double/properties.h"
#include "backend/double_double/properties.h"
#include "backend/quad/properties.h"
#include "fit.h"

#define LN_2 0.6931471805599453

/* What the contract promises. The series serves while its loss, (|w| + Re w) / ln 2 bits, is within
   the spare bits; that border is rounded down to a multiple of 1 / steps, so that the two overlap.
   Past |w| = 3 large_order() the expansions serve. The fit is within half a bit of a series that
   is cut off at the working bits. */
#define DOMAIN_OF(TYPE, steps)                                                                     \
    .nearest = (int)(TYPE##_SPARE_BITS * LN_2 * (steps)) / (double)(steps),                        \
    .farthest = 3 * TYPE##_LARGE_ORDER, .bits = TYPE##_WORKING_BITS - 0.5

const fit_design double_fit = {
    DOMAIN_OF(DOUBLE, 100),
    .poles = 20,
    .powers = 8,
    .placing = {3.377, 1.257, 0.326, 0.652},
};

const fit_design double_double_fit = {
    DOMAIN_OF(DD, 10),
    .poles = 42,
    .powers = 11,
    .placing = {4.75, 1.34, 0.26, 0.6},
};

const fit_design quad_fit = {
    DOMAIN_OF(QUAD, 10),
    .poles = 44,
    .powers = 12,
    .placing = {5.0, 1.36, 0.24, 0.6},
};

/* The constants, for the tables and for precisions beyond them. */
#ifndef CYLINDER_BACKEND_MP_CONSTANTS_H
#define CYLINDER_BACKEND_MP_CONSTANTS_H

#include <mpfr.h>

typedef enum {
    BASIC_PI,
    BASIC_TWO_OVER_PI,
    BASIC_ROOT_TWO_OVER_PI,
    BASIC_ROOT_HALF_PI,
    BASIC_ROOT3,
    BASIC_LN2,
    BASIC_EULER,
    BASIC_AIRY,
    BASIC_CONSTANTS
} basic_constant;

/* Within one unit in the last place. BASIC_AIRY is Ai(0). */
void cylx_mp_compute_constant(mpfr_ptr out, basic_constant which);

#endif

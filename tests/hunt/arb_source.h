/* Values and amplitudes from Arb, which shares no code with the library. */
#ifndef TESTS_HUNT_ARB_SOURCE_H
#define TESTS_HUNT_ARB_SOURCE_H

#include "hunt/reference.h"

/* Declines where Arb's series would be too long, or would cancel by too many bits. */
source from_arb;
/* For those points. At a large order the definitions are applied to the cylinder functions of our
   multiple-precision library; otherwise that library gives the form itself. */
source from_mp_functions;

#endif

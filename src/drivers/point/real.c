/* Single real points in double, for the instruction set that the flags select. */
#include "backend/double/backend.h"

#include "generated/scalar.inc"

#include "drivers/point/real.h"

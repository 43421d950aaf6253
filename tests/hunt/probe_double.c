/* The probe in double. */
#include "backend/double/backend.h"

#define ROUTE route_in_double
#define FORCED forced_in_double
#include "hunt/probe.inc"

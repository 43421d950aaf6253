/* Sequences at one point in double, for the instruction set that the flags select. */
#define CYLX_PACKED_COMPLEX
#include "backend/double/backend.h"
#include "drivers/common/kernels.h"

#include "generated/scalar.inc"

#include "drivers/point/deliver.h"
#include "drivers/sequence/one_point.h"

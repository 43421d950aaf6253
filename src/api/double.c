/* The public functions in double. */
#include "api/kernels.h"
#include "api/precision.h"

enum { SLICE = 1 << 14 };

#define run_array (cylx_chosen_kernels->array)

#include "api/public.inc"

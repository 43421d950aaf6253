/* The public functions in double. */
#include "api/dispatch.h"
#include "drivers/common/precision.h"

enum { SLICE = 1 << 14 };

#define run_array cylx_call_array
#define run_sequences cylx_call_sequence_array
#define run_nonreal cylx_call_eval_nonreal
#define run_nonreal_array cylx_call_array_nonreal
#define GUARDED_TYPES CYLX_DOUBLE_ONLY

#include "api/public.inc"
#include "api/real.inc"

#include "api/complex_order.inc"

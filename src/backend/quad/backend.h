/* The back end for IEEE binary128: the whole contract, for the scalar lowering. */
#ifndef CYLX_QUAD_BACKEND_H
#define CYLX_QUAD_BACKEND_H

#include <cylinder.h>

#include "backend/quad/circular.h"
#include "backend/quad/exponential.h"
#include "backend/quad/short_paths.h"
#if CYL_HAVE_QUAD
#include "backend/quad/native.h"
#endif

#include "backend/common/unbounded.h"
#include "backend/common/wide_complex.h"

#include "backend/common/far_exponent.h"

/* Operations are long here: outside loops, a copy at each use would only multiply the code. */
#define CYLC_COMPACT

CYLX_INLINE int target_bits_v(void) { return QUAD_TARGET_BITS; }
CYLX_INLINE int real_bits_v(void) { return QUAD_REAL_BITS; }
CYLX_INLINE int working_bits_v(void) { return QUAD_WORKING_BITS; }
CYLX_INLINE rough spare_bits_v(void) { return QUAD_SPARE_BITS; }
CYLX_INLINE rough large_order_v(void) { return QUAD_LARGE_ORDER; }
#define has_long_operations_v() 1
CYLX_INLINE int has_fused_products_v(void) { return 0; }
CYLX_INLINE int has_lazy_products_v(void) { return 0; }
CYLX_INLINE int has_double_range_v(void) { return 0; }
CYLX_INLINE rough phase_bits_v(void) { return QUAD_PHASE_BITS; }
CYLX_INLINE rough range_bits_v(void) { return QUAD_RANGE_BITS; }
CYLX_INLINE int block_length_v(void) { return QUAD_BLOCK_LENGTH; }

#endif

/* The contract's properties in quad, from which gen/tables also derives the domain of the fit. */
#ifndef CYLX_QUAD_PROPERTIES_H
#define CYLX_QUAD_PROPERTIES_H

#define QUAD_TARGET_BITS 113
#define QUAD_WORKING_BITS 118
#define QUAD_SPARE_BITS 9
#define QUAD_LARGE_ORDER 64
#define QUAD_REAL_BITS 128
#define QUAD_PHASE_BITS 54
#define QUAD_RANGE_BITS 16496
#define QUAD_BLOCK_LENGTH 4

#endif

/* The contract's properties in double, from which gen/tables also derives the domain of the fit. */
#ifndef CYLX_DOUBLE_PROPERTIES_H
#define CYLX_DOUBLE_PROPERTIES_H

#define DOUBLE_TARGET_BITS 53
#define DOUBLE_WORKING_BITS 55
#define DOUBLE_SPARE_BITS 2.5
#define DOUBLE_LARGE_ORDER 20
#define DOUBLE_REAL_BITS 53
#define DOUBLE_PHASE_BITS 47.5
#define DOUBLE_RANGE_BITS 1076
#define DOUBLE_BLOCK_LENGTH 4

#endif

/* The contract's properties in double-double, from which gen/tables also derives its tables. */
#ifndef CYLX_DOUBLE_DOUBLE_PROPERTIES_H
#define CYLX_DOUBLE_DOUBLE_PROPERTIES_H

#define DD_TARGET_BITS 100
#define DD_WORKING_BITS 103
#define DD_SPARE_BITS 6
#define DD_LARGE_ORDER 40
#define DD_REAL_BITS 106
#define DD_PHASE_BITS 45
#define DD_RANGE_BITS 16496
#define DD_BLOCK_LENGTH 4

/* A number of the tables. */
typedef struct {
    double hi, lo;
} dd_entry;

#endif

/* Consecutive orders at an array of real or complex points. */
#ifndef CYLX_PYTHON_SEQUENCE_H
#define CYLX_PYTHON_SEQUENCE_H

#include <cylinder.h>

/* As for cyl_sequence_array, but z and the results are all REAL or all COMPLEX. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    double nu;
    size_t count, points, parts;
    const double *z;
    double *out, *derivative;
} sequences;

/* Returns the exception flags that the values deserve, or -1 if there is no memory. If a signal
   handler raises an exception, it stops early. */
int run_sequences(const sequences *s);

#endif

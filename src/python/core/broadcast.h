/* Broadcasting without NumPy, for callers that hold only the arrays' addresses. */
#ifndef CYLX_PYTHON_BROADCAST_H
#define CYLX_PYTHON_BROADCAST_H

#include <stdint.h>

#include "loop.h"

enum { MOST_ARRAYS = 8 };

/* The type is one of those of a typed_formula. The strides are in bytes, or null for C's order. */
typedef struct {
    char *data;
    int64_t type, rank;
    const int64_t *shape, *strides;
} array;

typedef void inner_loop(char **args, const npy_intp *dimensions, const npy_intp *steps, void *data);

/* Runs the loop over every point of the last array, to whose shape the others must broadcast. */
void broadcast(inner_loop *loop, void *data, const array *arrays, int count);

#endif

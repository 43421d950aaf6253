/* The partial derivatives that JAX and PyTorch ask for. */
#ifndef CYLX_PYTHON_PARTIALS_H
#define CYLX_PYTHON_PARTIALS_H

#include <stddef.h>

#include "broadcast.h"

/* The arrays are the order, the argument z = x + iy, and then the results. The words are those of a
   function, and then three for each result: how often it is differentiated in x, in y and in the
   order. Returns null, or why it has refused. It needs no GIL, and never takes it. */
const char *fill_partials(const int64_t *words, size_t word_count, const array *arrays,
                          size_t array_count);

#endif

/* The ufuncs' loops, as compiled code calls them: without Python. */
#ifndef CYLX_PYTHON_COMPILED_H
#define CYLX_PYTHON_COMPILED_H

#include "broadcast.h"

/* Numba's caches outlive this extension, so a function is told by numbers that never change: its
   kind, its flags and its further derivatives. */
enum { FUNCTION_WORDS = 3 };

static inline function function_of(const int64_t *words)
{
    return (function){.kind = (cyl_kind)words[0],
                      .flags = (unsigned)words[1],
                      .further_derivatives = (int)words[2]};
}

/* The arrays are the order, the argument and the result. It needs no GIL, and never takes it. */
void fill_values(const function *f, const array *arrays);

/* The same for Numba. */
void evaluate(const int64_t *words, const array *arrays);

#endif

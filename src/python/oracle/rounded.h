/* The ufunc behind cylinder.rounded. */
#ifndef CYLX_PYTHON_ROUNDED_H
#define CYLX_PYTHON_ROUNDED_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

/* Its inputs are the order, the argument, and a request, which is an int with these fields. So one
   ufunc serves every function, and pickles by its name. */
enum { KIND_SHIFT = 0, ROUNDING_SHIFT = 8, FLAGS_SHIFT = 16, FIELD_MASK = 255 };

PyObject *new_rounded_ufunc(void);

#endif

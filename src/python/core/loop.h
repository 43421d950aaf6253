/* The inner loops of every ufunc. They bring operands of any type and stride into blocks of numbers
   that the library takes. */
#ifndef CYLX_PYTHON_LOOP_H
#define CYLX_PYTHON_LOOP_H

#include <float.h>

#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <numpy/ndarraytypes.h>

#include "function.h"

/* Where long double is double, NumPy takes the loop of that. */
#define HAS_LONG_DOUBLE_LOOP (CYL_HAVE_QUAD && LDBL_MANT_DIG > DBL_MANT_DIG)

enum { MOST_INPUTS = 2, MOST_OUTPUTS = 4 };

/* The inputs are the order and the argument, or the argument alone. */
typedef struct {
    int inputs, outputs;
    double order;                     /* if it is not an input */
    function functions[MOST_OUTPUTS]; /* one for each output */
} formula;

/* A type is NPY_FLOAT, NPY_DOUBLE, NPY_CFLOAT or NPY_CDOUBLE, or for an input NPY_LONG. In a loop
   of long double, each is NPY_LONGDOUBLE or NPY_CLONGDOUBLE. */
typedef struct {
    const formula *formula;
    const char *types; /* of the inputs, then of the outputs, which are all alike */
} typed_formula;

/* `data` is a typed_formula. */
void run_loop(char **args, const npy_intp *dimensions, const npy_intp *steps, void *data);
#if HAS_LONG_DOUBLE_LOOP
void run_loopq(char **args, const npy_intp *dimensions, const npy_intp *steps, void *data);
#endif

#endif

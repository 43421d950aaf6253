/* What one output of a ufunc computes. */
#ifndef CYLX_PYTHON_FUNCTION_H
#define CYLX_PYTHON_FUNCTION_H

#include <cylinder.h>

/* The weights of a derivative begin at 2^-(n - 1), which is a normal number up to here. */
enum { HIGHEST_DERIVATIVE = 1023 };

/* Flags of this package. They ask for the real part of cyl_kelvin, its imaginary part, or both. */
enum { KELVIN_RE = 1 << 16, KELVIN_IM = 1 << 17, KELVIN = KELVIN_RE | KELVIN_IM };

typedef struct {
    cyl_kind kind;
    unsigned flags;
    int further_derivatives; /* beyond the one that CYL_DERIVATIVE takes */
    const cyl_plan *plan;    /* if not null, it stands for all of the above */
} function;

#endif

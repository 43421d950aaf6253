/* From the library's statuses to the floating-point exception flags, which NumPy reads after a
   ufunc has run, and reports as its error state says. */
#ifndef CYLX_PYTHON_ERRORS_H
#define CYLX_PYTHON_ERRORS_H

#include <fenv.h>
#include <math.h>
#include <stdbool.h>

#include "precision.h"

enum { REPORTED_FLAGS = FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW | FE_INVALID };

/* Real and complex numbers are both arrays of reals here, with this many parts each. */
enum { REAL = 1, COMPLEX = 2 };

/* As in NumPy's own functions, NaN passes through silently, and an infinite result of an infinite
   input is no error. */
static inline int excused_flags(const real *input, size_t parts)
{
    int excused = 0;
    for (size_t part = 0; part < parts; part++)
        excused |= __builtin_isnan(input[part])   ? FE_INVALID
                   : __builtin_isinf(input[part]) ? FE_DIVBYZERO
                                                  : 0;
    return excused;
}

/* On the cut, Y and K of a whole order may overflow while their imaginary part underflows. The real
   calls give NaN there. Here it is the infinity, since to SciPy's users a NaN means that the
   complex call has an imaginary part to show. */
static inline bool is_real_infinity(cplx value)
{
    return __builtin_isinf(__real__ value) && __imag__ value == 0;
}

static inline int flag_of(cyl_status status)
{
    switch (status) {
    case CYL_OK: return 0;
    case CYL_UNDERFLOW: return FE_UNDERFLOW;
    case CYL_OVERFLOW: return FE_OVERFLOW;
    case CYL_POLE: return FE_DIVBYZERO;
    default: return FE_INVALID;
    }
}

static inline int raised_flags(void) { return fetestexcept(REPORTED_FLAGS); }

/* Leaves exactly these flags raised. Those that a call of the library leaves mean nothing. */
static inline void set_flags(int wanted)
{
    const int raised = raised_flags();
    if (raised & ~wanted)
        feclearexcept(raised & ~wanted);
    if (wanted & ~raised)
        feraiseexcept(wanted & ~raised);
}

#endif

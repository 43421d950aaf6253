/* The arithmetic of a source file: double, or quad if the file defines IN_QUAD first. `stored` is
   the widest type of NumPy that it serves. */
#ifndef CYLX_PYTHON_PRECISION_H
#define CYLX_PYTHON_PRECISION_H

#include <float.h>

#include <cylinder.h>

#ifdef IN_QUAD
typedef cyl_quad real;
typedef cyl_complexq cplx;
typedef long double stored;
#define TYPED(name) name##q
/* The 96 bits that CYL_QUICK promises are plenty for x87's 64, but not for binary128 or for POWER's
   pair of doubles. */
enum { ARITHMETIC_FLAGS = LDBL_MANT_DIG <= 64 ? CYL_QUICK : 0 };
#else
typedef double real;
typedef cyl_complex cplx;
typedef double stored;
#define TYPED(name) name
enum { ARITHMETIC_FLAGS = 0 };
#endif

#endif

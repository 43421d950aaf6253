/* Factorials and harmonic numbers, with as many of their factors at a time as fit a limb. Their
   numbers stay in the caller's scope. */
#ifndef CYLINDER_BACKEND_MP_FACTORIAL_H
#define CYLINDER_BACKEND_MP_FACTORIAL_H

#include "backend/mp/real.h"

/* Up to here that takes less time than a product by halves, or MPFR. */
enum { LONGEST_FACTORIAL = 1 << 13 };

/* 1 / n!, and 1 + 1/2 + ... + 1/n, for 0 <= n < 2^29. */
void cylx_mp_reciprocal_factorial(context *ctx, real *out, int n);
void cylx_mp_harmonic_number(context *ctx, real *out, int n);

#endif

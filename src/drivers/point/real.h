/* What the other kernels ask of the real one. */
#ifndef CYLX_DRIVERS_POINT_REAL_H
#define CYLX_DRIVERS_POINT_REAL_H

#include "drivers/common/kernels.h"

/* For Im z = 0: stores the value and returns true, if a short path serves. The status is then OK.
   `function` is the kernel that asks. */
bool KERNEL(short_point)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                         api_complex *out, complex_function *function);

/* A real call's result, from the value and the status of the complex call at x. */
cyl_status KERNEL(real_part)(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                             api_complex value, cyl_status status, api_real *out);

#endif

/* The short paths on vectors. AVX-512 borrows those of AVX2: they mostly move coefficients, which
   wider registers do no quicker, and a short burst of them would pay for waking the wide units. */
#ifndef CYLX_DRIVERS_ARRAY_SHORT_H
#define CYLX_DRIVERS_ARRAY_SHORT_H

#include "drivers/common/kernels.h"

#ifndef CYLX_SHORT_ISA
#define CYLX_SHORT_ISA CYLX_ISA
#endif
#define SHORT_KERNEL(name) KERNEL_FOR(CYLX_SHORT_ISA, name)

bool SHORT_KERNEL(can_sweep)(int kind, int flags, double nu);
/* Takes whole vectors, up to the first with a point that has no short path. Returns the number of
   points done. */
size_t SHORT_KERNEL(short_sweep)(int kind, int flags, int n, size_t count, const double *x,
                                 double *out);

/* A full queue of a complex array, whose key is a short path's. */
enum { LONGEST_QUEUE = 16 };
void SHORT_KERNEL(short_points)(const array_call *call, const uint32_t *point, size_t count,
                                uint32_t key);

#endif

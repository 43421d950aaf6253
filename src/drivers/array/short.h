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
/* The order is twice / 2. Takes whole vectors, up to the first with a point that has no short path.
   Returns the number of points done. */
size_t SHORT_KERNEL(short_sweep)(int kind, int flags, int twice, size_t count, const double *x,
                                 double *out);

/* A batch whose key is a short path's. Vectors that hold only copies of its first point are left
   out. */
enum { LONGEST_QUEUE = 16 };
void SHORT_KERNEL(short_points)(const array_call *call, array_type type, const uint32_t *point,
                                size_t width, uint32_t key);

#endif

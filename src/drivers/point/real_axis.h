/* What the real and the complex kernels of one precision and instruction set ask of each other. */
#ifndef CYLX_DRIVERS_POINT_REAL_AXIS_H
#define CYLX_DRIVERS_POINT_REAL_AXIS_H

#include <stdint.h>

#include "drivers/common/kernels.h"
#include "drivers/common/precision.h"
#include "drivers/common/request.h"

/* For Im z = 0: stores the value and returns true, if a short path serves. The status is then OK.
 */
bool KERNEL(TYPED(short_point))(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                                api_complex *out);

/* A real call's result, from the value and the status of the complex call at x. */
cyl_status KERNEL(TYPED(real_part))(cyl_kind kind, unsigned flags, api_real nu, api_real x,
                                    api_complex value, cyl_status status, api_real *out);

/* The short paths on vectors. AVX-512 borrows those of AVX2: they mostly move coefficients, which
   wider registers do no quicker, and a short burst of them would pay for waking the wide units. */
#ifndef CYLX_SHORT_ISA
#define CYLX_SHORT_ISA CYLX_ISA
#endif
#define SHORT_KERNEL(name) CYLX_JOIN_EXPANDED(name, CYLX_SHORT_ISA)

bool SHORT_KERNEL(can_sweep)(int kind, int flags, double nu);
/* Takes whole vectors, up to the first with a point that has no short path. Returns the number of
   points done. */
size_t SHORT_KERNEL(short_sweep)(int kind, int flags, int n, size_t count, const double *x,
                                 double *out);

/* A full queue of a complex array, whose key is a short path's. */
enum { LONGEST_QUEUE = 16 };
void SHORT_KERNEL(short_points)(int kind, int flags, uint32_t key, size_t count,
                                const uint32_t *point, const cyl_complex *z, cyl_complex *out,
                                cyl_status *status);

static inline cyl_status real_singles(cyl_kind kind, unsigned flags, size_t n, const api_real *nu,
                                      size_t nu_stride, const api_real *x, api_real *out,
                                      cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0; i < n; i++) {
        const cyl_status own =
            KERNEL(TYPED(eval_real))(kind, flags, nu[i * nu_stride], x[i], &out[i]);
        if (status)
            status[i] = own;
        worst = cylx_worse(worst, own);
    }
    return worst;
}

#endif

/* The public functions check their arguments and call a kernel. They do no arithmetic, since the
   guard on the floating-point environment comes with that call. Here is what they do otherwise. */
#ifndef CYLX_API_REFUSE_H
#define CYLX_API_REFUSE_H

#include "drivers/common/precision.h"

/* Marks whatever can be written. */
static inline cyl_status refuse(size_t n, api_complex *out, cyl_status *status)
{
    for (size_t i = 0; i < n; i++) {
        if (out)
            out[i] = not_a_number();
        if (status)
            status[i] = CYL_INVALID;
    }
    return CYL_INVALID;
}

static inline cyl_status refuse_real(size_t n, api_real *out, cyl_status *status)
{
    for (size_t i = 0; out && i < n; i++)
        out[i] = NAN;
    return refuse(n, NULL, status);
}

#endif

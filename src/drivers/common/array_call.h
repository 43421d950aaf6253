/* An array call, as it passes from a public function through the drivers. */
#ifndef CYLX_DRIVERS_COMMON_ARRAY_CALL_H
#define CYLX_DRIVERS_COMMON_ARRAY_CALL_H

#include "drivers/common/precision.h"
#include "drivers/common/request.h"

/* Real order and argument; a complex argument; a complex order too. */
typedef enum { REAL_ARRAY, COMPLEX_ARRAY, COMPLEX_ORDER_ARRAY } array_type;

typedef struct {
    cyl_kind kind;
    unsigned flags;
    size_t n;
    const api_real *nu; /* a complex order is two of these, and the stride counts both */
    size_t nu_stride;
    const api_real *z; /* likewise a complex argument, and a complex result */
    api_real *out;     /* may be z */
    cyl_status *status;
    cyl_status worst;
    void *own; /* what one driver keeps during the call */
} array_call;

static inline array_call array_call_for(cyl_kind kind, unsigned flags, size_t n, const void *nu,
                                        size_t nu_stride, const void *z, void *out,
                                        cyl_status *status)
{
    return (array_call){kind, flags, n, nu, nu_stride, z, out, status, CYL_OK, NULL};
}

/* The places of neighbouring points. */
static const uint32_t in_order[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

static inline size_t parts_in(array_type type) { return type == REAL_ARRAY ? 1 : 2; }

/* The call for n of its points, from `first` on. */
static inline array_call slice_of(const array_call *call, array_type type, size_t first, size_t n)
{
    array_call slice = *call;
    slice.n = n;
    slice.nu += first * call->nu_stride;
    slice.z += first * parts_in(type);
    slice.out += first * parts_in(type);
    slice.status = call->status ? call->status + first : NULL;
    return slice;
}

/* Of an array whose orders are complex numbers. */
static inline bool has_only_real_orders(const array_call *call)
{
    for (size_t i = 0; i < (call->nu_stride ? call->n : 1); i++)
        if (call->nu[i * call->nu_stride + 1] != 0)
            return false;
    return true;
}

/* A bit for each point that waits for another kernel. */
static inline void mark_waiting(uint64_t *bits, size_t i) { bits[i / 64] |= UINT64_C(1) << i % 64; }

static inline void note_status(array_call *call, size_t i, cyl_status status)
{
    if (call->status)
        call->status[i] = status;
    call->worst = cylx_worse(call->worst, status);
}

#endif

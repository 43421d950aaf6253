/* The short paths on vectors of doubles. They have no long chains to overlap, so they run on single
   registers, whose lanes more often agree on a branch. */
#include "backend/vector/backend.h"

#include <string.h>

#include "drivers/array/short.h"

#include "generated/vector.inc"

CYLX_INLINE size_t sweep(int kind, int flags, int n, size_t count, const double *x, double *out)
{
    size_t done = 0;
    for (; count - done >= LANES; done += LANES) {
        real value;
        memcpy(&value, x + done, sizeof value);
        if (mask_any(mask_not(t_short_path_serves(mask_all(), kind, flags, n, value))))
            break;
        value = t_evaluate_short(mask_all(), kind, flags, n, value);
        memcpy(out + done, &value, sizeof value);
    }
    return done;
}

/* The commonest calls have copies of the loop. */
CYLX_INLINE size_t sweep_of_kind(int kind, int flags, int n, size_t count, const double *x,
                                 double *out)
{
    if (flags == 0 && n == 0)
        return sweep(kind, 0, 0, count, x, out);
    if (flags == 0 && n == 1)
        return sweep(kind, 0, 1, count, x, out);
    return sweep(kind, flags, n, count, x, out);
}

bool SHORT_KERNEL(can_sweep)(int kind, int flags, double nu)
{
    return mask_any(t_offers_short_path(mask_all(), kind, flags, splat(nu)));
}

size_t SHORT_KERNEL(short_sweep)(int kind, int flags, int n, size_t count, const double *x,
                                 double *out)
{
    switch (kind) {
    case KIND_J: return sweep_of_kind(KIND_J, flags, n, count, x, out);
    case KIND_Y: return sweep_of_kind(KIND_Y, flags, n, count, x, out);
    case KIND_I: return sweep_of_kind(KIND_I, flags, n, count, x, out);
    default: return sweep_of_kind(KIND_K, flags, n, count, x, out);
    }
}

void SHORT_KERNEL(short_points)(const array_call *call, const uint32_t *point, size_t count,
                                uint32_t key)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    const cyl_complex *z = (const cyl_complex *)call->z;
    cyl_complex *out = (cyl_complex *)call->out;
    cyl_status *status = call->status;
    const int n = t_short_order_in(mask_all(), (int)key);
    const bool hankel = kind == KIND_H1 || kind == KIND_H2;
    double re[LONGEST_QUEUE] = {0}, im[LONGEST_QUEUE];
    for (size_t lane = 0; lane < count; lane++) {
        re[lane] = __real__ z[point[lane]];
        im[lane] = __imag__ z[point[lane]];
    }
    if (hankel)
        SHORT_KERNEL(short_sweep)(KIND_Y, flags, n, count, re, im);
    SHORT_KERNEL(short_sweep)(hankel ? KIND_J : kind, flags, n, count, re, re);
    for (size_t lane = 0; lane < count; lane++) {
        out[point[lane]] = make_complex(re[lane], kind == KIND_H2 ? -im[lane] : im[lane]);
        if (status)
            status[point[lane]] = CYL_OK;
    }
}

/* The short paths on vectors of doubles. They have no long chains to overlap, so they run on single
   registers, whose lanes more often agree on a branch. */
#include "backend/vector/backend.h"

#include <string.h>

#include "drivers/array/short.h"

#include "generated/vector.inc"

CYLX_INLINE size_t sweep(int kind, int flags, int twice, size_t count, const double *x, double *out)
{
    size_t done = 0;
    for (; count - done >= LANES; done += LANES) {
        real value;
        memcpy(&value, x + done, sizeof value);
        if (mask_any(
                mask_not(t_short_path_serves(mask_all(), kind, flags, splat(0.5 * twice), value))))
            break;
        value = t_evaluate_short(mask_all(), kind, flags, twice, value);
        memcpy(out + done, &value, sizeof value);
    }
    return done;
}

/* The commonest calls have copies of the loop. */
CYLX_INLINE size_t sweep_of_kind(int kind, int flags, int twice, size_t count, const double *x,
                                 double *out)
{
    if (flags == 0 && twice == 0)
        return sweep(kind, 0, 0, count, x, out);
    if (flags == 0 && twice == 2)
        return sweep(kind, 0, 2, count, x, out);
    return sweep(kind, flags, twice, count, x, out);
}

bool SHORT_KERNEL(can_sweep)(int kind, int flags, double nu)
{
    return mask_any(t_offers_short_path(mask_all(), kind, flags, splat(nu)));
}

size_t SHORT_KERNEL(short_sweep)(int kind, int flags, int twice, size_t count, const double *x,
                                 double *out)
{
    switch (kind) {
    case KIND_J: return sweep_of_kind(KIND_J, flags, twice, count, x, out);
    case KIND_Y: return sweep_of_kind(KIND_Y, flags, twice, count, x, out);
    case KIND_I: return sweep_of_kind(KIND_I, flags, twice, count, x, out);
    case KIND_K: return sweep_of_kind(KIND_K, flags, twice, count, x, out);
    case KIND_AI: return sweep(KIND_AI, flags, 0, count, x, out);
    default: return sweep(KIND_BI, flags, 0, count, x, out);
    }
}

void SHORT_KERNEL(short_points)(const array_call *call, array_type type, const uint32_t *point,
                                size_t width, uint32_t key)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    const int twice = t_twice_order_in(mask_all(), (int)key);
    const bool hankel = kind == KIND_H1 || kind == KIND_H2;
    const size_t parts = parts_in(type);
    double *const out = call->out;
    cyl_status *const status = call->status;
    size_t count = LANES;
    while (count < width && point[count] != point[0])
        count += LANES;
    double re[LONGEST_QUEUE] = {0}, im[LONGEST_QUEUE];
    for (size_t lane = 0; lane < count; lane++) {
        re[lane] = call->z[point[lane] * parts];
        im[lane] = call->z[point[lane] * parts + (parts - 1)];
    }
    if (hankel)
        SHORT_KERNEL(short_sweep)(KIND_Y, flags, twice, count, re, im);
    SHORT_KERNEL(short_sweep)(hankel ? KIND_J : kind, flags, twice, count, re, re);
    for (size_t lane = 0; lane < count; lane++) {
        if (type == REAL_ARRAY)
            out[point[lane]] = re[lane];
        else
            ((cyl_complex *)out)[point[lane]] =
                make_complex(re[lane], kind == KIND_H2 ? -im[lane] : im[lane]);
        if (status)
            status[point[lane]] = CYL_OK;
    }
}

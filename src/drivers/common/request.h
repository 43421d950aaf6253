/* Which kinds and flags exist, and how statuses combine. */
#ifndef CYLX_DRIVERS_REQUEST_H
#define CYLX_DRIVERS_REQUEST_H

#include <stdbool.h>
#include <stdint.h>

#include <cylinder.h>

#include "generated/enums.h"

#define SAME(ours, public) _Static_assert((int)(ours) == (int)(public), #ours " is not " #public)
SAME(KIND_J, CYL_J);
SAME(KIND_Y, CYL_Y);
SAME(KIND_I, CYL_I);
SAME(KIND_K, CYL_K);
SAME(KIND_H1, CYL_H1);
SAME(KIND_H2, CYL_H2);
SAME(KIND_AI, CYL_AI);
SAME(KIND_BI, CYL_BI);
SAME(FLAG_SCALED, CYL_SCALED);
SAME(FLAG_DERIVATIVE, CYL_DERIVATIVE);
SAME(FLAG_SPHERICAL, CYL_SPHERICAL);
SAME(FLAG_LOG, CYL_LOG);
SAME(FLAG_RATIO, CYL_RATIO);
SAME(FLAG_ORDER_DERIVATIVE, CYL_ORDER_DERIVATIVE);
SAME(FLAG_NORMALIZED, CYL_NORMALIZED);
#undef SAME

/* The flags that an order takes if it is not real. */
enum { CYLX_NONREAL_FLAGS = CYL_SCALED | CYL_DERIVATIVE | CYL_SPHERICAL | CYL_LOG | CYL_RATIO };

static inline bool cylx_is_airy(cyl_kind kind) { return kind == CYL_AI || kind == CYL_BI; }

static inline unsigned cylx_without_dnu(unsigned flags)
{
    return flags & ~(unsigned)CYL_ORDER_DERIVATIVE;
}

/* CYL_QUICK chooses an arithmetic and not a function, so the public calls remove it before anything
   else reads the flags. */
static inline unsigned cylx_without_quick(unsigned flags) { return flags & ~(unsigned)CYL_QUICK; }

static inline bool cylx_is_valid(cyl_kind kind, unsigned flags)
{
    const unsigned of_airy = CYL_SCALED | CYL_DERIVATIVE;
    if ((unsigned)kind <= CYL_H2)
        return !(flags & ~(of_airy | CYL_SPHERICAL | CYL_LOG | CYL_RATIO));
    return cylx_is_airy(kind) && !(flags & ~of_airy);
}

static inline bool cylx_has_zeros(cyl_kind kind, unsigned flags)
{
    if (cylx_is_airy(kind))
        return !(flags & ~(unsigned)CYL_DERIVATIVE);
    return (kind == CYL_J || kind == CYL_Y) &&
           !(flags & ~(unsigned)(CYL_DERIVATIVE | CYL_SPHERICAL));
}

#define CYLX_INDEX_LIMIT (UINT64_C(1) << 40)

/* Are n zeros from number `first` on within that limit? Neither is 0. */
static inline bool cylx_are_indices(uint64_t first, uint64_t n)
{
    return first <= CYLX_INDEX_LIMIT && n - 1 <= CYLX_INDEX_LIMIT - first;
}

/* Single, real and array calls take two flags more. */
static inline bool cylx_is_valid_at_point(cyl_kind kind, unsigned flags)
{
    if (flags & CYL_NORMALIZED)
        return (kind == CYL_J || kind == CYL_I || kind == CYL_K) &&
               !(flags & ~(unsigned)(CYL_NORMALIZED | CYL_SCALED | CYL_LOG));
    return cylx_is_valid(kind, cylx_is_airy(kind) ? flags : cylx_without_dnu(flags));
}

static inline bool cylx_is_valid_on_axis(cyl_kind kind, unsigned flags)
{
    if (__builtin_expect(flags == 0 && (unsigned)kind <= CYL_K, 1))
        return true;
    return cylx_is_valid_at_point(kind, flags) && kind != CYL_H1 && kind != CYL_H2;
}

static inline cyl_status cylx_worse(cyl_status a, cyl_status b) { return a > b ? a : b; }

#endif

/* Which kinds and flags exist, and how statuses combine. */
#ifndef CYLX_API_REQUEST_H
#define CYLX_API_REQUEST_H

#include <stdbool.h>

#include <cylinder.h>

static inline bool cylx_is_airy(cyl_kind kind) { return kind == CYL_AI || kind == CYL_BI; }

static inline bool cylx_is_valid(cyl_kind kind, unsigned flags)
{
    const unsigned of_airy = CYL_SCALED | CYL_DERIVATIVE;
    if ((unsigned)kind <= CYL_H2)
        return !(flags & ~(of_airy | CYL_SPHERICAL | CYL_LOG | CYL_RATIO));
    return cylx_is_airy(kind) && !(flags & ~of_airy);
}

static inline cyl_status cylx_worse(cyl_status a, cyl_status b) { return a > b ? a : b; }

#endif

/* The quickest real calls, which have no flags: orders 0 and 1 on a panel, and the modified
   functions that are little more than an exponential. */
#ifndef CYLX_DRIVERS_POINT_PANEL_H
#define CYLX_DRIVERS_POINT_PANEL_H

#include "backend/common/lane.h"
#include "drivers/common/kernels.h"
#include "generated/double_tables.h"

/* It compares bits, as it runs in the caller's floating-point environment. The least arguments are
   those of the template's low_order_suits(). */
CYLX_INLINE bool is_on_panel(cyl_kind kind, double nu, double x)
{
    const uint64_t least = bits_of((double)CYLX_PANEL_GRADED_BELOW / (1 << CYLX_PANEL_OCTAVES));
    const uint64_t reach = bits_of(CYLX_PANEL_FAR_REACH), order = bits_of(nu);
    if (__builtin_expect(order != (order ? bits_of(1) : 0) || (unsigned)kind > CYL_K, 0))
        return false;
    return __builtin_expect(bits_of(x) - least < reach - least, 1) ||
           ((kind == CYL_J || kind == CYL_I) && bits_of(x) >= bits_of(0x1p-100) &&
            bits_of(x) < least);
}

/* I of order 1/2, and I and K of orders 0 and 1 beyond the panels. */
CYLX_INLINE bool is_near_exponential(cyl_kind kind, double nu, double x)
{
    const uint64_t order = bits_of(nu), most = bits_of(700);
    if (order == bits_of(0.5))
        return kind == CYL_I && bits_of(x) >= bits_of(0x1p-100) && bits_of(x) <= most;
    return order == (order ? bits_of(1) : 0) && (kind == CYL_I || kind == CYL_K) &&
           bits_of(x) >= bits_of(CYLX_PANEL_FAR_REACH) && bits_of(x) <= most;
}

/* clang-format off */
#define CYLX_PANEL_POINT (cyl_kind kind, double nu, double x, double *out), (kind, nu, x, out)
/* clang-format on */

/* Those for AVX-512 are right in any environment. */
CYLX_DECLARE(on_panel, CYLX_PANEL_POINT);
CYLX_DECLARE(near_exponential, CYLX_PANEL_POINT);

#endif

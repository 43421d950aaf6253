/* The real calls' short cut to the panels of orders 0 and 1. Quad has none. */
#ifndef CYLX_API_PANEL_H
#define CYLX_API_PANEL_H

#include "api/dispatch.h"

#ifdef CYLX_QUAD
#define is_on_panel(kind, nu, x) false
#define from_panel(kind, nu, x, out) CYL_INVALID
#else
#include "drivers/point/panel.h"

CYLX_DISPATCH(on_panel, CYLX_PANEL_POINT)

CYLX_INLINE cyl_status from_panel(cyl_kind kind, double nu, double x, double *out)
{
#ifdef HAVE_X86
    if (__builtin_expect(CHOSEN(on_panel) == KERNEL_FOR(avx512, on_panel), 1))
        return KERNEL_FOR(avx512, on_panel)(kind, nu, x, out);
#endif
    return call_on_panel(kind, nu, x, out);
}
#endif

#endif

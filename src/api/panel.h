/* The real calls' short cut to the kernels of drivers/point/panel.h. Quad has none. */
#ifndef CYLX_API_PANEL_H
#define CYLX_API_PANEL_H

#include "api/dispatch.h"

#ifdef CYLX_QUAD
#define is_on_panel(kind, nu, x) false
#define is_near_exponential(kind, nu, x) false
#define SHORT_CUT(name, kind, nu, x, out) CYL_INVALID
#else
#include "drivers/point/panel.h"

CYLX_DISPATCH(on_panel, CYLX_PANEL_POINT)
CYLX_DISPATCH(near_exponential, CYLX_PANEL_POINT)

#ifdef HAVE_X86
#define SHORT_CUT(name, kind, nu, x, out)                                                          \
    (__builtin_expect(CHOSEN(name) == KERNEL_FOR(avx512, name), 1)                                 \
         ? KERNEL_FOR(avx512, name)(kind, nu, x, out)                                              \
         : call_##name(kind, nu, x, out))
#else
#define SHORT_CUT(name, kind, nu, x, out) call_##name(kind, nu, x, out)
#endif
#endif

#endif

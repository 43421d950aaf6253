/* The derivatives for which the library has no call of its own. */
#ifndef CYLX_PYTHON_CHAIN_RULE_H
#define CYLX_PYTHON_CHAIN_RULE_H

#include <stdbool.h>

#include "function.h"

/* How often to differentiate in the parts of z = x + iy, and in the order. */
typedef struct {
    int x, y, nu;
} partial;

#if CYL_HAVE_QUAD
/* f has no CYL_ORDER_DERIVATIVE, and p is at most (2, 0, any) or (0, 1, any). The result has twelve
   digits, or is NaN. */
cyl_complex by_chain_rule(const function *f, partial p, cyl_complex nu, cyl_complex z);
#endif

#endif

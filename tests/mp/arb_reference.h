/* Every function and flag in Arb, which shares no formula with the template. */
#ifndef CYLINDER_TESTS_MP_ARB_REFERENCE_H
#define CYLINDER_TESTS_MP_ARB_REFERENCE_H

#include "mp/points.h"

/* Does Arb confirm both parts of `got`, and the ternary value, at order nu + shift? */
bool arb_confirms(const sample *s, unsigned long shift, mpc_srcptr got, mpc_rnd_t rounding,
                  int ternary);

void release_arb(void);

#endif

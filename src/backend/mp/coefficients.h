/* The contract's coefficients: from the generated tables where those reach, and
   otherwise from the recurrences, whose state the context keeps for one evaluation. */
#ifndef CYLINDER_BACKEND_MP_COEFFICIENTS_H
#define CYLINDER_BACKEND_MP_COEFFICIENTS_H

#include "backend/mp/complex.h"

/* The size of the cache of Debye's coefficients. */
enum { MOST_DEBYE_ORDERS = 4096, MOST_CACHED_LIMBS = WORD_LIMBS << 26 };

void debye_coefficient_iii(context *ctx, real *out, int family, int k, int j);
void airy_at_node_ic(context *ctx, cplx *out, int which, const cplx *node);

void cylx_mp_free_cache(context *ctx);

#endif

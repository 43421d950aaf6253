#ifndef CYLINDER_BACKEND_MP_INCOMPLETE_GAMMA_H
#define CYLINDER_BACKEND_MP_INCOMPLETE_GAMMA_H

#include "backend/mp/real.h"

/* 1 / Gamma(1 + mu) for |mu| <= 1/2, at any precision and with no table. */
void cylx_mp_gamma_by_integral(context *ctx, real *out, const real *mu);

#endif

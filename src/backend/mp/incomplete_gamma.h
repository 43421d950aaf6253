/* Gamma from Euler's integral. */
#ifndef CYLINDER_BACKEND_MP_INCOMPLETE_GAMMA_H
#define CYLINDER_BACKEND_MP_INCOMPLETE_GAMMA_H

#include "backend/mp/complex.h"

void lower_gamma_sum_gcg(context *ctx, cplx *out, double whole, const cplx *a, double n);

/* 1 / Gamma(1 + mu) and psi(1 + mu), for |mu| <= 1/2. */
void cylx_mp_gamma_by_integral(context *ctx, real *out, const real *mu);
void cylx_mp_digamma_by_integral(context *ctx, real *out, const real *mu);

#endif

/* The elementary functions at an exact number, from their Taylor series in ball arithmetic. Up to
   thousands of digits that is quicker than MPFR, which rounds correctly. The result may be the
   argument. */
#ifndef CYLINDER_BACKEND_MP_SERIES_TAYLOR_H
#define CYLINDER_BACKEND_MP_SERIES_TAYLOR_H

#include "backend/mp/complex.h"

/* e^x for |x| < 3/4, and e^(ix) for |x| < 0.85. */
void cylx_mp_exp_by_series(context *ctx, real *out, const real *x);
void cylx_mp_cis_by_series(context *ctx, cplx *out, const real *x);
/* For 1/2 < x < 2. */
void cylx_mp_log_by_series(context *ctx, real *out, const real *x);
/* For |x| <= 1. */
void cylx_mp_atan_by_series(context *ctx, real *out, const real *x);

#endif

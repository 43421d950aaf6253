/* Elementary functions and Gamma, with proved error bounds (docs/proofs.md). */
#ifndef CYLINDER_BACKEND_MP_ELEMENTARY_H
#define CYLINDER_BACKEND_MP_ELEMENTARY_H

#include "backend/mp/complex.h"

/* The contract's weights are not needed: a result that is too coarse shows in its radius. */
void cylx_mp_log(context *ctx, real *out, const real *a, double e);
void cylx_mp_atan2(context *ctx, real *out, const real *y, const real *x);

double exp_exponent_w(context *ctx, const real *a);
void exp_mantissa_wg(context *ctx, real *out, const real *a, double e);
void reduce_angle_r(context *ctx, real *out, const real *a);
void cis_w(context *ctx, cplx *out, const real *a);
void quarter_turns_w(context *ctx, cplx *out, const real *t);

void constant_i(context *ctx, real *out, int which);

void gamma_even_r(context *ctx, real *out, const real *mu);
void gamma_odd_r(context *ctx, real *out, const real *mu);
void log_factorial_r(context *ctx, real *out, const real *nu);
void reciprocal_gamma_w(context *ctx, real *out, const real *nu);
void digamma_r(context *ctx, real *out, const real *nu);

/* Sets out to f(x), rounded, for a function of MPFR's with |f(t) - f(x)| <= slope |t - x| over the
 * ball. */
void cylx_mp_apply(context *ctx, real *out, int (*f)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t),
                   const real *x, bound slope);
/* Sets out to one of MPFR's constants. */
void cylx_mp_constant(context *ctx, real *out, int (*f)(mpfr_ptr, mpfr_rnd_t));

#endif

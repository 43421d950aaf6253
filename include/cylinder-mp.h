/* Cylinder in multiple precision. MPC's conventions hold: inputs are exact, each part of the output
   is correctly rounded to its own precision, aliasing is allowed, and so is any exponent range. */
#ifndef CYLINDER_MP_H
#define CYLINDER_MP_H

#include <cylinder.h>

#ifdef __cplusplus
extern "C++" { /* gmp.h has operators, and this header may be included inside extern "C" */
#endif
#include <mpc.h>
#ifdef __cplusplus
}
typedef std::complex<float> cyl_complexf;
typedef std::complex<long double> cyl_complexl;
extern "C" {
#else
typedef float _Complex cyl_complexf;
typedef long double _Complex cyl_complexl;
#endif

/* These return MPC's ternary value. */
int cyl_j_mpc(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding);
int cyl_y_mpc(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding);
int cyl_i_mpc(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding);
int cyl_k_mpc(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding);
int cyl_h1_mpc(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding);
int cyl_h2_mpc(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr z, mpc_rnd_t rounding);
int cyl_ai_mpc(mpc_ptr out, mpc_srcptr z, mpc_rnd_t rounding);
int cyl_bi_mpc(mpc_ptr out, mpc_srcptr z, mpc_rnd_t rounding);

/* ternary may be NULL, and so may nu for the Airy kinds. */
cyl_status cyl_eval_mpc(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr out,
                        mpc_rnd_t rounding, int *ternary);
cyl_status cyl_eval_complex_order_mpc(cyl_kind kind, unsigned flags, mpc_srcptr nu, mpc_srcptr z,
                                      mpc_ptr out, mpc_rnd_t rounding, int *ternary);
/* Orders nu, nu + 1, ..., nu + n - 1. ternary and status have n entries, or are NULL. */
cyl_status cyl_sequence_mpc(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z, size_t n,
                            mpc_t *out, mpc_rnd_t rounding, int *ternary, cyl_status *status);

/* Real in, real out, with MPFR's conventions. A value that is not real is NaN with CYL_DOMAIN. H1
   and H2 are invalid. The first six return the ternary value. */
int cyl_j_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding);
int cyl_y_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding);
int cyl_i_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding);
int cyl_k_mpfr(mpfr_ptr out, mpfr_srcptr nu, mpfr_srcptr x, mpfr_rnd_t rounding);
int cyl_ai_mpfr(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding);
int cyl_bi_mpfr(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t rounding);
cyl_status cyl_eval_mpfr(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x, mpfr_ptr out,
                         mpfr_rnd_t rounding, int *ternary);

/* Zero number `index`, as cyl_zeros counts them. */
cyl_status cyl_zero_mpfr(cyl_kind kind, unsigned flags, mpfr_srcptr nu, size_t index, mpfr_ptr out,
                         mpfr_rnd_t rounding, int *ternary);

/* cyl_array and cyl_array_real with each part correctly rounded as in IEEE 754, subnormal numbers
   included. rounding is MPFR_RNDN, MPFR_RNDZ, MPFR_RNDU, MPFR_RNDD or MPFR_RNDA. MPFR's exponent
   range and flags neither matter nor change. */
cyl_status cyl_round_arrayf(cyl_kind kind, unsigned flags, size_t n, const float *nu,
                            size_t nu_stride, const cyl_complexf *z, cyl_complexf *out,
                            cyl_status *status, mpfr_rnd_t rounding);
cyl_status cyl_round_array_realf(cyl_kind kind, unsigned flags, size_t n, const float *nu,
                                 size_t nu_stride, const float *x, float *out, cyl_status *status,
                                 mpfr_rnd_t rounding);
cyl_status cyl_round_array(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                           size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                           cyl_status *status, mpfr_rnd_t rounding);
cyl_status cyl_round_array_real(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                                size_t nu_stride, const double *x, double *out, cyl_status *status,
                                mpfr_rnd_t rounding);
cyl_status cyl_round_arrayl(cyl_kind kind, unsigned flags, size_t n, const long double *nu,
                            size_t nu_stride, const cyl_complexl *z, cyl_complexl *out,
                            cyl_status *status, mpfr_rnd_t rounding);
cyl_status cyl_round_array_reall(cyl_kind kind, unsigned flags, size_t n, const long double *nu,
                                 size_t nu_stride, const long double *x, long double *out,
                                 cyl_status *status, mpfr_rnd_t rounding);
#if CYL_HAVE_QUAD
cyl_status cyl_round_arrayq(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu,
                            size_t nu_stride, const cyl_complexq *z, cyl_complexq *out,
                            cyl_status *status, mpfr_rnd_t rounding);
cyl_status cyl_round_array_realq(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu,
                                 size_t nu_stride, const cyl_quad *x, cyl_quad *out,
                                 cyl_status *status, mpfr_rnd_t rounding);
#endif

#ifdef __cplusplus
}
#endif

#endif

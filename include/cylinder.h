/* Cylinder: Bessel functions of real or complex order and complex argument, in double and quad
   precision. Every function is safe in threads, keeps no state, and neither prints nor exits. The
   caller's rounding mode and floating-point traps do not matter. */
#ifndef CYLINDER_H
#define CYLINDER_H

#include <stddef.h>

#include <cylinder-config.h>

#ifdef __cplusplus
extern "C++" { /* even if this header is included inside extern "C" */
#include <complex>
}
typedef std::complex<double> cyl_complex;
extern "C" {
#else
#include <complex.h>
typedef double _Complex cyl_complex;
#endif

/* The Airy kinds have no order: nu is ignored, and may be NULL in an array call. */
typedef enum { CYL_J, CYL_Y, CYL_I, CYL_K, CYL_H1, CYL_H2, CYL_AI = 32, CYL_BI } cyl_kind;

/* Flags combine, and apply in this order: spherical, derivative, scaled, ratio, log.
   The Airy kinds take CYL_DERIVATIVE and CYL_SCALED only. */
enum { CYL_SCALED = 1, CYL_DERIVATIVE = 2, CYL_SPHERICAL = 4, CYL_LOG = 8, CYL_RATIO = 16 };
/* The derivative in a real order of what the other flags give: with CYL_LOG, d/dnu log f. It serves
   single, real and array calls; sequences, plans and the Airy kinds refuse it. */
enum { CYL_ORDER_DERIVATIVE = 32 };
/* For the quad calls: 28 digits in place of 33, several times faster. Other calls ignore it. */
enum { CYL_QUICK = 64 };
/* J and I times Gamma(nu + 1) (z/2)^-nu, and K times 2 (z/2)^nu / Gamma(nu): each is 1 at z = 0.
   It combines with CYL_SCALED and CYL_LOG, for real orders, in single, real and array calls. */
enum { CYL_NORMALIZED = 128 };

typedef enum {
    CYL_OK,
    CYL_UNDERFLOW, /* too small for the type: the value is zero */
    CYL_OVERFLOW,  /* too large for the type: each overflowing part is an infinity */
    CYL_POLE,      /* the function is infinite at this point */
    CYL_DOMAIN,    /* NaN input, no limit exists, or a real call's value is not real */
    CYL_LIMIT,     /* past a documented limit */
    CYL_INVALID    /* unknown kind or flags, null pointer */
} cyl_status;

/* A table of one function along a ray. It never changes once made, so threads may share it. */
typedef struct cyl_plan cyl_plan;

const char *cyl_version(void);
/* The instruction set in use: "baseline", "avx2" or "avx512". */
const char *cyl_isa(void);
/* "ok", "underflow", "overflow", "pole", "domain", "limit" or "invalid". */
const char *cyl_status_name(cyl_status status);

/* These pass or return cyl_complex by value, so C++ calls them through cylinder-cxx.h. */
#ifdef __cplusplus
namespace cylx_c
{
__extension__ typedef _Complex double cyl_complex;
#endif

cyl_complex cyl_j(double nu, cyl_complex z);
cyl_complex cyl_y(double nu, cyl_complex z);
cyl_complex cyl_i(double nu, cyl_complex z);
cyl_complex cyl_k(double nu, cyl_complex z);
cyl_complex cyl_h1(double nu, cyl_complex z);
cyl_complex cyl_h2(double nu, cyl_complex z);
cyl_complex cyl_ai(cyl_complex z);
cyl_complex cyl_bi(cyl_complex z);

cyl_status cyl_eval(cyl_kind kind, unsigned flags, double nu, cyl_complex z, cyl_complex *out);
/* A real order gives the bits of cyl_eval. Any other takes the first five flags. */
cyl_status cyl_eval_complex_order(cyl_kind kind, unsigned flags, cyl_complex nu, cyl_complex z,
                                  cyl_complex *out);
/* kind is CYL_AI or CYL_BI. */
cyl_status cyl_airy(cyl_kind kind, unsigned flags, cyl_complex z, cyl_complex *out);

/* Orders nu, nu + 1, ..., nu + n - 1, each taken exactly. status may be NULL. */
cyl_status cyl_sequence(cyl_kind kind, unsigned flags, double nu, cyl_complex z, size_t n,
                        cyl_complex *out, cyl_status *status);

/* Tabulates f(nu, k t) for 0 < t <= t_max. NULL for a bad request, or if there is no memory. */
cyl_plan *cyl_plan_create(cyl_kind kind, unsigned flags, double nu, cyl_complex k, double t_max);

#ifdef __cplusplus
}
#endif

/* f(nu, k t[i]). A t outside the table is right too, at an ordinary call's cost. Returns the
   greatest status. */
cyl_status cyl_plan_array(const cyl_plan *plan, size_t n, const double *t, cyl_complex *out);
/* Where the value is not real, NaN with CYL_DOMAIN. out may be t. */
cyl_status cyl_plan_array_real(const cyl_plan *plan, size_t n, const double *t, double *out);
/* plan may be NULL. */
void cyl_plan_destroy(cyl_plan *plan);

/* Point i has order nu[i * nu_stride], so stride 0 is one order for all. out may be z.
   status may be NULL. Returns the greatest status. Uses vector instructions, on one thread. */
cyl_status cyl_array(cyl_kind kind, unsigned flags, size_t n, const double *nu, size_t nu_stride,
                     const cyl_complex *z, cyl_complex *out, cyl_status *status);
/* The same bits as cyl_array, from up to `threads` threads (0 = every CPU granted). */
cyl_status cyl_array_parallel(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                              size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                              cyl_status *status, unsigned threads);

/* As cyl_array, with the bits of cyl_eval_complex_order. */
cyl_status cyl_array_complex_order(cyl_kind kind, unsigned flags, size_t n, const cyl_complex *nu,
                                   size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                                   cyl_status *status);

/* out[i * count + k] is order nu + k at z[i], with the bits of cyl_sequence. derivative has that
   layout, and what flags | CYL_DERIVATIVE gives; status too, and the greater status of the two.
   Either may be NULL. No two of the arrays may overlap. */
cyl_status cyl_sequence_array(cyl_kind kind, unsigned flags, double nu, size_t count, size_t n,
                              const cyl_complex *z, cyl_complex *out, cyl_complex *derivative,
                              cyl_status *status);

/* Real in, real out. A value that is not real is NaN with CYL_DOMAIN. H1 and H2 are invalid. */
double cyl_j_real(double nu, double x);
double cyl_y_real(double nu, double x);
double cyl_i_real(double nu, double x);
double cyl_k_real(double nu, double x);
double cyl_ai_real(double x);
double cyl_bi_real(double x);
cyl_status cyl_eval_real(cyl_kind kind, unsigned flags, double nu, double x, double *out);
/* As cyl_array, with the bits of cyl_eval_real. out may be x. */
cyl_status cyl_array_real(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                          size_t nu_stride, const double *x, double *out, cyl_status *status);

/* Derivatives of what the flags give, scale factor and all, at real points. For each point out has
   f, f_x, f_nu and, for degree 2, f_xx, f_xnu, f_nunu. status has one entry for each point, or is
   NULL. out may not overlap nu or x. */
cyl_status cyl_jet_real(cyl_kind kind, unsigned flags, int degree, size_t n, const double *nu,
                        size_t nu_stride, const double *x, double *out, cyl_status *status);

/* The Kelvin functions at real x >= 0: ber + i bei for CYL_J, ker + i kei for CYL_K. The flags are
   CYL_DERIVATIVE and CYL_SCALED, whose factor is exp(-x / sqrt 2) for J and exp(x / sqrt 2) for K.
 */
cyl_status cyl_kelvin(cyl_kind kind, unsigned flags, size_t n, const double *nu, size_t nu_stride,
                      const double *x, cyl_complex *out, cyl_status *status);

/* Zeros first, ..., first + n - 1, counted from 1 and away from the origin, which is never counted.
   J and Y on the positive axis, with CYL_DERIVATIVE and CYL_SPHERICAL; Ai and Bi on the negative,
   with CYL_DERIVATIVE. Unless the status is CYL_OK, all n are NaN. */
cyl_status cyl_zeros(cyl_kind kind, unsigned flags, double nu, size_t first, size_t n, double *out);

#if CYL_HAVE_QUAD
/* The same functions in IEEE binary128. */
#if CYL_QUAD_IS_LONG_DOUBLE
typedef long double cyl_quad;
__extension__ typedef long double _Complex cyl_complexq;
#else
__extension__ typedef __float128 cyl_quad;
/* libquadmath's __complex128. On POWER, mode TC may be a pair of IBM's double-doubles. */
#if defined _ARCH_PPC && !defined __LONG_DOUBLE_IEEE128__
__extension__ typedef _Complex float __attribute__((mode(KC))) cyl_complexq;
#else
__extension__ typedef _Complex float __attribute__((mode(TC))) cyl_complexq;
#endif
#endif

cyl_complexq cyl_jq(cyl_quad nu, cyl_complexq z);
cyl_complexq cyl_yq(cyl_quad nu, cyl_complexq z);
cyl_complexq cyl_iq(cyl_quad nu, cyl_complexq z);
cyl_complexq cyl_kq(cyl_quad nu, cyl_complexq z);
cyl_complexq cyl_h1q(cyl_quad nu, cyl_complexq z);
cyl_complexq cyl_h2q(cyl_quad nu, cyl_complexq z);
cyl_complexq cyl_aiq(cyl_complexq z);
cyl_complexq cyl_biq(cyl_complexq z);

cyl_quad cyl_j_realq(cyl_quad nu, cyl_quad x);
cyl_quad cyl_y_realq(cyl_quad nu, cyl_quad x);
cyl_quad cyl_i_realq(cyl_quad nu, cyl_quad x);
cyl_quad cyl_k_realq(cyl_quad nu, cyl_quad x);
cyl_quad cyl_ai_realq(cyl_quad x);
cyl_quad cyl_bi_realq(cyl_quad x);
cyl_status cyl_eval_realq(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_quad x, cyl_quad *out);
cyl_status cyl_array_realq(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu,
                           size_t nu_stride, const cyl_quad *x, cyl_quad *out, cyl_status *status);
cyl_status cyl_kelvinq(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu,
                       size_t nu_stride, const cyl_quad *x, cyl_complexq *out, cyl_status *status);
cyl_status cyl_zerosq(cyl_kind kind, unsigned flags, cyl_quad nu, size_t first, size_t n,
                      cyl_quad *out);

cyl_status cyl_evalq(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z, cyl_complexq *out);
cyl_status cyl_eval_complex_orderq(cyl_kind kind, unsigned flags, cyl_complexq nu, cyl_complexq z,
                                   cyl_complexq *out);
cyl_status cyl_array_complex_orderq(cyl_kind kind, unsigned flags, size_t n, const cyl_complexq *nu,
                                    size_t nu_stride, const cyl_complexq *z, cyl_complexq *out,
                                    cyl_status *status);
cyl_status cyl_airyq(cyl_kind kind, unsigned flags, cyl_complexq z, cyl_complexq *out);
cyl_status cyl_arrayq(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu, size_t nu_stride,
                      const cyl_complexq *z, cyl_complexq *out, cyl_status *status);
cyl_status cyl_array_parallelq(cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu,
                               size_t nu_stride, const cyl_complexq *z, cyl_complexq *out,
                               cyl_status *status, unsigned threads);
cyl_status cyl_sequenceq(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z, size_t n,
                         cyl_complexq *out, cyl_status *status);
cyl_status cyl_sequence_arrayq(cyl_kind kind, unsigned flags, cyl_quad nu, size_t count, size_t n,
                               const cyl_complexq *z, cyl_complexq *out, cyl_complexq *derivative,
                               cyl_status *status);
#endif

#ifdef __cplusplus
}
#include <cylinder-cxx.h>
#endif

#endif

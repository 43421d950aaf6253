/* The template, compiled for each instruction set. Arguments reach a kernel already checked. */
#ifndef CYLX_DRIVERS_KERNELS_H
#define CYLX_DRIVERS_KERNELS_H

#include <cylinder.h>
#include <stdint.h>

/* Each kernel, as X(isa, type, name, parameters, arguments). An entry here declares the kernel for
   every instruction set, and gives the public functions cylx_call_NAME (see dispatch.h). */
/* clang-format off */
#define CYLX_DOUBLE_KERNELS(X, isa)                                                                \
    X(isa, cyl_status, eval,                                                                       \
      (cyl_kind kind, unsigned flags, double nu, cyl_complex z, cyl_complex *out),                 \
      (kind, flags, nu, z, out))                                                                   \
    X(isa, cyl_status, eval_nonreal,                                                               \
      (cyl_kind kind, unsigned flags, cyl_complex nu, cyl_complex z, cyl_complex *out),            \
      (kind, flags, nu, z, out))                                                                   \
    X(isa, cyl_status, array_nonreal,                                                              \
      (cyl_kind kind, unsigned flags, size_t n, const cyl_complex *nu, size_t nu_stride,           \
       const cyl_complex *z, cyl_complex *out, cyl_status *status),                                \
      (kind, flags, n, nu, nu_stride, z, out, status))                                             \
    X(isa, cyl_status, plan_array,                                                                 \
      (const cyl_plan *plan, size_t n, const double *t, double *out, size_t out_parts),            \
      (plan, n, t, out, out_parts))                                                                \
    X(isa, cyl_status, eval_real,                                                                  \
      (cyl_kind kind, unsigned flags, double nu, double x, double *out),                           \
      (kind, flags, nu, x, out))                                                                   \
    X(isa, cyl_status, array_real,                                                                 \
      (cyl_kind kind, unsigned flags, size_t n, const double *nu, size_t nu_stride,                \
       const double *x, double *out, cyl_status *status),                                          \
      (kind, flags, n, nu, nu_stride, x, out, status))                                             \
    X(isa, cyl_status, zeros,                                                                      \
      (cyl_kind kind, unsigned flags, double nu, size_t first, size_t n, double *out),             \
      (kind, flags, nu, first, n, out))                                                            \
    X(isa, cyl_status, array,                                                                      \
      (cyl_kind kind, unsigned flags, size_t n, const double *nu, size_t nu_stride,                \
       const cyl_complex *z, cyl_complex *out, cyl_status *status),                                \
      (kind, flags, n, nu, nu_stride, z, out, status))                                             \
    X(isa, cyl_status, sequence,                                                                   \
      (cyl_kind kind, unsigned flags, double nu, cyl_complex z, size_t n, cyl_complex *out,        \
       cyl_complex *derivative, cyl_status *status),                                               \
      (kind, flags, nu, z, n, out, derivative, status))                                            \
    X(isa, cyl_status, sequence_array,                                                             \
      (cyl_kind kind, unsigned flags, double nu, size_t count, size_t n, const cyl_complex *z,     \
       cyl_complex *out, cyl_complex *derivative, cyl_status *status),                             \
      (kind, flags, nu, count, n, z, out, derivative, status))

#if CYL_HAVE_QUAD
#define CYLX_QUAD_KERNELS(X, isa)                                                                  \
    X(isa, cyl_status, evalq,                                                                      \
      (cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z, cyl_complexq *out),             \
      (kind, flags, nu, z, out))                                                                   \
    X(isa, cyl_status, eval_realq,                                                                 \
      (cyl_kind kind, unsigned flags, cyl_quad nu, cyl_quad x, cyl_quad *out),                     \
      (kind, flags, nu, x, out))                                                                   \
    X(isa, cyl_status, array_realq,                                                                \
      (cyl_kind kind, unsigned flags, size_t n, const cyl_quad *nu, size_t nu_stride,              \
       const cyl_quad *x, cyl_quad *out, cyl_status *status),                                      \
      (kind, flags, n, nu, nu_stride, x, out, status))                                             \
    X(isa, cyl_status, sequenceq,                                                                  \
      (cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z, size_t n, cyl_complexq *out,    \
       cyl_complexq *derivative, cyl_status *status),                                              \
      (kind, flags, nu, z, n, out, derivative, status))
#else
#define CYLX_QUAD_KERNELS(X, isa)
#endif
/* clang-format on */

#define CYLX_DECLARE(isa, type, name, parameters, arguments) type cylx_##name##_##isa parameters;
CYLX_DOUBLE_KERNELS(CYLX_DECLARE, baseline)
CYLX_DOUBLE_KERNELS(CYLX_DECLARE, avx2)
CYLX_DOUBLE_KERNELS(CYLX_DECLARE, avx512)
CYLX_QUAD_KERNELS(CYLX_DECLARE, baseline)
CYLX_QUAD_KERNELS(CYLX_DECLARE, avx2)

#if CYL_HAVE_QUAD
/* For every instruction set. It needs the guard. */
cyl_status cylx_eval_nonrealq(cyl_kind kind, unsigned flags, cyl_complexq nu, cyl_complexq z,
                              cyl_complexq *out);
/* Likewise. It takes its values from `function`. */
cyl_status cylx_zerosq(__typeof__(cylx_eval_realq_baseline) *function, cyl_kind kind,
                       unsigned flags, cyl_quad nu, size_t first, size_t n, cyl_quad *out);
#endif

/* A kernel's name in the object being compiled, whose flags define CYLX_ISA. */
#ifndef CYLX_ISA
#define CYLX_ISA baseline
#endif
#define CYLX_JOIN(name, isa) cylx_##name##_##isa
#define CYLX_JOIN_EXPANDED(name, isa) CYLX_JOIN(name, isa)
#define KERNEL(name) CYLX_JOIN_EXPANDED(name, CYLX_ISA)

/* For KERNEL(array): the points of one queue, if there are flags. Returns their worst status. */
cyl_status KERNEL(flagged_queue)(int kind, int flags, uint32_t key, const uint32_t *point,
                                 const double *nu, size_t nu_stride, const cyl_complex *z,
                                 cyl_complex *out, cyl_status *status);

/* The kernels above hand CYL_ORDER_DERIVATIVE on to these. */
cyl_status KERNEL(eval_rate)(cyl_kind kind, unsigned flags, double nu, cyl_complex z,
                             cyl_complex *out);
cyl_status KERNEL(array_rate)(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                              size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                              cyl_status *status);
#if CYL_HAVE_QUAD
cyl_status cylx_eval_rateq(cyl_kind kind, unsigned flags, cyl_quad nu, cyl_complexq z,
                           cyl_complexq *out);
#endif

#endif

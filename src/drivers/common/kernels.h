/* The kernels: what the public functions call, compiled for each precision and instruction set.
   Arguments reach a kernel already checked, and in the default floating-point environment. */
#ifndef CYLX_DRIVERS_COMMON_KERNELS_H
#define CYLX_DRIVERS_COMMON_KERNELS_H

#include "config.h"

#include "drivers/common/array_call.h"

/* Without a fused multiply-add double-double is slower than quad, so it is left out. */
#if defined HAVE_X86 ? defined CYLX_ISA : defined HAVE_DOUBLE_DOUBLE
#define CYLX_HAS_DOUBLE_DOUBLE 1
#else
#define CYLX_HAS_DOUBLE_DOUBLE 0
#endif

/* A kernel's name in the object being compiled, whose flags define CYLX_ISA. */
#ifndef CYLX_ISA
#define CYLX_ISA baseline
#endif
#define CYLX_PASTE(name, isa) cylx_##name##_##isa
#define CYLX_JOIN(name, isa) CYLX_PASTE(name, isa)
#define KERNEL_FOR(isa, name) CYLX_JOIN(TYPED(name), isa)
#define KERNEL(name) KERNEL_FOR(CYLX_ISA, name)

/* In quad these gain too little from AVX2 to be compiled twice. */
#define cylx_eval_nonrealq_avx2 cylx_eval_nonrealq_baseline
#define cylx_eval_dnuq_avx2 cylx_eval_dnuq_baseline
#define cylx_zerosq_avx2 cylx_zerosq_baseline
/* Of double-double, only the arrays of CYL_QUICK are compiled for AVX-512. */
#define cylx_evalq_avx512 cylx_evalq_avx2
#define cylx_climb_array_avx512 cylx_climb_array_avx2
#define cylx_quick_evalq_avx512 cylx_quick_evalq_avx2
#define cylx_quick_eval_nonrealq_avx512 cylx_quick_eval_nonrealq_avx2
#define cylx_quick_eval_realq_avx512 cylx_quick_eval_realq_avx2
#define cylx_quick_sequenceq_avx512 cylx_quick_sequenceq_avx2
#define cylx_quick_sequence_arrayq_avx512 cylx_quick_sequence_arrayq_avx2

typedef cyl_status complex_function(cyl_kind, unsigned, api_real, api_complex, api_complex *);
typedef cyl_status real_function(cyl_kind, unsigned, api_real, api_real, api_real *);

/* The signatures, each as parameters and arguments. A kernel is given the `function` whose values
   it may need, so that it does not bind a static program to all that any caller needs. */
/* clang-format off */
#define CYLX_POINT                                                                                 \
    (cyl_kind kind, unsigned flags, api_real nu, api_complex z, api_complex *out),                 \
    (kind, flags, nu, z, out)
#define CYLX_NONREAL_POINT                                                                         \
    (cyl_kind kind, unsigned flags, api_complex nu, api_complex z, api_complex *out),              \
    (kind, flags, nu, z, out)
#define CYLX_REAL_POINT                                                                            \
    (cyl_kind kind, unsigned flags, api_real nu, api_real x, api_real *out,                        \
     complex_function *function),                                                                  \
    (kind, flags, nu, x, out, function)
#define CYLX_ARRAY (array_call *call), (call)
#define CYLX_SEQUENCE                                                                              \
    (cyl_kind kind, unsigned flags, api_real nu, api_complex z, size_t n, api_complex *out,        \
     api_complex *derivative, cyl_status *status),                                                 \
    (kind, flags, nu, z, n, out, derivative, status)
#define CYLX_SEQUENCES                                                                             \
    (cyl_kind kind, unsigned flags, api_real nu, size_t count, size_t n, const api_complex *z,     \
     api_complex *out, api_complex *derivative, cyl_status *status),                               \
    (kind, flags, nu, count, n, z, out, derivative, status)
#define CYLX_ZEROS                                                                                 \
    (cyl_kind kind, unsigned flags, api_real nu, size_t first, size_t n, api_real *out,            \
     real_function *function),                                                                     \
    (kind, flags, nu, first, n, out, function)
#define CYLX_PLAN                                                                                  \
    (const cyl_plan *plan, size_t n, const double *t, double *out, size_t out_parts),              \
    (plan, n, t, out, out_parts)
/* clang-format on */

#define CYLX_PARAMETERS(parameters, arguments) parameters
#define CYLX_DECLARE(name, signature) cyl_status KERNEL(name) CYLX_PARAMETERS(signature)

CYLX_DECLARE(eval, CYLX_POINT);
CYLX_DECLARE(eval_plain, CYLX_POINT); /* for flags of 0 */
CYLX_DECLARE(eval_ordinary,
             CYLX_POINT);           /* its part for an ordinary Bessel point, or a real scale */
CYLX_DECLARE(eval_dnu, CYLX_POINT); /* for CYL_ORDER_DERIVATIVE */
CYLX_DECLARE(eval_nonreal, CYLX_NONREAL_POINT);
CYLX_DECLARE(eval_real, CYLX_REAL_POINT);
CYLX_DECLARE(array, CYLX_ARRAY);
CYLX_DECLARE(array_dnu, CYLX_ARRAY);
CYLX_DECLARE(climb_array, CYLX_ARRAY); /* its points that wait for double-double */
CYLX_DECLARE(array_nonreal, CYLX_ARRAY);
CYLX_DECLARE(array_real, CYLX_ARRAY);
CYLX_DECLARE(sequence, CYLX_SEQUENCE);
CYLX_DECLARE(sequence_array, CYLX_SEQUENCES);
CYLX_DECLARE(zeros, CYLX_ZEROS);
CYLX_DECLARE(plan_array, CYLX_PLAN);

/* For quad's calls with CYL_QUICK, which the flags then lack. */
CYLX_DECLARE(quick_eval, CYLX_POINT);
CYLX_DECLARE(quick_eval_nonreal, CYLX_NONREAL_POINT);
CYLX_DECLARE(quick_eval_real, CYLX_REAL_POINT);
CYLX_DECLARE(quick_array, CYLX_ARRAY);
CYLX_DECLARE(quick_array_nonreal, CYLX_ARRAY);
CYLX_DECLARE(quick_array_real, CYLX_ARRAY);
CYLX_DECLARE(quick_sequence, CYLX_SEQUENCE);
CYLX_DECLARE(quick_sequence_array, CYLX_SEQUENCES);

#endif

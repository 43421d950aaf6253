/* The calls of libcylinder that cylinder._oracle makes. It borrows them from cylinder._core, so
   that the package holds their megabytes of kernels once. */
#ifndef CYLX_PYTHON_SHARED_H
#define CYLX_PYTHON_SHARED_H

#include <cylinder.h>

#define SHARED_CALLS "cylinder._core.shared_calls"

/* X(name, parameters, arguments) for each. They all return a status. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define SHARED_ARRAY(X, name, order, point, z)                                                     \
    X(name,                                                                                        \
      (cyl_kind kind, unsigned flags, size_t n, const order *nu, size_t nu_stride, const point *z, \
       point *out, cyl_status *status),                                                            \
      (kind, flags, n, nu, nu_stride, z, out, status))
#define SHARED_IN(X, q, real, cplx)                                                                \
    SHARED_ARRAY(X, cyl_array##q, real, cplx, z)                                                   \
    SHARED_ARRAY(X, cyl_array_real##q, real, real, x)                                              \
    SHARED_ARRAY(X, cyl_array_complex_order##q, cplx, cplx, z)                                     \
    X(cyl_eval_real##q, (cyl_kind kind, unsigned flags, real nu, real x, real *out),               \
      (kind, flags, nu, x, out))                                                                   \
    X(cyl_sequence##q,                                                                             \
      (cyl_kind kind, unsigned flags, real nu, cplx z, size_t n, cplx *out, cyl_status *status),   \
      (kind, flags, nu, z, n, out, status))                                                        \
    X(cyl_zeros##q, (cyl_kind kind, unsigned flags, real nu, size_t first, size_t n, real *out),   \
      (kind, flags, nu, first, n, out))
#if CYL_HAVE_QUAD
#define EACH_SHARED(X) SHARED_IN(X, , double, cyl_complex) SHARED_IN(X, q, cyl_quad, cyl_complexq)
#else
#define EACH_SHARED(X) SHARED_IN(X, , double, cyl_complex)
#endif

#define SHARED_POINTER(name, parameters, arguments) cyl_status(*name) parameters;
/* NOLINTEND(bugprone-macro-parentheses) */

typedef struct {
    EACH_SHARED(SHARED_POINTER)
} shared_calls;

/* In cylinder._core, whose capsule of that name holds it. */
extern const shared_calls own_calls;

/* In cylinder._oracle. Returns -1, with an exception, if it fails. */
int borrow_calls(void);

#endif

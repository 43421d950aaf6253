/* Stand-ins for the functions of libcylinder, which hand each call to cylinder._core. */
#include <Python.h>

#include "python/core/shared.h"

static const shared_calls *core;

int borrow_calls(void)
{
    core = PyCapsule_Import(SHARED_CALLS, 0);
    return core ? 0 : -1;
}

cyl_status cyl_eval_real(cyl_kind kind, unsigned flags, double nu, double x, double *out)
{
    return core->eval_real(kind, flags, nu, x, out);
}

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define BORROW_ARRAY(name, real, point, z)                                                         \
    cyl_status cyl_##name(cyl_kind kind, unsigned flags, size_t n, const real *nu,                 \
                          size_t nu_stride, const point *z, point *out, cyl_status *status)        \
    {                                                                                              \
        return core->name(kind, flags, n, nu, nu_stride, z, out, status);                          \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

BORROW_ARRAY(array, double, cyl_complex, z)
BORROW_ARRAY(array_real, double, double, x)
#if CYL_HAVE_QUAD
BORROW_ARRAY(arrayq, cyl_quad, cyl_complexq, z)
BORROW_ARRAY(array_realq, cyl_quad, cyl_quad, x)
#endif

/* Correctly rounded arrays: the checks of their arguments. */
#include <math.h>

#include "api/environment.h"
#include "drivers/round/call.h"

CYLX_GUARD(CYLX_ANY_TYPE, cyl_status, guarded_points, cylx_round_points, (const round_call *call),
           (call))

static bool is_valid(const round_call *call)
{
    return (call->parts == 1 ? cylx_is_valid_on_axis(call->kind, call->flags)
                             : cylx_is_valid_at_point(call->kind, call->flags)) &&
           call->rounding >= MPFR_RNDN && call->rounding <= MPFR_RNDA &&
           (call->n == 0 || (call->nu && call->z && call->out));
}

/* Defines a public function, whose points have `width` parts of type `real`. A refusal marks
   whatever can be written. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define ROUND_ARRAY(name, tag, real, width, point, z)                                              \
    cyl_status name(cyl_kind kind, unsigned flags, size_t n, const real *nu, size_t nu_stride,     \
                    const point *z, point *out, cyl_status *status, mpfr_rnd_t rounding)           \
    {                                                                                              \
        static const real no_order = 0;                                                            \
        if (cylx_is_airy(kind)) {                                                                  \
            nu = &no_order;                                                                        \
            nu_stride = 0;                                                                         \
        }                                                                                          \
        flags = cylx_without_quick(flags);                                                         \
        const round_call call = {tag, width,     kind, flags, rounding, n,                         \
                                 nu,  nu_stride, z,    out,   status};                             \
        if (is_valid(&call))                                                                       \
            return guarded_points(&call);                                                          \
        for (size_t i = 0; out && out != z && i < width * n; i++)                                  \
            ((real *)out)[i] = NAN;                                                                \
        for (size_t i = 0; status && i < n; i++)                                                   \
            status[i] = CYL_INVALID;                                                               \
        return CYL_INVALID;                                                                        \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

ROUND_ARRAY(cyl_round_arrayf, TO_FLOAT, float, 2, cyl_complexf, z)
ROUND_ARRAY(cyl_round_array, TO_DOUBLE, double, 2, cyl_complex, z)
ROUND_ARRAY(cyl_round_arrayl, TO_LONG_DOUBLE, long double, 2, cyl_complexl, z)
ROUND_ARRAY(cyl_round_array_realf, TO_FLOAT, float, 1, float, x)
ROUND_ARRAY(cyl_round_array_real, TO_DOUBLE, double, 1, double, x)
ROUND_ARRAY(cyl_round_array_reall, TO_LONG_DOUBLE, long double, 1, long double, x)
#if CYL_HAVE_QUAD
ROUND_ARRAY(cyl_round_arrayq, TO_QUAD, cyl_quad, 2, cyl_complexq, z)
ROUND_ARRAY(cyl_round_array_realq, TO_QUAD, cyl_quad, 1, cyl_quad, x)
#endif

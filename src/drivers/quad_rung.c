/* Quad as the rung above double. Where C has a type for quad, its own calls at a complex order and
   for the derivative in the order share this copy of the methods. */
/* NOLINTBEGIN(bugprone-suspicious-include): in double each is an object of its own */
#include <cylinder.h>

#if CYL_HAVE_QUAD
#define CYLX_QUAD 1
#include "drivers/point/complex_order.c"
#include "drivers/point/order_derivative.c"
#else
#include "backend/quad/backend.h"

#include "generated/scalar.inc"
#endif
/* NOLINTEND(bugprone-suspicious-include) */

#include "drivers/point/answer.h"
#include "drivers/point/quad_rung.h"

t_outcome cylx_quad_outcome(int kind, int flags, const t_fine_point *p)
{
    return t_evaluate_without_rest(kind, flags, p, ALL_WAYS);
}

bool cylx_ask_quad(const cylx_question *asked, cylx_answer *out)
{
    const int kind = (int)asked->kind, flags = (int)asked->flags;
    const t_fine_point p = point_in(asked);
    const t_outcome f = t_evaluate_without_rest(kind, flags, &p, ALL_WAYS);
    *out = answer_from(&f);
    return !t_is_refused(kind, flags, &p, &f, DBL_MANT_DIG);
}

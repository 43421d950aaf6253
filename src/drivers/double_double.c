/* Double-double as the rung above double. The rarer calls with CYL_QUICK share this copy of the
   methods. */
#include <cylinder.h>

/* Operations are long here: outside loops, a copy at each use would only multiply the code. */
#define CYLC_COMPACT
#include "backend/double_double/backend.h"

#include "generated/scalar.inc"

#include "drivers/point/answer.h"

bool cylx_ask_double_double(const cylx_question *asked, cylx_answer *out)
{
    const t_fine_point p = point_in(asked);
    if (!t_is_within_reach((int)asked->kind, &p))
        return false;
    const t_outcome f = t_evaluate_without_rest((int)asked->kind, (int)asked->flags, &p, FIRST_WAY);
    *out = answer_from(&f);
    return t_serves_lower_rung(&f, DBL_MANT_DIG) && isfinite(out->x + out->y);
}

#if CYL_HAVE_QUAD
#define CYLX_QUAD 1
#include "drivers/quick/sequence.h"

bool cylx_quick_other(cyl_kind kind, unsigned flags, api_complex nu, api_complex z,
                      api_complex *out)
{
    const t_fine_point p = fine_point_at(nu, z);
    if (!t_is_within_reach((int)kind, &p))
        return false;
    const t_fine_result r = t_evaluate_fine_other((int)kind, (int)flags, &p);
    return !r.is_in_doubt && deliver_quad(&r.f, out);
}
#endif

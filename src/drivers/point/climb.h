/* The driver of the ladder, and the last step of every single call with flags or a complex order.
   A rung's result is delivered unless its size leaves it in doubt (template/ladder/doubt.cyl). Then
   the next rung is asked, and the last one refuses. Arrays hand such points to the single calls. */
#ifndef CYLX_DRIVERS_POINT_CLIMB_H
#define CYLX_DRIVERS_POINT_CLIMB_H

#include "config.h"

#include "drivers/common/kernels.h"
#include "drivers/point/deliver.h"
#include "drivers/point/higher_rungs.h"

#if defined(CYLX_QUAD) || !defined(HAVE_QUAD_RUNG)
#define IS_LAST_RUNG 1
#else
#define IS_LAST_RUNG 0
#endif

/* An ordinary point. The order is nu + shift, exactly. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    api_complex nu;
    size_t shift;
    api_complex z;
} point_call;

CYLX_INLINE cyl_status climb(const point_call *call, t_outcome f, bool in_doubt, api_complex *out)
{
    if (!in_doubt)
        return deliver(f, out);
#if !IS_LAST_RUNG
    const cylx_question asked = {call->kind, call->flags, call->nu, call->shift, call->z};
    cylx_answer g;
    if ((CYLX_HAS_DOUBLE_DOUBLE && cylx_ask_double_double(&asked, &g)) || cylx_ask_quad(&asked, &g))
        return deliver((t_outcome){g.x, g.y, g.x_exponent, g.y_exponent, 0, 0}, out);
#endif
    (void)call;
    return past_limit(out);
}

#endif

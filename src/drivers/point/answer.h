/* How a higher rung takes double's question, and gives its answer. Include it after the template.
 */
#ifndef CYLX_DRIVERS_POINT_ANSWER_H
#define CYLX_DRIVERS_POINT_ANSWER_H

#include <float.h>

#include "drivers/point/higher_rungs.h"

static cplx widened(cyl_complex a) { return pair_rr(to_real_g(__real__ a), to_real_g(__imag__ a)); }

static t_fine_point point_in(const cylx_question *asked)
{
    return (t_fine_point){(double)asked->shift, widened(asked->nu), widened(asked->z), 0, 0, 0};
}

/* A zero keeps its sign. */
static double narrowed(real a) { return copysign(to_rough_r(a), is_negative_r(a) ? -1 : 1); }

static cylx_answer answer_from(const t_outcome *found)
{
    const t_outcome f = t_normalized_outcome(found);
    return (cylx_answer){narrowed(f.x), narrowed(f.y), f.x_exponent, f.y_exponent};
}

#endif

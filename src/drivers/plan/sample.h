/* The values behind a plan's table, in the finest arithmetic that is built. They come from single
   calls, unless that arithmetic is quad's and C has no type for it. */
#ifndef CYLX_DRIVERS_PLAN_SAMPLE_H
#define CYLX_DRIVERS_PLAN_SAMPLE_H

#include "config.h"

#include "drivers/plan/plan.h"

#if CYL_HAVE_QUAD || !defined(HAVE_QUAD_RUNG)

#if CYL_HAVE_QUAD
#define CYLX_QUAD
#endif
#include "drivers/point/deliver.h"

/* The plan's function with these flags, at an ordinary z. False at a pole or out of range. */
static bool sample(const cyl_plan *plan, plan_source *source, unsigned flags, cplx z, cplx *out)
{
    const api_complex argument = make_complex(to_native(re_c(z), 0), to_native(im_c(z), 0));
    api_complex value;
    if (source(plan->kind, flags, plan->nu, argument, &value) != CYL_OK)
        return false;
    *out = from_native_complex(value);
    return true;
}

static double nearest_double(real a) { return (double)to_native(a, 0); }

#else

#include <float.h>

#include "backend/quad/backend.h"
#include "drivers/special/special.h"

#include "generated/scalar.inc"

static bool sample(const cyl_plan *plan, plan_source *source, unsigned flags, cplx z, cplx *out)
{
    (void)source;
    const t_order nu = t_called_order((int)flags, to_real_g(plan->nu));
    const t_route how = t_route_for_any((int)plan->kind, (int)flags, &nu, z);
    if (how.method == NO_METHOD)
        return false;
    const t_outcome f = t_evaluate_any((int)plan->kind, (int)flags, &nu, z, &how);
    if (t_is_pole(&f))
        return false;
    *out = pair_rr(scale_rg(f.x, f.x_exponent), scale_rg(f.y, f.y_exponent));
    const bool came_out_zero = is_zero(re_c(*out)) && is_zero(im_c(*out));
    return !came_out_zero || (is_zero(f.x) && is_zero(f.y));
}

/* to_rough_r gives no subnormal numbers. */
static double nearest_double(real a)
{
    const double rounded = to_rough_r(a);
    return fabs(rounded) > DBL_MIN ? rounded : to_rough_r(scale_rg(a, 64)) * 0x1p-64;
}

#endif

#endif

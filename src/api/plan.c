/* The public functions of plans. */
#include "drivers/plan/plan.h"

#include <stdlib.h>

#include "api/dispatch.h"

CYLX_DISPATCH(plan_array, CYLX_PLAN)

#if CYL_HAVE_QUAD
#define SOURCE cyl_evalq
#else
#define SOURCE cyl_eval
#endif

CYLX_GUARD(CYLX_ANY_TYPE, cyl_plan *, make_plan, cylx_make_plan,
           (cyl_kind kind, unsigned flags, double nu, cyl_complex k, double t_max,
            plan_source *source),
           (kind, flags, nu, k, t_max, source))

cyl_plan *cyl_plan_create(cyl_kind kind, unsigned flags, double nu, cyl_complex k, double t_max)
{
    flags = cylx_without_quick(flags);
    if (!cylx_is_valid(kind, flags))
        return NULL;
    return make_plan(kind, flags, cylx_is_airy(kind) ? 0 : nu, k, t_max, SOURCE);
}

/* `out` has `parts` doubles for each point. A refusal marks them, unless they are the input. */
static cyl_status run_plan(const cyl_plan *plan, size_t n, const double *t, double *out,
                           size_t parts)
{
    if (plan && (n == 0 || (t && out)))
        return call_plan_array(plan, n, t, out, parts);
    for (size_t i = 0; out && out != t && i < n * parts; i++)
        out[i] = __builtin_nan("");
    return CYL_INVALID;
}

cyl_status cyl_plan_array(const cyl_plan *plan, size_t n, const double *t, cyl_complex *out)
{
    return run_plan(plan, n, t, (double *)out, 2);
}

cyl_status cyl_plan_array_real(const cyl_plan *plan, size_t n, const double *t, double *out)
{
    return run_plan(plan, n, t, out, 1);
}

void cyl_plan_destroy(cyl_plan *plan) { free(plan); }

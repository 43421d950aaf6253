/* The loop of float32 and float64, which serves plans too. */
#include "loop.h"

#include "block.inc"

enum { LONG_BLOCK = 8192 };

static cyl_status call_plan(const cyl_plan *plan, size_t count, const double *t, double *out,
                            size_t parts)
{
    return parts == REAL ? cyl_plan_array_real(plan, count, t, out)
                         : cyl_plan_array(plan, count, t, (cyl_complex *)out);
}

static cyl_status plan_at_point(const cyl_plan *plan, double t, double *out, size_t parts)
{
    const cyl_status status = call_plan(plan, 1, &t, out, parts);
    if (parts == COMPLEX || status != CYL_DOMAIN)
        return status;
    cyl_complex value;
    const cyl_status as_complex = cyl_plan_array(plan, 1, &t, &value);
    if (!is_real_infinity(value))
        return status;
    *out = creal(value);
    return as_complex;
}

/* A plan tells only the greatest status, so the values that may have one are asked for again. */
static int run_plan(const cyl_plan *plan, const block *b)
{
    const size_t parts = b->out_parts;
    if (call_plan(plan, b->count, b->z, b->out, parts) == CYL_OK)
        return 0;
    int flags = 0;
    for (size_t i = 0; i < b->count; i++) {
        double *value = b->out + i * parts;
        if (is_zero(value, parts) || !isfinite(value[0]) || !isfinite(value[parts - 1]))
            flags |= flag_of(plan_at_point(plan, b->z[i], value, parts)) &
                     ~excused_flags(b->z + i, REAL);
    }
    return flags;
}

static int fill_block(const function *f, const block *b)
{
    return f->plan ? run_plan(f->plan, b) : run_function(f, b);
}

#include "loop.inc"

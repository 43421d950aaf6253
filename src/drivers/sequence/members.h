/* What a sequence needs of the whole template: starting values, and members by single calls. */
#ifndef CYLX_DRIVERS_SEQUENCE_MEMBERS_H
#define CYLX_DRIVERS_SEQUENCE_MEMBERS_H

#include "drivers/point/flagged.h"
#include "drivers/sequence/range.h"

void KERNEL(run_start)(const range *s, int key, api_complex z, int j, int dj, void *run_state)
{
    const t_run all = t_make_run(s->kind, s->flags, from_native(s->nu), (double)s->first,
                                 s->direction, from_native_complex(z), key);
    const t_run_state f = t_start_anywhere(&all, j, dj);
    memcpy(run_state, &f, sizeof f);
}

cyl_status KERNEL(member)(cyl_kind kind, unsigned flags, api_real nu, size_t k, api_complex z,
                          api_complex *out)
{
    cyl_status status;
    if (TYPED(cylx_special)(kind, flags, nu, k, z, out, &status))
        return status;
    const t_order order = t_shifted_order((int)flags, from_native(nu), (double)k);
    return any_point(&(point_call){kind, flags, nu, k, z}, &order, out);
}

#endif

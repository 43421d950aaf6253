/* Quad sequences with CYL_QUICK. A range that double-double cannot serve whole goes to quad. */
#ifndef CYLX_DRIVERS_QUICK_SEQUENCE_H
#define CYLX_DRIVERS_QUICK_SEQUENCE_H

#include "drivers/quick/single.h"
#include "drivers/sequence/range.h"

typedef struct {
    t_fine_point first; /* of the range */
    const destination *to;
    bool is_served;
} run_io;

#define CALL(f, ...) t_##f(__VA_ARGS__)
#define CALL_FORCED(f, ...) forced_t_##f(__VA_ARGS__)
#define order_of(s) re_c(here->first.offset)
#define shift_of(s) (base_of(wide_of((s)->nu)) + (double)(s)->first)
#include "drivers/sequence/run.h"

CYLX_INLINE cplx argument_at(const run_io *here) { return here->first.z; }
CYLX_INLINE bool wants(const run_io *here, int output) { return here->to->out[output]; }

static t_run_state general_start(const run_io *here, const range *s, int key, int j, int dj)
{
    const t_run all =
        t_make_run(s->kind, s->flags, order_of(s), shift_of(s), s->direction, here->first.z, key);
    return t_start_anywhere(&all, j, dj);
}

/* Every member has to be converted, so none is stored directly. */
CYLX_INLINE bool is_direct(const run_io *here, const t_block_scale *of_f, const t_block_scale *of_g)
{
    return (void)here, (void)of_f, (void)of_g, false;
}

CYLX_INLINE void store_member(const run_io *here, int output, size_t k, cplx value)
{
    (void)here, (void)output, (void)k, (void)value;
}

static void store_any_member(run_io *here, const t_run *all, int output, size_t k, int makeup,
                             const t_block_scale *of_f, cplx f, const t_block_scale *of_g, cplx g)
{
    const t_outcome member = forced_t_member_anywhere(all, makeup, of_f, f, of_g, g);
    here->is_served &= deliver_quad(&member, &here->to->out[output][k]);
}

static bool serves_range(const range *s, api_complex z, const destination *to)
{
    run_io here = {fine_point_at(make_complex(s->nu, 0), z), to, true};
    t_fine_point *const p = &here.first;
    p->base = shift_of(s);
    if (!s->recurs || !t_run_is_within_reach(s->kind, s->flags, p, s->count))
        return false;
    const int key = (int)t_run_key(s->kind, s->flags, re_c(p->offset), p->base, s->count, p->z);
    if (key == 0 || (key & (RUN_IN_TWO | RUN_SKIPS_LOW)))
        return false;
    run_range(&here, s, key);
    return here.is_served;
}

cyl_status KERNEL(quick_sequence)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                                  size_t n, api_complex *out, api_complex *derivative,
                                  cyl_status *status)
{
    destination to = destination_for(flags, n, out, derivative, status);
    for (size_t k = 0; k < n;) {
        const range s = range_from(kind, flags, nu, k, n);
        if (!serves_range(&s, z, &to))
            KERNEL(range)(&s, z, &to);
        k += (size_t)s.count;
    }
    return to.worst;
}

cyl_status KERNEL(quick_sequence_array)(cyl_kind kind, unsigned flags, api_real nu, size_t count,
                                        size_t n, const api_complex *z, api_complex *out,
                                        api_complex *derivative, cyl_status *status)
{
    return run_sequences(KERNEL(quick_sequence), kind, flags, nu, count, n, z, out, derivative,
                         status);
}

#endif

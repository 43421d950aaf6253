/* A sequence at one point, in double or quad. */
#ifndef CYLX_QUAD
#define CYLX_PACKED_COMPLEX
#endif
#include "drivers/point/deliver.h"
#include "drivers/sequence/range.h"

/* For a ratio or a logarithm, the members of one output go to `raw`, from member `first_raw` on. */
typedef struct {
    api_complex z;
    api_complex *out[OUTPUTS];
    destination *to;
    t_outcome *raw;
    size_t first_raw;
} run_io;

#define CALL(f, ...) t_##f(__VA_ARGS__)
#define CALL_FORCED(f, ...) forced_t_##f(__VA_ARGS__)
#define order_of(s) from_native((s)->nu)
#define shift_of(s) ((double)(s)->first)
#include "drivers/sequence/run.h"

CYLX_INLINE cplx argument_at(const run_io *here) { return from_native_complex(here->z); }
CYLX_INLINE bool wants(const run_io *here, int output) { return here->out[output]; }

static t_run_state general_start(const run_io *here, const range *s, int key, int j, int dj)
{
    t_run_state f;
    KERNEL(run_start)(s, key, here->z, j, dj, &f);
    return f;
}

/* Quad has to be rounded in any case. */
CYLX_INLINE bool is_direct(const run_io *here, const t_block_scale *of_f, const t_block_scale *of_g)
{
    return sizeof(api_real) == sizeof(double) && !here->raw && of_f->in_range && of_g->in_range;
}

CYLX_INLINE void store_member(const run_io *here, int output, size_t k, cplx value)
{
#ifdef CYLX_QUAD
    here->out[output][k] = make_complex(to_native(re_c(value), 0), to_native(im_c(value), 0));
#else
    here->out[output][k] = make_complex(re_c(value), im_c(value));
#endif
}

static void store_any_member(run_io *here, const t_run *all, int output, size_t k, int makeup,
                             const t_block_scale *of_f, cplx f, const t_block_scale *of_g, cplx g)
{
    if (here->raw)
        here->raw[k - here->first_raw] = t_raw_member(makeup, of_f, f, of_g, g);
    else
        raise_status(
            here->to, k,
            deliver(t_member_anywhere(all, makeup, of_f, f, of_g, g), &here->out[output][k]));
}

/* A ratio needs one more member, of the next higher order. */
static void run_finished(const range *s, int key, api_complex z, int output, destination *to)
{
    const int more = (s->flags & CYL_RATIO) != 0;
    const range longer = part_of(s, s->direction < 0 ? -more : 0, s->count + more);
    t_outcome raw[HELD_MEMBERS];
    run_io here = {z, {NULL}, to, raw, s->direction < 0 ? member_of(s, s->count - 1) : s->first};
    here.out[output] = to->out[output];
    run_range(&here, &longer, key);
    for (int i = 0; i < s->count; i++) {
        const size_t k = here.first_raw + (size_t)i;
        const t_outcome f = t_finished_member(s->kind, s->flags, from_native(s->nu),
                                              from_native_complex(z), &raw[i], &raw[i + more]);
        raise_status(to, k, deliver(f, &to->out[output][k]));
    }
}

static void run_singly(const range *s, int count, api_complex z, destination *to)
{
    for (int output = 0; output < OUTPUTS; output++) {
        const unsigned flags = (unsigned)s->flags | (output == DERIVATIVES ? CYL_DERIVATIVE : 0);
        for (int j = 0; to->out[output] && j < count; j++) {
            const size_t k = member_of(s, j);
            raise_status(
                to, k, KERNEL(member)((cyl_kind)s->kind, flags, s->nu, k, z, &to->out[output][k]));
        }
    }
}

CYLX_INLINE void run_with_key(const range *s, int key, api_complex z, destination *to)
{
    if (s->flags & (CYL_RATIO | CYL_LOG)) {
        for (int output = 0; output < OUTPUTS; output++)
            if (to->out[output])
                run_finished(s, key, z, output, to);
    } else {
        run_io here = {z, {to->out[VALUES], to->out[DERIVATIVES]}, to, NULL, 0};
        run_range(&here, s, key);
    }
}

static void run_past_low_orders(const range *s, int key, api_complex z, destination *to)
{
    const int low = (int)t_low_members(s->flags, from_native(s->nu), (double)s->first);
    run_singly(s, members_from(s, 0, low), z, to);
    const range rest = part_of(s, low, s->count - low);
    if (rest.count > 0)
        run_with_key(&rest, key, z, to);
}

static void run_in_two(const range *s, api_complex z, destination *to);

CYLX_INLINE void run_at_point(const range *s, api_complex z, destination *to)
{
    int key = 0;
    if (s->recurs && surely_ordinary(s->nu, z))
        key = (int)t_run_key(s->kind, s->flags, from_native(s->nu), (double)s->first, s->count,
                             from_native_complex(z));
    if (key == 0)
        run_singly(s, s->count, z, to);
    else if (key == RUN_IN_TWO)
        run_in_two(s, z, to);
    else if (key & RUN_SKIPS_LOW)
        run_past_low_orders(s, key, z, to);
    else
        run_with_key(s, key, z, to);
}

/* Neither part divides again. */
static void run_in_two(const range *s, api_complex z, destination *to)
{
    const int near =
        (int)t_near_members(s->flags, from_native(s->nu), (double)s->first, from_native_complex(z));
    const range parts[] = {part_of(s, 0, near), part_of(s, near, s->count - near)};
    for (int i = 0; i < 2; i++)
        run_at_point(&parts[i], z, to);
}

void KERNEL(range)(const range *s, api_complex z, destination *to) { run_at_point(s, z, to); }

#ifndef CYLX_QUAD
/* H1 or H2 from order 0 is the commonest short sequence. This is run_at_point for it, which takes
   far fewer instructions once the compiler knows the request. Returns false for any other key. */
CYLX_INLINE bool run_wave(int kind, int flags, int count, cyl_complex z, destination *to)
{
    enum { KEY = KEY_SINGULAR | RUN_FROM_K_PAIR };
    const range s = {0, 0, kind, flags, count, 1, true};
    if (t_run_key(kind, flags, 0, 0, count, from_native_complex(z)) != KEY)
        return false;
    run_io here = {z, {to->out[VALUES], NULL}, to, NULL, 0};
    run_unheld(&here, &s, KEY);
    return true;
}

CYLX_INLINE bool run_if_wave(cyl_kind kind, unsigned flags, double nu, size_t n, cyl_complex z,
                             destination *to)
{
    if (nu != 0 || n < 2 || n > HELD_MEMBERS || to->out[DERIVATIVES])
        return false;
    if (flags == 0)
        return (kind == CYL_H1 && run_wave(CYL_H1, 0, (int)n, z, to)) ||
               (kind == CYL_H2 && run_wave(CYL_H2, 0, (int)n, z, to));
    if (flags == CYL_SPHERICAL)
        return (kind == CYL_H1 && run_wave(CYL_H1, CYL_SPHERICAL, (int)n, z, to)) ||
               (kind == CYL_H2 && run_wave(CYL_H2, CYL_SPHERICAL, (int)n, z, to));
    return false;
}
#endif

cyl_status KERNEL(sequence)(cyl_kind kind, unsigned flags, api_real nu, api_complex z, size_t n,
                            api_complex *out, api_complex *derivative, cyl_status *status)
{
    destination to = destination_for(flags, n, out, derivative, status);
#ifndef CYLX_QUAD
    if (run_if_wave(kind, flags, nu, n, z, &to))
        return to.worst;
#endif
    for (size_t k = 0; k < n;) {
        const range s = range_from(kind, flags, nu, k, n);
        run_at_point(&s, z, &to);
        k += (size_t)s.count;
    }
    return to.worst;
}

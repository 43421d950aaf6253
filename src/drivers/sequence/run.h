/* The loops of a run, for one point in double or quad, or for a point in each lane. The mathematics
   is in template/sequence/. The including file defines CALL(f, ...), which calls t_f,
   CALL_FORCED(f, ...), which calls its form for loops, order_of(s) and shift_of(s), whose sum is
   the order of the first member of s, the type `run_io`, and the functions declared here. */
#ifndef CYLX_DRIVERS_SEQUENCE_RUN_H
#define CYLX_DRIVERS_SEQUENCE_RUN_H

#include "drivers/sequence/range.h"

/* `here` has the points, and where their members go. */
CYLX_INLINE cplx argument_at(const run_io *here);
static t_run_state general_start(const run_io *here, const range *s, int key, int j, int dj);
CYLX_INLINE bool wants(const run_io *here, int output);
/* May members of blocks with these scales go to store_member? */
CYLX_INLINE bool is_direct(const run_io *here, const t_block_scale *of_f,
                           const t_block_scale *of_g);
CYLX_INLINE void store_member(const run_io *here, int output, size_t k, cplx value);
static void store_any_member(run_io *here, const t_run *all, int output, size_t k, int makeup,
                             const t_block_scale *of_f, cplx f, const t_block_scale *of_g, cplx g);

/* What the recurrence leaves at the end of a block, besides its members. */
typedef struct {
    rough exponent;
    real largest;
} block_end;

/* Members of a term, not yet scaled. */
typedef struct {
    cplx *of[OUTPUTS];
} block;

CYLX_INLINE block_end end_block(int mode, const t_run_state *reached, bool is_last, t_run_state *f)
{
    const block_end end = {reached->exponent, CALL(state_abs1, mode, reached)};
    *f = CALL(leave_block, mode, reached, is_last);
    return end;
}

/* Recurs through the members j to j + n - 1. On entry the first of them that it meets is f's lower
   order. On return f is ready for the next block, unless this is the last. */
CYLX_INLINE block_end carry_values(const t_run *all, int mode, t_run_state *f, int j, int n, int dj,
                                   bool is_last, cplx *value)
{
    t_stepper c = CALL(enter_block, all, mode, f, dj > 0 ? j + 1 : j + n - 1, dj);
    const int after_step = dj > 0 ? n - 1 : n;
    cplx *next = value + n - 1;
    if (dj > 0) {
        *value = CALL(value_before, mode, &c.f);
        next = value + 1;
    }
    if (after_step > 0)
        *next = CALL(value_now, mode, &c.f);
#ifndef CYLX_QUAD
#pragma GCC unroll 4
#endif
    for (int step = 1; step < after_step; step++) {
        c = CALL_FORCED(step_once, mode, &c);
        next += dj;
        *next = CALL(value_now, mode, &c.f);
    }
    for (int step = is_last ? 0 : dj > 0 ? 2 : 1; step > 0; step--)
        c = CALL(step_once, mode, &c);
    return end_block(mode, &c.f, is_last, f);
}

/* The same steps, for any mode, with the derivatives. The block's end is that of carry_values. */
static block_end carry_both(const t_run *all, t_run_state *f, int j, int n, int dj, bool is_last,
                            const block *to)
{
    const int mode = all->mode, steps = !is_last ? n : dj > 0 && n > 1 ? n - 2 : n - 1;
    t_stepper c = CALL(enter_block, all, mode, f, dj > 0 ? j + 1 : j + n - 1, dj);
    for (int step = 0; step <= n; step++) {
        if (step == steps)
            *f = c.f;
        if (step == n)
            break;
        const int i = dj > 0 ? step : n - 1 - step;
        to->of[VALUES][i] = dj > 0 ? CALL(value_before, mode, &c.f) : CALL(value_now, mode, &c.f);
        to->of[DERIVATIVES][i] = CALL(derivative_in, all, mode, &c.f, j + i, dj);
        c = CALL(step_once, mode, &c);
    }
    return end_block(mode, f, is_last, f);
}

/* Runs a statement with `mode` as a constant. Quad's operations are too long to gain by that. */
#define MODE_CASE(constant, statement)                                                             \
    case constant: {                                                                               \
        enum { mode = (constant) };                                                                \
        statement;                                                                                 \
    }
#ifdef CYLX_QUAD
#define FOR_MODE(all, statement)                                                                   \
    const int mode = (all)->mode;                                                                  \
    statement
#else
#define FOR_MODE(all, statement)                                                                   \
    switch ((all)->mode) {                                                                         \
        MODE_CASE(STEP_REAL, statement)                                                            \
        MODE_CASE(STEP_IM_LARGER, statement)                                                       \
        MODE_CASE(STEP_ADDS, statement)                                                            \
        MODE_CASE(STEP_ADDS | STEP_REAL, statement)                                                \
        MODE_CASE(STEP_ADDS | STEP_IM_LARGER, statement)                                           \
    default: MODE_CASE(0, statement)                                                               \
    }
#endif

static block_end carry_in_mode(const t_run *all, t_run_state *f, int j, int n, int dj, bool is_last,
                               cplx *value)
{
    FOR_MODE(all, return carry_values(all, mode, f, j, n, dj, is_last, value));
}

CYLX_INLINE block_end carry(const run_io *here, const t_run *all, t_run_state *f, int j, int n,
                            int dj, bool is_last, const block *to)
{
    if (wants(here, DERIVATIVES))
        return carry_both(all, f, j, n, dj, is_last, to);
    if (is_last && dj > 0 && n <= 2) { /* f holds them already */
        to->of[VALUES][0] = CALL(value_before, all->mode, f);
        to->of[VALUES][1] = CALL(value_now, all->mode, f);
        return end_block(all->mode, f, true, f);
    }
    return carry_in_mode(all, f, j, n, dj, is_last, to->of[VALUES]);
}

static t_run_state miller_start(const t_run *all, int j)
{
    FOR_MODE(all, return CALL(start_by_miller, all, mode, j));
}

CYLX_INLINE void store_members(const run_io *here, const t_run *all, int output, size_t k,
                               size_t stride, int n, int makeup, const t_block_scale *of_f,
                               const cplx *f, const t_block_scale *of_g, const cplx *g)
{
    const run_io local = *here;
#ifndef CYLX_QUAD
#pragma GCC unroll 4
#endif
    for (int i = 0; i < n; i++, k += stride)
        store_member(&local, output, k, CALL(member_in_range, all, makeup, of_f, f[i], of_g, g[i]));
}

/* Members j to j + n - 1 of the range, from a block of one term, or of two. At one point, the
   upper half-plane has a copy of the loop that does not ask for the side. */
CYLX_INLINE void deliver_block(run_io *here, const range *s, const t_run *all, int j, int n,
                               int makeup, const t_block_scale *of_f, const block *f,
                               const t_block_scale *of_g, const block *g)
{
    const bool direct = is_direct(here, of_f, of_g);
    for (int output = 0; output < OUTPUTS; output++) {
        if (!wants(here, output))
            continue;
        const cplx *first = f->of[output], *second = g->of[output];
        size_t k = member_of(s, j);
        const size_t stride = (size_t)(ptrdiff_t)s->direction;
        if (direct && LANES == 1 && lane_at(all->im_sign, 0) > 0) {
            const t_run upper = {.im_sign = splat(1)};
            store_members(here, &upper, output, k, stride, n, makeup, of_f, first, of_g, second);
        } else if (direct) {
            store_members(here, all, output, k, stride, n, makeup, of_f, first, of_g, second);
        } else {
            for (int i = 0; i < n; i++, k += stride)
                store_any_member(here, all, output, k, makeup, of_f, first[i], of_g, second[i]);
        }
    }
}

CYLX_INLINE int block_length(const t_run *all)
{
    return all->key & RUN_SHORT_BLOCKS ? SHORT_BLOCK : LONG_BLOCK;
}

CYLX_INLINE int members_from(const range *s, int j, int most)
{
    return s->count - j < most ? s->count - j : most;
}

/* One term, which needs no factor: each block is delivered as it is made. */
CYLX_INLINE void run_one_term(run_io *here, const range *s, const t_run *all, t_run_state *f,
                              int dj)
{
    cplx members[OUTPUTS][LONG_BLOCK];
    const block own = {{members[VALUES], members[DERIVATIVES]}};
    const t_extended one = CALL(factor_of_term, all, -1);
    const int length = block_length(all), last = (s->count - 1) & -length;
    for (int done = 0; done <= last; done += length) {
        const int j = dj > 0 ? done : last - done, n = members_from(s, j, length);
        const block_end end = carry(here, all, f, j, n, dj, done == last, &own);
        const t_block_scale scale = CALL(block_scale_for, &one, end.exponent, end.largest);
        deliver_block(here, s, all, j, n, ONE_TERM, &scale, &own, &scale, &own);
    }
}

/* The regular term waits for its factor, or for the singular one. At most HELD_MEMBERS members. */
static void run_held(run_io *here, const range *s, int key)
{
    const t_run all = CALL(make_run, s->kind, s->flags, order_of(s), shift_of(s), s->direction,
                           argument_at(here), key);
    cplx held[OUTPUTS][HELD_MEMBERS], members[OUTPUTS][LONG_BLOCK];
    block_end ends[HELD_MEMBERS / SHORT_BLOCK];
    const int length = block_length(&all), last = (s->count - 1) & -length;

    t_k_pair pair = {0};
    if (key & RUN_FROM_K_PAIR)
        pair = CALL(starting_k_pair, &all);
    t_run_state f = key & RUN_BY_MILLER ? miller_start(&all, s->count - 1)
                                        : general_start(here, s, key, s->count - 1, -1);
    for (int j = last; j >= 0; j -= length)
        ends[j / SHORT_BLOCK] = carry(here, &all, &f, j, members_from(s, j, length), -1, j == 0,
                                      &(block){{held[VALUES] + j, held[DERIVATIVES] + j}});
    const t_extended of_regular =
        key & RUN_BY_MILLER ? CALL(miller_scale, &all, &pair, &f) : CALL(factor_of_term, &all, -1);
    if (key & KEY_SINGULAR)
        f = key & RUN_FROM_K_PAIR ? CALL(start_from_k_pair, &all, &pair)
                                  : general_start(here, s, key, 0, 1);

    for (int j = 0; j <= last; j += length) {
        const int n = members_from(s, j, length);
        const block regular = {{held[VALUES] + j, held[DERIVATIVES] + j}};
        block_end end = ends[j / SHORT_BLOCK];
        const t_block_scale of_f = CALL(block_scale_for, &of_regular, end.exponent, end.largest);
        if (!(key & KEY_SINGULAR)) {
            deliver_block(here, s, &all, j, n, ONE_TERM_WITH_FACTOR, &of_f, &regular, &of_f,
                          &regular);
            continue;
        }
        const block singular = {{members[VALUES], members[DERIVATIVES]}};
        const t_extended of_singular = CALL(factor_of_term, &all, 1);
        end = carry(here, &all, &f, j, n, 1, j == last, &singular);
        const t_block_scale of_g = CALL(block_scale_for, &of_singular, end.exponent, end.largest);
        deliver_block(here, s, &all, j, n, TWO_TERMS, &of_f, &regular, &of_g, &singular);
    }
}

/* A run whose only term needs no factor. */
CYLX_INLINE void run_unheld(run_io *here, const range *s, int key)
{
    const t_run all = CALL(make_run, s->kind, s->flags, order_of(s), shift_of(s), s->direction,
                           argument_at(here), key);
    const int dj = key & KEY_SINGULAR ? 1 : -1;
    t_run_state f;
    if (key & RUN_FROM_K_PAIR) {
        const t_k_pair pair = CALL(starting_k_pair, &all);
        f = CALL(start_from_k_pair, &all, &pair);
    } else {
        f = general_start(here, s, key, dj > 0 ? 0 : s->count - 1, dj);
    }
    run_one_term(here, s, &all, &f, dj);
}

static void run_range(run_io *here, const range *s, int key)
{
    if ((key & RUN_BY_MILLER) || ((key & KEY_REGULAR) && (key & KEY_SINGULAR))) {
        for (int j = 0; j < s->count; j += HELD_MEMBERS) {
            const range part = part_of(s, j, members_from(s, j, HELD_MEMBERS));
            run_held(here, &part, j == 0 ? key : key & ~RUN_FROM_K_PAIR);
        }
        return;
    }
    run_unheld(here, s, key);
}

#endif

/* The loops of a run, for one point in double or quad, or for a point in each lane. The mathematics
   is in template/sequence/. The including file defines CALL(f, ...), which calls t_f,
   CALL_FORCED(f, ...), which calls its form for loops, from_order(nu), the type `outlet`, and the
   functions declared here. */
#ifndef CYLX_DRIVERS_SEQUENCE_RUN_H
#define CYLX_DRIVERS_SEQUENCE_RUN_H

#include "drivers/sequence/span.h"

/* `here` has the points, and where their members go. */
CYLX_INLINE cplx argument_at(const outlet *here);
static t_chain general_seed(const outlet *here, const span *s, int key, int j, int travel);
CYLX_INLINE bool wants(const outlet *here, int output);
/* May members of blocks with these scales go to store_member? */
CYLX_INLINE bool is_direct(const outlet *here, const t_block_scale *of_f,
                           const t_block_scale *of_g);
CYLX_INLINE void store_member(const outlet *here, int output, size_t k, cplx value);
static void store_any_member(outlet *here, const t_run *all, int output, size_t k, int make,
                             const t_block_scale *of_f, cplx f, const t_block_scale *of_g, cplx g);

/* What a chain leaves in a block, besides its members. */
typedef struct {
    rough exponent;
    real largest;
} block_end;

/* Members of a term, not yet scaled. */
typedef struct {
    cplx *of[OUTPUTS];
} block;

CYLX_INLINE block_end end_block(int form, const t_chain *reached, bool is_last, t_chain *f)
{
    const block_end end = {reached->exponent, CALL(chain_size, form, reached)};
    *f = CALL(leave_block, form, reached, is_last);
    return end;
}

/* Carries a chain through the members j to j + n - 1. It comes in with the first of them that it
   meets as its lower order. It goes out ready for the next block, unless this is the last. */
CYLX_INLINE block_end carry_values(const t_run *all, int form, t_chain *f, int j, int n, int travel,
                                   bool is_last, cplx *value)
{
    t_carrier c = CALL(enter_block, all, form, f, travel > 0 ? j + 1 : j + n - 1, travel);
    const int after_step = travel > 0 ? n - 1 : n;
    cplx *next = value + n - 1;
    if (travel > 0) {
        *value = CALL(value_before, form, &c.f);
        next = value + 1;
    }
    if (after_step > 0)
        *next = CALL(value_now, form, &c.f);
#ifndef CYLX_QUAD
#pragma GCC unroll 4
#endif
    for (int step = 1; step < after_step; step++) {
        c = CALL_FORCED(carry_on, form, &c);
        next += travel;
        *next = CALL(value_now, form, &c.f);
    }
    for (int step = is_last ? 0 : travel > 0 ? 2 : 1; step > 0; step--)
        c = CALL(carry_on, form, &c);
    return end_block(form, &c.f, is_last, f);
}

/* The same steps, for any form, with the derivatives. The block's end is that of carry_values. */
static block_end carry_both(const t_run *all, t_chain *f, int j, int n, int travel, bool is_last,
                            const block *to)
{
    const int form = all->form, steps = !is_last ? n : travel > 0 && n > 1 ? n - 2 : n - 1;
    t_carrier c = CALL(enter_block, all, form, f, travel > 0 ? j + 1 : j + n - 1, travel);
    for (int step = 0; step <= n; step++) {
        if (step == steps)
            *f = c.f;
        if (step == n)
            break;
        const int i = travel > 0 ? step : n - 1 - step;
        to->of[VALUES][i] =
            travel > 0 ? CALL(value_before, form, &c.f) : CALL(value_now, form, &c.f);
        to->of[DERIVATIVES][i] = CALL(derivative_in, all, form, &c.f, j + i, travel);
        c = CALL(carry_on, form, &c);
    }
    return end_block(form, f, is_last, f);
}

/* Runs a statement with `form` as a constant. Quad's operations are too long to gain by that. */
#define FORM_CASE(constant, statement)                                                             \
    case constant: {                                                                               \
        enum { form = (constant) };                                                                \
        statement;                                                                                 \
    }
#ifdef CYLX_QUAD
#define FOR_FORM(all, statement)                                                                   \
    const int form = (all)->form;                                                                  \
    statement
#else
#define FOR_FORM(all, statement)                                                                   \
    switch ((all)->form) {                                                                         \
        FORM_CASE(STEP_REAL, statement)                                                            \
        FORM_CASE(STEP_STEEP, statement)                                                           \
        FORM_CASE(STEP_ADDS, statement)                                                            \
        FORM_CASE(STEP_ADDS | STEP_REAL, statement)                                                \
        FORM_CASE(STEP_ADDS | STEP_STEEP, statement)                                               \
    default: FORM_CASE(0, statement)                                                               \
    }
#endif

static block_end carry_in_form(const t_run *all, t_chain *f, int j, int n, int travel, bool is_last,
                               cplx *value)
{
    FOR_FORM(all, return carry_values(all, form, f, j, n, travel, is_last, value));
}

CYLX_INLINE block_end carry(const outlet *here, const t_run *all, t_chain *f, int j, int n,
                            int travel, bool is_last, const block *to)
{
    if (wants(here, DERIVATIVES))
        return carry_both(all, f, j, n, travel, is_last, to);
    if (is_last && travel > 0 && n <= 2) { /* the chain holds them already */
        to->of[VALUES][0] = CALL(value_before, all->form, f);
        to->of[VALUES][1] = CALL(value_now, all->form, f);
        return end_block(all->form, f, true, f);
    }
    return carry_in_form(all, f, j, n, travel, is_last, to->of[VALUES]);
}

static t_chain miller_seed(const t_run *all, int j)
{
    FOR_FORM(all, return CALL(seed_by_miller, all, form, j));
}

/* Members j to j + n - 1 of the span, from a block of one term, or of two. */
CYLX_INLINE void deliver_block(outlet *here, const span *s, const t_run *all, int j, int n,
                               int make, const t_block_scale *of_f, const block *f,
                               const t_block_scale *of_g, const block *g)
{
    const bool direct = is_direct(here, of_f, of_g);
    for (int output = 0; output < OUTPUTS; output++) {
        if (!wants(here, output))
            continue;
        const cplx *first = f->of[output], *second = g->of[output];
        size_t k = member_of(s, j);
        const size_t stride = (size_t)(ptrdiff_t)s->direction;
        if (direct) {
            const outlet local = *here;
#ifndef CYLX_QUAD
#pragma GCC unroll 4
#endif
            for (int i = 0; i < n; i++, k += stride)
                store_member(&local, output, k,
                             CALL(member_in_range, all, make, of_f, first[i], of_g, second[i]));
        } else {
            for (int i = 0; i < n; i++, k += stride)
                store_any_member(here, all, output, k, make, of_f, first[i], of_g, second[i]);
        }
    }
}

CYLX_INLINE int block_length(const t_run *all)
{
    return all->key & RUN_SHORT_BLOCKS ? SHORT_BLOCK : LONG_BLOCK;
}

CYLX_INLINE int members_from(const span *s, int j, int most)
{
    return s->count - j < most ? s->count - j : most;
}

/* One term, which needs no factor: each block is delivered as it is made. */
CYLX_INLINE void run_one_term(outlet *here, const span *s, const t_run *all, t_chain *f, int travel)
{
    cplx members[OUTPUTS][LONG_BLOCK];
    const block own = {{members[VALUES], members[DERIVATIVES]}};
    const t_extended one = CALL(factor_of_term, all, -1);
    const int length = block_length(all), last = (s->count - 1) & -length;
    for (int done = 0; done <= last; done += length) {
        const int j = travel > 0 ? done : last - done, n = members_from(s, j, length);
        const block_end end = carry(here, all, f, j, n, travel, done == last, &own);
        const t_block_scale scale = CALL(block_scale_for, &one, end.exponent, end.largest);
        deliver_block(here, s, all, j, n, ONE_TERM, &scale, &own, &scale, &own);
    }
}

/* The regular term waits for its factor, or for the singular one. At most HELD_MEMBERS members. */
static void run_held(outlet *here, const span *s, int key)
{
    const t_run all = CALL(plan_run, s->kind, s->flags, from_order(s->nu), splat((double)s->first),
                           s->direction, argument_at(here), key);
    cplx held[OUTPUTS][HELD_MEMBERS], members[OUTPUTS][LONG_BLOCK];
    block_end ends[HELD_MEMBERS / SHORT_BLOCK];
    const int length = block_length(&all), last = (s->count - 1) & -length;

    t_low_pair pair = {0};
    if (key & RUN_FROM_LOW_PAIR)
        pair = CALL(seed_pair, &all);
    t_chain f = key & RUN_BY_MILLER ? miller_seed(&all, s->count - 1)
                                    : general_seed(here, s, key, s->count - 1, -1);
    for (int j = last; j >= 0; j -= length)
        ends[j / SHORT_BLOCK] = carry(here, &all, &f, j, members_from(s, j, length), -1, j == 0,
                                      &(block){{held[VALUES] + j, held[DERIVATIVES] + j}});
    const t_extended of_regular = key & RUN_BY_MILLER ? CALL(factor_by_miller, &all, &pair, &f)
                                                      : CALL(factor_of_term, &all, -1);
    if (key & KEY_SINGULAR)
        f = key & RUN_FROM_LOW_PAIR ? CALL(seed_from_pair, &all, &pair)
                                    : general_seed(here, s, key, 0, 1);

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
CYLX_INLINE void run_unheld(outlet *here, const span *s, int key)
{
    const t_run all = CALL(plan_run, s->kind, s->flags, from_order(s->nu), splat((double)s->first),
                           s->direction, argument_at(here), key);
    const int travel = key & KEY_SINGULAR ? 1 : -1;
    t_chain f;
    if (key & RUN_FROM_LOW_PAIR) {
        const t_low_pair pair = CALL(seed_pair, &all);
        f = CALL(seed_from_pair, &all, &pair);
    } else {
        f = general_seed(here, s, key, travel > 0 ? 0 : s->count - 1, travel);
    }
    run_one_term(here, s, &all, &f, travel);
}

static void run_span(outlet *here, const span *s, int key)
{
    if ((key & RUN_BY_MILLER) || ((key & KEY_REGULAR) && (key & KEY_SINGULAR))) {
        for (int j = 0; j < s->count; j += HELD_MEMBERS) {
            const span part = part_of(s, j, members_from(s, j, HELD_MEMBERS));
            run_held(here, &part, j == 0 ? key : key & ~RUN_FROM_LOW_PAIR);
        }
        return;
    }
    run_unheld(here, s, key);
}

#endif

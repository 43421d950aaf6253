/* A stretch of a sequence: two enclosed starting values, and the template's run from them. */
#include "drivers/mp/recur.h"

#include "backend/mp/backend.h"
#include "drivers/mp/refine.h"

#include "generated/enums.h"
#include "generated/managed.inc"

enum {
    FEWEST_MEMBERS = 4, /* for fewer, single calls cost no more than the starts */
    MARGIN_BITS = 32,
    LEAST_BUDGET = 384, /* of the bits that a run may lose before it starts anew */
    PLANNING_BITS = 128
};

typedef struct {
    const point *at;
    member *members;
    size_t count;
    t_run_forecast expected;
    int64_t work;
} stretch;

static void predict_stretch(context *ctx, stretch *s, int64_t precision)
{
    cylx_mp_restart(ctx, PLANNING_BITS, PLANNING_BITS);
    const operands in = cylx_mp_operands(ctx, s->at);
    t_predict_ball_run(ctx, &s->expected, (int)s->at->kind, (int)s->at->flags, &in.nu, &in.z,
                       (double)s->count, (double)larger(precision, LEAST_BUDGET));
    s->count = (size_t)s->expected.members;
}

/* Each starting value has the allowance of a call. */
static void enclose_start(context *ctx, t_outcome *start, const stretch *s, size_t position)
{
    point at = *s->at;
    at.flags &= CYL_SCALED | CYL_SPHERICAL | CYL_RATIO;
    at.shift += (int64_t)position;
    part f[2];
    cylx_mp_enclose_apart(ctx, f, &at, ctx->target_bits);
    ctx->work = s->work;
    *start = (t_outcome){f[0].ball, f[1].ball, f[0].exponent, f[1].exponent, 0, 0};
}

static void try_to_round(context *ctx, member *m, const t_outcome *f)
{
    const part value[2] = {{f->x, f->x_exponent}, {f->y, f->y_exponent}};
    if (is_pole(value) || !cylx_mp_decides(ctx, &value[0], &m->wanted[0]) ||
        !cylx_mp_decides(ctx, &value[1], &m->wanted[1]))
        return;
    cylx_mp_round_both(m->out, m->result, value, m->wanted);
    m->decided = true;
}

/* Returns the number of members that are left undecided. */
static size_t run_at(context *ctx, const stretch *s, int64_t bits)
{
    const int kind = (int)s->at->kind, flags = (int)s->at->flags;
    const bool upward = s->expected.direction > 0;
    cylx_mp_restart(ctx, (int)bits, (int)bits);
    t_outcome starts[2], value;
    t_neighbours f[2];
    t_ball_run path;
    for (int i = 0; i < 2; i++) {
        t_outcome_init(ctx, &starts[i]);
        t_neighbours_init(ctx, &f[i]);
        if (i == 0 || !(flags & CYL_RATIO))
            enclose_start(ctx, &starts[i], s, (upward ? 0 : s->count - 1) + (size_t)i);
    }
    t_outcome_init(ctx, &value);
    t_ball_run_init(ctx, &path);
    const operands in = cylx_mp_operands(ctx, s->at);
    t_make_ball_run(ctx, &path, kind, flags, &in.nu, &in.z, s->expected.direction);
    t_start_ball_run(ctx, &f[0], flags, &starts[0], &starts[1]);

    size_t undecided = 0;
    for (size_t i = 0; i < s->count; i++) {
        const size_t position = upward ? i : s->count - 1 - i;
        member *const m = &s->members[position];
        const scope outer = enter(ctx);
        if (!m->decided) {
            t_ball_run_member(ctx, &value, kind, flags, &path, &f[i % 2], (double)position);
            try_to_round(ctx, m, &value);
        }
        undecided += !m->decided;
        t_step_ball_run(ctx, &f[(i + 1) % 2], &path, &f[i % 2], (double)position);
        leave(ctx, outer);
    }
    return undecided;
}

/* If the forecast was wrong, a second run is still cheaper than many single calls. */
static void attempt(context *ctx, stretch *s, int64_t precision)
{
    if (setjmp(ctx->give_up))
        return;
    predict_stretch(ctx, s, precision);
    const int64_t bits = precision + (int64_t)s->expected.loss + MARGIN_BITS;
    if (s->count >= FEWEST_MEMBERS && run_at(ctx, s, bits) >= 2 * (size_t)FEWEST_MEMBERS)
        run_at(ctx, s, 2 * bits + LEAST_BUDGET);
}

size_t cylx_mp_recur(const point *at, member *members, size_t most, int64_t work)
{
    if (most < FEWEST_MEMBERS)
        return most;
    int64_t precision = 0;
    for (size_t i = 0; i < most; i++)
        precision = larger(precision, precision_of(members[i].wanted));
    stretch s = {.at = at, .members = members, .count = most, .work = work};
    const mpfr_flags_t raised = mpfr_flags_save();
    context ctx;
    cylx_mp_open(&ctx, work);
    attempt(&ctx, &s, precision);
    cylx_mp_close(&ctx);
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    return s.count;
}

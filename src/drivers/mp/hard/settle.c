#include "drivers/mp/hard/settle.h"

#include <stdlib.h>

#include "drivers/mp/hard/expansion.h"

/* An attempt may take one part in SHARE of the work that is left. The balls get GUARD_BITS for the
   whole part of an exponent or a phase. */
enum { SHARE = 8, FIRST_TERMS = 4, GUARD_BITS = 64, LARGEST_DEPTH = 1 << 23 };

static int64_t length_of(mpfr_srcptr x) { return (int64_t)mpfr_min_prec(x); }

/* Cheap, and true wherever an expansion has something to add. */
static bool may_have_expansion(const point *at)
{
    return at->nu && !at->nu_im && (cylx_mp_half_integer(at) || llabs(argument_exponent(at)) > 4);
}

hard_point cylx_mp_hard_point(workspace *w, const point *at)
{
    hard_point s = {.kind = at->kind, .flags = at->flags};
    const sparse x = sparse_from_mpfr(w, at->x), y = sparse_from_mpfr(w, at->y);
    s.nu = sparse_plus(w, sparse_from_mpfr(w, at->nu), at->shift);
    s.mu = sparse_add(w, s.nu, sparse_halves(w, at->flags & CYL_SPHERICAL ? 1 : 0));
    s.grain = mpfr_zero_p(at->nu) ? -1 : smaller(last_bit(at->nu), -1);
    s.h = sparse_scale(w, sparse_pair(x, sparse_times(w, y, sparse_sign(y))), -1);
    s.eighths = (int)lround(sparse_rough(w, sparse_angle(w, s.h)) / M_PI_4);
    sparse turned = sparse_turn(w, s.h, -(s.eighths / 2));
    if (s.eighths % 2)
        turned = sparse_add(w, turned, sparse_turn(w, turned, -1));
    s.log_h = sparse_pair(sparse_log_modulus(w, s.h), sparse_angle(w, turned));
    return s;
}

/* A ball strictly between `near`, a number of `precision` + 1 bits, and the next one on a side. */
static real beside(context *ctx, const real *near, int side, mpfr_prec_t precision)
{
    const int64_t nudge = centre_exponent(near) - precision - 3;
    REAL(ctx, moved);
    scale_rg(ctx, &moved, INTEGER(side), (double)nudge);
    add_rr(ctx, &moved, &moved, near);
    add_error_2exp(&moved, nudge - 4);
    return moved;
}

/* A ball that holds the real major + minor, or one that rounds alike in every mode. */
static part to_part(workspace *w, far_number major, far_number minor, mpfr_prec_t precision)
{
    if (sparse_is_zero(major.value)) {
        major = minor;
        minor = (far_number){SPARSE_ZERO, 0};
    }
    /* The minor is compared with the major's digits, so an exponent must not lower these. */
    const bool alone = sparse_is_zero(minor.value);
    const bool comparable = major.exponent == 0 || (major.exponent > 0 && minor.exponent < 0);
    const sparse rest = alone || comparable ? sparse_enclosed(minor) : SPARSE_UNKNOWN;
    const part plain = {sparse_to_ball(w, sparse_add(w, major.value, rest)), major.exponent};
    if (may_be_zero(&plain.ball) || major.exponent != 0)
        return plain;
    const real near = cylx_mp_obstacle(&w->balls, &plain.ball, precision);
    const sparse excess = sparse_sub(w, major.value, sparse_from_ball(w, &near));
    const sparse distance = sparse_add(w, excess, rest);
    const int side = sparse_sign(sparse_is_zero(excess) ? minor.value : distance);
    if (side == UNKNOWN_SIGN || !sparse_is_below(distance, centre_exponent(&near) - precision - 2))
        return plain;
    return (part){side ? beside(&w->balls, &near, side, precision) : near, 0};
}

/* The same, with the exponent taken out of a part that is too large or small for a ball's centre.
 */
static part to_scaled_part(workspace *w, far_number major, far_number minor, mpfr_prec_t precision)
{
    far_number *const leading = sparse_is_zero(major.value) ? &minor : &major;
    const int64_t e = sparse_reach(leading->value).e;
    if (llabs(e) < CENTRE_LIMIT / 2 || abs(sparse_sign(leading->value)) != 1)
        return to_part(w, major, minor, precision);
    leading->value = sparse_scale(w, leading->value, -e);
    if (leading == &major)
        minor.value = sparse_scale(w, minor.value, -e);
    part scaled = to_part(w, major, minor, precision);
    scaled.exponent += (double)e;
    return scaled;
}

static far_number part_of(far_number a, int which)
{
    return (far_number){which ? sparse_im(a.value) : sparse_re(a.value), a.exponent};
}

/* The parts that one attempt is to decide, and what it has found for them. */
typedef struct {
    const goal *wanted;
    bool open[2], settled[2];
    part found[2];
} findings;

static void try_expansion(workspace *w, const expansion *f, const hard_point *s, findings *parts)
{
    const sparse_result r = cylx_mp_apply_flags(w, *f, s);
    for (int i = 0; i < 2; i++) {
        const goal *const wanted = &parts->wanted[i];
        if (r.pole)
            parts->found[i] = (part){sparse_to_ball(w, sparse_integer(w, r.pole)), INFINITY};
        else if (parts->open[i])
            parts->found[i] =
                to_scaled_part(w, part_of(r.major, i), part_of(r.minor, i), wanted->precision);
        else
            continue;
        parts->settled[i] = r.pole || cylx_mp_decides(&w->balls, &parts->found[i], wanted);
        parts->open[i] = !parts->settled[i];
    }
}

/* Returns false if the allowance ran out. */
static bool attempt(workspace *w, const point *at, findings *parts)
{
    if (setjmp(w->balls.give_up))
        return false;
    cylx_mp_restart(&w->balls, (int)w->depth + GUARD_BITS, (int)w->depth + GUARD_BITS);
    const hard_point s = cylx_mp_hard_point(w, at);
    expansion f;
    if (cylx_mp_expand_at_zero(w, &f, &s))
        try_expansion(w, &f, &s, parts);
    if ((parts->open[0] || parts->open[1]) && cylx_mp_expand_at_infinity(w, &f, &s))
        try_expansion(w, &f, &s, parts);
    return true;
}

void cylx_mp_settle(context *ctx, part value[2], const point *at, const goal wanted[2],
                    int64_t bits, effort *so_far)
{
    if (!may_have_expansion(at) || bits < so_far->next_bits)
        return;
    const int64_t depth =
        bits + GUARD_BITS + larger(length_of(at->nu), larger(length_of(at->x), length_of(at->y)));
    if (depth > LARGEST_DEPTH)
        return;
    findings parts = {.wanted = wanted};
    real room[2];
    for (int i = 0; i < 2; i++) {
        parts.open[i] = !cylx_mp_decides(ctx, &value[i], &wanted[i]);
        init_r(ctx, &room[i]);
    }
    const int64_t allowance = ctx->work / SHARE;
    workspace w;
    sparse_open(&w, depth, (int)smaller(FIRST_TERMS + 2 * so_far->attempts++, MOST_TERMS),
                allowance);
    so_far->next_bits = attempt(&w, at, &parts) ? bits + bits / 2 : INT64_MAX;
    for (int i = 0; i < 2; i++) {
        if (parts.settled[i]) {
            set_r(ctx, &room[i], &parts.found[i].ball);
            value[i] = (part){room[i], parts.found[i].exponent};
        }
    }
    sparse_close(&w);
    spend(ctx, allowance - larger(w.balls.work, 0));
}

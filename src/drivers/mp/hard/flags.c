/* From an expansion to what the flags ask for. docs/proofs.md, "The flags". */
#include "drivers/mp/hard/expansion.h"

#include <stdlib.h>

#include "generated/enums.h"

/* direction scalar e^exponent. The scalar is real, and holds the irrational factors, which would
   blur an exact zero or angle of the direction. */
typedef struct {
    sparse direction, scalar, exponent;
} exponential;

/* ---- Prefactors ---- */

static prefactor quotient(workspace *w, const prefactor *a, const prefactor *b)
{
    return (prefactor){sparse_div(w, a->scalar, b->scalar), a->roots_of_pi - b->roots_of_pi,
                       sparse_sub(w, a->turns, b->turns), sparse_sub(w, a->power, b->power),
                       sparse_sub(w, a->exponent, b->exponent)};
}

static sparse root_of_pi_power(workspace *w, int n)
{
    const sparse root = sparse_by_ball(w, sqrt_r, sparse_constant(w, PI));
    const sparse power = sparse_power(w, root, n < 0 ? -n : n);
    return n < 0 ? sparse_div(w, sparse_integer(w, 1), power) : power;
}

/* The whole number near a power of h, if h can be raised to it exactly; else 0. */
static int64_t exact_power(workspace *w, const hard_point *s, sparse power)
{
    const double estimate = sparse_rough(w, power), n = round(estimate);
    const double exponent = fabs((double)sparse_reach(s->h).e) + 4;
    const bool affordable = fabs(n) <= 2 * (double)w->depth && fabs(n) * exponent < 0x1p50;
    return affordable && fabs(estimate - n) < 0.25 ? (int64_t)n : 0;
}

/* f times a sum. */
static exponential multiplied(workspace *w, const hard_point *s, prefactor f, sparse sum)
{
    const int64_t power = exact_power(w, s, f.power);
    const sparse other_power = sparse_plus(w, f.power, -power);
    f.exponent = sparse_add(w, f.exponent, sparse_mul(w, other_power, s->log_h));
    f.turns = sparse_add(w, f.turns, sparse_mul(w, other_power, sparse_halves(w, s->eighths)));
    const int64_t eighths = llround(2 * sparse_rough(w, f.turns)), odd = eighths % 2 != 0;
    const sparse angle = sparse_mul(w, sparse_sub(w, f.turns, sparse_halves(w, eighths)),
                                    sparse_constant(w, HALF_PI));
    sum = sparse_turn(w, sum, (eighths - odd) / 2);
    if (odd) {
        sum = sparse_add(w, sum, sparse_turn(w, sum, 1));
        f.scalar = sparse_mul(w, f.scalar, sparse_by_ball(w, sqrt_r, sparse_halves(w, 1)));
    }
    sum = (power < 0 ? sparse_div : sparse_mul)(w, sum, sparse_power(w, s->h, llabs(power)));
    if (f.roots_of_pi)
        f.scalar = sparse_mul(w, f.scalar, root_of_pi_power(w, f.roots_of_pi));
    return (exponential){sum, f.scalar, sparse_add(w, f.exponent, sparse_turn(w, angle, 1))};
}

static far_number value_of(workspace *w, const hard_point *s, prefactor f, sparse sum)
{
    if (sparse_is_zero(sum))
        return (far_number){sum, 0};
    const exponential e = multiplied(w, s, f, sum);
    const sparse turned = sparse_mul(w, e.direction, sparse_cis(w, sparse_im(e.exponent)));
    return sparse_times_exp(w, sparse_mul(w, turned, e.scalar), sparse_re(e.exponent));
}

/* ---- The flags ---- */

/* sqrt(pi / 2z) = sqrt(pi) h^(-1/2) / 2. */
static void make_spherical(workspace *w, prefactor *f)
{
    f->scalar = sparse_scale(w, f->scalar, -1);
    f->roots_of_pi++;
    f->power = sparse_add(w, f->power, sparse_halves(w, -1));
}

/* z f'(nu) = nu f(nu) -+ z f(nu + 1), and z f'(nu + 1) = +-z f(nu) - (nu + 1) f(nu + 1), with nu +
   2 for the spherical functions (DLMF 10.6.2, 10.29.2, 10.51.2, 10.51.5). */
static void differentiate(workspace *w, summand *b, const hard_point *s)
{
    const sparse z = sparse_scale(w, s->h, 1), lower = b->sum[0], upper = b->sum[1];
    const sparse next = sparse_plus(w, s->nu, s->flags & CYL_SPHERICAL ? 2 : 1);
    b->sum[0] = sparse_add(w, sparse_mul(w, s->nu, lower),
                           sparse_turn(w, sparse_mul(w, z, upper), s->kind == CYL_I ? 0 : 2));
    b->sum[1] = sparse_sub(w, sparse_turn(w, sparse_mul(w, z, lower), s->kind == CYL_K ? 2 : 0),
                           sparse_mul(w, next, upper));
    b->factor.scalar = sparse_scale(w, b->factor.scalar, -1);
    b->factor.power = sparse_plus(w, b->factor.power, -1);
}

static sparse scale_exponent(workspace *w, const hard_point *s)
{
    const sparse z = sparse_scale(w, s->h, 1);
    switch (s->kind) {
    case CYL_K: return z;
    case CYL_H1: return sparse_turn(w, z, -1);
    case CYL_H2: return sparse_turn(w, z, 1);
    case CYL_I: return sparse_times(w, sparse_re(z), -sparse_sign(z));
    default: return sparse_turn(w, sparse_im(z), 2);
    }
}

/* Puts first a summand that is not zero at the lower order. Returns false if there is none. */
static bool lead_with_nonzero(expansion *f)
{
    if (sparse_is_zero(f->of[0].sum[0]))
        *f = (expansion){{f->of[1], f->of[0]}};
    return !sparse_is_zero(f->of[0].sum[0]);
}

/* (A1 + Q B1) / (A0 + Q B0) = A1 / A0 + Q (B1 A0 - A1 B0) / (A0 (A0 + Q B0)). */
static expansion ratio(workspace *w, const expansion *f, const hard_point *s)
{
    const sparse *const a = f->of[0].sum, *const b = f->of[1].sum;
    const sparse cross = sparse_sub(w, sparse_mul(w, b[1], a[0]), sparse_mul(w, a[1], b[0]));
    expansion r = {{absent_branch(w), absent_branch(w)}};
    r.of[0].sum[0] = sparse_div(w, a[1], a[0]);
    if (!sparse_is_zero(cross)) {
        const prefactor q = quotient(w, &f->of[1].factor, &f->of[0].factor);
        const sparse lower = sparse_add(w, a[0], sparse_enclosed(value_of(w, s, q, b[0])));
        r.of[1].factor = q;
        r.of[1].sum[0] = sparse_div(w, cross, sparse_mul(w, a[0], lower));
    }
    return r;
}

static bool is_principal(workspace *w, sparse angle)
{
    const sparse pi = sparse_constant(w, PI);
    return sparse_sign(sparse_add(w, pi, angle)) == 1 && sparse_sign(sparse_sub(w, pi, angle)) == 1;
}

/* log(P A (1 + d)), where d is the second summand over the first. A d beyond the range of the terms
   becomes the minor part: log(1 + d) = d (1 + t), with |t| <= |d|. */
static sparse_result logarithm(workspace *w, const expansion *f, const hard_point *s)
{
    const summand *const a = &f->of[0], *const b = &f->of[1];
    const exponential lead = multiplied(w, s, a->factor, a->sum[0]);
    const far_number d =
        value_of(w, s, quotient(w, &b->factor, &a->factor), sparse_div(w, b->sum[0], a->sum[0]));
    const sparse small = sparse_enclosed(d), phase = sparse_im(lead.exponent);
    const int sign = sparse_sign(lead.scalar);
    const sparse direction =
        sign == UNKNOWN_SIGN ? SPARSE_UNKNOWN : sparse_times(w, lead.direction, sign);
    const sparse whole = sparse_mul(w, direction, sparse_plus(w, small, 1));
    const bool apart = d.exponent != 0 && sparse_is_below(small, -4);
    const sparse factor = apart ? direction : whole;
    sparse angle = sparse_add(w, phase, sparse_angle(w, factor));
    far_number minor = {SPARSE_ZERO, 0};
    if (apart) {
        const sparse t = sparse_box(sparse_reach(small), sparse_reach(small));
        minor = (far_number){sparse_mul(w, d.value, sparse_plus(w, t, 1)), d.exponent};
    }
    const bool on_cut =
        sparse_is_zero(phase) && sparse_is_zero(sparse_im(factor)) && sparse_sign(factor) < 0;
    const int turn = sparse_sign(sparse_im(minor.value));
    if (on_cut && turn != UNKNOWN_SIGN) {
        /* The angle is pi, and the minor part may take it across. */
        angle = sparse_times(w, angle, turn > 0 ? -1 : 1);
    } else if (!is_principal(w, sparse_add(w, angle, sparse_im(sparse_enclosed(minor))))) {
        angle = sparse_angle(w, sparse_mul(w, whole, sparse_cis(w, phase)));
        minor.value = sparse_re(minor.value);
    }
    const sparse modulus =
        sparse_add(w, lead.exponent, sparse_log_modulus(w, sparse_mul(w, factor, lead.scalar)));
    return (sparse_result){{sparse_pair(modulus, angle), 0}, minor, 0};
}

sparse_result cylx_mp_apply_flags(workspace *w, expansion f, const hard_point *s)
{
    for (summand *b = f.of; b < f.of + 2; b++) {
        if (s->flags & CYL_SPHERICAL)
            make_spherical(w, &b->factor);
        if (s->flags & CYL_DERIVATIVE)
            differentiate(w, b, s);
        if (s->flags & CYL_SCALED)
            b->factor.exponent = sparse_add(w, b->factor.exponent, scale_exponent(w, s));
    }
    if (s->flags & CYL_RATIO) {
        if (!lead_with_nonzero(&f))
            return (sparse_result){.pole = 1};
        f = ratio(w, &f, s);
    }
    const bool nonzero = lead_with_nonzero(&f);
    if (s->flags & CYL_LOG)
        return nonzero ? logarithm(w, &f, s) : (sparse_result){.pole = -1};
    return (sparse_result){value_of(w, s, f.of[0].factor, f.of[0].sum[0]),
                           value_of(w, s, f.of[1].factor, f.of[1].sum[0]), 0};
}

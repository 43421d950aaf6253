/* The ascending series, in sparse balls. docs/proofs.md, "At a tiny argument". With S_p = sum
   t^k / (k! (1 + p)_k) and t = +-h^2, the summands are

       F_p = h^p S_p / Gamma(1 + p)    and    G_p = Gamma(-p) h^p S_p. */
#include "drivers/mp/hard/expansion.h"

#include "backend/mp/elementary.h"
#include "generated/enums.h"

/* At a whole p <= 0 a factor of the series for G vanishes. It counts as 1. */
static sparse or_one(workspace *w, sparse factor)
{
    return sparse_is_zero(factor) ? sparse_integer(w, 1) : factor;
}

/* S_p. In G at a whole p, the terms from k = -p on have the weight
   2 (log h + Euler's constant) - H_k - H_(k + p), with the harmonic numbers H. */
static sparse ascending_sum(workspace *w, const hard_point *s, sparse p, bool singular)
{
    const double order = sparse_rough(w, p);
    const bool whole = sparse_is_whole(w, p), logarithmic = singular && whole;
    const sparse one = sparse_integer(w, 1);
    const sparse t = sparse_turn(w, sparse_mul(w, s->h, s->h), is_modified(s->kind) ? 0 : 2);
    const sparse logarithm =
        logarithmic ? sparse_scale(w, sparse_add(w, s->log_h, sparse_euler(w)), 1) : SPARSE_ZERO;
    sparse term = one, weight = logarithm, sum = SPARSE_ZERO;
    for (int k = 1; k <= w->terms; k++) {
        const sparse factor = sparse_plus(w, p, k);
        sum =
            sparse_add(w, sum, logarithmic && k + order > 0.5 ? sparse_mul(w, term, weight) : term);
        term = sparse_div(w, sparse_mul(w, term, t), sparse_times(w, or_one(w, factor), k));
        weight = sparse_sub(w, weight, sparse_over(w, one, k));
        if (logarithmic && k + order > 0.5)
            weight = sparse_sub(w, weight, sparse_div(w, one, factor));
    }
    /* One factor still to come may be as small as the order's last bit. */
    if (!whole && order < -w->terms)
        term = sparse_scale(w, term, -s->grain);
    if (logarithmic) {
        const sparse box = sparse_box(sparse_reach(logarithm), sparse_reach(sparse_im(logarithm)));
        term = sparse_mul(w, term, sparse_plus(w, box, 2 * w->terms + 1));
    }
    return sparse_add(w, sum, sparse_mul(w, term, sparse_tail(t)));
}

/* Multiplies by Gamma(1 + x)^sign, for x >= -1/2. */
static void times_factorial(workspace *w, prefactor *f, sparse x, int sign)
{
    const double estimate = sparse_rough(w, x);
    sparse scalar = sparse_integer(w, 1), logarithm = SPARSE_ZERO;
    if (estimate <= (double)w->depth && sparse_is_whole(w, sparse_scale(w, x, 1))) {
        /* (2x)!! / 2^x, or (2x)!! sqrt(pi) / 2^(x + 1/2). */
        const int64_t twice = llround(2 * estimate);
        scalar = sparse_product_of_steps(w, (unsigned long)larger(twice, 0), 2);
        scalar = sparse_scale(w, scalar, -(twice + 1) / 2);
        f->roots_of_pi += twice % 2 ? sign : 0;
    } else if (sparse_is_below(x, -w->depth / 2)) {
        /* DLMF 5.7.3. */
        const bound square = sparse_reach(sparse_mul(w, x, x));
        logarithm =
            sparse_sub(w, sparse_box(square, ZERO_BOUND), sparse_mul(w, x, sparse_euler(w)));
    } else if (estimate > 1 << LOG2_GAMMA_LIMIT) {
        /* sqrt(2 pi) x^(x + 1/2) e^(-x + r), with 0 < r < 1 / 12x (DLMF 5.6.1). */
        const sparse power = sparse_add(w, x, sparse_halves(w, 1));
        scalar = sparse_scale(w, sparse_constant(w, ROOT_HALF_PI), 1);
        logarithm = sparse_sub(w, sparse_mul(w, power, sparse_log_modulus(w, x)), x);
        const bound r = bound_power(-LOG2_GAMMA_LIMIT - 3);
        logarithm = sparse_add(w, logarithm, sparse_box(r, ZERO_BOUND));
    } else {
        const sparse next = sparse_plus(w, x, 1);
        scalar =
            sparse_div(w, scalar, sparse_mul(w, next, sparse_by_ball(w, reciprocal_gamma_w, next)));
    }
    f->scalar = (sign > 0 ? sparse_mul : sparse_div)(w, f->scalar, scalar);
    f->exponent = sparse_add(w, f->exponent, sparse_times(w, logarithm, sign));
}

/* Gamma(1 + mu) h^-mu, or for K 2 h^mu / Gamma(mu). A factorial that is exact joins the sum, where
   a division by it may end. */
void cylx_mp_normalize(workspace *w, summand *b, const hard_point *s)
{
    const int sign = s->kind == CYL_K ? -1 : 1;
    const sparse x = sparse_plus(w, s->mu, sign < 0 ? -1 : 0);
    const bool low = sparse_rough(w, x) < -0.5;
    const int power = low ? -sign : sign;
    prefactor factorial = absent_branch(w).factor, *const f = &b->factor;
    times_factorial(w, &factorial, low ? sparse_plus(w, sparse_turn(w, x, 2), -1) : x, 1);
    sparse *const into = sparse_is_whole(w, sparse_scale(w, x, 1)) ? &b->sum[0] : &f->scalar;
    *into = (power > 0 ? sparse_mul : sparse_div)(w, *into, factorial.scalar);
    f->roots_of_pi += power * factorial.roots_of_pi;
    f->exponent = sparse_add(w, f->exponent, sparse_times(w, factorial.exponent, power));
    if (low) {
        const sparse sine = sparse_im(sparse_quarter_turns(w, sparse_times(w, x, -2)));
        f->scalar = (sign < 0 ? sparse_mul : sparse_div)(w, f->scalar, sine);
        f->roots_of_pi += 2 * sign;
    }
    f->scalar = sparse_scale(w, f->scalar, sign < 0);
    f->power = sparse_sub(w, f->power, sparse_times(w, s->mu, sign));
}

/* F_p, or G_p if `singular`. At the next order p has moved by `step`, which is 1 or -1. */
static summand ascending_summand(workspace *w, const hard_point *s, sparse p, int step,
                                 bool singular)
{
    summand b = absent_branch(w);
    prefactor *const f = &b.factor;
    const bool low = sparse_rough(w, p) < -0.5;
    times_factorial(w, f, low ? sparse_plus(w, sparse_turn(w, p, 2), -1) : p, low ? 1 : -1);
    if (singular && sparse_is_zero(p)) {
        f->scalar = sparse_integer(w, -1);
    } else if (low != singular) {
        /* Gamma(-p) Gamma(1 + p) = -pi / sin(pi p) (DLMF 5.5.3). */
        const sparse sine = sparse_im(sparse_quarter_turns(w, sparse_times(w, p, -2)));
        f->scalar = (low ? sparse_mul : sparse_div)(w, f->scalar, sine);
        f->roots_of_pi += low ? -2 : 2;
    }
    f->power = p;
    b.sum[0] = ascending_sum(w, s, p, singular);
    if (!needs_next_order(s))
        return b;
    const sparse next = sparse_plus(w, p, step);
    const sparse sum = sparse_turn(w, ascending_sum(w, s, next, singular), singular ? 2 : 0);
    if (step > 0) {
        b.sum[1] = sparse_div(w, sparse_mul(w, sum, s->h), or_one(w, next));
    } else {
        f->power = next;
        b.sum[0] = sparse_mul(w, b.sum[0], s->h);
        b.sum[1] = sparse_mul(w, sum, or_one(w, p));
    }
    return b;
}

/* Multiplies by i^(per_order mu). */
static void turn_with_order(workspace *w, summand *b, const hard_point *s, int per_order)
{
    b->factor.turns = sparse_add(w, b->factor.turns, sparse_times(w, s->mu, per_order));
    b->sum[1] = sparse_turn(w, b->sum[1], per_order);
}

/* J or I. At a negative whole order they are +-F_(-mu) (DLMF 10.4.1, 10.27.1). */
static summand regular(workspace *w, const hard_point *s)
{
    if (!sparse_is_whole(w, s->mu) || sparse_sign(s->mu) >= 0)
        return ascending_summand(w, s, s->mu, 1, false);
    summand b = ascending_summand(w, s, sparse_turn(w, s->mu, 2), -1, false);
    turn_with_order(w, &b, s, is_modified(s->kind) ? 0 : 2);
    return b;
}

/* Half of a weight, times the summand b of a power z^(side mu), which is first moved to u. */
static summand weighted(workspace *w, const hard_point *s, summand b, int side, int term)
{
    const summand weight = cylx_mp_weight(w, s, term, s->eighths + 2 * turn_to_u(s));
    turn_with_order(w, &b, s, side * turn_to_u(s));
    b.factor.scalar = sparse_scale(w, sparse_mul(w, b.factor.scalar, weight.factor.scalar), -1);
    b.factor.roots_of_pi += weight.factor.roots_of_pi;
    b.factor.turns = sparse_add(w, b.factor.turns, weight.factor.turns);
    for (int j = 0; j < 2; j++)
        b.sum[j] = sparse_mul(w, b.sum[j], weight.sum[j]);
    return sparse_is_zero(weight.sum[0]) ? absent_branch(w) : b;
}

/* K = (G_(-mu) + G_mu) / 2 (DLMF 10.27.4), and I_(-side mu) has no part in G_(side mu). */
static summand singular(workspace *w, const hard_point *s, int side)
{
    return weighted(w, s, ascending_summand(w, s, sparse_times(w, s->mu, side), side, true), side,
                    side < 0 ? IS_I : TERM_OPPOSITE_K);
}

/* The summand that starts with 1 loses its whole prefactor, which no quotient of balls could show.
 */
static void normalize_at_zero(workspace *w, expansion *f, const hard_point *s)
{
    const bool is_k = s->kind == CYL_K;
    const int own = is_k && sparse_sign(s->mu) < 0;
    f->of[own] = absent_branch(w);
    f->of[own].sum[0] = ascending_sum(w, s, sparse_times(w, s->mu, is_k ? -1 : 1), is_k);
    if (is_k)
        cylx_mp_normalize(w, &f->of[!own], s);
}

bool cylx_mp_expand_at_zero(workspace *w, expansion *out, const hard_point *s)
{
    if (!sparse_is_below(s->h, -4))
        return false;
    if (s->kind == CYL_J || s->kind == CYL_I) {
        *out = (expansion){{regular(w, s), absent_branch(w)}};
    } else {
        const int side = sparse_sign(s->mu) < 0 ? 1 : -1;
        out->of[0] = singular(w, s, side);
        /* At a whole order J or I takes in the eighths of a turn that log_h leaves out. */
        out->of[1] = sparse_is_whole(w, s->mu) ? weighted(w, s, regular(w, s), 1, TERM_REGULAR)
                                               : singular(w, s, -side);
    }
    if (s->flags & CYL_NORMALIZED)
        normalize_at_zero(w, out, s);
    return true;
}

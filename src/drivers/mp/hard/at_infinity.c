/* Hankel's expansion, in sparse balls. docs/proofs.md, "At a huge argument or a half-integer
   order". Each summand is a multiple of

       K(v) = sqrt(pi / 2v) e^-v (sum of a_k / v^k over k < n, and a remainder),   v = i^q z. */
#include "drivers/mp/hard/expansion.h"

#include "generated/enums.h"

typedef struct {
    const hard_point *at;
    int64_t terms; /* n */
    bool ends;     /* there is no remainder */
} cutoff;

static double larger_part(workspace *w, sparse a)
{
    return fmax(fabs(sparse_rough(w, a)), fabs(sparse_rough(w, sparse_im(a))));
}

/* The remainder after n terms is at most 5 (n + 1) 2^n times the next (DLMF 10.40.11, 10.40.12).
   Beside the real axis its imaginary part is smaller, by Cauchy's estimate from that on the axis:
   0 to the right, and at most 2 e^(-2|v|) to the left. */
static sparse hankel_remainder(workspace *w, sparse next, sparse v, sparse inverse, int64_t n)
{
    const bound all = bound_times(sparse_reach(next), (bound){5.0 * (double)(n + 1), n});
    const bound slope = bound_times(sparse_reach(sparse_im(v)), sparse_reach(inverse));
    const bound share = bound_least(bound_settle(bound_scaled(slope, 2)), bound_power(0));
    const bound on_axis = sparse_sign(v) >= 0
                              ? ZERO_BOUND
                              : bound_power(1 - (int64_t)fmin(larger_part(w, v), 0x1p52));
    return sparse_box(all, bound_plus(bound_times(all, share), on_axis));
}

/* The sum at order mu, with its remainder. */
static sparse hankel_sum(workspace *w, const cutoff *p, sparse mu, sparse v)
{
    const sparse four_squares = sparse_scale(w, sparse_mul(w, mu, mu), 2);
    sparse term = sparse_integer(w, 1), sum = SPARSE_ZERO;
    const sparse inverse = sparse_div(w, term, v);
    const struct sparse_term *const mark = w->newest;
    for (int64_t k = 1; k <= p->terms; k++) {
        const sparse factor = sparse_plus(w, four_squares, -(2 * k - 1) * (2 * k - 1));
        sum = sparse_add(w, sum, term);
        term = sparse_mul(w, sparse_mul(w, term, inverse), sparse_over(w, factor, 8 * k));
        sparse_keep_only(w, mark, sum, term);
    }
    return p->ends ? sum : sparse_add(w, sum, hankel_remainder(w, term, v, inverse, p->terms));
}

/* A weight times K(i^q z). */
static summand times_k(workspace *w, const cutoff *p, summand b, int q)
{
    const hard_point *const s = p->at;
    if (sparse_is_zero(b.sum[0]))
        return absent_branch(w);
    const sparse v = sparse_turn(w, sparse_scale(w, s->h, 1), q);
    /* sqrt(pi / 2v) = sqrt(pi) (i^q h)^(-1/2) / 2. */
    b.factor = (prefactor){.scalar = sparse_scale(w, b.factor.scalar, -1),
                           .roots_of_pi = b.factor.roots_of_pi + 1,
                           .turns = sparse_sub(w, b.factor.turns, sparse_halves(w, q)),
                           .power = sparse_halves(w, -1),
                           .exponent = sparse_turn(w, v, 2)};
    const sparse next =
        needs_next_order(s) ? hankel_sum(w, p, sparse_plus(w, s->mu, 1), v) : SPARSE_ZERO;
    b.sum[0] = sparse_mul(w, b.sum[0], hankel_sum(w, p, s->mu, v));
    b.sum[1] = sparse_mul(w, b.sum[1], next);
    return b;
}

/* The regular solution is -+(i/pi) K(e^(-+i pi) u), as u is above or below the real axis. */
static expansion both_exponentials(workspace *w, const cutoff *p)
{
    const hard_point *const s = p->at;
    const bool left = sparse_sign(s->h) < 0;
    const int side = left || is_modified(s->kind) ? 1 : -1;
    summand regular = cylx_mp_weight(w, s, TERM_REGULAR, 0);
    regular.factor.scalar = sparse_halves(w, 1);
    regular.factor.roots_of_pi -= 2;
    regular.factor.turns = sparse_plus(w, regular.factor.turns, -side);
    const summand of_k = cylx_mp_weight(w, s, side > 0 ? IS_PAST_STOKES : IS_PAST_LOWER_STOKES, 0);
    const summand rising = times_k(w, p, regular, turn_to_u(s) - 2 * side),
                  falling = times_k(w, p, of_k, turn_to_u(s));
    return left && is_modified(s->kind) ? (expansion){{falling, rising}}
                                        : (expansion){{rising, falling}};
}

bool cylx_mp_expand_at_infinity(workspace *w, expansion *out, const hard_point *s)
{
    /* The larger of the two orders, less 1/2. */
    const double degree = fabs(sparse_rough(w, s->mu) + 0.5);
    const double exponent = fabs((double)sparse_reach(s->h).e) + 4;
    const bool half_integer =
        sparse_is_whole(w, sparse_scale(w, s->mu, 1)) && !sparse_is_whole(w, s->mu);
    const bool ends = half_integer && degree <= (double)w->depth && degree * exponent < 0x1p50;
    if (!ends && !(larger_part(w, s->h) >= 32 * (degree + 2) * (degree + 2)))
        return false;
    *out = both_exponentials(w, &(cutoff){s, ends ? llround(degree) + 1 : w->terms, ends});
    for (int i = 0; i < 2 && (s->flags & CYL_NORMALIZED); i++)
        cylx_mp_normalize(w, &out->of[i], s);
    return true;
}

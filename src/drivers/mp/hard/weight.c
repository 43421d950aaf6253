/* The template's connection formulas, in sparse balls. */
#include "drivers/mp/hard/expansion.h"

#include "backend/mp/backend.h"

#include "generated/enums.h"
#include "generated/managed.inc"

summand cylx_mp_weight(workspace *w, const hard_point *s, int term, int eighths)
{
    t_exact_weight of;
    t_weight_of_term(&w->balls, &of, s->kind, term, eighths);
    summand b = absent_branch(w);
    b.factor.roots_of_pi = 2 * (int)of.of_pi;
    b.factor.turns =
        sparse_plus(w, sparse_times(w, s->mu, t_turns_of_weight(&w->balls, &of)), of.quarters);
    b.sum[0] = sparse_halves(w, of.a + of.b);
    if (of.a != 0 && of.b != 0) {
        /* a p + b/p = (a + b) cos(pi mu) + i (a - b) sin(pi mu). */
        const sparse p = sparse_quarter_turns(w, sparse_scale(w, s->mu, 1));
        if (of.a == of.b && !sparse_is_zero(sparse_re(p)))
            b.factor.scalar = sparse_re(p);
        else
            b.sum[0] = sparse_pair(sparse_mul(w, b.sum[0], sparse_re(p)),
                                   sparse_mul(w, sparse_halves(w, of.a - of.b), sparse_im(p)));
    }
    b.sum[1] = sparse_turn(w, b.sum[0], of.m + 2);
    return b;
}

/* Binary splitting. Runs of terms are put over one denominator, and joined in pairs. If x and the
   parameter have few bits, a short run is exact and short, so few products have the full length. */
#include "backend/mp/series/summation.h"

/* For the terms after t_i up to t_j: over t_i, their sum and that of (k - i) t_k are `sums` over
   `bottom`, and t_j is `gain` over it. */
typedef struct {
    limb_sums sums;
    limb_dual gain, bottom;
} run;

static run new_run(const limb_space *w, const finite_sum *s)
{
    return (run){{new_dual(w, s->has), s->has.has_moment ? new_dual(w, s->has) : NO_DUAL},
                 new_dual(w, s->has),
                 new_dual(w, s->has)};
}

static void one_term(const limb_space *w, run *out, const finite_sum *s, int64_t k)
{
    multiply_factors(w, s->has, &out->bottom, s, s->rule.bottom, k);
    multiply_factors(w, s->has, &out->gain, s, s->rule.top, k);
    scale_dual(w, s->has, &out->gain, &s->x);
    set_dual(&out->sums.sum, &out->gain);
    if (s->has.has_moment)
        set_dual(&out->sums.moment, &out->gain);
}

/* `early` has `count` terms. No term follows the last run, so that needs no gain. */
static void join(const limb_space *w, run *early, run *late, const finite_sum *s, int64_t count,
                 bool is_last)
{
    if (s->has.has_moment) {
        add_dual_times(w, s->has, &late->sums.moment, &late->sums.sum, (signed_limb)count);
        multiply_dual(w, s->has, &early->sums.moment, &late->bottom);
        add_dual_product(w, s->has, &early->sums.moment, &early->gain, &late->sums.moment);
    }
    multiply_dual(w, s->has, &early->sums.sum, &late->bottom);
    add_dual_product(w, s->has, &early->sums.sum, &early->gain, &late->sums.sum);
    multiply_dual(w, s->has, &early->bottom, &late->bottom);
    if (!is_last)
        multiply_dual(w, s->has, &early->gain, &late->gain);
}

/* The later half comes first, so that the terms are met in falling order, as `depth` needs. */
static void split(limb_space *w, run *out, const finite_sum *s, int64_t i, int64_t j, int *depth)
{
    if (j - i == 1) {
        w->length = length_from(s, j, depth);
        one_term(w, out, s, j);
        return;
    }
    const scope outer = enter(w->ctx);
    const int64_t middle = (i + j) / 2;
    run late = new_run(w, s);
    split(w, &late, s, middle, j, depth);
    split(w, out, s, i, middle, depth);
    join(w, out, &late, s, middle - i, j == s->sizes->summed);
    leave(w->ctx, outer);
}

void cylx_mp_sum_by_splitting(limb_space *w, limb_sums *out, const finite_sum *s)
{
    spend(w->ctx, 256 * s->sizes->summed);
    run all = {*out, new_dual(w, s->has), new_dual(w, s->has)};
    int depth = s->sizes->depths - 1;
    split(w, &all, s, 0, s->sizes->summed, &depth);
    divide_dual(w, s->has, &all.sums.sum, &all.bottom);
    if (s->has.has_moment)
        divide_dual(w, s->has, &all.sums.moment, &all.bottom);
    *out = all.sums;
}

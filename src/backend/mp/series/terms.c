#include "backend/mp/series/terms.h"

#include "backend/mp/backend.h"

/* Above the sum of 1 / |factor| over the factors that have the parameter and more. */
enum { MOST_SENSITIVITY = 256 };

/* The parameter in doubles. Its sum with a whole number other than 0 cannot cancel. */
typedef struct {
    double x, y_squared, radius;
    bound above_line, below_line; /* its size as a factor by itself */
} rough_parameter;

static double above(bound a) { return a.e < -100 ? 0x1p-98 : ldexp(a.m, (int)smaller(a.e, 100)); }

/* A tiny factor above the line counts as large as its derivative if that is wanted, and otherwise
   as large as makes its radius harmless. */
static rough_parameter roughly(context *ctx, const cplx *a, int64_t bits, bool has_da)
{
    if (is_zero(&a->x) && is_zero(&a->y))
        return (rough_parameter){0, 0, 0, has_da ? bound_power(0) : ZERO_BOUND, ZERO_BOUND};
    const double y = is_zero(&a->y) ? 0 : fabs(to_rough_r(ctx, &a->y)) + 0x1p-100;
    const bound harmless = bound_least(bound_settle(bound_scaled(a->disc, bits)), bound_power(0));
    const bound most = bound_settle(reach_c(a)), raised = has_da ? bound_power(0) : harmless;
    return (rough_parameter){
        to_rough_r(ctx, &a->x), y * y, bound_is_zero(a->disc) ? 0 : above(a->disc),
        most.e < raised.e ? raised : most, bound_clearance(bound_settle(modulus(a)), a->disc)};
}

/* The modulus of a factor, from above for side 1 and from below for -1, within 2^-49. It is 0 for a
   factor that is the parameter alone. */
CYLX_INLINE double factor_size(const term_factor *f, int64_t k, const rough_parameter *a, int side)
{
    const double whole = (double)polynomial_at(f, k);
    if (!a || !f->a || whole == 0)
        return fabs(whole);
    const double x = whole + a->x;
    return (a->y_squared > 0 ? sqrt(x * x + a->y_squared) : fabs(x)) + side * a->radius;
}

CYLX_INLINE double side_size(const term_factor f[2], int64_t k, const rough_parameter *a, int side)
{
    return factor_size(&f[0], k, a, side) * factor_size(&f[1], k, a, side);
}

/* The ratio over |x|, where a factor is the parameter alone, and so may be tiny or 0. */
static bound ratio_beside_zero(const term_rule *rule, int64_t k, const rough_parameter *a,
                               bound *sensitivity)
{
    bound ratio = bound_power(0);
    for (int i = 0; i < 4; i++) {
        const bool is_top = i < 2;
        const term_factor *const f = is_top ? &rule->top[i] : &rule->bottom[i - 2];
        bound size = {factor_size(f, k, a, is_top ? 1 : -1), 0};
        if (size.m == 0 && f->a)
            size = is_top ? a->above_line : a->below_line;
        if (size.m == 0)
            return is_top ? ZERO_BOUND : INFINITE_BOUND;
        if (f->a)
            *sensitivity = bound_settle(bound_plus(*sensitivity, bound_over(bound_power(0), size)));
        ratio = bound_settle(is_top ? bound_times(ratio, size) : bound_over(ratio, size));
    }
    return ratio;
}

CYLX_INLINE bool falls_from_here(const term_rule *rule, int64_t k, bound ratio)
{
    return bound_settle(ratio).e < -1 && polynomial_at(&rule->bottom[0], k) > 0 &&
           polynomial_at(&rule->bottom[1], k) > 0;
}

/* Goes through the terms to the first that the series leaves out. `is_plain` says that the factors
   are whole and all below the line, so that this loop is compiled for that too. */
CYLX_INLINE void go_through(term_sizes *t, limb *last_within, const series *s,
                            const rough_parameter *a, bool is_plain)
{
    const term_rule rule = s->rule;
    /* The factor covers the roundings of the four sizes. */
    const bound x = bound_settle(bound_times(reach_c(s->x), (bound){1 + 0x1p-44, 0}));
    const int64_t most = most_terms(s), bits = s->bits;
    const int64_t least =
        s->is_partial && s->log2_least > -0x1p59 ? (int64_t)s->log2_least : ZERO_EXPONENT + 1;
    bound term = bound_power(0);
    int64_t k = 1, largest = ZERO_EXPONENT, summed = 0, largest_omitted = ZERO_EXPONENT;
    for (;; k++) {
        const double top = is_plain ? 1 : side_size(rule.top, k, a, 1);
        const double bottom = side_size(rule.bottom, k, is_plain ? NULL : a, -1);
        const bound ratio = bound_times(
            x, top > 0 && bottom > 0 ? (bound){top / bottom, 0}
                                     : ratio_beside_zero(&s->rule, k, a, &t->sensitivity));
        term = bound_settle(bound_times(term, ratio));
        if (term.e < least || k > most || bound_is_infinite(term))
            break;
        largest = larger(largest, term.e);
        if (largest - term.e < bits) {
            last_within[(uint64_t)(largest - term.e) / LIMB_BITS] = (limb)k;
            summed = k;
            largest_omitted = ZERO_EXPONENT;
        } else {
            largest_omitted = larger(largest_omitted, term.e);
            if (!s->is_partial && falls_from_here(&rule, k, ratio))
                break;
        }
    }
    t->is_known = k > most ? s->is_partial : !bound_is_infinite(term);
    t->count = k - 1;
    t->summed = summed;
    t->next = term;
    /* The tail of a whole series counts as two terms. */
    const int64_t omitted = t->count - summed + (s->is_partial ? 0 : 2);
    t->omitted = bound_settle((bound){(double)omitted, largest_omitted + 1});
    t->largest = k > 1 ? bound_power(largest + 1) : ZERO_BOUND;
}

void cylx_mp_term_sizes(context *ctx, term_sizes *t, const series *s, bool has_da)
{
    const rough_parameter a = roughly(ctx, s->a, s->bits, has_da);
    *t = (term_sizes){.sensitivity = bound_power(0), .depths = (int)length_for(s->bits)};
    limb *const last = allocate(ctx, (size_t)t->depths);
    for (int j = 0; j < t->depths; j++)
        last[j] = 0;
    t->last_within = last;
    if (!(a.radius <= 0.125 && fabs(a.x) + a.y_squared < 0x1p200))
        return;
    if (a.x == 0 && a.y_squared == 0 && a.radius == 0 && !has_top(&s->rule))
        go_through(t, last, s, &a, true);
    else
        go_through(t, last, s, &a, false);
    spend(ctx, 24 * t->count);

    const double ordinary = (double)smaller(6 * (t->count + 3), MOST_SENSITIVITY);
    t->sensitivity = bound_settle(bound_plus(t->sensitivity, (bound){ordinary, 0}));
    for (int j = 1; j < t->depths; j++)
        last[j] = last[j] > last[j - 1] ? last[j] : last[j - 1];
}

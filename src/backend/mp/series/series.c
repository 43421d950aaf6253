/* A series on balls: bound its terms, sum them at the centres, and bound all errors at once. */
#include "backend/mp/series/series.h"

#include "backend/mp/backend.h"
#include "backend/mp/series/fraction.h"
#include "backend/mp/series/short_sum.h"
#include "backend/mp/series/summation.h"

/* The roundings change each term by less than 2^this u for each term before it. */
enum { ROUNDING_BITS = 12 };

/* A fraction can stand for a parameter that agrees with it to half the precision and this more. */
enum { NEAR_BITS = 64 };

/* Splitting pays once the precision holds the factors of so many terms: if they are whole, and if
   they are not; measured. */
enum { LEAST_WHOLE_TERMS = 256, LEAST_OTHER_TERMS = 16 };

/* In short floats, a fraction would not repay the search for it; most such sums have fewer terms.
 */
enum { FEW_TERMS = 15 };

/* ---- The rule ---- */

CYLX_INLINE bool is_complex(const series *s) { return !is_zero(&s->x->y) || !is_zero(&s->a->y); }

CYLX_INLINE void prepare_factor(term_factor *f, int64_t whole_of_a)
{
    if (f->a)
        f->whole += whole_of_a;
    else if (!(f->k_squared | f->k | f->whole))
        f->whole = 1;
}

/* Moves the whole part of the parameter into the factors, and leaves the rest in `a`. */
static void take_whole_part(context *ctx, series *s, cplx *a)
{
    const double x = to_rough_r(ctx, &s->a->x);
    const int64_t whole = fabs(x) < 0x1p51 ? (int64_t)(x + copysign(0.5, x)) : 0;
    if (whole) {
        init_r(ctx, &a->x);
        sub_rr(ctx, &a->x, &s->a->x, INTEGER(whole));
        a->y = s->a->y;
        circumscribe(a);
        s->a = a;
    }
    for (int i = 0; i < 2; i++) {
        prepare_factor(&s->rule.top[i], whole);
        prepare_factor(&s->rule.bottom[i], whole);
    }
}

/* Do the factors stay far enough inside 64 bits when they are multiplied by the denominator? */
static bool has_room_for(const series *s, fraction a)
{
    const double k = (double)most_terms(s);
    double most = 0;
    for (int i = 0; i < 4; i++) {
        const double each = polynomial_bound(i < 2 ? &s->rule.top[i] : &s->rule.bottom[i - 2], k);
        most = each + 1 > most ? each + 1 : most;
    }
    return most * (double)a.bottom < 0x1p61;
}

CYLX_INLINE term_factor with_fraction(term_factor f, fraction a)
{
    return (term_factor){f.k_squared * a.bottom, f.k * a.bottom,
                         f.whole * a.bottom + (f.a ? a.x : 0), f.a};
}

/* Puts the real part of a fraction into the factors, and multiplies its denominator away. */
static void take_fraction(term_rule *rule, fraction a)
{
    for (int i = 0; i < 2; i++) {
        if (rule->top[i].a || rule->bottom[i].a) {
            rule->top[i] = with_fraction(rule->top[i], a);
            rule->bottom[i] = with_fraction(rule->bottom[i], a);
        }
    }
}

/* ---- The sum at the centres ---- */

static limb_complex centre_of(const limb_space *w, parts has, const cplx *a)
{
    limb_complex centre = new_complex(w, has);
    cylx_mp_float_from_centre(w, &centre.x, &a->x);
    if (has.is_complex)
        cylx_mp_float_from_centre(w, &centre.y, &a->y);
    return centre;
}

static int64_t stored_bits(const cplx *a)
{
    return larger(mpfr_min_prec(a->x.mid), mpfr_min_prec(a->y.mid));
}

static int bit_length(int64_t n) { return 64 - __builtin_clzll((uint64_t)n | 1); }

static bool splitting_pays(const finite_sum *sum, const cplx *x)
{
    const int64_t bits = (int64_t)sum->length * LIMB_BITS;
    if (bits < 2048)
        return false;
    const int64_t each = stored_bits(x) + 2 * (int64_t)bit_length(sum->sizes->summed) +
                         (int64_t)limbs_of(&sum->rest) * LIMB_BITS;
    return bits > (sum->has_rest ? LEAST_OTHER_TERMS : LEAST_WHOLE_TERMS) * each;
}

CYLX_INLINE int length_of_sum(const series *s, int64_t terms)
{
    return 1 + (int)length_for(s->bits + ROUNDING_BITS + 2 * bit_length(terms));
}

CYLX_INLINE bool suits_short_floats(series_results out, const series *s, int64_t terms)
{
    return length_of_sum(s, terms) <= SHORT_SUM_LENGTH && !out.sum_da && is_zero(&s->a->y);
}

/* The parameter is the fraction if there is one, which the rule has taken. */
static limb_sums sum_centres(context *ctx, finite_sum *sum, const series *s, fraction a)
{
    const parts has = sum->has;
    limb_space w = new_limb_space(ctx, sum->length);
    limb_sums sums = {new_dual(&w, has), has.has_moment ? new_dual(&w, has) : NO_DUAL};
    if (sum->sizes->summed == 0)
        return sums;
    sum->x = centre_of(&w, has, s->x);
    if (!a.bottom) {
        sum->rest = centre_of(&w, has, s->a);
    } else if (a.y) {
        sum->rest.y = new_float(&w);
        set_integer(&sum->rest.y, a.y);
    }
    sum->has_rest = limbs_of(&sum->rest) > 0;
    sum->has_top = has_top(&sum->rule);
    if (sum->has_rest && ((sum->rule.top[0].a && sum->rule.top[1].a) ||
                          (sum->rule.bottom[0].a && sum->rule.bottom[1].a))) {
        sum->rest_squared = new_complex(&w, has);
        set_product(&w, has, &sum->rest_squared, &sum->rest, &sum->rest);
    }
    if (splitting_pays(sum, s->x))
        cylx_mp_sum_by_splitting(&w, &sums, sum);
    else
        cylx_mp_sum_in_blocks(&w, &sums, sum);
    if (has.has_da && a.bottom > 1) {
        multiply_by_limb(&w, has, &sums.sum.da, (signed_limb)a.bottom);
        multiply_by_limb(&w, has, &sums.moment.da, (signed_limb)a.bottom);
    }
    return sums;
}

/* ---- The errors ---- */

CYLX_INLINE bound times_count(bound a, int64_t count) { return (bound){a.m * (double)count, a.e}; }

/* Of the sum of t_k, where the parameter is within `a_error` of the one that was taken. x has that
   modulus and radius; or a part of it has, if each part of the sum comes from one. */
static bound error_of_sum(const series *s, const term_sizes *t, int length, bound a_error, bound x,
                          bound radius)
{
    real error = *INTEGER(0);
    if (!bound_is_zero(t->omitted))
        add_error(&error, t->omitted);
    if (t->summed == 0 || x.m == 0)
        return error.radius;
    const bound over_x =
        bound_settle(bound_over(times_count(t->largest, t->summed), reach_c(s->x)));
    const bound all = bound_times(over_x, x);
    const int64_t log2_rounding = ROUNDING_BITS - (length - 1) * LIMB_BITS;
    add_error(&error, bound_scaled(times_count(all, t->summed), log2_rounding));
    if (!bound_is_zero(radius))
        add_error(&error, bound_times(times_count(over_x, t->summed), radius));
    if (!bound_is_zero(a_error))
        add_error(&error, bound_times(bound_times(all, t->sensitivity), a_error));
    return error.radius;
}

typedef struct {
    bound x, y;
} errors;

/* At a tiny x one term is left, and with a real parameter a small part keeps its digits there. */
CYLX_INLINE errors errors_of_sum(const series *s, const term_sizes *t, int length, bound a_error)
{
    const cplx *const x = s->x;
    if (is_complex(s) && t->summed == 1 && is_zero(&s->a->y))
        return (errors){error_of_sum(s, t, length, a_error, reach(&x->x), x->x.radius),
                        error_of_sum(s, t, length, a_error, reach(&x->y), x->y.radius)};
    const bound either = error_of_sum(s, t, length, a_error, reach_c(x), x->disc);
    return (errors){either, is_complex(s) ? either : ZERO_BOUND};
}

CYLX_INLINE void deliver(const context *ctx, cplx *out, draft x, draft y, errors error,
                         bound factor)
{
    finish(ctx, &out->x, x, bound_times(error.x, factor));
    if (y.n == 0 && bound_is_zero(error.y)) {
        set_zero(&out->y);
        out->disc = out->x.radius;
    } else {
        finish(ctx, &out->y, y, bound_times(error.y, factor));
        circumscribe(out);
    }
}

static void deliver_long(const context *ctx, cplx *out, const limb_complex *centre, errors error,
                         bound factor)
{
    deliver(ctx, out, as_draft(&centre->x), as_draft(&centre->y), error, factor);
}

/* A moment weighs each term by k, and a derivative by the sensitivity. */
CYLX_INLINE bound weight_of_moment(const term_sizes *t) { return (bound){(double)t->count + 4, 0}; }

static void sum_in_short_floats(context *ctx, series_results out, const series *s,
                                const term_sizes *sizes, bound a_error)
{
    short_sums sums;
    cylx_mp_sum_in_short_floats(ctx, &sums, s, sizes->summed, out.moment);
    const errors error = errors_of_sum(s, sizes, SHORT_SUM_LENGTH, a_error);
    deliver(ctx, out.sum, sums.sum[0], sums.sum[1], error, bound_power(0));
    if (out.moment)
        deliver(ctx, out.moment, sums.moment[0], sums.moment[1], error, weight_of_moment(sizes));
}

static void sum_in_limb_floats(context *ctx, series_results out, const series *s,
                               const term_sizes *sizes, fraction a, bound a_error)
{
    finite_sum sum = {.rule = s->rule,
                      .has = {is_complex(s), out.sum_da, out.moment},
                      .sizes = sizes,
                      .length = length_of_sum(s, sizes->summed)};
    if (a.bottom > 1)
        take_fraction(&sum.rule, a);
    limb_sums sums = {0};
    errors error = {INFINITE_BOUND, sum.has.is_complex ? INFINITE_BOUND : ZERO_BOUND};
    if (sizes->is_known) {
        sums = sum_centres(ctx, &sum, s, a);
        error = errors_of_sum(s, sizes, sum.length, a_error);
    }
    const bound of_moment = weight_of_moment(sizes), of_da = times_count(sizes->sensitivity, 4);
    deliver_long(ctx, out.sum, &sums.sum.value, error, bound_power(0));
    if (out.moment)
        deliver_long(ctx, out.moment, &sums.moment.value, error, of_moment);
    if (out.sum_da)
        deliver_long(ctx, out.sum_da, &sums.sum.da, error, of_da);
    if (out.moment_da)
        deliver_long(ctx, out.moment_da, &sums.moment.da, error, bound_times(of_moment, of_da));
}

/* `a` is the fraction that stands for the parameter, if any. It must lie in the parameter's ball,
   within `a_error` of the number that is meant. */
static series_end sum_about(context *ctx, series_results out, const series *s, fraction a,
                            bound a_error)
{
    term_sizes sizes;
    cylx_mp_term_sizes(ctx, &sizes, s, out.sum_da);
    if (sizes.is_known && !a.x && !a.y && suits_short_floats(out, s, sizes.summed))
        sum_in_short_floats(ctx, out, s, &sizes, a_error);
    else
        sum_in_limb_floats(ctx, out, s, &sizes, a, a_error);
    return (series_end){(double)sizes.count, sizes.is_known ? log2_above(sizes.next) : 1e300};
}

/* ---- A parameter at or beside a fraction ---- */

/* A bound of the distance to the fraction, from its gap. */
static bound distance_of(const cplx *gap, fraction a)
{
    return bound_settle(bound_over(reach_c(gap), (bound){(double)a.bottom, 0}));
}

static bool is_near(bound distance, int64_t bits) { return distance.e < -bits / 2 - NEAR_BITS; }

bool cylx_mp_is_short_parameter(context *ctx, const cplx *a)
{
    const scope outer = enter(ctx);
    CPLX(ctx, gap);
    const fraction near = cylx_mp_fraction_near(ctx, &gap, a);
    const bool is_short = stored_bits(a) < 1024 ||
                          (near.bottom && is_near(distance_of(&gap, near), ctx->working_bits));
    leave(ctx, outer);
    return is_short;
}

/* S'(a) = S'(fraction) + gap S''(between them). The slope of S' from the fraction to a little past
   a stands for S'', and a bound of the third derivative covers that. `coarse` has the bits that the
   slope needs. */
static void correct_derivatives(context *ctx, series_results out, const series *coarse,
                                const cplx *gap)
{
    const int64_t log2_step = NEAR_BITS / 2 - coarse->bits;
    REAL(ctx, step);
    CPLX(ctx, past);
    CPLX(ctx, share);
    scale_rg(ctx, &step, INTEGER(1), (double)log2_step);
    pair_rr(ctx, &past, &coarse->a->x, &coarse->a->y);
    add_cr(ctx, &past, &past, &step);
    add_cr(ctx, &share, gap, &step);
    const bound span = bound_settle(reach_c(&share));
    div_cc(ctx, &share, gap, &share);

    const cplx all = {past.x, past.y, bound_settle(bound_plus(past.disc, span))};
    series s = *coarse;
    term_sizes t;
    s.a = &all;
    cylx_mp_term_sizes(ctx, &t, &s, true);
    const bound cube = bound_times(t.sensitivity, bound_times(t.sensitivity, t.sensitivity));
    const bound third = bound_settle(bound_times(times_count(t.largest, 6 * (t.count + 2)), cube));
    const bound error = t.is_known
                            ? bound_settle(bound_times(bound_times(third, span), reach_c(gap)))
                            : INFINITE_BOUND;

    cplx there[4];
    for (int i = 0; i < 4; i++)
        init_c(ctx, &there[i]);
    s.a = &past;
    s.bits -= log2_step;
    sum_about(ctx,
              (series_results){&there[0], out.moment_da ? &there[1] : NULL, &there[2],
                               out.moment_da ? &there[3] : NULL},
              &s, (fraction){0}, past.disc);
    for (int i = 0; i < (out.moment_da ? 2 : 1); i++) {
        cplx *const da = i ? out.moment_da : out.sum_da;
        sub_cc(ctx, &there[2 + i], &there[2 + i], da);
        fma_ccc(ctx, da, &share, &there[2 + i], da);
        widen_complex(ctx, da, da, i ? bound_times(error, weight_of_moment(&t)) : error);
        if (!is_complex(coarse))
            set_zero(&da->y);
    }
}

/* S(a) = S(fraction) + gap S'(between them), and the derivative needs the fewer bits the smaller
   the gap is. The series' parameter is a ball that holds both. */
static series_end sum_with_correction(context *ctx, series_results out, const series *s, fraction a,
                                      cplx *gap)
{
    CPLX(ctx, unused);
    CPLX(ctx, sum_da);
    CPLX(ctx, moment_da);
    CPLX(ctx, x);
    CPLX(ctx, parameter);
    set_c(ctx, &x, s->x); /* a result may overwrite these */
    set_c(ctx, &parameter, s->a);
    const series_end end = sum_about(ctx, out, s, a, ZERO_BOUND);
    const bound distance = distance_of(gap, a);
    const series coarse = {.rule = s->rule,
                           .a = &parameter,
                           .x = &x,
                           .bits = larger(s->bits + distance.e, 0) + NEAR_BITS,
                           .is_partial = s->is_partial,
                           .most_terms = end.terms,
                           .log2_least = -INFINITY};
    const series_results slopes = {&unused, out.moment ? &unused : NULL, &sum_da,
                                   out.moment ? &moment_da : NULL};
    sum_about(ctx, slopes, &coarse, a, distance);
    div_ci(ctx, gap, gap, a.bottom);
    fma_ccc(ctx, out.sum, gap, &sum_da, out.sum);
    if (out.moment)
        fma_ccc(ctx, out.moment, gap, &moment_da, out.moment);
    if (out.sum_da)
        correct_derivatives(ctx, out, &coarse, gap);
    return end;
}

/* The fraction 0 is of no use, as it would make a factor vanish. */
static series_end sum_with_parameter(context *ctx, series_results out, const series *s)
{
    if (suits_short_floats(out, s, FEW_TERMS))
        return sum_about(ctx, out, s, (fraction){0}, s->a->disc);
    CPLX(ctx, gap);
    const fraction a = cylx_mp_fraction_near(ctx, &gap, s->a);
    const bound distance =
        (a.x || a.y) && has_room_for(s, a) ? distance_of(&gap, a) : bound_power(0);
    const bool is_as_good = distance.e <= larger(-s->bits - 16, s->a->disc.e + 2);
    if (distance.e >= 0 || (!is_as_good && !is_near(distance, s->bits)))
        return sum_about(ctx, out, s, (fraction){0}, s->a->disc);
    const cplx both = {s->a->x, s->a->y, bound_settle(bound_plus(s->a->disc, distance))};
    series wider = *s;
    wider.a = &both;
    return is_as_good ? sum_about(ctx, out, &wider, a, distance)
                      : sum_with_correction(ctx, out, &wider, a, &gap);
}

series_end cylx_mp_sum_series(context *ctx, series_results out, const series *given)
{
    const scope outer = enter(ctx);
    cplx a;
    series s = *given;
    take_whole_part(ctx, &s, &a);
    const series_end end = mpfr_zero_p(s.a->x.mid) && mpfr_zero_p(s.a->y.mid)
                               ? sum_about(ctx, out, &s, (fraction){0, 0, 1}, s.a->disc)
                               : sum_with_parameter(ctx, out, &s);
    leave(ctx, outer);
    return end;
}

void cylx_mp_real_series(context *ctx, real *out, const term_rule *rule, const real *x,
                         int64_t bits)
{
    const real zero = *INTEGER(0);
    const cplx none = {zero, zero, ZERO_BOUND}, argument = {*x, zero, x->radius};
    cplx sum = {*out, *INTEGER(0), ZERO_BOUND};
    cylx_mp_sum_series(ctx, (series_results){.sum = &sum},
                       &(series){.rule = *rule, .a = &none, .x = &argument, .bits = bits});
    *out = sum.x;
}

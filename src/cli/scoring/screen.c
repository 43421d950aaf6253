#include "cli/scoring/screen.h"

#include <math.h>
#include <stdlib.h>

#include "cli/fail.h"
#include "cli/scoring/estimate.h"

static const rough MARGIN = 0x1p16; /* as in correct rounding: docs/rounding.md */
static const rough SIX_DIGITS = 0x1p-20;
/* Two errors are too close to compare if they differ by this share, or this part of a unit. */
static const rough TOO_CLOSE = 0x1p-16;

/* The format's numbers, as sizes. */
struct scales {
    const struct options *options;
    rough eps;
    rough ulp_of_one;   /* the spacing from 1 up to 2 */
    rough least_normal; /* and the start of the last binade: */
    rough top;
};

/* One part of a result beside the rung's. */
struct comparison {
    rough size, deviation; /* |true|, and result - true */
    double ulps;
    bool is_correct, overflows, rounds_to_zero;
};

static bool is_near(rough a, rough b, rough distance) { return fabsl(a - b) <= distance; }

/* An error too large for a double counts as the greatest one. */
static double as_figure(rough x) { return x <= DBL_MAX ? (double)x : DBL_MAX; }

/* Whether the verdict on an error is in doubt, if the true value may be off by so many units. */
static bool is_borderline(double error, double limit, rough units)
{
    return is_near(error, limit, units + TOO_CLOSE * (1 + limit));
}

/* Sets is_correct, for a finite result and the spacing ulp. Returns false if that is in doubt. */
static bool decide_rounding(struct comparison *c, enum rounding mode, bool is_negative, rough ulp,
                            rough doubt)
{
    const rough distance = fabsl(c->deviation);
    if (mode == TO_NEAREST) {
        c->is_correct = distance < ulp / 2;
        return !is_near(distance, ulp / 2, doubt) && (doubt < ulp / 8 || distance > ulp);
    }
    const bool rounds_up = mode == UPWARD || (mode == TOWARD_ZERO && is_negative);
    c->is_correct = distance < ulp && (c->deviation > 0) == rounds_up;
    return distance > doubt && !is_near(distance, ulp, doubt);
}

/* Holds a result against a part that is known within `error`. Returns false if that is too coarse.
 */
static bool compare(struct comparison *c, widest result, widest part, rough error,
                    const struct scales *s)
{
    const struct options *o = s->options;
    const rough value = (rough)part, found = (rough)result, doubt = MARGIN * error;
    *c = (struct comparison){.size = fabsl(value), .deviation = NAN, .ulps = INFINITY};
    if (!(error < SIX_DIGITS * c->size))
        return false;
    if (c->size > s->top) { /* only a clear overflow that the result shows is settled here */
        c->deviation = c->ulps = 0;
        c->is_correct = c->overflows = true;
        return c->size / 4 > s->top && o->rounding == TO_NEAREST && found == value * INFINITY;
    }
    int exponent = 0;
    frexpl(greater(c->size, s->least_normal), &exponent);
    const rough binade = ldexpl(0.5, exponent), ulp = binade * s->ulp_of_one;
    const rough slack = doubt + LDBL_EPSILON * c->size;
    const bool has_binade_below = binade > s->least_normal;
    c->rounds_to_zero = c->size < ulp / 2;
    if (is_near(c->size, ulp / 2, slack) || isinf(found) || ulp < LDBL_MIN * 0x1p32L)
        return false;
    if (isnan(found))
        return true;

    c->deviation = (rough)(result - part);
    const rough distance = fabsl(c->deviation);
    const bool is_between_binades = (has_binade_below && is_near(c->size, binade, slack)) ||
                                    is_near(c->size, 2 * binade, slack);
    if (!(error < SIX_DIGITS * greater(ulp, distance)) ||
        (is_between_binades && distance > doubt) ||
        !decide_rounding(c, o->rounding, value < 0, ulp, doubt))
        return false;
    c->is_correct &= !has_binade_below || fabsl(found) >= binade;

    /* Rounded as the oracle's value is, this gives the oracle's figures, often to the last bit. */
    const rough grain = ulp / (1 << EXTRA_BITS);
    if (c->size >= s->least_normal && distance < binade)
        c->deviation = rintl(c->deviation / grain) * grain;
    c->ulps = as_figure(fabsl(c->deviation) / ulp);
    return o->criterion != BY_ULPS || !is_borderline(c->ulps, o->ulps, doubt / ulp);
}

static double in_eps(rough deviation, rough size, const struct scales *s)
{
    return isnan(deviation) ? INFINITY
                            : as_figure(fabsl(deviation) / greater(size, s->least_normal) / s->eps);
}

static void set_place(struct sample *sample, enum place place, double error)
{
    sample->place = place;
    sample->stray_parts = 0;
    sample->is_correct = error == 0;
    sample->error[OF_RE] = sample->error[OF_IM] = NAN;
    sample->error[OF_AMPLITUDE] = sample->error[IN_ULPS] = error;
}

/* A real value that is beyond the range of the rung, and so of the format. */
static bool settle_out_of_range(struct sample *sample, const struct estimate *e,
                                const struct options *o)
{
    const widest *at = sample->point.at;
    const bool is_above = e->status == CYL_OVERFLOW;
    const bool is_right = at[RE] == e->part[0] && at[IM] == 0;
    set_place(sample, is_above ? ABOVE_RANGE : BELOW_RANGE, is_right ? 0 : INFINITY);
    return is_nan(at[RE]) ||
           (is_right && (o->rounding == TO_NEAREST || (o->rounding == TOWARD_ZERO && !is_above)));
}

/* The oracle has to say on which side of the cut a logarithm lies, unless it is that of a real
   function's negative value. It also reduces a deviation modulo 2 pi. */
static bool is_phase_plain(const struct sample *sample, const struct estimate *e,
                           const struct comparison *im, struct function f)
{
    const widest *at = sample->point.at;
    if ((f.flags & (CYL_LOG | CYL_ORDER_DERIVATIVE)) != CYL_LOG)
        return true;
    const bool is_of_real_value = has_real_form(f) && at[NU_IM] == 0 && at[Y] == 0 && at[X] > 0;
    return !(fabsl(im->deviation) > 3) &&
           (is_of_real_value || !is_near(im->size, M_PI, MARGIN * e->error + DBL_EPSILON));
}

static bool settle(struct sample *sample, const struct estimate *e, bool on_axis,
                   const struct scales *s)
{
    const struct options *o = s->options;
    const widest *result = &sample->point.at[RE];
    struct comparison parts[2] = {{0}, {.is_correct = true, .rounds_to_zero = true}};
    if (on_axis && (e->status == CYL_OVERFLOW || e->status == CYL_UNDERFLOW))
        return settle_out_of_range(sample, e, o);
    if (e->status != CYL_OK || (on_axis && result[1] != 0))
        return false;
    for (int p = 0; p < (on_axis ? 1 : 2); p++)
        if (!compare(&parts[p], result[p], e->part[p], e->error, s))
            return false;
    if (!on_axis && declines_to_be_complex(sample)) {
        set_place(sample, UNDEFINED, NAN);
        return true;
    }
    if (!is_phase_plain(sample, e, &parts[1], o->function))
        return false;

    const rough distance =
        on_axis ? parts[0].deviation : hypotl(parts[0].deviation, parts[1].deviation);
    set_place(sample,
              parts[0].overflows || parts[1].overflows             ? ABOVE_RANGE
              : parts[0].rounds_to_zero && parts[1].rounds_to_zero ? BELOW_RANGE
                                                                   : IN_RANGE,
              in_eps(distance, e->amplitude, s));
    sample->error[IN_ULPS] = fmax(parts[0].ulps, parts[1].ulps);
    sample->is_correct = parts[0].is_correct && parts[1].is_correct;
    for (int p = 0; p < 2 && sample->place == IN_RANGE; p++)
        if (parts[p].size > 0 && !(parts[p].rounds_to_zero && result[p] == 0))
            sample->error[OF_RE + p] = in_eps(parts[p].deviation, parts[p].size, s);
    return o->criterion != BY_AMPLITUDE ||
           !is_borderline(sample->error[OF_AMPLITUDE], o->tolerance,
                          in_eps(MARGIN * e->error, e->amplitude, s));
}

/* ---- The way up the ladder ---- */

/* A real point is first given to the real calls, which know when a value is exactly real. */
enum route { AS_REAL, AS_COMPLEX, TO_ORACLE, SETTLED };

struct queue {
    struct sample *samples;
    size_t n;
    enum route routes[MOST_ESTIMATES];
    size_t chosen[MOST_ESTIMATES];
    struct point points[MOST_ESTIMATES];
    struct estimate estimates[MOST_ESTIMATES];
};

static enum route first_route(const struct sample *sample, struct function f)
{
    const widest *at = sample->point.at;
    for (int column = NU; column < RE; column++)
        if (!__builtin_isfinite(at[column]))
            return TO_ORACLE;
    if (sample->is_unsigned_infinity || (at[X] == 0 && at[Y] == 0))
        return TO_ORACLE;
    return has_real_form(f) && at[Y] == 0 && at[NU_IM] == 0 ? AS_REAL : AS_COMPLEX;
}

static void try_rung(struct queue *q, enum rung rung, enum route route, const struct scales *s)
{
    const struct function f = s->options->function;
    size_t count = 0;
    for (size_t i = 0; i < q->n; i++) {
        if (q->routes[i] == route) {
            q->points[count] = q->samples[i].point;
            q->chosen[count++] = i;
        }
    }
    if (count > 0)
        estimate_points(f, rung, route == AS_REAL, q->points, count, q->estimates);
    for (size_t k = 0; k < count; k++) {
        struct sample *sample = &q->samples[q->chosen[k]];
        enum route *next = &q->routes[q->chosen[k]];
        if (route == AS_COMPLEX || q->estimates[k].status != CYL_DOMAIN) {
            *next = settle(sample, &q->estimates[k], route == AS_REAL, s) ? SETTLED : route;
        } else if (declines_to_be_complex(sample) && !(f.flags & CYL_LOG)) {
            set_place(sample, UNDEFINED, NAN); /* by symmetry, whatever the value's digits */
            *next = SETTLED;
        } else {
            *next = AS_COMPLEX;
        }
    }
}

/* A rung serves a format if its margin is well within a unit in the last place. */
static bool serves(enum rung rung, const struct options *o)
{
    return !o->only_oracle && o->format->type != MPFR_TYPE && can_estimate(o->function, rung) &&
           o->format->bits <= (rung == BY_DOUBLE ? FLT_MANT_DIG : 64);
}

void screen(struct sample *samples, size_t n, const struct options *options)
{
    const struct format *format = options->format;
    for (size_t i = 0; i < n; i++)
        samples[i].is_screened = false;
    if (!serves(BY_DOUBLE, options) && !serves(BY_QUICK, options))
        return;
    const struct scales scales = {
        options, ldexpl(1, eps_exponent(options->function, format)), ldexpl(1, 1 - format->bits),
        ldexpl(0.5, (int)format->min_exponent), ldexpl(0.5, (int)format->max_exponent)};
    struct queue *q = reallocate(NULL, 1, sizeof *q);
    for (size_t done = 0; done < n; done += q->n) {
        q->samples = samples + done;
        q->n = n - done < MOST_ESTIMATES ? n - done : MOST_ESTIMATES;
        for (size_t i = 0; i < q->n; i++)
            q->routes[i] = first_route(&q->samples[i], options->function);
        for (int rung = BY_DOUBLE; rung <= BY_QUAD; rung++)
            for (int route = AS_REAL; route <= AS_COMPLEX && serves((enum rung)rung, options);
                 route++)
                try_rung(q, (enum rung)rung, (enum route)route, &scales);
        for (size_t i = 0; i < q->n; i++)
            q->samples[i].is_screened = q->routes[i] == SETTLED;
    }
    free(q);
}

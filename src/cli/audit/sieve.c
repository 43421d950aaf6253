#include "cli/audit/sieve.h"

#include <math.h>

/* The promise of the double calls, with the margin of screen.h, as a share of the amplitude. */
static const double DOUBT = 0x1p16 * 16 * DBL_EPSILON;

bool can_sieve(const struct options *options)
{
    return !options->only_oracle &&
           !(options->function.flags & ~(unsigned)(CYL_SCALED | CYL_SPHERICAL));
}

static double greater(double a, double b) { return a > b ? a : b; }

/* The amplitude is max(|f|, |f'| / k), and a spherical factor adds at most |f| / 2 to the latter.
   The bound takes the terms of k that are cheap. */
void sieve_measure(struct sieve *sieve, struct function f, double nu)
{
    const double widest_wave = cbrt(1.5 + fabs(nu));
    double *slope = sieve->amplitude;
    for (size_t i = 0; i < sieve->count; i++)
        slope[i] = sieve->x[i];
    cyl_array_real(f.kind, f.flags, sieve->count, &nu, 0, slope, sieve->value, sieve->status);
    cyl_array_real(f.kind, f.flags | CYL_DERIVATIVE, sieve->count, &nu, 0, slope, slope, NULL);
    for (size_t i = 0; i < sieve->count; i++) {
        const double x = fabs((double)sieve->x[i]), size = fabs(sieve->value[i]);
        const double wave = !has_order(f)     ? 1 / sqrt(greater(x, 1))
                            : x < widest_wave ? x
                                              : widest_wave;
        const double error = fabs(sieve->found[i] - sieve->value[i]) / greater(size, FLT_MIN);
        sieve->amplitude[i] = greater(size, fabs(slope[i]) * wave + size / 2);
        sieve->darkness[i] = error < FLT_MAX ? (float)error : 0;
    }
}

/* For a size below FLT_MAX. */
static double ulp_at(double size)
{
    const uint64_t exponent_field = UINT64_C(0x7ff) << (DBL_MANT_DIG - 1);
    union {
        double number;
        uint64_t bits;
    } binade = {greater(size, FLT_MIN)};
    binade.bits &= exponent_field;
    return binade.number * FLT_EPSILON;
}

static float rounded(double x, enum rounding rounding)
{
    const float nearest = (float)x;
    if (rounding == TO_NEAREST)
        return nearest;
    const bool is_upward = rounding == UPWARD || (rounding == TOWARD_ZERO && x < 0);
    return (is_upward ? nearest < x : nearest > x)
               ? nextafterf(nearest, is_upward ? INFINITY : -INFINITY)
               : nearest;
}

/* What the sieve knows of a point that it counts. */
struct finding {
    enum verdict verdict;
    bool has_value, is_correct;
};

/* The errors that a row must reach to enter the rankings. */
struct bars {
    double worst[VERDICTS], records[MEASURES];
};

static bool is_clearly_out_of_range(const struct sieve *s, size_t i, enum rounding rounding,
                                    struct finding *out)
{
    const double value = s->value[i], found = s->found[i];
    *out = (struct finding){RIGHTLY_OUT_OF_RANGE, s->status[i] != CYL_DOMAIN,
                            s->status[i] != CYL_DOMAIN};
    if (s->status[i] == CYL_DOMAIN)
        return isnan(found);
    if (s->status[i] == CYL_UNDERFLOW)
        return found == 0 && (rounding == TO_NEAREST || rounding == TOWARD_ZERO);
    return isinf(found) && rounding == TO_NEAREST && found * value > 0 &&
           fabs(value) > 4.0 * FLT_MAX &&
           (s->status[i] == CYL_OVERFLOW || DOUBT * s->amplitude[i] < fabs(value) / 2);
}

static bool is_uneventful(const struct sieve *s, size_t i, const struct options *o,
                          const struct bars *bars, struct finding *out)
{
    const double value = s->value[i], found = s->found[i];
    const double doubt = DOUBT * greater(DBL_MIN, s->amplitude[i]);
    const double least = fabs(value) - doubt, most = fabs(value) + doubt;
    if (s->status[i] != CYL_OK || !(least > doubt && most < FLT_MAX && isfinite(found)))
        return false;
    const float right = rounded(value - doubt, o->rounding);
    const bool is_in_range = (float)least != 0;
    if (right != rounded(value + doubt, o->rounding) || is_in_range != ((float)most != 0))
        return false;

    /* Bounds of the errors. E_Re is at least the error against the amplitude. */
    const double far = fabs(found - value) + doubt, near = far - 2 * doubt;
    const double eps = far / (FLT_EPSILON * greater(least, FLT_MIN)), ulps = far / ulp_at(least);
    bool passes = found == right, fails = !passes;
    if (o->criterion == BY_ULPS) {
        passes = ulps <= o->ulps;
        fails = near > o->ulps * ulp_at(most);
    } else if (o->criterion == BY_AMPLITUDE) {
        passes = eps <= o->tolerance;
        fails = near > o->tolerance * FLT_EPSILON * greater(s->amplitude[i] + doubt, FLT_MIN);
    }
    *out = (struct finding){!is_in_range ? RIGHTLY_OUT_OF_RANGE
                            : passes     ? WITHIN_TOLERANCE
                                         : LOST_DIGITS,
                            true, found == right};
    if (!is_in_range)
        return passes;
    return (passes || (fails && found != 0)) &&
           (o->criterion == BY_AMPLITUDE ? eps : ulps) < bars->worst[out->verdict] &&
           eps < bars->records[OF_AMPLITUDE] && eps < bars->records[OF_RE] &&
           ulps < bars->records[IN_ULPS];
}

void sieve_count(struct sieve *sieve, struct tally *tally)
{
    const struct options *o = tally->options;
    struct bars bars;
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        bars.worst[verdict] = ranking_bar(&tally->worst[verdict]);
    for (int measure = 0; measure < MEASURES; measure++)
        bars.records[measure] = ranking_bar(&tally->records[measure]);

    for (size_t i = 0; i < sieve->count; i++) {
        struct finding f;
        sieve->is_kept[i] = sieve->is_kept[i] || sieve->x[i] == 0 || !isfinite(sieve->x[i]) ||
                            !(is_uneventful(sieve, i, o, &bars, &f) ||
                              is_clearly_out_of_range(sieve, i, o->rounding, &f));
        if (sieve->is_kept[i])
            continue;
        tally->rows++;
        tally->counts[f.verdict]++;
        tally->valued += f.has_value;
        tally->correct += f.is_correct;
        for (int measure = 0; measure < MEASURES; measure++)
            tally->measured[measure] += measure != OF_IM && f.verdict != RIGHTLY_OUT_OF_RANGE;
    }
}

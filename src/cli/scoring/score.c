#include "cli/scoring/score.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "cli/fail.h"
#include "cli/scoring/measure.h"
#include "cli/scoring/truth.h"
#include "cli/scoring/typed.h"
#include "cli/scoring/ulps.h"

enum { ERROR_BITS = 53 };

static bool overflows(mpfr_srcptr x, const struct format *format)
{
    if (!mpfr_regular_p(x))
        return mpfr_inf_p(x);
    mpfr_t rounded;
    mpfr_init2(rounded, format->bits);
    mpfr_set(rounded, x, MPFR_RNDN);
    const bool result = mpfr_inf_p(rounded) || mpfr_get_exp(rounded) > format->max_exponent;
    mpfr_clear(rounded);
    return result;
}

static bool rounds_to_zero(mpfr_srcptr x, const struct format *format)
{
    return mpfr_zero_p(x) ||
           (mpfr_regular_p(x) && mpfr_get_exp(x) < format->min_exponent - format->bits);
}

static enum place place_of(const struct truth *truth, const struct format *format)
{
    mpfr_srcptr re = mpc_realref(truth->value), im = mpc_imagref(truth->value);
    if (truth->status >= CYL_LIMIT)
        return UNKNOWN;
    if (mpfr_nan_p(re) || mpfr_nan_p(im))
        return UNDEFINED;
    if (overflows(re, format) || overflows(im, format))
        return ABOVE_RANGE;
    const bool is_exact_zero = mpfr_zero_p(re) && mpfr_zero_p(im) && truth->status == CYL_OK;
    return rounds_to_zero(re, format) && rounds_to_zero(im, format) && !is_exact_zero ? BELOW_RANGE
                                                                                      : IN_RANGE;
}

/* |deviation| / |size| in eps. Subnormal numbers are no closer together than the least normal
   ones, so size counts as at least that. */
static double in_eps(mpfr_srcptr deviation, mpfr_srcptr size, struct function f,
                     const struct format *format)
{
    MPFR_DECL_INIT(ratio, ERROR_BITS);
    if (!mpfr_number_p(deviation))
        return INFINITY;
    mpfr_set_ui_2exp(ratio, 1, format->min_exponent - 1, MPFR_RNDN);
    mpfr_div(ratio, deviation, mpfr_cmpabs(size, ratio) > 0 ? size : ratio, MPFR_RNDN);
    mpfr_mul_2si(ratio, ratio, -eps_exponent(f, format), MPFR_RNDN);
    return fmin(fabs(mpfr_get_d(ratio, MPFR_RNDN)), DBL_MAX);
}

/* An infinity stands for all numbers past the format's range, and is held as the nearest of them
   to the true part. */
static void set_result(mpfr_ptr out, mpfr_srcptr result, mpfr_srcptr truth,
                       const struct format *format)
{
    mpfr_set(out, result, MPFR_RNDN);
    if (!mpfr_inf_p(out))
        return;
    const int sign = mpfr_sgn(out);
    mpfr_set_si_2exp(out, sign, format->max_exponent, MPFR_RNDN);
    if (mpfr_sgn(truth) == sign && overflows(truth, format))
        mpfr_set(out, truth, MPFR_RNDN);
}

static void set_errors(struct sample *sample, struct truth *truth, struct function f,
                       const struct format *format)
{
    MPFR_DECL_INIT(distance, ERROR_BITS);
    mpc_t off;
    mpc_init2(off, format->bits + EXTRA_BITS);
    for (int part = 0; part < 2; part++) {
        mpfr_ptr result = part_of(off, part), value = part_of(truth->value, part);
        set_result(result, part_of(truth->result, part), value, format);
        if (mpfr_inf_p(value) && mpfr_equal_p(result, value)) { /* the same infinity */
            mpfr_set_zero(result, 1);
            mpfr_set_zero(value, 1);
        }
    }
    measure_deviation(off, f.flags, off, truth->value);
    mpc_abs(distance, off, MPFR_RNDN);
    sample->error[OF_AMPLITUDE] = in_eps(distance, truth->amplitude, f, format);

    for (int part = 0; part < 2 && sample->place == IN_RANGE; part++) {
        mpfr_srcptr value = part_of(truth->value, part);
        const bool is_zero = sample->point.at[RE + part] == 0;
        if (mpfr_zero_p(value))
            sample->stray_parts += !is_zero;
        else if (!is_zero || !rounds_to_zero(value, format))
            sample->error[OF_RE + part] = in_eps(part_of(off, part), value, f, format);
    }
    mpc_clear(off);
}

static void set_ulps(struct sample *sample, struct truth *truth, const struct options *o)
{
    mpc_t value;
    mpc_init2(value, MPFR_PREC_MIN);
    truth_with_side(value, truth, o);
    sample->is_correct = true;
    for (int part = 0; part < 2; part++) {
        bool is_correct = false;
        const double ulps = error_in_ulps(part_of(truth->result, part), part_of(value, part),
                                          o->format, o->rounding, &is_correct);
        sample->error[IN_ULPS] = fmax(sample->error[IN_ULPS], ulps);
        sample->is_correct &= is_correct;
    }
    mpc_clear(value);
}

void score(struct sample *sample, const struct options *options)
{
    struct truth truth;
    truth_init(&truth, sample, options);
    sample->place = place_of(&truth, options->format);
    if (sample->place < UNDEFINED && declines_to_be_complex(sample) &&
        !truth_is_real(&truth, options))
        sample->place = UNDEFINED;
    sample->is_screened = sample->is_correct = false;
    sample->stray_parts = 0;
    for (int i = 0; i < MEASURES; i++)
        sample->error[i] = NAN;
    if (sample->place == ABOVE_RANGE && sample->is_unsigned_infinity) {
        sample->error[OF_AMPLITUDE] = sample->error[IN_ULPS] = 0;
        sample->is_correct = true;
    } else if (sample->place < UNDEFINED) {
        if (counts_ulps(options))
            set_ulps(sample, &truth, options);
        set_errors(sample, &truth, options->function, options->format);
    }
    truth_clear(&truth);
}

struct wording wording_of(const struct sample *sample, const struct options *options)
{
    const struct format *format = options->format;
    const size_t size = (size_t)format->digits + NUMBER_SIZE;
    struct wording w;
    struct truth truth;
    for (int column = 0; column < COLUMNS; column++) {
        const char *typed = sample->typed ? sample->typed->at[column].text : NULL;
        w.at[column] = allocate(typed ? strlen(typed) + 1 : NUMBER_SIZE, 1);
        if (typed)
            stpcpy(w.at[column], typed);
        else
            format->write(w.at[column], sample->point.at[column]);
    }
    truth_init(&truth, sample, options);
    for (int part = 0; part < 2; part++) {
        w.right[part] = allocate(size, 1);
        mpfr_snprintf(w.right[part], size, "%.*Rg", format->digits, part_of(truth.value, part));
    }
    truth_clear(&truth);
    return w;
}

void wording_clear(struct wording *wording)
{
    for (int column = 0; column < COLUMNS; column++)
        free(wording->at[column]);
    free(wording->right[0]);
    free(wording->right[1]);
}

#include "cli/scoring/score.h"

#include <float.h>
#include <math.h>

#include "cli/numbers/multiple.h"
#include "cli/scoring/measure.h"

/* The true value has this many bits more than the format. */
enum { EXTRA_BITS = 20, ERROR_BITS = 53 };

struct truth {
    mpc_t value;
    mpfr_t amplitude;
    cyl_status status;
};

static mpfr_ptr part_of(mpc_ptr z, int part) { return part ? mpc_imagref(z) : mpc_realref(z); }

static void truth_init(struct truth *truth, const struct point *point, struct function f,
                       const struct format *format)
{
    mpc_t nu, z;
    mpc_init2(nu, format->bits + 1);
    mpc_init2(z, format->bits + 1);
    set_widest(mpc_realref(nu), point->at[NU]);
    set_widest(mpc_imagref(nu), point->at[NU_IM]);
    set_widest(mpc_realref(z), point->at[X]);
    set_widest(mpc_imagref(z), point->at[Y]);
    mpc_init2(truth->value, format->bits + EXTRA_BITS);
    mpfr_init2(truth->amplitude, ERROR_BITS);
    truth->status = measure_complex_order(f.kind, cylx_without_quick(f.flags), nu, z, truth->value,
                                          truth->amplitude);
    mpc_clear(nu);
    mpc_clear(z);
}

static void truth_clear(struct truth *truth)
{
    mpc_clear(truth->value);
    mpfr_clear(truth->amplitude);
}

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
static void set_result(mpfr_ptr out, widest result, mpfr_srcptr truth, const struct format *format)
{
    set_widest(out, result);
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
        set_result(result, sample->point.at[RE + part], value, format);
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

void score(struct sample *sample, struct function f, const struct format *format)
{
    struct truth truth;
    truth_init(&truth, &sample->point, f, format);
    sample->place = place_of(&truth, format);
    sample->stray_parts = 0;
    for (int i = 0; i < MEASURES; i++)
        sample->error[i] = NAN;
    if (sample->place == ABOVE_RANGE && sample->is_unsigned_infinity)
        sample->error[OF_AMPLITUDE] = 0;
    else if (sample->place < UNDEFINED)
        set_errors(sample, &truth, f, format);
    truth_clear(&truth);
}

void write_truth(char parts[2][TRUTH_SIZE], const struct point *point, struct function f,
                 const struct format *format)
{
    struct truth truth;
    truth_init(&truth, point, f, format);
    for (int part = 0; part < 2; part++)
        mpfr_snprintf(parts[part], TRUTH_SIZE, "%.*Rg", format->digits, part_of(truth.value, part));
    truth_clear(&truth);
}

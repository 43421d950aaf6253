#include "cli/scoring/ulps.h"

#include <math.h>

/* The spacing of the format's numbers at a finite t is 2 to this power. */
static long ulp_exponent(mpfr_srcptr t, const struct format *format)
{
    long exponent = mpfr_zero_p(t) ? format->min_exponent : mpfr_get_exp(t);
    exponent = exponent < format->min_exponent ? format->min_exponent : exponent;
    return (exponent > format->max_exponent ? format->max_exponent : exponent) - format->bits;
}

void round_to_format(mpfr_ptr out, mpfr_srcptr t, const struct format *format,
                     enum rounding rounding)
{
    const mpfr_rnd_t mode = mode_of(rounding);
    mpfr_t rounded;
    mpfr_init2(rounded, format->bits);
    const int ternary = mpfr_set(rounded, t, mode);
    if (format->type != MPFR_TYPE) {
        const struct exponent_range outer = enter_range_of(format);
        mpfr_subnormalize(rounded, mpfr_check_range(rounded, ternary, mode), mode);
        restore_range(outer);
    }
    mpfr_set(out, rounded, MPFR_RNDN);
    mpfr_clear(rounded);
}

double error_in_ulps(mpfr_srcptr result, mpfr_srcptr t, const struct format *format,
                     enum rounding rounding, bool *is_correct)
{
    MPFR_DECL_INIT(off, DBL_MANT_DIG);
    mpfr_t rounded;
    mpfr_init2(rounded, format->bits);
    round_to_format(rounded, t, format, rounding);
    *is_correct = mpfr_equal_p(result, rounded);
    mpfr_clear(rounded);

    const bool is_past_range =
        mpfr_inf_p(t) || (mpfr_regular_p(t) && mpfr_get_exp(t) > format->max_exponent);
    if (is_past_range && (*is_correct || (mpfr_inf_p(result) && mpfr_sgn(result) == mpfr_sgn(t))))
        return 0;
    if (*is_correct && mpfr_inf_p(result))
        return 0;
    if (mpfr_inf_p(result)) /* as the first number past the range */
        mpfr_set_si_2exp(off, mpfr_sgn(result), format->max_exponent, MPFR_RNDN);
    mpfr_sub(off, mpfr_inf_p(result) ? off : result, t, MPFR_RNDN);
    if (!mpfr_number_p(off))
        return INFINITY;
    mpfr_mul_2si(off, off, -ulp_exponent(t, format), MPFR_RNDN);
    return fmin(fabs(mpfr_get_d(off, MPFR_RNDN)), DBL_MAX);
}

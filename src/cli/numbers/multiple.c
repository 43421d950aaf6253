#include "cli/numbers/multiple.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "cli/fail.h"

/* Room beside the digits, for a sign, a point and an exponent of 19 digits. */
enum { TEXT_SLACK = 32 };

mpfr_rnd_t mode_of(enum rounding rounding)
{
    static const mpfr_rnd_t modes[] = {[TO_NEAREST] = MPFR_RNDN,
                                       [UPWARD] = MPFR_RNDU,
                                       [DOWNWARD] = MPFR_RNDD,
                                       [TOWARD_ZERO] = MPFR_RNDZ};
    return modes[rounding];
}

/* MPFR's own function for __float128 is not in every build, so this goes by pieces. */
void set_widest(mpfr_ptr out, widest x)
{
    if (x == 0 || is_infinite(x) || is_nan(x)) {
        mpfr_set_d(out, (double)x, MPFR_RNDN);
        return;
    }
    int exponent = 0;
    mpfr_set_zero(out, 1);
    x = WIDEST(frexp)(x, &exponent);
    while (x != 0) {
        const double piece = (double)x;
        mpfr_add_d(out, out, piece, MPFR_RNDN);
        x -= piece;
    }
    mpfr_mul_2si(out, out, exponent, MPFR_RNDN);
}

widest get_widest(mpfr_srcptr x)
{
    if (!mpfr_regular_p(x))
        return mpfr_get_d(x, MPFR_RNDN);
    mpfr_t rest;
    mpfr_init2(rest, mpfr_get_prec(x));
    mpfr_mul_2si(rest, x, -mpfr_get_exp(x), MPFR_RNDN);
    widest sum = 0;
    while (!mpfr_zero_p(rest)) {
        const double piece = mpfr_get_d(rest, MPFR_RNDZ);
        sum += piece;
        mpfr_sub_d(rest, rest, piece, MPFR_RNDN);
    }
    mpfr_clear(rest);
    return WIDEST(ldexp)(sum, (int)mpfr_get_exp(x));
}

int set_numeral(mpfr_ptr x, const struct numeral *number)
{
    if (number->style != FRACTION || numeral_is_zero(number))
        return mpfr_strtofr(x, number->text, NULL, number->style == HEXADECIMAL ? 16 : 10,
                            MPFR_RNDN);
    mpq_t q;
    mpq_init(q);
    mpq_set_str(q, number->text, 10);
    mpq_canonicalize(q);
    const int ternary = mpfr_set_q(x, q, MPFR_RNDN);
    mpq_clear(q);
    return ternary;
}

struct exponent_range enter_range_of(const struct format *format)
{
    const struct exponent_range before = {mpfr_get_emin(), mpfr_get_emax()};
    mpfr_set_emin(format->min_exponent - format->bits + 1);
    mpfr_set_emax(format->max_exponent);
    return before;
}

void restore_range(struct exponent_range range)
{
    mpfr_set_emin(range.least);
    mpfr_set_emax(range.greatest);
}

char *text_with_digits(mpfr_srcptr x, size_t digits, enum rounding rounding)
{
    char *text = allocate(digits + TEXT_SLACK, 1);
    mpfr_snprintf(text, digits + TEXT_SLACK, mpfr_regular_p(x) ? "%#.*R*g" : "%.*R*g", (int)digits,
                  mode_of(rounding), x);
    char *point = strchr(text, '.');
    if (point && !is_digit(point[1]))
        memmove(point, point + 1, strlen(point));
    return text;
}

/* %g drops trailing zeros, so a decimal that is shorter than the first trial shows in it. */
char *shortest_text(mpfr_srcptr x)
{
    const int bits = (int)mpfr_get_prec(x), most = format_of_bits(bits).digits;
    const size_t size = (size_t)most + TEXT_SLACK;
    char *text = allocate(size, 1);
    mpfr_t again;
    mpfr_init2(again, bits);
    for (int digits = (int)fmax((bits - 1) * log10(2), 1); digits <= most; digits++) {
        mpfr_snprintf(text, size, "%.*Rg", digits, x);
        mpfr_strtofr(again, text, NULL, 10, MPFR_RNDN);
        if (mpfr_equal_p(again, x))
            break;
    }
    mpfr_clear(again);
    return text;
}

char *hex_text(mpfr_srcptr x)
{
    if (!mpfr_regular_p(x)) {
        char *text = allocate(NUMBER_SIZE, 1);
        format_in_hex(&double_format).write(text, mpfr_get_d(x, MPFR_RNDN));
        return text;
    }
    /* MPFR's first digit in base 16 is 1 for a number from 1 up to 2. */
    const size_t places = (size_t)(mpfr_min_prec(x) + 2) / 4;
    mpfr_t significand;
    mpfr_exp_t unused = 0;
    mpfr_init2(significand, mpfr_get_prec(x));
    mpfr_abs(significand, x, MPFR_RNDN);
    mpfr_set_exp(significand, 1);
    char *digits = mpfr_get_str(NULL, &unused, 16, places + 1, significand, MPFR_RNDN);
    char *text = allocate(places + TEXT_SLACK, 1);
    sprintf(text, "%s0x1%s%sp%+ld", mpfr_signbit(x) ? "-" : "", places ? "." : "", digits + 1,
            (long)mpfr_get_exp(x) - 1);
    mpfr_free_str(digits);
    mpfr_clear(significand);
    return text;
}

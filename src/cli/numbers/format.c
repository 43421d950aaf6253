#include "cli/numbers/format.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/numbers/decimal.h"

/* Prints x with so many digits, and returns the nearest number of its format to that text. */
typedef widest trial_printer(char *text, int digits, widest x);

/* %g drops trailing zeros, so a decimal with fewer than `least` digits shows in the first trial. */
static char *write_by_trial(char *text, widest x, int least, int most, trial_printer *print)
{
    if (is_nan(x))
        return stpcpy(text, "nan");
    for (int digits = least; print(text, digits, x) != x && digits < most;)
        digits++;
    return text + strlen(text);
}

/* ---- float ---- */

static widest read_float(const struct numeral *number) { return strtof(number->text, NULL); }
static widest round_float(widest x) { return (float)x; }
static widest divide_float(widest a, widest b) { return (float)a / (float)b; }

static widest print_float(char *text, int digits, widest x)
{
    snprintf(text, NUMBER_SIZE, "%.*g", digits, (double)x);
    return strtof(text, NULL);
}

static char *write_float(char *text, widest x)
{
    const int least = fabs((double)x) < FLT_MIN ? 1 : FLT_DIG;
    return write_by_trial(text, x, least, FLT_DECIMAL_DIG, print_float);
}

const struct format float_format = {FLOAT_TYPE,   "float",         FLT_MANT_DIG, FLT_MIN_EXP,
                                    FLT_MAX_EXP,  FLT_DECIMAL_DIG, read_float,   round_float,
                                    divide_float, write_float};

/* ---- double ---- */

static double read_as_double(const struct numeral *number)
{
    double x = 0;
    if (number->style == DECIMAL && number->digits <= SHORT_DIGITS &&
        (number->digits == 0 || decimal_to_double(number->significand, number->exponent, &x)))
        return *number->text == '-' ? -x : x;
    return strtod(number->text, NULL);
}

static widest read_double(const struct numeral *number) { return read_as_double(number); }
static widest round_double(widest x) { return (double)x; }
static widest divide_double(widest a, widest b) { return (double)a / (double)b; }

static char *write_double(char *text, widest wide)
{
    const double x = (double)wide;
    uint64_t significand = 0;
    int exponent = 0;
    if (isnan(x))
        return stpcpy(text, "nan");
    if (signbit(x))
        *text++ = '-';
    if (x == 0 || isinf(x))
        return stpcpy(text, x == 0 ? "0" : "inf");

    if (!double_to_decimal(fabs(x), &significand, &exponent)) {
        char trial[NUMBER_SIZE];
        int decimals = fabs(x) < DBL_MIN ? -1 : DBL_DIG - 2;
        do
            snprintf(trial, sizeof trial, "%.*e", ++decimals, fabs(x));
        while (strtod(trial, NULL) != fabs(x));
        const char *p = trial;
        for (significand = 0; *p != 'e'; p++)
            if (*p != '.')
                significand = 10 * significand + (uint64_t)(*p - '0');
        for (exponent = (int)strtol(p + 1, NULL, 10) - decimals; significand % 10 == 0; exponent++)
            significand /= 10;
    }
    return write_decimal(text, significand, exponent);
}

const struct format double_format = {DOUBLE_TYPE,   "double",        DBL_MANT_DIG, DBL_MIN_EXP,
                                     DBL_MAX_EXP,   DBL_DECIMAL_DIG, read_double,  round_double,
                                     divide_double, write_double};

/* ---- long double ---- */

#if HAS_LONG_DOUBLE
static widest read_long(const struct numeral *number) { return strtold(number->text, NULL); }
static widest round_long(widest x) { return (long double)x; }
static widest divide_long(widest a, widest b) { return (long double)a / (long double)b; }

static widest print_long(char *text, int digits, widest x)
{
    snprintf(text, NUMBER_SIZE, "%.*Lg", digits, (long double)x);
    return strtold(text, NULL);
}

static char *write_long(char *text, widest x)
{
    const int least = fabsl((long double)x) < LDBL_MIN ? 1 : LDBL_DIG;
    return write_by_trial(text, x, least, LDBL_DECIMAL_DIG, print_long);
}

const struct format long_double_format = {
    LONG_DOUBLE_TYPE, "long double", LDBL_MANT_DIG, LDBL_MIN_EXP, LDBL_MAX_EXP,
    LDBL_DECIMAL_DIG, read_long,     round_long,    divide_long,  write_long};
#endif

/* ---- quad ---- */

#if CYL_HAVE_QUAD
enum { QUAD_SAFE_DIGITS = 33, QUAD_DIGITS = 36 };

#if CYL_QUAD_IS_LONG_DOUBLE
#define QUAD_FROM_TEXT(text) strtold(text, NULL)
#define QUAD_TO_TEXT(text, digits, x) snprintf(text, NUMBER_SIZE, "%.*Lg", digits, x)
#else
#define QUAD_FROM_TEXT(text) strtoflt128(text, NULL)
#define QUAD_TO_TEXT(text, digits, x) quadmath_snprintf(text, NUMBER_SIZE, "%.*Qg", digits, x)
#endif

static widest read_quad(const struct numeral *number) { return QUAD_FROM_TEXT(number->text); }
static widest round_quad(widest x) { return x; }
static widest divide_quad(widest a, widest b) { return a / b; }

static widest print_quad(char *text, int digits, widest x)
{
    QUAD_TO_TEXT(text, digits, x);
    return QUAD_FROM_TEXT(text);
}

static char *write_quad(char *text, widest x)
{
    return write_by_trial(text, x, QUAD_SAFE_DIGITS, QUAD_DIGITS, print_quad);
}

const struct format quad_format = {QUAD_TYPE,   "quad",    113,        -16381,      16384,
                                   QUAD_DIGITS, read_quad, round_quad, divide_quad, write_quad};
#endif

/* ---- Any format ---- */

bool have_same_inputs(const struct point *a, const struct point *b)
{
    for (int column = NU; column < RE; column++) {
        const widest x = a->at[column], y = b->at[column];
        if (!(x == y && !signbit((double)x) == !signbit((double)y)) && !(is_nan(x) && is_nan(y)))
            return false;
    }
    return true;
}

const struct format *format_of_type(enum type type)
{
    switch (type) {
    case FLOAT_TYPE: return &float_format;
    case DOUBLE_TYPE: return &double_format;
#if HAS_LONG_DOUBLE
    case LONG_DOUBLE_TYPE: return &long_double_format;
#endif
#if CYL_HAVE_QUAD
    case QUAD_TYPE: return &quad_format;
#endif
    default: return NULL;
    }
}

struct format format_of_bits(int bits)
{
    return (struct format){.type = MPFR_TYPE,
                           .name = "multiple precision",
                           .bits = bits,
                           .min_exponent = -(LONG_MAX / 2),
                           .max_exponent = LONG_MAX / 2,
                           .digits = 1 + (int)ceil(bits * log10(2))};
}

/* Unlike %a, this is the same for every type and C library: the first digit is 1, in a subnormal
   number too. */
static char *write_hex(char *text, widest x)
{
    if (is_nan(x) || is_infinite(x))
        return write_double(text, x);
    if (signbit((double)x))
        *text++ = '-';
    if (x == 0)
        return stpcpy(text, "0x0p+0");
    int exponent = 0;
    widest rest = 2 * WIDEST(frexp)(x < 0 ? -x : x, &exponent) - 1;
    text = stpcpy(text, rest == 0 ? "0x1" : "0x1.");
    while (rest != 0) {
        const int digit = (int)(rest *= 16);
        *text++ = "0123456789abcdef"[digit];
        rest -= digit;
    }
    return text + sprintf(text, "p%+d", exponent - 1);
}

struct format format_in_hex(const struct format *format)
{
    struct format in_hex = *format;
    in_hex.write = write_hex;
    return in_hex;
}

/* Both terms must be exact, so that the quotient is rounded once. */
static bool read_fraction(const struct format *format, const char *text, widest *out)
{
    const widest limit = WIDEST(ldexp)(1, format->bits);
    const bool negative = *text == '-';
    widest terms[2] = {0, 0};
    int term = 0;
    for (text += negative; *text; text++) {
        if (*text == '/') {
            term = 1;
            continue;
        }
        terms[term] = 10 * terms[term] + (*text - '0');
        if (terms[term] >= limit)
            return false;
    }
    *out = format->divide(negative ? -terms[0] : terms[0], terms[1]);
    return true;
}

const char *format_read(const struct format *format, const struct numeral *number,
                        bool may_saturate, widest *out)
{
    if (number->style == FRACTION)
        return read_fraction(format, number->text, out) ? NULL : "is a fraction too long for";
    *out = format->read(number);
    const long decades = format->max_exponent * 3 / 10;
    const bool is_moderate = number->style == DECIMAL && number->digits <= SHORT_DIGITS &&
                             labs(number->exponent) < decades - SHORT_DIGITS;
    if (may_saturate || is_moderate || number->style == NOT_FINITE || numeral_is_zero(number))
        return NULL;
    return *out == 0 ? "is too small for" : is_infinite(*out) ? "is too large for" : NULL;
}

double real_value(const struct literal *number)
{
    widest x = 0;
    return numeral_is_zero(&number->im) && !format_read(&double_format, &number->re, true, &x)
               ? (double)x
               : NAN;
}

char *format_write_complex(const struct format *format, char *text, widest re, widest im)
{
    char imaginary[NUMBER_SIZE];
    format->write(imaginary, im);
    text = format->write(text, re);
    return stpcpy(stpcpy(stpcpy(text, *imaginary == '-' ? "" : "+"), imaginary), "i");
}

char *format_write_order(const struct format *format, char *text, const struct point *point)
{
    return point->at[NU_IM] == 0
               ? format->write(text, point->at[NU])
               : format_write_complex(format, text, point->at[NU], point->at[NU_IM]);
}

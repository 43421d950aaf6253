#include "cli/numbers/format.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fail.h"
#include "cli/numbers/decimal.h"

/* The body of evaluate(), for a real and a complex type and the suffix of their functions. */
#define EVALUATE(real, cplx, suffix)                                                               \
    typedef real part_type;                                                                        \
    union pair {                                                                                   \
        cplx whole;                                                                                \
        part_type part[2];                                                                         \
    } *z = allocate(2 * n, sizeof *z), *nu = z + n;                                                \
    cyl_status *status = allocate(n, sizeof *status);                                              \
    for (size_t i = 0; i < n; i++) {                                                               \
        const widest *at = points[i].at;                                                           \
        nu[i] = (union pair){.part = {(part_type)at[NU], (part_type)at[NU_IM]}};                   \
        z[i] = (union pair){.part = {(part_type)at[X], (part_type)at[Y]}};                         \
    }                                                                                              \
    if (is_sequence)                                                                               \
        cyl_sequence##suffix(f.kind, f.flags, nu->part[0], z->whole, n, &z->whole, status);        \
    else                                                                                           \
        cyl_array_complex_order##suffix(f.kind, f.flags, n, &nu->whole, 1, &z->whole, &z->whole,   \
                                        status);                                                   \
    for (size_t i = 0; i < n; i++) {                                                               \
        points[i].at[RE] = z[i].part[0];                                                           \
        points[i].at[IM] = z[i].part[1];                                                           \
        points[i].status = status[i];                                                              \
    }                                                                                              \
    free(z);                                                                                       \
    free(status)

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

static void evaluate_double(struct function f, struct point *points, size_t n, bool is_sequence)
{
    EVALUATE(double, cyl_complex, );
}

static cyl_status zeros_double(struct function f, widest nu, size_t first, size_t n, widest *out)
{
    double *zeros = allocate(n, sizeof *zeros);
    const cyl_status status = cyl_zeros(f.kind, f.flags, (double)nu, first, n, zeros);
    for (size_t i = 0; i < n; i++)
        out[i] = zeros[i];
    free(zeros);
    return status;
}

const struct format double_format = {"double",        DBL_MANT_DIG, DBL_MIN_EXP,  DBL_MAX_EXP,
                                     DBL_DECIMAL_DIG, read_double,  round_double, write_double,
                                     evaluate_double, zeros_double};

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

/* %g drops trailing zeros, so a shorter decimal shows in the first trial. */
static char *write_quad(char *text, widest x)
{
    if (is_nan(x))
        return stpcpy(text, "nan");
    for (int digits = QUAD_SAFE_DIGITS;; digits++) {
        const int length = QUAD_TO_TEXT(text, digits, x);
        if (digits == QUAD_DIGITS || QUAD_FROM_TEXT(text) == x)
            return text + length;
    }
}

static void evaluate_quad(struct function f, struct point *points, size_t n, bool is_sequence)
{
    EVALUATE(cyl_quad, cyl_complexq, q);
}

static cyl_status zeros_quad(struct function f, widest nu, size_t first, size_t n, widest *out)
{
    return cyl_zerosq(f.kind, f.flags, nu, first, n, out);
}

const struct format quad_format = {"quad",    113,        -16381,     16384,         QUAD_DIGITS,
                                   read_quad, round_quad, write_quad, evaluate_quad, zeros_quad};
#endif

/* With both terms exact the quotient is rounded once, or first to over twice the digits, which for
   a quotient comes to the same. */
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
    *out = format->round((negative ? -terms[0] : terms[0]) / terms[1]);
    return true;
}

const char *format_read(const struct format *format, const struct numeral *number,
                        bool may_saturate, widest *out)
{
    if (number->style == FRACTION)
        return read_fraction(format, number->text, out) ? NULL : "is a fraction too long for";
    *out = format->read(number);
    const bool is_moderate = number->style == DECIMAL && number->digits <= SHORT_DIGITS &&
                             labs(number->exponent) < DBL_MAX_10_EXP - SHORT_DIGITS;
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

/* Constants, tables and polynomials of the elementary functions in double. */
#include "tables.h"

#include <stdio.h>

#include "backend/common/long_exponent.h"

enum { SERIES_TERMS = 60 };

/* The Taylor coefficients of a function, enough for 2^-100 on its interval. */
typedef mpfr_t *series;

/* Puts the polynomial of `terms` coefficients that Chebyshev economisation makes of a series on
   [low, high]. Each step removes the highest power with the monic Chebyshev polynomial. */
static void put_economised(emitter *out, series c, int terms, double low, double high)
{
    mpfr_t *chebyshev = cylx_numbers_new((size_t)SERIES_TERMS * SERIES_TERMS, TABLE_BITS);
    mpfr_t t;
    mpfr_init2(t, TABLE_BITS);
    const double centre = (low + high) / 2, quarter = (high - low) / 4;
    for (size_t n = 0; n < SERIES_TERMS; n++)
        for (size_t k = 0; k <= n; k++) {
            mpfr_ptr entry = chebyshev[n * SERIES_TERMS + k];
            mpfr_set_ui(entry, k == n, MPFR_RNDN);
            if (k == n)
                continue;
            mpfr_mul_d(entry, chebyshev[(n - 1) * SERIES_TERMS + k], -centre, MPFR_RNDN);
            if (k > 0)
                mpfr_add(entry, entry, chebyshev[(n - 1) * SERIES_TERMS + k - 1], MPFR_RNDN);
            if (k + 2 <= n) {
                mpfr_mul_d(t, chebyshev[(n - 2) * SERIES_TERMS + k],
                           quarter * quarter * (n == 2 ? 2 : 1), MPFR_RNDN);
                mpfr_sub(entry, entry, t, MPFR_RNDN);
            }
        }
    for (size_t n = SERIES_TERMS - 1; n >= (size_t)terms; n--)
        for (size_t k = 0; k < n; k++) {
            mpfr_mul(t, c[n], chebyshev[n * SERIES_TERMS + k], MPFR_RNDN);
            mpfr_sub(c[k], c[k], t, MPFR_RNDN);
        }
    for (int k = 0; k < terms; k++)
        put_nearest(out, c[k]);
    mpfr_clear(t);
    cylx_numbers_free(chebyshev, (size_t)SERIES_TERMS * SERIES_TERMS);
}

/* A series whose coefficient k is sign ratio^k / (first + stride k), or over its factorial. */
typedef struct {
    const char *name;
    int terms, sign, ratio, first, stride;
    bool factorial;
    double low, high;
} simple_series;

static const simple_series simple[] = {
    /* (log(1 + r) - r) / r^2 and (atan u - u) / u^3, in u^2 */
    {"cylx_log_series", 7, -1, -1, 2, 1, false, -0x1p-8, 0x1p-8},
    {"cylx_atan_series", 3, -1, -1, 3, 2, false, 0, 0x1p-16},
    /* (e^r - 1 - r) / r^2; (cos r - 1) / r^2 and (sin r - r) / r^3, in r^2 */
    {"cylx_exp_series", 12, 1, 1, 2, 1, true, -0.5, 0.5},
    {"cylx_cos_series", 7, -1, -1, 2, 2, true, 0, 0.625},
    {"cylx_sin_series", 7, -1, -1, 3, 2, true, 0, 0.625},
};

static void emit_simple(emitter *out, const simple_series *s, series c)
{
    for (int k = 0, sign = s->sign; k < SERIES_TERMS; k++, sign *= s->ratio) {
        const int whole = s->first + s->stride * k;
        if (s->factorial)
            mpfr_fac_ui(c[k], (unsigned long)whole, MPFR_RNDN);
        else
            mpfr_set_si(c[k], whole, MPFR_RNDN);
        mpfr_si_div(c[k], sign, c[k], MPFR_RNDN);
    }
    BEGIN_TABLE(out, "double", s->name, s->terms);
    put_economised(out, c, s->terms, s->low, s->high);
}

/* In the order of the contract's enum, each as a sum of two doubles. */
static void emit_constants(emitter *out)
{
    enum { COUNT = 7 };
    mpfr_t *c = cylx_numbers_new(COUNT, TABLE_BITS);
    mpfr_const_pi(c[0], MPFR_RNDN);
    mpfr_div_ui(c[1], c[0], 2, MPFR_RNDN);
    mpfr_ui_div(c[2], 2, c[0], MPFR_RNDN);
    mpfr_sqrt(c[3], c[1], MPFR_RNDN);
    mpfr_sqrt(c[4], c[2], MPFR_RNDN);
    mpfr_const_log2(c[5], MPFR_RNDN);
    mpfr_sqrt_ui(c[6], 3, MPFR_RNDN);
    BEGIN_TABLE(out, "double", "cylx_constants", COUNT, 2);
    for (int i = 0; i < COUNT; i++)
        put_split(out, c[i], 2);
    cylx_numbers_free(c, COUNT);
}

/* For each of 128 parts of [1, 2): minus the logarithm of the reciprocal of its middle, then that
   reciprocal. For each j up to 256: the angle of (256 - j, j). The former rows are padded to four.
 */
static void emit_logarithms(emitter *out, mpfr_ptr x, mpfr_ptr y)
{
    BEGIN_TABLE(out, "double", "cylx_log", 128, 4);
    for (int j = 0; j < 128; j++) {
        const double inverse = 1 / (1 + (j + 0.5) / 128);

        mpfr_set_d(x, inverse, MPFR_RNDN);
        mpfr_log(x, x, MPFR_RNDN);
        mpfr_neg(x, x, MPFR_RNDN);
        put_split(out, x, 2);
        put_double(out, inverse);
        put_double(out, 0);
    }
    BEGIN_TABLE(out, "double", "cylx_atan", 257, 2);
    for (int j = 0; j <= 256; j++) {
        mpfr_set_si(x, 256 - j, MPFR_RNDN);
        mpfr_set_si(y, j, MPFR_RNDN);
        mpfr_atan2(x, y, x, MPFR_RNDN);
        put_split(out, x, 2);
    }
}

/* 1 / (2 pi) in base 2^24, after one zero digit. */
static void emit_turn_digits(emitter *out)
{
    mpfr_t x;
    mpfr_init2(x, 24 * TURN_DIGITS + 64);
    mpfr_const_pi(x, MPFR_RNDN);
    mpfr_d_div(x, 0.5, x, MPFR_RNDN);
    BEGIN_TABLE(out, "int32_t", "cylx_turn_digits", TURN_DIGITS);
    for (int i = 0; i < TURN_DIGITS; i++) {
        char text[16];
        (void)snprintf(text, sizeof text, "%lu", mpfr_get_ui(x, MPFR_RNDZ));
        put_text(out, text);
        mpfr_frac(x, x, MPFR_RNDN);
        mpfr_mul_2ui(x, x, 24, MPFR_RNDN);
    }
    mpfr_clear(x);
}

/* The series of 1 / Gamma(1 + quarters / 4 + x): that of 1 / Gamma(1 + x) shifted by the fraction,
   then divided by one linear factor for each whole step. */
static void reciprocal_gamma_about(series c, int quarters, mpfr_ptr t)
{
    const double fraction = (quarters + 1) % 4 * 0.25 - 0.25;
    cylx_reciprocal_gamma_series(c, SERIES_TERMS);
    for (int pass = 0; pass < SERIES_TERMS; pass++)
        for (int k = SERIES_TERMS - 2; k >= pass; k--) {
            mpfr_mul_d(t, c[k + 1], fraction, MPFR_RNDN);
            mpfr_add(c[k], c[k], t, MPFR_RNDN);
        }
    for (int step = 1; step <= (quarters + 1) / 4; step++)
        for (int k = 0; k < SERIES_TERMS; k++) {
            if (k > 0)
                mpfr_sub(c[k], c[k], c[k - 1], MPFR_RNDN);
            mpfr_div_d(c[k], c[k], step + fraction, MPFR_RNDN);
        }
}

static void emit_gamma(emitter *out, series c, mpfr_ptr t)
{
    enum { PARITY_TERMS = 8, PIECES = 81, PIECE_TERMS = 12 };
    mpfr_t *whole = cylx_numbers_new((size_t)2 * SERIES_TERMS, TABLE_BITS);
    cylx_reciprocal_gamma_series(whole, 2 * SERIES_TERMS);
    for (int odd = 0; odd < 2; odd++) {
        for (int k = 0; k < SERIES_TERMS; k++)
            mpfr_set(c[k], whole[2 * k + odd], MPFR_RNDN);
        BEGIN_TABLE(out, "double", odd ? "cylx_gamma_odd" : "cylx_gamma_even", PARITY_TERMS);
        put_economised(out, c, PARITY_TERMS, 0, 0.25);
    }
    cylx_numbers_free(whole, (size_t)2 * SERIES_TERMS);

    BEGIN_TABLE(out, "double", "cylx_reciprocal_gamma", PIECES, PIECE_TERMS);
    for (int piece = 0; piece < PIECES; piece++) {
        reciprocal_gamma_about(c, piece, t);
        put_economised(out, c, PIECE_TERMS, -0.125, 0.125);
    }
}

void emit_double_elementary(emitter *out)
{
    series c = cylx_numbers_new(SERIES_TERMS, TABLE_BITS);
    mpfr_t x, y;
    mpfr_inits2(TABLE_BITS, x, y, (mpfr_ptr)NULL);
    emit_constants(out);
    emit_logarithms(out, x, y);
    emit_turn_digits(out);
    for (size_t i = 0; i < sizeof simple / sizeof *simple; i++)
        emit_simple(out, &simple[i], c);
    emit_gamma(out, c, x);
    mpfr_clears(x, y, (mpfr_ptr)NULL);
    cylx_numbers_free(c, SERIES_TERMS);
}

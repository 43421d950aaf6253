/* Constants, tables and polynomials of the elementary functions in double. */
#include "tables.h"

#include <stdio.h>

#include "backend/common/long_exponent.h"
#include "series.h"

static void put_economised(emitter *out, series c, int terms, double low, double high)
{
    economise(c, terms, 0, low, high);
    for (int k = 0; k < terms; k++)
        put_nearest(out, c[k]);
}

static const struct {
    const char *name;
    int terms;
    simple_series of;
    double low, high;
} simple[] = {
    {"cylx_log_series", 7, LOG_TAIL, -0x1p-8, 0x1p-8},
    {"cylx_atan_series", 3, ATAN_TAIL, 0, 0x1p-16},
    /* (e^r - 1 - r) / r^2; (cos r - 1) / r^2 and (sin r - r) / r^3, in r^2 */
    {"cylx_exp_series", 12, {1, 1, 2, 1, true}, -0.5, 0.5},
    {"cylx_cos_series", 7, {-1, -1, 2, 2, true}, 0, 0.625},
    {"cylx_sin_series", 7, {-1, -1, 3, 2, true}, 0, 0.625},
};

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
    for (int odd = 0; odd < 2; odd++) {
        gamma_part_coefficients(c, odd);
        BEGIN_TABLE(out, "double", odd ? "cylx_gamma_odd" : "cylx_gamma_even", PARITY_TERMS);
        put_economised(out, c, PARITY_TERMS, 0, 0.25);
    }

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
    emit_constants(out, "cylx_constants", 2);
    emit_logarithms(out, x, y);
    emit_turn_digits(out);
    for (size_t i = 0; i < sizeof simple / sizeof *simple; i++) {
        simple_coefficients(c, simple[i].of);
        BEGIN_TABLE(out, "double", simple[i].name, simple[i].terms);
        put_economised(out, c, simple[i].terms, simple[i].low, simple[i].high);
    }
    emit_gamma(out, c, x);
    mpfr_clears(x, y, (mpfr_ptr)NULL);
    cylx_numbers_free(c, SERIES_TERMS);
}

/* The number format of double-double, and the tables and polynomials of its elementary functions.
 */
#include <ctype.h>
#include <math.h>
#include <stdio.h>

#include "series.h"

void put_double_double(emitter *out, mpfr_srcptr value)
{
    MPFR_DECL_INIT(rest, TABLE_BITS);
    const double hi = mpfr_get_d(value, MPFR_RNDN);
    mpfr_sub_d(rest, value, hi, MPFR_RNDN);
    char text[64];
    (void)snprintf(text, sizeof text, "{%a,%a}", hi, mpfr_get_d(rest, MPFR_RNDN));
    put_text(out, text);
}

static void define_for(emitter *out, const char *series_name, const char *property, int value)
{
    char name[MAX_NAME];
    (void)snprintf(name, sizeof name, "cylx_dd_%s_%s", series_name, property);
    for (char *letter = name; *letter; letter++)
        *letter = (char)toupper(*letter);
    define_int(out, name, value);
}

/* A polynomial that is exact at 0 and within 2^-bits on [low, high], and what graded_polynomial()
   asks about it: how many of its terms need both words, and whether each of those is at least twice
   the later ones. */
static void emit_polynomial(emitter *out, const char *name, series c, int bits, double low,
                            double high)
{
    const int terms = 1 + economise(c + 1, SERIES_TERMS, ldexp(1, -bits) / high, low, high);
    int fine = 0;
    bool falls = true;
    double later = 0;
    for (int k = terms - 1; k >= 0; k--) {
        const double size = fabs(mpfr_get_d(c[k], MPFR_RNDN));
        if (!fine && (size + later) * pow(high, k) > ldexp(1, 52 - bits))
            fine = k + 1;
        falls = falls && (!fine || 2 * later <= size);
        later = (size + later) * high;
    }
    define_for(out, name, "fine", fine);
    define_for(out, name, "falls", falls);
    char table[MAX_NAME];
    (void)snprintf(table, sizeof table, "cylx_dd_%s", name);
    BEGIN_TABLE(out, "dd_entry", table, terms);
    for (int k = 0; k < terms; k++)
        put_double_double(out, c[k]);
}

/* Each interval leaves room for the low words of its argument. */
static const struct {
    const char *name;
    simple_series of;
    int bits;
    double low, high;
} simple[] = {
    {"log_series", LOG_TAIL, 107, -0x1.01p-9, 0x1.01p-9},
    {"atan_series", ATAN_TAIL, 101, 0, 0x1.02p-16},
    /* e^r; cos r and sin r / r, in r^2 */
    {"exp_series", {1, 1, 0, 1, true}, 104, -0.348, 0.348},
    {"cos_series", {1, -1, 0, 2, true}, 105, 0, 0.62},
    {"sin_series", {1, -1, 1, 2, true}, 105, 0, 0.62},
};

/* For each of 256 parts of [1, 2): minus the logarithm of the reciprocal of its middle, then that
   reciprocal. For each j up to 256: the angle of (256 - j, j), then 256 - j. */
static void emit_logarithms(emitter *out)
{
    enum { PARTS = 256 };
    MPFR_DECL_INIT(x, TABLE_BITS);
    MPFR_DECL_INIT(y, TABLE_BITS);
    BEGIN_TABLE(out, "double", "cylx_dd_log", PARTS, 4);
    for (int j = 0; j < PARTS; j++) {
        const double inverse = 1 / (1 + (j + 0.5) / PARTS);
        mpfr_set_d(x, inverse, MPFR_RNDN);
        mpfr_log(x, x, MPFR_RNDN);
        mpfr_neg(x, x, MPFR_RNDN);
        put_split(out, x, 3);
        put_double(out, inverse);
    }
    BEGIN_TABLE(out, "double", "cylx_dd_atan", PARTS + 1, 4);
    for (int j = 0; j <= PARTS; j++) {
        mpfr_set_si(x, PARTS - j, MPFR_RNDN);
        mpfr_set_si(y, j, MPFR_RNDN);
        mpfr_atan2(x, y, x, MPFR_RNDN);
        put_split(out, x, 3);
        put_double(out, PARTS - j);
    }
}

void emit_double_double_elementary(emitter *out)
{
    series c = cylx_numbers_new(SERIES_TERMS + 1, TABLE_BITS);
    emit_constants(out, "cylx_dd_constants", 3);
    emit_logarithms(out);
    for (size_t i = 0; i < sizeof simple / sizeof *simple; i++) {
        simple_coefficients(c, simple[i].of);
        emit_polynomial(out, simple[i].name, c, simple[i].bits, simple[i].low, simple[i].high);
    }
    for (int odd = 0; odd < 2; odd++) {
        gamma_part_coefficients(c, odd);
        emit_polynomial(out, odd ? "gamma_odd" : "gamma_even", c, 105, 0, 0.25);
    }
    cylx_numbers_free(c, SERIES_TERMS + 1);
}

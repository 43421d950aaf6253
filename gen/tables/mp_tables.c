/* The tables of the multiple-precision back end, laid out as backend/mp/table.h describes. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "backend/mp/constants.h"
#include "backend/mp/table.h"
#include "tables.h"

enum { LONG_BITS = LONG_TABLE_BITS + 192, SHORT_BITS = SHORT_TABLE_BITS + 128 };

/* The words of all entries. A header has no entries, so the costly ones are not computed for it. */
typedef struct {
    emitter *out;
    uint64_t *words;
    size_t count;
} pool;

/* Puts a value, rounded at the first word boundary at or below 2^unit. That leaves half a unit for
   the value's own error, which must be below 2^(unit - 64). */
static void put_entry(pool *to, mpfr_srcptr value, long unit, bool exact_value)
{
    if (to->out->header) {
        put_text(to->out, "");
        return;
    }
    long low = (long)floor((double)unit / 64);
    mpfr_t scaled;
    mpz_t digits;
    mpfr_init2(scaled, mpfr_get_prec(value));
    mpz_init(digits);
    mpfr_mul_2si(scaled, value, -64 * low, MPFR_RNDN);
    const bool exact = mpfr_get_z(digits, scaled, MPFR_RNDN) == 0 && exact_value;
    for (; exact && mpz_sgn(digits) && mpz_divisible_2exp_p(digits, 64); low++)
        mpz_tdiv_q_2exp(digits, digits, 64);
    size_t words = mpz_sizeinbase(digits, 2) / 64 + 1;
    to->words = realloc(to->words, (to->count + words) * sizeof *to->words);
    if (!to->words) {
        perror("tables");
        exit(EXIT_FAILURE);
    }
    mpz_export(to->words + to->count, &words, -1, sizeof *to->words, 0, 0, digits);
    char text[64];
    (void)snprintf(text, sizeof text, "{%zu,%ld,%zu,%d}", to->count, low, words,
                   (mpz_sgn(digits) < 0 ? ENTRY_NEGATIVE : 0) | (exact ? ENTRY_EXACT : 0));
    put_text(to->out, text);
    to->count += words;
    mpz_clear(digits);
    mpfr_clear(scaled);
}

static void put_int(emitter *out, long value)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%ld", value);
    put_text(out, text);
}

static long exponent_of(mpfr_srcptr value) { return mpfr_zero_p(value) ? 0 : mpfr_get_exp(value); }

static void put_constants(pool *to, mpfr_ptr value)
{
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_constants", BASIC_CONSTANTS);
    for (int which = 0; which < BASIC_CONSTANTS; which++) {
        cylx_mp_compute_constant(value, (basic_constant)which);
        put_entry(to, value, -LONG_TABLE_BITS, false);
    }
}

static void put_digit_table(pool *to, mpfr_ptr value, const char *name,
                            int (*f)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t))
{
    BEGIN_TABLE(to->out, "table_entry", name, PLACES, DIGITS - 1);
    for (int place = 1; place <= PLACES; place++)
        for (int digit = 1; digit < DIGITS; digit++) {
            mpfr_set_si_2exp(value, digit, -DIGIT_BITS * place, MPFR_RNDN);
            f(value, value, MPFR_RNDN);
            put_entry(to, value, -LONG_TABLE_BITS, false);
        }
}

/* The coefficient of mu^n loses n bits of its weight, since |mu| <= 1/2. */
static void put_gamma(pool *to)
{
    mpfr_t *c = cylx_numbers_new(GAMMA_TERMS, LONG_BITS);
    if (!to->out->header)
        cylx_reciprocal_gamma_series(c, GAMMA_TERMS);
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_gamma", GAMMA_TERMS);
    for (int n = 0; n < GAMMA_TERMS; n++)
        put_entry(to, c[n], n - LONG_TABLE_BITS, n == 0);
    BEGIN_TABLE(to->out, "int16_t", "cylx_mp_gamma_envelope", GAMMA_TERMS);
    for (int n = 0; n < GAMMA_TERMS; n++) {
        long greatest = exponent_of(c[n]);
        for (int later = n; later < GAMMA_TERMS; later++)
            greatest = exponent_of(c[later]) > greatest ? exponent_of(c[later]) : greatest;
        put_int(to->out, greatest);
    }
    cylx_numbers_free(c, GAMMA_TERMS);
}

/* b[k] = B(2k + 2) / ((2k + 2) (2k + 1)) = (-1)^k 2 (2k)! zeta(2k + 2) / (2 pi)^(2k + 2). The full
   precision needs an order of 2^10 or more, which takes 20 bits of weight from each term. */
static void put_stirling(pool *to, mpfr_ptr value)
{
    mpfr_t *b = cylx_numbers_new(STIRLING_TERMS, LONG_BITS);
    for (unsigned long k = 0; k < STIRLING_TERMS && !to->out->header; k++) {
        mpfr_const_pi(value, MPFR_RNDN);
        mpfr_mul_2ui(value, value, 1, MPFR_RNDN);
        mpfr_pow_ui(value, value, 2 * k + 2, MPFR_RNDN);
        mpfr_zeta_ui(b[k], 2 * k + 2, MPFR_RNDN);
        mpfr_div(b[k], b[k], value, MPFR_RNDN);
        mpfr_fac_ui(value, 2 * k, MPFR_RNDN);
        mpfr_mul(b[k], b[k], value, MPFR_RNDN);
        mpfr_mul_si(b[k], b[k], k % 2 ? -2 : 2, MPFR_RNDN);
    }
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_stirling", STIRLING_TERMS);
    for (int k = 0; k < STIRLING_TERMS; k++)
        put_entry(to, b[k], 20 * k - LONG_TABLE_BITS, false);
    BEGIN_TABLE(to->out, "int16_t", "cylx_mp_stirling_exponent", STIRLING_TERMS);
    for (int k = 0; k < STIRLING_TERMS; k++)
        put_int(to->out, exponent_of(b[k]));
    cylx_numbers_free(b, STIRLING_TERMS);
}

static void put_debye(pool *to, mpfr_ptr value)
{
    cylx_debye_row row;
    cylx_debye_init(&row);
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_debye", DEBYE_ORDERS * (DEBYE_ORDERS + 1) / 2);
    for (int k = 0; k < DEBYE_ORDERS; k++, cylx_debye_advance(&row))
        for (int j = 0; j <= k; j++) {
            const bool exact = cylx_debye_get(value, &row, false, j) == 0;
            put_entry(to, value, exponent_of(value) - SHORT_TABLE_BITS + k, exact);
        }
    cylx_debye_clear(&row);
}

/* The expansion is used for orders above 2^7 and |zeta| below 1/2, so later terms weigh less. */
static void put_olver(pool *to)
{
    enum { COUNT = 4 * OLVER_ORDERS * OLVER_TERMS };
    mpfr_t *c = cylx_numbers_new(COUNT, SHORT_BITS);
    if (!to->out->header)
        cylx_olver_series(c, OLVER_ORDERS, OLVER_TERMS);
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_olver", 4, OLVER_ORDERS, OLVER_TERMS);
    for (int i = 0; i < COUNT; i++) {
        const int k = i / OLVER_TERMS % OLVER_ORDERS, j = i % OLVER_TERMS;
        const long bits = SHORT_TABLE_BITS - 16 * k - 3 * j;
        put_entry(to, c[i], exponent_of(c[i]) - (bits > 8 ? bits : 8), mpfr_zero_p(c[i]));
    }
    cylx_numbers_free(c, COUNT);
}

static void put_words(const pool *from)
{
    if (from->out->header) {
        printf("__attribute__((visibility(\"hidden\"))) extern const mp_limb_t cylx_mp_words[];\n");
        return;
    }
    printf("\nconst mp_limb_t cylx_mp_words[] = {");
    for (size_t i = 0; i < from->count; i++)
        printf("%sW(0x%" PRIx64 "u),", i % 4 ? "" : "\n", from->words[i]);
    printf("\n};\n");
}

void emit_mp_tables(emitter *out)
{
    pool to = {out, NULL, 0};
    mpfr_t value;
    mpfr_init2(value, LONG_BITS);
    put_constants(&to, value);
    put_digit_table(&to, value, "cylx_mp_logarithms", mpfr_log1p);
    put_digit_table(&to, value, "cylx_mp_angles", mpfr_atan);
    put_gamma(&to);
    put_stirling(&to, value);
    put_debye(&to, value);
    put_olver(&to);
    put_words(&to);
    mpfr_clear(value);
    free(to.words);
}

/* The tables of the multiple-precision back end, laid out as backend/mp/table.h describes. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "backend/mp/table.h"
#include "series.h"
#include "tables.h"

enum { LONG_BITS = LONG_TABLE_BITS + 256 };

#define HIDDEN_EXTERN "__attribute__((visibility(\"hidden\"))) extern "

/* The words of all entries. A header has no entries, so the costly ones are not computed for it. */
typedef struct {
    emitter *out;
    uint64_t *words;
    size_t count;
} pool;

/* Puts a value, rounded to the words that hold `bits`. Its own error must be less than half of the
   last bit. */
static void put_entry(pool *to, mpfr_srcptr value, long bits)
{
    if (to->out->header) {
        put_text(to->out, "");
        return;
    }
    const size_t words = bits > 0 ? (size_t)(bits + 63) / 64 : 1;
    mpfr_t rounded;
    mpz_t digits;
    mpfr_init2(rounded, 64 * (mpfr_prec_t)words);
    mpz_init(digits);
    mpfr_set(rounded, value, MPFR_RNDN);
    mpfr_get_z_2exp(digits, rounded);
    to->words = realloc(to->words, (to->count + words) * sizeof *to->words);
    if (!to->words) {
        perror("tables");
        exit(EXIT_FAILURE);
    }
    mpz_export(to->words + to->count, NULL, -1, sizeof *to->words, 0, 0, digits);
    char text[64];
    (void)snprintf(text, sizeof text, "{%zu,%ld,%zu,%d}", to->count, (long)mpfr_get_exp(rounded),
                   words, mpz_sgn(digits) < 0);
    put_text(to->out, text);
    to->count += words;
    mpz_clear(digits);
    mpfr_clear(rounded);
}

static void put_int(emitter *out, long value)
{
    char text[32];
    (void)snprintf(text, sizeof text, "%ld", value);
    put_text(out, text);
}

/* The first coefficients of a power series, in fixed point. */
static void put_in_fixed_point(emitter *out, const char *name, mpfr_t *c)
{
    printf("%sconst mp_limb_t %s[]%s", out->header ? HIDDEN_EXTERN : "\n", name,
           out->header ? ";\n" : " = {");
    if (out->header)
        return;
    mpfr_t scaled;
    mpz_t digits;
    mpfr_init2(scaled, LONG_BITS);
    mpz_init(digits);
    for (int n = 0; n < FIXED_TERMS; n++) {
        uint64_t words[FIXED_WORDS] = {0};
        mpfr_mul_2ui(scaled, c[n], 64 * FIXED_WORDS - FIXED_WHOLE_BITS, MPFR_RNDN);
        mpfr_get_z(digits, scaled, MPFR_RNDN);
        mpz_fdiv_r_2exp(digits, digits, (mp_bitcnt_t)64 * FIXED_WORDS);
        mpz_export(words, NULL, -1, sizeof *words, 0, 0, digits);
        for (int i = 0; i < FIXED_WORDS; i++)
            printf("%sW(0x%" PRIx64 "u),", i % 4 ? "" : "\n", words[i]);
    }
    printf("\n};\n");
    mpz_clear(digits);
    mpfr_clear(scaled);
}

/* The coefficients of exp, 1 / n!, or those of atanh, 1 / (2n + 1). They fall, so each is its own
   envelope. */
static void put_falling(emitter *out, const char *name, const char *envelope, bool of_exp)
{
    mpfr_t *c = cylx_numbers_new(FIXED_TERMS, LONG_BITS);
    BEGIN_TABLE(out, "int16_t", envelope, FIXED_TERMS);
    for (unsigned n = 0; n < FIXED_TERMS; n++) {
        mpfr_set_ui(c[n], 1, MPFR_RNDN);
        if (n > 0)
            mpfr_div_ui(c[n], c[of_exp ? n - 1 : 0], of_exp ? n : 2 * n + 1, MPFR_RNDN);
        put_int(out, mpfr_get_exp(c[n]));
    }
    put_in_fixed_point(out, name, c);
    cylx_numbers_free(c, FIXED_TERMS);
}

/* An exponent that bounds every coefficient from GAMMA_TERMS on: by Cauchy's estimate on |mu| = R,
   |c[n]| <= e^(pi R) (R - 1)! / R^n (docs/proofs.md, "Gamma"). */
static long gamma_tail_exponent(void)
{
    enum { R = 96 };
    MPFR_DECL_INIT(bound, 64);
    MPFR_DECL_INIT(factor, 64);
    mpfr_const_pi(bound, MPFR_RNDU);
    mpfr_mul_ui(bound, bound, R, MPFR_RNDU);
    mpfr_exp(bound, bound, MPFR_RNDU);
    mpfr_fac_ui(factor, R - 1, MPFR_RNDU);
    mpfr_mul(bound, bound, factor, MPFR_RNDU);
    mpfr_ui_pow_ui(factor, R, GAMMA_TERMS, MPFR_RNDD);
    mpfr_div(bound, bound, factor, MPFR_RNDU);
    return mpfr_get_exp(bound);
}

/* The coefficient of mu^n loses n bits of its weight, since |mu| <= 1/2. The envelope at n is an
   exponent that bounds c[n] and every later coefficient. */
static void put_gamma(pool *to)
{
    mpfr_t *c = cylx_numbers_new(GAMMA_TERMS, LONG_BITS);
    long envelope[GAMMA_TERMS + 1] = {[GAMMA_TERMS] = gamma_tail_exponent()};
    if (!to->out->header)
        cylx_reciprocal_gamma_series(c, GAMMA_TERMS);
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_gamma", GAMMA_TERMS);
    for (int n = 0; n < GAMMA_TERMS; n++) {
        const long e = to->out->header ? 0 : mpfr_get_exp(c[n]);
        /* Else the error of c[n], below 2^(1 - LONG_BITS), might reach the entry's last bit. */
        if (e < 128 - LONG_BITS) {
            (void)fprintf(stderr, "tables: coefficient %d of 1 / Gamma is too small\n", n);
            exit(EXIT_FAILURE);
        }
        put_entry(to, c[n], LONG_TABLE_BITS + e - n);
        envelope[n] = e + 1;
    }
    for (int n = GAMMA_TERMS - 1; n >= 0; n--)
        envelope[n] = envelope[n] > envelope[n + 1] ? envelope[n] : envelope[n + 1];
    BEGIN_TABLE(to->out, "int16_t", "cylx_mp_gamma_envelope", GAMMA_TERMS);
    for (int n = 0; n < GAMMA_TERMS; n++)
        put_int(to->out, envelope[n]);
    put_in_fixed_point(to->out, "cylx_mp_gamma_fixed", c);
    cylx_numbers_free(c, GAMMA_TERMS);
}

static void put_debye(pool *to, mpfr_ptr value)
{
    cylx_debye_row row;
    cylx_debye_init(&row);
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_debye", DEBYE_ORDERS * (DEBYE_ORDERS + 1) / 2);
    for (int k = 0; k < DEBYE_ORDERS; k++, cylx_debye_advance(&row))
        for (int j = 0; j <= k; j++) {
            cylx_debye_get(value, &row, false, j);
            put_entry(to, value, SHORT_TABLE_BITS + 64 - k);
        }
    cylx_debye_clear(&row);
}

static void put_constants(pool *to)
{
    mpfr_t *c = new_constants(LONG_BITS);
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_constants", CONSTANT_COUNT);
    for (int i = 0; i < CONSTANT_COUNT; i++)
        put_entry(to, c[i], LONG_TABLE_BITS);
    cylx_numbers_free(c, CONSTANT_COUNT);
}

/* Ai, Ai', Bi and Bi' at 0. Bi = sqrt(3) Ai, Bi' = -sqrt(3) Ai', and the Wronskian is 1 / pi. */
static void put_airy(pool *to, mpfr_ptr root)
{
    mpfr_t *f = cylx_numbers_new(4, LONG_BITS);
    mpfr_sqrt_ui(root, 3, MPFR_RNDN);
    cylx_ai_at_zero(f[0]);
    mpfr_mul(f[2], f[0], root, MPFR_RNDN);
    mpfr_const_pi(f[3], MPFR_RNDN);
    mpfr_mul(f[3], f[3], f[0], MPFR_RNDN);
    mpfr_d_div(f[3], 0.5, f[3], MPFR_RNDN);
    mpfr_div(f[1], f[3], root, MPFR_RNDN);
    mpfr_neg(f[1], f[1], MPFR_RNDN);
    BEGIN_TABLE(to->out, "table_entry", "cylx_mp_airy_at_zero", 4);
    for (int i = 0; i < 4; i++)
        put_entry(to, f[i], LONG_TABLE_BITS);
    cylx_numbers_free(f, 4);
}

static void put_words(const pool *from)
{
    if (from->out->header) {
        printf(HIDDEN_EXTERN "const mp_limb_t cylx_mp_words[];\n");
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
    put_constants(&to);
    put_airy(&to, value);
    put_falling(out, "cylx_mp_exp_fixed", "cylx_mp_exp_envelope", true);
    put_falling(out, "cylx_mp_atanh_fixed", "cylx_mp_atanh_envelope", false);
    put_gamma(&to);
    put_debye(&to, value);
    put_words(&to);
    mpfr_clear(value);
    free(to.words);
}

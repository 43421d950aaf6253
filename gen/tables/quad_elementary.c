/* The tables of the quad back end's elementary functions. Each series has the terms that keep its
   truncation below the rounding errors of its user. */
#include "backend/quad/number.h"
#include "tables.h"

#define NEAREST MPFR_RNDN

static void emit_constant(emitter *out, const char *name, mpfr_srcptr value)
{
    BEGIN_TABLE(out, "wide", name, 1);
    put_wide(out, value);
}

static void emit_constants(emitter *out, mpfr_ptr x)
{
    mpfr_const_pi(x, NEAREST);
    emit_constant(out, "cylx_quad_pi", x);
    mpfr_ui_div(x, 2, x, NEAREST);
    emit_constant(out, "cylx_quad_two_over_pi", x);
    mpfr_sqrt(x, x, NEAREST);
    emit_constant(out, "cylx_quad_root_two_over_pi", x);
    mpfr_ui_div(x, 1, x, NEAREST);
    emit_constant(out, "cylx_quad_root_half_pi", x);
    mpfr_const_log2(x, NEAREST);
    emit_constant(out, "cylx_quad_ln2", x);
    mpfr_ui_div(x, 1, x, NEAREST);
    emit_constant(out, "cylx_quad_log2_e", x);
    mpfr_sqrt_ui(x, 3, NEAREST);
    emit_constant(out, "cylx_quad_root3", x);
}

/* 1 / n from n = 1. */
static void emit_reciprocals(emitter *out, mpfr_ptr x)
{
    enum { COUNT = 512 };
    BEGIN_TABLE(out, "real", "cylx_quad_reciprocals", COUNT);
    for (int n = 1; n <= COUNT; n++) {
        mpfr_set_si(x, 1, NEAREST);
        mpfr_div_si(x, x, n, NEAREST);
        put_real(out, x);
    }
}

static int set_integer(mpfr_ptr x, unsigned long n, mpfr_rnd_t rounding)
{
    return mpfr_set_ui(x, n, rounding);
}

/* 1 / f(first) - x / f(first + stride) + x^2 / f(first + 2 stride) - ... */
static void emit_alternating(emitter *out, const char *name, int terms,
                             int (*f)(mpfr_ptr, unsigned long, mpfr_rnd_t), unsigned long first,
                             unsigned long stride)
{
    mpfr_t x;
    mpfr_init2(x, TABLE_BITS);
    BEGIN_TABLE(out, "words2", name, terms);
    for (int k = 0; k < terms; k++) {
        f(x, first + k * stride, NEAREST);
        mpfr_si_div(x, k % 2 ? -1 : 1, x, NEAREST);
        put_coefficient(out, x);
    }
    mpfr_clear(x);
}

static void emit_exponential(emitter *out, mpfr_ptr x, mpfr_ptr y)
{
    enum { STEPS = 1 << EXP_STEP_BITS, TERMS = 6 };
    BEGIN_TABLE(out, "words2", "cylx_quad_exp_coarse", STEPS);
    for (int j = 0; j < STEPS; j++) {
        mpfr_set_si_2exp(x, j, -EXP_STEP_BITS, NEAREST);
        mpfr_exp2(x, x, NEAREST);
        put_fixed(out, x, 2, 126);
    }
    BEGIN_TABLE(out, "words2", "cylx_quad_exp_fine", STEPS);
    for (int j = 0; j < STEPS; j++) {
        mpfr_set_si_2exp(x, j, -2 * EXP_STEP_BITS, NEAREST);
        mpfr_exp2(x, x, NEAREST);
        mpfr_sub_ui(x, x, 1, NEAREST);
        put_fixed(out, x, 2, 128);
    }
    /* (2^f - 1) / f */
    BEGIN_TABLE(out, "words2", "cylx_quad_exp_series", TERMS);
    mpfr_const_log2(y, NEAREST);
    mpfr_set_ui(x, 1, NEAREST);
    for (int n = 1; n <= TERMS; n++) {
        mpfr_mul(x, x, y, NEAREST);
        mpfr_div_si(x, x, n, NEAREST);
        put_coefficient(out, x);
    }
}

/* 2^63 / (1 + step 2^-bits), rounded up, so that a product with it never falls below 1. */
static void log_factor(mpz_ptr factor, unsigned long step, unsigned long bits)
{
    mpz_ui_pow_ui(factor, 2, 63 + bits);
    mpz_cdiv_q_ui(factor, factor, (1UL << bits) + step);
}

static void emit_logarithm(emitter *out, mpfr_ptr x)
{
    enum { STEPS = (1 << LOG_STEP_BITS) + 1 };
    mpz_t factor;
    mpz_init(factor);
    BEGIN_TABLE(out, "uint64_t", "cylx_quad_log_factors", LOG_LEVELS, STEPS);
    for (unsigned i = 0; i < LOG_LEVELS * STEPS; i++) {
        log_factor(factor, i % STEPS, (i / STEPS + 1) * LOG_STEP_BITS);
        put_word(out, factor);
    }
    BEGIN_TABLE(out, "words3", "cylx_quad_log_steps", LOG_LEVELS, STEPS);
    for (unsigned i = 0; i < LOG_LEVELS * STEPS; i++) {
        log_factor(factor, i % STEPS, (i / STEPS + 1) * LOG_STEP_BITS);
        mpfr_set_z_2exp(x, factor, -63, NEAREST);
        mpfr_log(x, x, NEAREST);
        mpfr_neg(x, x, NEAREST);
        put_fixed(out, x, 3, 191);
    }
    mpz_clear(factor);
    /* (u - log(1 + u)) / u^2 */
    emit_alternating(out, "cylx_quad_log_series", 6, set_integer, 2, 1);
}

static void emit_turns(emitter *out, mpfr_ptr x, mpfr_ptr y)
{
    enum { STEPS = (1 << (TURN_STEP_BITS - 1)) + 1 };
    BEGIN_TABLE(out, "real", "cylx_quad_turns", STEPS, 2);
    for (int j = 0; j < STEPS; j++) {
        mpfr_const_pi(x, NEAREST);
        mpfr_mul_si(x, x, j, NEAREST);
        mpfr_div_2si(x, x, TURN_STEP_BITS + 1, NEAREST);
        mpfr_sin_cos(y, x, x, NEAREST);
        put_real(out, x);
        put_real(out, y);
    }
    /* (1 - cos x) / x^2 and (x - sin x) / x^3, in x^2 */
    emit_alternating(out, "cylx_quad_cosine_series", 5, mpfr_fac_ui, 2, 2);
    emit_alternating(out, "cylx_quad_sine_series", 5, mpfr_fac_ui, 3, 2);
}

/* The bits of 1 / (2 pi), most significant word first. */
static void emit_turn_bits(emitter *out)
{
    enum { WORDS = TURN_EXPONENT_LIMIT / 64 + 6 };
    mpz_t word;
    mpfr_t x;
    mpz_init(word);
    mpfr_init2(x, 64L * WORDS + 64);
    mpfr_const_pi(x, NEAREST);
    mpfr_ui_div(x, 1, x, NEAREST);
    mpfr_div_2si(x, x, 64L * TURN_PADDING + 1, NEAREST);
    BEGIN_TABLE(out, "uint64_t", "cylx_quad_turn_bits", WORDS);
    for (int i = 0; i < WORDS; i++) {
        mpfr_mul_2si(x, x, 64, NEAREST);
        mpfr_get_z(word, x, MPFR_RNDZ);
        put_word(out, word);
    }
    mpfr_clear(x);
    mpz_clear(word);
}

/* atan(j / 2^bits) from j = first. */
static void emit_angles(emitter *out, const char *name, int first, int bits, mpfr_ptr x)
{
    enum { STEPS = (1 << ATAN_STEP_BITS) + 1 };
    BEGIN_TABLE(out, "words3", name, STEPS);
    for (int j = first; j < first + STEPS; j++) {
        mpfr_set_si_2exp(x, j, -bits, NEAREST);
        mpfr_atan(x, x, NEAREST);
        put_fixed(out, x, 3, 191);
    }
}

static void emit_arctangent(emitter *out, mpfr_ptr x)
{
    emit_angles(out, "cylx_quad_atan_coarse", 0, ATAN_STEP_BITS, x);
    emit_angles(out, "cylx_quad_atan_fine", -(1 << (ATAN_STEP_BITS - 1)), 2 * ATAN_STEP_BITS, x);
    /* (u - atan u) / u^3, in u^2 */
    emit_alternating(out, "cylx_quad_atan_series", 4, set_integer, 3, 2);
}

/* 1 / Gamma(1 + mu) = 1 + mu odd(mu^2) + mu^2 even(mu^2). */
static void emit_gamma(emitter *out)
{
    enum { TERMS = 18, COUNT = 2 * TERMS + 1 };
    mpfr_t *c = cylx_numbers_new(COUNT, TABLE_BITS);
    cylx_reciprocal_gamma_series(c, COUNT);
    for (int first = 1; first <= 2; first++) {
        BEGIN_TABLE(out, "words2", first == 1 ? "cylx_quad_gamma_odd" : "cylx_quad_gamma_even",
                    TERMS);
        for (int n = first; n < COUNT; n += 2)
            put_coefficient(out, c[n]);
    }
    cylx_numbers_free(c, COUNT);
}

void emit_quad_elementary(emitter *out)
{
    mpfr_t *scratch = cylx_numbers_new(2, TABLE_BITS);
    emit_constants(out, scratch[0]);
    emit_reciprocals(out, scratch[0]);
    emit_exponential(out, scratch[0], scratch[1]);
    emit_logarithm(out, scratch[0]);
    emit_turns(out, scratch[0], scratch[1]);
    emit_turn_bits(out);
    emit_arctangent(out, scratch[0]);
    emit_gamma(out);
    cylx_numbers_free(scratch, 2);
}

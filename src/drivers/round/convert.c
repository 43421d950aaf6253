#include "drivers/round/convert.h"

#include "drivers/round/binary128.h"

/* POWER's pair of doubles has 106 bits, but any gap may lie between its halves. */
mpfr_prec_t cylx_round_input_bits(round_type type)
{
    const round_format format = format_for(type);
    return format.bits == 2 * DBL_MANT_DIG ? format.beyond - format.least : format.bits;
}

#if CYL_HAVE_QUAD
/* MPFR has its own conversions of binary128 only in some builds. */
static void load_quad(mpfr_ptr out, quad_words x)
{
    const int field = exponent_field(x);
    if (field == QUAD_TOP_FIELD && (high_fraction(x) || x.low)) {
        mpfr_set_nan(out);
    } else if (field == QUAD_TOP_FIELD) {
        mpfr_set_inf(out, 1);
    } else {
        const int last_bit = (field ? field : 1) - QUAD_BIAS - QUAD_FRACTION_BITS;
        MPFR_DECL_INIT(low, 64);
        mpfr_set_uj_2exp(low, x.low, last_bit, MPFR_RNDN);
        mpfr_set_uj_2exp(out, high_fraction(x) | (uint64_t)(field != 0) << QUAD_HIGH_BITS,
                         last_bit + 64, MPFR_RNDN);
        mpfr_add(out, out, low, MPFR_RNDN);
    }
    mpfr_setsign(out, out, (int)(x.high >> 63), MPFR_RNDN);
}

static void store_quad(cyl_quad *out, mpfr_srcptr x)
{
    if (!mpfr_regular_p(x)) {
        *out = mpfr_get_d(x, MPFR_RNDN);
        return;
    }
    const mpfr_exp_t biased = mpfr_get_exp(x) - 1 + QUAD_BIAS, field = biased > 1 ? biased : 1;
    MPFR_DECL_INIT(rest, QUAD_FRACTION_BITS + 1);
    mpfr_mul_2si(rest, x, QUAD_BIAS + QUAD_HIGH_BITS - field, MPFR_RNDN);
    mpfr_abs(rest, rest, MPFR_RNDN);
    const uint64_t high = mpfr_get_uj(rest, MPFR_RNDZ);
    mpfr_frac(rest, rest, MPFR_RNDN);
    mpfr_mul_2ui(rest, rest, 64, MPFR_RNDN);
    /* The leading bit of a normal number adds 1 to the exponent field. */
    set_words(out, (quad_words){.high = ((uint64_t)(mpfr_sgn(x) < 0) << 63) +
                                        ((uint64_t)(field - 1) << QUAD_HIGH_BITS) + high,
                                .low = mpfr_get_uj(rest, MPFR_RNDZ)});
}
#endif

void cylx_round_load(mpfr_ptr out, round_type type, const void *array, size_t i)
{
    switch (type) {
    case TO_FLOAT: mpfr_set_flt(out, ((const float *)array)[i], MPFR_RNDN); break;
    case TO_DOUBLE: mpfr_set_d(out, ((const double *)array)[i], MPFR_RNDN); break;
#if CYL_HAVE_QUAD
    case TO_QUAD: load_quad(out, words_of((const cyl_quad *)array + i)); break;
#endif
    default: mpfr_set_ld(out, ((const long double *)array)[i], MPFR_RNDN);
    }
}

void cylx_round_store(round_type type, void *array, size_t i, mpfr_srcptr x)
{
    switch (type) {
    case TO_FLOAT: ((float *)array)[i] = mpfr_get_flt(x, MPFR_RNDN); break;
    case TO_DOUBLE: ((double *)array)[i] = mpfr_get_d(x, MPFR_RNDN); break;
#if CYL_HAVE_QUAD
    case TO_QUAD: store_quad((cyl_quad *)array + i, x); break;
#endif
    default: ((long double *)array)[i] = mpfr_get_ld(x, MPFR_RNDN);
    }
}

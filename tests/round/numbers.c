/* The rounding of an interval, at the bit patterns where it is hardest. */
#include <stdlib.h>

#include "drivers/round/number.h"
#include "round/suites.h"

/* Long runs of equal bits put a number beside a tie, a representable number or a power of two. */
static uint64_t with_runs(uint64_t *state)
{
    uint64_t bits = 0;
    for (uint64_t runs = random_bits(state) % 4; runs > 0; runs--)
        bits ^= UINT64_MAX >> random_bits(state) % 64;
    return random_bits(state) % 2 ? bits : ~bits;
}

static unpacked draw_number(round_format format, uint64_t *state)
{
    const int centres[] = {0, format.least, format.least + format.bits, format.beyond};
    unpacked x;
    x.high = with_runs(state) | TOP_BIT;
    x.low = with_runs(state);
    if (random_bits(state) % 2) /* the first bit that a normal number drops */
        *(format.bits < 64 ? &x.high : &x.low) ^= TOP_BIT >> format.bits % 64;
    x.exponent = centres[random_bits(state) % COUNT(centres)];
    x.exponent += (int)(random_bits(state) % 9) - 4;
    x.negative = random_bits(state) % 2;
    return x;
}

/* Rounds x + share 2^exponent. */
static cyl_status round_moved(mpfr_ptr out, unpacked x, double share, round_format format,
                              mpfr_rnd_t mode)
{
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    MPFR_DECL_INIT(term, REFERENCE_BITS);
    mpfr_set_uj_2exp(value, x.high, x.exponent - 64, MPFR_RNDN);
    mpfr_set_uj_2exp(term, x.low, x.exponent - 128, MPFR_RNDN);
    mpfr_add(value, value, term, MPFR_RNDN);
    mpfr_setsign(value, value, x.negative, MPFR_RNDN);
    mpfr_set_d(term, share, MPFR_RNDN);
    mpfr_mul_2si(term, term, x.exponent, MPFR_RNDN);
    mpfr_add(value, value, term, MPFR_RNDN);
    return round_to_format(out, value, format, mode);
}

START_TEST(both_ends_of_a_decided_interval_round_to_the_result)
{
    enum { DRAWS = 60000 };
    const round_type type = (round_type)_i;
    const round_format format = format_for(type);
    if (format.bits > 64) /* only the oracle rounds to such a type */
        abort();
    uint64_t state = 1;
    int decided = 0, wrong = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
        const unpacked x = draw_number(format, &state);
        const mpfr_rnd_t mode = (mpfr_rnd_t)(draw % MODES);
        const double radius = exp2(-random_uniform(&state, draw % 3 ? format.bits : 0, 110));
        rounded_part rounded;
        if (!round_part(&rounded, x, radius, x.exponent, format, mode))
            continue;
        decided++;
        any_real stored;
        store_part(type, &stored, 0, rounded);
        const cyl_status small = rounded.underflows ? CYL_UNDERFLOW : CYL_OK;
        for (int side = -1; side <= 1; side += 2) {
            MPFR_DECL_INIT(end, REFERENCE_BITS);
            const cyl_status status = round_moved(end, x, side * radius, format, mode);
            wrong += !same_number(element(type, &stored, 0), mpfr_get_ld(end, MPFR_RNDN)) ||
                     status != (rounded.overflows ? CYL_OVERFLOW : small);
        }
    }
    ck_assert_int_eq(wrong, 0);
    ck_assert_int_gt(decided, DRAWS / 2);
    ck_assert_int_lt(decided, DRAWS * 19 / 20);
}
END_TEST

START_TEST(the_short_cut_to_float_agrees)
{
    enum { DRAWS = 200000 };
    uint64_t state = 1;
    int decided = 0, wrong = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
        const unpacked drawn = draw_number(format_for(TO_FLOAT), &state);
        const double x = ldexp((double)drawn.high, drawn.exponent - 64) * (drawn.negative ? -1 : 1);
        const double radius = ldexp(exp2(-random_uniform(&state, -2, 40)), drawn.exponent);
        const mpfr_rnd_t mode = (mpfr_rnd_t)(draw % MODES);
        float result;
        if (!round_to_float(&result, x, radius, mode))
            continue;
        decided++;
        for (int side = -1; side <= 1; side += 2) {
            MPFR_DECL_INIT(end, REFERENCE_BITS);
            const unpacked exact = unpack_double(x);
            const double share = side * ldexp(radius, -exact.exponent) * (1 - 0x1p-10);
            wrong += round_moved(end, exact, share, format_for(TO_FLOAT), mode) != CYL_OK ||
                     mpfr_cmp_d(end, result) != 0;
        }
    }
    ck_assert_int_eq(wrong, 0);
    ck_assert_int_gt(decided, DRAWS / 20);
}
END_TEST

TCase *number_tests(void)
{
    TCase *tests = tcase_create("numbers");
    tcase_add_loop_test(tests, both_ends_of_a_decided_interval_round_to_the_result, TO_FLOAT,
                        LDBL_MANT_DIG <= 64 ? TO_QUAD : TO_LONG_DOUBLE);
    tcase_add_test(tests, the_short_cut_to_float_agrees);
    return tests;
}

/* The operations of double-double against MPFR. An error is given in bits below a scale. */
#include <mpfr.h>
#include <stdlib.h>

#include "support/support.h"

#include "backend/double_double/backend.h"
#include "backend/double_double/binary128.h"

enum { TRIALS = 5000 };
#define NEAREST MPFR_RNDN
#define NUMBER(name) MPFR_DECL_INIT(name, 1200)

static uint64_t seed;

/* Either sign, with all three words, and a modulus from 2^low to 2^high. */
static wide random_wide(double low, double high)
{
    const double hi = exp2(random_uniform(&seed, low, high)) * (random_bits(&seed) & 1 ? 1 : -1);
    return (wide){hi, hi * random_uniform(&seed, -0x1p-53, 0x1p-53),
                  hi * random_uniform(&seed, -0x1p-106, 0x1p-106)};
}

static real random_real(double low, double high) { return to_real_w(random_wide(low, high)); }

static mpfr_ptr set_wide(mpfr_ptr out, wide a)
{
    mpfr_set_d(out, a.hi, NEAREST);
    mpfr_add_d(out, out, a.mid, NEAREST);
    mpfr_add_d(out, out, a.lo, NEAREST);
    return out;
}

static mpfr_ptr set_real(mpfr_ptr out, real a) { return set_wide(out, to_wide_r(a)); }

static void check_wide(const char *what, wide got, mpfr_srcptr want, double scale, double bits)
{
    NUMBER(off);
    mpfr_sub(off, set_wide(off, got), want, NEAREST);
    const double error = fabs(mpfr_get_d(off, NEAREST) / scale);
    if (!(error <= exp2(-bits)))
        ck_abort_msg("%s = %a keeps %.1f bits, not %.0f", what, got.hi, -log2(error), bits);
}

static void check_real(const char *what, real got, mpfr_srcptr want, double scale, double bits)
{
    check_wide(what, to_wide_r(got), want, scale, bits);
}

START_TEST(working_precision)
{
    NUMBER(x);
    NUMBER(y);
    NUMBER(z);
    NUMBER(want);
    for (int trial = 0; trial < TRIALS; trial++) {
        const real a = random_real(-30, 30), b = random_real(-30, 30);
        /* Every other multiply-add cancels. */
        const real c = trial % 2 ? random_real(-60, 60)
                                 : normalized(mul_rr(a, add_rr(neg_r(b), random_real(-90, -30))));
        set_real(x, a), set_real(y, b), set_real(z, c);
        mpfr_add(want, x, y, NEAREST);
        check_real("a + b", add_rr(a, b), want, fabs(a.hi) + fabs(b.hi), 104);
        mpfr_mul(want, x, y, NEAREST);
        check_real("a b", mul_rr(a, b), want, a.hi * b.hi, 103);
        mpfr_add(want, want, z, NEAREST);
        check_real("a b + c", fma_rrr(a, b, c), want, fabs(a.hi * b.hi) + fabs(c.hi), 102);
        mpfr_div(want, x, y, NEAREST);
        check_real("a / b", div_rr(a, b), want, a.hi / b.hi, 102);
        mpfr_div_si(want, x, trial + 1, NEAREST);
        check_real("a / n", div_ri(a, trial + 1), want, a.hi / (trial + 1), 102);
        mpfr_abs(want, x, NEAREST);
        mpfr_sqrt(want, want, NEAREST);
        check_real("sqrt", sqrt_r(abs_r(a)), want, sqrt(fabs(a.hi)), 103);
        ck_assert(lt_rr(a, b) == mpfr_less_p(x, y) && lt_rr((real){a.hi, 0}, a) == (a.lo > 0));

        /* The template takes a whole number from an order, and needs all that is left. */
        const real left = sub_rr(a, to_real_g(a.hi));
        ck_assert(left.hi == a.lo && left.lo == 0);
    }
}
END_TEST

START_TEST(wide_precision)
{
    NUMBER(x);
    NUMBER(y);
    NUMBER(want);
    for (int trial = 0; trial < TRIALS; trial++) {
        const wide a = random_wide(-30, 30), b = random_wide(-30, 30);
        set_wide(x, a), set_wide(y, b);
        mpfr_add(want, x, y, NEAREST);
        check_wide("a + b", add_ww(a, b), want, fabs(a.hi) + fabs(b.hi), 154);
        mpfr_mul(want, x, y, NEAREST);
        check_wide("a b", mul_ww(a, b), want, a.hi * b.hi, 152);
        mpfr_div(want, x, y, NEAREST);
        check_wide("a / b", div_ww(a, b), want, a.hi / b.hi, 151);
        mpfr_abs(want, x, NEAREST);
        mpfr_sqrt(want, want, NEAREST);
        check_wide("sqrt", sqrt_w(a.hi < 0 ? neg_w(a) : a), want, sqrt(fabs(a.hi)), 151);
        check_wide("both parts", add_wr(to_wide_r(to_real_w(a)), low_part_w(a)), x, a.hi, 156);
    }
}
END_TEST

START_TEST(elementary_functions)
{
    NUMBER(x);
    NUMBER(y);
    NUMBER(want);
    NUMBER(other);
    for (int trial = 0; trial < TRIALS / 5; trial++) {
        const wide a = random_wide(trial % 2 ? -3 : -60, trial % 2 ? 3 : 42);
        const wide b = random_wide(-4, 4);
        set_wide(x, a), set_wide(y, b);
        mpfr_abs(want, x, NEAREST);
        mpfr_log(want, want, NEAREST);
        check_wide("log", log_wgg(a.hi < 0 ? neg_w(a) : a, 0, 0x1p20), want, 1, 121);
        mpfr_atan2(want, x, y, NEAREST);
        check_wide("atan2", atan2_wwg(a, b, 0x1p20), want,
                   fmin(fabs(mpfr_get_d(want, NEAREST)) * 256, 1), 121);

        const rough e = exp_exponent_w(a);
        mpfr_const_log2(want, NEAREST);
        mpfr_mul_d(want, want, e, NEAREST);
        mpfr_sub(want, x, want, NEAREST);
        mpfr_exp(want, want, NEAREST);
        check_real("exp", exp_mantissa_wg(a, e), want, 1, 102);

        mpfr_sin_cos(want, other, x, NEAREST);
        check_real("sin", im_c(cis_w(a)), want, fmin(fabs(a.hi), 1), 102);
        check_real("cos", re_c(cis_w(a)), other, 1, 102);

        const wide nu = {random_uniform(&seed, 0, DD_LARGE_ORDER), 0x1p-60, 0};
        mpfr_add_ui(want, set_wide(want, nu), 1, NEAREST);
        mpfr_gamma(want, want, NEAREST);
        mpfr_ui_div(want, 1, want, NEAREST);
        check_real("1 / Gamma", reciprocal_gamma_w(nu), want, mpfr_get_d(want, NEAREST), 99);
    }
    for (int t = -9; t <= 9; t++) {
        const cplx turn = quarter_turns_w(to_wide_r(to_real_i(t)));
        ck_assert(eq_rr(turn.re, to_real_g(rint(cos(t * acos(0))))));
        ck_assert(eq_rr(turn.im, to_real_g(rint(sin(t * acos(0))))));
    }
}
END_TEST

/* The value of binary128's bits, for a normal number. */
static mpfr_ptr set_bits(mpfr_ptr out, two_words bits)
{
    const uint64_t high = bits_of(bits.hi), low = bits_of(bits.lo);
    mpfr_set_d(out, (double)(high << 16 >> 16) + 0x1p48, NEAREST);
    for (int shift = 32; shift >= 0; shift -= 32) {
        mpfr_mul_2ui(out, out, 32, NEAREST);
        mpfr_add_ui(out, out, (uint32_t)(low >> shift), NEAREST);
    }
    mpfr_mul_2si(out, out, (long)(high << 1 >> 49) - 16383 - 112, NEAREST);
    mpfr_setsign(out, out, (int)(high >> 63), NEAREST);
    return out;
}

/* Runs of equal bits make the words carry and borrow. */
static uint64_t random_runs(void)
{
    const uint64_t run = ~UINT64_C(0) << random_bits(&seed) % 64 >> random_bits(&seed) % 64;
    const uint64_t choices[] = {run, ~run, random_bits(&seed), 0, ~UINT64_C(0)};
    return choices[random_bits(&seed) % 5];
}

START_TEST(binary128)
{
    NUMBER(want);
    NUMBER(back);
    for (int trial = 0; trial < 4 * TRIALS; trial++) {
        const uint64_t field = 16383 - 790 + random_bits(&seed) % 1580;
        const two_words bits = {
            from_bits((uint64_t)trial << 63 | field << 48 | random_runs() >> 16),
            from_bits(random_runs())};
        const wide a = from_binary128(bits);
        check_wide("a quad", a, set_bits(want, bits), a.hi, 1000);
        ck_assert(fabs(a.lo) <= 0x1p-106 * fabs(a.hi));

        const real head = {a.hi, a.mid};
        const int e = trial % 30000 - 15000;
        ck_assert(fits_binary128(head, e));
        mpfr_mul_2si(back, set_bits(back, to_binary128(head, e)), -e, NEAREST);
        check_real("the way back", head, back, a.hi, 104);
    }
    const wide zero = from_binary128((two_words){-0.0, 0});
    const wide least = from_binary128((two_words){0, from_bits(1)});
    const wide infinity = from_binary128((two_words){from_bits(UINT64_C(0x7fff) << 48), 0});
    ck_assert(zero.hi == 0 && signbit(zero.hi) && least.hi > 0 && least.hi < 0x1p-799);
    ck_assert(infinity.hi > 0x1p799);
    ck_assert(bits_of(to_binary128((real){zero.hi, zero.mid}, 0).hi) == UINT64_C(1) << 63);
    ck_assert(!fits_binary128(to_real_i(1), 16384) && !fits_binary128(to_real_i(1), -16383));
    ck_assert(!fits_binary128(to_real_g(NAN), 0) && !fits_binary128(to_real_g(0x1p-1000), 0));
}
END_TEST

int main(void)
{
#if defined __x86_64__ && defined __FMA__
    if (!__builtin_cpu_supports("fma"))
        return 77;
#endif
    Suite *suite = suite_create("double-double");
    TCase *tests = tcase_create("operations");
    tcase_add_test(tests, working_precision);
    tcase_add_test(tests, wide_precision);
    tcase_add_test(tests, elementary_functions);
    tcase_add_test(tests, binary128);
    suite_add_tcase(suite, tests);
    return run_suite(suite);
}

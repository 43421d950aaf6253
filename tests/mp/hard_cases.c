/* Results that more precision alone would never round: exact ones, and those that are all but. */
#include <math.h>

#include "mp/points.h"

enum { BARE = CYL_SPHERICAL | CYL_SCALED };

/* Exponents beyond all precision. Twice the larger is still in MPFR's default range. */
enum { FAR = HAS_LONG_EXPONENTS ? 100000000 : 13000000, FARTHEST = 5 * FAR };
/* Just inside the limit on an input's exponent where long has 32 bits. */
enum { NEAR_LIMIT = (1 << 28) - 8 };

/* The value is (re + i im), less an amount of the sign of its ternary that no 53 bits can show. A
   part given as NAN is an ordinary one. The argument is (x + iy) 2^zoom, and the value is scaled by
   2^(power zoom). */
static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y;
    long zoom, power;
    double re, im;
    int re_ternary, im_ternary;
} cases[] = {
    /* K(3/2) / K(1/2) = 1 + 1 / z, and K(1/2) = K(-1/2). */
    {CYL_K, CYL_RATIO, 0.5, 2, 0, 0, 0, 1.5, 0, 0, 0},
    {CYL_K, CYL_RATIO, 0.5, -1, 1, 0, 0, 0.5, -0.5, 0, 0},
    {CYL_K, CYL_RATIO, 0.5, -1, 0, 0, 0, 0, 0, 0, 0},
    {CYL_K, CYL_RATIO, -0.5, 0.3, 1.7, 0, 0, 1, 0, 0, 0},
    {CYL_K, CYL_RATIO | CYL_LOG, -0.5, -0.3, 1.7, 0, 0, 0, 0, 0, 0},
    {CYL_H1, CYL_RATIO, -0.5, 0.3, 0, 0, 0, 0, -1, 0, 0},
    {CYL_H1, CYL_RATIO, 0.5, 3, 0, 0, 0, NAN, -1, 0, 0},
    {CYL_K, CYL_RATIO, 1.5, 3, 0, 0, 0, 1.75, 0, 0, 0},
    /* h1 e^(-iz) is -i / z at order 0, and -(z + i) / z^2 at order 1. */
    {CYL_H1, BARE, 0, 4, 0, 0, 0, 0, -0.25, 0, 0},
    {CYL_H2, BARE, 0, 1, 1, 0, 0, 0.5, 0.5, 0, 0},
    {CYL_H1, BARE, 1, 2, 0, 0, 0, -0.5, -0.25, 0, 0},
    {CYL_H1, BARE, 1, 0, -1, 0, 0, 0, 0, 0, 0},
    {CYL_H1, BARE | CYL_DERIVATIVE, 0, 2, 0, 0, 0, 0.5, 0.25, 0, 0},
    {CYL_H1, BARE | CYL_LOG, 0, 1, 0, 0, 0, 0, NAN, 0, 0},
    {CYL_H1, CYL_SPHERICAL | CYL_LOG, 0, 0, 1, 0, 0, -1, NAN, 0, 0},
    {CYL_H1, CYL_SCALED, 0.5, 0.7, 0, 0, 0, 0, NAN, 0, 0},
    {CYL_K, CYL_SPHERICAL | CYL_DERIVATIVE, 1, -1, 1, 0, 0, 0, 0, 0, 0},
    /* The logarithm of a value that is negative by accident. */
    {CYL_H2, CYL_RATIO | CYL_LOG, -1.5, 0.5, 0.5, 0, 0, 0, NAN, 0, 0},
    /* Spherical i of order 1 is 1 / e at 1, where it lacks its growing term. */
    {CYL_I, CYL_SPHERICAL | CYL_LOG, 1, 1, 0, 0, 0, -1, 0, 0, 0},
    {CYL_Y, BARE | CYL_LOG, 1, 0, 1, 0, 0, -2, 0, 0, 0},
    /* Both exponentials are there, and cancel: I'(1/2, 1/2) = I(-1/2, 1/2) - I(1/2, 1/2). */
    {CYL_I, CYL_RATIO | CYL_DERIVATIVE, -0.5, 0.5, 0, 0, 0, -1, 0, 0, 0},
    {CYL_I, CYL_RATIO | CYL_DERIVATIVE | CYL_SPHERICAL, -1, 1, 0, 0, 0, -1, 0, 0, 0},
    /* At z^2 = nu (nu + 1), or its opposite for I and K, the ratio of derivatives is +-(nu + 1) /
       z. Spherical functions have nu + 2 in both places. */
    {CYL_H1, CYL_RATIO | CYL_DERIVATIVE, 0.125, 0.375, 0, 0, 0, 3, 0, 0, 0},
    {CYL_Y, CYL_RATIO | CYL_DERIVATIVE, 0.125, -0.375, 0, 0, 0, -3, 0, 0, 0},
    {CYL_H2, CYL_RATIO | CYL_DERIVATIVE, -1.125, 0.375, 0, 0, 0, NAN, 0, 0, 0},
    {CYL_I, CYL_RATIO | CYL_DERIVATIVE, 0.125, 0, 0.375, 0, 0, 0, 3, 0, 0},
    {CYL_K, CYL_RATIO | CYL_DERIVATIVE, 0.125, 0, 0.375, 0, 0, 0, -3, 0, 0},
    {CYL_J, CYL_RATIO | CYL_DERIVATIVE | CYL_SPHERICAL, 0.25, 0.75, 0, 0, 0, 3, 0, 0, 0},
    {CYL_H1, CYL_RATIO | CYL_DERIVATIVE | CYL_LOG, 0.125, 0.375, 0, 0, 0, NAN, 0, 0, 0},
    /* Zeros by symmetry, where the phases of two orders cancel. */
    {CYL_J, CYL_RATIO, 0.3, -2, 0, 0, 0, NAN, 0, 0, 0},
    {CYL_I, CYL_RATIO, -4.3, 0, 2, 0, 0, 0, NAN, 0, 0},
    {CYL_Y, CYL_RATIO, 2.5, 0, 2, 0, 0, 0, NAN, 0, 0},
    {CYL_H1, CYL_RATIO, 0.3, 0, 2, 0, 0, 0, NAN, 0, 0},
    {CYL_I, CYL_LOG, 0.3, 2, 0, 0, 0, NAN, 0, 0, 0},
    /* The first term of a series. */
    {CYL_J, 0, 0, 0.7, 0, -332193, 0, 1, 0, 1, 0},
    {CYL_I, 0, 0, 0.7, 0, -FARTHEST, 0, 1, 0, -1, 0},
    {CYL_J, 0, 1, 0.75, 0.5, -FARTHEST, 1, 0.375, 0.25, -1, 1},
    {CYL_K, 0, 1, 0.5, 0, -FARTHEST, -1, 2, 0, 1, 0},
    {CYL_J, CYL_SPHERICAL, 0, 0, 0.7, -FARTHEST, 0, 1, 0, -1, 0},
    {CYL_K, CYL_RATIO, 0.3, 1, 0, FARTHEST, 0, 1, 0, -1, 0},
    {CYL_I, CYL_RATIO, 2, 1, 0, FARTHEST, 0, 1, 0, 1, 0},
    {CYL_I, 0, 0, 0.7, 0, -NEAR_LIMIT, 0, 1, 0, -1, 0},
    {CYL_J, 0, 1, 0.75, 0.5, -NEAR_LIMIT, 1, 0.375, 0.25, -1, 1},
    {CYL_K, CYL_RATIO, 0.3, 1, 0, NEAR_LIMIT, 0, 1, 0, -1, 0},
    /* z / 2 + (z^3 / 4) log z, where Re z^3 is so small that log |z| takes long to outweigh arg z.
     */
    {CYL_K, CYL_RATIO, -2, 71, 41, -2000, 1, 35.5, 20.5, 1, 1},
    {CYL_K, CYL_RATIO, -2, 71, 41, -4000, 1, 35.5, 20.5, -1, 1},
    {CYL_K, CYL_RATIO, -2, 71, 41, -FARTHEST, 1, 35.5, 20.5, -1, 1},
    /* 1 + (2 / pi) arg z, and z^2 / 4 - z^4 / 64. */
    {CYL_H2, 0, 0, 1, 1, -FARTHEST, 0, 1.5, NAN, -1, 0},
    {CYL_I, CYL_LOG, 0, 1, 0, -FARTHEST, 2, 0.25, 0, 1, 0},
    /* 2 nu / z, and a positive rest. */
    {CYL_K, CYL_RATIO, 1e12, 1, 0, -2000, -1, 2e12, 0, -1, 0},
    {CYL_K, CYL_RATIO, 1e12 + 0.25, 1, 0, -2000, -1, 2e12 + 0.5, 0, -1, 0},
    {CYL_K, CYL_RATIO, 0.25, 1, 0, -FARTHEST, -1, 0.5, 0, -1, 0},
    /* tanh z, and (1 - e^(-2z)) / 2z. */
    {CYL_I, CYL_RATIO, -0.5, 1e8, 0, 0, 0, 1, 0, 1, 0},
    {CYL_I, CYL_RATIO, -0.5, 1, 0, FARTHEST, 0, 1, 0, 1, 0},
    {CYL_J, BARE, 0, 0, 1, 30, -1, 0.5, 0, 1, 0},
    {CYL_J, BARE, 0, 0, 1, FARTHEST, -1, 0.5, 0, 1, 0},
};
enum { CASES = sizeof cases / sizeof cases[0] };

static void require_part(mpfr_srcptr got, int ternary, double value, long e, int error,
                         mpfr_rnd_t mode)
{
    if (isnan(value)) {
        ck_assert(mpfr_regular_p(got) && ternary != 0);
        return;
    }
    MPFR_DECL_INIT(close, 200);
    MPFR_DECL_INIT(expected, 53);
    mpfr_set_d(close, value, MPFR_RNDN);
    mpfr_mul_2si(close, close, e, MPFR_RNDN);
    if (error)
        (error > 0 ? mpfr_nextbelow : mpfr_nextabove)(close);
    const int sign = mpfr_set(expected, close, mode);
    ck_assert(mpfr_equal_p(got, expected));
    ck_assert_int_eq(ternary, (sign > 0) - (sign < 0));
}

START_TEST(hard_case)
{
    sample s;
    mpc_t got;
    sample_init(&s, 53);
    mpc_init2(got, 53);
    sample_set(&s, cases[_i].kind, cases[_i].flags, cases[_i].nu, cases[_i].x, cases[_i].y);
    mpc_mul_2si(s.z, s.z, cases[_i].zoom, MPC_RNDNN);
    const long e = cases[_i].zoom * cases[_i].power;
    for (mpfr_rnd_t mode = MPFR_RNDN; mode <= MPFR_RNDA; mode++) {
        const int ternary = must_evaluate(got, &s, MPC_RND(mode, mode));
        require_part(mpc_realref(got), MPC_INEX_RE(ternary), cases[_i].re, e, cases[_i].re_ternary,
                     mode);
        require_part(mpc_imagref(got), MPC_INEX_IM(ternary), cases[_i].im, e, cases[_i].im_ternary,
                     mode);
    }
    mpc_clear(got);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* The same where the inputs, or the parts, have scales of their own. Each number is m 2^e. */
typedef struct {
    double m;
    long e;
} dyadic;

static const struct {
    cyl_kind kind;
    unsigned flags;
    dyadic nu, x, y, re, im;
    int re_ternary, im_ternary;
} scales[] = {
    /* 1 - z^2 / 4 + z^4 / 64. */
    {CYL_J, 0, {0, 0}, {1, -FAR}, {1, -5 * FAR}, {1, 0}, {-0.5, -6 * FAR}, 1, -1},
    /* 1 + 1 / z, and z / (z + 1). */
    {CYL_K, CYL_RATIO, {0.5, 0}, {2, 0}, {1, -FAR}, {1.5, 0}, {-0.25, -FAR}, 1, -1},
    {CYL_K, CYL_RATIO, {-1.5, 0}, {-1, 0}, {1, -1000}, {1, 0}, {1, 1000}, 0, 0},
    /* 1 - 5 / 2z + 15 / 8z^2. */
    {CYL_I, CYL_RATIO, {2, 0}, {1, FAR}, {1, -5 * FAR}, {1, 0}, {2.5, -7 * FAR}, 1, 1},
    {CYL_I, CYL_RATIO, {2, 0}, {1, FAR}, {1, FAR}, {1, 0}, {1.25, -FAR}, 1, 1},
    /* 2 e^z / z^2, where (x / y)^2 outweighs e^z. */
    {CYL_K,
     CYL_SCALED,
     {2, 0},
     {3, -FAR - 2752},
     {1, -FAR},
     {-2, 2 * FAR},
     {-12, 2 * FAR - 2752},
     -1,
     -1},
    /* -z - log(z) / 2 + ..., and the angle of 1 + i / x. */
    {CYL_K, CYL_LOG, {0, 0}, {1, FAR}, {3, 0}, {-1, FAR}, {-3, 0}, 1, 1},
    {CYL_H1, CYL_SCALED | CYL_LOG, {-1.5, 0}, {-1, FAR}, {0, 0}, {NAN, 0}, {-1, -FAR}, 0, -1},
    /* 1 + nu log z, and its derivative. */
    {CYL_J, 0, {1, -FAR}, {1, -2 * FAR}, {0, 0}, {1, 0}, {0, 0}, 1, 0},
    {CYL_J, CYL_DERIVATIVE, {1, -FAR}, {1, -2 * FAR}, {0, 0}, {1, FAR}, {0, 0}, 1, 0},
    /* No expansion covers an order beside 1/2, but precision does. The ratio grows with the order.
     */
    {CYL_K, CYL_RATIO | CYL_SPHERICAL, {1, -3000}, {2, 0}, {0, 0}, {1.5, 0}, {0, 0}, -1, 0},
};

static void set_dyadic(mpfr_ptr x, dyadic value)
{
    mpfr_set_d(x, value.m, MPFR_RNDN);
    mpfr_mul_2si(x, x, value.e, MPFR_RNDN);
}

START_TEST(several_scales)
{
    sample s;
    mpc_t got;
    sample_init(&s, 53);
    mpc_init2(got, 53);
    sample_set(&s, scales[_i].kind, scales[_i].flags, 0, 0, 0);
    set_dyadic(s.nu, scales[_i].nu);
    set_dyadic(mpc_realref(s.z), scales[_i].x);
    set_dyadic(mpc_imagref(s.z), scales[_i].y);
    for (mpfr_rnd_t mode = MPFR_RNDN; mode <= MPFR_RNDA; mode++) {
        const int ternary = must_evaluate(got, &s, MPC_RND(mode, mode));
        require_part(mpc_realref(got), MPC_INEX_RE(ternary), scales[_i].re.m, scales[_i].re.e,
                     scales[_i].re_ternary, mode);
        require_part(mpc_imagref(got), MPC_INEX_IM(ternary), scales[_i].im.m, scales[_i].im.e,
                     scales[_i].im_ternary, mode);
    }
    mpc_clear(got);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* 3/2 and about 2^-FAR. Only a caller who needs the side is refused. */
START_TEST(an_unproved_side_is_refused)
{
    sample s;
    mpc_t got;
    int ternary = 0;
    sample_init(&s, 53);
    mpc_init2(got, 53);
    sample_set(&s, CYL_K, CYL_RATIO | CYL_SPHERICAL, 0, 2, 0);
    set_dyadic(s.nu, (dyadic){1, -FAR});
    ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, got, MPC_RNDNN, &ternary), CYL_LIMIT);
    ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, got, MPC_RNDNN, NULL), CYL_OK);
    ck_assert_int_eq(mpfr_cmp_d(mpc_realref(got), 1.5), 0);
    mpc_clear(got);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* Im tanh(x + i) = 2 e^(-2x) sin 2 and log tanh x = -2 e^(-2x), but for a factor 1 + O(e^(-2x)). */
START_TEST(a_tiny_exponential_keeps_its_digits)
{
    MPFR_DECL_INIT(fine, 300);
    MPFR_DECL_INIT(factor, 300);
    MPFR_DECL_INIT(expected, 53);
    sample s;
    sample_init(&s, 53);
    sample_set(&s, CYL_I, CYL_RATIO | (_i ? CYL_LOG : 0), -0.5, 1e8, !_i);
    mpfr_set_d(fine, -2e8, MPFR_RNDN);
    mpfr_exp(fine, fine, MPFR_RNDN);
    mpfr_set_si(factor, _i ? -1 : 2, MPFR_RNDN);
    if (!_i)
        mpfr_sin(factor, factor, MPFR_RNDN);
    mpfr_mul_2ui(fine, fine, 1, MPFR_RNDN);
    mpfr_mul(expected, fine, factor, MPFR_RNDN);
    must_evaluate(s.z, &s, MPC_RNDNN);
    ck_assert(mpfr_equal_p(_i ? mpc_realref(s.z) : mpc_imagref(s.z), expected));
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* tanh z = -1 + 2 e^(2z) + ... is above the cut if sin 2y > 0, however far to the left z is. */
START_TEST(a_tiny_exponential_picks_the_side)
{
    sample s;
    sample_init(&s, 53);
    sample_set(&s, CYL_I, CYL_RATIO | CYL_LOG, -0.5, -1e300, _i);
    must_evaluate(s.z, &s, MPC_RNDNN);
    ck_assert_int_eq(mpfr_cmp_d(mpc_imagref(s.z), copysign(M_PI, sin(2 * _i))), 0);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* e^z K(n + 1/2, z) / sqrt(pi / 2z) is a whole number y_n at z = 1, and y_n = (2n - 1) y_(n-1) +
   y_(n-2). The scaled spherical H1 at i is -i^-n times that. */
START_TEST(a_long_closed_form_is_exact)
{
    enum { ORDER = 1000 };
    sample s;
    mpc_t got;
    mpz_t lower, upper;
    sample_init(&s, 53);
    mpc_init2(got, 10000);
    mpz_init_set_ui(lower, 1);
    mpz_init_set_ui(upper, 1);
    for (unsigned long n = 1; n <= ORDER; n++) {
        mpz_addmul_ui(lower, upper, 2 * n - 1);
        mpz_swap(lower, upper);
    }
    mpz_neg(upper, upper);
    sample_set(&s, CYL_H1, BARE, ORDER, 0, 1);
    ck_assert_int_eq(must_evaluate(got, &s, MPC_RNDZZ), 0);
    ck_assert(mpfr_cmp_z(mpc_realref(got), upper) == 0 && mpfr_zero_p(mpc_imagref(got)));
    mpz_clears(lower, upper, NULL);
    mpc_clear(got);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* 1 + 1/2 lies midway between two numbers of one bit; 1 + 1/4, of two bits. */
START_TEST(an_exact_tie_goes_to_even)
{
    sample s;
    mpc_t got;
    sample_init(&s, 53);
    mpc_init2(got, 2);
    sample_set(&s, CYL_K, CYL_RATIO, 0.5, 4, 0);
    ck_assert_int_eq(must_evaluate(got, &s, MPC_RNDNN), MPC_INEX(-1, 0));
    ck_assert_int_eq(mpc_cmp_si(got, 1), 0);
    ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, got, MPC_RNDNN, NULL), CYL_OK);
    ck_assert_int_eq(mpc_cmp_si(got, 1), 0);
    mpc_clear(got);
    sample_clear(&s);
}
END_TEST

/* K(3/2, -1) = 0 and K'(9/2, -3) = 0. */
START_TEST(an_exact_zero_makes_a_pole)
{
    sample s;
    sample_init(&s, 53);
    const unsigned form = (_i % 3 ? CYL_LOG : 0) | (_i % 3 != 1 ? CYL_RATIO : 0);
    if (_i < 3)
        sample_set(&s, CYL_K, form, 1.5, -1, 0);
    else
        sample_set(&s, CYL_K, form | CYL_DERIVATIVE, 4.5, -3, 0);
    mpfr_clear_flags();
    ck_assert_int_eq(cyl_eval_mpc(s.kind, s.flags, s.nu, s.z, s.z, MPC_RNDNN, NULL), CYL_POLE);
    ck_assert(mpfr_inf_p(mpc_realref(s.z)) &&
              (mpfr_sgn(mpc_realref(s.z)) < 0) == (form == CYL_LOG));
    ck_assert_uint_eq(mpfr_flags_save(), MPFR_FLAGS_DIVBY0);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

/* Im f(x + iy) = y f'(x) where y is far too small for the next term to show. */
START_TEST(a_tiny_imaginary_part_keeps_its_digits)
{
    static const long exponents[] = {-300, -800, -5000, -3 * FAR};
    sample s;
    mpc_t got, slope;
    sample_init(&s, 53);
    mpc_init2(got, 100);
    mpc_init2(slope, 100);
    for (int i = 0; i < 48; i++) {
        const cyl_kind kind =
            i % 6 < 4 || i >= 36 ? (cyl_kind)(i % 6 % 4) : (cyl_kind)(CYL_AI + i % 2);
        sample_set(&s, kind, CYL_DERIVATIVE, 2.3, i / 6 % 2 ? 3.1 : 900, 0);
        must_evaluate(slope, &s, MPC_RNDNN);
        s.flags = 0;
        mpfr_set_ui_2exp(mpc_imagref(s.z), 1, exponents[i / 12], MPFR_RNDN);
        must_evaluate(got, &s, MPC_RNDNN);
        mpc_mul_2si(slope, slope, exponents[i / 12], MPC_RNDNN);
        ck_assert_msg(mpfr_equal_p(mpc_imagref(got), mpc_realref(slope)), "%s", sample_text(&s));
    }
    mpc_clear(got);
    mpc_clear(slope);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("hard cases of rounding");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, hard_case, 0, CASES);
    tcase_add_loop_test(all, several_scales, 0, sizeof scales / sizeof scales[0]);
    tcase_add_test(all, an_unproved_side_is_refused);
    tcase_add_loop_test(all, a_tiny_exponential_keeps_its_digits, 0, 2);
    tcase_add_loop_test(all, a_tiny_exponential_picks_the_side, 0, 5);
    tcase_add_test(all, a_long_closed_form_is_exact);
    tcase_add_test(all, an_exact_tie_goes_to_even);
    tcase_add_loop_test(all, an_exact_zero_makes_a_pole, 0, 6);
    tcase_add_test(all, a_tiny_imaginary_part_keeps_its_digits);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

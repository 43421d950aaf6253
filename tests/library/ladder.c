/* Points where a plain formula cancels, with values from mpmath at 420 digits. Each stands for a
 * kind. */
#include <stdlib.h>

#include "suites.h"

#if CYL_QUAD_IS_LONG_DOUBLE
#define read_quad strtold
#elif CYL_HAVE_QUAD
#include <quadmath.h>
#define read_quad strtoflt128
#endif

typedef struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y, nu_im;
} call;

enum {
    SLOPE_IN_ORDER = CYL_DERIVATIVE | CYL_ORDER_DERIVATIVE,
    LOG_RATIO = CYL_RATIO | CYL_LOG,
    LOG_RATIO_IN_ORDER = LOG_RATIO | CYL_ORDER_DERIVATIVE
};

/* The inputs are doubles in both precisions. The error is held against the value's own modulus. */
static const struct {
    call at;
    double eps;
    const char *re, *im;
} values[] = {
    /* The ratio's derivative in the order at a small z: of H2 near order 0, and of derivatives near
       order -1. */
    {{.kind = CYL_H2, LOG_RATIO_IN_ORDER, -0.2, 0, .y = 1e-100},
     64,
     "455.6492644966307008936076283588868163",
     "-6.283185307179586476925286766559005768"},
    {{.kind = CYL_J, CYL_SPHERICAL | CYL_DERIVATIVE | LOG_RATIO_IN_ORDER, -1, 1e-20, .y = 0},
     64,
     "-3.000000000000000329080371274742597163e+40",
     "0"},
    {{.kind = CYL_J, CYL_DERIVATIVE | LOG_RATIO_IN_ORDER, -0x1.0000000001p0, 0x1p-66, .y = 0},
     64,
     "0.9999999999990906718316815927161785768",
     "0"},
    {{.kind = CYL_I, CYL_DERIVATIVE | LOG_RATIO_IN_ORDER, -0x1.0000001p0, 1e-24, .y = 2e-24},
     64,
     "0.9999999962747097154158736936158307929",
     "-2.161727821137837720122494358499916449e-31"},
    /* The same just past the large orders of each rung, at a z that is too small for the fit. */
    {{.kind = CYL_I, CYL_RATIO | CYL_ORDER_DERIVATIVE, -21, 0, .y = 1.0625},
     64,
     "0",
     "-1.737717031328421070669192902672230903e+51"},
    {{.kind = CYL_I, CYL_RATIO | CYL_ORDER_DERIVATIVE, -41, 0.5, .y = 1.125},
     64,
     "-4.954186416804604280872257638318006277e+115",
     "3.472683705957061558885082095674928891e+116"},
    {{.kind = CYL_I, CYL_RATIO | CYL_ORDER_DERIVATIVE, -64, 0, .y = 1.25},
     64,
     "0",
     "-3.495680086737443439502834233483276768e+204"},
    /* The terms 1 and nu log z of a slope's derivative in the order. */
    {{.kind = CYL_J, CYL_SPHERICAL | SLOPE_IN_ORDER, 0.00144, 1e-301, .y = 0},
     64,
     "3.368822642621691217089936547626830469e+297",
     "0"},
    /* The two terms of a connection formula at a complex order. */
    {{.kind = CYL_H1,
      0,
      -0.084773731416640699,
      -2.9585016667975777e-43,
      -7.7257336479984098e-43,
      .nu_im = -0.177377844194752},
     16,
     "-1781.277541290476566977571852820541544",
     "1626.446141796636413653004913942782489"},
    /* Logarithms near 0: at a complex order far out, with the lesser wave too, and near the origin.
     */
    {{.kind = CYL_I, LOG_RATIO, 1, 1e16, 0, .nu_im = 1},
     16,
     "-1.500000000000000075000000000000009375e-16",
     "-1.000000000000000049999999999999995417e-16"},
    {{.kind = CYL_K, LOG_RATIO | CYL_DERIVATIVE, 2.5, -1e30, 1e29, .nu_im = -3},
     16,
     "-3.267326732673267237239934180568784328e-30",
     "2.673267326732673251109783915422972608e-30"},
    {{.kind = CYL_I, LOG_RATIO, 0.25, 12, 1e10, .nu_im = 0.5},
     16,
     "-3.472888622479129490347154958069418571e-11",
     "7.862502107394721382706483848940672501e-11"},
    {{.kind = CYL_J, CYL_LOG, 1e-20, 1e-9, 1e-10, .nu_im = 2e-20},
     16,
     "-4.57835594921605654946993575648217708e-19",
     "-4.656877572186531519199089154944015641e-19"},
    {{.kind = CYL_I, CYL_LOG | CYL_SPHERICAL, 0, 1e-16, 0, .nu_im = 1e-30},
     16,
     "1.666666666666666596992622413916079812e-33",
     "-3.757099864244325592619887785306761798e-29"},
    {{.kind = CYL_Y, CYL_LOG | CYL_SPHERICAL, -0x1.0000000000007p0, 1e-5, .y = 1e-7},
     16,
     "4.715687356221162192992613715627423729e-10",
     "-5.21584543295796751124666170733630147e-12"},
    /* The side of the branch cut, where the imaginary part cancels or underflows. */
    {{.kind = CYL_Y,
      CYL_LOG | CYL_DERIVATIVE,
      0x7.82d195270403p-216,
      -0x5.c64dfaa23ad54p-464,
      .y = 0},
     16,
     "319.4152353456206242240514470401331835",
     "3.141592653589793238462643383279502884"},
    {{.kind = CYL_I, LOG_RATIO, 0, -0x8.682cc92e03f7p+984, .y = 0x1.9df0d77c2b054p+780},
     16,
     "0",
     "3.141592653589793238462643383279502884"},
    {{.kind = CYL_Y, LOG_RATIO | CYL_SPHERICAL, -1e-180, -1.375, .y = 0},
     16,
     "1.75253133989798296969317187048189419",
     "-3.141592653589793238462643383279502884"},
};
enum { ROWS = sizeof values / sizeof *values };

/* An array must give the same. */
static cyl_status evaluate(call p, cyl_complex *value)
{
    const cyl_complex nu = at(p.nu, p.nu_im), z = at(p.x, p.y);
    const cyl_status status = cyl_eval_complex_order(p.kind, p.flags, nu, z, value);
    cyl_complex in_array;
    ck_assert_int_eq(p.nu_im == 0
                         ? cyl_array(p.kind, p.flags, 1, &p.nu, 1, &z, &in_array, NULL)
                         : cyl_array_complex_order(p.kind, p.flags, 1, &nu, 1, &z, &in_array, NULL),
                     status);
    ck_assert(same_value(in_array, *value));
    return status;
}

static void require_value(cyl_complex got, int row, double bound)
{
    const long double x = strtold(values[row].re, NULL), y = strtold(values[row].im, NULL);
    const double eps = (double)(hypotl(creal(got) - x, cimag(got) - y) / hypotl(x, y)) * 0x1p52;
    ck_assert_msg(eps <= bound, "row %d is %g eps off", row, eps);
}

#ifdef HAVE_QUAD_RUNG
START_TEST(double_notices_a_cancellation)
{
    cyl_complex value;
    ck_assert_int_eq(evaluate(values[_i].at, &value), CYL_OK);
    require_value(value, _i, values[_i].eps);
}
END_TEST
#else
/* As the last rung it vouches only for the derivative in the order, and within a wider bound. */
START_TEST(double_refuses_a_cancellation)
{
    int refused = 0;
    for (int row = 0; row < ROWS; row++) {
        cyl_complex value;
        if (!(values[row].at.flags & CYL_ORDER_DERIVATIVE))
            continue;
        if (evaluate(values[row].at, &value) == CYL_LIMIT)
            refused += isnan(creal(value)) && isnan(cimag(value));
        else
            require_value(value, row, LAST_RUNG_DNU_PROMISE);
    }
    ck_assert_int_gt(refused, 0);
}
END_TEST
#endif

/* At the ends of double's range for the derivative in the order, and at the next numbers. That of
   log K is nu / z far out (DLMF 10.40.2), and nu times a constant near order 0. */
START_TEST(the_range_of_double_ends_where_stated)
{
    call p = {CYL_K, CYL_LOG | CYL_ORDER_DERIVATIVE, _i ? 0x1p-200 : 2, .x = _i ? 0x1p80 : 0x1p400};
    for (int past = 0; past < 2; past++) {
        const bool refused = past && !CAN_CLIMB;
        cyl_complex value;
        ck_assert_int_eq(evaluate(p, &value), refused ? CYL_LIMIT : CYL_OK);
        ck_assert(refused ? isnan(creal(value))
                          : cabs(value * p.x / p.nu - 1) <= DNU_PROMISE * 0x1p-52);
        *(_i ? &p.nu : &p.x) *= _i ? 1 - 0x1p-53 : 1 + 0x1p-52;
    }
}
END_TEST

/* The value is about -3e400. */
START_TEST(an_overflow_is_not_cancelled_away)
{
    cyl_complex value;
    const unsigned flags = CYL_SPHERICAL | CYL_DERIVATIVE | LOG_RATIO_IN_ORDER;
    ck_assert_int_eq(cyl_eval(CYL_J, flags, -1, 1e-200, &value), CYL_OVERFLOW);
    ck_assert(__real__ value == -INFINITY);
}
END_TEST

static const unsigned forms[] = {0, CYL_LOG, CYL_RATIO, LOG_RATIO | CYL_DERIVATIVE};

/* At the number nearest to a zero of f or of its derivative in the order, all digits cancel. That
   is no reason to refuse. At order 0 that derivative of J is (pi/2) Y (DLMF 10.15.3). */
START_TEST(double_serves_a_zero_or_a_pole)
{
    const double nu = _i % 2 ? 0 : 2.25;
    double x;
    cyl_complex value;
    ck_assert_int_eq(cyl_zeros(_i % 2 ? CYL_Y : CYL_J, 0, nu, 3, 1, &x), CYL_OK);
    ck_assert_int_eq(cyl_eval(CYL_J, forms[_i / 2] | CYL_ORDER_DERIVATIVE, nu, x, &value), CYL_OK);
    ck_assert(isfinite(cabs(value)));
}
END_TEST

#if CYL_HAVE_QUAD
START_TEST(quad_serves_a_zero_or_a_pole)
{
    const cyl_quad nu = _i % 2 ? 0 : 2.25;
    cyl_quad x;
    cyl_complexq value;
    ck_assert_int_eq(cyl_zerosq(_i % 2 ? CYL_Y : CYL_J, 0, nu, 3, 1, &x), CYL_OK);
    ck_assert_int_eq(cyl_evalq(CYL_J, forms[_i / 2] | CYL_ORDER_DERIVATIVE, nu, x, &value), CYL_OK);
    ck_assert(__builtin_isfinite(__real__ value) && __builtin_isfinite(__imag__ value));
}
END_TEST

/* Each row comes twice, the second time with CYL_QUICK. */
START_TEST(quad_notices_a_cancellation)
{
    const int row = _i % ROWS;
    const call p = values[row].at;
    const unsigned flags = p.flags | (_i < ROWS ? 0 : CYL_QUICK);
    const cyl_complexq nu = at(p.nu, p.nu_im), z = at(p.x, p.y);
    cyl_complexq got, in_array;
    ck_assert_int_eq(cyl_eval_complex_orderq(p.kind, flags, nu, z, &got), CYL_OK);
    const cyl_quad x = read_quad(values[row].re, NULL), y = read_quad(values[row].im, NULL);
    const double eps = hypot((double)(__real__ got - x), (double)(__imag__ got - y)) /
                       hypot((double)x, (double)y) * (_i < ROWS ? 0x1p112 : 0x1p100);
    ck_assert_msg(eps <= values[row].eps, "row %d is %g eps off", _i, eps);
    const cyl_quad real_nu = p.nu;
    ck_assert_int_eq(p.nu_im == 0
                         ? cyl_arrayq(p.kind, flags, 1, &real_nu, 1, &z, &in_array, NULL)
                         : cyl_array_complex_orderq(p.kind, flags, 1, &nu, 1, &z, &in_array, NULL),
                     CYL_OK);
    ck_assert(in_array == got);
}
END_TEST
#endif

TCase *ladder_tests(void)
{
    TCase *tests = tcase_create("ladder");
#ifdef HAVE_QUAD_RUNG
    tcase_add_loop_test(tests, double_notices_a_cancellation, 0, ROWS);
#else
    tcase_add_test(tests, double_refuses_a_cancellation);
#endif
    tcase_add_loop_test(tests, the_range_of_double_ends_where_stated, 0, 2);
    tcase_add_test(tests, an_overflow_is_not_cancelled_away);
    tcase_add_loop_test(tests, double_serves_a_zero_or_a_pole, 0, 8);
#if CYL_HAVE_QUAD
    tcase_add_loop_test(tests, quad_serves_a_zero_or_a_pole, 0, 8);
    tcase_add_loop_test(tests, quad_notices_a_cancellation, 0, 2 * ROWS);
#endif
    return tests;
}

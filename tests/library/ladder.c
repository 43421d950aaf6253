/* Points where a plain formula cancels, with values from mpmath at 420 digits. Each stands for a
 * kind. */
#include <quadmath.h>

#include "promises.h"
#include "suites.h"

enum {
    SLOPE_IN_ORDER = CYL_DERIVATIVE | CYL_ORDER_DERIVATIVE,
    LOG_RATIO = CYL_RATIO | CYL_LOG,
    LOG_RATIO_IN_ORDER = LOG_RATIO | CYL_ORDER_DERIVATIVE
};

/* The inputs are doubles in both precisions. The error is held against the value's own modulus. */
static const struct {
    point at;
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

static void require_value(const point *p, cyl_complexq got, size_t row)
{
    const cyl_complexq right = argument_of(
        &(point){.x = strtoflt128(values[row].re, NULL), .y = strtoflt128(values[row].im, NULL)});
    const double eps = (double)(cabsq(got - right) / cabsq(right)) * (p->quad ? 0x1p112 : 0x1p52);
    ck_assert_msg(eps <= values[row].eps, "row %zu is %g eps off", row, eps);
}

START_TEST(a_cancellation_is_noticed)
{
    point p = values[_i / 2].at;
    p.quad = _i % 2;
    cyl_status status, array_status;
    const cyl_complexq value = value_at(&p, &status);
    ck_assert_int_eq(status, CYL_OK);
    require_value(&p, value, _i / 2);
    ck_assert(array_value_at(&p, &array_status) == value);
    ck_assert_int_eq(array_status, CYL_OK);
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

/* At the double and the quad nearest to a zero of f or of its derivative in the order, all digits
   cancel. That is no reason to refuse. */
START_TEST(a_zero_or_a_pole_is_served)
{
    const unsigned forms[] = {0, CYL_LOG, CYL_RATIO, LOG_RATIO | CYL_DERIVATIVE};
    cyl_quad zeros[2];
    ck_assert_int_eq(cyl_zerosq(CYL_J, 0, 2.25, 3, 1, &zeros[0]), CYL_OK);
    ck_assert_int_eq(cyl_zerosq(CYL_Y, 0, 0, 3, 1, &zeros[1]), CYL_OK);
    for (int i = 0; i < 8; i++) {
        /* At order 0 the derivative of J in the order is (pi/2) Y (DLMF 10.15.3). */
        const cyl_quad x = _i ? zeros[i % 2] : (double)zeros[i % 2];
        const point p = {_i, CYL_J, forms[i / 2] | CYL_ORDER_DERIVATIVE, i % 2 ? 0 : 2.25, .x = x};
        cyl_status status;
        ck_assert(finiteq(cabsq(value_at(&p, &status))));
        ck_assert_int_eq(status, CYL_OK);
    }
}
END_TEST

TCase *ladder_tests(void)
{
    TCase *tests = tcase_create("ladder");
    tcase_add_loop_test(tests, a_cancellation_is_noticed, 0, 2 * sizeof values / sizeof *values);
    tcase_add_test(tests, an_overflow_is_not_cancelled_away);
    tcase_add_loop_test(tests, a_zero_or_a_pole_is_served, 0, 2);
    return tests;
}

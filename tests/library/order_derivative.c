/* What the derivative in the order promises, as far as that needs no oracle. */
#include "suites.h"

enum { POINTS = 1200, DNU = CYL_ORDER_DERIVATIVE };

/* Whole, half-integer, tiny and general orders. */
static double any_order(uint64_t *random)
{
    const double nu = random_logarithmic(random, 0.01, 80);
    const double sizes[] = {nu, nu, rint(nu), rint(nu) + 0.5, exp2(-10 * nu)};
    const uint64_t bits = random_bits(random);
    return bits / 8 % 3 ? sizes[bits % 5] : -sizes[bits % 5];
}

/* One in four is on the positive axis, and some are special. */
static cyl_complex any_argument(uint64_t *random)
{
    static const double odd_ones[] = {0, INFINITY, NAN, 1e-200, 1e200};
    const double size = random_logarithmic(random, 0.01, 150);
    const double angle = random_uniform(random, -M_PI, M_PI);
    const uint64_t bits = random_bits(random);
    if (bits % 64 == 0)
        return odd_ones[bits / 64 % 5];
    return bits % 4 ? at(size * cos(angle), size * sin(angle)) : size;
}

static cyl_complex dnu_of(cyl_kind kind, unsigned flags, double nu, cyl_complex z)
{
    cyl_complex g;
    ck_assert_int_le(cyl_eval(kind, flags | DNU, nu, z, &g), CYL_POLE);
    return g;
}

static void assert_near(cyl_complex got, cyl_complex wanted)
{
    ck_assert_double_le(cabs(got - wanted), (DNU_PROMISE + PROMISE) * 0x1p-52 * cabs(wanted));
}

START_TEST(an_array_has_the_bits_of_single_calls)
{
    static const unsigned flag_sets[] = {0, CYL_SCALED | CYL_SPHERICAL, CYL_DERIVATIVE, CYL_LOG,
                                         CYL_RATIO};
    static double nu[POINTS];
    static cyl_complex z[POINTS], out[POINTS];
    static cyl_status status[POINTS];
    const cyl_kind kind = (cyl_kind)_i;
    uint64_t random = 1 + (uint64_t)_i;
    for (size_t round = 0; round < 6; round++) {
        const unsigned flags = flag_sets[round % 5] | DNU;
        const size_t stride = round < 5, n = flags & CYL_RATIO ? 40 : POINTS - round;
        for (size_t i = 0; i < n; i++) {
            nu[i] = any_order(&random);
            out[i] = z[i] = any_argument(&random);
        }
        const cyl_status greatest = cyl_array(kind, flags, n, nu, stride, out, out, status);
        cyl_status worst = CYL_OK;
        for (size_t i = 0; i < n; i++) {
            cyl_complex single;
            const cyl_status own = cyl_eval(kind, flags, nu[i * stride], z[i], &single);
            if (own != status[i] || !same_value(single, out[i]))
                ck_abort_msg("round %zu, point %zu", round, i);
            worst = own > worst ? own : worst;
        }
        ck_assert_int_eq(greatest, worst);
    }
}
END_TEST

START_TEST(conjugation_is_exact)
{
    uint64_t random = 7;
    int finite = 0;
    for (unsigned i = 0; i < POINTS; i++) {
        const cyl_kind kind = (cyl_kind)(i % BESSEL_KINDS),
                       other = kind < CYL_H1 ? kind : kind ^ 1U;
        const unsigned flags = (unsigned)(random_bits(&random) % FLAG_SETS) | DNU;
        const double nu = any_order(&random);
        const cyl_complex z = any_argument(&random);
        cyl_complex f, g;
        const cyl_status status = cyl_eval(kind, flags, nu, z, &f);
        ck_assert_int_eq(cyl_eval(other, flags, nu, conj(z), &g), status);
        ck_assert_msg(same_value(f, conj(g)), "point %u", i);
        finite += status == CYL_OK;
    }
    ck_assert_int_gt(finite, POINTS / 3);
}
END_TEST

/* At these points an imaginary part is either exactly zero or in range. */
START_TEST(a_real_call_is_real_where_the_complex_call_is)
{
    enum { COUNT = 48 };
    static const double orders[] = {0, 1, -0.5, 0.3, -7.25, 24}, places[] = {0.7, -0.7, 9, -31};
    double nu[COUNT], x[COUNT], out[COUNT];
    cyl_status status[COUNT];
    int refused = 0;
    for (int i = 0; i < COUNT; i++)
        nu[i] = orders[i % 6], x[i] = places[i / 6 % 4] * (i < 24 ? 1 : 1.1);
    for (unsigned flags = DNU; flags < DNU + FLAG_SETS; flags++) {
        cyl_array_real((cyl_kind)_i, flags, COUNT, nu, 1, x, out, status);
        for (int i = 0; i < COUNT; i++) {
            double single;
            ck_assert_int_eq(cyl_eval_real((cyl_kind)_i, flags, nu[i], x[i], &single), status[i]);
            cyl_complex g;
            if (cyl_eval((cyl_kind)_i, flags, nu[i], x[i], &g) > CYL_POLE) {
                ck_assert(!CAN_CLIMB && status[i] >= CYL_DOMAIN && ++refused < COUNT);
                continue;
            }
            ck_assert(x[i] < 0 || cimag(g) == 0);
            ck_assert_int_eq(status[i], cimag(g) == 0 ? CYL_OK : CYL_DOMAIN);
            ck_assert(same_value(single, out[i]) && same_value(single, status[i] ? NAN : creal(g)));
        }
    }
}
END_TEST

/* DLMF 10.15.3, 10.15.4 and 10.38.4. */
START_TEST(order_zero_has_its_closed_forms)
{
    const cyl_complex places[] = {at(1e-200, 2e-200), at(0.3, -0.1), at(-3, 2),
                                  at(15, 4),          at(40, 0.5),   at(300, -70)};
    const cyl_complex z = places[_i];
    assert_near(dnu_of(CYL_J, 0, 0, z), M_PI / 2 * cyl_y(0, z));
    assert_near(dnu_of(CYL_Y, 0, 0, z), -M_PI / 2 * cyl_j(0, z));
    assert_near(dnu_of(CYL_Y, CYL_DERIVATIVE, 0, z), M_PI / 2 * cyl_j(1, z));
    assert_near(dnu_of(CYL_I, 0, 0, z), -cyl_k(0, z));
    assert_near(dnu_of(CYL_H1, CYL_LOG, 0, z), -I * M_PI / 2);
    ck_assert(dnu_of(CYL_K, 0, 0, z) == 0 && dnu_of(CYL_K, CYL_SPHERICAL, -0.5, z) == 0);
}
END_TEST

START_TEST(that_of_k_is_odd_and_linear_near_order_zero)
{
    const cyl_complex places[] = {1e-100, at(0.4, 0.3), at(-0.2, 9), at(-6, 2), 12, at(-600, 1)};
    const cyl_complex z = places[_i], slope = dnu_of(CYL_K, 0, 0x1p-40, z) * 0x1p40;
    for (int e = -70; e > (CAN_CLIMB ? -1075 : -200); e -= 251) {
        const double nu = ldexp(1, e);
        ck_assert(dnu_of(CYL_K, 0, -nu, z) == -dnu_of(CYL_K, 0, nu, z));
        if (cabs(slope * nu) > 0x1p-1000)
            assert_near(dnu_of(CYL_K, 0, nu, z), slope * nu);
    }
}
END_TEST

/* Far out, d log K / dnu = nu / z and d log I / dnu = -nu / z. At a large order they are
   +-asinh(nu / z) less nu / 2s^2 (DLMF 10.40.2, 10.41.3). */
START_TEST(a_logarithm_works_where_the_value_overflows)
{
    const cyl_kind kind = _i ? CYL_K : CYL_I;
    const double sign = _i ? 1 : -1, nu = 0x1p40;
    const double far = CAN_CLIMB ? 1e300 : 1e120;
    assert_near(dnu_of(kind, CYL_LOG, 2.5, far), sign * 2.5 / far);
    assert_near(dnu_of(kind, CYL_LOG, nu, nu), sign * asinh(1) - 0.25 / nu);
    cyl_complex g;
    ck_assert_int_eq(cyl_eval(kind, DNU, nu, 1, &g), _i ? CYL_OVERFLOW : CYL_UNDERFLOW);
    ck_assert_int_eq(cyl_eval(kind, DNU | CYL_LOG, nu + 1, 1, &g), CYL_LIMIT);
}
END_TEST

/* An infinite limit has the sign of the values on the way to it, and a finite one is near them. */
START_TEST(the_limit_at_zero_is_approached)
{
    for (unsigned flags = 0; flags < CYL_RATIO; flags += 2)
        for (int quarters = -12; quarters <= 12; quarters++) {
            const cyl_complex limit = dnu_of((cyl_kind)_i, flags, quarters / 4.0, 0);
            const cyl_complex near = dnu_of((cyl_kind)_i, flags, quarters / 4.0, 1e-60);
            const double parts[][2] = {{creal(limit), creal(near)}, {cimag(limit), cimag(near)}};
            for (int i = 0; i < 2; i++)
                ck_assert_msg(isinf(parts[i][0]) ? parts[i][1] * copysign(1, parts[i][0]) > 40
                                                 : fabs(parts[i][1] - parts[i][0]) < 0.02,
                              "flags %u, order %g", flags, quarters / 4.0);
        }
}
END_TEST

START_TEST(it_is_refused_where_it_does_not_apply)
{
    const cyl_complex z = 2;
    cyl_complex out;
    double real;
    ck_assert_int_eq(cyl_airy(CYL_AI, DNU, z, &out), CYL_INVALID);
    ck_assert_int_eq(cyl_array(CYL_BI, DNU, 1, NULL, 0, &z, &out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_eval_real(CYL_H1, DNU, 1, 2, &real), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence(CYL_J, DNU, 1, z, 1, &out, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, DNU, 1, 1, 1, &z, &out, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_zeros(CYL_J, DNU, 1, 1, 1, &real), CYL_INVALID);
    ck_assert_ptr_null(cyl_plan_create(CYL_J, DNU, 1, 1, 10));
    ck_assert_int_eq(cyl_eval_complex_order(CYL_J, DNU, I, z, &out), CYL_INVALID);
    ck_assert_int_eq(cyl_eval_complex_order(CYL_J, DNU, 1, z, &out), CYL_OK);
    ck_assert(same_value(out, dnu_of(CYL_J, 0, 1, z)));
    ck_assert_int_eq(cyl_eval(CYL_J, DNU | CYL_RATIO, 1, z, &out), CYL_OK);
}
END_TEST

TCase *order_derivative_tests(void)
{
    TCase *tests = tcase_create("order derivative");
    tcase_add_loop_test(tests, an_array_has_the_bits_of_single_calls, 0, BESSEL_KINDS);
    tcase_add_test(tests, conjugation_is_exact);
    tcase_add_loop_test(tests, a_real_call_is_real_where_the_complex_call_is, CYL_J, CYL_K + 1);
    tcase_add_loop_test(tests, order_zero_has_its_closed_forms, 0, 6);
    tcase_add_loop_test(tests, that_of_k_is_odd_and_linear_near_order_zero, 0, 6);
    tcase_add_loop_test(tests, a_logarithm_works_where_the_value_overflows, 0, 2);
    tcase_add_loop_test(tests, the_limit_at_zero_is_approached, 0, BESSEL_KINDS);
    tcase_add_test(tests, it_is_refused_where_it_does_not_apply);
    return tests;
}

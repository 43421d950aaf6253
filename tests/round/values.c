/* The public functions' results and statuses, in every type and mode. */
#include <math.h>

#include "round/suites.h"

static const cyl_kind kinds[] = {CYL_J, CYL_Y, CYL_I, CYL_K, CYL_AI, CYL_BI, CYL_H1, CYL_H2};
enum { REAL_KINDS = 6, ALL_FLAGS = 2 * CYL_ORDER_DERIVATIVE };

/* Makes the call in every mode, and returns the set of statuses that occur. */
static unsigned expect_rounded(trial *t)
{
    mpc_t values[TRIAL_POINTS];
    for (size_t i = 0; i < t->call.n; i++) {
        mpc_init2(values[i], REFERENCE_BITS);
        ck_assert(find_value(&t->call, i, values[i]));
    }
    unsigned seen = 0;
    for (int mode = 0; mode < MODES; mode++) {
        t->call.rounding = (mpfr_rnd_t)mode;
        const cyl_status returned = make_call(&t->call);
        cyl_status worst = CYL_OK;
        for (size_t i = 0; i < t->call.n; i++) {
            ck_assert(is_rounded(&t->call, i, values[i]));
            worst = cylx_worse(worst, t->status[i]);
            seen |= 1U << t->status[i];
        }
        ck_assert_int_eq(returned, worst);
    }
    for (size_t i = 0; i < t->call.n; i++)
        mpc_clear(values[i]);
    return seen;
}

static any_real draw(uint64_t *state, double most)
{
    return (any_real)random_uniform(state, -most, most) / 3 * 2.9;
}

START_TEST(every_form_is_correctly_rounded)
{
    uint64_t state = (uint64_t)_i;
    for (unsigned flags = 0; flags < ALL_FLAGS; flags++) {
        const size_t k = random_bits(&state) % COUNT(kinds), parts = k < REAL_KINDS ? 1 + k % 2 : 2;
        trial t;
        start_trial(&t, (round_type)_i, flags % 3 ? parts : 2, kinds[k],
                    cylx_is_airy(kinds[k]) ? flags % 4 : flags, MPFR_RNDN);
        const any_real nu = draw(&state, 9), x = draw(&state, 20), y = draw(&state, 20);
        add_point(&t, nu, x, y);
        if (!(flags & CYL_ORDER_DERIVATIVE))
            add_point(&t, 2, y, flags % 2 ? -0.0 : 1e-20);
        expect_rounded(&t);
    }
}
END_TEST

/* K is about e^-x and I about e^x. The steps cross the subnormal numbers and both ends. */
START_TEST(the_ends_of_the_range_follow_ieee_754)
{
    const round_format format = format_for((round_type)_i);
    for (size_t parts = 1; parts <= 2; parts++) {
        trial small, large;
        start_trial(&small, (round_type)_i, parts, CYL_K, 0, MPFR_RNDN);
        start_trial(&large, (round_type)_i, parts, CYL_I, 0, MPFR_RNDN);
        for (int step = 0; step < TRIAL_POINTS; step++) {
            const double low = -format.least * M_LN2, high = format.beyond * M_LN2;
            add_point(&small, 0.3, low - log(low) / 2 + (step < 4 ? -6 * step : step * 0.4 - 5), 2);
            add_point(&large, 0.3, high + log(high) / 2 + step * 0.3 - 2, -2);
        }
        ck_assert_uint_eq(expect_rounded(&small), 1U << CYL_OK | 1U << CYL_UNDERFLOW);
        ck_assert_uint_eq(expect_rounded(&large), 1U << CYL_OK | 1U << CYL_OVERFLOW);
    }
}
END_TEST

/* J(1, x) is just inside x / 2, and I(1, x) just outside. That is a tie for an odd subnormal x. */
START_TEST(a_far_term_decides_a_tie)
{
    any_real least = 1;
    for (int e = 0; e > format_for((round_type)_i).least; e--)
        least /= 2;
    for (cyl_kind kind = CYL_J; kind <= CYL_I; kind += CYL_I - CYL_J) {
        trial t;
        start_trial(&t, (round_type)_i, 1, kind, 0, MPFR_RNDN);
        for (int multiple = -5; multiple <= 5; multiple++)
            add_point(&t, 1, multiple ? multiple * least : 0x1p-70, 0);
        ck_assert_uint_eq(expect_rounded(&t), 1U << CYL_OK | 1U << CYL_UNDERFLOW);
    }
}
END_TEST

/* On the cut, the real part of the scaled K is about e^(2x) of the other. The lower rungs return 0
   for it, which no symmetry makes exact. */
START_TEST(a_part_that_underflows_is_not_taken_for_zero)
{
    trial t;
    start_trial(&t, (round_type)_i, 2, CYL_K, CYL_SCALED, MPFR_RNDN);
    add_point(&t, 0, -500, 0);
    add_point(&t, 1, -7000, 0);
    ck_assert_uint_eq(expect_rounded(&t), 1U << CYL_OK);
}
END_TEST

/* K(3/2, z) / K(1/2, z) = 1 + 1 / z */
START_TEST(an_exact_value_is_the_same_in_every_mode)
{
    for (int mode = 0; mode < MODES; mode++) {
        trial t;
        start_trial(&t, (round_type)_i, 2, CYL_K, CYL_RATIO, (mpfr_rnd_t)mode);
        add_point(&t, 0.5, 2, -0.0);
        add_point(&t, 0.5, 1, 1);
        ck_assert_int_eq(make_call(&t.call), CYL_OK);
        const double right[] = {1.5, -0.0, 1.5, -0.5};
        for (size_t i = 0; i < COUNT(right); i++)
            ck_assert(same_number(element(t.call.type, t.out, i), right[i]));
    }
}
END_TEST

/* Zeros, infinities and NaN must be those of the plain call, and other numbers near. */
static void expect_as_plain(const trial *t, size_t i)
{
    const round_call *const c = &t->call;
    const double nu = (double)element(c->type, t->nu, i);
    const double x = (double)element(c->type, t->z, i * c->parts);
    const double y = (double)element(c->type, t->z, (i + 1) * c->parts - 1);
    const cyl_complex z = __builtin_complex(x, y);
    cyl_complex value = 0;
    const cyl_status status =
        c->parts == 1 ? cyl_array_real(c->kind, c->flags, 1, &nu, 0, &x, (double *)&value, NULL)
                      : cyl_array(c->kind, c->flags, 1, &nu, 0, &z, &value, NULL);
    bool same = status == t->status[i];
    for (size_t p = 0; p < c->parts; p++) {
        const double plain = p ? cimag(value) : creal(value);
        const any_real got = element(c->type, t->out, i * c->parts + p);
        same &= isnormal(plain) ? fabs((double)got / plain - 1) < 1e-6 : same_number(got, plain);
    }
    if (!same)
        ck_abort_msg("%s, %zu parts, kind %d, flags %u, %g at %g %g", type_names[c->type], c->parts,
                     c->kind, c->flags, nu, x, y);
}

START_TEST(special_points_are_those_of_the_plain_calls)
{
    static const double orders[] = {0, 1, -2, 0.5, -1.25, INFINITY, NAN};
    static const double arguments[] = {0, -0.0, INFINITY, -INFINITY, NAN};
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (unsigned flags = 0; flags < (cylx_is_airy(kinds[k]) ? 4 : ALL_FLAGS); flags++)
            for (size_t parts = k < REAL_KINDS ? 1 : 2; parts <= 2; parts++)
                for (size_t a = 0; a < COUNT(arguments); a++) {
                    trial t;
                    start_trial(&t, (round_type)_i, parts, kinds[k], flags, MPFR_RNDN);
                    for (size_t o = 0; o < COUNT(orders); o++)
                        add_point(&t, orders[o], arguments[a], o % 2 ? -0.0 : 0);
                    make_call(&t.call);
                    for (size_t i = 0; i < t.call.n; i++)
                        expect_as_plain(&t, i);
                }
}
END_TEST

/* An order one unit in the last place from a whole one is not whole, though double may say so. */
START_TEST(every_bit_of_the_order_counts_on_the_negative_axis)
{
    const any_real beside = 1 + (any_real)ldexp(1, 1 - format_for((round_type)_i).bits);
    trial t;
    start_trial(&t, (round_type)_i, 1, CYL_J, 0, MPFR_RNDN);
    add_point(&t, 1, -2, 0);
    add_point(&t, beside, -2, 0);
    ck_assert_uint_eq(expect_rounded(&t), 1U << CYL_OK | 1U << CYL_DOMAIN);
}
END_TEST

TCase *value_tests(void)
{
    TCase *tests = tcase_create("values");
    tcase_add_loop_test(tests, every_form_is_correctly_rounded, 0, TYPES);
    tcase_add_loop_test(tests, the_ends_of_the_range_follow_ieee_754, 0, TYPES);
    tcase_add_loop_test(tests, a_far_term_decides_a_tie, 0, TYPES);
    tcase_add_loop_test(tests, a_part_that_underflows_is_not_taken_for_zero, 0, TYPES);
    tcase_add_loop_test(tests, an_exact_value_is_the_same_in_every_mode, 0, TYPES);
    tcase_add_loop_test(tests, special_points_are_those_of_the_plain_calls, 0, TYPES);
    tcase_add_loop_test(tests, every_bit_of_the_order_counts_on_the_negative_axis, 0, TYPES);
    return tests;
}

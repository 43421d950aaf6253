/* Ratios and logarithms that are made from values, and the stack of all the derived calls. */
#include <string.h>

#include "derived.h"

enum { N = 1100 };

static unsigned form_of(int i) { return (i & 1 ? CYL_LOG : CYL_RATIO) | (i & 2 ? CYL_SCALED : 0); }

static void draw_points(double *nu, double *x, uint64_t state)
{
    static const double special[] = {0, -0.0, -2, INFINITY, NAN, 1e300};
    for (size_t i = 0; i < N; i++) {
        nu[i] = draw_order(&state);
        x[i] = one_in(&state, 20) ? special[i % 6] : draw_argument(&state, nu[i]);
    }
}

START_TEST(an_array_in_place_has_the_bits_of_single_calls)
{
    const cyl_kind kind = (cyl_kind)(_i / 4 % 4);
    const size_t stride = _i < 16;
    double nu[N], x[N], f[N], single;
    cyl_status status[N], worst = CYL_OK;
    draw_points(nu, x, search_seed(80 + _i));
    memcpy(f, x, sizeof f);
    const cyl_status greatest = cyl_array_real(kind, form_of(_i), N, nu, stride, f, f, status);
    for (size_t i = 0; i < N; i++) {
        ck_assert_int_eq(cyl_eval_real(kind, form_of(_i), nu[i * stride], x[i], &single),
                         status[i]);
        ck_assert(is_same(single, f[i]));
        worst = status[i] > worst ? status[i] : worst;
    }
    ck_assert_int_eq(greatest, worst);
}
END_TEST

/* Half of the points are in the plane, and the others come ever nearer to an axis. */
static cyl_complex with_direction(double r, uint64_t *state)
{
    const double angle = one_in(state, 2) ? random_uniform(state, -M_PI, M_PI)
                                          : M_PI_2 * (double)(random_bits(state) % 4) +
                                                random_logarithmic(state, 1e-6, 0.1);
    return r * cexp(I * angle);
}

START_TEST(complex_ratios_in_place_have_the_bits_of_single_calls)
{
    const cyl_kind kind = (cyl_kind)(_i % 6);
    const size_t stride = _i < 6;
    uint64_t state = search_seed(140 + _i);
    double nu[N], r[N];
    cyl_complex z[N], f[N], single;
    cyl_status status[N], worst = CYL_OK;
    draw_points(nu, r, state);
    for (size_t i = 0; i < N; i++)
        f[i] = z[i] = with_direction(i % 8 ? random_uniform(&state, 0, 50) : r[i], &state);
    const cyl_status greatest = cyl_array(kind, CYL_RATIO, N, nu, stride, f, f, status);
    for (size_t i = 0; i < N; i++) {
        ck_assert_int_eq(cyl_eval(kind, CYL_RATIO, nu[i * stride], z[i], &single), status[i]);
        ck_assert(is_same(creal(single), creal(f[i])) && is_same(cimag(single), cimag(f[i])));
        worst = status[i] > worst ? status[i] : worst;
    }
    ck_assert_int_eq(greatest, worst);
}
END_TEST

/* Near order -1/2 and far out, the imaginary part of the ratio of I or K is small in any direction.
 */
START_TEST(a_quotient_keeps_both_parts)
{
    uint64_t state = search_seed(160 + _i);
    const cyl_kind kind = _i ? CYL_K : CYL_I;
    acb_t order, at, right;
    mag_t size;
    acb_init(order), acb_init(at), acb_init(right), mag_init(size);
    for (int i = 0; i < search_length(150); i++) {
        const double nu = random_uniform(&state, -0.25, i % 2 ? 0 : 40);
        const cyl_complex z =
            random_logarithmic(&state, 20, 290) * cexp(I * random_logarithmic(&state, 1e-3, 1));
        cyl_complex f;
        ck_assert_int_eq(cyl_eval(kind, CYL_RATIO, nu, z, &f), CYL_OK);
        acb_set_d(order, nu), acb_set_d_d(at, creal(z), cimag(z));
        form_in_arb(right, kind, CYL_RATIO, order, at, 1500);
        arb_get_mag(size, acb_imagref(right));
        const double error = relative_error(cimag(f), acb_imagref(right), size, -1022);
        ck_assert_msg(error <= PART_PROMISE * DBL_EPSILON, "order %.17g at %.17g%+.17gi: %g", nu,
                      creal(z), cimag(z), error);
    }
    acb_clear(order), acb_clear(at), acb_clear(right), mag_clear(size);
}
END_TEST

/* I and K of positive order have no zeros, so the amplitude is twice a ratio, and at least 1 for a
   logarithm. The orders are those at which nu + 1 is rounded. */
START_TEST(rounding_the_next_order_and_a_logarithm_near_zero_cost_no_digits)
{
    uint64_t state = search_seed(120 + _i);
    const cyl_kind kind = _i & 4 ? CYL_K : CYL_I;
    acb_t order, z, right;
    mag_t size;
    acb_init(order), acb_init(z), acb_init(right), mag_init(size);
    for (int i = 0; i < search_length(150); i++) {
        const double nu = ldexp(1, i % 7) - random_logarithmic(&state, 1e-3, 1) * (i % 11 ? 1 : 0) -
                          (i % 77 ? 0 : 1);
        const double x = random_logarithmic(&state, i % 2 ? 1e-9 : 0.1, 200);
        double f;
        ck_assert_int_eq(cyl_eval_real(kind, form_of(_i), nu, x, &f), CYL_OK);
        acb_set_d(order, nu), acb_set_d(z, x);
        form_in_arb(right, kind, form_of(_i), order, z, 800);
        acb_get_mag(size, right);
        const double error = relative_error(f, acb_realref(right), size, -1022) / DBL_EPSILON;
        const double allowed =
            !(_i & 1) ? 2 * PROMISE : fmin(PROMISE / fmin(fabs(f), 1), PART_PROMISE);
        ck_assert_msg(error <= allowed, "order %.17g at %.17g: %g eps", nu, x, error);
    }
    acb_clear(order), acb_clear(z), acb_clear(right), mag_clear(size);
}
END_TEST

/* The search found this point, at which the value in double has the wrong sign. */
START_TEST(a_logarithm_beside_a_zero_is_finite)
{
    double f;
    ck_assert_int_eq(cyl_eval_real(CYL_J, CYL_LOG, -0x1.a95ab4ee1e19fp+4, 0x3.d94e0dd2bbd94p+4, &f),
                     CYL_OK);
    ck_assert(f < -30);
}
END_TEST

static void *make_deep_calls(void *count)
{
    static double nu[N], x[N], out[6 * N];
    draw_points(nu, x, 7);
    for (cyl_kind kind = CYL_J; kind <= CYL_K; kind++) {
        for (int form = 0; form < 2; form++) {
            cyl_array_real(kind, form_of(form), N, nu, 1, x, out, NULL);
            cyl_jet_real(kind, form_of(form), 2, N / 4, nu, 1, x, out, NULL);
        }
        cyl_jet_real(kind, CYL_NORMALIZED, 1, N / 4, nu, 1, x, out, NULL);
        cyl_jet_real(kind, CYL_DERIVATIVE | CYL_SPHERICAL, 2, N / 4, nu, 1, x, out, NULL);
        for (size_t i = 0; i < N; i++)
            ((cyl_complex *)out)[i] = x[i] * cexp(I * (double)i);
        cyl_array(kind, CYL_RATIO, N, nu, 1, (cyl_complex *)out, (cyl_complex *)out, NULL);
        cyl_kelvin(kind, CYL_DERIVATIVE | CYL_SCALED, N, nu, 1, x, (cyl_complex *)out, NULL);
        ++*(int *)count;
    }
    return NULL;
}

START_TEST(the_stated_stack_is_enough)
{
    int count = 0;
    run_on_stack(128, make_deep_calls, &count);
    ck_assert_int_eq(count, 4);
}
END_TEST

void add_by_parts(Suite *suite)
{
    TCase *tests = tcase_create("by-parts");
    tcase_set_timeout(tests, search_length(120));
    tcase_add_loop_test(tests, an_array_in_place_has_the_bits_of_single_calls, 0, 32);
    tcase_add_loop_test(tests, rounding_the_next_order_and_a_logarithm_near_zero_cost_no_digits, 0,
                        8);
    tcase_add_loop_test(tests, complex_ratios_in_place_have_the_bits_of_single_calls, 0, 12);
    tcase_add_loop_test(tests, a_quotient_keeps_both_parts, 0, 2);
    if (CAN_CLIMB)
        tcase_add_test(tests, a_logarithm_beside_a_zero_is_finite);
    tcase_add_test(tests, the_stated_stack_is_enough);
    suite_add_tcase(suite, tests);
}

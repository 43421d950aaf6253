/* The Kelvin functions, against Arb's J and K on a ray. */
#include "derived.h"

typedef struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x;
} sample;

/* J(x e^(3 pi i / 4)), or e^(-nu pi i / 2) K(x e^(pi i / 4)) (DLMF 10.61.1). */
static void kelvin_at(acb_t out, cyl_kind kind, unsigned flags, double order, const acb_t x,
                      slong prec)
{
    acb_t nu, ray, t;
    acb_init(nu), acb_init(ray), acb_init(t);
    acb_set_d(nu, order);
    acb_set_d(ray, kind == CYL_J ? 0.75 : 0.25);
    acb_exp_pi_i(ray, ray, prec);
    acb_mul(t, x, ray, prec);
    form_in_arb(out, kind, flags & CYL_DERIVATIVE, nu, t, prec);
    if (flags & CYL_DERIVATIVE)
        acb_mul(out, out, ray, prec);
    if (flags & CYL_SCALED) {
        arb_exp(acb_realref(t), acb_realref(t), prec);
        acb_mul_arb(out, out, acb_realref(t), prec);
    }
    acb_set_d(t, kind == CYL_J ? 0 : -order);
    acb_mul_2exp_si(t, t, -1);
    acb_exp_pi_i(t, t, prec);
    acb_mul(out, out, t, prec);
    acb_clear(nu), acb_clear(ray), acb_clear(t);
}

/* At x (1 - shrink). */
static void kelvin_in_arb(acb_t out, const sample *s, double shrink, slong prec)
{
    acb_t x, t;
    acb_init(x), acb_init(t);
    acb_set_d(x, s->x), acb_set_d(t, shrink);
    acb_submul(x, x, t, ARF_PREC_EXACT);
    kelvin_at(out, s->kind, s->flags, s->nu, x, prec);
    acb_clear(x), acb_clear(t);
}

/* `nearby` is a tenth of a radian away, and so shows the amplitude. */
static int misses(const char *type, const sample *s, const widest found[2], const acb_t right,
                  const acb_t nearby, double eps, slong least)
{
    int count = 0;
    mag_t whole, own, other;
    mag_init(whole), mag_init(own), mag_init(other);
    acb_t change;
    acb_init(change);
    acb_sub(change, right, nearby, 64);
    acb_get_mag(other, change);
    mag_mul_ui(other, other, 10);
    acb_get_mag(whole, right);
    mag_max(whole, whole, other);
    acb_clear(change);
    for (int p = 0; p < 2; p++) {
        arb_srcptr part = p ? acb_imagref(right) : acb_realref(right);
        arb_get_mag(own, part);
        arb_get_mag_lower(other, p ? acb_imagref(nearby) : acb_realref(nearby));
        mag_max(own, own, other);
        const double of_whole = relative_error(found[p], part, whole, least) / eps;
        const double of_own = relative_error(found[p], part, own, least + 64) / eps;
        if (of_whole <= PROMISE && of_own <= PART_PROMISE)
            continue;
        printf(
            "%s: kind %d, flags %u, order %.17g at %.17g: part %d is %.17g, off by %.3g eps, and "
            "%.3g of its own\n",
            type, s->kind, s->flags, s->nu, s->x, p, (double)found[p], of_whole, of_own);
        count++;
    }
    mag_clear(whole), mag_clear(own), mag_clear(other);
    return count;
}

/* Returns -1 if Arb does not settle the value. */
static int misses_at(const sample *s)
{
    acb_t right, nearby;
    acb_init(right), acb_init(nearby);
    int count = -1;
    for (slong prec = 256; count < 0 && prec <= MOST_PRECISION; prec *= 2) {
        kelvin_in_arb(right, s, 0, prec);
        if (arb_rel_accuracy_bits(acb_realref(right)) < 125 ||
            arb_rel_accuracy_bits(acb_imagref(right)) < 125)
            continue;
        kelvin_in_arb(nearby, s, 0.1 / fmax(hypot(s->x, s->nu), 1), prec);
        cyl_complex f;
        const cyl_status status = cyl_kelvin(s->kind, s->flags, 1, &s->nu, 0, &s->x, &f, NULL);
        count = status == CYL_LIMIT && !CAN_CLIMB
                    ? 0
                    : misses("double", s, (widest[]){creal(f), cimag(f)}, right, nearby,
                             DBL_EPSILON, -1022);
#if CYL_HAVE_QUAD
        cyl_complexq g;
        cyl_kelvinq(s->kind, s->flags, 1, &(cyl_quad){s->nu}, 0, &(cyl_quad){s->x}, &g, NULL);
        count +=
            misses("quad", s, (widest[]){__real__ g, __imag__ g}, right, nearby, 0x1p-112, -16382);
#endif
    }
    acb_clear(right), acb_clear(nearby);
    return count;
}

START_TEST(kelvin_functions_keep_the_promise)
{
    uint64_t state = search_seed(60 + _i);
    const int length = search_length(300);
    int measured = 0, missed = 0;
    for (int i = 0; i < length; i++) {
        sample s = {_i ? CYL_K : CYL_J, (unsigned)(random_bits(&state) % 4), draw_order(&state), 0};
        s.x = i % 16 ? draw_argument(&state, s.nu)
                     : random_logarithmic(&state, 1e19, i % 32 ? 1e22 : 1e308);
        const int count = misses_at(&s);
        measured += count >= 0;
        missed += count > 0;
    }
    fflush(stdout);
    ck_assert_int_eq(missed, 0);
    ck_assert_int_gt(measured, length * 9 / 10);
}
END_TEST

#define INF INFINITY
static const struct {
    sample at;
    double re, im;
    cyl_status status;
} special[] = {
    {{CYL_J, 0, 0, 0}, 1, 0, CYL_OK},
    {{CYL_J, CYL_DERIVATIVE, 0, -0.0}, 0, 0, CYL_OK},
    {{CYL_J, CYL_DERIVATIVE, -1, 0}, M_SQRT1_2 / 2, -M_SQRT1_2 / 2, CYL_OK},
    {{CYL_J, 0, 1e-300, 0}, 0, 0, CYL_OK},
    {{CYL_J, 0, -0.5, 0}, INF, -INF, CYL_POLE},
    {{CYL_K, 0, 0, 0}, INF, -M_PI_4, CYL_POLE},
    {{CYL_K, CYL_DERIVATIVE, 0, 0}, -INF, 0, CYL_POLE},
    {{CYL_K, CYL_SCALED, 2, 0}, 0.5, INF, CYL_POLE},
    {{CYL_K, CYL_DERIVATIVE, 2, 0}, 0, -INF, CYL_POLE},
    {{CYL_K, 0, 0.25, 0}, INF, -INF, CYL_POLE},
    {{CYL_K, 0, 1, 1100}, 0, 0, CYL_UNDERFLOW},
    {{CYL_K, 0, 1, 0x1.0000000000001p64}, 0, 0, CYL_UNDERFLOW},
    {{CYL_K, 0, 1, INF}, 0, 0, CYL_OK},
    {{CYL_J, CYL_SCALED, 1, INF}, 0, 0, CYL_OK},
    {{CYL_J, 0, 2e12, 1}, NAN, NAN, CYL_LIMIT},
    {{CYL_J, 0, 1, INF}, NAN, NAN, CYL_DOMAIN},
    {{CYL_J, 0, 1, -1}, NAN, NAN, CYL_DOMAIN},
    {{CYL_J, 0, NAN, 1}, NAN, NAN, CYL_DOMAIN},
    {{CYL_I, 0, 1, 1}, NAN, NAN, CYL_INVALID},
    {{CYL_J, CYL_LOG, 1, 1}, NAN, NAN, CYL_INVALID},
};

START_TEST(kelvin_functions_have_their_limits)
{
    const sample *s = &special[_i].at;
    cyl_complex f;
    ck_assert_int_eq(cyl_kelvin(s->kind, s->flags, 1, &s->nu, 0, &s->x, &f, NULL),
                     special[_i].status);
    ck_assert_msg(is_same(creal(f), special[_i].re) && is_same(cimag(f), special[_i].im), "%g%+gi",
                  creal(f), cimag(f));
#if CYL_HAVE_QUAD
    cyl_complexq g;
    const cyl_status status =
        cyl_kelvinq(s->kind, s->flags, 1, &(cyl_quad){s->nu}, 0, &(cyl_quad){s->x}, &g, NULL);
    ck_assert_int_eq(status, s->x == 1100 ? CYL_OK : special[_i].status);
    ck_assert(is_same((double)__real__ g, special[_i].re) &&
              is_same((double)__imag__ g, special[_i].im));
#endif
}
END_TEST

#if CYL_HAVE_QUAD
/* All 113 bits of x count in the phase, up to the end of the range. */
START_TEST(a_huge_quad_argument_keeps_its_phase)
{
    const int e = _i / 2 == 0 ? 70 : _i / 2 == 1 ? 900 : 16383;
    const cyl_kind kind = _i % 2 ? CYL_K : CYL_J;
    const double words[] = {0x1.23456789abcdep0, 0x1.f1e2d3c4b5a69p-56};
    cyl_quad x = (cyl_quad)words[0] + words[1];
    for (int k = 0; k < e; k++)
        x *= 2;
    cyl_complexq f;
    ck_assert_int_eq(cyl_kelvinq(kind, CYL_SCALED, 1, &(cyl_quad){2.25}, 0, &x, &f, NULL), CYL_OK);
    acb_t at, right;
    mag_t size;
    acb_init(at), acb_init(right), mag_init(size);
    acb_set_d(at, words[0]), acb_set_d(right, words[1]);
    acb_add(at, at, right, ARF_PREC_EXACT);
    acb_mul_2exp_si(at, at, e);
    kelvin_at(right, kind, CYL_SCALED, 2.25, at, 2 * e + 400);
    acb_get_mag(size, right);
    ck_assert_double_le(relative_error(__real__ f, acb_realref(right), size, -16382),
                        PROMISE * 0x1p-112);
    ck_assert_double_le(relative_error(__imag__ f, acb_imagref(right), size, -16382),
                        PROMISE * 0x1p-112);
    acb_clear(at), acb_clear(right), mag_clear(size);
}
END_TEST
#endif

START_TEST(a_kelvin_array_has_the_bits_of_its_points)
{
    enum { N = 900 };
    uint64_t state = search_seed(70 + _i);
    const cyl_kind kind = _i & 4 ? CYL_K : CYL_J;
    const size_t stride = _i % 3 ? 1 : 0;
    double nu[N], x[N];
    cyl_complex f[N], single;
    cyl_status status[N];
    for (int i = 0; i < N; i++)
        nu[i] = draw_order(&state), x[i] = draw_argument(&state, nu[i]);
    cyl_kelvin(kind, _i % 4, N, nu, stride, x, f, status);
    for (size_t i = 0; i < N; i++) {
        ck_assert_int_eq(cyl_kelvin(kind, _i % 4, 1, nu + i * stride, 0, x + i, &single, NULL),
                         status[i]);
        ck_assert_mem_eq(&single, &f[i], sizeof single);
    }
    ck_assert_int_eq(cyl_kelvin(kind, 0, 1, nu, 0, x, (cyl_complex *)x, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_kelvin(kind, 0, 1, NULL, 0, x, f, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_kelvin(kind, 0, 0, NULL, 0, NULL, NULL, NULL), CYL_OK);
}
END_TEST

void add_kelvin(Suite *suite)
{
    TCase *tests = tcase_create("kelvin");
    tcase_set_timeout(tests, search_length(120));
    tcase_add_loop_test(tests, kelvin_functions_keep_the_promise, 0, 2);
    if (CAN_CLIMB)
        tcase_add_loop_test(tests, kelvin_functions_have_their_limits, 0,
                            sizeof special / sizeof *special);
    tcase_add_loop_test(tests, a_kelvin_array_has_the_bits_of_its_points, 0, 8);
#if CYL_HAVE_QUAD
    tcase_add_loop_test(tests, a_huge_quad_argument_keeps_its_phase, 0, 6);
#endif
    suite_add_tcase(suite, tests);
}

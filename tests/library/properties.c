/* Seeded property tests, over random bit patterns and over ordinary numbers. */
#include <string.h>

#include "suites.h"

enum { POINTS = 1500, QUAD_POINTS = 60 };

static double any_number(uint64_t *state)
{
    static const double odd[] = {0, 0.5, 1, 2, 20, 1e12, 5e-324, 1.7976931348623157e308, INFINITY};
    const uint64_t bits = random_bits(state);
    double value;
    switch (random_bits(state) % 8) {
    case 0: value = odd[bits % (sizeof odd / sizeof *odd)]; break;
    case 1:
    case 2: memcpy(&value, &bits, sizeof value); break;
    case 3: value = random_logarithmic(state, 1e-12, 1e12); break;
    case 4: value = (double)(bits % 80) / 2; break;
    default: value = random_logarithmic(state, 0.05, 200);
    }
    return random_bits(state) & 1 ? -value : value;
}

static bool has_nan(cyl_complex z) { return isnan(creal(z)) || isnan(cimag(z)); }

static cyl_kind mirrored(cyl_kind kind)
{
    return kind == CYL_H1 ? CYL_H2 : kind == CYL_H2 ? CYL_H1 : kind;
}

/* Test `index` takes one kind with each of its sets of flags. */
static cyl_kind kind_at(int index)
{
    return (cyl_kind)(index < BESSEL_KINDS ? index : CYL_AI + index - BESSEL_KINDS);
}

static unsigned flag_sets(cyl_kind kind) { return kind < CYL_AI ? FLAG_SETS : 4; }

static void check_outcome(cyl_kind kind, unsigned flags, double nu, cyl_complex z, bool nan,
                          cyl_status status)
{
    const bool finite = isfinite(nu) && isfinite(creal(z)) && isfinite(cimag(z));
    const bool excused = status == CYL_LIMIT && kind < CYL_AI && fabs(nu) > 1e12;
    const bool may_lack_value = z == 0 && (flags & (CYL_LOG | CYL_RATIO));
    if (finite && !excused && !may_lack_value && (nan || status > CYL_POLE))
        ck_abort_msg("kind %d flags %u at %a, %a %a: status %d", kind, flags, nu, creal(z),
                     cimag(z), status);
}

START_TEST(finite_input_gives_a_number_and_its_conjugate)
{
    const cyl_kind kind = kind_at(_i);
    uint64_t state = (uint64_t)_i;
    for (unsigned flags = 0; flags < flag_sets(kind); flags++)
        for (int i = 0; i < POINTS; i++) {
            const double nu = any_number(&state), x = any_number(&state), y = any_number(&state);
            cyl_complex f, g;
            const cyl_status status = cyl_eval(kind, flags, nu, at(x, y), &f);
            const cyl_status other = cyl_eval(mirrored(kind), flags, nu, at(x, -y), &g);
            check_outcome(kind, flags, nu, at(x, y), has_nan(f), status);
            g = conj(g);
            if (status != other || (!has_nan(f) && !same_bytes(&f, &g, sizeof f)))
                ck_abort_msg("kind %d flags %u at %a, %a %a", kind, flags, nu, x, y);
        }
}
END_TEST

#if CYL_HAVE_QUAD
/* Some of these lie beyond the range of double. */
static cyl_quad any_quad(uint64_t *state)
{
    const cyl_quad value = any_number(state);
    const cyl_quad fourth = value * value * value * value, far = fourth * fourth * fourth * fourth;
    return random_bits(state) % 4 == 0 && far - far == 0 ? far : value;
}

START_TEST(so_it_does_in_quad)
{
    const cyl_kind kind = kind_at(_i);
    uint64_t state = (uint64_t)_i;
    for (unsigned flags = 0; flags < flag_sets(kind); flags++)
        for (int i = 0; i < QUAD_POINTS; i++) {
            const cyl_quad nu = any_quad(&state);
            cyl_complexq z, f, g;
            __real__ z = any_quad(&state);
            __imag__ z = any_quad(&state);
            const cyl_status status = cyl_evalq(kind, flags, nu, z, &f);
            const bool nan = __builtin_isnan(__real__ f) || __builtin_isnan(__imag__ f);
            if (__builtin_isfinite(__real__ z) && __builtin_isfinite(__imag__ z) && z != 0)
                check_outcome(kind, flags, (double)nu, 1, nan, status);
            __imag__ z = -__imag__ z;
            cyl_arrayq(mirrored(kind), flags, 1, &nu, 0, &z, &g, NULL);
            __imag__ g = -__imag__ g;
            ck_assert(nan || same_bytes(&f, &g, sizeof f));
        }
}
END_TEST
#endif

/* Single calls know nothing of neighbours, so agreeing with them is independence of order and
   length. */
static void check_array(cyl_kind kind, unsigned flags, size_t n, size_t stride, uint64_t *state)
{
    static double nu[2 * POINTS];
    static cyl_complex z[POINTS], out[POINTS];
    static cyl_status status[POINTS];
    for (size_t i = 0; i < n; i++) {
        nu[2 * i] = any_number(state), nu[2 * i + 1] = any_number(state);
        const double x = any_number(state);
        out[i] = z[i] = at(x, any_number(state));
        status[i] = CYL_INVALID;
    }
    const cyl_status greatest = cyl_array(kind, flags, n, nu, stride, out, out, status);
    cyl_status worst = CYL_OK;
    for (size_t i = 0; i < n; i++) {
        cyl_complex single;
        const cyl_status own = cyl_eval(kind, flags, nu[i * stride], z[i], &single);
        if (own != status[i] || !same_bytes(&single, &out[i], sizeof single))
            ck_abort_msg("kind %d flags %u at %a, %a %a", kind, flags, nu[i * stride], creal(z[i]),
                         cimag(z[i]));
        worst = own > worst ? own : worst;
    }
    ck_assert_int_eq(greatest, worst);
}

START_TEST(arrays_have_the_bits_of_single_calls)
{
    const cyl_kind kind = kind_at(_i);
    uint64_t state = (uint64_t)_i;
    for (unsigned flags = 0; flags < flag_sets(kind); flags++)
        for (size_t stride = 0; stride < 3; stride++) {
            check_array(kind, flags, POINTS, stride, &state);
            check_array(kind, flags, 1 + random_bits(&state) % 200, stride, &state);
        }
}
END_TEST

/* Each length up to two pairs of the widest vectors, at points that mostly share their routes. */
START_TEST(short_arrays_have_them_too)
{
    enum { LONGEST = 35 };
    static const unsigned flags[] = {0, CYL_SCALED, CYL_DERIVATIVE, CYL_ORDER_DERIVATIVE};
    const cyl_kind kind = kind_at(_i);
    uint64_t state = (uint64_t)_i;
    for (size_t turn = 0; turn < (size_t)24 * LONGEST; turn++) {
        const size_t n = 1 + turn % LONGEST, stride = turn / LONGEST % 3;
        const unsigned form = flags[random_bits(&state) % (kind < CYL_AI ? 4 : 3)];
        double nu[2 * LONGEST];
        cyl_complex z[LONGEST], out[LONGEST + 1];
        cyl_status status[LONGEST + 1];
        for (size_t i = 0; i < n; i++) {
            nu[2 * i] = nu[2 * i + 1] = 0.25 * (double)(random_bits(&state) % 30);
            const double x = i % 7 == 6 ? any_number(&state) : random_uniform(&state, 0, 40);
            out[i] = z[i] = at(x, turn % 2 ? 0 : 1.5);
        }
        out[n] = status[n] = CYL_INVALID;
        cyl_array(kind, form, n, nu, stride, out, out, status);
        size_t wrong = out[n] != CYL_INVALID || status[n] != CYL_INVALID;
        for (size_t i = 0; i < n; i++) {
            cyl_complex single;
            wrong += cyl_eval(kind, form, nu[i * stride], z[i], &single) != status[i] ||
                     !same_value(single, out[i]);
        }
        ck_assert_msg(wrong == 0, "turn %zu: %zu differ", turn, wrong);
    }
}
END_TEST

/* New routes and orders keep coming while batches fill, until the queues run out of both. */
START_TEST(so_do_arrays_of_many_routes)
{
    enum { LENGTH = 30000 };
    static double nu[LENGTH];
    static cyl_complex z[LENGTH], out[LENGTH];
    uint64_t state = (uint64_t)_i;
    for (size_t i = 0; i < LENGTH; i++) {
        nu[i] = 0.5 * rint(random_uniform(&state, -200, 200) * (double)i / LENGTH);
        const double x = random_uniform(&state, 0, 150);
        z[i] = at(i % 8 ? x : -x, i % 3 ? 0 : random_uniform(&state, -30, 30));
    }
    cyl_array((cyl_kind)_i, 0, LENGTH, nu, 1, z, out, NULL);
    size_t wrong = 0;
    for (size_t i = 0; i < LENGTH; i++) {
        cyl_complex single;
        cyl_eval((cyl_kind)_i, 0, nu[i], z[i], &single);
        wrong += !same_value(single, out[i]);
    }
    ck_assert_uint_eq(wrong, 0);
}
END_TEST

START_TEST(sequences_survive_any_input)
{
    enum { LENGTH = 9 };
    uint64_t state = (uint64_t)_i;
    for (int i = 0; i < POINTS; i++) {
        const unsigned flags = (unsigned)i % FLAG_SETS;
        const double nu = any_number(&state), x = any_number(&state), y = any_number(&state);
        cyl_complex out[LENGTH];
        cyl_status status[LENGTH];
        cyl_sequence((cyl_kind)_i, flags, nu, at(x, y), LENGTH, out, status);
        for (int k = 0; k < LENGTH; k++)
            check_outcome((cyl_kind)_i, flags, nu + k, at(x, y), has_nan(out[k]), status[k]);
    }
}
END_TEST

TCase *property_tests(void)
{
    TCase *tests = tcase_create("properties");
    tcase_add_loop_test(tests, finite_input_gives_a_number_and_its_conjugate, 0, BESSEL_KINDS + 2);
#if CYL_HAVE_QUAD
    tcase_add_loop_test(tests, so_it_does_in_quad, 0, BESSEL_KINDS + 2);
#endif
    tcase_add_loop_test(tests, arrays_have_the_bits_of_single_calls, 0, BESSEL_KINDS + 2);
    tcase_add_loop_test(tests, short_arrays_have_them_too, 0, BESSEL_KINDS + 2);
    tcase_add_loop_test(tests, so_do_arrays_of_many_routes, 0, BESSEL_KINDS);
    tcase_add_loop_test(tests, sequences_survive_any_input, 0, BESSEL_KINDS);
    return tests;
}

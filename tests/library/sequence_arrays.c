/* cyl_sequence_array gives each point what cyl_sequence gives it. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "suites.h"
#include "support/random.h"

enum { MOST_POINTS = 300, MOST_MEMBERS = 40000 };

static cyl_complex points[MOST_POINTS], values[MOST_MEMBERS], derivatives[MOST_MEMBERS];
static cyl_status statuses[MOST_MEMBERS];

/* Neighbours of every sort: on and beside the axes, tiny, huge and special. */
static cyl_complex draw_argument(double size, uint64_t *state)
{
    static const double special[] = {0, -0.0, 1e-300, 1e-9, 800, 1e13, INFINITY, NAN};
    const double x = random_uniform(state, -size, size), y = random_uniform(state, -size, size);
    switch (random_bits(state) % 9) {
    case 0: return at(x, copysign(0, y));
    case 1: return at(fabs(x), copysign(0, y));
    case 2: return at(copysign(0, x), y);
    case 3: return at(x, 1e-9 * y);
    case 4: return at(x, 0.05 * y);
    case 5: return at(1e-4 * x, 1e-4 * y);
    case 6: {
        const uint64_t bits = random_bits(state);
        return at(special[bits % 8], special[bits / 8 % 8]);
    }
    default: return at(x, y);
    }
}

static void require_single_calls(cyl_kind kind, unsigned flags, double nu, size_t count, size_t n,
                                 bool with_derivatives)
{
    static cyl_complex own[MOST_MEMBERS];
    static cyl_status of_value[MOST_MEMBERS], of_derivative[MOST_MEMBERS];
    ck_assert_uint_lt(count * n, MOST_MEMBERS);
    values[count * n] = derivatives[count * n] = 644;
    const cyl_status worst = cyl_sequence_array(kind, flags, nu, count, n, points, values,
                                                with_derivatives ? derivatives : NULL, statuses);
    ck_assert(values[count * n] == 644 && derivatives[count * n] == 644);
    cyl_status greatest = CYL_OK;
    for (size_t i = 0; i < n; i++) {
        cyl_sequence(kind, flags, nu, points[i], count, own, of_value);
        bool same = same_bytes(own, values + i * count, count * sizeof *own);
        if (with_derivatives) {
            cyl_sequence(kind, flags | CYL_DERIVATIVE, nu, points[i], count, own, of_derivative);
            same = same && same_bytes(own, derivatives + i * count, count * sizeof *own);
        }
        for (size_t k = 0; k < count; k++) {
            const cyl_status status =
                with_derivatives && of_derivative[k] > of_value[k] ? of_derivative[k] : of_value[k];
            same = same && statuses[i * count + k] == status;
            greatest = status > greatest ? status : greatest;
        }
        if (!same)
            ck_abort_msg("kind %d, flags %u, %zu orders from %a at %a, %a", kind, flags, count, nu,
                         creal(points[i]), cimag(points[i]));
    }
    ck_assert_int_eq(worst, greatest);
}

START_TEST(points_have_the_bits_of_single_calls)
{
    static const double orders[] = {0, 0, 0.5, 1, 0.3, 3.7, 1e-200, -0.5, -7, -40.2, 60, 40000.5};
    static const size_t counts[] = {1, 2, 3, 10, 33, 64, 129, 300};
    uint64_t state = (uint64_t)_i;
    for (int round = 0; round < 160; round++) {
        const double nu = orders[random_bits(&state) % (sizeof orders / sizeof *orders)];
        const size_t count = counts[random_bits(&state) % (sizeof counts / sizeof *counts)];
        const size_t n = count < 4 ? MOST_POINTS : 1 + random_bits(&state) % 60;
        const unsigned flags = (unsigned)random_bits(&state) % (round % 8 || count > 10 ? 8 : 32);
        for (size_t i = 0; i < n; i++)
            points[i] = draw_argument(fabs(nu) + (double)count + 8, &state);
        require_single_calls((cyl_kind)_i, flags, nu, count, n,
                             !(flags & CYL_DERIVATIVE) && round % 2);
    }
}
END_TEST

/* Through several seeds and both ends of the range, with Wronskians as the judge (DLMF 10.5.3). */
START_TEST(long_sequences_keep_their_wronskian)
{
    enum { COUNT = 3000, POINTS = 11 };
    static cyl_complex j[COUNT * POINTS], j_derivative[COUNT * POINTS];
    for (int i = 0; i < POINTS; i++)
        points[i] = at(1500 + 140.1 * i, i % 2 ? 0 : 0.3 * i);
    ck_assert_int_eq(
        cyl_sequence_array(CYL_J, 0, 0.25, COUNT, POINTS, points, j, j_derivative, NULL),
        CYL_UNDERFLOW);
    require_single_calls(CYL_H1, 0, 0.25, COUNT, POINTS, true);
    ck_assert_int_eq(statuses[COUNT - 1], CYL_OVERFLOW);
    int measured = 0;
    for (int k = 0; k < COUNT * POINTS; k++) {
        if (!(cabs(values[k]) < 1e290))
            continue;
        const cyl_complex wronskian = j[k] * derivatives[k] - j_derivative[k] * values[k];
        const cyl_complex wanted = at(0, 2 / acos(-1)) / points[k / COUNT];
        measured += cabs(wronskian / wanted - 1) < 32 * 0x1p-52 ? 1 : -COUNT * POINTS;
    }
    ck_assert_int_gt(measured, COUNT * POINTS * 3 / 4);
}
END_TEST

START_TEST(bad_requests_are_refused)
{
    const cyl_complex z[2] = {1, 2};
    cyl_complex out[4], derivative[4] = {0};
    cyl_status status[4];
    ck_assert_int_eq(cyl_sequence_array(CYL_J, 0, 0, 0, 2, NULL, NULL, NULL, NULL), CYL_OK);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, 0, 0, 2, 0, NULL, NULL, NULL, NULL), CYL_OK);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, 0, 0, 2, 2, NULL, out, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, 0, 0, 2, 2, z, NULL, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_array(CYL_AI, 0, 0, 2, 2, z, out, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, 0, 0, SIZE_MAX, 2, z, out, NULL, NULL), CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, CYL_DERIVATIVE, 0, 2, 2, z, out, derivative, status),
                     CYL_INVALID);
    ck_assert(isnan(creal(out[3])) && isnan(creal(derivative[3])) && status[3] == CYL_INVALID);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, 0, NAN, 2, 2, z, out, NULL, status), CYL_DOMAIN);
    ck_assert_int_eq(cyl_sequence_array(CYL_J, 0, 0x1p40, 2, 2, z, out, NULL, status),
                     cyl_eval(CYL_J, 0, 0x1p40 + 1, z[0], out));
}
END_TEST

#if CYL_HAVE_QUAD
START_TEST(quad_has_the_bits_of_single_calls)
{
    enum { COUNT = 40, POINTS = 12 };
    uint64_t state = (uint64_t)_i;
    cyl_complexq z[POINTS], out[2][POINTS * COUNT], own[COUNT];
    cyl_status status[POINTS * COUNT], each[COUNT];
    for (int i = 0; i < POINTS; i++)
        z[i] = draw_argument(COUNT, &state);
    cyl_sequence_arrayq((cyl_kind)_i, 0, -3.25, COUNT, POINTS, z, out[0], out[1], status);
    for (size_t i = 0; i < 2 * (size_t)POINTS; i++) {
        cyl_sequenceq((cyl_kind)_i, i % 2 ? CYL_DERIVATIVE : 0, -3.25, z[i / 2], COUNT, own, each);
        ck_assert_mem_eq(own, out[i % 2] + i / 2 * COUNT, sizeof own);
        for (size_t k = 0; k < COUNT; k++)
            ck_assert_int_ge(status[i / 2 * COUNT + k], each[k]);
    }
}
END_TEST
#endif

TCase *sequence_array_tests(void)
{
    TCase *tests = tcase_create("sequence arrays");
    tcase_add_loop_test(tests, points_have_the_bits_of_single_calls, 0, BESSEL_KINDS);
    tcase_add_test(tests, long_sequences_keep_their_wronskian);
    tcase_add_test(tests, bad_requests_are_refused);
#if CYL_HAVE_QUAD
    tcase_add_loop_test(tests, quad_has_the_bits_of_single_calls, 0, BESSEL_KINDS);
#endif
    return tests;
}

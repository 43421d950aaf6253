/* The entry points against each other and against their mirror images, at and beside the special
   points. A loop test's index is the flags. */
#include <float.h>
#include <math.h>

#include "query.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

static bool is_identical(double a, double b)
{
    return (isnan(a) && isnan(b)) || (a == b && !signbit(a) == !signbit(b));
}

static void check_mirror_image(entry through, query q)
{
    query image = q;
    image.y = -q.y;
    if (q.kind == CYL_H1 || q.kind == CYL_H2)
        image.kind = q.kind == CYL_H1 ? CYL_H2 : CYL_H1;
    const answer a = ask(through, q), b = ask(through, image);
    ck_assert_msg(a.status == b.status && is_identical(a.part[0], b.part[0]) &&
                      is_identical(a.part[1], -b.part[1]),
                  "entry %d is not symmetric at %s", through, describe(q));
}

static void check_special_point(query q)
{
    mpc_t wanted, got;
    mpc_init2(wanted, ANSWER_BITS);
    mpc_init2(got, ANSWER_BITS);
    const cyl_status status = ask_exactly(MULTIPLE, q, wanted);
    for (entry through = SCALAR; (int)through < ENTRIES; through++) {
        ck_assert_msg(ask_exactly(through, q, got) == status &&
                          is_close(through, mpc_realref(got), mpc_realref(wanted), 4) &&
                          is_close(through, mpc_imagref(got), mpc_imagref(wanted), 4),
                      "entry %d differs at %s", through, describe(q));
        check_mirror_image(through, q);
    }
    mpc_clear(wanted);
    mpc_clear(got);
}

START_TEST(entry_points_agree_at_special_points)
{
    const double far = INFINITY;
    const double orders[] = {0, 1, -0.5, -1.3, 3.75, -0x1p-1074, -1e300, far, -far, NAN};
    const double points[][2] = {{0, 0},     {far, 0}, {-far, 3.1}, {1e300, far}, {far, 9},
                                {far, far}, {NAN, 1}, {-1, 2},     {7, 0}};
    for (int k = 0; k < KINDS; k++) {
        for (size_t n = 0; n < (k < BESSEL_KINDS ? COUNT(orders) : 1); n++) {
            for (size_t p = 0; p < COUNT(points); p++) {
                const query q = {kinds[k], (unsigned)_i, orders[n], points[p][0], points[p][1]};
                const bool is_zero = q.x == 0 && k < BESSEL_KINDS;
                if (is_valid(q) && (is_zero || !isfinite(q.nu + q.x + q.y)))
                    check_special_point(q);
            }
        }
    }
}
END_TEST

START_TEST(sequences_agree_at_special_points)
{
    enum { LENGTH = 9 };
    const cyl_complex points[] = {0, -INFINITY, __builtin_complex(1.0, (double)INFINITY)};
    for (int k = 0; k < BESSEL_KINDS; k++) {
        for (size_t p = 0; p < COUNT(points); p++) {
            for (int quarters = 0; quarters < 4; quarters++) {
                const double first = quarters / 4.0 - 5;
                query q = {kinds[k], (unsigned)_i, first, creal(points[p]), cimag(points[p])};
                cyl_complex values[LENGTH];
                cyl_status status[LENGTH];
                cyl_sequence(q.kind, q.flags, q.nu, points[p], LENGTH, values, status);
                for (int i = 0; i < LENGTH; i++) {
                    q.nu = first + i;
                    const answer single = ask(SCALAR, q);
                    ck_assert_msg(single.status == status[i] &&
                                      is_identical(single.part[0], creal(values[i])) &&
                                      is_identical(single.part[1], cimag(values[i])),
                                  "the sequence differs at %s", describe(q));
                }
            }
        }
    }
}
END_TEST

/* The points below are far from zeros, so the modulus stands in for the amplitude. */
static void check_against(query q, answer wanted)
{
    double size = 0;
    for (int i = 0; i < 2; i++)
        size = hypot(size, wanted.part[i] / 2);
    size = fmin(2 * size, DBL_MAX) + (q.flags & CYL_LOG ? 1 : 0);
    const double tolerance = 16 * DBL_EPSILON * size * (q.flags & CYL_RATIO ? 2 : 1) + DBL_TRUE_MIN;
    for (entry through = SCALAR; (int)through < ENTRIES; through++) {
        if (through == MULTIPLE)
            continue;
        const answer got = ask(through, q);
        for (int i = 0; i < 2; i++)
            ck_assert_msg(got.part[i] == wanted.part[i] ||
                              fabs(got.part[i] - wanted.part[i]) <= tolerance,
                          "entry %d at %s: part %d is %.17g, not %.17g", through, describe(q), i,
                          got.part[i], wanted.part[i]);
        check_mirror_image(through, q);
    }
}

START_TEST(subnormal_arguments_are_ordinary)
{
    const double orders[] = {0, 0.3, 0.5, 1, -0.5, -0.7, -2};
    const double points[][2] = {{DBL_TRUE_MIN, 0}, {-1e-310, 0}, {0, 1e-320}, {3e-315, 1e-315}};
    for (int k = 0; k < BESSEL_KINDS; k++) {
        for (size_t n = 0; n < COUNT(orders); n++) {
            for (size_t p = 0; p < COUNT(points); p++) {
                const query q = {kinds[k], (unsigned)_i, orders[n], points[p][0], points[p][1]};
                check_against(q, ask(MULTIPLE, q));
            }
        }
    }
}
END_TEST

START_TEST(a_side_continues_its_half_plane)
{
    const double orders[] = {0, 0.3, 0.5, 1, -0.5, -0.7, -2, 7.25};
    for (int k = 0; k < BESSEL_KINDS; k++) {
        for (size_t n = 0; n < COUNT(orders); n++) {
            const query side = {kinds[k], (unsigned)_i, orders[n], -0.0625, 0};
            query above = side;
            above.y = 0x1p-70;
            check_against(side, ask(MULTIPLE, above));
        }
    }
}
END_TEST

TCase *agreement_tests(void)
{
    TCase *tests = tcase_create("agreement");
    tcase_add_loop_test(tests, entry_points_agree_at_special_points, 0, FLAG_COMBINATIONS);
    tcase_add_loop_test(tests, sequences_agree_at_special_points, 0, FLAG_COMBINATIONS);
    tcase_add_loop_test(tests, subnormal_arguments_are_ordinary, 0, CYL_LOG);
    tcase_add_loop_test(tests, a_side_continues_its_half_plane, 0, CYL_LOG);
    return tests;
}

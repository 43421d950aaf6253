/* Each limit against the values that lead up to it, for every kind and combination of flags.
   A loop test's index is the flags. */
#include <float.h>
#include <math.h>

#include "query.h"

static const double half_turn = 3.14159265358979323846;

/* Orders in and between all the classes that the limits tell apart. */
enum { LEAST_QUARTER = -14, GREATEST_QUARTER = 10 };

/* `far` and `near` are values on the way to `limit`. */
static bool part_tends_to(double far, double near, double limit)
{
    if (isinf(limit))
        return near == limit || copysign(1, limit) * (near - far) > 0.5;
    return fabs(near - limit) <= 0.6 * fabs(far - limit) + 1e-11;
}

static void check_approach(query q, answer limit, answer far, answer near)
{
    for (int i = 0; i < 2; i++)
        ck_assert_msg(part_tends_to(far.part[i], near.part[i], limit.part[i]),
                      "%s: part %d goes %g, %g; limit %g", describe(q), i, far.part[i],
                      near.part[i], limit.part[i]);
    const bool is_infinite = isinf(limit.part[0]) || isinf(limit.part[1]);
    ck_assert_int_eq(limit.status, is_infinite ? CYL_POLE : CYL_OK);
}

START_TEST(limits_at_zero)
{
    for (int k = 0; k < BESSEL_KINDS; k++) {
        for (int quarters = LEAST_QUARTER; quarters <= GREATEST_QUARTER; quarters++) {
            const query q = {kinds[k], (unsigned)_i, quarters / 4.0, 0, 0};
            query far = q, near = q;
            far.x = 0x1p-20;
            near.x = 0x1p-45;
            check_approach(q, ask(SCALAR, q), ask(MULTIPLE, far), ask(MULTIPLE, near));
        }
    }
}
END_TEST

/* One of several points at about the distance `size` towards the infinite parts of q. */
static answer on_the_way(query q, double size, int variant)
{
    const double stretched = size * (1 + variant / 64.0) + 0.875 * variant;
    if (isinf(q.nu))
        q.nu = copysign(stretched + 0.3, q.nu);
    if (isinf(q.y))
        q.y = isinf(q.x) && variant % 3 == 1 ? sqrt(stretched) : stretched;
    if (isinf(q.x))
        q.x = copysign(variant % 3 == 2 && q.y > 10 ? sqrt(stretched) : stretched, q.x);
    return ask(SCALAR, q);
}

static void check_no_limit(query q, double size)
{
    const answer first = on_the_way(q, size, 0);
    const double least_spread = 0.01;
    double spread = 0;
    for (int variant = 1; variant < 200 && spread < least_spread; variant += 1 + variant / 8) {
        const answer other = on_the_way(q, size, variant);
        for (int i = 0; i < 2; i++)
            spread = fmax(spread, fabs(atan(other.part[i]) - atan(first.part[i])));
    }
    ck_assert_msg(spread >= least_spread, "%s seems to have a limit", describe(q));
}

static void check_limit_at_infinity(query q)
{
    const double far_size = 1e3, near_size = 1e7;
    const answer limit = ask(SCALAR, q);
    if (limit.status == CYL_DOMAIN) {
        /* Further from an axis a lasting oscillation is too weak to be seen. */
        if (fmin(fabs(q.x), q.y) < 3 || (isinf(q.x) && isinf(q.y)))
            check_no_limit(q, near_size);
        return;
    }
    /* An oscillation that dies away is judged by its greatest excursion. */
    answer far = on_the_way(q, far_size, 0), near = on_the_way(q, near_size, 0);
    const answer other = on_the_way(q, far_size, 3);
    for (int i = 0; i < 2; i++)
        if (fabs(other.part[i] - limit.part[i]) > fabs(far.part[i] - limit.part[i]))
            far.part[i] = other.part[i];
    /* The side of half a turn may hang on a part that is too small to be seen here. */
    if ((q.flags & CYL_LOG) && fabs(limit.part[1]) == half_turn) {
        far.part[1] = copysign(far.part[1], limit.part[1]);
        near.part[1] = copysign(near.part[1], limit.part[1]);
    }
    /* In double, a part of a ratio is known only to within the rounding of the other part. */
    for (int i = 0; i < 2 && (q.flags & CYL_RATIO); i++)
        if (limit.part[i] == 0 && fabs(near.part[i]) < 4 * DBL_EPSILON * fabs(near.part[1 - i]))
            near.part[i] = 0;
    check_approach(q, limit, far, near);
}

START_TEST(limits_at_infinite_argument)
{
    const double far = INFINITY;
    const double points[][2] = {{far, 0}, {far, 1},  {far, 4},   {-far, 0},  {-far, 1},
                                {0, far}, {-1, far}, {100, far}, {far, far}, {-far, far}};
    for (int k = 0; k < KINDS; k++) {
        for (size_t p = 0; p < sizeof points / sizeof *points; p++) {
            for (int quarters = LEAST_QUARTER; quarters <= GREATEST_QUARTER; quarters++) {
                const query q = {kinds[k], (unsigned)_i, quarters / 4.0, points[p][0],
                                 points[p][1]};
                if (is_valid(q) && (k < BESSEL_KINDS || quarters == 0))
                    check_limit_at_infinity(q);
            }
        }
    }
}
END_TEST

START_TEST(limits_at_infinite_order)
{
    const double points[][2] = {{2, 0}, {5, 0}, {-2, 0}, {0, 2}, {1, 2}, {-3, 1}};
    for (int k = 0; k < BESSEL_KINDS; k++) {
        for (size_t p = 0; p < sizeof points / sizeof *points; p++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                const query q = {kinds[k], (unsigned)_i, copysign(INFINITY, sign), points[p][0],
                                 points[p][1]};
                /* Their poles and zeros lie too close to the integers to be sampled. */
                const bool is_unsampled = sign < 0 && (q.flags & CYL_RATIO) && q.kind <= CYL_I;
                if (!is_unsampled)
                    check_limit_at_infinity(q);
            }
        }
    }
}
END_TEST

START_TEST(half_a_turn_has_the_right_side)
{
    const query points[] = {
        {CYL_H1, CYL_RATIO, 0, 2, 0},
        {CYL_H2, CYL_RATIO, 0, 2, 0},
        {CYL_H1, CYL_RATIO | CYL_DERIVATIVE, 0, 2, 0},
        {CYL_H2, CYL_RATIO | CYL_DERIVATIVE, 0, 2, 0},
        {CYL_H1, CYL_SPHERICAL, 0, -2, 0},
        {CYL_H1, CYL_SPHERICAL | CYL_DERIVATIVE, 0, -2, 0},
    };
    for (size_t p = 0; p < sizeof points / sizeof *points; p++) {
        query q = points[p];
        q.flags |= CYL_LOG;
        q.nu = -INFINITY;
        const double limit = ask(SCALAR, q).part[1];
        q.nu = -12.25;
        ck_assert_double_eq_tol(ask(MULTIPLE, q).part[1], limit, 1e-9);
    }
}
END_TEST

/* What is settled just past the limit must match what is computed just before it. */
START_TEST(orders_past_the_limit)
{
    const double points[][2] = {{1e-300, 0},   {3, 0},  {0x1p38, 0}, {0x1.4p39, 0},
                                {0x1.6p39, 0}, {-3, 0}, {1, 2},      {0, 0x1.4p39}};
    int settled = 0;
    for (int k = 0; k < BESSEL_KINDS; k++) {
        for (size_t p = 0; p < sizeof points / sizeof *points; p++) {
            for (int i = 0; i < 16; i++) {
                const double sign = i < 8 ? 1 : -1, part = (i % 8) / 4.0;
                query q = {kinds[k], (unsigned)_i, sign * (0x1p40 + 4 + part), points[p][0],
                           points[p][1]};
                const answer past = ask(SCALAR, q);
                if (past.status == CYL_LIMIT)
                    continue;
                q.nu -= sign * 8;
                const answer before = ask(SCALAR, q);
                ck_assert_msg(past.status == before.status && past.part[0] == before.part[0] &&
                                  past.part[1] == before.part[1],
                              "%s gives %g%+gi, not %g%+gi", describe(q), before.part[0],
                              before.part[1], past.part[0], past.part[1]);
                settled++;
            }
        }
    }
    ck_assert_int_gt(settled, 200);
}
END_TEST

TCase *limit_tests(void)
{
    TCase *tests = tcase_create("limits");
    tcase_add_loop_test(tests, limits_at_zero, 0, FLAG_COMBINATIONS);
    tcase_add_loop_test(tests, limits_at_infinite_argument, 0, FLAG_COMBINATIONS);
    tcase_add_loop_test(tests, limits_at_infinite_order, 0, FLAG_COMBINATIONS);
    tcase_add_test(tests, half_a_turn_has_the_right_side);
    tcase_add_loop_test(tests, orders_past_the_limit, 0, CYL_LOG);
    return tests;
}

/* Each member of a sequence keeps the promise of a single call. */
#include "hunt/sample.h"
#include "promises.h"
#include "suites.h"

START_TEST(members_are_accurate)
{
    enum { SEQUENCES = 2 * FLAG_SETS, CHECKED = 4 };
    uint64_t state = (uint64_t)_i;
    int measured = 0;
    for (unsigned i = 0; i < SEQUENCES; i++) {
        point p = {.quad = _i / BESSEL_KINDS,
                   .kind = (cyl_kind)(_i % BESSEL_KINDS),
                   .flags = i < FLAG_SETS ? i : i % 2};
        draw_point(&p, (family)(random_bits(&state) % FAMILY_ZEROS), &state);
        p.length = 1 + random_bits(&state) % (i % 3 ? 40 : LONGEST_SEQUENCE);
        for (int k = 0; k < CHECKED; k++) {
            p.member = k == 0 ? 0 : k == 1 ? p.length - 1 : random_bits(&state) % p.length;
            measured += counts_as_measured(&p, error_at(&p));
        }
    }
    ck_assert_int_ge(measured, SEQUENCES * CHECKED * 9 / 10);
}
END_TEST

START_TEST(each_member_has_its_own_status)
{
    enum { LENGTH = 401 };
    cyl_complex out[LENGTH], single;
    cyl_status status[LENGTH];
    const cyl_kind kind = _i ? CYL_Y : CYL_J;
    ck_assert_int_eq(cyl_sequence(kind, 0, -200, 1.5, LENGTH, out, status),
                     _i ? CYL_OVERFLOW : CYL_UNDERFLOW);
    for (int k = 0; k < LENGTH; k++) {
        ck_assert_int_eq(status[k], cyl_eval(kind, 0, k - 200, 1.5, &single));
        ck_assert(cimag(out[k]) == 0 && (status[k] == CYL_OK || out[k] == single));
    }
}
END_TEST

START_TEST(members_keep_their_small_parts)
{
    enum { LENGTH = 100 };
    cyl_complex h[LENGTH], j[LENGTH];
    cyl_sequence(CYL_H1, 0, 0, 3, LENGTH, h, NULL);
    cyl_sequence(CYL_J, 0, 0, at(3, 1e-30), LENGTH, j, NULL);
    for (int k = 0; k < LENGTH; k++) {
        ck_assert_double_eq_tol(creal(h[k]) / creal(cyl_j(k, 3)), 1, 1e-14);
        ck_assert_double_eq_tol(cimag(j[k]) / cimag(cyl_j(k, at(3, 1e-30))), 1, 1e-13);
    }
}
END_TEST

START_TEST(ratios_keep_their_zeros_by_symmetry)
{
    enum { LENGTH = 20 };
    cyl_complex j[LENGTH], i[LENGTH];
    cyl_sequence(CYL_J, CYL_RATIO, 0.3, -2, LENGTH, j, NULL);
    cyl_sequence(CYL_I, CYL_RATIO, -4.3, at(0, 2), LENGTH, i, NULL);
    for (int k = 0; k < LENGTH; k++) {
        ck_assert(cimag(j[k]) == 0 && creal(j[k]) < 0);
        ck_assert(creal(i[k]) == 0 && cimag(i[k]) != 0);
    }
}
END_TEST

/* Where the low parts of a run count most, and ratios that recur at a large size parameter. */
START_TEST(hard_members_are_accurate)
{
    static const struct {
        cyl_kind kind;
        unsigned flags;
        double nu, x, y;
        size_t member, length;
    } hard[] = {
        {CYL_H2, CYL_DERIVATIVE, -343673648.83129865, -343673605.7003628, -408.63857542328316, 27,
         279},
        {CYL_I, CYL_DERIVATIVE, -125592029, -5e-35, -125591866.69714481, 208, 233},
        {CYL_J, CYL_SPHERICAL | CYL_RATIO, 19000, 26600, 1e-8, 40, 200},
        {CYL_K, CYL_DERIVATIVE | CYL_RATIO, 0, -208.75061935094723, 27.536461141310902, 0, 36},
        {CYL_J, CYL_SPHERICAL | CYL_RATIO, 260, 30000, 2000, 0, 200},
    };
    for (size_t i = 0; i < sizeof hard / sizeof *hard; i++)
        require_promises(&(point){.kind = hard[i].kind,
                                  .flags = hard[i].flags,
                                  .nu = hard[i].nu,
                                  .x = hard[i].x,
                                  .y = hard[i].y,
                                  .member = hard[i].member,
                                  .length = hard[i].length});
}
END_TEST

TCase *sequence_tests(void)
{
    TCase *tests = tcase_create("sequences");
    tcase_add_loop_test(tests, members_are_accurate, 0, 2 * BESSEL_KINDS);
    tcase_add_loop_test(tests, each_member_has_its_own_status, 0, 2);
    tcase_add_test(tests, members_keep_their_small_parts);
    tcase_add_test(tests, ratios_keep_their_zeros_by_symmetry);
    tcase_add_test(tests, hard_members_are_accurate);
    return tests;
}

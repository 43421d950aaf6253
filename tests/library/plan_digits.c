/* The values of plans, against the multiple-precision build. */
#include "hunt/plan_error.h"
#include "suites.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* At least `share` of the points must come from the table. */
static void require_plan(plan_request r, int points, double share)
{
    uint64_t state = r.flags;
    plan_tally t = {0};
    try_plan(&r, points, &state, &t);
    ck_assert_msg(t.failed == 0 && (double)t.measured >= share * points,
                  "kind %d, flags %u, order %g: %ld failed, %ld of %d measured", r.kind, r.flags,
                  r.nu, t.failed, t.measured, points);
}

START_TEST(every_kind_and_form)
{
    const cyl_complex rays[] = {
        1, at(0.6, 0.8), at(0, -1), at(-1, 0), at(1, 1e-14), at(-3, -0.2), at(-1e-12, 1)};
    static const double orders[] = {0, 1, 2.3, -0.5, -3.75};
    const cyl_kind kind = _i < BESSEL_KINDS ? (cyl_kind)_i : _i == BESSEL_KINDS ? CYL_AI : CYL_BI;
    for (unsigned flags = 0; flags < (kind <= CYL_H2 ? FLAG_SETS : 4U); flags++) {
        const size_t pick = (size_t)_i * FLAG_SETS + flags;
        const double nu = kind <= CYL_H2 ? orders[pick % COUNT(orders)] : 0;
        require_plan((plan_request){kind, flags, nu, rays[pick % COUNT(rays)], 3}, 16, 0.3);
    }
}
END_TEST

static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y, t_max;
} chosen[] = {
    {CYL_J, 0, 0, 1, 0, 1000},
    {CYL_H1, 0, 0, 30, 2, 1},
    {CYL_H1, 0, 30, 1, 0, 40},                            /* J is far below Y */
    {CYL_I, 0, 1, 1, 0, 720},                             /* into overflow */
    {CYL_K, 0, 0.8, 1, 0, 750},                           /* and underflow */
    {CYL_I, CYL_LOG, 0, 1, 0, 1},                         /* a logarithm near 0 */
    {CYL_I, CYL_LOG | CYL_RATIO, 0, 1, 0, 1e4},           /* and at the other end */
    {CYL_I, CYL_LOG, -1000.3, 1, 0, 1500},                /* K gives way to I within a panel */
    {CYL_K, CYL_SCALED, 2, 1, 0, 1e5},                    /* wide panels */
    {CYL_H1, CYL_LOG, 0, 1, 0, 20},                       /* across the cut */
    {CYL_J, CYL_LOG, 0, 1, 1e-40, 20},                    /* from side to side */
    {CYL_J, CYL_RATIO, 0, 1, 0, 12},                      /* poles */
    {CYL_H1, CYL_SPHERICAL | CYL_SCALED, 0, 1, 0, 10},    /* a part that cancels to zero */
    {CYL_H1, CYL_SPHERICAL | CYL_SCALED, 1e-15, 1, 0, 9}, /* or nearly */
    {CYL_AI, 0, 0, -1, 0, 50},
    {CYL_BI, CYL_SCALED | CYL_DERIVATIVE, 0, 1, 0, 100},
};

START_TEST(chosen_rays)
{
    require_plan((plan_request){chosen[_i].kind, chosen[_i].flags, chosen[_i].nu,
                                at(chosen[_i].x, chosen[_i].y), chosen[_i].t_max},
                 200, 0.6);
}
END_TEST

/* The real part, 1e-30 / t, is below the roundings of the series' product. */
START_TEST(a_part_that_the_series_loses_stays_right)
{
    require_plan((plan_request){CYL_H2, CYL_SPHERICAL | CYL_SCALED, 0, at(1, 1e-30), 3}, 50, 0);
}
END_TEST

TCase *plan_digit_tests(void)
{
    TCase *tests = tcase_create("plans");
    tcase_add_loop_test(tests, every_kind_and_form, 0, BESSEL_KINDS + 2);
    tcase_add_loop_test(tests, chosen_rays, 0, COUNT(chosen));
    tcase_add_test(tests, a_part_that_the_series_loses_stays_right);
    return tests;
}

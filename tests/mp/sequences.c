/* cyl_sequence_mpc against single calls, and the share of its members that the recurrence decides.
 */
#include <math.h>

#include "drivers/mp/recur.h"
#include "mp/points.h"

enum { LONGEST = 1100 };

static mpc_t got[LONGEST];
static sample s;

static void set_up(void)
{
    sample_init(&s, 53);
    for (int k = 0; k < LONGEST; k++)
        mpc_init2(got[k], 53);
}

static void tear_down(void)
{
    sample_clear(&s);
    for (int k = 0; k < LONGEST; k++)
        mpc_clear(got[k]);
    mpfr_free_cache();
}

static bool same(mpfr_srcptr a, mpfr_srcptr b)
{
    return mpfr_nan_p(a) ? mpfr_nan_p(b)
                         : mpfr_equal_p(a, b) && !mpfr_signbit(a) == !mpfr_signbit(b);
}

/* Values, ternary values, statuses and MPFR's flags. */
static void require_single_calls(int count, mpc_rnd_t rounding)
{
    static int ternary[LONGEST];
    static cyl_status status[LONGEST];
    mpfr_t nu;
    mpc_t single;
    mpfr_init2(nu, 4000);
    mpfr_clear_flags();
    const cyl_status all =
        cyl_sequence_mpc(s.kind, s.flags, s.nu, s.z, (size_t)count, got, rounding, ternary, status);
    const mpfr_flags_t raised = mpfr_flags_save();
    mpfr_clear_flags();
    cyl_status greatest = CYL_OK;
    for (int k = 0; k < count; k++) {
        int signs;
        ck_assert_int_eq(mpfr_add_si(nu, s.nu, k, MPFR_RNDN), 0);
        mpc_init3(single, mpfr_get_prec(mpc_realref(got[k])), mpfr_get_prec(mpc_imagref(got[k])));
        const cyl_status each = cyl_eval_mpc(s.kind, s.flags, nu, s.z, single, rounding, &signs);
        if (each != status[k] || signs != ternary[k] ||
            !same(mpc_realref(got[k]), mpc_realref(single)) ||
            !same(mpc_imagref(got[k]), mpc_imagref(single)))
            ck_abort_msg("member %d, %s", k, sample_text(&s));
        greatest = each > greatest ? each : greatest;
        mpc_clear(single);
    }
    ck_assert_int_eq(all, greatest);
    ck_assert_uint_eq(raised, mpfr_flags_save());
    mpfr_clear(nu);
}

START_TEST(members_are_those_of_single_calls)
{
    enum { COUNT = 14 };
    uint64_t random = 5 + (uint64_t)_i;
    for (unsigned i = 0; i < 2 * FLAG_SETS; i++) {
        sample_draw(&s, &random, i % 3 ? 10 : 200);
        s.kind = (cyl_kind)_i;
        s.flags = i % FLAG_SETS;
        for (int k = 0; k < COUNT; k++) {
            mpfr_set_prec(mpc_realref(got[k]), 2 + random_below(&random, i % 16 ? 120 : 1500));
            mpfr_set_prec(mpc_imagref(got[k]), 2 + random_below(&random, 120));
        }
        require_single_calls(COUNT, MPC_RND(random_below(&random, 4), random_below(&random, 4)));
    }
}
END_TEST

static const struct {
    cyl_kind kind;
    unsigned flags;
    double nu, x, y;
    int count;
} edges[] = {
    {CYL_J, 0, -3, 40, -1, LONGEST},                   /* several stretches, and underflow */
    {CYL_H2, 0, 0, 0.5, -0.0, 300},                    /* one part overflows */
    {CYL_K, CYL_RATIO, -4.5, 2, 0, 12},                /* exact members */
    {CYL_K, CYL_DERIVATIVE | CYL_LOG, 0.5, -3, 0, 9},  /* a pole in the middle */
    {CYL_K, CYL_RATIO, 1.5, -1, 0, 9},                 /* a pole for a seed */
    {CYL_H1, CYL_SPHERICAL | CYL_SCALED, 0, 2, 0, 30}, /* short polynomials */
    {CYL_I, CYL_LOG, 0, 1e18, 1, 9},                   /* seeds beyond every range */
    {CYL_Y, 0, 0, 0, 0, 9},                            /* special points */
    {CYL_J, CYL_LOG, 0x1p40 - 5, 3, 1, 9},             /* past the largest order */
};

START_TEST(so_are_those_at_the_edges)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    sample_set(&s, edges[_i].kind, edges[_i].flags, edges[_i].nu, edges[_i].x, edges[_i].y);
    mpfr_set_emin(-1073);
    mpfr_set_emax(1024);
    require_single_calls(edges[_i].count, MPC_RNDNU);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}
END_TEST

static int decided_by_recurrence(int count)
{
    static member members[LONGEST];
    const goal wanted = {53, MPFR_RNDN, true, mpfr_get_emin(), mpfr_get_emax()};
    for (int k = 0; k < count; k++)
        members[k] = (member){.wanted = {wanted, wanted}, .out = got[k]};
    point at = {
        .kind = s.kind, .flags = s.flags, .nu = s.nu, .x = mpc_realref(s.z), .y = mpc_imagref(s.z)};
    while (at.shift < count)
        at.shift +=
            (int64_t)cylx_mp_recur(&at, &members[at.shift], (size_t)(count - at.shift), INT32_MAX);
    int decided = 0;
    for (int k = 0; k < count; k++)
        decided += members[k].decided;
    return decided;
}

/* On the axes too, where a part may be zero or far below the other. */
START_TEST(the_recurrence_decides_nearly_all)
{
    enum { COUNT = 80, FEW = 7 };
    static const double orders[] = {0, -40, 0.3, -40.5, -40.3};
    static const double arguments[][2] = {{23.1, 0},  {-23.1, 0},    {0, 23.1},   {9.1, 30},
                                          {-30, 9.1}, {23.1, 1e-30}, {0.01, 0.02}};
    static const unsigned forms[] = {0, CYL_SCALED | CYL_DERIVATIVE, CYL_SPHERICAL | CYL_LOG,
                                     CYL_RATIO, CYL_RATIO | CYL_DERIVATIVE};
    for (size_t n = 0; n < sizeof orders / sizeof *orders; n++)
        for (size_t a = 0; a < sizeof arguments / sizeof *arguments; a++)
            for (size_t f = 0; f < sizeof forms / sizeof *forms; f++) {
                sample_set(&s, (cyl_kind)_i, forms[f], orders[n], arguments[a][0], arguments[a][1]);
                const int decided = decided_by_recurrence(COUNT);
                ck_assert_msg(decided >= COUNT - FEW, "%d decided, %s", decided, sample_text(&s));
            }
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("sequences in multiple precision");
    TCase *all = tcase_create("all");
    tcase_add_checked_fixture(all, set_up, tear_down);
    tcase_add_loop_test(all, members_are_those_of_single_calls, 0, BESSEL_KINDS);
    tcase_add_loop_test(all, so_are_those_at_the_edges, 0, sizeof edges / sizeof *edges);
    tcase_add_loop_test(all, the_recurrence_decides_nearly_all, 0, BESSEL_KINDS);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

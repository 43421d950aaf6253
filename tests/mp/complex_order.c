/* Complex orders against Arb: complex_order [POINTS [SEED]]. */
#include <stdio.h>
#include <stdlib.h>

#include "hunt/error.h"
#include "hunt/sample.h"
#include "mp/arb_reference.h"

static long points = 400;
static uint64_t seed = 1;

static cyl_complex complex_of(double x, double y) { return __builtin_complex(x, y); }

typedef struct {
    sample at;
    mpc_t nu, out;
} call;

static void call_init(call *c, cyl_kind kind, unsigned flags, cyl_complex nu, cyl_complex z,
                      mpfr_prec_t bits)
{
    sample_init(&c->at, 64);
    sample_set(&c->at, kind, flags, creal(nu), creal(z), cimag(z));
    mpc_init2(c->nu, 64);
    mpc_set_d_d(c->nu, creal(nu), cimag(nu), MPC_RNDNN);
    mpc_init2(c->out, bits);
}

static void call_clear(call *c)
{
    sample_clear(&c->at);
    mpc_clear(c->nu);
    mpc_clear(c->out);
}

static int evaluate(call *c, mpc_rnd_t rounding)
{
    int ternary = 0;
    const cyl_status status = cyl_eval_complex_order_mpc(c->at.kind, c->at.flags, c->nu, c->at.z,
                                                         c->out, rounding, &ternary);
    ck_assert_msg(status <= CYL_OVERFLOW, "status %d, Im order %a, %s", status,
                  mpfr_get_d(mpc_imagref(c->nu), MPFR_RNDN), sample_text(&c->at));
    return ternary;
}

static verdict examine(call *c, mpc_rnd_t rounding, long most_bits)
{
    const answer a = {c->out, rounding, evaluate(c, rounding)};
    const verdict v = ask_arb_complex_order(&c->at, mpc_imagref(c->nu), &a, most_bits).verdict;
    ck_assert_msg(v != WRONG, "wrong at Im order %a, %s", mpfr_get_d(mpc_imagref(c->nu), MPFR_RNDN),
                  sample_text(&c->at));
    return v;
}

/* At few bits the expansions in the order serve from a few hundred on, which Arb can reach. */
START_TEST(every_kind_and_flag_rounds_as_arb_does)
{
    uint64_t random = seed;
    long confirmed = 0;
    for (long i = 0; i < points; i++) {
        point p = {.kind = (cyl_kind)random_below(&random, BESSEL_KINDS)};
        do
            draw_nonreal(&p, random_below(&random, NONREAL_FAMILIES), &random);
        while (hypot((double)p.nu, (double)p.nu_im) > 1500 ||
               fabs((double)p.x) + fabs((double)p.y) > 1e15);
        call c;
        call_init(&c, p.kind, (unsigned)random_below(&random, i % 2 ? FLAG_SETS : 2),
                  (cyl_complex)order_of(&p), (cyl_complex)argument_of(&p),
                  2 + random_below(&random, i % 4 ? 30 : 400));
        const int modes = random_below(&random, 16);
        confirmed += examine(&c, MPC_RND(modes / 4, modes % 4), 8000) == CONFIRMED;
        call_clear(&c);
    }
    printf("complex order: Arb confirms %ld of %ld points, and contradicts none\n", confirmed,
           points);
    ck_assert_int_gt(confirmed, points * 8 / 10);
}
END_TEST

/* Here 2J - H1 cancels, in double. */
START_TEST(small_orders_keep_the_promise)
{
    static const double places[][4] = {
        {-0.18915725830563684, 0.26156931535740496, 0.34563166971892328, 0.0072843533721737149},
        {-0.16094055199007984, 0.21413392668751272, -0.0, 4.6190390672357154e-06},
        {0, 0.31655970415571566, 0.87028116822304569, 0.0054108626570079435}};
    const double *const at = places[_i];
    const point p = {.kind = CYL_H2, .nu = at[0], .nu_im = at[1], .x = at[2], .y = at[3]};
    cyl_status status;
    ck_assert_double_le(error_by_oracle(&p, value_at(&p, &status)).eps, PROMISE);
}
END_TEST

/* Each has a part that is e^-600 of the other. */
START_TEST(an_imaginary_order_keeps_its_small_part)
{
    static const struct {
        cyl_kind kind;
        double x, y;
    } places[] = {{CYL_I, 300, 0},     {CYL_I, -300, 0}, {CYL_K, -300, 0},
                  {CYL_K, -300, -0.0}, {CYL_J, 0, 300},  {CYL_Y, 0, 300},
                  {CYL_Y, 0, -300},    {CYL_H2, 0, 300}, {CYL_H1, 0, -300}};
    for (unsigned flags = 0; flags < CYL_RATIO; flags++) {
        const cyl_complex nu =
            complex_of(flags & CYL_SPHERICAL ? -0.5 : 0, flags % 3 ? 0.75 : -2.5);
        call c;
        call_init(&c, places[_i].kind, flags, nu, complex_of(places[_i].x, places[_i].y), 40);
        ck_assert_int_eq(examine(&c, MPC_RNDNN, 8000), CONFIRMED);
        /* No precision would find it here. */
        mpc_mul_2ui(c.at.z, c.at.z, 19, MPC_RNDNN);
        evaluate(&c, MPC_RNDNN);
        ck_assert(mpfr_regular_p(mpc_realref(c.out)) && mpfr_regular_p(mpc_imagref(c.out)));
        call_clear(&c);
    }
}
END_TEST

/* By DLMF 10.6.2 and 10.29.2, and since K is even in the order. */
START_TEST(exact_parts_are_exact)
{
    static const struct {
        cyl_kind kind;
        unsigned flags;
        double nu[2], z[2];
        int part;
        double value;
    } cases[] = {{CYL_K, 0, {0, 2}, {1, 0}, 1, 0},
                 {CYL_K, CYL_SPHERICAL | CYL_DERIVATIVE, {-0.5, -700}, {690, 0}, 1, 0},
                 {CYL_H2, CYL_SCALED, {0, 1e6}, {0, -3e6}, 0, 0},
                 {CYL_K, CYL_RATIO, {0, 3}, {12, 0}, 1, 0.25},
                 {CYL_H1, CYL_RATIO | CYL_SPHERICAL, {-0.5, 3}, {0, 3}, 0, 1},
                 {CYL_K, CYL_RATIO | CYL_DERIVATIVE, {0, 4}, {4, 0}, 0, 0.25},
                 {CYL_K, CYL_RATIO | CYL_DERIVATIVE | CYL_SPHERICAL, {-0.5, 0.5}, {1, 0}, 0, 1.5},
                 {CYL_K, CYL_RATIO | CYL_LOG, {-0.5, 1.25}, {0.3, 0}, 0, 0},
                 {CYL_J, CYL_RATIO | CYL_DERIVATIVE | CYL_LOG, {-0.5, 0.375}, {0, 0.625}, 0, 0}};
    call c;
    call_init(&c, cases[_i].kind, cases[_i].flags, complex_of(cases[_i].nu[0], cases[_i].nu[1]),
              complex_of(cases[_i].z[0], cases[_i].z[1]), 60);
    const int ternary = evaluate(&c, MPC_RNDDD), part = cases[_i].part;
    ck_assert_int_eq(part ? MPC_INEX_IM(ternary) : MPC_INEX_RE(ternary), 0);
    ck_assert(mpfr_cmp_d(part ? mpc_imagref(c.out) : mpc_realref(c.out), cases[_i].value) == 0);
    if (fabs(cases[_i].nu[1]) < 1000)
        ck_assert_int_le(examine(&c, MPC_RNDDD, 30000), BRACKETED);
    call_clear(&c);
}
END_TEST

START_TEST(many_digits_are_in_reach)
{
    call c;
    call_init(&c, CYL_K, 0, complex_of(0.25, 2), complex_of(1, 0.5), 10000);
    ck_assert_int_eq(examine(&c, MPC_RNDNN, 30000), CONFIRMED);
    call_clear(&c);
}
END_TEST

START_TEST(arguments_may_alias_and_are_checked)
{
    call c;
    call_init(&c, CYL_Y, 0, complex_of(2, -1), complex_of(-3, -0.5), 64);
    const int ternary = evaluate(&c, MPC_RNDUD);
    int again = 0;
    ck_assert_int_eq(cyl_eval_complex_order_mpc(CYL_Y, 0, c.nu, c.at.z, c.nu, MPC_RNDUD, &again),
                     CYL_OK);
    ck_assert(mpc_cmp(c.nu, c.out) == 0 && again == ternary);
    ck_assert_int_eq(cyl_eval_complex_order_mpc(CYL_Y, 0, NULL, c.at.z, c.out, MPC_RNDNN, NULL),
                     CYL_INVALID);
    ck_assert_int_eq(
        cyl_eval_complex_order_mpc(CYL_Y, FLAG_SETS, c.nu, c.at.z, c.out, MPC_RNDNN, NULL),
        CYL_INVALID);
    ck_assert_int_eq(cyl_eval_complex_order_mpc(CYL_Y, 0, c.nu, c.at.z, NULL, MPC_RNDNN, NULL),
                     CYL_INVALID);
    call_clear(&c);
}
END_TEST

static void release(void)
{
    release_arb();
    mpfr_free_cache();
}

int main(int argc, char **argv)
{
    if (argc > 1)
        points = strtol(argv[1], NULL, 10);
    if (argc > 2)
        seed = strtoull(argv[2], NULL, 10);
    Suite *suite = suite_create("complex orders against Arb");
    TCase *all = tcase_create("all");
    tcase_set_timeout(all, 0);
    tcase_add_checked_fixture(all, NULL, release);
    tcase_add_test(all, every_kind_and_flag_rounds_as_arb_does);
    tcase_add_loop_test(all, small_orders_keep_the_promise, 0, 3);
    tcase_add_loop_test(all, an_imaginary_order_keeps_its_small_part, 0, 9);
    tcase_add_loop_test(all, exact_parts_are_exact, 0, 9);
    tcase_add_test(all, many_digits_are_in_reach);
    tcase_add_test(all, arguments_may_alias_and_are_checked);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

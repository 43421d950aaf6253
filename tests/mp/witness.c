/* The oracle against an outside witness: Arb, on seeded points, for every kind, flag and mode. */
#include "mp/arb_reference.h"

static const int precisions[] = {2, 24, 53, 64, 113, 200, 333, 700};
enum { PRECISIONS = sizeof precisions / sizeof precisions[0] };

/* Arb must decide every part that is not exact. */
static bool arb_confirms(const sample *s, unsigned long shift, mpc_srcptr got, mpc_rnd_t rounding,
                         int ternary)
{
    return ask_arb(s, shift, &(answer){got, rounding, ternary}, 200000).verdict <= BRACKETED;
}

static void confirm(const sample *s, uint64_t *random, int precision)
{
    const mpc_rnd_t rounding = MPC_RND(random_below(random, 5), random_below(random, 5));
    mpc_t got;
    mpc_init3(got, precision, random_below(random, 4) ? precision : 2 + random_below(random, 150));
    const int ternary = must_evaluate(got, s, rounding);
    ck_assert_msg(arb_confirms(s, 0, got, rounding, ternary), "%d bits, %s", precision,
                  sample_text(s));
    mpc_clear(got);
}

static void confirm_many(cyl_kind kind, unsigned flags, int count, double reach)
{
    uint64_t random = 1000 * (uint64_t)kind + flags + (uint64_t)reach;
    for (int i = 0; i < count; i++) {
        sample s;
        sample_init(&s, i % 3 ? 53 : 400);
        sample_draw(&s, &random, reach);
        s.kind = kind;
        s.flags = flags;
        confirm(&s, &random, precisions[random_below(&random, PRECISIONS)]);
        sample_clear(&s);
    }
}

START_TEST(every_kind_with_every_flag)
{
    for (unsigned flags = 0; flags < FLAG_SETS; flags++)
        confirm_many((cyl_kind)_i, flags, flags <= CYL_SCALED ? 60 : 6, 200);
}
END_TEST

START_TEST(large_orders_and_arguments)
{
    for (unsigned flags = 0; flags < 8; flags++)
        confirm_many((cyl_kind)_i, flags, 4, 2000);
}
END_TEST

START_TEST(airy)
{
    for (unsigned flags = 0; flags <= (CYL_SCALED | CYL_DERIVATIVE); flags++)
        confirm_many(_i ? CYL_BI : CYL_AI, flags, 60, 2000);
}
END_TEST

START_TEST(beyond_the_tables)
{
    uint64_t random = (uint64_t)_i;
    sample s;
    sample_init(&s, _i % 2 ? 53 : 6000);
    sample_set(&s, (cyl_kind)_i, 0, 7, -3.25, 4);
    mpfr_div_ui(s.nu, s.nu, 3, MPFR_RNDN);
    confirm(&s, &random, 5000);
    mpfr_set_si(s.nu, -2, MPFR_RNDN);
    confirm(&s, &random, 5000);
    sample_clear(&s);
}
END_TEST

START_TEST(sequences)
{
    enum { COUNT = 9 };
    uint64_t random = 77 + (uint64_t)_i;
    sample s;
    mpc_t got[COUNT];
    int ternary[COUNT];
    sample_init(&s, 53);
    for (int k = 0; k < COUNT; k++)
        mpc_init2(got[k], 40 + 10 * k);
    for (unsigned flags = 0; flags < FLAG_SETS; flags += 5) {
        sample_draw(&s, &random, 30);
        s.kind = (cyl_kind)_i;
        s.flags = flags;
        ck_assert_int_eq(
            cyl_sequence_mpc(s.kind, flags, s.nu, s.z, COUNT, got, MPC_RNDUD, ternary, NULL),
            CYL_OK);
        for (int k = 0; k < COUNT; k++)
            ck_assert_msg(arb_confirms(&s, (unsigned long)k, got[k], MPC_RNDUD, ternary[k]),
                          "member %d, %s", k, sample_text(&s));
    }
    for (int k = 0; k < COUNT; k++)
        mpc_clear(got[k]);
    sample_clear(&s);
}
END_TEST

/* Binary splitting, and powers by square roots. */
START_TEST(short_inputs_at_many_digits)
{
    static const double orders[] = {0, 3, -2, 2.5, -7.25, 0x1.23p1, 0.3};
    static const double arguments[][2] = {{3, 0}, {-5, 0}, {0, 2.5}, {3, 4}, {-20, -0x1p-9}};
    sample s;
    mpc_t got;
    sample_init(&s, 53);
    mpc_init2(got, 9000);
    for (int i = 0; i < 35; i++) {
        sample_set(&s, (cyl_kind)(_i < BESSEL_KINDS ? _i : CYL_AI + _i % 2),
                   (i + _i) % 3 ? 0 : CYL_DERIVATIVE, orders[i % 7], arguments[i % 5][0],
                   arguments[i % 5][1]);
        const int ternary = must_evaluate(got, &s, MPC_RNDNN);
        ck_assert_msg(arb_confirms(&s, 0, got, MPC_RNDNN, ternary), "%s", sample_text(&s));
    }
    mpc_clear(got);
    sample_clear(&s);
}
END_TEST

/* Orders that are rounded fractions, on both sides of the tables' reach. */
START_TEST(rounded_fractions_at_many_digits)
{
    sample s;
    mpc_t got;
    const mpfr_prec_t bits = _i % 2 ? 5000 : 1000;
    sample_init(&s, bits);
    mpc_init2(got, bits);
    sample_set(&s, (cyl_kind)(_i / 2), _i % 3 ? 0 : CYL_DERIVATIVE, 22, _i < 4 ? 1 : 3000, _i % 4);
    mpfr_div_ui(s.nu, s.nu, _i % 3 ? 3 : 70, MPFR_RNDN);
    const int ternary = must_evaluate(got, &s, MPC_RNDNN);
    ck_assert_msg(arb_confirms(&s, 0, got, MPC_RNDNN, ternary), "%s", sample_text(&s));
    mpc_clear(got);
    sample_clear(&s);
}
END_TEST

/* J(0, 2^-3000) = 1 - 2^-6002 + ...: the judge must see that term, or say that it does not. */
START_TEST(the_judge_takes_no_side_on_trust)
{
    sample s;
    mpc_t one;
    sample_init(&s, 53);
    mpc_init2(one, 53);
    mpc_set_ui(one, 1, MPC_RNDNN);
    mpc_div_2ui(s.z, s.z, 3000, MPC_RNDNN);
    for (int ternary = -1; ternary <= 1; ternary++) {
        const answer a = {one, MPC_RNDNN, MPC_INEX(ternary, 0)};
        ck_assert_int_eq(ask_arb(&s, 0, &a, 20000).verdict, ternary > 0 ? CONFIRMED : WRONG);
        ck_assert_int_eq(ask_arb(&s, 0, &a, 1000).verdict, UNDECIDED);
    }
    mpc_clear(one);
    sample_clear(&s);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("against Arb");
    TCase *all = tcase_create("all");
    tcase_add_checked_fixture(all, NULL, release_arb);
    tcase_add_loop_test(all, every_kind_with_every_flag, 0, BESSEL_KINDS);
    tcase_add_loop_test(all, large_orders_and_arguments, 0, BESSEL_KINDS);
    tcase_add_loop_test(all, airy, 0, 2);
    tcase_add_loop_test(all, beyond_the_tables, 0, BESSEL_KINDS);
    tcase_add_loop_test(all, sequences, 0, BESSEL_KINDS);
    tcase_add_test(all, the_judge_takes_no_side_on_trust);
    tcase_add_loop_test(all, short_inputs_at_many_digits, 0, BESSEL_KINDS + 2);
    tcase_add_loop_test(all, rounded_fractions_at_many_digits, 0, 8);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

/* The expansions behind the hard cases, against the template, with which they share only the
   connection formulas. They are cut short on purpose, so that their remainders are what is tested.
 */
#include <stdlib.h>

#include "drivers/mp/hard/expansion.h"
#include "mp/regions.h"

enum { POINTS = 1200, TEMPLATE_BITS = 2500 };

typedef bool expander(workspace *, expansion *, const hard_point *);

/* Exponents past `high` are brought back to between `low` and it. */
static const struct {
    expander *expand;
    region where;
    int low, high;
} trials[] = {
    {cylx_mp_expand_at_zero, TINY_ARGUMENT, 5, 12},
    {cylx_mp_expand_at_zero, TINY_ARGUMENT, 5, 300},
    {cylx_mp_expand_at_infinity, HUGE_ARGUMENT, 12, 20},
    {cylx_mp_expand_at_infinity, HUGE_ARGUMENT, 12, 45},
    {cylx_mp_expand_at_infinity, CLOSED_FORM, 0, 20},
};

/* Requires that the balls meet. Returns how many parts the expansion knows to 8 bits, or exactly.
 */
static int compare(workspace *w, const sparse_result *r, const part expected[2], const sample *s)
{
    const sparse sum = sparse_add(w, sparse_enclosed(r->major), sparse_enclosed(r->minor));
    int narrow = 0;
    for (int i = 0; i < 2; i++) {
        const sparse got = i ? sparse_im(sum) : sparse_re(sum);
        const sparse known =
            sparse_scale(w, sparse_from_ball(w, &expected[i].ball), (int64_t)expected[i].exponent);
        const sparse difference = sparse_sub(w, got, known);
        const real gap = sparse_to_ball(w, difference);
        ck_assert_msg(may_be_zero(&gap), "part %d, %d terms, %s", i, w->terms, sample_text(s));
        narrow += sparse_is_zero(got) || sparse_is_below(difference, sparse_reach(known).e - 8);
    }
    return narrow;
}

static int try_point(const sample *s, expander *expand, int terms, int depth)
{
    const point at = {.kind = s->kind,
                      .flags = s->flags,
                      .nu = s->nu,
                      .x = mpc_realref(s->z),
                      .y = mpc_imagref(s->z)};
    context ctx;
    workspace w;
    cylx_mp_open(&ctx, INT64_C(1) << 34);
    sparse_open(&w, depth, terms, INT64_C(1) << 34);
    if (setjmp(ctx.give_up))
        ck_abort_msg("the template refuses %s", sample_text(s));
    if (setjmp(w.balls.give_up))
        ck_abort_msg("the expansion refuses %s", sample_text(s));
    cylx_mp_restart(&w.balls, depth + 64, depth + 64);
    const hard_point place = cylx_mp_hard_point(&w, &at);
    expansion f;
    int narrow = 0;
    if (expand(&w, &f, &place)) {
        part expected[2];
        cylx_mp_enclose(&ctx, expected, &at, TEMPLATE_BITS);
        const sparse_result r = cylx_mp_apply_flags(&w, f, &place);
        if (expected[0].exponent == INFINITY)
            ck_assert_int_eq(r.pole, centre_sign(&expected[0].ball));
        else if (r.pole)
            ck_assert(may_be_zero(&expected[0].ball));
        else
            narrow = compare(&w, &r, expected, s);
    }
    sparse_close(&w);
    cylx_mp_close(&ctx);
    return narrow;
}

static void moderate(mpc_ptr z, int low, int high, uint64_t *random)
{
    const point at = {.x = mpc_realref(z), .y = mpc_imagref(z)};
    const long e = argument_exponent(&at);
    if (labs(e) > high)
        mpc_mul_2si(z, z, (e < 0 ? -1 : 1) * (low + random_below(random, high - low)) - e,
                    MPC_RNDNN);
}

START_TEST(an_expansion_holds_the_value)
{
    uint64_t random = (uint64_t)_i;
    int narrow = 0;
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    for (int i = 0; i < POINTS; i++) {
        call c;
        call_draw(&c, trials[_i].where, false, &random);
        c.at.kind = (cyl_kind)(i % BESSEL_KINDS);
        moderate(c.at.z, trials[_i].low, trials[_i].high, &random);
        narrow += try_point(&c.at, trials[_i].expand, 2 + random_below(&random, 4),
                            64 << random_below(&random, 4));
        call_clear(&c);
    }
    ck_assert_int_gt(narrow, 2 * POINTS * 3 / 4);
    mpfr_free_cache();
}
END_TEST

/* Beside a negative whole order, a term far into the tail has a tiny denominator. */
START_TEST(a_late_large_term_is_in_the_tail)
{
    sample s;
    sample_init(&s, 200);
    sample_set(&s, _i % 2 ? CYL_J : CYL_I, 0, 0x1p-150, 0x1p-12, 0x1p-13);
    mpfr_sub_ui(s.nu, s.nu, 6, MPFR_RNDN);
    /* With 4 terms the tail is wide, and with 12 it has passed that term. */
    const int terms = _i < 2 ? 4 : 12;
    const int narrow = try_point(&s, cylx_mp_expand_at_zero, terms, 256);
    ck_assert_int_eq(narrow, terms == 4 ? 0 : 2);
    sample_clear(&s);
    mpfr_free_cache();
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("expansions in sparse balls");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, an_expansion_holds_the_value, 0, sizeof trials / sizeof trials[0]);
    tcase_add_loop_test(all, a_late_large_term_is_in_the_tail, 0, 4);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

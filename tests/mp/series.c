/* The back end's hypergeometric series, against a plain loop in MPC at a point of each ball. */
#include "mp/balls.h"
#include "support/random.h"

enum { MORE_BITS = 200 };

typedef struct {
    const char *name;
    term_rule rule;
    int partial_terms; /* or 0 for the whole series */
    int largest_x;     /* as a binary exponent */
} family;

static const family families[] = {
    {"ascending", {.bottom = {{.k = 1}, {.k = 1, .whole = 3, .a = true}}}, 0, 8},
    {"negative order", {.bottom = {{.k = 1}, {.k = 1, .whole = -40, .a = true}}}, 0, 5},
    {"logarithmic",
     {.bottom = {{.k = 1, .whole = 2, .a = true}, {.k = 1, .whole = 7, .a = true}}},
     0,
     6},
    {"Hankel", {{{-4, 6, -2, true}, {-4, 2, 0, true}}, {{.k = 8, .whole = -4}, {.k = 2}}}, 23, -8},
    {"wide factors",
     {{{.k = 1, .whole = INT64_C(1) << 40, .a = true}, {.k = 3, .whole = INT64_C(1) << 30}},
      {{.k = 1, .whole = INT64_C(3) << 45}, {.k = 2, .whole = INT64_C(1) << 24, .a = true}}},
     9,
     0},
};
enum { FAMILIES = sizeof families / sizeof *families };

static long below(bench *b, long n) { return (long)(random_bits(&b->random) % (uint64_t)n); }

/* The parameter is of each of these sorts in turn. */
typedef enum { WHOLE, FRACTION, BESIDE_FRACTION, GAUSSIAN, ANY_REAL, ANY_COMPLEX, SORTS } sort;

static void draw_parameter(bench *b, cplx *ball, mpc_ptr a, sort which)
{
    if (which == ANY_COMPLEX) {
        random_complex_ball(b, ball, a, -3, 1);
        return;
    }
    REAL(b->ctx, x);
    REAL(b->ctx, y);
    mpc_set_si_si(a, which == WHOLE ? 0 : 1 + 21 * below(b, 2), which == GAUSSIAN, MPC_RNDNN);
    mpc_div_ui(a, a, below(b, 2) ? 3 : 4 + 10 * (which == GAUSSIAN), MPC_RNDNN);
    if (which == BESIDE_FRACTION) {
        mpfr_prec_round(mpc_realref(a), b->ctx->working_bits * 3 / 4, MPFR_RNDN);
        mpfr_prec_round(mpc_realref(a), b->precision, MPFR_RNDN);
    }
    cylx_mp_from_mpfr(b->ctx, &x, mpc_realref(a), false);
    cylx_mp_from_mpfr(b->ctx, &y, mpc_imagref(a), false);
    if (which == ANY_REAL)
        random_ball(b, &x, mpc_realref(a), -3, 1);
    pair_rr(b->ctx, ball, &x, &y);
}

/* The sums of t_k and k t_k, and their derivatives in a. */
typedef struct {
    mpc_t of[4];
    int64_t largest; /* the exponent of the largest term or derivative */
} plain_sums;

/* term, and its derivative, times or over one factor. */
static void take_factor(mpc_t term[2], mpc_ptr factor, const term_factor *f, long k, mpc_srcptr a,
                        bool is_top)
{
    if (!f->k_squared && !f->k && !f->whole && !f->a)
        return;
    mpc_set_d(factor, (double)((f->k_squared * k + f->k) * k + f->whole), MPC_RNDNN);
    if (f->a)
        mpc_add(factor, factor, a, MPC_RNDNN);
    if (is_top) {
        mpc_mul(term[1], term[1], factor, MPC_RNDNN);
        if (f->a)
            mpc_add(term[1], term[1], term[0], MPC_RNDNN);
        mpc_mul(term[0], term[0], factor, MPC_RNDNN);
    } else {
        mpc_div(term[0], term[0], factor, MPC_RNDNN);
        if (f->a)
            mpc_sub(term[1], term[1], term[0], MPC_RNDNN);
        mpc_div(term[1], term[1], factor, MPC_RNDNN);
    }
}

static void sum_plainly(plain_sums *s, const family *f, mpc_srcptr a, mpc_srcptr x,
                        mpfr_prec_t bits)
{
    mpc_t term[2], t;
    mpc_init2(term[0], bits);
    mpc_init2(term[1], bits);
    mpc_init2(t, bits);
    mpc_set_ui(term[0], 1, MPC_RNDNN);
    mpc_set_ui(term[1], 0, MPC_RNDNN);
    for (int i = 0; i < 4; i++)
        mpc_set_ui(s->of[i], 0, MPC_RNDNN);
    s->largest = size_of_c(term[1]);
    for (long k = 1; f->partial_terms ? k <= f->partial_terms
                                      : k < 60 || size_of_c(term[0]) > s->largest - bits;
         k++) {
        mpc_mul(term[0], term[0], x, MPC_RNDNN);
        mpc_mul(term[1], term[1], x, MPC_RNDNN);
        for (int i = 0; i < 2; i++) {
            take_factor(term, t, &f->rule.top[i], k, a, true);
            take_factor(term, t, &f->rule.bottom[i], k, a, false);
        }
        for (int i = 0; i < 4; i++) {
            mpc_mul_ui(t, term[i / 2], i % 2 ? (unsigned long)k : 1, MPC_RNDNN);
            mpc_add(s->of[i], s->of[i], t, MPC_RNDNN);
            s->largest = larger(s->largest, size_of_c(t));
        }
    }
    mpc_clear(term[0]);
    mpc_clear(term[1]);
    mpc_clear(t);
}

/* x is real or complex in turn. If it `is_short`, it has ten bits. */
static void draw_x(bench *b, cplx *ball, mpc_ptr x, const family *f, bool is_real, bool is_short)
{
    REAL(b->ctx, re);
    REAL(b->ctx, im);
    if (is_short) {
        mpc_set_si_si(x, 2 * below(b, 999) - 999, is_real ? 0 : 77, MPC_RNDNN);
        mpc_mul_2si(x, x, f->largest_x - 10, MPC_RNDNN);
        cylx_mp_from_mpfr(b->ctx, &re, mpc_realref(x), false);
        cylx_mp_from_mpfr(b->ctx, &im, mpc_imagref(x), false);
    } else {
        mpc_set_ui(x, 0, MPC_RNDNN);
        do
            random_ball(b, &re, mpc_realref(x), f->largest_x - 12, f->largest_x);
        while (may_be_zero(&re));
        if (!is_real)
            random_ball(b, &im, mpc_imagref(x), f->largest_x - 12, f->largest_x);
    }
    pair_rr(b->ctx, ball, &re, &im);
}

/* Each ball must hold its sum, and lack at most so many of the bits that were asked for. */
enum { LOST_BITS = 48 };

static void check_series(bench *b, int round, bool is_short)
{
    context *const ctx = b->ctx;
    const scope outer = enter(ctx);
    const family *const f = &families[round % FAMILIES];
    const sort which = (sort)(round / FAMILIES % (is_short ? ANY_REAL : SORTS));
    const mpfr_prec_t bits = ctx->working_bits + MORE_BITS;
    mpc_t a, x;
    plain_sums plain;
    cplx sums[4];
    mpc_init2(a, b->precision);
    mpc_init2(x, b->precision);
    for (int i = 0; i < 4; i++) {
        mpc_init2(plain.of[i], bits);
        init_c(ctx, &sums[i]);
    }
    CPLX(ctx, a_ball);
    CPLX(ctx, x_ball);
    draw_parameter(b, &a_ball, a, which);
    draw_x(b, &x_ball, x, f, below(b, 2), is_short);
    const bool moment = below(b, 2), da = below(b, 2);
    const series_results out = {&sums[0], moment ? &sums[1] : NULL, da ? &sums[2] : NULL,
                                moment && da ? &sums[3] : NULL};
    const series s = {f->rule,          &a_ball,  &x_ball, ctx->working_bits, f->partial_terms > 0,
                      f->partial_terms, -INFINITY};
    cylx_mp_sum_series(ctx, out, &s);

    /* Beside a pole, the parameter's radius counts over its distance from that. */
    sub_cr(ctx, &a_ball, &a_ball, INTEGER(lround(to_rough_r(ctx, &a_ball.x))));
    const bool has_poles = f->rule.bottom[1].whole < 0;
    const double log2_distance = has_poles ? fmin(log2_below_c(ctx, &a_ball), 0) : 0;
    if (log2_distance < -1e299) {
        ck_assert(is_unknown(&sums[0].x));
    } else {
        sum_plainly(&plain, f, a, x, bits);
        const int64_t widest =
            plain.largest - ctx->working_bits + LOST_BITS - (int64_t)(2 * log2_distance);
        for (int i = 0; i < 4; i++) {
            if ((moment || i % 2 == 0) && (da || i < 2))
                require_inside_c(b, &sums[i], plain.of[i], widest, f->name);
        }
    }
    mpc_clear(a);
    mpc_clear(x);
    for (int i = 0; i < 4; i++)
        mpc_clear(plain.of[i]);
    leave(ctx, outer);
}

START_TEST(sums_in_blocks_enclose)
{
    static const int precisions[][2] = {{77, 300}, {190, 120}, {700, 60}, {1500, 30}};
    bench b = open_bench(precisions[_i][0]);
    for (int round = 0; round < precisions[_i][1]; round++)
        check_series(&b, round, round % 7 == 0);
    close_bench(&b);
}
END_TEST

START_TEST(sums_by_splitting_enclose)
{
    bench b = open_bench(9000);
    for (int round = 0; round < FAMILIES * ANY_REAL; round += 3)
        check_series(&b, round, true);
    close_bench(&b);
}
END_TEST

START_TEST(factorials_and_digamma_enclose)
{
    static const double orders[] = {0,   1,   2,   20,   21,    171,  8191, 8192, 8193,
                                    1e6, 0.3, 0.5, 7.77, 300.1, 0.25, 2.75, 3.5};
    static const int precisions[] = {77, 600};
    bench b = open_bench(precisions[_i]);
    REAL(b.ctx, nu);
    REAL(b.ctx, out);
    mpfr_t x, value;
    mpfr_inits2(precisions[_i] + MORE_BITS, x, value, (mpfr_ptr)NULL);
    for (size_t i = 0; i < sizeof orders / sizeof *orders; i++) {
        to_real_g(b.ctx, &nu, orders[i]);
        mpfr_set_d(x, orders[i], MPFR_RNDN);
        mpfr_add_ui(x, x, 1, MPFR_RNDN);
        mpfr_digamma(value, x, MPFR_RNDN);
        digamma_r(b.ctx, &out, &nu);
        require_inside(&b, &out, value, 12 - precisions[_i], "digamma");
        mpfr_gamma(value, x, MPFR_RNDN);
        mpfr_ui_div(value, 1, value, MPFR_RNDN);
        reciprocal_gamma_w(b.ctx, &out, &nu);
        require_inside(&b, &out, value, size_of(value) + 4 - precisions[_i], "factorial");
    }
    mpfr_clears(x, value, (mpfr_ptr)NULL);
    close_bench(&b);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("series");
    TCase *all = tcase_create("all");
    tcase_add_loop_test(all, sums_in_blocks_enclose, 0, 4);
    tcase_add_test(all, sums_by_splitting_enclose);
    tcase_add_loop_test(all, factorials_and_digamma_enclose, 0, 2);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

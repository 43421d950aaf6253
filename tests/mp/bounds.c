/* In ordinary use a remainder is smaller than the roundings, so a missing bound would go unseen.
   Here each function in turn cuts its sums short (cut_short.h), and the balls must still hold Arb's
   value. Then each bound is left out in turn. The test fails unless that makes some ball miss. */
#include "mp/cut_short.h"

#include <stdio.h>

#include "backend/mp/series/power_series.h"
#include "drivers/mp/point.h"
#include "generated/enums.h"
#include "generated/managed.inc"
#include "generated/mp_tables.h"
#include "mp/arb_reference.h"

/* ---- The switches ---- */

enum { MOST_STATEMENTS = 100, MOST_FUNCTIONS = 100 };

/* A statement that adds a bound. */
typedef struct {
    char file[100];
    int line;
    bool reached, left_out, needed;
} statement;

static statement statements[MOST_STATEMENTS];
static int statement_count;

/* The functions that have asked for the precision. */
static const char *askers[MOST_FUNCTIONS];
static int asker_count;

static struct {
    int least_bits;
    const char *cut; /* the function that is told `cut_bits`, or NULL */
    int cut_bits;
    const char *without; /* a function that adds no bounds, or NULL */
} mode;

int least_bits(void) { return mode.least_bits; }

int bits_told(const char *function, int bits)
{
    int i = 0;
    while (i < asker_count && askers[i] != function)
        i++;
    if (i == asker_count) {
        ck_assert_int_lt(asker_count, MOST_FUNCTIONS);
        askers[asker_count++] = function;
    }
    return function == mode.cut ? (int)smaller(bits, mode.cut_bits) : bits;
}

bool adds_bound(const char *function, const char *file, int line)
{
    if (mode.without && strstr(function, mode.without))
        return false;
    for (statement *s = statements; s < statements + statement_count; s++) {
        if (s->line == line && strstr(file, s->file)) {
            s->reached = true;
            return !s->left_out;
        }
    }
    ck_abort_msg("the bound at %s:%d is not listed", file, line);
    return true;
}

static void read_statements(void)
{
    FILE *const list = fopen("tests/mp/bounds.list", "r");
    ck_assert_ptr_nonnull(list);
    for (statement *s = statements; fgets(s->file, sizeof s->file, list); s++) {
        ck_assert_int_lt(++statement_count, MOST_STATEMENTS);
        char *const colon = strchr(s->file, ':');
        ck_assert_ptr_nonnull(colon);
        *colon = '\0';
        s->line = (int)strtol(colon + 1, NULL, 10);
    }
    ck_assert_int_eq(fclose(list), 0);
    ck_assert_int_gt(statement_count, 0);
}

/* ---- A calculation, with every cut and without each bound ---- */

typedef struct trial trial;

/* Encloses both parts of a value, in a context that is open. */
typedef void calculation(context *ctx, part out[2], const trial *t);

struct trial {
    const char *name;
    calculation *enclose;
    const void *input;
    acb_srcptr value;
};

static bool part_holds(const part *p, const arb_t value)
{
    if (is_unknown(&p->ball))
        return true;
    arb_t ball;
    fmpz_t e;
    arb_init(ball);
    fmpz_init(e);
    arf_set_mpfr(arb_midref(ball), p->ball.mid);
    mag_set_d(arb_radref(ball), p->ball.radius.m);
    mag_mul_2exp_si(arb_radref(ball), arb_radref(ball), (slong)p->ball.radius.e);
    fmpz_set_d(e, p->exponent);
    arb_mul_2exp_fmpz(ball, ball, e);
    const bool holds = arb_overlaps(ball, value);
    arb_clear(ball);
    fmpz_clear(e);
    return holds;
}

typedef enum { HOLDS, MISSES, GIVES_UP } finding;

static finding attempt_in(context *ctx, const trial *t)
{
    if (setjmp(ctx->give_up))
        return GIVES_UP;
    part out[2];
    t->enclose(ctx, out, t);
    return part_holds(&out[0], acb_realref(t->value)) && part_holds(&out[1], acb_imagref(t->value))
               ? HOLDS
               : MISSES;
}

static finding attempt(const trial *t)
{
    context ctx;
    cylx_mp_open(&ctx, INT64_C(1) << 27);
    const finding found = attempt_in(&ctx, t);
    cylx_mp_close(&ctx);
    return found;
}

/* A cut may also spoil the choice of a method, so that the oracle gives up. That claims nothing. */
static void try_without_each_bound(const trial *t)
{
    for (int i = 0; i < statement_count; i++)
        statements[i].reached = false;
    const finding found = attempt(t);
    ck_assert_msg(found == HOLDS || (found == GIVES_UP && mode.cut),
                  "no ball holds %s, with %s cut to %d bits", t->name,
                  mode.cut ? mode.cut : "nothing", mode.cut_bits);
    for (statement *s = statements; found == HOLDS && s < statements + statement_count; s++) {
        if (s->reached && !s->needed) {
            s->left_out = true;
            s->needed = attempt(t) == MISSES;
            s->left_out = false;
            if (s->needed)
                printf("%s:%d is needed for %s\n", s->file, s->line, t->name);
        }
    }
}

static void examine(const trial *t)
{
    asker_count = 0;
    try_without_each_bound(t);
    for (int i = 0; i < asker_count; i++) {
        mode.cut = askers[i];
        for (mode.cut_bits = 4; mode.cut_bits <= 64; mode.cut_bits *= 4)
            try_without_each_bound(t);
    }
    mode.cut = NULL;
}

/* ---- The methods ---- */

typedef struct {
    const char *name;
    cyl_kind kind;
    unsigned flags;
    double nu, x, y;
    double nu_im, order_radius;
    int bits; /* if not USUAL_BITS */
    const char *without;
} call;

enum { USUAL_BITS = 200, FEW_BITS = 20 };

/* The path of J's and I's remainder runs from 0 to z, and adds next to nothing at a tiny z. All the
   error is then that of the normalisation, which the remainder's generous bound would hide. */
#define ALONG_THE_PATH "with_debye_remainder_"

static const call calls[] = {
    {"the ascending series", CYL_J, .nu = 0.3, .x = 1.5},
    {"the derivative of the ascending series", CYL_I, CYL_DERIVATIVE, .nu = 0.1, .x = 1.5, .y = 1},
    {"a sum that ends", CYL_K, .nu = 7.5, .x = 3},
    {"a logarithm near 0", CYL_J, CYL_LOG, .nu = 0.005, .x = 0.3, .y = 0.2},
    {"a small angle", CYL_J, CYL_LOG, .nu = 2, .x = 1.5, .y = 1e-4},
    {"a whole order", CYL_Y, CYL_DERIVATIVE, .nu = 1, .x = 1.5, .y = 1},
    {"the first sum of a whole order", CYL_K, .nu = 60, .x = 0.01},
    {"its derivative in the order", CYL_K, CYL_ORDER_DERIVATIVE, .nu = 60, .x = 0.01},
    {"the reflection formula", CYL_Y, .nu = 3.3, .x = 1.5, .y = 1},
    {"Airy's series", CYL_AI, .x = 1.3, .y = 0.7},
    {"Airy's series for a derivative", CYL_BI, CYL_DERIVATIVE, .x = -2.3},
    {"Airy's step off the axis", CYL_AI, .x = -100, .y = 0x1p-10},
    {"its derivative", CYL_AI, CYL_DERIVATIVE, .x = -100, .y = 0x1p-10},
    {"Bi without its falling term", CYL_BI, .x = 25, .y = 37},
    {"Bi without its rising term", CYL_BI, .x = 20, .y = 41},
    {"Hankel's expansion", CYL_K, .nu = 0.3, .x = 200, .y = 100},
    {"Hankel's expansion of J'", CYL_J, CYL_DERIVATIVE, .nu = 7.3, .x = 300},
    {"Hankel's in the order", CYL_K, CYL_ORDER_DERIVATIVE, .nu = 0.5, .x = 200},
    {"the same of a slope", CYL_K, CYL_ORDER_DERIVATIVE | CYL_DERIVATIVE, .nu = 7.3, .x = 300},
    /* Beside a half-integer order the remainder all but vanishes. */
    {"Hankel's Stokes term", CYL_I, .nu = 0.5 + 0x1p-50, .x = 20},
    {"a step off an axis", CYL_K, .nu = 3000, .x = 2000, .y = 0x1p-45, .bits = 400},
    {"a derivative off an axis", CYL_J, CYL_DERIVATIVE, .nu = 3000, .x = 6000, .y = 0x1p-45,
     .bits = 400},
    {"Debye's expansion of K", CYL_K, .nu = 3000, .x = 2000},
    {"Debye's expansion of I'", CYL_I, CYL_DERIVATIVE, .nu = 3000, .x = 2000, .y = 1500},
    {"Debye's expansion of Y", CYL_Y, .nu = 3000, .x = 6000},
    {"Debye's normalisation", CYL_I, .nu = 1e9, .x = 1e-50, .without = ALONG_THE_PATH},
    {"steps to the turning point", CYL_J, .nu = 5000, .x = 5001},
    {"a derivative at the turning point", CYL_J, CYL_DERIVATIVE, .nu = 5000, .x = 5001},
    {"Debye's in the order", CYL_K, CYL_ORDER_DERIVATIVE, .nu = 1000.25, .x = 500, .bits = 80},
    {"the same of I'", CYL_I, CYL_ORDER_DERIVATIVE | CYL_DERIVATIVE, .nu = 1000.25, .x = 500,
     .y = 400, .bits = 80},
    {"steps in the order", CYL_J, CYL_ORDER_DERIVATIVE, .nu = 5000.25, .x = 5001, .bits = 80},
    {"the series at a complex order", CYL_J, .nu = 0.3, .x = 1.5, .y = 1, .nu_im = 0.7},
    {"Hankel's at a complex order", CYL_H1, .nu = 0.3, .x = 200, .y = 100, .nu_im = 0.7},
    {"Debye's at a complex order", CYL_H2, .nu = 3000, .x = 2000, .y = 300, .nu_im = 2000},
    {"Debye's normalisation at a complex order", CYL_J, .nu = 1e9, .x = 1e-50, .nu_im = 1e8,
     .without = ALONG_THE_PATH},
    {"a disc of orders", CYL_J, .nu = 0.25, .x = 1.5, .y = 1, .nu_im = 0.75, .order_radius = -20},
    {"a difference in the order", CYL_J, CYL_ORDER_DERIVATIVE, .nu = 0.3, .x = 0x1p41, .bits = 400},
};

/* The step of a difference follows the few bits that are asked for, and its values do not. */
static void by_oracle(context *ctx, part out[2], const trial *t)
{
    const point *const at = t->input;
    if (at->flags & CYL_ORDER_DERIVATIVE)
        cylx_mp_enclose_dnu(ctx, out, at, FEW_BITS);
    else
        cylx_mp_enclose(ctx, out, at, FEW_BITS);
}

static void examine_call(const call *c)
{
    sample s;
    acb_t value;
    MPFR_DECL_INIT(nu_im, 53);
    sample_init(&s, 53);
    acb_init(value);
    sample_set(&s, c->kind, c->flags, c->nu, c->x, c->y);
    mode.least_bits = c->bits ? c->bits : USUAL_BITS;
    mode.without = c->without;
    const double to_edge = c->order_radius != 0 ? exp2(c->order_radius) : 0;
    mpfr_set_d(nu_im, c->nu_im + to_edge, MPFR_RNDN);
    arb_value(value, &s, nu_im, mode.least_bits + 200);
    mpfr_set_d(nu_im, c->nu_im, MPFR_RNDN);
    const point at = {.kind = c->kind,
                      .flags = c->flags,
                      .nu = c->kind < CYL_AI ? s.nu : NULL,
                      .x = mpc_realref(s.z),
                      .y = mpc_imagref(s.z),
                      .nu_im = mpfr_zero_p(nu_im) ? NULL : nu_im,
                      .order_radius = c->order_radius};
    examine(&(trial){c->name, by_oracle, &at, value});
    mode.without = NULL;
    acb_clear(value);
    sample_clear(&s);
}

/* ---- One Taylor step. From a general start, the bounds of its four sums hide each other. ---- */

static void start_parts(context *ctx, part out[2], int bits)
{
    mode.least_bits = 0;
    cylx_mp_restart(ctx, bits, bits);
    for (int i = 0; i < 2; i++) {
        init_r(ctx, &out[i].ball);
        out[i].exponent = 0;
    }
}

/* From x = 16 to 17 at order 1/2. The input is f and x f' at the start, and the parts are those at
   the end. */
static void by_taylor_step(context *ctx, part out[2], const trial *t)
{
    const int *const start = t->input;
    start_parts(ctx, out, USUAL_BITS);
    t_request want;
    t_request_init(ctx, &want);
    want.sign = -1;
    REAL(ctx, nu);
    to_real_g(ctx, &nu, 0.5);
    t_real_carried_solution f;
    t_real_carried_solution_init(ctx, &f);
    to_real_i(ctx, &f.f.value, start[0]);
    to_real_i(ctx, &f.f.slope, start[1]);
    t_taylor_stepped_Srequest_rSreal_carried_solution_rri(ctx, &f, &want, &nu, &f, INTEGER(16),
                                                          INTEGER(1), 0);
    out[0].ball = f.f.value;
    out[1].ball = f.f.slope;
}

/* The solution is (16 / x)^(1/2) Re(c e^(i (x - 16))), with c = f - i (x f' + f / 2) / 16. */
static void examine_taylor_step(int value, int slope)
{
    const slong bits = 2 * (slong)USUAL_BITS;
    acb_t wave, t;
    acb_init(wave);
    acb_init(t);
    acb_onei(wave);
    acb_exp(wave, wave, bits);
    acb_set_d_d(t, 4 * value, -(slope + 0.5 * value) / 4);
    acb_mul(wave, wave, t, bits);
    acb_set_si(t, 17);
    acb_rsqrt(t, t, bits);
    acb_mul(wave, wave, t, bits);
    acb_set_d_d(t, -0.5, 17);
    acb_mul(t, t, wave, bits);
    arb_set(acb_imagref(wave), acb_realref(t));
    examine(&(trial){"a Taylor step", by_taylor_step, (const int[]){value, slope}, wave});
    acb_clear(wave);
    acb_clear(t);
}

/* ---- Temme's series, which serves balls only where a sum of two others would cancel too far ----
 */

/* The input is w. The parts are K at the order 1/4, and w times K at 5/4. */
static void by_temme(context *ctx, part out[2], const trial *t)
{
    start_parts(ctx, out, USUAL_BITS);
    REAL(ctx, w);
    t_request want;
    t_real_temme_terms given;
    t_request_init(ctx, &want);
    t_real_temme_terms_init(ctx, &given);
    want.sign = 1;
    to_real_g(ctx, &w, *(const double *)t->input);
    to_real_g(ctx, &given.mu, 0.25);
    t_temme_logarithm_r(ctx, &given.logarithm, &w);
    mul_rr(ctx, &given.log_power, &given.logarithm, &given.mu);
    gamma_even_r(ctx, &given.even, &given.mu);
    gamma_odd_r(ctx, &given.odd, &given.mu);
    t_real_neighbours k = {out[0].ball, out[1].ball};
    t_temme_start_Srequest_Sreal_temme_terms_r(ctx, &k, &want, &given, &w);
    out[0].ball = k.lower;
    out[1].ball = k.upper;
}

static void examine_temme(double w)
{
    const slong bits = 2 * (slong)USUAL_BITS;
    acb_t both, nu, x;
    acb_init(both);
    acb_init(nu);
    acb_init(x);
    acb_set_d(x, w);
    acb_set_d(nu, 0.25);
    acb_hypgeom_bessel_k(both, nu, x, bits);
    acb_set_d(nu, 1.25);
    acb_hypgeom_bessel_k(nu, nu, x, bits);
    arb_mul(acb_imagref(both), acb_realref(nu), acb_realref(x), bits);
    examine(&(trial){"Temme's series", by_temme, &w, both});
    acb_clear(both);
    acb_clear(nu);
    acb_clear(x);
}

/* ---- A series whose x or parameter is a wide ball, and the value at the edge of that ---- */

enum { LOG2_WIDTH = -20 };

/* The sum of x^k / (1 + a)_k at x = 1 and a = 0 is e. The input says which of them is off centre.
 */
static void by_wide_ball(context *ctx, part out[2], const trial *t)
{
    start_parts(ctx, out, USUAL_BITS);
    cplx inputs[2];
    for (int i = 0; i < 2; i++) {
        init_c(ctx, &inputs[i]);
        to_real_g(ctx, &inputs[i].x, i + (i == *(const int *)t->input ? exp2(LOG2_WIDTH) : 0));
    }
    inputs[*(const int *)t->input].x.radius = bound_power(LOG2_WIDTH);
    circumscribe(&inputs[*(const int *)t->input]);
    CPLX(ctx, sum);
    const term_rule rule = {.bottom = {{.k = 1, .a = true}}};
    cylx_mp_sum_series(
        ctx, (series_results){.sum = &sum},
        &(series){.rule = rule, .a = &inputs[0], .x = &inputs[1], .bits = USUAL_BITS});
    add_rr(ctx, &out[0].ball, &sum.x, INTEGER(1));
}

static void examine_wide_balls(void)
{
    acb_t e;
    acb_init(e);
    arb_const_e(acb_realref(e), 2 * (slong)USUAL_BITS);
    for (int which = 0; which < 2; which++)
        examine(&(trial){"a series on a wide ball", by_wide_ball, &which, e});
    acb_clear(e);
}

/* ---- The derivative of one term, 1 / a, beside a fraction. So near the pole the third derivative
   outweighs the roundings, the more since the bits that are asked for just fill another limb. ----
 */

enum { SERIES_BITS = 435 };

static void beside_a_fraction(context *ctx, part out[2], const trial *t)
{
    start_parts(ctx, out, 2 * SERIES_BITS);
    CPLX(ctx, a);
    CPLX(ctx, x);
    CPLX(ctx, sum);
    CPLX(ctx, da);
    cylx_mp_from_mpfr(ctx, &a.x, t->input, false);
    to_real_i(ctx, &x.x, 1);
    const term_rule rule = {.bottom = {{.k = 1, .whole = -1, .a = true}}};
    cylx_mp_sum_series(ctx, (series_results){.sum = &sum, .sum_da = &da},
                       &(series){rule, &a, &x, SERIES_BITS, true, 1, -INFINITY});
    out[0].ball = da.x;
}

static void examine_beside_a_fraction(void)
{
    MPFR_DECL_INIT(a, SERIES_BITS - 80);
    acb_t value;
    acb_init(value);
    mpfr_set_ui(a, 1, MPFR_RNDN);
    mpfr_div_ui(a, a, 1021, MPFR_RNDN);
    arf_set_mpfr(arb_midref(acb_realref(value)), a);
    acb_pow_si(value, value, -2, 2 * (slong)SERIES_BITS);
    acb_neg(value, value);
    examine(&(trial){"a derivative beside a fraction", beside_a_fraction, a, value});
    acb_clear(value);
}

/* ---- Gamma, which the back end sums up to its working precision ---- */

/* The order is top / bottom, rounded to `order_bits`. */
typedef struct {
    const char *name;
    void (*function)(context *ctx, real *out, const real *order);
    double top, bottom;
    int order_bits, working_bits;
    bool is_ball; /* the order is given as a ball about a rounding to half its bits */
} gamma_call;

enum { PAST_TABLES = LONG_TABLE_BITS, LONGER_BY = 1000 };

static void slope_of_taylor_series(context *ctx, real *out, const real *mu)
{
    const power_table taylor = {cylx_mp_gamma_envelope, GAMMA_TERMS, NULL, cylx_mp_gamma};
    cylx_mp_power_series_slope(ctx, out, &taylor, mu);
}

enum { SHORT_CUT = 200 };

static void lower_sum(context *ctx, real *out, const real *mu)
{
    CPLX(ctx, sum);
    to_cplx_r(ctx, &sum, mu);
    lower_gamma_sum_gcg(ctx, &sum, 1, &sum, SHORT_CUT);
    set_r(ctx, out, &sum.x);
}

/* log Gamma(1 + nu) - (nu + 1/2) log nu + nu - log(2 pi) / 2. */
static void stirling_sum(context *ctx, real *out, const real *nu)
{
    t_order order;
    t_order_init(ctx, &order);
    t_called_order(ctx, &order, 0, nu);
    t_longer_stirling_sum(ctx, out, &order);
}

static void arb_stirling_sum(acb_t value, const acb_t nu, slong bits)
{
    acb_t t;
    acb_init(t);
    acb_lgamma(value, nu, bits);
    acb_add(value, value, nu, bits);
    acb_log(t, nu, bits);
    acb_submul(value, t, nu, bits);
    acb_const_pi(t, bits);
    acb_mul_2exp_si(t, t, 1);
    acb_div(t, nu, t, bits);
    acb_log(t, t, bits);
    acb_mul_2exp_si(t, t, -1);
    acb_add(value, value, t, bits);
    acb_clear(t);
}

static const gamma_call gamma_calls[] = {
    {"Stirling's series in a normalized function", stirling_sum, 30, 1, 53, USUAL_BITS, false},
    {"the lower integral at a long order", lower_sum, 1, M_PI, 2000, PAST_TABLES, false},
    {"the slope of 1 / Gamma", slope_of_taylor_series, 3, 7, 53, FEW_BITS, false},
    {"the same at 0, in fixed point", gamma_odd_r, 0, 1, 53, FEW_BITS, false},
    {"Euler's integral on a ball", reciprocal_gamma_w, 3, 7, 100, PAST_TABLES, true},
    {"the Taylor series of 1 / Gamma", reciprocal_gamma_w, 3, 7, 53, FEW_BITS, false},
    {"the even part of 1 / Gamma near 0", gamma_even_r, 1, 3, 53, PAST_TABLES, false},
    {"Euler's integral", reciprocal_gamma_w, 3, 8, 53, PAST_TABLES, false},
    {"Euler's integral at a long order", reciprocal_gamma_w, 1, M_PI, 2000, PAST_TABLES, false},
    {"Euler's integral beside a fraction", reciprocal_gamma_w, 1, 3, PAST_TABLES + 8, PAST_TABLES,
     false},
    {"psi from Euler's integral", digamma_r, 3, 8, 53, PAST_TABLES, false},
    {"the same on a ball", digamma_r, 3, 7, 100, PAST_TABLES, true},
    {"MPFR's Gamma on a ball", reciprocal_gamma_w, 1e6, 3, 100, FEW_BITS, true},
};

static void order_of(mpfr_ptr order, const gamma_call *c)
{
    mpfr_set_d(order, c->top, MPFR_RNDN);
    mpfr_div_d(order, order, c->bottom, MPFR_RNDN);
    if (c->function == gamma_even_r)
        mpfr_div_2si(order, order, c->working_bits / 2, MPFR_RNDN);
}

static void by_gamma(context *ctx, part out[2], const trial *t)
{
    const gamma_call *const c = t->input;
    start_parts(ctx, out, c->working_bits + LONGER_BY);
    ctx->working_bits = c->working_bits;
    mpfr_t order;
    cylx_mp_init_mpfr(ctx, order, c->is_ball ? c->order_bits / 2 : c->order_bits);
    order_of(order, c);
    REAL(ctx, ball);
    cylx_mp_from_mpfr(ctx, &ball, order, c->is_ball);
    c->function(ctx, &out[0].ball, &ball);
}

static void examine_gamma(const gamma_call *c)
{
    mpfr_t order;
    acb_t x, value;
    mpfr_init2(order, c->order_bits);
    acb_init(x);
    acb_init(value);
    order_of(order, c);
    const slong bits = c->working_bits + 2 * LONGER_BY;
    arf_set_mpfr(arb_midref(acb_realref(x)), order);
    acb_add_ui(value, x, 1, bits);
    acb_rgamma(value, value, bits);
    if (c->function == stirling_sum) {
        arb_stirling_sum(value, x, bits);
    } else if (c->function ==
               lower_sum) { /* gamma(a, N) e^N / N^a, which is Gamma(a) e^N gamma*(a, N) */
        acb_t cut;
        acb_init(cut);
        acb_set_ui(cut, SHORT_CUT);
        acb_add_ui(x, x, 1, bits);
        acb_hypgeom_gamma_lower(x, x, cut, 2, bits);
        acb_exp(cut, cut, bits);
        acb_mul(x, x, cut, bits);
        acb_div(value, x, value, bits);
        acb_clear(cut);
    } else if (c->function == slope_of_taylor_series || c->function == gamma_odd_r) {
        acb_add_ui(x, x, 1, bits);
        acb_digamma(x, x, bits);
        acb_mul(value, value, x, bits);
        acb_neg(value, value);
    } else if (c->function == digamma_r) {
        acb_add_ui(x, x, 1, bits);
        acb_digamma(value, x, bits);
    } else if (c->function == gamma_even_r) {
        acb_sub_ui(x, x, 1, bits);
        acb_neg(x, x);
        acb_rgamma(x, x, bits);
        acb_add(value, value, x, bits);
        acb_mul_2exp_si(value, value, -1);
    }
    examine(&(trial){c->name, by_gamma, c, value});
    mpfr_clear(order);
    acb_clear(x);
    acb_clear(value);
}

/* ---- Numbers beyond every range, of which little or nothing is known ---- */

/* 3 - 2, in units of 2^-(2^53). */
static void far_difference(context *ctx, part out[2], const trial *t)
{
    (void)t;
    start_parts(ctx, out, USUAL_BITS);
    const t_real_sized a = {*INTEGER(3), -0x1p53, 0}, b = {*INTEGER(-2), -0x1p53, 0};
    t_real_sized sum = {out[0].ball, 0, 0};
    t_sum_of_parts(ctx, &sum, &a, &b);
    out[0] = (part){sum.mantissa, sum.exponent + 0x1p53};
}

/* The starting value 2^(2^51) of a sequence, in units of itself. */
static void far_start(context *ctx, part out[2], const trial *t)
{
    (void)t;
    start_parts(ctx, out, USUAL_BITS);
    t_part_as_ball(ctx, &out[0].ball, INTEGER(1), 0x1p51);
    out[0].exponent = -0x1p51;
}

/* A pole has no value, so its ball must allow any. */
static void start_at_a_pole(context *ctx, part out[2], const trial *t)
{
    (void)t;
    start_parts(ctx, out, USUAL_BITS);
    t_outcome pole;
    t_outcome_init(ctx, &pole);
    t_infinity(ctx, &pole, 1);
    CPLX(ctx, start);
    t_as_ball(ctx, &start, &pole);
    out[0].ball = start.x;
}

/* The phase of e^(-2w) at w = 2^100000 (1 + i), which is not computed. Its ball must allow any. */
static void far_phase(context *ctx, part out[2], const trial *t)
{
    (void)t;
    start_parts(ctx, out, USUAL_BITS);
    CPLX(ctx, w);
    CPLX(ctx, zero);
    CPLX(ctx, exponent);
    pair_rr(ctx, &w, INTEGER(1), INTEGER(1));
    scale_cg(ctx, &w, &w, 100000);
    t_with_multiple_of_w_zcgg(ctx, &exponent, &zero, &w, -2, -2);
    div_ri(ctx, &out[0].ball, &exponent.y, 3);
}

static void examine_far_numbers(void)
{
    acb_t one;
    acb_init(one);
    acb_one(one);
    examine(&(trial){"a far difference", far_difference, NULL, one});
    examine(&(trial){"a far start", far_start, NULL, one});
    examine(&(trial){"a start at a pole", start_at_a_pole, NULL, one});
    examine(&(trial){"a far phase", far_phase, NULL, one});
    acb_clear(one);
}

START_TEST(every_bound_holds_and_is_needed)
{
    read_statements();
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++)
        examine_call(&calls[i]);
    examine_taylor_step(1, 0);
    examine_taylor_step(0, 1);
    examine_temme(1.5);
    examine_temme(1e-3);
    examine_wide_balls();
    examine_beside_a_fraction();
    for (size_t i = 0; i < sizeof gamma_calls / sizeof *gamma_calls; i++)
        examine_gamma(&gamma_calls[i]);
    examine_far_numbers();
    release_arb();
    mpfr_free_cache();

    int idle = 0;
    for (const statement *s = statements; s < statements + statement_count; s++) {
        if (!s->needed)
            printf("%s:%d could be deleted\n", s->file, s->line);
        idle += !s->needed;
    }
    ck_assert_int_eq(fflush(stdout), 0);
    ck_assert_msg(idle == 0, "no trial needs %d of the %d bounds", idle, statement_count);
}
END_TEST

int main(void)
{
    Suite *suite = suite_create("bounds");
    TCase *all = tcase_create("all");
    tcase_add_test(all, every_bound_holds_and_is_needed);
    suite_add_tcase(suite, all);
    return run_suite(suite);
}

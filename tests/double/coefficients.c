/* The tables. Debye's and Olver's are held to their recurrences, which tests/quad holds to the
   Bessel functions; the fit of K and the Airy nodes are held to power series. */
#include "coefficients/coefficients.h"
#include "generated/enums.h"
#include "rules.h"

/* The sizes that the contract promises. */
enum { DEBYE_ORDERS = 28, DEBYE_COUNT = DEBYE_ORDERS * (DEBYE_ORDERS + 1) };
enum { OLVER_ORDERS = 8, OLVER_TERMS = 64, OLVER_COUNT = 4 * OLVER_ORDERS * OLVER_TERMS };
#define AIRY_RADIUS 10.5

static void set_indices(number *x, int which, int k, int j)
{
    x[0].part[RE] = which;
    x[1].part[RE] = k;
    x[2].part[RE] = j;
}

static void debye_indices(uint64_t *state, int trial, number *x)
{
    (void)state;
    int k = 0, j = trial / 2;
    while (j > k)
        j -= ++k;
    set_indices(x, trial % 2, k, j);
}

static void debye(problem *p)
{
    cylx_debye_row row;
    for (cylx_debye_init(&row); row.k < operand(p, 1);)
        cylx_debye_advance(&row);
    cylx_debye_get(WANT(p), &row, operand(p, 0) == DEBYE_W, (int)operand(p, 2));
    cylx_debye_clear(&row);
}

static void olver_indices(uint64_t *state, int trial, number *x)
{
    (void)state;
    const int row = trial / OLVER_TERMS;
    set_indices(x, row / OLVER_ORDERS, row % OLVER_ORDERS, trial % OLVER_TERMS);
}

static void olver(problem *p)
{
    static mpfr_t *series;
    if (!series) {
        series = cylx_numbers_new(OLVER_COUNT, 128);
        cylx_olver_series(series, OLVER_ORDERS, OLVER_TERMS);
    }
    const double row = operand(p, 0) * OLVER_ORDERS + operand(p, 1);
    mpfr_set(WANT(p), series[(int)(row * OLVER_TERMS + operand(p, 2))], NEAREST);
}

/* Adds factor 0F1(; b; x) to `sum`, down to terms of 2^-200. `factor` is used up. */
static void add_series(mpc_ptr sum, mpc_ptr factor, mpfr_srcptr b, mpc_srcptr x)
{
    NUMBER(divisor);
    for (unsigned long k = 0; k < 3 || modulus(factor) > 0x1p-200; k++) {
        mpc_add(sum, sum, factor, BOTH);
        mpfr_add_ui(divisor, b, k, NEAREST);
        mpfr_mul_ui(divisor, divisor, k + 1, NEAREST);
        mpc_mul(factor, factor, x, BOTH);
        mpc_div_fr(factor, factor, divisor, BOTH);
    }
}

/* ---- The fit of K ---- */

/* The error is analytic, so it peaks on the border: a parabola, the imaginary axis and an arc. */
static void fit_operands(uint64_t *state, int trial, number *x)
{
    const double near = SPARE_BITS * log(2), far = 3 * LARGE_ORDER;
    const double s = trial < 8 ? trial >= 4 : random_uniform(state, 0, 1);
    const double inside = near * pow(far / near, s), turn = random_uniform(state, -1.57, 1.57);
    const double points[][2] = {{near * (1 - s * s) / 2, near * s},
                                {0, inside},
                                {far * sqrt(1 - s * s), far * s},
                                {inside * cos(turn), inside * sin(turn)}};
    x[0].part[RE] = trial % 5 ? random_uniform(state, -0.5, 0.5) : 0x1p-30;
    x[1] = (number){{points[trial % 4][0], 0, points[trial % 4][1]}};
}

/* K_nu(w) e^w sqrt(2 w / pi), by DLMF 10.25.2 and 10.27.4. */
static void scaled_k(mpc_ptr out, mpfr_srcptr nu, mpc_srcptr w)
{
    NUMBER(b);
    NUMBER(t);
    mpc_t factor, square;
    mpc_init2(factor, REFERENCE_BITS);
    mpc_init2(square, REFERENCE_BITS);
    mpc_sqr(square, w, BOTH);
    mpc_div_2ui(square, square, 2, BOTH);
    mpc_set_ui(out, 0, BOTH);
    for (int sign = -1; sign <= 1; sign += 2) {
        mpfr_mul_si(b, nu, sign, NEAREST);
        mpc_div_2ui(factor, w, 1, BOTH);
        mpc_pow_fr(factor, factor, b, BOTH);
        mpfr_add_ui(b, b, 1, NEAREST);
        mpfr_gamma(t, b, NEAREST);
        mpfr_mul_si(t, t, -sign, NEAREST);
        mpc_div_fr(factor, factor, t, BOTH);
        add_series(out, factor, b, square);
    }
    mpfr_const_pi(t, NEAREST);
    mpc_mul_fr(factor, w, t, BOTH);
    mpc_div_2ui(factor, factor, 1, BOTH);
    mpc_sqrt(factor, factor, BOTH);
    mpc_mul(out, out, factor, BOTH);
    mpc_exp(factor, w, BOTH);
    mpc_mul(out, out, factor, BOTH);
    mpfr_mul(t, t, nu, NEAREST);
    mpfr_sin(t, t, NEAREST);
    mpc_div_fr(out, out, t, BOTH);
    mpc_clear(square);
    mpc_clear(factor);
}

static void fit(problem *p)
{
    scaled_k(p->want, REAL(p, 0), p->x[1]);
    mpc_sub_ui(p->want, p->want, 1, BOTH);
}

/* By DLMF 10.29.2, f_mu' = (1 + (mu + 1/2) / w) f_mu - f_(mu + 1) for the scaled function f. */
static void fit_slope(problem *p)
{
    mpc_ptr other = p->x[2];
    scaled_k(p->want, REAL(p, 0), p->x[1]);
    mpfr_add_d(REAL(p, 0), REAL(p, 0), 0.5, NEAREST);
    mpc_fr_div(other, REAL(p, 0), p->x[1], BOTH);
    mpc_fma(p->want, other, p->want, p->want, BOTH);
    mpfr_add_d(REAL(p, 0), REAL(p, 0), 0.5, NEAREST);
    scaled_k(other, REAL(p, 0), p->x[1]);
    mpc_sub(p->want, p->want, other, BOTH);
}

/* ---- Airy nodes ---- */

/* The rim, the real axis and the inside. */
static void airy_points(uint64_t *state, int trial, number *x)
{
    const double radius =
        AIRY_RADIUS * (trial < 8 || trial % 3 == 0 ? 1 : random_uniform(state, 0, 1));
    const double turn = trial < 3 ? trial * acos(0) : random_uniform(state, 0, acos(-1));
    x[0] = (number){{radius * cos(turn), 0, trial % 5 ? radius * sin(turn) : 0}};
}

static void nearest_quarters(problem *p)
{
    mpc_set_d_d(p->want, rint(4 * operand(p, 0)) / 4,
                rint(4 * mpfr_get_d(mpc_imagref(p->x[0]), NEAREST)) / 4, BOTH);
}

/* Every node of the grid, with the four functions in turn. */
enum { AIRY_REACH = 42, AIRY_COLUMNS = 2 * AIRY_REACH + 1 };
enum { NODES = AIRY_COLUMNS * (AIRY_REACH + 1) };
static void each_node(uint64_t *state, int trial, number *x)
{
    (void)state;
    const int row = trial / AIRY_COLUMNS, column = trial % AIRY_COLUMNS - AIRY_REACH;
    x[0].part[RE] = trial % 4;
    x[1] = (number){{column / 4.0, 0, row / 4.0}};
}

/* Ai(0) = 3^(-2/3) / Gamma(2/3) and Ai'(0) = -3^(-1/3) / Gamma(1/3) (DLMF 9.2.3, 9.2.4). */
static mpfr_srcptr ai_at_origin(bool slope)
{
    static mpfr_t *known;
    if (!known) {
        NUMBER(x);
        known = cylx_numbers_new(2, REFERENCE_BITS);
        for (int k = 0; k < 2; k++) {
            mpfr_set_si(x, 2 - k, NEAREST);
            mpfr_div_ui(x, x, 3, NEAREST);
            mpfr_gamma(known[k], x, NEAREST);
            mpfr_ui_pow(x, 3, x, NEAREST);
            mpfr_mul(x, x, known[k], NEAREST);
            mpfr_si_div(known[k], k ? -1 : 1, x, NEAREST);
        }
    }
    return known[slope];
}

/* DLMF 9.4.1 to 9.4.4: with x = t^3 / 9, a solution is w(0) 0F1(; 2/3; x) + w'(0) t 0F1(; 4/3; x),
   and its slope is w(0) t^2 0F1(; 5/3; x) / 2 + w'(0) 0F1(; 1/3; x). */
static void airy(problem *p)
{
    const int which = (int)operand(p, 0);
    const bool slope = which == AIRY_AI_DERIVATIVE || which == AIRY_BI_DERIVATIVE;
    static const unsigned long thirds[2][2] = {{2, 4}, {5, 1}}, powers[2][2] = {{0, 1}, {2, 0}};
    mpc_ptr factor = p->x[0], t = p->x[1], x = p->x[2];
    NUMBER(b);
    mpc_pow_ui(x, t, 3, BOTH);
    mpc_div_ui(x, x, 9, BOTH);
    mpc_set_ui(p->want, 0, BOTH);
    for (int second = 0; second < 2; second++) {
        mpc_pow_ui(factor, t, powers[slope][second], BOTH);
        mpc_div_2ui(factor, factor, slope && !second, BOTH);
        mpc_mul_fr(factor, factor, ai_at_origin(second), BOTH);
        if (which >= AIRY_BI) {
            mpfr_sqrt_ui(b, 3, NEAREST);
            mpfr_setsign(b, b, second, NEAREST);
            mpc_mul_fr(factor, factor, b, BOTH);
        }
        mpfr_set_ui(b, thirds[slope][second], NEAREST);
        mpfr_div_ui(b, b, 3, NEAREST);
        add_series(p->want, factor, b, x);
    }
}

const rule coefficient_rules[] = {
    {"debye_coefficient_iii", 0, debye_indices, debye, misrounded, .trials = DEBYE_COUNT},
    {"olver_coefficient_iii", 0, olver_indices, olver, misrounded, .trials = OLVER_COUNT},
    {"fit_rc", 0, fit_operands, fit, of_scale, EPS / 2, .trials = 120},
    {"fit_slope_rc", 0, fit_operands, fit_slope, of_scale, EPS / 2, .trials = 120},
    {"airy_node_c", 0, airy_points, nearest_quarters, misrounded, .bound = 0},
    {"airy_at_node_ic", 0, each_node, airy, misrounded, .trials = NODES},
    {0},
};

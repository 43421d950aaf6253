/* The tables of the short paths: panels and Hankel's coefficients in double and double-double, and
   zeros in quad. src/backend/common/panels.h describes a panel, and finds it. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "low_orders.h"

/* Even panels are 1/2 wide. Graded ones are so from 8 on, and below that sixteen to an octave. */
enum { DENSITY = 2, OCTAVE_BITS = 4, GRADED_BELOW = (1 << OCTAVE_BITS) / DENSITY };
enum { TAYLOR_TERMS = 40, MOST_ORDERS = 9 };

/* The tables of one precision. Each of its numbers is `words` doubles. */
typedef struct {
    const coefficient_layout *layout;
    int words, bits;
    int orders, near_reach, far_reach, octaves;
    int terms, hankel_terms;
} panel_design;

/* Replaces g by the polynomial of `terms` terms that meets it at Chebyshev's nodes on [from, to]:
   its remainder on division by the product of the t - node. */
static void interpolate(mpfr_t *g, int count, int terms, double from, double to)
{
    mpfr_t *divisor = cylx_numbers_new((size_t)terms + 1, TABLE_BITS);
    mpfr_t node, part;
    mpfr_init2(node, 53);
    mpfr_init2(part, TABLE_BITS);
    mpfr_set_ui(divisor[0], 1, MPFR_RNDN); /* from the highest power down */
    for (int j = 1; j <= terms; j++) {
        mpfr_const_pi(node, MPFR_RNDN);
        mpfr_mul_d(node, node, (j - 0.5) / terms, MPFR_RNDN);
        mpfr_cos(node, node, MPFR_RNDN);
        mpfr_mul_d(node, node, (to - from) / 2, MPFR_RNDN);
        mpfr_add_d(node, node, (to + from) / 2, MPFR_RNDN);
        mpfr_set_zero(divisor[j], 1);
        for (int k = j; k > 0; k--) {
            mpfr_mul(part, divisor[k - 1], node, MPFR_RNDN);
            mpfr_sub(divisor[k], divisor[k], part, MPFR_RNDN);
        }
    }
    for (int top = count - 1; top >= terms; top--) {
        for (int k = 1; k <= terms; k++) {
            mpfr_mul(part, divisor[k], g[top], MPFR_RNDN);
            mpfr_sub(g[top - k], g[top - k], part, MPFR_RNDN);
        }
    }
    mpfr_clears(node, part, (mpfr_ptr)0);
    cylx_numbers_free(divisor, (size_t)terms + 1);
}

static void sum_at(mpfr_ptr sum, mpfr_t *c, int count, double t)
{
    mpfr_set_zero(sum, 1);
    for (int k = count - 1; k >= 0; k--) {
        mpfr_mul_d(sum, sum, t, MPFR_RNDN);
        mpfr_add(sum, sum, c[k], MPFR_RNDN);
    }
}

/* The origin, the number nearest to a zero within about half a width of the panel, or the middle.
 */
static void find_centre(mpfr_ptr centre, low_order f, double from, double to)
{
    mpfr_set_d(centre, from == 0 ? 0 : (from + to) / 2, MPFR_RNDN);
    if (f.sign > 0 || from == 0)
        return;
    mpfr_t *c = cylx_numbers_new(TAYLOR_TERMS + 2, TABLE_BITS);
    mpfr_t *ends = c + TAYLOR_TERMS;
    low_order_taylor(c, TAYLOR_TERMS, f, centre);
    sum_at(ends[0], c, TAYLOR_TERMS, from - to);
    sum_at(ends[1], c, TAYLOR_TERMS, to - from);
    if (mpfr_sgn(ends[0]) != mpfr_sgn(ends[1]))
        move_to_zero(centre, f);
    cylx_numbers_free(c, TAYLOR_TERMS + 2);
}

/* The error of interpolation peaks at the ends. There it must be below a rounding of the value. */
static void put_panel(emitter *out, const panel_design *d, low_order f, double from, double to)
{
    mpfr_t *c = cylx_numbers_new(TAYLOR_TERMS + 3, TABLE_BITS);
    mpfr_t *exact = c + TAYLOR_TERMS, centre;
    mpfr_ptr error = exact[2];
    mpfr_init2(centre, 53L * d->words);
    find_centre(centre, f, from, to);
    const double ends[2] = {from - mpfr_get_d(centre, MPFR_RNDN),
                            to - mpfr_get_d(centre, MPFR_RNDN)};
    low_order_taylor(c, TAYLOR_TERMS, f, centre);
    for (int side = 0; side < 2; side++)
        sum_at(exact[side], c, TAYLOR_TERMS, ends[side]);
    interpolate(c + 1, TAYLOR_TERMS - 1, d->terms, ends[0], ends[1]);
    for (int side = 0; side < 2; side++) {
        sum_at(error, c, d->terms + 1, ends[side]);
        mpfr_div(error, error, exact[side], MPFR_RNDN);
        mpfr_sub_ui(error, error, 1, MPFR_RNDN);
        if (!(fabs(mpfr_get_d(error, MPFR_RNDN)) < ldexp(1, -d->bits))) {
            (void)fprintf(stderr, "tables: %s is inexact from %g on\n", out->name, from);
            exit(EXIT_FAILURE);
        }
    }
    d->layout->put(out, centre);
    for (int k = 0; k <= d->terms; k++)
        d->layout->put(out, c[k]);
    mpfr_clear(centre);
    cylx_numbers_free(c, TAYLOR_TERMS + 3);
}

static void put_even_panels(emitter *out, const panel_design *d, low_order f, int from, int to)
{
    for (int row = DENSITY * from; row < DENSITY * to; row++)
        put_panel(out, d, f, (double)row / DENSITY, (row + 1.0) / DENSITY);
}

/* The cylinder orders take the first slots, and the spherical ones the rest. */
static int reach_of(const panel_design *d, int slot)
{
    return slot < 2 ? d->far_reach : d->near_reach;
}

/* [J or I][the rows of each slot in turn]. */
static void emit_regular(emitter *out, const panel_design *d)
{
    const int rows = DENSITY * (2 * d->far_reach + (2 * d->orders - 2) * d->near_reach);
    begin_named(out, d->layout, d->layout->type, "regular_panels",
                (const int[]){2, rows, d->terms + 2, 0});
    if (skip_entries(out))
        return;
    for (int sign = -1; sign <= 1; sign += 2)
        for (int slot = 0; slot < 2 * d->orders; slot++)
            put_even_panels(out, d,
                            (low_order){sign, slot % d->orders, .spherical = slot >= d->orders}, 0,
                            reach_of(d, slot));
}

/* [Y or K][n][row]. */
static void emit_singular(emitter *out, const panel_design *d)
{
    const int rows = (d->octaves << OCTAVE_BITS) + DENSITY * (d->far_reach - GRADED_BELOW);
    begin_named(out, d->layout, d->layout->type, "singular_panels",
                (const int[]){2, 2, rows, d->terms + 2, 0});
    if (skip_entries(out))
        return;
    for (int which = 0; which < 4; which++) {
        const low_order f = {which < 2 ? -1 : 1, which % 2, .singular = true};
        for (int octave = -d->octaves; octave < 0; octave++) {
            const double width = ldexp(1.0 / DENSITY, octave);
            for (int j = 1 << OCTAVE_BITS; j < 2 << OCTAVE_BITS; j++)
                put_panel(out, d, f, j * width, (j + 1) * width);
        }
        put_even_panels(out, d, f, GRADED_BELOW, d->far_reach);
    }
}

/* [Ai, Ai', Bi or Bi'][row]. A panel spans at most as many radians as one of J. */
static void emit_airy(emitter *out, const panel_design *d)
{
    enum { REACH = 12, AIRY_DENSITY = 8 };
    define_named(out, d->layout, "AIRY_PANEL_REACH", REACH);
    define_named(out, d->layout, "AIRY_PANEL_DENSITY", AIRY_DENSITY);
    begin_named(out, d->layout, d->layout->type, "airy_panels",
                (const int[]){4, 2 * REACH * AIRY_DENSITY, d->terms + 2, 0});
    if (skip_entries(out))
        return;
    for (int which = 0; which < 4; which++)
        for (int row = -REACH * AIRY_DENSITY; row < REACH * AIRY_DENSITY; row++)
            put_panel(out, d, (low_order){-1, which, .airy = true}, (double)row / AIRY_DENSITY,
                      (row + 1.0) / AIRY_DENSITY);
}

/* a_k = a_(k-1) (4 nu^2 - (2k - 1)^2) / 8k (DLMF 10.17.1), and how many pairs of them it takes
   before a term at the panels' reach is below 1/16 of a rounding. */
static void emit_hankel(emitter *out, const panel_design *d)
{
    int pairs[2 * MOST_ORDERS] = {0};
    mpfr_t a;
    mpfr_init2(a, TABLE_BITS);
    begin_named(out, d->layout, d->layout->type, "hankel",
                (const int[]){2 * d->orders, d->hankel_terms, 0});
    for (int slot = 0; slot < 2 * d->orders; slot++) {
        const long twice_nu = 2 * (slot % d->orders) + slot / d->orders;
        double power = 1;
        mpfr_set_ui(a, 1, MPFR_RNDN);
        for (long k = 1; k <= d->hankel_terms; k++) {
            d->layout->put(out, a);
            mpfr_mul_si(a, a, twice_nu * twice_nu - (2 * k - 1) * (2 * k - 1), MPFR_RNDN);
            mpfr_div_si(a, a, 8 * k, MPFR_RNDN);
            power *= reach_of(d, slot);
            if (!pairs[slot] && fabs(mpfr_get_d(a, MPFR_RNDN)) < ldexp(power, -d->bits - 5))
                pairs[slot] = (int)(k + 1) / 2;
        }
    }
    mpfr_clear(a);
    begin_named(out, d->layout, "unsigned char", "hankel_pairs", (const int[]){2 * d->orders, 0});
    for (int slot = 0; slot < 2 * d->orders && pairs[slot]; slot++) {
        char text[16];
        (void)snprintf(text, sizeof text, "%d", pairs[slot]);
        put_text(out, text);
    }
}

static void emit_short_paths(emitter *out, const panel_design *d)
{
    define_named(out, d->layout, "PANEL_ORDERS", d->orders);
    define_named(out, d->layout, "PANEL_NEAR_REACH", d->near_reach);
    define_named(out, d->layout, "PANEL_FAR_REACH", d->far_reach);
    define_named(out, d->layout, "PANEL_DENSITY", DENSITY);
    define_named(out, d->layout, "PANEL_OCTAVE_BITS", OCTAVE_BITS);
    define_named(out, d->layout, "PANEL_GRADED_BELOW", GRADED_BELOW);
    define_named(out, d->layout, "PANEL_OCTAVES", d->octaves);
    emit_regular(out, d);
    emit_singular(out, d);
    emit_hankel(out, d);
}

void emit_double_short_paths(emitter *out, const coefficient_layout *layout)
{
    const panel_design design = {
        layout,           .words = 1,    .bits = 52,  .orders = MOST_ORDERS, .near_reach = 32,
        .far_reach = 128, .octaves = 17, .terms = 10, .hankel_terms = 20};
    emit_short_paths(out, &design);
    emit_airy(out, &design);
}

void emit_double_double_short_paths(emitter *out, const coefficient_layout *layout)
{
    emit_short_paths(out, &(panel_design){layout, .words = 2, .bits = 99, .orders = 2,
                                          .near_reach = 40, .far_reach = 104, .octaves = 12,
                                          .terms = 18, .hankel_terms = 28});
}

/* [J or Y][n][index - 1]: the binary128 number nearest to the zero, and there f and x f'. */
void emit_quad_zeros(emitter *out)
{
    enum { ZEROS = 33, QUAD_BITS = 113 };
    BEGIN_TABLE(out, "real", "cylx_quad_zeros", 2, 2, ZEROS, 3);
    if (skip_entries(out))
        return;
    mpfr_t *c = cylx_numbers_new(2, TABLE_BITS), x;
    mpfr_init2(x, QUAD_BITS);
    for (int which = 0; which < 4; which++) {
        const low_order f = {-1, which % 2, .singular = which >= 2};
        for (int index = 1; index <= ZEROS; index++) {
            /* The first term of McMahon's expansion (DLMF 10.21.19). */
            mpfr_const_pi(x, MPFR_RNDN);
            mpfr_mul_d(x, x, index + 0.5 * (f.n - f.singular) - 0.25, MPFR_RNDN);
            move_to_zero(x, f);
            low_order_taylor(c, 2, f, x);
            mpfr_mul(c[1], c[1], x, MPFR_RNDN);
            if (f.n == 1 && !f.singular) { /* J_1 = x u */
                mpfr_add(c[1], c[1], c[0], MPFR_RNDN);
                mpfr_mul(c[1], c[1], x, MPFR_RNDN);
                mpfr_mul(c[0], c[0], x, MPFR_RNDN);
            }
            put_real(out, x);
            put_real(out, c[0]);
            put_real(out, c[1]);
        }
    }
    mpfr_clear(x);
    cylx_numbers_free(c, 2);
}

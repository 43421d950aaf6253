/* The coefficient tables of the back-end contract, in the sizes and format of one precision. */
#include <stdio.h>
#include <stdlib.h>

#include "tables.h"

void begin_named(emitter *out, const coefficient_layout *layout, const char *type,
                 const char *family, const int *shape)
{
    char name[MAX_NAME];
    (void)snprintf(name, sizeof name, "%s%s", layout->prefix, family);
    begin_table(out, false, type, name, shape);
}

void define_named(emitter *out, const coefficient_layout *layout, const char *size, int value)
{
    char name[MAX_NAME];
    (void)snprintf(name, sizeof name, "%s%s", layout->macro_prefix, size);
    define_int(out, name, value);
}

enum { DEBYE_MARGIN = 3 };

static void put_debye_row(emitter *out, const coefficient_layout *layout, mpfr_ptr value,
                          int family, int k)
{
    cylx_debye_row row;
    for (cylx_debye_init(&row); row.k < k;)
        cylx_debye_advance(&row);
    for (int j = -DEBYE_MARGIN; j <= k; j++) {
        mpfr_set_zero(value, 1);
        if (j >= 0)
            cylx_debye_get(value, &row, family, j);
        layout->put(out, value);
    }
    cylx_debye_clear(&row);
}

/* Two triangles make a rectangle: line k has row k of U, and then row orders - 1 - k of W. A row
   starts with DEBYE_MARGIN zeros. Coefficient j of row k is at START + k STRIDE + j. */
static void emit_debye(emitter *out, const coefficient_layout *layout, mpfr_ptr value)
{
    const int orders = layout->debye_orders, line = orders + 1 + 2 * DEBYE_MARGIN;
    define_named(out, layout, "DEBYE_ORDERS", orders);
    define_named(out, layout, "DEBYE_U_START", DEBYE_MARGIN);
    define_named(out, layout, "DEBYE_U_STRIDE", line);
    define_named(out, layout, "DEBYE_W_START", orders * line - 1);
    define_named(out, layout, "DEBYE_W_STRIDE", -line - 1);
    begin_named(out, layout, layout->type, "debye", (const int[]){orders * line, 0});
    for (int k = 0; k < orders; k++) {
        put_debye_row(out, layout, value, 0, k);
        put_debye_row(out, layout, value, 1, orders - 1 - k);
    }
}

/* [which][j][k]. */
static void emit_olver(emitter *out, const coefficient_layout *layout)
{
    const int orders = layout->olver_orders;
    const int terms = layout->olver_terms;
    const size_t count = 4 * (size_t)orders * (size_t)terms;
    mpfr_t *series = cylx_numbers_new(count, TABLE_BITS);
    cylx_olver_series(series, orders, terms);
    define_named(out, layout, "OLVER_ORDERS", orders);
    define_named(out, layout, "OLVER_TERMS", terms);
    begin_named(out, layout, layout->type, "olver", (const int[]){4, terms, orders, 0});
    for (int which = 0; which < 4; which++)
        for (int j = 0; j < terms; j++)
            for (int k = 0; k < orders; k++)
                layout->put(out, series[(which * orders + k) * terms + j]);
    cylx_numbers_free(series, count);
}

static void emit_gamma(emitter *out, const coefficient_layout *layout)
{
    const int terms = layout->gamma_terms;
    mpfr_t *series = cylx_numbers_new((size_t)terms, TABLE_BITS);
    cylx_reciprocal_gamma_series(series, terms);
    begin_named(out, layout, layout->type, "gamma_series", (const int[]){terms, 0});
    for (int k = 0; k < terms; k++)
        layout->put(out, series[k]);
    cylx_numbers_free(series, (size_t)terms);
}

/* The poles, and their weights as [j][power of mu^2]. */
static void emit_fit(emitter *out, const coefficient_layout *layout, mpfr_ptr value)
{
    const fit_design *design = layout->fit;
    begin_named(out, layout, layout->type, "poles", (const int[]){design->poles, 0});
    for (int j = 0; j < design->poles; j++) {
        mpfr_set_d(value, fit_pole(design, j), MPFR_RNDN);
        layout->put(out, value);
    }
    begin_named(out, layout, layout->weight_type, "pole_weights",
                (const int[]){design->poles, design->powers, 0});
    if (skip_entries(out))
        return;
    const size_t count = (size_t)design->poles * (size_t)design->powers;
    mpfr_t *weights = cylx_numbers_new(count, TABLE_BITS);
    const fit_equations equations = fit_equations_new(design);
    const double bits = fit_weights(weights, design, equations);
    fit_equations_free(equations, design);
    if (!(bits >= design->bits)) {
        (void)fprintf(stderr, "tables: %s keeps %.1f bits, not %.1f\n", out->name, bits,
                      design->bits);
        exit(EXIT_FAILURE);
    }
    for (size_t i = 0; i < count; i++)
        layout->put_weight(out, weights[i]);
    cylx_numbers_free(weights, count);
}

/* [row][column][part] at t = (column - reach + i row) / density. */
/* [which][k]. */
static void emit_turning(emitter *out, const coefficient_layout *layout)
{
    enum { TERMS = 32 };
    begin_named(out, layout, layout->type, "turning", (const int[]){2, TERMS, 0});
    put_turning_series(out, layout, TERMS);
}

static void emit_airy(emitter *out, const coefficient_layout *layout)
{
    const int reach = layout->airy_reach;
    define_named(out, layout, "AIRY_DENSITY", layout->airy_density);
    define_named(out, layout, "AIRY_REACH", reach);
    begin_named(out, layout, layout->airy_type, "airy",
                (const int[]){reach + 1, 2 * reach + 1, 8, 0});
    if (!skip_entries(out))
        put_airy_grid(out, layout);
}

void emit_coefficients(emitter *out, const coefficient_layout *layout)
{
    mpfr_t value;
    mpfr_init2(value, TABLE_BITS);
    emit_debye(out, layout, value);
    emit_olver(out, layout);
    emit_turning(out, layout);
    emit_gamma(out, layout);
    emit_fit(out, layout, value);
    emit_airy(out, layout);
    mpfr_clear(value);
}

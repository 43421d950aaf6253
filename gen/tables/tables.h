/* The table generator. One pass over a family of tables writes either its header or its source. */
#ifndef CYLINDER_GEN_TABLES_H
#define CYLINDER_GEN_TABLES_H

#include <stdbool.h>
#include <stddef.h>

#include <mpc.h>

#include "coefficients/coefficients.h"
#include "fit.h"

/* The precision at which entries are computed before they are rounded. */
enum { TABLE_BITS = 384, MAX_RANK = 4, MAX_NAME = 64 };

typedef struct {
    bool header;
    bool is_in_header;       /* the entries of the table being filled */
    char name[MAX_NAME];     /* of the table being filled */
    int rank;                /* its number of dimensions */
    size_t stride[MAX_RANK]; /* entries in one brace pair at each depth */
    size_t filled;
} emitter;

/* Starts `const type name[a][b]...`. Its entries follow in storage order, and the last one ends it.
   Too many or too few stop the generator. */
#define BEGIN_TABLE(out, type, name, ...)                                                          \
    begin_table(out, false, type, name, (const int[MAX_RANK + 1]){__VA_ARGS__})
/* The same with its entries in the header, where a compiler can fold them. */
#define BEGIN_OPEN_TABLE(out, type, name, ...)                                                     \
    begin_table(out, true, type, name, (const int[MAX_RANK + 1]){__VA_ARGS__})
/* `shape` ends with a zero. */
void begin_table(emitter *out, bool is_in_header, const char *type, const char *name,
                 const int *shape);
/* Stops the generator if the current table lacks entries. */
void require_complete(const emitter *out);

/* Where the entries are not printed, this ends the table and returns true, so that a slow table
   need not be computed. */
bool skip_entries(emitter *out);

/* One entry, given as C source. */
void put_text(emitter *out, const char *text);
void put_double(emitter *out, double value);
/* `parts` doubles whose sum is the value, each the nearest to what the earlier ones leave. */
void put_split(emitter *out, mpfr_srcptr value, int parts);
/* One double, the nearest. */
void put_nearest(emitter *out, mpfr_srcptr value);
/* The double-double back end's `dd_entry`. */
void put_double_double(emitter *out, mpfr_srcptr value);

/* The quad back end's `real`, `wide` and `packed_real`; an integer modulo 2^64; and
   value 2^fraction_bits in two's complement, as `words2` or `words3`. */
void put_real(emitter *out, mpfr_srcptr value);
void put_wide(emitter *out, mpfr_srcptr value);
void put_packed(emitter *out, mpfr_srcptr value);
void put_word(emitter *out, mpz_srcptr integer);
void put_fixed(emitter *out, mpfr_srcptr value, int words, int fraction_bits);
/* A coefficient of the quad back end's fixed_polynomial. */
void put_coefficient(emitter *out, mpfr_srcptr value);

/* Writes `enum { name = value };` to the header. */
void define_int(emitter *out, const char *name, int value);

/* The sizes and the number format of the contract's coefficient tables in one precision. */
typedef struct {
    const char *prefix, *macro_prefix, *type;
    void (*put)(emitter *out, mpfr_srcptr value);
    /* The same for the coefficients of the fit's weights. */
    const char *weight_type;
    void (*put_weight)(emitter *out, mpfr_srcptr value);
    /* And for the Airy functions at the nodes. */
    const char *airy_type;
    void (*put_airy)(emitter *out, mpfr_srcptr value);
    int debye_orders, olver_orders, olver_terms, gamma_terms;
    const fit_design *fit;
    int airy_density; /* nodes in a unit of length */
    int airy_reach;   /* nodes on each side of the origin */
} coefficient_layout;

/* begin_table() and define_int() with the layout's prefixes. */
void begin_named(emitter *out, const coefficient_layout *layout, const char *type,
                 const char *family, const int *shape);
void define_named(emitter *out, const coefficient_layout *layout, const char *size, int value);

void emit_coefficients(emitter *out, const coefficient_layout *layout);
void emit_double_elementary(emitter *out);
void emit_double_double_elementary(emitter *out);
void emit_double_short_paths(emitter *out, const coefficient_layout *layout);
void emit_double_double_short_paths(emitter *out, const coefficient_layout *layout);
void emit_mp_tables(emitter *out);
void emit_quad_elementary(emitter *out);
void emit_quad_zeros(emitter *out);

/* Puts the real and imaginary parts of Ai, Ai', Bi and Bi' at each node, row by row. */
void put_airy_grid(emitter *out, const coefficient_layout *layout);
/* The first `count` >= 2 Taylor coefficients at x of Ai, Ai', Bi or Bi', for `which` from 0 to 3.
 */
void airy_taylor(mpfr_t *c, int count, int which, mpfr_srcptr x);
void put_turning_series(emitter *out, const coefficient_layout *layout, int terms);

#endif

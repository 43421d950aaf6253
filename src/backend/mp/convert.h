/* Balls from and to the caller's numbers and the generated tables. */
#ifndef CYLINDER_BACKEND_MP_CONVERT_H
#define CYLINDER_BACKEND_MP_CONVERT_H

#include "backend/mp/real.h"
#include "backend/mp/table.h"

/* Sets out to x, which is off by at most one unit in its last place if `inexact`. */
void cylx_mp_from_mpfr(context *ctx, real *out, mpfr_srcptr x, bool inexact);
/* Sets out to a ball that holds q. */
void cylx_mp_from_mpq(context *ctx, real *out, mpq_srcptr q);

/* Makes a variable that lives in the current scope, and is not cleared. */
void cylx_mp_init_mpfr(context *ctx, mpfr_ptr x, mpfr_prec_t precision);
/* Makes such a variable, equal to a's centre. */
void cylx_mp_centre_to_mpfr(context *ctx, mpfr_ptr x, const real *a);

/* A view of a centre that is not 0, without its exponent: a number in [1/2, 1) in size. */
CYLX_INLINE void view_mantissa(mpfr_ptr x, const real *a)
{
    make_number(x, is_negative(a), 0, digits_of(a->mid), limb_count(a->mid));
}

/* A view of an entry, no longer than a result. */
real cylx_mp_entry(const context *ctx, table_entry entry);
void cylx_mp_set_entry(context *ctx, real *out, table_entry entry);

CYLX_INLINE bool within_tables(const context *ctx)
{
    return ctx->working_bits + 32 <= LONG_TABLE_BITS;
}

#endif

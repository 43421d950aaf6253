/* Power series whose coefficients are tabulated (docs/proofs.md, "Tabulated series"). */
#ifndef CYLINDER_BACKEND_MP_SERIES_POWER_SERIES_H
#define CYLINDER_BACKEND_MP_SERIES_POWER_SERIES_H

#include "backend/mp/real.h"
#include "backend/mp/table.h"

/* Every coefficient c[n] is at most 1 in size. */
typedef struct {
    /* c[m] is at most 2^envelope[n], for all m >= n, tabulated or not. There are `count` of these.
     */
    const int16_t *envelope;
    int count;
    const limb *fixed;          /* the first FIXED_TERMS, as backend/mp/table.h says */
    const table_entry *entries; /* all of them at LONG_TABLE_BITS; or NULL */
} power_table;

/* Bits beyond the working precision in a sum in fixed point. */
enum { FIXED_GUARD_BITS = 16 };

/* Is the precision so low that no entries are needed? */
CYLX_INLINE bool sums_in_fixed_point(const context *ctx)
{
    return ctx->working_bits + FIXED_GUARD_BITS <= FIXED_WORDS * LIMB_BITS;
}

/* The sum over k >= 0 of c[first + step k] t^k, for |t| < 3/4. The result may be t. */
void cylx_mp_power_series(context *ctx, real *out, const power_table *c, int first, int step,
                          const real *t);
/* The derivative of the whole series, from the entries. */
void cylx_mp_power_series_slope(context *ctx, real *out, const power_table *c, const real *t);

#endif

/* Reading tables of doubles: as the coefficients of a polynomial, or a row for each lane. */
#ifndef CYLX_TABLES_H
#define CYLX_TABLES_H

#include <stddef.h>
#include <string.h>

#include "backend/common/error_free.h"

#define COUNT_OF(table) ((int)(sizeof(table) / sizeof *(table)))

/* Sum of c[k] x^k for k < n, as two interleaved Horner chains. The speck added to x^2 keeps the
   products from being subnormal, which would make each take a hundred times as long. */
CYLX_INLINE lanes polynomial(const double *c, int n, lanes x)
{
    const lanes square = lanes_fma(x, x, splat(0x1p-200));
    lanes upper = splat(c[n - 1]), lower = splat(c[n - 2]);
#pragma GCC unroll 16
    for (int k = n - 3; k >= 0; k -= 2) {
        upper = lanes_fma(upper, square, splat(c[k]));
        if (k > 0)
            lower = lanes_fma(lower, square, splat(c[k - 1]));
    }
    return n % 2 ? lanes_fma(lower, x, upper) : lanes_fma(upper, x, lower);
}

#define POLYNOMIAL(table, x) polynomial(table, COUNT_OF(table), x)

/* A row of a table for each lane, counted in pairs of doubles. Loading pairs lane by lane is
   several times quicker than the gather instructions of many processors. */
typedef struct {
    uint32_t at[LANES];
} table_rows;

/* `row` is rounded down. An idle lane may hold anything, NaN included. */
CYLX_INLINE table_rows rows_of(lanes row, int rows, int pairs_in_row)
{
    table_rows result;
    lanes_store_integers(result.at, lanes_min(lanes_max(row, splat(0)), splat(rows - 1)));
    for (int lane = 0; lane < LANES; lane++)
        result.at[lane] *= (uint32_t)pairs_in_row;
    return result;
}

/* From the low 32 bits of each lane. */
CYLX_INLINE table_rows numbered_rows(lane_bits row, int pairs_in_row)
{
    uint64_t own[LANES];
    table_rows result;
    row *= (uint64_t)pairs_in_row;
    memcpy(own, &row, sizeof own);
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++)
        result.at[lane] = (uint32_t)own[lane];
    return result;
}

CYLX_INLINE two_words pair_in(const void *table, const table_rows *rows, int pair)
{
    two_words result;
    lanes_load_complex((const double *)table + 2 * (size_t)pair, rows->at, &result.hi, &result.lo);
    return result;
}

#endif

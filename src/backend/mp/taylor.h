/* The series behind the elementary functions, and the depth to which their arguments are reduced.
 */
#ifndef CYLINDER_BACKEND_MP_TAYLOR_H
#define CYLINDER_BACKEND_MP_TAYLOR_H

#include "backend/mp/convert.h"

typedef enum { SERIES_SIN, SERIES_SINH, SERIES_ATAN, SERIES_ATANH } odd_series;

/* The function at x. The result is unknown unless |x| < 1/4. */
void cylx_mp_odd_series(context *ctx, real *out, const real *x, odd_series which);

/* How many digits to take from an argument by table. Each costs one sum, and shortens the series.
 */
CYLX_INLINE int reduction_places(const context *ctx)
{
    return (int)smaller(PLACES, 3 + ctx->working_bits / 192);
}

/* Past the tables, MPFR is the faster unless the argument is too small to need them. */
CYLX_INLINE bool series_serves(const context *ctx, bound argument)
{
    return within_tables(ctx) || argument.e < -64 - ctx->working_bits / 256;
}

CYLX_INLINE int64_t place_unit(int place) { return INT64_C(1) << DIGIT_BITS * place; }

CYLX_INLINE int digit_at(double rest, int place)
{
    const double digit = rest * (double)place_unit(place);
    return digit < 1 ? 0 : digit < DIGITS ? (int)digit : DIGITS - 1;
}

#endif

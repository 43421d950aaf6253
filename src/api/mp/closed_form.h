/* Exact results, which no finite precision could tell from their neighbours. */
#ifndef CYLINDER_API_MP_CLOSED_FORM_H
#define CYLINDER_API_MP_CLOSED_FORM_H

#include "api/mp/point.h"

/* Is the Bessel function's order, after any spherical shift, half an odd integer? */
bool cylx_mp_half_integer(const point *at);

/* Makes the real (which = 0) or imaginary part exact if its ball is narrow enough to prove that it
   is zero, or a number of `precision` + 1 bits. */
void cylx_mp_settle_exactly(context *ctx, part *open, int which, const point *at,
                            mpfr_prec_t precision);

#endif

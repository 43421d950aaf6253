/* A parameter such as 1/3 or 0.1 + 0.1i comes rounded to the full length. The fraction is short. */
#ifndef CYLINDER_BACKEND_MP_SERIES_FRACTION_H
#define CYLINDER_BACKEND_MP_SERIES_FRACTION_H

#include "backend/mp/complex.h"

/* (x + iy) / bottom. There is none if bottom is 0. */
typedef struct {
    int64_t x, y, bottom;
} fraction;

/* A fraction with a small denominator that agrees with a to some 50 bits. If there is one, sets
   `gap` to a less the fraction, times the denominator. */
fraction cylx_mp_fraction_near(context *ctx, cplx *gap, const cplx *a);

#endif

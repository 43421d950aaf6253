/* Results that are all but exact, such as J0(1e-100000). */
#ifndef CYLINDER_API_MP_ZOOM_H
#define CYLINDER_API_MP_ZOOM_H

#include "api/mp/point.h"

/* If a narrow ball holds a number of `precision` + 1 bits only because the argument is tiny or
   huge, moves it to the side on which the real (which = 0) or imaginary part lies. */
void cylx_mp_settle_by_zoom(context *ctx, part *open, int which, const point *at,
                            mpfr_prec_t precision);

#endif

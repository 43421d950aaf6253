/* What double asks of quad, for a derivative in the order that it leaves in doubt. */
#ifndef CYLX_DRIVERS_ORDER_DERIVATIVE_H
#define CYLX_DRIVERS_ORDER_DERIVATIVE_H

#include <cylinder.h>

/* As an outcome of the template. */
typedef struct {
    double x, y, x_exponent, y_exponent;
} cylx_finer_rate;

/* The point is ordinary, and the flags lack CYL_ORDER_DERIVATIVE. */
cylx_finer_rate cylx_rate_by_quad(int kind, int flags, double nu, cyl_complex z);

#endif

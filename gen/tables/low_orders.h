/* Bessel functions of low order on the positive axis, and Airy functions on the real one, for the
 * tables of the short paths. */
#ifndef CYLINDER_GEN_LOW_ORDERS_H
#define CYLINDER_GEN_LOW_ORDERS_H

#include "tables.h"

/* With sign +1 for I and K, and -1 for J and Y. A regular function is divided by x^n. A singular
   one is not spherical, and has n <= 1. An Airy function has the sign -1, and n is its `which`. */
typedef struct {
    int sign, n;
    bool singular, spherical, airy;
} low_order;

/* The first `count` >= 2 Taylor coefficients at x, which is 0 only for a regular function. */
void low_order_taylor(mpfr_t *c, int count, low_order f, mpfr_srcptr x);

/* Moves x to the zero beside it, and rounds that to the precision of x. */
void move_to_zero(mpfr_ptr x, low_order f);

#endif

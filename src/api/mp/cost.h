/* Rough running times of the methods. They choose among routes that are all correct, size the
   blocks of a series, and refuse hopeless work before it starts. */
#ifndef CYLINDER_API_MP_COST_H
#define CYLINDER_API_MP_COST_H

#include <stdbool.h>

typedef struct {
    int method;              /* the template's BY_SERIES, BY_HANKEL, ... */
    bool in_plane, singular; /* the arithmetic is complex; the singular solution is needed */
    bool half_integer;
    double order, modulus;  /* |nu| and |z| */
    double target, working; /* bits */
    int order_limbs, argument_limbs;
    double orders, terms; /* Debye's pairs, or the shape of Olver's sums */
} task;

/* The terms of the ascending series. */
double cylx_mp_series_terms(const task *job);
/* In the context's unit of work; infinite for a method that the back end lacks. */
double cylx_mp_cost(const task *job);

#endif

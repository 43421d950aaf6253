/* Special points, independently of the number type: a point is described in doubles, and its value
   comes back as a formula that each number type rounds for itself. */
#ifndef CYLX_DRIVERS_SPECIAL_POINT_H
#define CYLX_DRIVERS_SPECIAL_POINT_H

#include <stdbool.h>

#include "drivers/common/request.h"

/* Below, r is fmod(nu, 4) before any shift, and t is |Im z| if Re z is infinite, or else Re z.
   A number that is finite or nonzero must stay so when it is rounded to double. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    double order;        /* nu + shift */
    double remainder;    /* r, or 0 if nu is not finite */
    int remainder_error; /* the sign of what the rounding of r left out */
    size_t shift;
    double x, y;
    double cos_t, sin_t; /* if cylx_needs_t(); NaN if they cost too much */
    double range;        /* all below 2^-range underflows, and all above 2^range overflows */
} cylx_point;

/* pi (per_order r + offset) + t_factor atan2(sin t, cos t) + arg_factor |arg z| */
typedef struct {
    double per_order, offset;
    int t_factor, arg_factor;
} cylx_angle;

typedef struct {
    enum {
        CYLX_EXACT,      /* c, which may be a signed zero, an infinity or NaN */
        CYLX_RECIPROCAL, /* 1 / c */
        CYLX_MINUS_LOG,  /* -log c */
        CYLX_OVER_PI,    /* c / pi */
        CYLX_TIMES_PI,   /* c pi */
        CYLX_ANGLE,      /* c = +-1 times the value's angle; in the imaginary part only */
        CYLX_TINY,       /* underflows, with the sign of c */
        CYLX_HUGE        /* overflows, with the sign of c */
    } form;
    double c;
} cylx_part;

typedef struct {
    cyl_status status;
    cylx_part re, im;
    cylx_angle angle;
} cylx_value;

/* Reads the kind, the order, x and y. */
bool cylx_is_special(const cylx_point *point);
/* Reads the same, and the flags. If true, t is finite. */
bool cylx_needs_t(const cylx_point *point);
cylx_value cylx_special_value(cylx_point point);

#endif

/* What double asks of the rungs above it. Neither needs a C type for quad. */
#ifndef CYLX_DRIVERS_POINT_HIGHER_RUNGS_H
#define CYLX_DRIVERS_POINT_HIGHER_RUNGS_H

#include <stdbool.h>

#include <cylinder.h>

/* An ordinary point with the order nu + shift. */
typedef struct {
    cyl_kind kind;
    unsigned flags;
    cyl_complex nu;
    size_t shift;
    cyl_complex z;
} cylx_question;

/* An outcome of the template, rounded to double's digits but not to its range. */
typedef struct {
    double x, y, x_exponent, y_exponent;
} cylx_answer;

/* False if the rung cannot vouch for double's digits. */
bool cylx_ask_double_double(const cylx_question *asked, cylx_answer *out);
bool cylx_ask_quad(const cylx_question *asked, cylx_answer *out);

#endif

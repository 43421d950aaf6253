/* What double asks of quad's arithmetic. That is made of integers, so it is there on any 64-bit
   processor, even where C has no type for quad. */
#ifndef CYLX_DRIVERS_POINT_QUAD_RUNG_H
#define CYLX_DRIVERS_POINT_QUAD_RUNG_H

#include <stdbool.h>

#include <cylinder.h>

/* An outcome of the template, rounded to double's digits but not to its range. */
typedef struct {
    double x, y, x_exponent, y_exponent;
} cylx_finer_outcome;

/* At an ordinary point with the order nu + shift. False if quad cannot vouch for double's digits.
 */
bool cylx_ask_quad(cyl_kind kind, unsigned flags, cyl_complex nu, size_t shift, cyl_complex z,
                   cylx_finer_outcome *out);

#endif

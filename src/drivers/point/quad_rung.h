/* Quad's methods, for formulas that are compiled apart from them. Include it after the template. */
#ifndef CYLX_DRIVERS_POINT_QUAD_RUNG_H
#define CYLX_DRIVERS_POINT_QUAD_RUNG_H

/* Any form at an ordinary point, with all the digits and the range of quad's arithmetic. */
t_outcome cylx_quad_outcome(int kind, int flags, const t_fine_point *p);

#endif

/* The pieces that do by hand what MPFR or MPC could do. Building with CYLX_PLAIN defined as a sum
   of these hands them over, which shows what they are worth: see docs/multiple-precision.md. */
#ifndef CYLINDER_BACKEND_MP_PLAIN_H
#define CYLINDER_BACKEND_MP_PLAIN_H

enum {
    SUMS_AND_SHORT_PRODUCTS = 1,
    COMPLEX_PRODUCTS = 2,
    GAMMA_SERIES = 4,
    DEBYE_TABLE = 8,
    ELEMENTARY_SERIES = 16
};

#ifndef CYLX_PLAIN
#define CYLX_PLAIN 0
#endif

#define BY_HAND(piece) (((CYLX_PLAIN) & (piece)) == 0)

#endif

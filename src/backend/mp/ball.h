/* What code outside the back end may ask of a ball, besides the contract's operations. It reads no
   field of one. Assigning a ball borrows its digits; set_r copies them.

   From real.h come is_exact, is_zero (exactly), is_unknown (the radius is infinite), may_be_zero,
   set_zero, set_unknown, negated_view, the declaration REAL and the operand INTEGER. */
#ifndef CYLINDER_BACKEND_MP_BALL_H
#define CYLINDER_BACKEND_MP_BALL_H

#include "backend/mp/complex.h"
#include "backend/mp/convert.h"

/* -1, 0 or 1. */
CYLX_INLINE int centre_sign(const real *a) { return mpfr_sgn(a->mid); }

/* Negative, zero or positive, as a's centre less b's is. */
CYLX_INLINE int compare_centres(const real *a, const real *b)
{
    return mpfr_zero_p(b->mid) ? centre_sign(a) : mpfr_cmp(a->mid, b->mid);
}

/* floor(log2 |centre|), or ZERO_EXPONENT. */
CYLX_INLINE int64_t centre_exponent(const real *a) { return size_of_centre(a).e; }

/* An e such that the radius is at most 2^(e + 1); ZERO_EXPONENT for an exact ball, and
   INFINITE_EXPONENT for an unknown one. */
CYLX_INLINE int64_t radius_exponent(const real *a) { return a->radius.e; }

/* The same for the size of every number in the ball. */
CYLX_INLINE int64_t reach_exponent(const real *a) { return bound_settle(reach(a)).e; }

/* The limbs of the centre, on which the cost of a product depends. */
CYLX_INLINE int centre_length(const real *a)
{
    return mpfr_zero_p(a->mid) ? 0 : limb_count(a->mid);
}

/* Adds 2^e to the radius. */
CYLX_INLINE void add_error_2exp(real *a, int64_t e) { add_error(a, bound_power(e)); }

/* The parts of a complex ball, which pair_rr makes. */
CYLX_INLINE const real *real_part(const cplx *a) { return &a->x; }
CYLX_INLINE const real *imaginary_part(const cplx *a) { return &a->y; }

#endif

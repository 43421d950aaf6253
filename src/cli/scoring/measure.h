/* The measure of accuracy: the true value of a function, and the amplitude that its error is
   held against. docs/check.md gives the amplitude of each form. */
#ifndef CLI_MEASURE_H
#define CLI_MEASURE_H

#include <cylinder-mp.h>

/* Sets value, correctly rounded to its own precision, and amplitude, good to about six digits.
   Returns the status of the oracle. The Airy kinds ignore nu.
   Both results lie in the calling thread's exponent range. Where z is zero or infinite nothing
   oscillates, and where the value is not finite there is nothing to measure: the amplitude is then
   the modulus of the value. */
cyl_status measure(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr value,
                   mpfr_ptr amplitude);
/* The same for an order that may be complex. */
cyl_status measure_complex_order(cyl_kind kind, unsigned flags, mpc_srcptr nu, mpc_srcptr z,
                                 mpc_ptr value, mpfr_ptr amplitude);

/* Sets deviation to computed - value; for a logarithm, its imaginary part is taken modulo 2 pi.
   The error in eps is |deviation| / amplitude / eps. deviation may be computed. */
void measure_deviation(mpc_ptr deviation, unsigned flags, mpc_srcptr computed, mpc_srcptr value);

#endif

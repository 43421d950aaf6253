/* What symmetry says of a value at a real argument of any precision. It is asked of cyl_eval_real,
   so that all real calls agree. */
#ifndef CYLX_DRIVERS_ROUND_ON_AXIS_H
#define CYLX_DRIVERS_ROUND_ON_AXIS_H

#include <stdbool.h>

#include <cylinder-mp.h>

typedef struct {
    bool may_be_real;
    /* It is a logarithm, whose phase of 0 or pi is not a matter of symmetry. */
    bool has_phase;
    int sign_of_zero; /* +-1 where the value at a special point is a zero, and otherwise 0 */
} axis_facts;

/* nu may be null for an Airy function. This may raise MPFR's flags. */
axis_facts cylx_facts_on_axis(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x);

#endif

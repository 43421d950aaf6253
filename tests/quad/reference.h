/* The quad back end's numbers in MPFR, and random ones. */
#ifndef TESTS_QUAD_REFERENCE_H
#define TESTS_QUAD_REFERENCE_H

#include <mpc.h>

#include "backend/quad/backend.h"
#include "support/support.h"

enum { REFERENCE_BITS = 512, TRIALS = 20000 };
#define NEAREST MPFR_RNDN
#define NUMBER(name) MPFR_DECL_INIT(name, REFERENCE_BITS)

/* Exact. They also check that the number is well formed. */
void set_wide(mpfr_ptr out, wide a);
void set_real(mpfr_ptr out, real a);
void set_cplx(mpc_ptr out, cplx a);

/* Either sign, and an exponent from `low` to `high`. Digits often have long runs of equal bits. */
wide random_wide(uint64_t *state, int low, int high);
real random_real(uint64_t *state, int low, int high);
/* a with its last bits changed, from none to nearly all. */
wide random_neighbour(uint64_t *state, wide a);

/* Fails unless |got - want| <= |scale| 2^-bits. */
void check_wide(const char *what, wide got, mpfr_srcptr want, mpfr_srcptr scale, double bits);
void check_real(const char *what, real got, mpfr_srcptr want, mpfr_srcptr scale, double bits);

/* Ai, Ai', Bi and Bi' by the Taylor series of w'' = t w at 0, for |t| < 30. */
void airy_reference(mpc_ptr out, int which, mpc_srcptr t);

TCase *real_cases(void);
TCase *complex_cases(void);
TCase *elementary_cases(void);
TCase *coefficient_cases(void);

#endif

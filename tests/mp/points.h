/* Seeded points for the tests of libcylinder-mp. */
#ifndef CYLINDER_TESTS_MP_POINTS_H
#define CYLINDER_TESTS_MP_POINTS_H

#include <stdbool.h>

#include <cylinder-mp.h>

#include "support/support.h"

enum { BESSEL_KINDS = 6, FLAG_SETS = 32 };

/* Where long has 32 bits so have MPFR's exponents, and the limits are lower. */
enum { HAS_LONG_EXPONENTS = sizeof(mpfr_exp_t) >= 8 };

typedef struct {
    cyl_kind kind;
    unsigned flags;
    mpfr_t nu;
    mpc_t z;
} sample;

void sample_init(sample *s, mpfr_prec_t precision);
void sample_clear(sample *s);
void sample_set(sample *s, cyl_kind kind, unsigned flags, double nu, double x, double y);

/* A nonzero argument and an order, up to about `reach`: whole, half-integer and nearly whole orders
   of both signs; arguments on, beside and away from the axes, and around the turning point. Numbers
   that are not meant to be short fill their precision. */
void sample_draw(sample *s, uint64_t *random, double reach);

int random_below(uint64_t *random, int n);

/* For a failure's message. The text lasts until the next call. */
const char *sample_text(const sample *s);

/* Evaluates, and fails the test unless the status is CYL_OK. Returns the ternary value. */
int must_evaluate(mpc_ptr out, const sample *s, mpc_rnd_t rounding);

#endif

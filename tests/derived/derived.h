/* The tests of what is derived from the Bessel functions: normalized forms, jets, Kelvin functions.
   POINTS in the environment multiplies the length of each search, and SEED draws other points. */
#ifndef TESTS_DERIVED_DERIVED_H
#define TESTS_DERIVED_DERIVED_H

#include "config.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#include <cylinder-mp.h>

#ifdef ARB_IN_FLINT
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

#include "support/promise.h"
#include "support/support.h"

void add_normalized(Suite *suite);
void add_jets(Suite *suite);
void add_by_parts(Suite *suite);
void add_kelvin(Suite *suite);

static inline bool is_same(double a, double b) { return a == b || (isnan(a) && isnan(b)); }

/* ---- Searches. ---- */

int search_length(int usual);
uint64_t search_seed(int search);
bool one_in(uint64_t *state, int n);
/* Everyday orders; whole and half-integer ones, and those beside them; tiny and large ones. */
double draw_order(uint64_t *state);
/* A positive argument: everyday, tiny, huge, or near the order or its root. Arb is quick there. */
double draw_argument(uint64_t *state, double nu);

/* ---- The definitions, in Arb. ---- */

enum { MOST_PRECISION = 1 << 13, MOST_ARB_ORDER = 4000 };

/* What the flags make of a function. z is not below the real axis. */
void form_in_arb(acb_t out, cyl_kind kind, unsigned flags, const acb_t nu, const acb_t z,
                 slong prec);
/* The radians through which the solutions turn as z grows e-fold. */
double radians_per_fold(cyl_kind kind, double nu, cyl_complex z);

/* The widest type of the calls. */
#if CYL_HAVE_QUAD
typedef cyl_quad widest;
#else
typedef double widest;
#endif

/* |found - right| over `size`, where no size counts as less than 2^least. An infinity is right for
   all that is above 2^-least with its sign. */
double relative_error(widest found, const arb_t right, const mag_t size, slong least);

#endif

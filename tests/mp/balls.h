/* Random balls, and checks that a ball holds a value. */
#ifndef CYLINDER_TESTS_MP_BALLS_H
#define CYLINDER_TESTS_MP_BALLS_H

#include <mpc.h>

#include "backend/mp/backend.h"
#include "backend/mp/convert.h"
#include "support/support.h"

/* A context whose allowance is ample, and the precision of the values that it is held against. */
typedef struct {
    context *ctx;
    mpfr_prec_t precision;
    uint64_t random;
} bench;

bench open_bench(int bits);
void close_bench(bench *b);

/* A ball near 2^e with e in [low, high], and a point in it. It may be short, exact, zero, or made
   of long runs of equal bits. */
void random_ball(bench *b, real *ball, mpfr_ptr point, int low, int high);
void random_complex_ball(bench *b, cplx *ball, mpc_ptr point, int low, int high);

/* Fails the test unless the ball holds the value, with a radius of at most 2^widest. */
void require_inside(bench *b, const real *ball, mpfr_srcptr value, int64_t widest,
                    const char *what);
void require_inside_c(bench *b, const cplx *ball, mpc_srcptr value, int64_t widest,
                      const char *what);

/* The binary exponent of x, or a very low one for zero. */
int64_t size_of(mpfr_srcptr x);
int64_t size_of_c(mpc_srcptr z);

#endif

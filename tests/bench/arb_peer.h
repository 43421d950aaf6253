/* Arb, for the sections on multiple precision. */
#ifndef TESTS_BENCH_ARB_PEER_H
#define TESTS_BENCH_ARB_PEER_H

#include <cylinder-mp.h>

#include "bench.h"

/* Each works until the ball has so many bits of the modulus right. */
void arb_points(const batch *points, long bits);
void arb_point(cyl_kind kind, mpfr_srcptr nu, mpc_srcptr z, long bits);

#endif

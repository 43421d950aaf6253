/* A register of LANES doubles, and the primitives that need no instruction set of their own. */
#ifndef CYLX_VECTOR_REGISTER_H
#define CYLX_VECTOR_REGISTER_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "backend/common/inline.h"

typedef double lanes __attribute__((vector_size(LANES * sizeof(double))));
typedef uint64_t lane_bits __attribute__((vector_size(LANES * sizeof(double))));

/* The register whose lanes are f(0), f(1), and so on. */
#if LANES == 8
#define LANES_FROM(f) ((lanes){f(0), f(1), f(2), f(3), f(4), f(5), f(6), f(7)})
#elif LANES == 4
#define LANES_FROM(f) ((lanes){f(0), f(1), f(2), f(3)})
#else
#define LANES_FROM(f) ((lanes){f(0), f(1)})
#endif

#define SIGN_BIT (UINT64_C(1) << 63)

CYLX_INLINE lanes splat(double a) { return a - (lanes){0}; }
CYLX_INLINE lane_bits bits_of(lanes a) { return (lane_bits)a; }
CYLX_INLINE lanes from_bits(lane_bits bits) { return (lanes)bits; }
CYLX_INLINE lanes lanes_shift_up(lanes a) { return from_bits(bits_of(a) << 52); }
CYLX_INLINE lanes lanes_shift_down(lanes a) { return from_bits(bits_of(a) >> 52); }

/* With AVX2, gcc loads a constant of doubles, but builds one of integers in three steps. */
#if LANES == 4
CYLX_INLINE lanes lanes_or(lanes a, lanes b) { return _mm256_or_pd(a, b); }
CYLX_INLINE lanes lanes_and(lanes a, uint64_t bits)
{
    return _mm256_and_pd(a, from_bits(bits - (lane_bits){0}));
}
#else
CYLX_INLINE lanes lanes_or(lanes a, lanes b) { return from_bits(bits_of(a) | bits_of(b)); }
CYLX_INLINE lanes lanes_and(lanes a, uint64_t bits) { return from_bits(bits_of(a) & bits); }
#endif

CYLX_INLINE lanes lanes_abs(lanes a) { return lanes_and(a, ~SIGN_BIT); }
CYLX_INLINE double lane_at(lanes a, int lane) { return a[lane]; }
CYLX_INLINE void set_lane(lanes *a, int lane, double value) { (*a)[lane] = value; }

CYLX_INLINE void lanes_store_integers(uint32_t *out, lanes a)
{
    typedef int32_t integers __attribute__((vector_size(LANES * sizeof(int32_t))));
#if LANES == 8
    const integers whole = (integers)_mm512_cvttpd_epi32(a);
#elif LANES == 4
    const integers whole = (integers)_mm256_cvttpd_epi32(a);
#else
    const integers whole = {(int32_t)a[0], (int32_t)a[1]};
#endif
    __builtin_memcpy(out, &whole, sizeof whole);
}

CYLX_INLINE lanes lanes_copysign(lanes a, lanes sign)
{
    return lanes_or(lanes_abs(a), lanes_and(sign, SIGN_BIT));
}

#endif

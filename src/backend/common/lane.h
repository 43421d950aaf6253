/* One hardware double as a vector of one lane. The headers in backend/vector/ give the same
   primitives for wider registers, so that arithmetic on doubles is written once for all widths. */
#ifndef CYLX_LANES_H
#define CYLX_LANES_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include "backend/common/inline.h"

#define LANES 1
#if defined(__FMA__) || defined(__ARM_FEATURE_FMA) || defined(__FP_FAST_FMA)
#define LANES_HAVE_FMA 1
#else
#define LANES_HAVE_FMA 0
#endif

typedef double lanes;
typedef uint64_t lane_bits;
typedef bool mask;

CYLX_INLINE lanes splat(double a) { return a; }

CYLX_INLINE lane_bits bits_of(lanes a)
{
    lane_bits bits;
    memcpy(&bits, &a, sizeof bits);
    return bits;
}

CYLX_INLINE lanes from_bits(lane_bits bits)
{
    lanes a;
    memcpy(&a, &bits, sizeof a);
    return a;
}

CYLX_INLINE mask lanes_lt(lanes a, lanes b) { return a < b; }
CYLX_INLINE mask lanes_le(lanes a, lanes b) { return a <= b; }
CYLX_INLINE mask lanes_eq(lanes a, lanes b) { return a == b; }
CYLX_INLINE mask lanes_signbit(lanes a) { return signbit(a); }
CYLX_INLINE mask mask_not(mask a) { return !a; }
CYLX_INLINE bool mask_any(mask a) { return a; }
CYLX_INLINE lanes blend(mask m, lanes yes, lanes no) { return m ? yes : no; }

CYLX_INLINE lanes lanes_abs(lanes a) { return fabs(a); }
CYLX_INLINE lanes lanes_copysign(lanes a, lanes sign) { return copysign(a, sign); }
CYLX_INLINE void lanes_store_integers(uint32_t *out, lanes a) { *out = (uint32_t)(int32_t)a; }
CYLX_INLINE double lane_at(lanes a, int lane) { return (&a)[lane]; }
CYLX_INLINE void set_lane(lanes *a, int lane, double value) { a[lane] = value; }

CYLX_INLINE void lanes_load_complex(const double *z, const uint32_t *at, lanes *re, lanes *im)
{
    *re = z[2 * (size_t)*at];
    *im = z[2 * (size_t)*at + 1];
}

/* Left to itself, the compiler makes branches of the first two, and takes the slow way through an
   integer register for the others. The intrinsics would cost a shuffle for each operand.
   The shifts are by the 52 bits of a fraction. */
#ifdef __AVX__
#include <immintrin.h>
#ifdef __AVX512VL__
#define REGISTER "v"
#else
#define REGISTER "x"
#endif
#define RETURN_RESULT_OF(instruction, a, kind, b)                                                  \
    lanes result;                                                                                  \
    __asm__(instruction " {%2, %1, %0|%0, %1, %2}" : "=" REGISTER(result) : REGISTER(a), kind(b)); \
    return result

CYLX_INLINE lanes lanes_min(lanes a, lanes b) { RETURN_RESULT_OF("vminsd", a, REGISTER, b); }
CYLX_INLINE lanes lanes_max(lanes a, lanes b) { RETURN_RESULT_OF("vmaxsd", a, REGISTER, b); }
CYLX_INLINE lanes lanes_or(lanes a, lanes b) { RETURN_RESULT_OF("vorpd", a, REGISTER, b); }
CYLX_INLINE lanes lanes_shift_up(lanes a) { RETURN_RESULT_OF("vpsllq", a, "i", 52); }
CYLX_INLINE lanes lanes_shift_down(lanes a) { RETURN_RESULT_OF("vpsrlq", a, "i", 52); }

CYLX_INLINE lanes lanes_and(lanes a, uint64_t bits)
{
    RETURN_RESULT_OF("vandpd", a, REGISTER, from_bits(bits));
}
#else
CYLX_INLINE lanes lanes_min(lanes a, lanes b) { return a < b ? a : b; }
CYLX_INLINE lanes lanes_max(lanes a, lanes b) { return a > b ? a : b; }
CYLX_INLINE lanes lanes_or(lanes a, lanes b) { return from_bits(bits_of(a) | bits_of(b)); }
CYLX_INLINE lanes lanes_shift_up(lanes a) { return from_bits(bits_of(a) << 52); }
CYLX_INLINE lanes lanes_shift_down(lanes a) { return from_bits(bits_of(a) >> 52); }
#ifdef __SSE2__
#include <emmintrin.h>
CYLX_INLINE lanes lanes_and(lanes a, uint64_t bits)
{
    return _mm_and_pd(_mm_set1_pd(a), _mm_set1_pd(from_bits(bits)))[0];
}
#else
CYLX_INLINE lanes lanes_and(lanes a, uint64_t bits) { return from_bits(bits_of(a) & bits); }
#endif
#endif

#ifdef __AVX512DQ__
#define LANES_HAVE_SCALE 1
#define LANES_HAVE_ESTIMATES 1
#define ON_LOW_LANE(instruction, a, b) (instruction(_mm_set1_pd(a), _mm_set1_pd(b))[0])

CYLX_INLINE lanes lanes_scale(lanes a, lanes e) { return ON_LOW_LANE(_mm_scalef_sd, a, e); }
CYLX_INLINE lanes lanes_exponent(lanes a) { return ON_LOW_LANE(_mm_getexp_sd, a, a); }
CYLX_INLINE lanes lanes_reciprocal_estimate(lanes a) { return ON_LOW_LANE(_mm_rcp14_sd, a, a); }
CYLX_INLINE lanes lanes_inverse_root_estimate(lanes a) { return ON_LOW_LANE(_mm_rsqrt14_sd, a, a); }
#endif

/* Under CYLX_STATIC_ROUNDING, these and the four operations of rough.h round to nearest
   and raise nothing, whatever the environment is. That takes AVX-512. */
#ifdef CYLX_STATIC_ROUNDING
#define TO_NEAREST(instruction) instruction " {%{rn-sae%}, %2, %1, %0|%0, %1, %2, %{rn-sae%}}"
#define RETURN_NEAREST(instruction, a, b)                                                          \
    lanes result;                                                                                  \
    __asm__(TO_NEAREST(instruction) : "=v"(result) : "v"(a), "v"(b));                              \
    return result

CYLX_INLINE lanes lanes_sqrt(lanes a) { RETURN_NEAREST("vsqrtsd", a, a); }

CYLX_INLINE lanes lanes_rint(lanes a)
{
    const __m128d both = _mm_set1_pd(a);
    return _mm_roundscale_sd(both, both, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC)[0];
}

CYLX_INLINE lanes lanes_fma(lanes a, lanes b, lanes c)
{
    __asm__(TO_NEAREST("vfmadd213sd") : "+v"(a) : "v"(b), "v"(c));
    return a;
}
#else
CYLX_INLINE lanes lanes_sqrt(lanes a) { return sqrt(a); }
CYLX_INLINE lanes lanes_rint(lanes a) { return __builtin_rint(a); }

CYLX_INLINE lanes lanes_fma(lanes a, lanes b, lanes c)
{
    return LANES_HAVE_FMA ? CYLX_FUSED(fma(a, b, c)) : a * b + c;
}
#endif

#endif

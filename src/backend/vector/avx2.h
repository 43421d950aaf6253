/* The primitives of backend/common/lane.h on four doubles, with AVX2 and FMA. */
#ifndef CYLX_LANES_H
#define CYLX_LANES_H

#include <immintrin.h>

#define LANES 4
#define LANES_HAVE_FMA 1
#include "backend/vector/register.h"
#include "backend/vector/x86_memory.h"

/* Only the top bit of each lane counts. */
typedef lane_bits mask;

CYLX_INLINE mask lanes_lt(lanes a, lanes b) { return (mask)(a < b); }
CYLX_INLINE mask lanes_le(lanes a, lanes b) { return (mask)(a <= b); }
CYLX_INLINE mask lanes_eq(lanes a, lanes b) { return (mask)(a == b); }
CYLX_INLINE mask lanes_signbit(lanes a) { return (mask)a; }
CYLX_INLINE mask mask_none(void) { return (mask){0}; }
CYLX_INLINE mask mask_not(mask a) { return ~a; }
CYLX_INLINE unsigned mask_bits(mask a) { return (unsigned)_mm256_movemask_pd((lanes)a); }
CYLX_INLINE lanes blend(mask m, lanes yes, lanes no) { return _mm256_blendv_pd(no, yes, (lanes)m); }

CYLX_INLINE lanes lanes_min(lanes a, lanes b) { return _mm256_min_pd(a, b); }
CYLX_INLINE lanes lanes_max(lanes a, lanes b) { return _mm256_max_pd(a, b); }
CYLX_INLINE lanes lanes_sqrt(lanes a) { return _mm256_sqrt_pd(a); }
CYLX_INLINE lanes lanes_fma(lanes a, lanes b, lanes c)
{
    return CYLX_FUSED(_mm256_fmadd_pd(a, b, c));
}

CYLX_INLINE lanes lanes_rint(lanes a)
{
    return _mm256_round_pd(a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

CYLX_INLINE void lanes_load_complex(const double *z, const uint32_t *at, lanes *re, lanes *im)
{
    const lanes even = load_two(z, at[0], at[2]), odd = load_two(z, at[1], at[3]);
    *re = _mm256_unpacklo_pd(even, odd);
    *im = _mm256_unpackhi_pd(even, odd);
}

CYLX_INLINE void lanes_store_complex(double *z, const uint32_t *at, lanes re, lanes im)
{
    store_two(z, at[0], at[2], _mm256_unpacklo_pd(re, im));
    store_two(z, at[1], at[3], _mm256_unpackhi_pd(re, im));
}

#endif

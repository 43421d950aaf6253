/* The primitives of backend/common/lane.h on eight doubles, with AVX-512 F and DQ. */
#ifndef CYLX_LANES_H
#define CYLX_LANES_H

#include <immintrin.h>

#define LANES 8
#define LANES_HAVE_FMA 1
#define LANES_HAVE_SCALE 1
#define LANES_HAVE_ESTIMATES 1
#include "backend/vector/register.h"
#include "backend/vector/x86_memory.h"

typedef __mmask8 mask;

CYLX_INLINE mask lanes_lt(lanes a, lanes b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
CYLX_INLINE mask lanes_le(lanes a, lanes b) { return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ); }
CYLX_INLINE mask lanes_eq(lanes a, lanes b) { return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ); }
CYLX_INLINE mask lanes_signbit(lanes a) { return _mm512_movepi64_mask((__m512i)a); }
CYLX_INLINE mask mask_none(void) { return 0; }
CYLX_INLINE mask mask_not(mask a) { return (mask)~a; }
CYLX_INLINE unsigned mask_bits(mask a) { return a; }
CYLX_INLINE lanes blend(mask m, lanes yes, lanes no) { return _mm512_mask_blend_pd(m, no, yes); }

CYLX_INLINE lanes lanes_min(lanes a, lanes b) { return _mm512_min_pd(a, b); }
CYLX_INLINE lanes lanes_max(lanes a, lanes b) { return _mm512_max_pd(a, b); }
CYLX_INLINE lanes lanes_sqrt(lanes a) { return _mm512_sqrt_pd(a); }
CYLX_INLINE lanes lanes_fma(lanes a, lanes b, lanes c)
{
    return CYLX_FUSED(_mm512_fmadd_pd(a, b, c));
}
CYLX_INLINE lanes lanes_scale(lanes a, lanes e) { return _mm512_scalef_pd(a, e); }
CYLX_INLINE lanes lanes_exponent(lanes a) { return _mm512_getexp_pd(a); }

CYLX_INLINE lanes lanes_reciprocal_estimate(lanes a) { return _mm512_rcp14_pd(a); }
CYLX_INLINE lanes lanes_inverse_root_estimate(lanes a) { return _mm512_rsqrt14_pd(a); }

CYLX_INLINE lanes lanes_rint(lanes a)
{
    return _mm512_roundscale_pd(a, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
}

/* The complex numbers at every other one of seven places. */
CYLX_INLINE lanes load_four(const double *z, const uint32_t *at)
{
    return _mm512_insertf64x4(_mm512_castpd256_pd512(load_two(z, at[0], at[2])),
                              load_two(z, at[4], at[6]), 1);
}

CYLX_INLINE void store_four(double *z, const uint32_t *at, lanes all)
{
    store_two(z, at[0], at[2], _mm512_castpd512_pd256(all));
    store_two(z, at[4], at[6], _mm512_extractf64x4_pd(all, 1));
}

CYLX_INLINE void lanes_load_complex(const double *z, const uint32_t *at, lanes *re, lanes *im)
{
    const lanes even = load_four(z, at), odd = load_four(z, at + 1);
    *re = _mm512_unpacklo_pd(even, odd);
    *im = _mm512_unpackhi_pd(even, odd);
}

CYLX_INLINE void lanes_store_complex(double *z, const uint32_t *at, lanes re, lanes im)
{
    store_four(z, at, _mm512_unpacklo_pd(re, im));
    store_four(z, at + 1, _mm512_unpackhi_pd(re, im));
}

#endif

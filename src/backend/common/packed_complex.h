/* One complex double in one SSE2 register, with the bits of complex.h. It halves the instructions
   of a long chain of complex steps, but delays code that takes numbers apart. A source asks for it
   by defining CYLX_PACKED_COMPLEX. */
#ifndef CYLX_PACKED_COMPLEX_H
#define CYLX_PACKED_COMPLEX_H

#include <immintrin.h>

typedef __m128d cplx;

CYLX_INLINE cplx in_both_parts(real a) { return (cplx){a, a}; }
CYLX_INLINE real re_c(cplx a) { return a[0]; }
CYLX_INLINE real im_c(cplx a) { return a[1]; }
CYLX_INLINE cplx conj_c(cplx a) { return _mm_xor_pd(a, (cplx){0.0, -0.0}); }
CYLX_INLINE cplx neg_c(cplx a) { return -a; }
CYLX_INLINE cplx add_cc(cplx a, cplx b) { return a + b; }
CYLX_INLINE cplx sub_cc(cplx a, cplx b) { return a - b; }
CYLX_INLINE cplx mul_cr(cplx a, real b) { return a * b; }
CYLX_INLINE cplx times_i_c(cplx a) { return _mm_shuffle_pd(conj_c(a), conj_c(a), 1); }
CYLX_INLINE cplx high_part_c(cplx a) { return _mm_and_pd(a, in_both_parts(from_bits(HIGH_MASK))); }

CYLX_INLINE cplx high_on_grid_cg(cplx a, rough largest)
{
    return (a + largest * HIGH_SHIFTER) - largest * HIGH_SHIFTER;
}

CYLX_INLINE cplx fma_by_parts_ccc(cplx a, cplx b, cplx c)
{
#if LANES_HAVE_FMA
    return CYLX_FUSED(_mm_fmadd_pd(a, b, c));
#else
    return a * b + c;
#endif
}

CYLX_INLINE cplx fma_crc(cplx a, real b, cplx c)
{
    return fma_by_parts_ccc(a, in_both_parts(b), c);
}
CYLX_INLINE cplx fnma_crc(cplx a, real b, cplx c) { return fma_crc(-a, b, c); }
CYLX_INLINE cplx mul_cc(cplx a, cplx b) { return fma_crc(times_i_c(b), a[1], b * a[0]); }

CYLX_INLINE cplx fma_ccc(cplx a, cplx b, cplx c)
{
    return fma_crc(b, a[0], fma_crc(times_i_c(b), a[1], c));
}

#endif

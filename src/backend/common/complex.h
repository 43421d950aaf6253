/* The contract's `cplx` operations, for any value back end that has defined those of `real`. */
#ifndef CYLX_COMPLEX_H
#define CYLX_COMPLEX_H

#if defined(CYLX_PACKED_COMPLEX) && defined(__SSE2__)
#include "backend/common/packed_complex.h"
#else
typedef struct {
    real re, im;
} cplx;

CYLX_INLINE real re_c(cplx a) { return a.re; }
CYLX_INLINE real im_c(cplx a) { return a.im; }
CYLX_INLINE cplx conj_c(cplx a) { return (cplx){a.re, neg_r(a.im)}; }
CYLX_INLINE cplx neg_c(cplx a) { return (cplx){neg_r(a.re), neg_r(a.im)}; }
CYLX_INLINE cplx add_cc(cplx a, cplx b) { return (cplx){add_rr(a.re, b.re), add_rr(a.im, b.im)}; }
CYLX_INLINE cplx sub_cc(cplx a, cplx b) { return (cplx){sub_rr(a.re, b.re), sub_rr(a.im, b.im)}; }
CYLX_INLINE cplx mul_cr(cplx a, real b) { return (cplx){mul_rr(a.re, b), mul_rr(a.im, b)}; }
CYLX_INLINE cplx times_i_c(cplx a) { return (cplx){neg_r(a.im), a.re}; }
CYLX_INLINE cplx high_part_c(cplx a) { return (cplx){high_part_r(a.re), high_part_r(a.im)}; }

CYLX_INLINE cplx high_on_grid_cg(cplx a, rough largest)
{
    return (cplx){high_on_grid_rg(a.re, largest), high_on_grid_rg(a.im, largest)};
}

CYLX_INLINE cplx mul_cc(cplx a, cplx b)
{
    return (cplx){fnma_rrr(a.im, b.im, mul_rr(a.re, b.re)),
                  fma_rrr(a.im, b.re, mul_rr(a.re, b.im))};
}

CYLX_INLINE cplx fma_crc(cplx a, real b, cplx c)
{
    return (cplx){fma_rrr(a.re, b, c.re), fma_rrr(a.im, b, c.im)};
}

CYLX_INLINE cplx fnma_crc(cplx a, real b, cplx c)
{
    return (cplx){fnma_rrr(a.re, b, c.re), fnma_rrr(a.im, b, c.im)};
}

CYLX_INLINE cplx fma_by_parts_ccc(cplx a, cplx b, cplx c)
{
    return (cplx){fma_rrr(a.re, b.re, c.re), fma_rrr(a.im, b.im, c.im)};
}

CYLX_INLINE cplx fma_ccc(cplx a, cplx b, cplx c)
{
    return (cplx){fma_rrr(a.re, b.re, fnma_rrr(a.im, b.im, c.re)),
                  fma_rrr(a.re, b.im, fma_rrr(a.im, b.re, c.im))};
}
#endif

CYLX_INLINE cplx pair_rr(real x, real y) { return (cplx){x, y}; }
CYLX_INLINE cplx to_cplx_r(real a) { return (cplx){a, to_real_i(0)}; }
CYLX_INLINE cplx add_cr(cplx a, real b) { return (cplx){add_rr(re_c(a), b), im_c(a)}; }
CYLX_INLINE cplx sub_cr(cplx a, real b) { return (cplx){sub_rr(re_c(a), b), im_c(a)}; }
CYLX_INLINE cplx div_cr(cplx a, real b) { return mul_cr(a, div_rr(to_real_i(1), b)); }
CYLX_INLINE cplx div_ci(cplx a, int b) { return (cplx){div_ri(re_c(a), b), div_ri(im_c(a), b)}; }
CYLX_INLINE cplx scale_cg(cplx a, rough e)
{
    return (cplx){scale_rg(re_c(a), e), scale_rg(im_c(a), e)};
}
CYLX_INLINE real complex_norm(cplx a)
{
    return fma_rrr(re_c(a), re_c(a), mul_rr(im_c(a), im_c(a)));
}
#ifndef CYLX_OWN_COMPLEX_DIVISION
CYLX_INLINE cplx div_cc(cplx a, cplx b) { return div_cr(mul_cc(a, conj_c(b)), complex_norm(b)); }
CYLX_INLINE cplx div_rc(real a, cplx b) { return mul_cr(conj_c(b), div_rr(a, complex_norm(b))); }
#endif
CYLX_INLINE cplx fnma_ccc(cplx a, cplx b, cplx c) { return fma_ccc(neg_c(a), b, c); }

/* The larger part of the root comes from |a| + |Re a|, which does not cancel. */
CYLX_INLINE cplx sqrt_c(cplx a)
{
    const real half = to_real_g(splat(0.5));
    const real large = sqrt_r(mul_rr(half, add_rr(sqrt_r(complex_norm(a)), abs_r(re_c(a)))));
    const real small = div_rr(mul_rr(half, im_c(a)), large);
    const real signed_large = by_sign(add_rr(im_c(a), to_real_i(0)), neg_r(large), large);
    return (cplx){by_sign(re_c(a), abs_r(small), large), by_sign(re_c(a), signed_large, small)};
}

CYLX_INLINE cplx with_remainder_cc(cplx a, cplx bound)
{
    (void)bound;
    return a;
}

CYLX_INLINE cplx trimmed_cc(cplx term, cplx sum) { return with_remainder_cc(term, sum); }

#endif

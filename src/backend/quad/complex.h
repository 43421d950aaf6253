/* The contract's `cplx` operations. Each part of a product is one sum of products, aligned to its
   own largest term, so a small part keeps its digits. */
#ifndef CYLX_QUAD_COMPLEX_H
#define CYLX_QUAD_COMPLEX_H

#include "backend/quad/newton.h"

typedef struct {
    real re, im;
} cplx;

CYLX_INLINE cplx pair_rr(real x, real y) { return (cplx){.re = x, .im = y}; }
CYLX_INLINE cplx to_cplx_r(real a) { return pair_rr(a, signed_zero(0)); }
CYLX_INLINE real re_c(cplx a) { return a.re; }
CYLX_INLINE real im_c(cplx a) { return a.im; }
CYLX_INLINE cplx conj_c(cplx a) { return pair_rr(a.re, neg_r(a.im)); }
CYLX_INLINE cplx neg_c(cplx a) { return pair_rr(neg_r(a.re), neg_r(a.im)); }
CYLX_INLINE cplx times_i_c(cplx a) { return pair_rr(neg_r(a.im), a.re); }
CYLX_INLINE cplx high_part_c(cplx a) { return pair_rr(high_part_r(a.re), high_part_r(a.im)); }
CYLX_LONG cplx add_cc(cplx a, cplx b) { return pair_rr(add_rr(a.re, b.re), add_rr(a.im, b.im)); }
CYLX_INLINE cplx add_cr(cplx a, real b) { return pair_rr(add_rr(a.re, b), a.im); }
CYLX_INLINE cplx sub_cc(cplx a, cplx b) { return add_cc(a, neg_c(b)); }
CYLX_INLINE cplx sub_cr(cplx a, real b) { return add_cr(a, neg_r(b)); }
CYLX_LONG cplx mul_cr(cplx a, real b) { return pair_rr(mul_rr(a.re, b), mul_rr(a.im, b)); }
CYLX_INLINE cplx scale_cg(cplx a, rough e) { return pair_rr(scale_rg(a.re, e), scale_rg(a.im, e)); }

CYLX_INLINE cplx fma_by_parts_ccc(cplx a, cplx b, cplx c)
{
    return pair_rr(fma_rrr(a.re, b.re, c.re), fma_rrr(a.im, b.im, c.im));
}

CYLX_INLINE cplx high_on_grid_cg(cplx a, rough largest)
{
    return pair_rr(high_on_grid_rg(a.re, largest), high_on_grid_rg(a.im, largest));
}

CYLX_LONG cplx mul_cc(cplx a, cplx b)
{
    return pair_rr(sum_of_two(times(a.re, b.re), negated(times(a.im, b.im))),
                   sum_of_two(times(a.re, b.im), times(a.im, b.re)));
}

CYLX_LONG cplx fma_ccc(cplx a, cplx b, cplx c)
{
    return pair_rr(sum_of_three(alone(c.re), times(a.re, b.re), negated(times(a.im, b.im))),
                   sum_of_three(alone(c.im), times(a.re, b.im), times(a.im, b.re)));
}

CYLX_LONG cplx fma_crc(cplx a, real b, cplx c)
{
    return pair_rr(fma_rrr(a.re, b, c.re), fma_rrr(a.im, b, c.im));
}

CYLX_INLINE cplx fnma_ccc(cplx a, cplx b, cplx c) { return fma_ccc(a, neg_c(b), c); }
CYLX_INLINE cplx fnma_crc(cplx a, real b, cplx c) { return fma_crc(a, neg_r(b), c); }

CYLX_INLINE real complex_norm(cplx a) { return sum_of_two(times(a.re, a.re), times(a.im, a.im)); }

CYLX_SHARED cplx div_rc(real a, cplx b) { return mul_cr(conj_c(b), div_rr(a, complex_norm(b))); }
CYLX_INLINE cplx div_cr(cplx a, real b) { return mul_cr(a, reciprocal(b)); }
CYLX_SHARED cplx div_cc(cplx a, cplx b) { return div_cr(mul_cc(a, conj_c(b)), complex_norm(b)); }
CYLX_INLINE cplx div_ci(cplx a, int b)
{
    return is_known_power_of_two(b) ? pair_rr(div_ri(a.re, b), div_ri(a.im, b))
                                    : mul_cr(a, reciprocal_of(b));
}

/* With u = (|a| + |Re a|) / 2, the parts are u / sqrt u and Im a / (2 sqrt u) in some order. */
CYLX_SHARED cplx sqrt_c(cplx a)
{
    const real norm = complex_norm(a);
    const real u = shifted(fma_rrr(norm, reciprocal_root(norm), abs_r(a.re)), -1);
    const cplx root = mul_cr(pair_rr(u, shifted(a.im, -1)), reciprocal_root(u));
    if (!is_negative_r(a.re))
        return root;
    const bool lower = is_negative_r(a.im) && !is_zero(a.im);
    return pair_rr(abs_r(root.im), lower ? neg_r(root.re) : root.re);
}

CYLX_INLINE int larger_exponent(cplx a)
{
    return larger(tag_exponent(a.re.tag), tag_exponent(a.im.tag));
}

CYLX_INLINE bool negligible_cc(cplx term, cplx sum)
{
    return negligible_exponent(larger_exponent(term), larger_exponent(sum));
}

CYLX_INLINE cplx with_remainder_cc(cplx a, cplx bound)
{
    return pair_rr(with_remainder_rr(a.re, bound.re), with_remainder_rr(a.im, bound.im));
}

CYLX_INLINE cplx trimmed_cc(cplx term, cplx sum) { return with_remainder_cc(term, sum); }

#endif

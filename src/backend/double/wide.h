/* The contract's `wide` as a sum of two doubles. The high part is what plain arithmetic would give,
   and never waits for the low part, which collects the errors. After cancellation the low part may
   therefore be the larger. */
#ifndef CYLX_DOUBLE_WIDE_H
#define CYLX_DOUBLE_WIDE_H

#include "backend/common/error_free.h"
#include "backend/double/real.h"

typedef two_words wide;

CYLX_INLINE wide to_wide_r(real a) { return (wide){a, splat(-0.0)}; } /* x + -0 folds to x */
CYLX_INLINE real to_real_w(wide a) { return a.hi + a.lo; }

CYLX_INLINE wide neg_w(wide a) { return (wide){-a.hi, -a.lo}; }
CYLX_INLINE wide scale_wg(wide a, rough e) { return (wide){scale_rg(a.hi, e), scale_rg(a.lo, e)}; }

CYLX_INLINE wide select_w(mask m, wide yes, wide no)
{
    return (wide){blend(m, yes.hi, no.hi), blend(m, yes.lo, no.lo)};
}

/* a + step, for a step of a few roundings of a. The high part does not wait for it. */
CYLX_INLINE wide with_step(real a, real step) { return (wide){a, step}; }

CYLX_INLINE real low_part_w(wide a) { return two_sum(a.hi, a.lo).lo; }

CYLX_INLINE wide product_rr(real a, real b) { return two_product(a, b); }

CYLX_INLINE wide add_wr(wide a, real b)
{
    if (known_zero(a.hi))
        return to_wide_r(b);
    const wide sum = two_sum(a.hi, b);
    return (wide){sum.hi, sum.lo + a.lo};
}

CYLX_INLINE wide add_ww(wide a, wide b)
{
    if (known_zero(a.hi))
        return b;
    const wide sum = two_sum(a.hi, b.hi);
    return (wide){sum.hi, (sum.lo + b.lo) + a.lo};
}

CYLX_INLINE wide sub_wr(wide a, real b) { return add_wr(a, -b); }
CYLX_INLINE wide sub_ww(wide a, wide b) { return add_ww(a, neg_w(b)); }

CYLX_INLINE wide mul_wr(wide a, real b)
{
    const wide p = product_rr(a.hi, b);
    return (wide){p.hi, plus_product(p.lo, a.lo, b)};
}

CYLX_INLINE wide mul_ww(wide a, wide b)
{
    const wide p = product_rr(a.hi, b.hi);
    return (wide){p.hi, plus_product(plus_product(p.lo, a.hi, b.lo), a.lo, to_real_w(b))};
}

CYLX_INLINE wide div_ww(wide a, wide b)
{
    const real inverse = 1 / b.hi, q = a.hi * inverse;
    return (wide){q, (residue(a.hi, q, b.hi) + fnma_rrr(q, b.lo, a.lo)) * inverse};
}

CYLX_INLINE wide sqrt_w(wide a)
{
    const real root = lanes_sqrt(to_real_w(a));
    return (wide){root, (residue(a.hi, root, root) + a.lo) / (root + root)};
}

#include "backend/common/wide_complex.h"

#endif

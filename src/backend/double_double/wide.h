/* The contract's `wide` as a sum of three doubles, which keeps 150 bits. It is as lazy as `real`:
   each word collects the errors of the words before it, and never changes them. */
#ifndef CYLX_DOUBLE_DOUBLE_WIDE_H
#define CYLX_DOUBLE_DOUBLE_WIDE_H

#include "backend/double_double/real.h"

typedef struct {
    lanes hi, mid, lo;
} wide;

CYLX_INLINE wide to_wide_r(real a) { return (wide){a.hi, a.lo, splat(-0.0)}; }
CYLX_INLINE wide neg_w(wide a) { return (wide){-a.hi, -a.mid, -a.lo}; }

CYLX_INLINE real to_real_w(wide a)
{
    const real head = two_sum(a.hi, a.mid);
    return ordered_sum(head.hi, head.lo + a.lo);
}

CYLX_INLINE real low_part_w(wide a) { return to_real_g(two_sum(two_sum(a.hi, a.mid).lo, a.lo).lo); }

CYLX_INLINE wide scale_wg(wide a, rough e)
{
    return (wide){lanes_scale(a.hi, e), lanes_scale(a.mid, e), lanes_scale(a.lo, e)};
}

CYLX_INLINE wide select_w(mask m, wide yes, wide no)
{
    return (wide){blend(m, yes.hi, no.hi), blend(m, yes.mid, no.mid), blend(m, yes.lo, no.lo)};
}

/* a + step, for a step of a few roundings of a. */
CYLX_INLINE wide with_step(real a, real step) { return (wide){a.hi, a.lo, to_rough_r(step)}; }

/* hi + (a + b + c) + lo, where a, b and c are about a rounding of hi. */
CYLX_INLINE wide gathered(lanes hi, lanes a, lanes b, lanes c, lanes lo)
{
    const real first = known_zero(b) ? to_real_g(a) : two_sum(a, b);
    const real second = known_zero(c) ? to_real_g(first.hi) : two_sum(first.hi, c);
    return (wide){hi, second.hi, (lo + first.lo) + second.lo};
}

CYLX_INLINE wide add_ww(wide a, wide b)
{
    const real head = two_sum(a.hi, b.hi);
    return gathered(head.hi, head.lo, b.mid, a.mid, a.lo + b.lo);
}

CYLX_INLINE wide sub_ww(wide a, wide b) { return add_ww(a, neg_w(b)); }
CYLX_INLINE wide add_wr(wide a, real b) { return add_ww(a, to_wide_r(b)); }
CYLX_INLINE wide sub_wr(wide a, real b) { return add_wr(a, neg_r(b)); }

CYLX_INLINE real product_of_words(lanes a, lanes b)
{
    return known_zero(a) || known_zero(b) ? to_real_i(0) : two_product(a, b);
}

CYLX_INLINE wide mul_ww(wide a, wide b)
{
    const real head = two_product(a.hi, b.hi);
    const real of_a = product_of_words(a.mid, b.hi), of_b = product_of_words(a.hi, b.mid);
    const lanes lo = plus_product(plus_product(of_a.lo + of_b.lo, a.hi, b.lo), a.mid, b.mid + b.lo);
    return gathered(head.hi, head.lo, of_b.hi, of_a.hi, plus_product(lo, a.lo, b.hi + b.mid));
}

CYLX_INLINE wide mul_wr(wide a, real b) { return mul_ww(a, to_wide_r(b)); }
CYLX_INLINE wide product_rr(real a, real b) { return mul_wr(to_wide_r(a), b); }

/* a - b, for two numbers that agree to working precision. */
CYLX_INLINE lanes small_difference(wide a, wide b)
{
    const wide difference = sub_ww(a, b);
    return (difference.hi + difference.mid) + difference.lo;
}

/* A quotient or root in working precision, corrected by its residual. */
CYLX_INLINE wide div_ww(wide a, wide b)
{
    const real top = to_real_w(a), bottom = to_real_w(b), q = div_rr(top, bottom);
    return (wide){q.hi, q.lo, small_difference(a, mul_wr(b, q)) * (1 / bottom.hi)};
}

CYLX_INLINE wide sqrt_w(wide a)
{
    const real root = sqrt_r(to_real_w(a));
    return (wide){root.hi, root.lo, small_difference(a, product_rr(root, root)) / (2 * root.hi)};
}

#include "backend/common/wide_complex.h"

#endif

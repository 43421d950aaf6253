/* The contract's `real` as a sum of two doubles in each lane.

   Products and multiply-adds are lazy: the high word is what plain doubles would give, and the low
   word collects the errors, so it may be several units in the high word's last place. That saves a
   quarter of the operations, no high word waits for a low one, and the compiler drops the low words
   of a number that only serves as an estimate. Sums and differences are normalised, since the
   template relies on those that cancel exactly. */
#ifndef CYLX_DOUBLE_DOUBLE_REAL_H
#define CYLX_DOUBLE_DOUBLE_REAL_H

#include "backend/common/error_free.h"
#include "backend/common/scaling.h"
#include "backend/double_double/properties.h"

typedef two_words real;

CYLX_INLINE real to_real_g(rough a) { return (real){a, splat(-0.0)}; } /* x + -0 folds to x */
CYLX_INLINE real to_real_i(int a) { return to_real_g(splat(a)); }
CYLX_INLINE rough to_rough_r(real a) { return a.hi + a.lo; }
CYLX_INLINE real from_entry(dd_entry a) { return (real){splat(a.hi), splat(a.lo)}; }

CYLX_INLINE real select_r(mask m, real yes, real no)
{
    return (real){blend(m, yes.hi, no.hi), blend(m, yes.lo, no.lo)};
}

/* If the low word is the larger, the high one is what a cancellation has left, and the error here
   is less than that of the terms. */
CYLX_INLINE real normalized(real a) { return known_zero(a.lo) ? a : ordered_sum(a.hi, a.lo); }

CYLX_INLINE real neg_r(real a) { return (real){-a.hi, -a.lo}; }

CYLX_INLINE real lazy_sum(real a, real b)
{
    const real sum = known_zero(b.hi) ? to_real_g(a.hi + b.hi) : two_sum(a.hi, b.hi);
    return (real){sum.hi, sum.lo + (a.lo + b.lo)};
}

CYLX_INLINE real add_rr(real a, real b) { return normalized(lazy_sum(a, b)); }
CYLX_INLINE real sub_rr(real a, real b) { return add_rr(a, neg_r(b)); }

/* `error`, and all of a b but the product of the high words. */
CYLX_INLINE lanes plus_cross_terms(lanes error, real a, real b)
{
    return plus_product(plus_product(error, a.hi, b.lo), a.lo, to_rough_r(b));
}

CYLX_INLINE real mul_rr(real a, real b)
{
    const real p = two_product(a.hi, b.hi);
    return (real){p.hi, plus_cross_terms(p.lo, a, b)};
}

/* As two_sum() of the rounded product and c, whose one step also takes in the product's error. */
CYLX_INLINE real fma_rrr(real a, real b, real c)
{
    const lanes sum = a.hi * b.hi + c.hi, from_product = sum - c.hi;
    const lanes of_c = (c.hi - (sum - from_product)) + c.lo;
    return (real){sum, plus_cross_terms(of_c - residue(from_product, a.hi, b.hi), a, b)};
}

CYLX_INLINE real fnma_rrr(real a, real b, real c) { return fma_rrr(neg_r(a), b, c); }

/* a b + c, where that is within a factor of 2 of c. */
CYLX_INLINE real fma_near_addend(real a, real b, real c)
{
    const lanes sum = lanes_fma(a.hi, b.hi, c.hi);
    return (real){sum, plus_cross_terms(-residue(sum - c.hi, a.hi, b.hi), a, b) + c.lo};
}

CYLX_INLINE real div_rr(real a, real b)
{
    const real divisor = normalized(b);
    const lanes inverse = 1 / divisor.hi, q = a.hi * inverse;
    return (real){q, (residue(a.hi, q, divisor.hi) + plus_product(a.lo, -q, divisor.lo)) * inverse};
}

CYLX_INLINE real div_ri(real a, int b)
{
    const double inverse = 1.0 / b;
    const lanes q = a.hi * inverse;
    return (real){q, (residue(a.hi, q, splat(b)) + a.lo) * inverse};
}

/* The speck keeps the root of 0 from being NaN. */
CYLX_INLINE real sqrt_r(real a)
{
    const lanes root = lanes_sqrt(to_rough_r(a));
    return (real){root, (residue(a.hi, root, root) + a.lo) / (root + (root + 0x1p-1000))};
}

/* As to_rough_r(), but a zero has the sign of its high word. */
CYLX_INLINE lanes signed_sum(real a)
{
    return blend(lanes_eq(a.lo, splat(0)), a.hi, to_rough_r(a));
}

CYLX_INLINE mask is_negative_r(real a) { return lanes_signbit(signed_sum(a)); }

CYLX_INLINE real by_sign(real a, real minus, real plus)
{
    const lanes sign = signed_sum(a);
    return (real){lanes_by_sign(sign, minus.hi, plus.hi), lanes_by_sign(sign, minus.lo, plus.lo)};
}

CYLX_INLINE real abs_r(real a)
{
    if (known_zero(a.lo))
        return to_real_g(lanes_abs(a.hi));
    const lanes sign = lanes_copysign(splat(1), to_rough_r(a));
    return (real){a.hi * sign + 0.0, a.lo * sign};
}

CYLX_INLINE lanes excess_of(real a, real b) { return (a.hi - b.hi) + (a.lo - b.lo); }
CYLX_INLINE mask lt_rr(real a, real b) { return lanes_lt(excess_of(a, b), splat(0)); }
CYLX_INLINE mask le_rr(real a, real b) { return lanes_le(excess_of(a, b), splat(0)); }
CYLX_INLINE mask eq_rr(real a, real b) { return lanes_eq(excess_of(a, b), splat(0)); }

CYLX_INLINE rough exponent_r(real a) { return lanes_exponent(to_rough_r(a)); }

CYLX_INLINE real scale_rg(real a, rough e)
{
    return (real){lanes_scale(a.hi, e), lanes_scale(a.lo, e)};
}

/* A high part has 48 bits. */
CYLX_INLINE real high_part_r(real a) { return to_real_g(lanes_and(to_rough_r(a), ~UINT64_C(31))); }

CYLX_INLINE real high_on_grid_rg(real a, rough largest)
{
    return to_real_g((to_rough_r(a) + largest * 32) - largest * 32);
}

CYLX_INLINE mask is_negligible(lanes term, lanes sum)
{
    return mask_not(lanes_lt(sum * ldexp(1, -DD_WORKING_BITS), term));
}

CYLX_INLINE mask negligible_rr(real term, real sum)
{
    return is_negligible(lanes_abs(term.hi), lanes_abs(sum.hi));
}

CYLX_INLINE real with_remainder_rr(real a, real bound) { return (void)bound, a; }
CYLX_INLINE real trimmed_rr(real term, real sum) { return with_remainder_rr(term, sum); }

#define CYLX_OWN_COMPLEX_DIVISION
#include "backend/common/complex.h"

CYLX_INLINE cplx times_power(cplx a, lanes power)
{
    return (cplx){{a.re.hi * power, a.re.lo * power}, {a.im.hi * power, a.im.lo * power}};
}

/* The divisor is brought near 1, since long recurrences leave no room for its square. */
CYLX_INLINE cplx div_rc(real a, cplx b)
{
    const lanes size = lanes_abs(to_rough_r(b.re)) + lanes_abs(to_rough_r(b.im));
    const lanes power = power_of_two(-normal_exponent(size));
    const cplx unit = times_power(b, power);
    return times_power(mul_cr(conj_c(unit), div_rr(a, complex_norm(unit))), power);
}

CYLX_INLINE cplx div_cc(cplx a, cplx b) { return mul_cc(a, div_rc(to_real_i(1), b)); }

CYLX_INLINE mask negligible_cc(cplx term, cplx sum)
{
    return is_negligible(lanes_abs(re_c(term).hi) + lanes_abs(im_c(term).hi),
                         lanes_abs(re_c(sum).hi) + lanes_abs(im_c(sum).hi));
}

#endif

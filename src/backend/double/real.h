/* The contract's `real` as a hardware double in each lane. */
#ifndef CYLX_DOUBLE_REAL_H
#define CYLX_DOUBLE_REAL_H

#include "backend/common/scaling.h"
#include "backend/double/properties.h"
#include "generated/double_tables.h"

typedef lanes real;

CYLX_INLINE real to_real_i(int a) { return splat(a); }
CYLX_INLINE real to_real_g(rough a) { return a; }
CYLX_INLINE rough to_rough_r(real a) { return a; }
CYLX_INLINE real select_r(mask m, real yes, real no) { return blend(m, yes, no); }

CYLX_INLINE real add_rr(real a, real b) { return add_gg(a, b); }
CYLX_INLINE real sub_rr(real a, real b) { return sub_gg(a, b); }
CYLX_INLINE real mul_rr(real a, real b) { return mul_gg(a, b); }
CYLX_INLINE real div_rr(real a, real b) { return lanes_divide(a, b); }
CYLX_INLINE real div_ri(real a, int b) { return a * (1.0 / b); }
CYLX_INLINE real neg_r(real a) { return -a; }
CYLX_INLINE real fma_rrr(real a, real b, real c) { return lanes_fma(a, b, c); }
CYLX_INLINE real fnma_rrr(real a, real b, real c) { return lanes_fma(-a, b, c); }
CYLX_INLINE real abs_r(real a) { return lanes_abs(a); }
CYLX_INLINE real sqrt_r(real a) { return lanes_sqrt(a); }
CYLX_INLINE mask lt_rr(real a, real b) { return lanes_lt(a, b); }
CYLX_INLINE mask le_rr(real a, real b) { return lanes_le(a, b); }
CYLX_INLINE mask eq_rr(real a, real b) { return lanes_eq(a, b); }
CYLX_INLINE mask is_negative_r(real a) { return lanes_signbit(a); }

CYLX_INLINE real by_sign(real a, real minus, real plus) { return lanes_by_sign(a, minus, plus); }
CYLX_INLINE rough exponent_r(real a) { return lanes_exponent(a); }
CYLX_INLINE real scale_rg(real a, rough e) { return lanes_scale(a, e); }

/* A high part has 21 bits. */
#define HIGH_MASK (~UINT64_C(0) << 32)
#define HIGH_SHIFTER 0x1p32

CYLX_INLINE real high_part_r(real a) { return lanes_and(a, HIGH_MASK); }

CYLX_INLINE real high_on_grid_rg(real a, rough largest)
{
    return (a + largest * HIGH_SHIFTER) - largest * HIGH_SHIFTER;
}

CYLX_INLINE mask negligible_rr(real term, real sum)
{
    return mask_not(
        lanes_lt(lanes_abs(sum) / (double)(1ULL << DOUBLE_WORKING_BITS), lanes_abs(term)));
}

CYLX_INLINE real with_remainder_rr(real a, real bound)
{
    (void)bound;
    return a;
}

CYLX_INLINE real trimmed_rr(real term, real sum) { return with_remainder_rr(term, sum); }

#include "backend/common/complex.h"

CYLX_INLINE mask negligible_cc(cplx term, cplx sum)
{
    return negligible_rr(lanes_abs(re_c(term)) + lanes_abs(im_c(term)),
                         lanes_abs(re_c(sum)) + lanes_abs(im_c(sum)));
}

#endif

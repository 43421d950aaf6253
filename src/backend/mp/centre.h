/* The centres of balls are MPFR numbers whose digits lie on the context's stack. Each has a
   precision of whole limbs, and no more of them than its value needs, which keeps products with
   small integers and short inputs cheap. */
#ifndef CYLINDER_BACKEND_MP_CENTRE_H
#define CYLINDER_BACKEND_MP_CENTRE_H

#include "backend/mp/context.h"

/* Centres keep their exponents within this, so that no operation leaves MPFR's widest range. */
#define CENTRE_LIMIT (sizeof(mpfr_exp_t) >= 8 ? EXPONENT_LIMIT : INT64_C(1) << 28)

CYLX_INLINE limb *digits_of(mpfr_srcptr x) { return mpfr_custom_get_significand(x); }
CYLX_INLINE int limb_count(mpfr_srcptr x) { return (int)((uint64_t)mpfr_get_prec(x) / LIMB_BITS); }

/* Makes x the number +-0.d 2^e, where the top bit of d[length - 1] is set. */
CYLX_INLINE void make_number(mpfr_ptr x, bool negative, int64_t e, limb *d, int length)
{
    mpfr_custom_init_set(x, negative ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND, (mpfr_exp_t)e,
                         (mpfr_prec_t)length * LIMB_BITS, d);
}

CYLX_INLINE void make_zero(mpfr_ptr x, bool negative, limb *d, int length)
{
    mpfr_custom_init_set(x, negative ? -MPFR_ZERO_KIND : MPFR_ZERO_KIND, 0,
                         (mpfr_prec_t)length * LIMB_BITS, d);
}

/* The first 64 bits of a number that is not 0. */
CYLX_INLINE uint64_t leading_word(mpfr_srcptr x)
{
    const int n = limb_count(x);
    const uint64_t first = (uint64_t)digits_of(x)[n - 1] << (64 - LIMB_BITS);
    return LIMB_BITS < 64 && n > 1 ? first | digits_of(x)[n - 2] : first;
}

/* A bound of |x| within 2^-30, whose exponent is floor(log2 |x|). */
CYLX_INLINE bound size_of_number(mpfr_srcptr x)
{
    if (mpfr_zero_p(x))
        return ZERO_BOUND;
    const uint64_t leading = digits_of(x)[limb_count(x) - 1] >> (LIMB_BITS - 32);
    return (bound){double_from_bits(((leading + 1) << 21) + (UINT64_C(1022) << 52)),
                   (int64_t)mpfr_get_exp(x) - 1};
}

enum { SHORT_LIMBS = 8 };

CYLX_INLINE void copy_limbs(limb *to, const limb *from, int length)
{
    if (length > SHORT_LIMBS) {
        memmove(to, from, (size_t)length * sizeof *to);
        return;
    }
    /* At -O0 gcc warns of the pragma if the loop's condition has two parts. */
#pragma GCC unroll 8
    for (int i = 0; i < SHORT_LIMBS; i++) {
        if (i >= length)
            return;
        to[i] = from[i];
    }
}

#endif

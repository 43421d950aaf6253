#include "backend/mp/short_float.h"

/* The quotient of the mantissas lies between 1/2 and 2. If it is exact, it fits. */
short_float cylx_mp_short_quotient(const short_float *a, const short_float *b)
{
    limb q[3], rest[2];
    mpn_tdiv_qr(q, rest, 0, (const limb[]){0, 0, a->low, a->high}, 4,
                (const limb[]){b->low, b->high}, 2);
    const limb over = q[2];
    const int64_t top = a->top - b->top + (int64_t)over;
    const two_limbs d = joined(q[1], q[0]) >> over;
    return (short_float){(limb)(d >> LIMB_BITS) | over << (LIMB_BITS - 1), (limb)d,
                         a->negative != b->negative, top,
                         rest[0] | rest[1] ? top - SHORT_FLOAT_BITS : ZERO_EXPONENT};
}

/* MPFR has a quick way if operand and result have one precision below two limbs. So the operand's
   last bit is left out, which moves the root by no more than its rounding does. */
short_float cylx_mp_short_root(const short_float *a)
{
    const int odd = (int)(a->top & 1);
    limb given[2] = {a->low & ~(limb)1, a->high}, d[2];
    mpfr_t square, root;
    mpfr_custom_init_set(square, MPFR_REGULAR_KIND, odd, SHORT_FLOAT_BITS - 1, given);
    mpfr_custom_init_set(root, MPFR_ZERO_KIND, 0, SHORT_FLOAT_BITS - 1, d);
    const bool is_inexact = mpfr_sqrt(root, square, MPFR_RNDN) || (a->low & 1);
    const int64_t top = (a->top - odd) / 2 + mpfr_get_exp(root);
    return (short_float){d[1], d[0], false, top,
                         is_inexact ? top + 2 - SHORT_FLOAT_BITS : ZERO_EXPONENT};
}

/* Floats of two limbs, which is the length of most calls for a double's precision. They stay in
   registers, where a call of GMP would take longer than the arithmetic (docs/proofs.md, "Short
   floats"). Only the back end's drafts and series use them. */
#ifndef CYLINDER_BACKEND_MP_SHORT_FLOAT_H
#define CYLINDER_BACKEND_MP_SHORT_FLOAT_H

#include "backend/mp/centre.h"

#if GMP_NUMB_BITS == 32
typedef uint64_t two_limbs;
#else
__extension__ typedef unsigned __int128 two_limbs;
#endif

enum { SHORT_FLOAT_BITS = 2 * LIMB_BITS };

/* +-0.d 2^top, where the top bit of `high` is set; or zero, with the top ZERO_EXPONENT. The
   operation that made it has erred by at most 2^error, for which ZERO_EXPONENT stands if it was
   exact. */
typedef struct {
    limb high, low;
    bool negative;
    int64_t top, error;
} short_float;

#define SHORT_ZERO ((short_float){0, 0, false, ZERO_EXPONENT, ZERO_EXPONENT})

CYLX_INLINE int leading_zeros(limb a) { return __builtin_clzll(a) - (64 - LIMB_BITS); }

CYLX_INLINE two_limbs joined(limb high, limb low) { return (two_limbs)high << LIMB_BITS | low; }

/* +-0.d 2^top, for any d. */
CYLX_INLINE short_float normalized_short(two_limbs d, bool negative, int64_t top, int64_t error)
{
    limb high = (limb)(d >> LIMB_BITS), low = (limb)d;
    if (high == 0) {
        if (low == 0)
            return (short_float){0, 0, negative, ZERO_EXPONENT, error};
        high = low, low = 0, top -= LIMB_BITS;
    }
    const int shift = leading_zeros(high);
    return (short_float){high << shift | low >> 1 >> (LIMB_BITS - 1 - shift), low << shift,
                         negative, top - shift, error};
}

/* The leading two of n limbs, of which the first has its top bit set. */
CYLX_INLINE short_float short_from_limbs(const limb *d, int n, bool negative, int64_t top)
{
    return (short_float){d[n - 1], n > 1 ? d[n - 2] : 0, negative, top,
                         n > 2 ? top - SHORT_FLOAT_BITS : ZERO_EXPONENT};
}

/* Of a ball's centre that is not zero. */
CYLX_INLINE short_float short_from(mpfr_srcptr x)
{
    return short_from_limbs(digits_of(x), limb_count(x), mpfr_signbit(x), mpfr_get_exp(x));
}

CYLX_INLINE short_float short_product(short_float a, short_float b)
{
    const two_limbs low = (two_limbs)a.low * b.low;
    const two_limbs first = (two_limbs)a.high * b.low + (limb)(low >> LIMB_BITS);
    const two_limbs second = (two_limbs)a.low * b.high + (limb)first;
    const two_limbs d =
        (two_limbs)a.high * b.high + (limb)(first >> LIMB_BITS) + (limb)(second >> LIMB_BITS);
    if (__builtin_expect((limb)(d >> LIMB_BITS) == 0, 0))
        return SHORT_ZERO;
    /* The product of two mantissas lacks at most one bit. */
    const limb lacks = (limb) ~(d >> LIMB_BITS) >> (LIMB_BITS - 1), third = (limb)second;
    const limb high = (limb)(d >> LIMB_BITS) << lacks | ((limb)d >> (LIMB_BITS - 1) & lacks);
    const int64_t top = a.top + b.top - (int64_t)lacks;
    return (short_float){
        high, (limb)d << lacks | (third >> (LIMB_BITS - 1) & lacks), a.negative != b.negative, top,
        (limb)(third << lacks) | (limb)low ? top - SHORT_FLOAT_BITS : ZERO_EXPONENT};
}

/* The lesser operand is cut at the last bit of the greater, and a carry cuts one more. */
CYLX_INLINE short_float short_sum(short_float a, short_float b)
{
    if (a.top < b.top) {
        const short_float lesser = a;
        a = b;
        b = lesser;
    }
    const int64_t gap = a.top - b.top;
    if (gap >= SHORT_FLOAT_BITS)
        return (short_float){a.high, a.low, a.negative, a.top, b.top};
    const two_limbs x = joined(a.high, a.low), whole = joined(b.high, b.low), y = whole >> gap;
    const bool is_cut = y << gap != whole;
    const int64_t error = is_cut ? a.top - SHORT_FLOAT_BITS : ZERO_EXPONENT;
    if (a.negative != b.negative)
        return normalized_short(x < y ? y - x : x - y, a.negative != (x < y), a.top, error);
    const two_limbs d = x + y;
    if (d >= x)
        return (short_float){(limb)(d >> LIMB_BITS), (limb)d, a.negative, a.top, error};
    return (short_float){(limb)(d >> (LIMB_BITS + 1)) | (limb)1 << (LIMB_BITS - 1), (limb)(d >> 1),
                         a.negative, a.top + 1,
                         is_cut || (d & 1) ? a.top + 1 - SHORT_FLOAT_BITS : ZERO_EXPONENT};
}

/* a / b and sqrt |a|, where neither is zero. */
short_float cylx_mp_short_quotient(const short_float *a, const short_float *b);
short_float cylx_mp_short_root(const short_float *a);

#endif

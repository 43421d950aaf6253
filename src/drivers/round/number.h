/* Rounds a rung's result to the caller's type, if its whole error interval rounds alike. */
#ifndef CYLX_DRIVERS_ROUND_NUMBER_H
#define CYLX_DRIVERS_ROUND_NUMBER_H

#include <math.h>
#include <string.h>

#include "backend/common/inline.h"
#include "drivers/round/call.h"

enum { DOUBLE_BIAS = 1023, DOUBLE_FRACTION_BITS = 52, DOUBLE_TOP_FIELD = 0x7ff };
#define TOP_BIT (UINT64_C(1) << 63)

CYLX_INLINE uint64_t bits_of(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

CYLX_INLINE double from_bits(uint64_t bits)
{
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* 0 below the normal range, and infinity above it. */
CYLX_INLINE double power_of_two(int e)
{
    const int field = e + DOUBLE_BIAS, least = field < 0 ? 0 : field;
    return from_bits((uint64_t)(least > DOUBLE_TOP_FIELD ? DOUBLE_TOP_FIELD : least)
                     << DOUBLE_FRACTION_BITS);
}

/* +-2^exponent (high 2^-64 + low 2^-128), where the top bit of `high` is set. */
typedef struct {
    uint64_t high, low;
    int exponent;
    bool negative;
} unpacked;

/* For a normal number. */
CYLX_INLINE unpacked unpack_double(double x)
{
    const uint64_t bits = bits_of(x);
    const int field = (int)(bits >> DOUBLE_FRACTION_BITS) & DOUBLE_TOP_FIELD;
    return (unpacked){bits << (63 - DOUBLE_FRACTION_BITS) | TOP_BIT, 0, field - DOUBLE_BIAS + 1,
                      bits >> 63};
}

/* +-(units + up) 2^last, where 2^last is the spacing of the format's numbers there. */
typedef struct {
    uint64_t units;
    int last;
    bool up, negative;
    bool overflows, underflows;
} rounded_part;

CYLX_INLINE rounded_part exact_zero(round_format format, bool negative)
{
    return (rounded_part){.last = format.least, .negative = negative, .underflows = true};
}

/* Rounds x to a format of at most 64 bits. False if a number within radius |x| of it may round
   otherwise, or if the radius is NaN. */
CYLX_INLINE bool round_part(rounded_part *out, unpacked x, double radius, round_format format,
                            mpfr_rnd_t mode)
{
    const bool nearest = mode == MPFR_RNDN;
    const bool away = (mode == MPFR_RNDA) | ((mode == MPFR_RNDU) & !x.negative) |
                      ((mode == MPFR_RNDD) & x.negative);
    const uint64_t greatest = UINT64_MAX >> (64 - format.bits);
    const int room = x.exponent - format.least;
    *out = (rounded_part){.up = away, .negative = x.negative};

    /* Well outside the range, only the sign matters. */
    if (room < -1) {
        out->last = format.least;
        out->underflows = true;
        return radius < 0.25;
    }
    if (x.exponent > format.beyond) {
        out->units = greatest;
        out->last = format.beyond - format.bits;
        out->up |= nearest;
        out->overflows = true;
        return radius < 0.25 && x.exponent > format.beyond + 1;
    }

    /* The bits that are kept, and the first 64 of the others, in units of 2^(last - 64). */
    const int kept = room < format.bits ? room : format.bits;
    uint64_t rest;
    if (__builtin_expect(kept <= 0, 0)) {
        rest = x.high >> -kept;
    } else {
        out->units = x.high >> (64 - kept);
        rest = (x.high << (kept - 1) << 1) | x.low >> (64 - kept);
    }
    out->last = x.exponent - kept;
    out->up |= nearest & (rest >> 63);
    out->overflows = x.exponent == format.beyond && out->units == greatest && out->up;
    out->underflows = kept <= 0 && !(nearest && out->up);

    /* The rounding changes at whole units, or at halves. Below a power of two the spacing is half
       as wide, so the error must also be under a quarter of a unit. */
    const uint64_t past = nearest ? rest ^ TOP_BIT : rest;
    const int64_t distance = (int64_t)(past >> 63 ? ~past : past);
    const double error = radius * (double)(int64_t)(x.high >> 1) * power_of_two(kept + 1);
    return (error < 0x1p62) & (error < (double)distance);
}

/* The leading bit of a normal number adds 1 to the exponent field, and so does a carry. */
CYLX_INLINE uint64_t encoding(rounded_part x, round_format format, int sign_bit)
{
    return ((uint64_t)x.negative << sign_bit) +
           ((uint64_t)(x.last - format.least) << (format.bits - 1)) + x.units + x.up;
}

CYLX_INLINE void store_part(round_type type, void *array, size_t i, rounded_part x)
{
    if (type == TO_FLOAT) {
        const uint32_t bits = (uint32_t)encoding(x, format_for(TO_FLOAT), 31);
        memcpy((float *)array + i, &bits, sizeof bits);
    } else if (type == TO_DOUBLE) {
        ((double *)array)[i] = from_bits(encoding(x, format_for(TO_DOUBLE), 63));
    } else {
        const long double size = ldexpl((long double)x.units + x.up, x.last);
        ((long double *)array)[i] = x.negative ? -size : size;
    }
}

#endif

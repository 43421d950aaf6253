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

CYLX_INLINE bool rounds_away(mpfr_rnd_t mode, bool negative)
{
    return (mode == MPFR_RNDA) | (mode == (negative ? MPFR_RNDD : MPFR_RNDU));
}

/* Rounds x to its first `kept` bits, which may be 0 or -1 below the least subnormal number. The
   error is at most radius 2^scale. */
CYLX_INLINE bool round_to_bits(rounded_part *out, unpacked x, double radius, int scale, int kept,
                               mpfr_rnd_t mode)
{
    const bool nearest = mode == MPFR_RNDN;
    /* The first 64 of the other bits, in units of 2^(last - 64). */
    const uint64_t rest =
        kept > 0 ? (x.high << (kept - 1) << 1) | x.low >> (64 - kept) : x.high >> -kept;
    *out = (rounded_part){.units = kept > 0 ? x.high >> (64 - kept) : 0,
                          .last = x.exponent - kept,
                          .up = nearest ? rest >> 63 : rounds_away(mode, x.negative),
                          .negative = x.negative};

    /* The rounding changes at whole units, or at halves. Below a power of two the spacing is half
       as wide, so the error must also be under a quarter of a unit. */
    const uint64_t past = nearest ? rest ^ TOP_BIT : rest;
    const int64_t distance = (int64_t)(past ^ -(past >> 63));
    const double error = radius * power_of_two(scale + 64 - out->last);
    return (error < 0x1p62) & (error < (double)distance);
}

/* The same where x may underflow or overflow. Well outside the range, only its sign matters. */
CYLX_INLINE bool round_at_end(rounded_part *out, unpacked x, double radius, int scale,
                              round_format format, mpfr_rnd_t mode)
{
    const bool nearest = mode == MPFR_RNDN, away = rounds_away(mode, x.negative);
    const bool has_sign = radius * power_of_two(scale - x.exponent) < 0.125;
    const uint64_t greatest = UINT64_MAX >> (64 - format.bits);
    const int room = x.exponent - format.least;
    if (room < -1) {
        *out = (rounded_part){0, format.least, away, x.negative, .underflows = true};
        return has_sign;
    }
    if (x.exponent > format.beyond) {
        *out = (rounded_part){greatest, format.beyond - format.bits, away || nearest, x.negative,
                              .overflows = true};
        return has_sign && x.exponent > format.beyond + 1;
    }
    const bool is_decided =
        round_to_bits(out, x, radius, scale, room < format.bits ? room : format.bits, mode);
    out->overflows = x.exponent == format.beyond && out->units == greatest && out->up;
    out->underflows = room <= 0 && !(nearest && out->up);
    return is_decided;
}

/* Rounds x to a format of at most 64 bits. False if a number within radius 2^scale of it may round
   otherwise, or if the radius is NaN. The exponent of x is at most 1000 above the scale. */
CYLX_INLINE bool round_part(rounded_part *out, unpacked x, double radius, int scale,
                            round_format format, mpfr_rnd_t mode)
{
    if (__builtin_expect(x.exponent < format.least + format.bits || x.exponent >= format.beyond, 0))
        return round_at_end(out, x, radius, scale, format, mode);
    return round_to_bits(out, x, radius, scale, format.bits, mode);
}

/* The commonest case of round_part, in far fewer steps: a double to a normal float. Both ends of
   the interval are rounded in their own encoding, where a carry runs into the exponent. */
CYLX_INLINE bool round_to_float(float *out, double x, double radius, mpfr_rnd_t mode)
{
    const uint64_t unit = UINT64_C(1) << (DBL_MANT_DIG - FLT_MANT_DIG);
    const uint64_t carry = mode == MPFR_RNDN ? unit / 2 : unit * rounds_away(mode, x < 0);
    const uint64_t lower = bits_of(x - radius) + carry, upper = bits_of(x + radius) + carry;
    *out = (float)from_bits(lower & -unit);
    return ((lower ^ upper) < unit) & (fabs(x) > 2 * (radius + FLT_MIN)) & (fabs(x) < FLT_MAX / 2);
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

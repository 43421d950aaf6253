#include "backend/double/reduction.h"

#include <math.h>
#include <stdint.h>

#include "generated/double_tables.h"

/* cylx_turn_digits[i] is digit i of 1 / (2 pi) in base 2^24, after TURN_PADDING zero digits. */
enum { DIGIT_BITS = 24, WINDOW = 6, FACTOR_DIGITS = 4, TURN_PADDING = 1 };

turn_fraction cylx_fraction_of_turn(double angle)
{
    if (!(fabs(angle) >= 0x1p40 && isfinite(angle)))
        return (turn_fraction){0, 0};

    /* |angle| = factor 2^(24 shift), with a whole factor of four digits. */
    const int shift = (ilogb(angle) - 52 + DIGIT_BITS) / DIGIT_BITS - 1;
    double rest = scalbn(fabs(angle), -DIGIT_BITS * shift);
    uint64_t factor[FACTOR_DIGITS];
    for (int i = 0; i < FACTOR_DIGITS; i++) {
        const double above = floor(rest * 0x1p-24);
        factor[i] = (uint64_t)(rest - above * 0x1p24);
        rest = above;
    }

    /* Digits of the product after the point, from the last. */
    double digit[WINDOW];
    uint64_t carry = 0;
    for (int place = WINDOW - 1; place >= 0; place--) {
        for (int i = 0; i < FACTOR_DIGITS; i++)
            carry += factor[i] * (uint64_t)cylx_turn_digits[TURN_PADDING + shift + place + i];
        digit[place] = (double)(carry & 0xffffff);
        carry >>= DIGIT_BITS;
    }
    const double sign = copysign(1, angle);
    return (turn_fraction){sign * (digit[0] * 0x1p-24 + digit[1] * 0x1p-48),
                           sign * (digit[2] * 0x1p-72 + (digit[3] + digit[4] * 0x1p-24) * 0x1p-96)};
}

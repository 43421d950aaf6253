/* The exponent (2/3) z^(3/2) of the Airy functions, in as many digits as it has before the point.
   Its phase then stays right for the largest z of double and quad. */
#ifndef CYLX_LONG_EXPONENT_H
#define CYLX_LONG_EXPONENT_H

enum { LONG_DIGIT_BITS = 24, SHORT_DIGITS = 8 };

/* The sum of digit[i] 2^(24 (exponent - i)), with whole digits of at most 2^23 in size. */
typedef struct {
    int exponent;
    double digit[SHORT_DIGITS];
} short_number;

/* The largest exponent of a part of z, which is that of binary128, and the digits of 1 / (2 pi)
   that gen/tables writes for it. */
enum { MOST_EXPONENT = 683, TURN_DIGITS = 3 * MOST_EXPONENT / 2 + 18 };

/* For y >= 0 and |x + iy| > 1: the real part, and the imaginary part over 2 pi less the nearest
   whole number. Each is within 2^-160 of the truth, but for the digits that do not fit. */
void cylx_long_exponent(const short_number *x, const short_number *y, short_number *growth,
                        short_number *turns);

#endif

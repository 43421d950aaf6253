/* The bits of a binary128 number. Its arithmetic is done in software, at a call for each operation.
 */
#ifndef CYLX_DRIVERS_ROUND_BINARY128_H
#define CYLX_DRIVERS_ROUND_BINARY128_H

#include <stdint.h>
#include <string.h>

#include <cylinder.h>

#if CYL_HAVE_QUAD

/* The high word has the sign, 15 bits of exponent, and the first 48 of the fraction's 112. */
enum { QUAD_BIAS = 16383, QUAD_TOP_FIELD = 0x7fff, QUAD_HIGH_BITS = 48, QUAD_FRACTION_BITS = 112 };

typedef struct {
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    uint64_t high, low;
#else
    uint64_t low, high;
#endif
} quad_words;

static inline quad_words words_of(const cyl_quad *x)
{
    quad_words words;
    memcpy(&words, x, sizeof words);
    return words;
}

static inline void set_words(cyl_quad *x, quad_words words) { memcpy(x, &words, sizeof words); }

static inline int exponent_field(quad_words x)
{
    return (int)(x.high >> QUAD_HIGH_BITS) & QUAD_TOP_FIELD;
}

static inline uint64_t high_fraction(quad_words x)
{
    return x.high & ((UINT64_C(1) << QUAD_HIGH_BITS) - 1);
}

#endif

#endif

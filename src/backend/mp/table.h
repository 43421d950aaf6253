/* The layout of generated/mp_tables.c, which is the same for every size of limb. */
#ifndef CYLINDER_BACKEND_MP_TABLE_H
#define CYLINDER_BACKEND_MP_TABLE_H

#include <stdbool.h>
#include <stdint.h>

#include <gmp.h>

#if GMP_NUMB_BITS == 64
#define W(word) word
#else
#define W(word) (mp_limb_t)(word), (mp_limb_t)((uint64_t)(word) >> 32)
#endif

/* A number that is not 0, in MPFR's form: +-0.d 2^exponent, where d is so many words of 64 bits
   from cylx_mp_words[start] on, least significant first. It is off by less than its last bit. */
typedef struct {
    uint32_t start;
    int16_t exponent;
    uint8_t words;
    bool negative;
} table_entry;

enum {
    /* Bits in the constants, and after the point in the sum of the Taylor series of 1 / Gamma. */
    LONG_TABLE_BITS = 4608,
    GAMMA_TERMS = 744,
    /* Debye's coefficients serve working precisions up to this. */
    SHORT_TABLE_BITS = 512,
    DEBYE_ORDERS = 64,
    /* A coefficient in fixed point is so many words in two's complement, least significant first,
       of which so many bits are before the point. It is off by less than the last. */
    FIXED_TERMS = 128,
    FIXED_WORDS = 8,
    FIXED_WHOLE_BITS = 4
};

#endif

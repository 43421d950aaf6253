/* The layout of generated/mp_tables.c, which is the same for every size of limb. */
#ifndef CYLINDER_BACKEND_MP_TABLE_H
#define CYLINDER_BACKEND_MP_TABLE_H

#include <stdint.h>

#include <gmp.h>

#if GMP_NUMB_BITS == 64
#define W(word) word
#else
#define W(word) (mp_limb_t)(word), (mp_limb_t)((uint64_t)(word) >> 32)
#endif

/* +-cylx_mp_words[start], ..., least significant first, times 2^(64 low). Unless it is exact, the
   error is below one unit of the first word. */
typedef struct {
    uint32_t start;
    int16_t low;
    uint8_t words;
    uint8_t flags;
} table_entry;

enum { ENTRY_NEGATIVE = 1, ENTRY_EXACT = 2 };

enum {
    /* Bits after the point in the constants, and in the sums of the other long tables. */
    LONG_TABLE_BITS = 4608,
    /* Arguments are reduced one digit at a time, by log(1 + d 16^-place) and atan(d 16^-place). */
    DIGIT_BITS = 4,
    DIGITS = 1 << DIGIT_BITS,
    PLACES = 11,
    GAMMA_TERMS = 700,
    STIRLING_TERMS = 256,
    /* The coefficients of the large-order expansions serve working precisions up to this. */
    SHORT_TABLE_BITS = 512,
    DEBYE_ORDERS = 64,
    OLVER_ORDERS = 24,
    OLVER_TERMS = 128
};

#endif

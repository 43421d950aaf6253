/* Products and carries of 64-bit words. GCC keeps 128-bit integers in register pairs, which doubles
   the length of this back end's code on x86-64, so there each primitive is one or two instructions
   of assembly. Constants still take the portable form, where the compiler can fold them. */
#ifndef CYLX_QUAD_WORD_H
#define CYLX_QUAD_WORD_H

#include "backend/common/inline.h"
#include "backend/quad/number.h"

__extension__ typedef unsigned __int128 uint128;

CYLX_INLINE uint128 joined(words2 a) { return (uint128)a.high << 64 | a.low; }
CYLX_INLINE words2 split_words(uint128 a) { return (words2){(uint64_t)a, (uint64_t)(a >> 64)}; }

#if defined(__x86_64__) && defined(__OPTIMIZE__)
#define WORDS_IN_ASSEMBLY 1
#else
#define WORDS_IN_ASSEMBLY 0
#endif
#define KNOWN(x) __builtin_constant_p(x)
#ifdef __clang__ /* given the choice, it always takes memory */
#define OPERAND "r"
#else
#define OPERAND "rm"
#endif

CYLX_INLINE words2 full_product(uint64_t a, uint64_t b)
{
    if ((KNOWN(a) && a == 0) || (KNOWN(b) && b == 0))
        return (words2){0, 0};
#if WORDS_IN_ASSEMBLY
    if (!KNOWN(a) || !KNOWN(b)) {
        words2 p;
#ifdef __BMI2__
        __asm__("mulx %3, %0, %1" : "=r"(p.low), "=r"(p.high) : "%d"(a), OPERAND(b));
#else
        __asm__("mulq %3" : "=a"(p.low), "=d"(p.high) : "%0"(a), OPERAND(b) : "cc");
#endif
        return p;
    }
#endif
    return split_words((uint128)a * b);
}

CYLX_INLINE uint64_t high_product(uint64_t a, uint64_t b)
{
#if WORDS_IN_ASSEMBLY && defined(__BMI2__)
    if (!KNOWN(a) && !KNOWN(b)) {
        uint64_t high;
        __asm__("mulx %2, %0, %0" : "=r"(high) : "%d"(a), OPERAND(b));
        return high;
    }
#endif
    return full_product(a, b).high;
}

/* a + b and a - b modulo 2^128. */
CYLX_INLINE words2 words_plus(words2 a, words2 b)
{
#if WORDS_IN_ASSEMBLY
    if (!KNOWN(a.low) && !KNOWN(b.low)) {
        __asm__("add %2, %0\n\tadc %3, %1"
                : "+&r"(a.low), "+r"(a.high)
                : OPERAND(b.low), OPERAND "e"(b.high)
                : "cc");
        return a;
    }
#endif
    const uint64_t low = a.low + b.low;
    return (words2){low, a.high + b.high + (low < a.low)};
}

CYLX_INLINE words2 words_less(words2 a, words2 b)
{
#if WORDS_IN_ASSEMBLY
    if (!KNOWN(b.low)) {
        __asm__("sub %2, %0\n\tsbb %3, %1"
                : "+&r"(a.low), "+r"(a.high)
                : OPERAND(b.low), OPERAND "e"(b.high)
                : "cc");
        return a;
    }
#endif
    return (words2){a.low - b.low, a.high - b.high - (a.low < b.low)};
}

/* a + b modulo 2^192. */
CYLX_INLINE words3 words_sum(words3 a, words3 b)
{
#if WORDS_IN_ASSEMBLY
    __asm__("add %3, %0\n\tadc %4, %1\n\tadc %5, %2"
            : "+&r"(a.extra), "+&r"(a.low), "+r"(a.high)
            : OPERAND "e"(b.extra), OPERAND "e"(b.low), OPERAND "e"(b.high)
            : "cc");
    return a;
#else
    const uint64_t extra = a.extra + b.extra;
    const words2 upper = split_words(joined((words2){a.low, a.high}) +
                                     joined((words2){b.low, b.high}) + (extra < a.extra));
    return (words3){extra, upper.low, upper.high};
#endif
}

/* The low word of (high, low) >> count, and the high word of (high, low) << count; count < 64. */
CYLX_INLINE uint64_t funnel_right(uint64_t high, uint64_t low, int count)
{
#if WORDS_IN_ASSEMBLY
    if (!KNOWN(high) && !KNOWN(low)) {
        __asm__("shrd %b2, %1, %0" : "+r"(low) : "r"(high), "Jc"(count) : "cc");
        return low;
    }
#endif
    return low >> count | high << 1 << (~count & 63);
}

CYLX_INLINE uint64_t funnel_left(uint64_t high, uint64_t low, int count)
{
#if WORDS_IN_ASSEMBLY
    if (!KNOWN(high) && !KNOWN(low)) {
        __asm__("shld %b2, %1, %0" : "+r"(high) : "r"(low), "Jc"(count) : "cc");
        return high;
    }
#endif
    return high << count | low >> 1 >> (~count & 63);
}

#endif

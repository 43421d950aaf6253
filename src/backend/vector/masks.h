/* The lanes of the instruction set that the compiler's flags choose, and their masks. */
#ifndef CYLX_VECTOR_MASKS_H
#define CYLX_VECTOR_MASKS_H

#if defined(__AVX512DQ__)
#include "backend/vector/avx512.h"
#elif defined(__AVX2__) && defined(__FMA__)
#include "backend/vector/avx2.h"
#else
#include "backend/vector/portable.h"
#endif

CYLX_INLINE mask mask_all(void) { return mask_not(mask_none()); }
CYLX_INLINE mask mask_and(mask a, mask b) { return a & b; }
CYLX_INLINE mask mask_or(mask a, mask b) { return a | b; }
CYLX_INLINE bool mask_any(mask a) { return mask_bits(a) != 0; }
CYLX_INLINE int first_lane(mask m, lanes a) { return (int)a[__builtin_ctz(mask_bits(m))]; }

#endif

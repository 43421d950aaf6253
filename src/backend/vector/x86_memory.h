/* Moving the complex numbers at two places of an array as one 256-bit register. */
#ifndef CYLX_VECTOR_X86_MEMORY_H
#define CYLX_VECTOR_X86_MEMORY_H

#include <immintrin.h>
#include <stddef.h>
#include <stdint.h>

#include "backend/common/inline.h"

CYLX_INLINE __m256d load_two(const double *z, uint32_t low, uint32_t high)
{
    return _mm256_loadu2_m128d(z + 2 * (size_t)high, z + 2 * (size_t)low);
}

CYLX_INLINE void store_two(double *z, uint32_t low, uint32_t high, __m256d both)
{
    _mm256_storeu2_m128d(z + 2 * (size_t)high, z + 2 * (size_t)low, both);
}

#endif

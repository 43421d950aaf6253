/* Moving the complex numbers at two places of an array as one 256-bit register. */
#ifndef CYLX_VECTOR_X86_MEMORY_H
#define CYLX_VECTOR_X86_MEMORY_H

#include <immintrin.h>
#include <stddef.h>
#include <stdint.h>

#include "backend/common/inline.h"

CYLX_INLINE __m256d load_two(const double *z, uint32_t low, uint32_t high)
{
    const __m256d lower = _mm256_castpd128_pd256(_mm_loadu_pd(z + 2 * (size_t)low));
    return _mm256_insertf128_pd(lower, _mm_loadu_pd(z + 2 * (size_t)high), 1);
}

CYLX_INLINE void store_two(double *z, uint32_t low, uint32_t high, __m256d both)
{
    _mm_storeu_pd(z + 2 * (size_t)low, _mm256_castpd256_pd128(both));
    _mm_storeu_pd(z + 2 * (size_t)high, _mm256_extractf128_pd(both, 1));
}

#endif

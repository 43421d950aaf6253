/* The back end for vectors of doubles: the arithmetic of backend/double/, with masks and selection.
   The compiler's flags choose the instruction set. Include this before any other back-end header.
 */
#ifndef CYLX_VECTOR_BACKEND_H
#define CYLX_VECTOR_BACKEND_H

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

#include "backend/double/backend.h"

CYLX_INLINE rough select_g(mask m, rough yes, rough no) { return blend(m, yes, no); }

CYLX_INLINE cplx select_c(mask m, cplx yes, cplx no)
{
    return (cplx){blend(m, yes.re, no.re), blend(m, yes.im, no.im)};
}

CYLX_INLINE wcplx select_z(mask m, wcplx yes, wcplx no)
{
    return (wcplx){select_w(m, yes.re, no.re), select_w(m, yes.im, no.im)};
}

#endif

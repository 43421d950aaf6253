/* How the back ends' small functions are declared. */
#ifndef CYLX_INLINE_H
#define CYLX_INLINE_H

#include "backend/common/strict_math.h"

#ifdef __OPTIMIZE__
#define CYLX_INLINE static inline __attribute__((always_inline, unused))
#else
#define CYLX_INLINE static inline __attribute__((unused))
#endif
#define CYLX_RARE static __attribute__((noinline, cold, unused))

/* Before version 13 clang does not know `#pragma GCC unroll`, which changes no result. */
#if defined __clang__ && __clang_major__ < 13
#pragma clang diagnostic ignored "-Wunknown-pragmas"
#endif

/* The result of a fused multiply-add. Before version 14, clang for x86 may turn -(a b + c) into
   -(a b) - c, which changes the sign of a zero. An empty asm hides the sum from it. */
#if defined __clang__ && __clang_major__ < 14 && defined __FMA__
#define CYLX_FUSED(sum)                                                                            \
    __extension__({                                                                                \
        __typeof__(sum) hidden = (sum);                                                            \
        __asm__("" : "+v"(hidden));                                                                \
        hidden;                                                                                    \
    })
#else
#define CYLX_FUSED(sum) (sum)
#endif

/* Where size and the time to compile matter more than speed: under sanitizers, and on request. */
#ifdef __has_feature
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define CYLX_SANITIZED
#endif
#endif
#if defined CYLX_SANITIZED || defined __SANITIZE_ADDRESS__ || defined __SANITIZE_THREAD__
#undef CYLX_SMALL
#define CYLX_SMALL
#endif
#ifdef CYLX_SMALL
#define CYLC_COMPACT
#endif

#endif

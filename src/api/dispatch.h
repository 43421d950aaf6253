/* The way from a public function to a kernel. Each source names the kernels that it calls, and no
   table names them all, so a static program links only those behind the functions that it uses. */
#ifndef CYLX_API_DISPATCH_H
#define CYLX_API_DISPATCH_H

#include "config.h"

#include <stdatomic.h>

#include "api/environment.h"
#include "drivers/common/kernels.h"

typedef enum { CYLX_UNDECIDED, CYLX_BASELINE, CYLX_AVX2, CYLX_AVX512 } cylx_isa;

/* The best that this processor runs and CYLINDER_ISA allows. The function decides it if need be. */
extern cylx_isa cylx_chosen_isa;
cylx_isa cylx_choose_isa(void);

#ifdef CYLX_QUAD
#define CYLX_TYPES CYLX_ANY_TYPE
#define CYLX_WIDEST avx2
#else
#define CYLX_TYPES CYLX_DOUBLE_ONLY
#define CYLX_WIDEST avx512
#endif

/* The kernels for each instruction set: an ordinary one's, and those that stand in for it under
   CYL_QUICK. */
#ifdef HAVE_X86
#define CYLX_CHOICES(name) KERNEL(name), KERNEL_FOR(avx2, name), KERNEL_FOR(CYLX_WIDEST, name)
#define CYLX_QUICK_CHOICES(name)                                                                   \
    KERNEL(name), KERNEL_FOR(avx2, quick_##name), KERNEL_FOR(avx512, quick_##name)
#elif defined HAVE_DOUBLE_DOUBLE
#define CYLX_CHOICES(name) KERNEL(name)
#define CYLX_QUICK_CHOICES(name) KERNEL(quick_##name)
#else
#define CYLX_CHOICES(name) KERNEL(name)
#define CYLX_QUICK_CHOICES(name) KERNEL(name)
#endif

/* The kernel for the chosen instruction set or, before its first call, a stand-in that finds it.
   Either will do at any time, so the pointer needs no ordering. */
#define CHOSEN(name) atomic_load_explicit(&chosen_##name, memory_order_relaxed)

/* NOLINTBEGIN(bugprone-macro-parentheses): declarators and lists of arguments */
#define CYLX_CHOOSE(name, kernels, parameters, arguments)                                          \
    __typeof__(KERNEL(name)) kernels;                                                              \
    static cyl_status first_##name parameters;                                                     \
    static __typeof__(KERNEL(name)) *_Atomic chosen_##name = first_##name;                         \
    static cyl_status first_##name parameters                                                      \
    {                                                                                              \
        static __typeof__(KERNEL(name)) *const choices[] = {kernels};                              \
        chosen_##name = choices[cylx_choose_isa() - CYLX_BASELINE];                                \
        return CHOSEN(name) arguments;                                                             \
    }                                                                                              \
    CYLX_GUARD(CYLX_TYPES, cyl_status, call_##name, CHOSEN(name), parameters, arguments)
/* NOLINTEND(bugprone-macro-parentheses) */

/* Defines CHOSEN(name), and call_NAME, which runs it in the default floating-point environment. */
#define CYLX_DISPATCH(name, signature) CYLX_CHOOSE(name, CYLX_CHOICES(name), signature)

/* The same for a kernel that has another under CYL_QUICK. CALL_FOR(flags, name) is the one that the
   caller's flags choose. */
#ifdef CYLX_QUAD
#define CYLX_DISPATCH_BOTH(name, signature)                                                        \
    CYLX_CHOOSE(name, CYLX_CHOICES(name), signature)                                               \
    CYLX_CHOOSE(quick_##name, CYLX_QUICK_CHOICES(name), signature)
#define CALL_FOR(flags, name) (((flags)&CYL_QUICK) ? call_quick_##name : call_##name)
#else
#define CYLX_DISPATCH_BOTH(name, signature) CYLX_CHOOSE(name, CYLX_CHOICES(name), signature)
#define CALL_FOR(flags, name) ((void)(flags), call_##name)
#endif

#endif

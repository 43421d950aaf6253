/* The way from a public function to a kernel. cylx_call_NAME runs that kernel for the chosen
   instruction set, in the default floating-point environment. */
#ifndef CYLX_API_DISPATCH_H
#define CYLX_API_DISPATCH_H

#include <stdatomic.h>

#include "api/environment.h"
#include "drivers/common/kernels.h"

#define CYLX_MEMBER(isa, type, name, parameters, arguments)                                        \
    __typeof__(cylx_##name##_##isa) *name; /* NOLINT(bugprone-macro-parentheses): a declarator */
typedef struct {
    const char *name;
    CYLX_DOUBLE_KERNELS(CYLX_MEMBER, baseline)
    CYLX_QUAD_KERNELS(CYLX_MEMBER, baseline)
} cylx_kernels;

/* The best that this processor runs and CYLINDER_ISA allows or, until that is known, stand-ins that
   choose it first. Every table is constant, so the pointer needs no ordering. */
extern const cylx_kernels *_Atomic cylx_chosen_kernels __attribute__((visibility("hidden")));

static inline const cylx_kernels *cylx_kernels_in_use(void)
{
    return atomic_load_explicit(&cylx_chosen_kernels, memory_order_relaxed);
}

#define CYLX_CALL(types, type, name, parameters, arguments)                                        \
    CYLX_GUARD(types, type, cylx_call_##name, cylx_kernels_in_use()->name, parameters, arguments)
CYLX_DOUBLE_KERNELS(CYLX_CALL, CYLX_DOUBLE_ONLY)
CYLX_QUAD_KERNELS(CYLX_CALL, CYLX_ANY_TYPE)

#endif

/* The choice of instruction set. This file is compiled with baseline flags. */
#include "config.h"

#include <stdlib.h>
#include <string.h>

#include "api/kernels.h"

#if CYL_HAVE_QUAD
#define QUAD_KERNELS(isa) cylx_evalq_##isa, cylx_sequenceq_##isa
#else
#define QUAD_KERNELS(isa)
#endif

static const cylx_kernels choices[] = {
    {"baseline", cylx_eval_baseline, cylx_array_baseline, cylx_sequence_baseline,
     QUAD_KERNELS(baseline)},
#ifdef HAVE_X86
    {"avx2", cylx_eval_avx2, cylx_array_avx2, cylx_sequence_avx2, QUAD_KERNELS(avx2)},
    {"avx512", cylx_eval_avx512, cylx_array_avx512, cylx_sequence_avx512, QUAD_KERNELS(avx2)},
#endif
};

const cylx_kernels *cylx_chosen_kernels = choices;

static size_t best_supported(void)
{
#ifdef HAVE_X86
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") ||
        !__builtin_cpu_supports("bmi") || !__builtin_cpu_supports("bmi2"))
        return 0;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                   __builtin_cpu_supports("avx512vl")
               ? 2
               : 1;
#else
    return 0;
#endif
}

/* Before any thread can call us, so the pointer needs no lock. An unknown cap is no cap. */
__attribute__((constructor)) static void choose_kernels(void)
{
    const char *cap = getenv("CYLINDER_ISA");
    const size_t best = best_supported();
    size_t chosen = 0;
    while (chosen < best && !(cap && strcmp(cap, choices[chosen].name) == 0))
        chosen++;
    cylx_chosen_kernels = &choices[chosen];
}

const char *cyl_isa(void) { return cylx_chosen_kernels->name; }

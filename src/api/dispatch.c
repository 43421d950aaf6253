/* The choice of instruction set. This file is compiled with baseline flags. */
#include "api/dispatch.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static const char *const names[] = {
    [CYLX_BASELINE] = "baseline", [CYLX_AVX2] = "avx2", [CYLX_AVX512] = "avx512"};

cylx_isa cylx_chosen_isa;

static cylx_isa best_supported(void)
{
#ifdef HAVE_X86
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") ||
        !__builtin_cpu_supports("bmi") || !__builtin_cpu_supports("bmi2"))
        return CYLX_BASELINE;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                   __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512bw")
               ? CYLX_AVX512
               : CYLX_AVX2;
#else
    return CYLX_BASELINE;
#endif
}

/* An unknown cap is no cap. */
static void choose(void)
{
    const char *cap = getenv("CYLINDER_ISA");
    const cylx_isa best = best_supported();
    cylx_chosen_isa = CYLX_BASELINE;
    while (cylx_chosen_isa < best && !(cap && strcmp(cap, names[cylx_chosen_isa]) == 0))
        cylx_chosen_isa++;
}

cylx_isa cylx_choose_isa(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, choose);
    return cylx_chosen_isa;
}

/* Early, since getenv is not safe once the program's threads may change the environment. A
   program's own initialisers may call us even earlier. */
__attribute__((constructor)) static void choose_on_loading(void) { cylx_choose_isa(); }

const char *cyl_isa(void) { return names[cylx_choose_isa()]; }

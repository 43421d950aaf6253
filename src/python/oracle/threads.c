#include "threads.h"

#include <pthread.h>

#include "backend/mp/context.h"
#include "python/core/signals.h"

/* The work between two of the oracle's questions counts as this many values in double. */
enum { VALUES_BETWEEN_QUESTIONS = 256 };

static pthread_key_t has_cache;

static bool has_raised(void) { return is_interrupted(VALUES_BETWEEN_QUESTIONS); }

static void release_cache(void *unused)
{
    (void)unused;
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}

bool prepare_threads(void)
{
    cylx_mp_is_interrupted = has_raised;
    return pthread_key_create(&has_cache, release_cache) == 0;
}

void release_cache_at_exit(void) { pthread_setspecific(has_cache, &has_cache); }

mpfr_state enter_mpfr(mpfr_exp_t largest)
{
    const mpfr_state outer = {mpfr_get_emin(), mpfr_get_emax(), mpfr_flags_save()};
    release_cache_at_exit();
    mpfr_set_emin(-largest);
    mpfr_set_emax(largest);
    return outer;
}

void leave_mpfr(mpfr_state outer)
{
    mpfr_set_emin(outer.emin);
    mpfr_set_emax(outer.emax);
    mpfr_flags_restore(outer.raised, MPFR_FLAGS_ALL);
}

#include "cli/workers.h"

#include <signal.h>
#include <sys/resource.h>

#include "cli/fail.h"
#include "config.h"
#include "threads/pool.h"

#ifdef HAVE_MP
#include <mpfr.h>

static void prepare_thread(void)
{
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

static void finish_thread(void) { mpfr_free_cache(); }

static bool threads_are_safe(void) { return mpfr_buildopt_tls_p(); }
#else
static void prepare_thread(void) {}
static void finish_thread(void) {}
static bool threads_are_safe(void) { return true; }
#endif

static void run_step(void *context, size_t index, bool is_caller)
{
    const struct job *job = context;
    if (is_caller && job->shows_progress)
        progress_show(job->done + index, job->total);
    job->work(index, job->context);
}

size_t workers_count(size_t threads, size_t count)
{
    return count < 2 ? 1
                     : cylx_thread_count(&(struct cylx_loop){
                           .count = count, .threads = threads_are_safe() ? threads : 1});
}

void workers_run(struct job job)
{
    cylx_run_loop(&(struct cylx_loop){run_step, &job, job.count,
                                      threads_are_safe() ? job.threads : 1, prepare_thread,
                                      finish_thread});
}

struct main_call {
    void (*run)(void *context);
    void *context;
};

static void *call_main(void *argument)
{
    const struct main_call *call = argument;
    prepare_thread();
    call->run(call->context);
    finish_thread();
    return NULL;
}

/* Under a low `ulimit -s`, another thread stands in for the first, and takes its signals. */
void workers_run_main(void (*run)(void *context), void *context)
{
    struct main_call call = {run, context};
    struct rlimit stack;
    pthread_t stand_in;
    sigset_t all;
    if (getrlimit(RLIMIT_STACK, &stack) != 0 || stack.rlim_cur >= CYLX_LEAST_STACK ||
        !cylx_start_thread(&stand_in, call_main, &call)) {
        call_main(&call);
        return;
    }
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    pthread_join(stand_in, NULL);
}

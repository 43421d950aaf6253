#define _GNU_SOURCE /* sched_getaffinity, where it exists */
#include "cli/workers.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli/fail.h"
#include "config.h"

#ifdef HAVE_MP
#include <mpfr.h>

void workers_prepare_thread(void)
{
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

void workers_finish_thread(void) { mpfr_free_cache(); }

static bool threads_are_safe(void) { return mpfr_buildopt_tls_p(); }
#else
void workers_prepare_thread(void) {}
void workers_finish_thread(void) {}
static bool threads_are_safe(void) { return true; }
#endif

struct queue {
    struct job job;
    atomic_size_t next;
};

/* A batch system may grant fewer cores than the machine has. */
static size_t usable_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t granted;
    if (sched_getaffinity(0, sizeof granted, &granted) == 0)
        return (size_t)CPU_COUNT(&granted);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

static void drain(struct queue *queue, bool shows_progress)
{
    const struct job *job = &queue->job;
    for (size_t i = queue->next++; i < job->count; i = queue->next++) {
        if (shows_progress)
            progress_show(job->done + i, job->total);
        job->work(i, job->context);
    }
}

static void *worker(void *queue)
{
    workers_prepare_thread();
    drain(queue, false);
    workers_finish_thread();
    return NULL;
}

void workers_run(struct job job)
{
    struct queue queue = {.job = job};
    const size_t wanted = !threads_are_safe() ? 1 : job.threads ? job.threads : usable_cores();
    pthread_t *others = allocate(wanted, sizeof *others);
    size_t started = 0;
    while (started + 1 < wanted && started + 1 < job.count &&
           pthread_create(&others[started], NULL, worker, &queue) == 0)
        started++;
    drain(&queue, job.shows_progress);
    while (started > 0)
        pthread_join(others[--started], NULL);
    free(others);
}

#include "api/parallel.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "api/request.h"

enum { MAX_THREADS = 256 };

typedef struct {
    cylx_slice_work *work;
    const void *job;
    size_t n, slice;
    atomic_size_t next;
} queue;

typedef struct {
    pthread_t thread;
    queue *source;
    cyl_status worst;
} worker;

static void *drain(void *argument)
{
    worker *self = argument;
    queue *q = self->source;
    for (size_t first; (first = atomic_fetch_add(&q->next, q->slice)) < q->n;) {
        const size_t count = q->n - first < q->slice ? q->n - first : q->slice;
        self->worst = cylx_worse(self->worst, q->work(q->job, first, count));
    }
    return NULL;
}

static size_t thread_count(unsigned wanted, size_t slices)
{
    if (slices < 2)
        return 1;
    const long cores = wanted ? 0 : sysconf(_SC_NPROCESSORS_ONLN);
    size_t count = cores > 0 ? (size_t)cores : wanted;
    count = count < slices ? count : slices;
    return count < MAX_THREADS ? count : MAX_THREADS;
}

cyl_status cylx_share_work(cylx_slice_work *work, const void *job, size_t n, size_t slice,
                           unsigned threads)
{
    queue q = {work, job, n, slice, 0};
    worker workers[MAX_THREADS];
    const size_t count = thread_count(threads, (n + slice - 1) / slice);
    size_t started = 1;
    for (; started < count; started++) {
        workers[started] = (worker){.source = &q};
        if (pthread_create(&workers[started].thread, NULL, drain, &workers[started]) != 0)
            break;
    }
    workers[0] = (worker){.source = &q};
    drain(&workers[0]);

    cyl_status worst = workers[0].worst;
    for (size_t i = 1; i < started; i++) {
        pthread_join(workers[i].thread, NULL);
        worst = cylx_worse(worst, workers[i].worst);
    }
    return worst;
}

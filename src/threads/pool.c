#define _GNU_SOURCE /* sched_getaffinity, where it exists */
#include "threads/pool.h"

#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

struct queue {
    const struct cylx_loop *loop;
    atomic_size_t next;
};

/* taskset or a batch system may grant fewer CPUs than the machine has. */
static size_t granted_cpus(void)
{
#ifdef CPU_COUNT_S
    cpu_set_t mask[8192 / CPU_SETSIZE]; /* Linux refuses a mask that is narrower than its own */
    if (sched_getaffinity(0, sizeof mask, mask) == 0)
        return (size_t)CPU_COUNT_S(sizeof mask, mask);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

size_t cylx_thread_count(const struct cylx_loop *loop)
{
    const size_t useful = loop->count < CYLX_MOST_THREADS ? loop->count : CYLX_MOST_THREADS;
    const size_t wanted = loop->threads > 0 || useful < 2 ? loop->threads : granted_cpus();
    return wanted < useful ? wanted : useful;
}

static void drain(struct queue *queue, bool is_caller)
{
    const struct cylx_loop *loop = queue->loop;
    for (size_t index = queue->next++; index < loop->count; index = queue->next++)
        loop->step(loop->context, index, is_caller);
}

static void *run_worker(void *argument)
{
    struct queue *queue = argument;
    if (queue->loop->enter)
        queue->loop->enter();
    drain(queue, false);
    if (queue->loop->leave)
        queue->loop->leave();
    return NULL;
}

bool cylx_start_thread(pthread_t *thread, void *(*run)(void *), void *argument)
{
    pthread_attr_t attributes;
    size_t stack = 0;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_getstacksize(&attributes, &stack);
    const bool has_started = (stack >= CYLX_LEAST_STACK ||
                              pthread_attr_setstacksize(&attributes, CYLX_LEAST_STACK) == 0) &&
                             pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    return has_started;
}

/* Returns how many started. A thread inherits its signal mask, so the program's handlers never run
   in one that it does not know of. A fault that is blocked would kill it, past its handler. */
static size_t start_workers(pthread_t *workers, size_t count, struct queue *queue)
{
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
    sigset_t blocked, callers;
    size_t started = 0;
    sigfillset(&blocked);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        sigdelset(&blocked, faults[i]);

    pthread_sigmask(SIG_BLOCK, &blocked, &callers);
    while (started < count && cylx_start_thread(&workers[started], run_worker, queue))
        started++;
    pthread_sigmask(SIG_SETMASK, &callers, NULL);
    return started;
}

void cylx_run_loop(const struct cylx_loop *loop)
{
    struct queue queue = {.loop = loop};
    pthread_t workers[CYLX_MOST_THREADS - 1];
    const size_t threads = cylx_thread_count(loop);
    size_t started = threads > 1 ? start_workers(workers, threads - 1, &queue) : 0;
    drain(&queue, true);
    while (started > 0)
        pthread_join(workers[--started], NULL);
}

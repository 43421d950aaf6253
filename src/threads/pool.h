/* A loop spread over threads, for the library and for the command. */
#ifndef CYLX_THREADS_POOL_H
#define CYLX_THREADS_POOL_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

enum { CYLX_MOST_THREADS = 1024 };

/* In bytes. GMP keeps its temporaries on the stack, which takes multiple precision to about 200 kB,
   while musl gives a thread 128 kB. The rest is for builds that are not optimized. */
enum { CYLX_LEAST_STACK = 2 << 20 };

/* Starts a thread with at least that stack, whatever the default. Returns whether it could. */
bool cylx_start_thread(pthread_t *thread, void *(*run)(void *), void *argument);

struct cylx_loop {
    /* is_caller tells the thread that called cylx_run_loop from the workers that it started. */
    void (*step)(void *context, size_t index, bool is_caller);
    void *context;
    size_t count;
    size_t threads; /* at most, with the caller; 0 for every CPU that the caller may run on */
    void (*enter)(void), (*leave)(void); /* each worker's first and last call, or NULL */
};

/* How many threads the loop is to have, with the caller. */
size_t cylx_thread_count(const struct cylx_loop *loop);

/* Calls step() once for each index below count. If no worker starts, the caller does it all.
   Workers block every signal but those of their own faults. */
void cylx_run_loop(const struct cylx_loop *loop);

#endif

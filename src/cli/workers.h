/* The command's loops on the thread pool, with MPFR set up and the progress shown. */
#ifndef CLI_WORKERS_H
#define CLI_WORKERS_H

#include <stdbool.h>
#include <stddef.h>

struct job {
    void (*work)(size_t index, void *context);
    void *context;
    size_t count;
    size_t threads; /* 0 for every CPU granted */
    /* To show progress: the items finished before this job, and all there are (0 if unknown). */
    size_t done, total;
    bool shows_progress;
};

/* How many threads a job of that count would have. */
size_t workers_count(size_t threads, size_t count);

/* Calls work() once for each index below count. */
void workers_run(struct job job);

/* Calls run() once, with a worker's stack and range of exponents. */
void workers_run_main(void (*run)(void *context), void *context);

#endif

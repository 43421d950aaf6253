#include "cli/stopwatch.h"

#include <errno.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t stopped = PTHREAD_COND_INITIALIZER;
static pthread_t ticker;
static bool is_running;

static void *tick(void *unused)
{
    struct timespec next;
    int seconds = 0, width = 0;
    clock_gettime(CLOCK_REALTIME, &next);
    next.tv_sec++;
    pthread_mutex_lock(&lock);
    while (is_running) {
        if (pthread_cond_timedwait(&stopped, &lock, &next) == ETIMEDOUT) {
            width = fprintf(stderr, "\rcomputing, %d s", ++seconds);
            next.tv_sec++;
        }
    }
    pthread_mutex_unlock(&lock);
    if (width > 0)
        fprintf(stderr, "\r%*s\r", width, "");
    return unused;
}

void stopwatch_start(void)
{
    is_running = isatty(STDERR_FILENO);
    if (is_running && pthread_create(&ticker, NULL, tick, NULL) != 0)
        is_running = false;
}

void stopwatch_stop(void)
{
    if (!is_running)
        return;
    pthread_mutex_lock(&lock);
    is_running = false;
    pthread_cond_signal(&stopped);
    pthread_mutex_unlock(&lock);
    pthread_join(ticker, NULL);
}

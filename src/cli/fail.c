#include "cli/fail.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static const double PROGRESS_INTERVAL = 0.25; /* seconds */
static bool progress_is_visible;

double seconds_now(void)
{
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    return (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
}

void progress_show(size_t done, size_t total)
{
    static double last;
    const double now = seconds_now();
    if (last == 0)
        last = now;
    if (now - last < PROGRESS_INTERVAL || !isatty(STDERR_FILENO))
        return;
    last = now;
    progress_is_visible = true;
    if (total > 0)
        fprintf(stderr, "\r%zu of %zu points (%.0f%%)", done, total, 100.0 * done / total);
    else
        fprintf(stderr, "\r%zu rows", done);
}

void progress_erase(void)
{
    if (progress_is_visible)
        fprintf(stderr, "\r%60s\r", "");
    progress_is_visible = false;
}

static PRINTS_LIKE(1, 0) void say(const char *message, va_list values)
{
    progress_erase();
    fflush(stdout);
    fputs("cylinder: ", stderr);
    vfprintf(stderr, message, values);
    fputc('\n', stderr);
}

void notice(const char *message, ...)
{
    va_list values;
    va_start(values, message);
    say(message, values);
    va_end(values);
}

/* A failure frees nothing, and the compiler may drop pointers before a call that never returns. So
   LeakSanitizer, which calls this hook, checks only the runs that end normally. */
static __attribute__((unused)) bool has_failed;
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
int __lsan_is_turned_off(void) { return has_failed; }
#endif

void fail(const char *message, ...)
{
    va_list values;
    has_failed = true;
    va_start(values, message);
    say(message, values);
    va_end(values);
    exit(EXIT_TROUBLE);
}

void *allocate(size_t count, size_t size)
{
    void *block = calloc(count ? count : 1, size);
    if (!block)
        fail("out of memory");
    return block;
}

void *reallocate(void *old, size_t count, size_t size)
{
    void *block = count <= SIZE_MAX / size ? realloc(old, count * size) : NULL;
    if (!block)
        fail("out of memory");
    return block;
}

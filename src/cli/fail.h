/* Messages on standard error, and the exit statuses. */
#ifndef CLI_FAIL_H
#define CLI_FAIL_H

#include <stddef.h>

enum { EXIT_BEYOND = 1, EXIT_TROUBLE = 2 };

#define PRINTS_LIKE(format_at, values_at) __attribute__((format(printf, format_at, values_at)))

void notice(const char *message, ...) PRINTS_LIKE(1, 2);
/* Prints the message and exits with EXIT_TROUBLE. */
_Noreturn void fail(const char *message, ...) PRINTS_LIKE(1, 2);

/* calloc and realloc that fail() when memory runs out. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *reallocate(void *old, size_t count, size_t size) __attribute__((returns_nonnull));

/* By a clock that never goes back. */
double seconds_now(void);

/* Shows "done of total" on a terminal, a few times a second; total is 0 if unknown. */
void progress_show(size_t done, size_t total);
void progress_erase(void);

#endif

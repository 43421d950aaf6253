/* Memory, growing text, lists and error reports. */
#ifndef CYLC_SUPPORT_H
#define CYLC_SUPPORT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(pattern, first) __attribute__((format(printf, pattern, first)))

typedef struct {
    const char *file;
    int line; /* 0 for the file as a whole */
} Location;

typedef struct {
    char *data;
    size_t length, capacity;
} Text;

typedef struct {
    void **items;
    int count, capacity;
} List;

/* Zeroed memory that lasts until the program ends. */
void *allocate(size_t size) __attribute__((returns_nonnull));

const char *format(const char *pattern, ...) PRINTF_LIKE(1, 2);
const char *format_list(const char *pattern, va_list arguments) PRINTF_LIKE(1, 0);
bool same(const char *a, const char *b);
/* Is `word` among the space-separated `words`? */
bool is_one_of(const char *word, const char *words);

void append_bytes(Text *text, const char *bytes, size_t count);
void append(Text *text, const char *string);
/* Appends to a comma-separated list. */
void append_item(Text *text, const char *item);
const char *contents(const Text *text);

void push(List *list, void *item);

/* Sets a remark, or NULL, to follow any error in parentheses. Returns the one it replaces. */
const char *set_error_note(const char *note);
/* Prints "file:line: error: ..." and exits with status 1. */
_Noreturn void fail(Location at, const char *pattern, ...) PRINTF_LIKE(2, 3);

#endif

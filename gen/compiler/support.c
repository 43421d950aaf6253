#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef union Block {
    union Block *previous;
    max_align_t alignment;
} Block;

static Block *newest_block;
static const char *error_note;

void *allocate(size_t size)
{
    Block *block = calloc(1, sizeof *block + size);
    if (!block)
        fail((Location){"cylc", 0}, "out of memory");
    block->previous = newest_block;
    newest_block = block;
    return block + 1;
}

const char *format_list(const char *pattern, va_list arguments)
{
    va_list copy;
    va_copy(copy, arguments);
    const size_t size = (size_t)vsnprintf(NULL, 0, pattern, copy) + 1;
    va_end(copy);
    char *result = allocate(size);
    (void)vsnprintf(result, size, pattern, arguments);
    return result;
}

const char *format(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    const char *result = format_list(pattern, arguments);
    va_end(arguments);
    return result;
}

bool same(const char *a, const char *b) { return strcmp(a, b) == 0; }

bool is_one_of(const char *word, const char *words)
{
    while (*words) {
        const size_t length = strcspn(words, " ");
        if (strncmp(word, words, length) == 0 && word[length] == '\0')
            return true;
        words += length + (words[length] == ' ');
    }
    return false;
}

void append_bytes(Text *text, const char *bytes, size_t count)
{
    if (!text->data || text->length + count >= text->capacity) {
        text->capacity = 2 * (text->length + count) + 1;
        text->data = memcpy(allocate(text->capacity), contents(text), text->length);
    }
    memcpy(text->data + text->length, bytes, count);
    text->length += count;
}

void append(Text *text, const char *string) { append_bytes(text, string, strlen(string)); }

void append_item(Text *text, const char *item)
{
    if (text->length > 0)
        append(text, ", ");
    append(text, item);
}

const char *contents(const Text *text) { return text->data ? text->data : ""; }

void push(List *list, void *item)
{
    if (list->count == list->capacity) {
        list->capacity = 2 * list->count + 4;
        void **items = allocate((size_t)list->capacity * sizeof(void *));
        for (int i = 0; i < list->count; i++)
            items[i] = list->items[i];
        list->items = items;
    }
    list->items[list->count++] = item;
}

const char *set_error_note(const char *note)
{
    const char *previous = error_note;
    error_note = note;
    return previous;
}

void fail(Location at, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    if (at.line > 0)
        (void)fprintf(stderr, "%s:%d: error: ", at.file, at.line);
    else
        (void)fprintf(stderr, "%s: error: ", at.file);
    (void)vfprintf(stderr, pattern, arguments);
    if (error_note)
        (void)fprintf(stderr, " (%s)", error_note);
    (void)fputc('\n', stderr);
    va_end(arguments);
    exit(1);
}

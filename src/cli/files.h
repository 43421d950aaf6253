/* Named files. Output appears whole or not at all: it is written beside its target, and takes the
   target's place only when complete. A failure or a signal removes it. */
#ifndef CLI_FILES_H
#define CLI_FILES_H

#include <stdio.h>

struct input {
    FILE *file;
    const char *name; /* for messages */
};

/* "-" is standard input. */
struct input input_open(const char *path);
void input_close(struct input input);
/* Fails if writing to path, which may be NULL, would destroy the input. */
void input_protect(struct input input, const char *path);

struct output {
    FILE *file;
    const char *name;
    char *target, *temporary; /* NULL for a stream or a device */
};

/* NULL and "-" are standard output. At most two may be open at once. */
struct output output_open(const char *path);
/* Fails if a write has failed so far. */
void output_verify(struct output output);
void output_commit(struct output output);

#endif

#include "cli/files.h"

#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/fail.h"

enum { MOST_OUTPUTS = 2 };

static char *volatile unfinished[MOST_OUTPUTS];

struct input input_open(const char *path)
{
    if (strcmp(path, "-") == 0)
        return (struct input){stdin, "stdin"};
    struct stat status;
    FILE *file = fopen(path, "rb");
    if (!file)
        fail("cannot read %s: %s", path, strerror(errno));
    if (fstat(fileno(file), &status) == 0 && S_ISDIR(status.st_mode))
        fail("cannot read %s: %s", path, strerror(EISDIR));
    return (struct input){file, path};
}

void input_close(struct input input) { fclose(input.file); }

static bool is_file_of(const struct stat *file, FILE *stream)
{
    struct stat other;
    return fstat(fileno(stream), &other) == 0 && other.st_dev == file->st_dev &&
           other.st_ino == file->st_ino;
}

void input_protect(struct input input, const char *path)
{
    struct stat target;
    if (path && stat(path, &target) == 0 && S_ISREG(target.st_mode) &&
        is_file_of(&target, input.file))
        fail("%s is the input, and would be overwritten", path);
}

static void remove_unfinished(void)
{
    for (int i = 0; i < MOST_OUTPUTS; i++)
        if (unfinished[i])
            unlink(unfinished[i]);
}

static void on_signal(int number)
{
    remove_unfinished();
    raise(number);
}

static void arrange_cleanup(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM, SIGXCPU, SIGABRT};
    static bool is_arranged;
    if (is_arranged)
        return;
    is_arranged = true;
    atexit(remove_unfinished);
    for (size_t i = 0; i < sizeof fatal / sizeof *fatal; i++) {
        struct sigaction old, action = {.sa_handler = on_signal, .sa_flags = SA_RESETHAND};
        if (sigaction(fatal[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN) /* as under nohup */
            sigaction(fatal[i], &action, NULL);
    }
}

static _Noreturn void cannot_write(const char *name)
{
    fail("cannot write %s: %s", name, strerror(errno));
}

static mode_t mode_of_new_file(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

struct output output_open(const char *path)
{
    struct stat old;
    signal(SIGXFSZ, SIG_IGN); /* a quota then shows as a failed write */
    const bool is_named = path && strcmp(path, "-") != 0;
    const bool exists = is_named && stat(path, &old) == 0;
    if (!is_named || (exists && is_file_of(&old, stdout)))
        return (struct output){.file = stdout, .name = "to standard output"};

    struct output output = {.name = path};
    if (exists && !S_ISREG(old.st_mode)) {
        if (!(output.file = fopen(path, "w")))
            cannot_write(path);
        return output;
    }
    output.target = exists ? realpath(path, NULL) : strdup(path);
    if (!output.target || (exists && access(path, W_OK) != 0))
        cannot_write(path);
    output.temporary = allocate(strlen(output.target) + sizeof ".XXXXXX", 1);
    stpcpy(stpcpy(output.temporary, output.target), ".XXXXXX");

    arrange_cleanup();
    unfinished[unfinished[0] != NULL] = output.temporary;
    const int descriptor = mkstemp(output.temporary);
    if (descriptor < 0 || !(output.file = fdopen(descriptor, "w")))
        cannot_write(path);
    fchmod(descriptor, exists ? old.st_mode & 0777 : mode_of_new_file()); /* where modes exist */
    return output;
}

void output_verify(struct output output)
{
    if (fflush(output.file) != 0 || ferror(output.file))
        cannot_write(output.name);
}

void output_commit(struct output output)
{
    output_verify(output);
    if ((output.temporary && fsync(fileno(output.file)) != 0) ||
        (output.file != stdout && fclose(output.file) != 0) ||
        (output.temporary && rename(output.temporary, output.target) != 0))
        cannot_write(output.name);
    if (output.temporary)
        unfinished[unfinished[0] != output.temporary] = NULL;
    free(output.temporary);
    free(output.target);
}

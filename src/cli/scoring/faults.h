/* What a function under audit did, other than return a result in silence. */
#ifndef CLI_FAULTS_H
#define CLI_FAULTS_H

#include "cli/numbers/format.h"

enum fault_kind { CRASH, ABORT, HANG, PRINTING, UNSAFE_IN_THREADS, FAULT_KINDS };
enum { NOTE_SIZE = 200 };

struct fault {
    enum fault_kind kind;
    size_t line;
    struct point point;
    char note[NOTE_SIZE]; /* a line of ASCII */
};

/* Of each kind, the count and the first few at different points. */
struct faults {
    size_t counts[FAULT_KINDS], listed[FAULT_KINDS], capacity;
    struct fault *first[FAULT_KINDS];
    size_t left_out; /* points that were passed over because of them */
};

extern const struct fault_name {
    const char *words, *key;
} fault_names[FAULT_KINDS];

struct faults faults_new(size_t capacity);
void faults_clear(struct faults *faults);
/* Does not count it. */
void faults_list(struct faults *faults, const struct fault *fault);
size_t faults_total(const struct faults *faults);

#endif

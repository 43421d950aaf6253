#include "cli/scoring/faults.h"

#include <stdlib.h>

#include "cli/fail.h"

const struct fault_name fault_names[FAULT_KINDS] = {
    [CRASH] = {"crashes", "crash"},
    [ABORT] = {"aborts and exits", "abort"},
    [HANG] = {"hangs", "hang"},
    [PRINTING] = {"printing", "printing"},
    [UNSAFE_IN_THREADS] = {"unsafe in threads", "unsafe_in_threads"},
};

struct faults faults_new(size_t capacity)
{
    struct faults faults = {.capacity = capacity};
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        faults.first[kind] = allocate(capacity + 1, sizeof(struct fault));
    return faults;
}

void faults_clear(struct faults *faults)
{
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        free(faults->first[kind]);
}

void faults_list(struct faults *faults, const struct fault *fault)
{
    struct fault *list = faults->first[fault->kind];
    size_t *count = &faults->listed[fault->kind], i = 0;
    if (*count == faults->capacity && (*count == 0 || list[*count - 1].line < fault->line))
        return;
    while (i < *count && !have_same_inputs(&list[i].point, &fault->point))
        i++;
    if (i < *count && list[i].line <= fault->line)
        return;
    *count += i == *count && *count < faults->capacity;
    for (; i > 0 && fault->line < list[i - 1].line; i--)
        list[i] = list[i - 1];
    list[i] = *fault;
}

size_t faults_total(const struct faults *faults)
{
    size_t total = 0;
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        total += faults->counts[kind];
    return total;
}

/* Calls of the function under test. They are made in another process, so that whatever the function
   does is only a finding. One thread at a time may use a caller. */
#ifndef CLI_CALLER_H
#define CLI_CALLER_H

#include "cli/audit/keeper.h"

struct outcome {
    bool has_returned; /* if not, and there is no fault, the point was left out */
    bool has_fault;
    enum fault_kind fault;
    char note[NOTE_SIZE];
};

struct caller;

/* Starts to load the function. This forks, so it comes before any thread or output. */
struct caller *caller_open(const struct subject *subject);
/* Waits until the function is loaded, or fails. */
void caller_await(const struct caller *caller);
/* The caller that was opened last is closed first. */
void caller_close(struct caller *caller);

/* Fills in the results of up to MOST_CALLS points. A fault is dear, so the more there are, the more
   of the points after each are left out. So are all that remain at the deadline, a time by
   seconds_now(). */
void caller_call(struct caller *caller, struct point *points, struct outcome *outcomes, size_t n,
                 double deadline);

/* A quick way to call a real function in float, at up to MOST_FLOATS points. Returns false after
   any fault or delay, which caller_call() can then look into. */
bool caller_call_floats(struct caller *caller, float nu, const float *x, float *results, size_t n);

/* Calls the function from several threads at once, at points whose results it has given. Returns
   the index of one where that goes wrong, or n. */
size_t caller_race(struct caller *caller, const struct point *points, size_t n, double seconds,
                   char note[NOTE_SIZE]);

#endif

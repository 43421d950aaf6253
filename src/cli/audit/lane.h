/* One thread's work in an audit: points go to the function, and its results to a tally. */
#ifndef CLI_LANE_H
#define CLI_LANE_H

#include <pthread.h>

#include "cli/audit/caller.h"
#include "cli/audit/plan.h"
#include "cli/audit/search.h"
#include "cli/scoring/tally.h"

/* What the lanes share. */
struct audit {
    const struct options *options;
    struct plan plan;
    struct lane *lanes;
    size_t stride;          /* one row in so many is kept */
    uint64_t greatest_kept; /* of the random numbers that choose those */
    double deadline;

    pthread_mutex_t lock;           /* for what follows */
    size_t next_round, done, total; /* the last two count points */
    bool is_cut_short;
};

struct lane {
    struct audit *audit;
    struct caller *caller;
    struct tally tally;
    size_t line; /* the number of the search's last point */
    struct sample
        darkest; /* on a map, of a run of `stride` lines; its line is 0 if there is none */
    size_t lines[MOST_PROBES];
    struct point points[MOST_PROBES];
    struct outcome outcomes[MOST_PROBES];
    struct sample samples[MOST_PROBES];
    struct probe *probes[MOST_PROBES]; /* of each sample */
};

void lane_run_round(struct lane *lane, size_t round, size_t points);
/* Looks for results that change when the function is called from several threads. */
void lane_test_threads(struct lane *lane);

#endif

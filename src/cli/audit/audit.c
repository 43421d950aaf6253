/* `cylinder audit`: the rounds of a search, shared among threads and shards. */
#include <math.h>
#include <stdlib.h>

#include "cli/audit/lane.h"
#include "cli/scoring/report.h"
#include "cli/scoring/shard.h"
#include "cli/scoring/summary.h"
#include "cli/workers.h"

/* About so many rows are kept for the statistics, and so many for the maps. */
enum { ROWS_KEPT = 1 << 17 };
static const double DEFAULT_SECONDS = 50;

static size_t points_in_round(const struct audit *audit, size_t round)
{
    const size_t size = audit->options->audit.is_exhaustive ? FLOATS_IN_ROUND : ROUND_POINTS;
    const size_t left = audit->plan.points - round * size;
    return left < size ? left : size;
}

static size_t round_step(const struct options *o) { return o->shards ? o->shards : 1; }

static bool take_round(struct audit *audit, size_t *round)
{
    pthread_mutex_lock(&audit->lock);
    *round = audit->next_round;
    audit->next_round += round_step(audit->options);
    const bool is_taken = *round < audit->plan.rounds && !audit->is_cut_short;
    pthread_mutex_unlock(&audit->lock);
    return is_taken;
}

static void run_lane(size_t index, void *context)
{
    struct audit *audit = context;
    struct lane *lane = &audit->lanes[index];
    for (size_t round = 0; take_round(audit, &round);)
        lane_run_round(lane, round, points_in_round(audit, round));
}

/* Adds all that the lanes find to the tally, and closes them. */
static void run_lanes(struct audit *audit, size_t count, struct tally *tally)
{
    const struct options *o = audit->options;
    for (size_t i = 0; i < count; i++) {
        audit->lanes[i].audit = audit;
        tally_init(&audit->lanes[i].tally, o);
    }
    for (size_t round = audit->next_round; round < audit->plan.rounds; round += round_step(o))
        audit->total += points_in_round(audit, round);
    if (audit->next_round == 0)
        lane_test_threads(audit->lanes);
    workers_run((struct job){run_lane, audit, count, count, 0, 0, false});
    for (struct lane *lane = audit->lanes + count; lane-- > audit->lanes;) {
        caller_close(lane->caller);
        tally_merge(tally, &lane->tally);
        tally_clear(&lane->tally);
    }
    free(audit->lanes);
}

static void protect_library(const struct options *o)
{
    const struct input library = {fopen(o->audit.library, "rb"), o->audit.library};
    if (library.file) {
        input_protect(library, o->output);
        input_close(library);
    }
}

int command_audit(const struct options *options)
{
    if (options->argument_count > 0)
        fail("unexpected argument '%s': audit takes only a function", options->arguments[0]);
    struct options o = *options;
    struct audit audit = {.options = &o, .plan = plan_of(&o), .lock = PTHREAD_MUTEX_INITIALIZER};
    const bool has_time_limit = !o.audit.are_points_given && !o.audit.is_exhaustive && !o.shards;
    o.design.points = audit.plan.points;
    o.worst = o.shards ? ROWS_IN_SUMMARY : o.worst;
    audit.stride = audit.plan.points / ROWS_KEPT + 1;
    audit.greatest_kept = UINT64_MAX / audit.stride;
    audit.deadline = has_time_limit ? seconds_now() + DEFAULT_SECONDS : INFINITY;
    audit.next_round = o.shards ? o.shard - 1 : 0;

    const size_t count = workers_count(o.threads, (audit.plan.rounds - 1) / round_step(&o) + 1);
    audit.lanes = allocate(count, sizeof *audit.lanes);
    for (size_t i = 0; i < count; i++)
        audit.lanes[i].caller = caller_open(&audit.plan.subject);
    for (size_t i = 0; i < count; i++)
        caller_await(audit.lanes[i].caller);
    protect_library(&o);

    if (o.shards) {
        const struct output out = output_open(o.output);
        struct tally tally;
        tally_init(&tally, &o);
        run_lanes(&audit, count, &tally);
        shard_write_heading(out.file, &o);
        summary_write(out.file, &tally);
        output_commit(out);
        tally_clear(&tally);
        return EXIT_SUCCESS;
    }
    struct report report;
    report_begin(&report, &o, NULL);
    run_lanes(&audit, count, &report.tally);
    if (audit.is_cut_short)
        report_warn(&report,
                    "the search was stopped after %g s, at about %zu of its %zu points. With "
                    "--points it takes as long as they need.",
                    DEFAULT_SECONDS, audit.done, audit.total);
    return report_finish(&report);
}

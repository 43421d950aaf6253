/* `cylinder audit`: the search's points go to the function, and its results to a tally. */
#include <math.h>
#include <pthread.h>
#include <stdlib.h>

#include "cli/audit/caller.h"
#include "cli/audit/plan.h"
#include "cli/audit/search.h"
#include "cli/random.h"
#include "cli/scoring/report.h"
#include "cli/scoring/screen.h"
#include "cli/scoring/shard.h"
#include "cli/scoring/summary.h"
#include "cli/workers.h"

_Static_assert((int)MOST_PROBES <= (int)MOST_CALLS, "a caller must take all the probes at once");

/* About so many rows are kept for the statistics, and so many for the maps. */
enum { ROWS_KEPT = 1 << 17, RACE_POINTS = 256 };
static const double DEFAULT_SECONDS = 50, LONGEST_RACE = 0.5;

struct audit {
    const struct options *options;
    struct plan plan;
    struct lane *lanes;
    size_t stride; /* one row in so many is kept */
    double deadline;

    pthread_mutex_t lock;           /* for what follows */
    size_t next_round, done, total; /* the last two count points */
    bool is_cut_short;
};

/* What one thread works with. */
struct lane {
    struct audit *audit;
    struct caller *caller;
    struct tally tally;
    size_t line;           /* the number of the last point */
    struct sample darkest; /* on a map, of the last `unmarked` rows */
    size_t unmarked;
    struct point points[MOST_PROBES];
    struct outcome outcomes[MOST_PROBES];
    struct sample samples[MOST_PROBES];
    struct probe *probes[MOST_PROBES]; /* of each sample */
};

static void add_fault(struct lane *lane, enum fault_kind kind, size_t line,
                      const struct point *point, const char *note)
{
    struct fault fault = {.kind = kind, .line = line, .point = *point};
    snprintf(fault.note, sizeof fault.note, "%s", note);
    lane->tally.faults.counts[kind]++;
    faults_list(&lane->tally.faults, &fault);
}

static double darkness(const struct sample *sample, const struct options *o)
{
    return verdict_on(sample, o) > LOST_DIGITS
               ? INFINITY
               : fmax(fmax(sample->error[OF_RE], sample->error[OF_IM]), 0);
}

static void mark_darkest(struct lane *lane)
{
    if (lane->unmarked > 0)
        tally_keep_mark(&lane->tally, &lane->darkest);
    lane->unmarked = 0;
}

static void add_sample(struct lane *lane, const struct sample *sample, struct probe *probe)
{
    static const int objectives[OBJECTIVES] = {OF_AMPLITUDE, IN_ULPS};
    const struct audit *audit = lane->audit;
    const struct options *o = audit->options;
    const enum verdict verdict = tally_count(&lane->tally, sample);
    for (int i = 0; i < OBJECTIVES; i++)
        if (is_measured(sample, verdict, objectives[i]))
            probe->error[i] = sample->error[objectives[i]];
    if (probe->is_typical && random_stream(0, sample->line) % audit->stride == 0)
        tally_keep_errors(&lane->tally, sample);
    if (!o->plot && !o->shards)
        return;
    if (lane->unmarked++ == 0 || darkness(sample, o) > darkness(&lane->darkest, o))
        lane->darkest = *sample;
    if (lane->unmarked == audit->stride)
        mark_darkest(lane);
}

static struct point point_at(struct input_point at)
{
    return (struct point){.at = {[NU] = at.nu, [X] = at.x, [Y] = at.y}};
}

/* Returns false once the time is up. */
static bool note_progress(struct audit *audit, size_t points)
{
    pthread_mutex_lock(&audit->lock);
    audit->done += points;
    progress_show(audit->done < audit->total ? audit->done : audit->total, audit->total);
    const bool has_time = seconds_now() < audit->deadline;
    audit->is_cut_short |= !has_time;
    pthread_mutex_unlock(&audit->lock);
    return has_time;
}

static bool measure_probes(struct probe *probes, size_t n, void *context)
{
    struct lane *lane = context;
    struct audit *audit = lane->audit;
    size_t count = 0;
    for (size_t i = 0; i < n; i++)
        lane->points[i] = point_at(probes[i].at);
    caller_call(lane->caller, lane->points, lane->outcomes, n, audit->deadline);
    const bool was_in_time = seconds_now() < audit->deadline;
    for (size_t i = 0; i < n; i++) {
        const struct outcome *outcome = &lane->outcomes[i];
        lane->line++;
        if (outcome->has_fault)
            add_fault(lane, outcome->fault, lane->line, &lane->points[i], outcome->note);
        lane->tally.faults.left_out += was_in_time && !outcome->has_fault && !outcome->has_returned;
        if (outcome->has_returned) {
            lane->probes[count] = &probes[i];
            lane->samples[count++] = (struct sample){.line = lane->line,
                                                     .point = lane->points[i],
                                                     .is_real = !audit->plan.domain.is_complex};
        }
    }
    screen(lane->samples, count, audit->options);
    for (size_t i = 0; i < count; i++) {
        struct sample *sample = &lane->samples[i];
        if (!sample->is_screened && seconds_now() > audit->deadline + 1)
            continue;
        if (!sample->is_screened)
            score(sample, audit->options);
        add_sample(lane, sample, lane->probes[i]);
    }
    return note_progress(audit, n);
}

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
    const bool is_exhaustive = audit->options->audit.is_exhaustive;
    const struct search search = {&audit->plan.domain, audit->options->design.seed, measure_probes,
                                  lane};
    for (size_t round = 0; take_round(audit, &round);) {
        lane->line = round * (is_exhaustive ? FLOATS_IN_ROUND : MOST_ROUND_POINTS);
        if (is_exhaustive)
            search_floats(&search, round);
        else
            search_round(&search, round, points_in_round(audit, round));
        mark_darkest(lane);
    }
}

/* The race takes everyday points at which the function behaves in one thread. */
static void test_threads(const struct audit *audit, struct lane *lane)
{
    uint64_t state = random_stream(audit->options->design.seed, UINT32_MAX);
    char note[NOTE_SIZE];
    size_t count = 0;
    for (size_t i = 0; i < RACE_POINTS; i++) {
        const double t = 1 - ((double)i + 0.5) / RACE_POINTS;
        lane->points[i] = point_at(everyday_point(&audit->plan.domain, t, &state));
    }
    caller_call(lane->caller, lane->points, lane->outcomes, RACE_POINTS,
                seconds_now() + 4 * LONGEST_RACE);
    for (size_t i = 0; i < RACE_POINTS; i++) {
        const struct outcome *outcome = &lane->outcomes[i];
        if (outcome->has_fault)
            add_fault(lane, outcome->fault, 0, &lane->points[i], outcome->note);
        if (outcome->has_returned)
            lane->points[count++] = lane->points[i];
    }
    const double seconds = fmin(0.02 + 1e-6 * (double)audit->plan.points, LONGEST_RACE);
    const size_t culprit =
        count ? caller_race(lane->caller, lane->points, count, seconds, note) : 0;
    if (culprit < count)
        add_fault(lane, UNSAFE_IN_THREADS, 0, &lane->points[culprit], note);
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
        test_threads(audit, audit->lanes);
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

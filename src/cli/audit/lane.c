#include "cli/audit/lane.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "cli/audit/sieve.h"
#include "cli/fail.h"
#include "cli/random.h"
#include "cli/scoring/screen.h"

_Static_assert((int)MOST_PROBES <= (int)MOST_CALLS, "a caller must take all the probes at once");
_Static_assert((int)SIEVED_TOGETHER <= (int)MOST_FLOATS, "and all the floats of a sieve");

enum { RACE_POINTS = 256 };
static const double LONGEST_RACE = 0.5; /* seconds */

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
    if (lane->darkest.line > 0)
        tally_keep_mark(&lane->tally, &lane->darkest);
    lane->darkest.line = 0;
}

static bool has_maps(const struct options *o) { return o->plot || o->shards; }

static bool is_in_statistics(const struct audit *audit, size_t line)
{
    return random_stream(0, line) <= audit->greatest_kept;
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
    if (probe->is_typical && is_in_statistics(audit, sample->line))
        tally_keep_errors(&lane->tally, sample);
    if (!has_maps(o))
        return;
    if (lane->darkest.line / audit->stride != sample->line / audit->stride)
        mark_darkest(lane);
    if (lane->darkest.line == 0 || darkness(sample, o) > darkness(&lane->darkest, o))
        lane->darkest = *sample;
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

/* Calls the function at points whose numbers are in lane->lines, and tallies the results. */
static void try_probes(struct lane *lane, struct probe *probes, size_t n)
{
    struct audit *audit = lane->audit;
    size_t count = 0;
    for (size_t i = 0; i < n; i++)
        lane->points[i] = point_at(probes[i].at);
    caller_call(lane->caller, lane->points, lane->outcomes, n, audit->deadline);
    const bool was_in_time = seconds_now() < audit->deadline;
    for (size_t i = 0; i < n; i++) {
        const struct outcome *outcome = &lane->outcomes[i];
        if (outcome->has_fault)
            add_fault(lane, outcome->fault, lane->lines[i], &lane->points[i], outcome->note);
        lane->tally.faults.left_out += was_in_time && !outcome->has_fault && !outcome->has_returned;
        if (outcome->has_returned) {
            lane->probes[count] = &probes[i];
            lane->samples[count++] = (struct sample){.line = lane->lines[i],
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
}

static bool measure_probes(struct probe *probes, size_t n, void *context)
{
    struct lane *lane = context;
    for (size_t i = 0; i < n; i++)
        lane->lines[i] = ++lane->line;
    try_probes(lane, probes, n);
    return note_progress(lane->audit, n);
}

/* ---- Every float ---- */

/* The statistics and the maps need some rows, however uneventful. */
static void keep_for_figures(const struct audit *audit, struct sieve *s, size_t first_line)
{
    for (size_t i = 0; i < s->count; i++)
        s->is_kept[i] = is_in_statistics(audit, first_line + i);
    for (size_t i = 0; i < s->count && has_maps(audit->options);) {
        const size_t end = i + audit->stride - (first_line + i) % audit->stride;
        size_t darkest = i;
        for (; i < end && i < s->count; i++)
            darkest = s->darkness[i] > s->darkness[darkest] ? i : darkest;
        s->is_kept[darkest] = true;
    }
}

static void try_floats(struct lane *lane, struct sieve *s, size_t first)
{
    const struct audit *audit = lane->audit;
    const widest nu = audit->plan.domain.orders.low;
    struct probe probes[MOST_PROBES];
    size_t count = 0;
    list_floats(&audit->plan.domain, first, s->count, s->x);
    const bool is_sieved = can_sieve(audit->options) &&
                           caller_call_floats(lane->caller, (float)nu, s->x, s->found, s->count);
    if (is_sieved) {
        sieve_measure(s, audit->options->function, (double)nu);
        keep_for_figures(audit, s, first + 1);
        sieve_count(s, &lane->tally);
    }
    for (size_t i = 0; i < s->count; i++) {
        if (!is_sieved || s->is_kept[i]) {
            lane->lines[count] = first + i + 1;
            probes[count++] = (struct probe){.at = {nu, s->x[i], 0}, .is_typical = true};
        }
        if (count == MOST_PROBES || i + 1 == s->count) {
            try_probes(lane, probes, count);
            count = 0;
        }
    }
}

static void try_round_of_floats(struct lane *lane, size_t round, size_t points)
{
    struct sieve *sieve = reallocate(NULL, 1, sizeof *sieve);
    for (size_t done = 0; done < points; done += sieve->count) {
        sieve->count = points - done < SIEVED_TOGETHER ? points - done : SIEVED_TOGETHER;
        try_floats(lane, sieve, round * FLOATS_IN_ROUND + done);
        note_progress(lane->audit, sieve->count);
    }
    free(sieve);
}

/* ---- A lane's tasks ---- */

void lane_run_round(struct lane *lane, size_t round, size_t points)
{
    const struct audit *audit = lane->audit;
    const struct search search = {&audit->plan.domain, audit->options->design.seed, measure_probes,
                                  lane};
    lane->line = round * MOST_ROUND_POINTS;
    if (audit->options->audit.is_exhaustive)
        try_round_of_floats(lane, round, points);
    else
        search_round(&search, round, points);
    mark_darkest(lane);
}

/* The race takes everyday points at which the function behaves in one thread. */
void lane_test_threads(struct lane *lane)
{
    const struct audit *audit = lane->audit;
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

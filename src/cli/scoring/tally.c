#include "cli/scoring/tally.h"

#include <math.h>
#include <stdlib.h>

#include "cli/fail.h"
#include "cli/workers.h"

/* Screened errors have six digits, so the oracle may reorder the rows at the end of a list. */
enum { SPARE_ROWS = 3 };

void tally_init(struct tally *tally, const struct options *options)
{
    const int measure = options->criterion == BY_AMPLITUDE ? OF_AMPLITUDE : IN_ULPS;
    const bool is_audit = options->command == AUDIT;
    *tally = (struct tally){.options = options, .faults = faults_new(options->worst)};
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        tally->worst[verdict] =
            ranking_new(measure, is_audit, options->worst ? options->worst + SPARE_ROWS : 0);
    for (int i = 0; i < MEASURES; i++)
        tally->records[i] = ranking_new(i, is_audit, 1 + SPARE_ROWS);
}

void tally_clear(struct tally *tally)
{
    free(tally->marks);
    faults_clear(&tally->faults);
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        ranking_clear(&tally->worst[verdict]);
    for (int measure = 0; measure < MEASURES; measure++) {
        ranking_clear(&tally->records[measure]);
        free(tally->columns[measure].errors);
    }
}

static bool passes(const struct sample *sample, const struct options *o)
{
    switch (o->criterion) {
    case BY_AMPLITUDE: return sample->error[OF_AMPLITUDE] <= o->tolerance;
    case BY_ULPS: return sample->error[IN_ULPS] <= o->ulps;
    default: return sample->is_correct;
    }
}

enum verdict verdict_on(const struct sample *sample, const struct options *options)
{
    const widest re = sample->point.at[RE], im = sample->point.at[IM];
    if (sample->place < UNDEFINED && passes(sample, options))
        return sample->place == IN_RANGE ? WITHIN_TOLERANCE : RIGHTLY_OUT_OF_RANGE;
    const bool has_nan = is_nan(re) || is_nan(im);
    if (sample->place >= UNDEFINED)
        return sample->place == UNDEFINED && has_nan ? RIGHTLY_OUT_OF_RANGE : UNCHECKED;
    if (sample->place == ABOVE_RANGE)
        return WRONG_OVERFLOW;
    if (is_infinite(re) || is_infinite(im)) /* as in C99, whatever the other part is */
        return FALSE_INFINITY;
    if (has_nan)
        return FALSE_NAN;
    return re == 0 && im == 0 ? FALSE_ZERO : LOST_DIGITS;
}

/* Beside a zero, 0 may be within the tolerance and yet be the worst result in ULPs. So there it
   counts whatever its verdict. */
bool is_measured(const struct sample *sample, enum verdict verdict, int measure)
{
    return !isnan(sample->error[measure]) &&
           (verdict == WITHIN_TOLERANCE || verdict == LOST_DIGITS ||
            (verdict == FALSE_ZERO && measure == IN_ULPS));
}

void tally_add_error(struct tally *tally, int measure, double error)
{
    struct column *column = &tally->columns[measure];
    if (column->count == column->capacity) {
        column->capacity = 2 * column->capacity + 1024;
        column->errors = reallocate(column->errors, column->capacity, sizeof *column->errors);
    }
    column->errors[column->count++] = error;
}

void tally_keep_errors(struct tally *tally, const struct sample *sample)
{
    const enum verdict verdict = verdict_on(sample, tally->options);
    for (int measure = 0; measure < MEASURES; measure++)
        if (is_measured(sample, verdict, measure))
            tally_add_error(tally, measure, sample->error[measure]);
}

void tally_add_mark(struct tally *tally, struct mark mark)
{
    if (tally->mark_count == tally->mark_capacity) {
        tally->mark_capacity = 2 * tally->mark_capacity + 1024;
        tally->marks = reallocate(tally->marks, tally->mark_capacity, sizeof *tally->marks);
    }
    tally->marks[tally->mark_count++] = mark;
}

void tally_keep_mark(struct tally *tally, const struct sample *sample)
{
    const widest *at = sample->point.at;
    const struct mark mark = {
        .log_error = {(float)log10(sample->error[OF_RE]), (float)log10(sample->error[OF_IM])},
        .log_radius = (float)log10l(hypotl((long double)at[X], (long double)at[Y])),
        .angle = (float)atan2l((long double)at[Y], (long double)at[X]),
        .nu = at[NU_IM] == 0 ? (float)at[NU] : hypotf((float)at[NU], (float)at[NU_IM]),
        .verdict = verdict_on(sample, tally->options)};
    tally->has_complex_orders |= at[NU_IM] != 0;
    tally_add_mark(tally, mark);
}

void tally_rank(struct tally *tally, const struct sample *sample)
{
    const enum verdict verdict = verdict_on(sample, tally->options);
    if (verdict != RIGHTLY_OUT_OF_RANGE)
        ranking_add(&tally->worst[verdict], sample);
    for (int measure = 0; measure < MEASURES; measure++)
        if (is_measured(sample, verdict, measure))
            ranking_add(&tally->records[measure], sample);
}

enum verdict tally_count(struct tally *tally, const struct sample *sample)
{
    const enum verdict verdict = verdict_on(sample, tally->options);
    tally->rows++;
    tally->counts[verdict]++;
    tally->valued += sample->place < UNDEFINED;
    tally->correct += sample->is_correct;
    if (verdict == WITHIN_TOLERANCE || verdict == LOST_DIGITS)
        tally->stray_parts += (size_t)sample->stray_parts;
    for (int measure = 0; measure < MEASURES; measure++)
        tally->measured[measure] += is_measured(sample, verdict, measure);
    tally_rank(tally, sample);
    return verdict;
}

void tally_add(struct tally *tally, const struct sample *sample)
{
    tally_count(tally, sample);
    tally_keep_errors(tally, sample);
    if (tally->options->plot)
        tally_keep_mark(tally, sample);
}

size_t *tally_counter(struct tally *tally, int number)
{
    size_t *const single[] = {&tally->rows, &tally->stray_parts, &tally->valued, &tally->correct,
                              &tally->faults.left_out};
    if (number < VERDICTS)
        return &tally->counts[number];
    if ((number -= VERDICTS) < MEASURES)
        return &tally->measured[number];
    if ((number -= MEASURES) < FAULT_KINDS)
        return &tally->faults.counts[number];
    return single[number - FAULT_KINDS];
}

static void rank_all(struct ranking *ranking, const struct ranking *other)
{
    for (size_t i = 0; i < other->count; i++)
        ranking_add(ranking, &other->samples[i]);
}

void tally_merge(struct tally *tally, struct tally *other)
{
    for (int i = 0; i < COUNTERS; i++)
        *tally_counter(tally, i) += *tally_counter(other, i);
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        rank_all(&tally->worst[verdict], &other->worst[verdict]);
    for (int measure = 0; measure < MEASURES; measure++) {
        rank_all(&tally->records[measure], &other->records[measure]);
        for (size_t i = 0; i < other->columns[measure].count; i++)
            tally_add_error(tally, measure, other->columns[measure].errors[i]);
    }
    for (size_t i = 0; i < other->mark_count; i++)
        tally_add_mark(tally, other->marks[i]);
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        for (size_t i = 0; i < other->faults.listed[kind]; i++)
            faults_list(&tally->faults, &other->faults.first[kind][i]);
    tally->has_complex_orders |= other->has_complex_orders;
}

/* ---- The oracle's word ---- */

struct confirmation {
    const struct options *options;
    struct sample *samples;
};

static void confirm_sample(size_t index, void *context)
{
    const struct confirmation *c = context;
    if (c->samples[index].is_screened)
        score(&c->samples[index], c->options);
}

/* Leaves the ranking empty, and returns what it held, as the oracle scores it. */
static struct ranking take_confirmed(struct ranking *ranking, const struct options *o)
{
    const struct ranking held = *ranking;
    struct confirmation c = {o, held.samples};
    workers_run((struct job){confirm_sample, &c, held.count, o->threads, 0, 0, false});
    *ranking = ranking_new(held.measure, held.is_of_points, held.capacity);
    return held;
}

bool tally_confirm(struct tally *tally)
{
    struct ranking held[VERDICTS];
    bool agrees = true;
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        held[verdict] = take_confirmed(&tally->worst[verdict], tally->options);
    for (int verdict = 0; verdict < VERDICTS; verdict++) {
        for (size_t i = 0; i < held[verdict].count; i++) {
            const enum verdict right = verdict_on(&held[verdict].samples[i], tally->options);
            agrees &= (int)right == verdict;
            tally->counts[verdict]--;
            tally->counts[right]++;
            ranking_add(&tally->worst[right], &held[verdict].samples[i]);
        }
        ranking_clear(&held[verdict]);
    }
    for (int measure = 0; measure < MEASURES; measure++) {
        struct ranking records = take_confirmed(&tally->records[measure], tally->options);
        rank_all(&tally->records[measure], &records);
        ranking_clear(&records);
    }
    return agrees;
}

/* ---- Figures ---- */

size_t tally_failures(const struct tally *tally)
{
    size_t failures = 0;
    for (int verdict = LOST_DIGITS; verdict < VERDICTS; verdict++)
        failures += tally->counts[verdict];
    return failures;
}

bool tally_passes(const struct tally *tally)
{
    return tally_failures(tally) == 0 && faults_total(&tally->faults) == 0;
}

size_t tally_listed(const struct tally *tally, int verdict)
{
    const size_t count = tally->worst[verdict].count;
    return count < tally->options->worst ? count : tally->options->worst;
}

static int ascending(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

struct statistics tally_statistics(const struct tally *tally, int measure)
{
    const struct column *column = &tally->columns[measure];
    const size_t n = column->count;
    struct statistics s = {tally->measured[measure], NAN, NAN, NAN};
    if (s.count > 0)
        s.worst = tally->records[measure].samples[0].error[measure];
    if (n > 0) {
        qsort(column->errors, n, sizeof *column->errors, ascending);
        if (n == s.count)
            column->errors[n - 1] = s.worst; /* the oracle's figure */
        s.median = fmin(column->errors[(n - 1) / 2], s.worst);
        s.p99 = fmin(column->errors[n - n / 100 - 1], s.worst);
    }
    return s;
}

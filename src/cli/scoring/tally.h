/* What a run has found. The figures do not depend on the order in which samples are added. */
#ifndef CLI_TALLY_H
#define CLI_TALLY_H

#include "cli/scoring/faults.h"
#include "cli/scoring/ranking.h"

enum verdict {
    WITHIN_TOLERANCE,
    RIGHTLY_OUT_OF_RANGE,
    UNCHECKED,
    LOST_DIGITS, /* this and those below are failures */
    FALSE_ZERO,
    FALSE_INFINITY,
    FALSE_NAN,
    WRONG_OVERFLOW,
    VERDICTS
};

enum verdict verdict_on(const struct sample *sample, const struct options *options);
/* Whether a row counts in the statistics of a measure. */
bool is_measured(const struct sample *sample, enum verdict verdict, int measure);

/* A row as the maps need it. */
struct mark {
    float log_error[2];          /* log10 of E_Re and E_Im */
    float log_radius, angle, nu; /* |nu| for an order that is not real */
    enum verdict verdict;
};

struct column {
    double *errors;
    size_t count, capacity;
};

struct tally {
    const struct options *options;
    size_t rows, counts[VERDICTS], stray_parts, measured[MEASURES];
    size_t valued, correct; /* the rows that have a true value, and those that round it correctly */
    struct ranking worst[VERDICTS], records[MEASURES];
    struct column columns[MEASURES]; /* for the median and the percentile */
    struct mark *marks;              /* if there are to be maps */
    size_t mark_count, mark_capacity;
    bool has_complex_orders;
    struct faults faults;
};

struct statistics {
    size_t count;
    double median, p99, worst; /* by nearest rank; NaN if the count is 0 */
};

void tally_init(struct tally *tally, const struct options *options);
void tally_clear(struct tally *tally);
void tally_add(struct tally *tally, const struct sample *sample);

/* The three steps of tally_add(). The first takes no memory, and ranks the sample too. */
enum verdict tally_count(struct tally *tally, const struct sample *sample);
void tally_keep_errors(struct tally *tally, const struct sample *sample);
void tally_keep_mark(struct tally *tally, const struct sample *sample);

/* These take in the pieces of another tally. Shards hold the counters by their numbers. */
enum { COUNTERS = 5 + VERDICTS + MEASURES + FAULT_KINDS };
size_t *tally_counter(struct tally *tally, int number);
void tally_rank(struct tally *tally, const struct sample *sample);
void tally_add_error(struct tally *tally, int measure, double error);
void tally_add_mark(struct tally *tally, struct mark mark);
void tally_merge(struct tally *tally, struct tally *other);

/* Has the oracle score each screened row that a report may show. Returns false if that has changed
   a verdict. No sample may be added afterwards. */
bool tally_confirm(struct tally *tally);

size_t tally_failures(const struct tally *tally);
/* With no failure and no fault. */
bool tally_passes(const struct tally *tally);
/* How many of the worst rows with a verdict there are to list. */
size_t tally_listed(const struct tally *tally, int verdict);
/* This reorders the measure's column. */
struct statistics tally_statistics(const struct tally *tally, int measure);

#endif

/* The outcome of check, audit, sweep and merge: a report as text or JSON, and the maps. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include "cli/fail.h"
#include "cli/files.h"
#include "cli/scoring/tally.h"

enum { MOST_WARNINGS = 8, WARNING_SIZE = 256 };

struct report {
    struct tally tally;
    const char *source; /* the file that was checked, or NULL */
    char warnings[MOST_WARNINGS][WARNING_SIZE];
    int warning_count;
    struct output out, picture, vectors;
};

/* Opens the outputs first, so that a long run does not end on a file that cannot be written. */
void report_begin(struct report *report, const struct options *options, const char *source);
void report_warn(struct report *report, const char *message, ...) PRINTS_LIKE(2, 3);
/* Writes everything, frees the report, and returns the exit status. */
int report_finish(struct report *report);

/* How the text and the JSON name each verdict. */
extern const struct verdict_name {
    const char *words, *key;
} verdict_names[VERDICTS];

/* How many of the worst rows with this verdict the report lists. */
size_t report_lists(const struct report *report, int verdict);

void report_write_text(const struct report *report, const char *description);
void report_write_json(const struct report *report);
void report_write_vectors(const struct report *report, const char *description);
/* The name only chooses the type of picture: gnuplot never sees it. */
void plot_draw(const struct tally *tally, const char *title, const char *name, FILE *out);

#endif

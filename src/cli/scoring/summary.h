/* The body of an audit's shard: its tally as text. It has too many points for a line each. */
#ifndef CLI_SUMMARY_H
#define CLI_SUMMARY_H

#include "cli/input/lines.h"
#include "cli/scoring/tally.h"

/* A shard keeps so many of the worst rows with each verdict. */
enum { ROWS_IN_SUMMARY = 100 };

void summary_write(FILE *out, const struct tally *tally);
/* Adds it to the tally. Fails if it is damaged. */
void summary_read(struct lines *lines, const char *name, struct tally *tally);

#endif

/* A share of a sweep, as a text file: a line that names the sweep, then a line for each point with
   its result and errors. Shard I of N has the points I, I + N, I + 2N, ... The share of an audit
   has the same first line, and then a summary. */
#ifndef CLI_SHARD_H
#define CLI_SHARD_H

#include "cli/input/lines.h"
#include "cli/scoring/tally.h"

/* The command that makes the whole run, to be freed. Blanks in a value are escaped as in a URL. */
char *shard_describe(const struct options *o);
void shard_write_heading(FILE *out, const struct options *options);
void shard_write_sample(FILE *out, const struct options *options, const struct sample *sample);
/* Sets what the heading says. Returns a text that the options point into, to be freed, or NULL if
   there is no heading. */
char *shard_read_heading(struct lines *lines, struct options *run);
void shard_read_samples(struct lines *lines, const char *name, const struct options *shard,
                        struct tally *tally);

#endif

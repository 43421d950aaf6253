/* A share of a sweep, as a text file: a line that names the sweep, then a line for each point with
   its result and errors. Shard I of N has the points I, I + N, I + 2N, ... */
#ifndef CLI_SHARD_H
#define CLI_SHARD_H

#include <stdio.h>

#include "cli/options.h"
#include "cli/score.h"

void shard_write_heading(FILE *out, const struct options *options);
void shard_write_sample(FILE *out, const struct options *options, const struct sample *sample);

#endif

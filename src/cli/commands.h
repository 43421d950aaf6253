/* The commands. Each returns the exit status, or fails. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/options.h"

int command_eval(const struct options *options);
int command_check(const struct options *options);
int command_sweep(const struct options *options);
int command_merge(const struct options *options);

#endif

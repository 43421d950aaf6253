/* Colour maps of log10 E_Re and log10 E_Im over the (|z|, nu) plane, drawn by gnuplot. */
#ifndef CLI_PLOT_H
#define CLI_PLOT_H

#include <stdio.h>

#include "cli/tally.h"

/* Fails unless the name ends in a known type of picture, and gnuplot runs. */
void plot_verify(const char *name);

/* The name only chooses the type of picture: gnuplot never sees it. */
void plot_draw(const struct tally *tally, const char *title, const char *name, FILE *out);

#endif

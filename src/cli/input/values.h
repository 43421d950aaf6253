/* Without a header, a table of values looks like a table of points. Its numbers tell them apart. */
#ifndef CLI_VALUES_H
#define CLI_VALUES_H

#include "cli/input/reader.h"

/* Whether, from the reader's row on, the cell f evidently holds the function's values at the cell
   x. The order is in the cell nu, or if that is ABSENT, it is `order`. */
bool holds_values(struct reader *r, int nu, double order, int x, int f);

#endif

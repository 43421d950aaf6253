/* A row as it was typed, for a format whose numbers no machine type holds. */
#ifndef CLI_TYPED_H
#define CLI_TYPED_H

#include <mpfr.h>

#include "cli/options.h"

struct typed_row {
    struct numeral at[COLUMNS];
    char texts[];
};

/* A copy that owns its texts, to be freed. */
struct typed_row *typed_copy(const struct numeral at[COLUMNS]);

/* Sets x, and its precision, to the number that a column stands for: a result is rounded to the
   format, and an input as --inputs says. Returns false for an input that is meant as typed and is
   no binary number; x is then far finer than the format. */
bool typed_number(mpfr_ptr x, const struct typed_row *row, int column, const struct options *o);

/* Sets a point to numbers near the row's. They are zero, infinite or NaN only if those are. Returns
   a column whose input does not fit its format, or COLUMNS. */
int typed_sketch(struct point *point, const struct typed_row *row, const struct options *o);

/* Whether an input needs more bits than the results have. */
bool typed_has_long_input(const struct typed_row *row, const struct options *o);

#endif

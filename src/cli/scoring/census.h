/* How a file of results was written: with how many digits, and from which format. */
#ifndef CLI_CENSUS_H
#define CLI_CENSUS_H

#include "cli/input/table.h"
#include "cli/scoring/report.h"

enum { MOST_DIGITS = 40 };

struct census {
    const struct options *options;
    size_t results[MOST_DIGITS + 1], total; /* the inexact ones, by their digits */
    size_t longest_input;
    bool has_long_input; /* with more bits than --bits gives the results */

    /* The first parts of results, and for each machine type how many are no prints of its numbers,
       and by how many bits the others are too close to them for chance. */
    size_t parts, misfits[MPFR_TYPE];
    double evidence[MPFR_TYPE];
};

/* Returns the digits of the result's longer part. */
size_t census_add_row(struct census *census, const struct row *row, const struct sample *sample);
/* Call this with those digits once the sample is scored. */
void census_add_score(struct census *census, const struct sample *sample, size_t digits);
void census_warn(const struct census *census, struct report *report);

#endif

/* One result held against the oracle. */
#ifndef CLI_SCORE_H
#define CLI_SCORE_H

#include "cli/options.h"

/* Where the true value lies, for the format under test. */
enum place {
    IN_RANGE,
    ABOVE_RANGE, /* a part overflows, or is infinite */
    BELOW_RANGE, /* it is not zero, but rounds to zero */
    UNDEFINED,   /* NaN input, no limit exists, or a real function's value is not real */
    UNKNOWN,     /* past the oracle's limits */
    PLACES
};

/* The measures of error. The first three are in eps: against the amplitude, and the paper's E_Re
   and E_Im. The last is that of the worse part. */
enum { OF_AMPLITUDE, OF_RE, OF_IM, IN_ULPS, MEASURES };

/* The true value has this many bits more than the format. */
enum { EXTRA_BITS = 20 };

struct sample {
    size_t line; /* in a sweep, the number of the point */
    struct point point;
    struct typed_row *typed;   /* with --bits, the numbers of which `point` is a sketch */
    bool is_real;              /* it comes from a function that takes and returns real numbers */
    bool is_unsigned_infinity; /* the result says only that the value is infinite */

    bool is_screened; /* what follows is from a cheap rung */
    bool is_correct;  /* the result is correctly rounded */
    enum place place;
    double error[MEASURES]; /* NaN where there is nothing to measure against */
    int stray_parts;        /* that are not zero, although the true ones are exactly */
};

/* Fills in what follows the result. */
void score(struct sample *sample, const struct options *options);

/* NaN is a real function's way to say that the value is not real. */
static inline bool declines_to_be_complex(const struct sample *sample)
{
    return sample->is_real && is_nan(sample->point.at[RE]);
}

/* A sample's numbers and the parts of the true value, as texts. */
struct wording {
    char *at[COLUMNS], *right[2];
};

struct wording wording_of(const struct sample *sample, const struct options *options);
void wording_clear(struct wording *wording);

#endif

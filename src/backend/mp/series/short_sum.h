/* The sum of a series at the centres, where short floats hold the bits that it needs. */
#ifndef CYLINDER_BACKEND_MP_SERIES_SHORT_SUM_H
#define CYLINDER_BACKEND_MP_SERIES_SHORT_SUM_H

#include "backend/mp/draft.h"
#include "backend/mp/series/terms.h"

/* Short floats are as accurate as limb floats of this length. */
enum { SHORT_SUM_LENGTH = 3 };

/* The real and imaginary parts. */
typedef struct {
    draft sum[2], moment[2];
} short_sums;

/* Adds up so many terms. The parameter is real, and the rule has no empty factors. */
void cylx_mp_sum_in_short_floats(context *ctx, short_sums *out, const series *s, int64_t terms,
                                 bool has_moment);

#endif

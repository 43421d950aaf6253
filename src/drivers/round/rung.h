/* One lower rung of correct rounding. */
#ifndef CYLX_DRIVERS_ROUND_RUNG_H
#define CYLX_DRIVERS_ROUND_RUNG_H

#include "drivers/round/batch.h"

/* Points that wait for a rung, by their place in the caller's arrays. */
typedef struct {
    size_t *indices;
    size_t count;
} queue;

/* The cheapest rung that is precise enough for a type, and the one above a rung. */
static inline rung first_rung(round_type type)
{
    if (type == TO_FLOAT)
        return BY_DOUBLE;
    return CYL_HAVE_QUAD && format_for(type).bits <= 64 ? BY_QUICK : BY_ORACLE;
}

static inline rung next_rung(rung by) { return CYL_HAVE_QUAD ? (rung)(by + 1) : BY_ORACLE; }

/* Writes the results and statuses that the rung can decide, among at most b->capacity points. Adds
   the others to `above`, and returns the greatest status that it has written. */
cyl_status cylx_round_on_rung(const round_call *call, const round_batch *b, rung by, queue points,
                              queue *above);

/* For the search: sets b->open to the points that have a result on this rung, with the bounds that
   need no probe. Returns their number. */
size_t cylx_round_estimates(const round_call *call, const round_batch *b, rung by, queue points);

#endif

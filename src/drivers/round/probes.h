/* Bounds that take further evaluations, mostly in plain double. Each function narrows the radii of
   the first n open points of a batch, which come from the rung `by`. */
#ifndef CYLX_DRIVERS_ROUND_PROBES_H
#define CYLX_DRIVERS_ROUND_PROBES_H

#include "drivers/round/batch.h"

/* The amplitude of any form of a cylinder function, but for the derivative in the order. */
void cylx_round_bound_by_ratio(const round_call *call, const round_batch *b, rung by, size_t n);

/* The sizes of small parts, and the amplitude of a derivative in the order. */
void cylx_round_bound_by_neighbours(const round_call *call, const round_batch *b, rung by,
                                    size_t n);

/* The rung that makes those evaluations. It must hold the inputs exactly. What double cannot see,
   such as a value beyond its range, is seen when the point has climbed to quad. */
CYLX_INLINE rung probe_for(round_type type, rung by)
{
    return by == BY_QUAD || type == TO_LONG_DOUBLE ? BY_QUICK : BY_DOUBLE;
}

#endif

/* The template on pairs of vectors, whose chains of operations overlap. */
#ifndef CYLX_DRIVERS_ARRAY_PAIRED_H
#define CYLX_DRIVERS_ARRAY_PAIRED_H

#include "drivers/array/lanes.h"

#define CYLC_PAIRED
#include "generated/vector.inc"

CYLX_INLINE paired_real load_pair(const double *array, size_t stride, const uint32_t *point)
{
    return (paired_real){
        {load_lanes(array, stride, point), load_lanes(array, stride, point + LANES)}};
}

/* WIDTH neighbours. */
CYLX_INLINE paired_real load_row(const double *array, size_t stride)
{
    paired_real row = {{splat(*array), splat(*array)}};
    if (stride == 1)
        __builtin_memcpy(&row, array, sizeof row);
    else if (stride)
        row = load_pair(array, stride, in_order);
    return row;
}

CYLX_INLINE void store_keys(uint32_t *keys, paired_rough found)
{
    lanes_store_integers(keys, found.half[0]);
    lanes_store_integers(keys + LANES, found.half[1]);
}

#endif

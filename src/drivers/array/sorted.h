/* A whole array through the queues. The file that includes this defines find_keys(), and what
   queues.h asks for. */
#ifndef CYLX_DRIVERS_ARRAY_SORTED_H
#define CYLX_DRIVERS_ARRAY_SORTED_H

#include "drivers/array/queues.h"

/* With fewer points than FEWEST_IN_ARRAY, single calls are quicker. */
enum { BLOCK = 256, FEWEST_IN_ARRAY = 2 * WIDTH };

/* The keys of WIDTH points from `first` on. */
CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys);

/* Apart, so that the queues do not run on top of its stack frame. */
static __attribute__((noinline)) void find_block(const array_call *call, uint32_t first,
                                                 uint32_t count, uint32_t *keys)
{
    for (uint32_t i = 0; i < count; i += WIDTH)
        find_keys(call, first + i, keys + i);
}

/* The number of points is a multiple of WIDTH, and at most STRETCH. */
static __attribute__((noinline)) void run_sorted(array_call *call)
{
    const uint32_t n = (uint32_t)call->n;
    queue_table table;
    clear_queues(&table);
    for (uint32_t first = 0; first < n; first += BLOCK) {
        uint32_t keys[BLOCK];
        const uint32_t count = n - first < BLOCK ? n - first : BLOCK;
        find_block(call, first, count, keys);
        for (uint32_t i = 0; i < count; i++)
            take_point(call, &table, keys[i], first + i);
    }
    flush_queues(call, &table);
}

/* A whole array, sorted a stretch at a time if `sorts` and if that pays. */
CYLX_INLINE cyl_status run_array(array_call *call, bool sorts)
{
    const size_t sorted = sorts && call->n >= FEWEST_IN_ARRAY ? call->n - call->n % WIDTH : 0;
    for (size_t first = 0; first < sorted; first += STRETCH) {
        array_call stretch =
            slice_of(call, ARRAY_TYPE, first, sorted - first < STRETCH ? sorted - first : STRETCH);
        run_sorted(&stretch);
        call->worst = stretch.worst;
    }
    return run_singles(*call, ARRAY_TYPE, sorted);
}

#endif

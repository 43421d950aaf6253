/* A whole array through the queues. The file that includes this defines find_keys(), and what
   queues.h asks for. */
#ifndef CYLX_DRIVERS_ARRAY_SORTED_H
#define CYLX_DRIVERS_ARRAY_SORTED_H

#include "drivers/array/queues.h"

/* With fewer points than these, single calls are quicker. At one order there are few routes. */
enum { BLOCK = 256, FEWEST_AT_ONE_ORDER = 4, FEWEST_AT_MANY_ORDERS = 12 };

CYLX_INLINE bool is_worth_sorting(const array_call *call)
{
    return call->n >= (call->nu_stride ? FEWEST_AT_MANY_ORDERS : FEWEST_AT_ONE_ORDER);
}

/* The keys of WIDTH points from `first` on. */
CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys);

/* The points from `first` on, which are fewer than WIDTH, and copies of the last. */
typedef struct {
    api_real nu[2 * WIDTH], z[2 * WIDTH];
} filled_row;

static array_call filled_to_width(const array_call *call, size_t first, filled_row *row)
{
    const size_t parts = parts_in(ARRAY_TYPE), of_order = ARRAY_TYPE == COMPLEX_ORDER_ARRAY ? 2 : 1;
    array_call filled = *call;
    filled.z = row->z;
    for (size_t lane = 0; lane < WIDTH; lane++) {
        const size_t i = first + lane < call->n ? first + lane : call->n - 1;
        memcpy(row->z + lane * parts, call->z + i * parts, parts * sizeof *row->z);
        if (call->nu_stride)
            memcpy(row->nu + lane * of_order, call->nu + i * call->nu_stride,
                   of_order * sizeof *row->nu);
    }
    if (call->nu_stride) {
        filled.nu = row->nu;
        filled.nu_stride = of_order;
    }
    return filled;
}

/* Apart, so that the queues do not run on top of its stack frame. */
static __attribute__((noinline)) void find_block(const array_call *call, uint32_t first,
                                                 uint32_t count, uint32_t *keys)
{
    filled_row row;
    array_call filled;
    for (uint32_t i = 0; i < count; i += WIDTH) {
        const bool is_whole = count - i >= WIDTH;
        if (!is_whole)
            filled = filled_to_width(call, first + i, &row);
        find_keys(is_whole ? call : &filled, is_whole ? first + i : 0, keys + i);
    }
}

/* There are at most STRETCH points. */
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
    if (!sorts || !is_worth_sorting(call))
        return run_singles(*call, ARRAY_TYPE, 0);
    for (size_t first = 0; first < call->n; first += STRETCH) {
        const size_t left = call->n - first;
        array_call stretch = slice_of(call, ARRAY_TYPE, first, left < STRETCH ? left : STRETCH);
        run_sorted(&stretch);
        call->worst = stretch.worst;
    }
    return call->worst;
}

#endif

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

/* The count is a multiple of WIDTH. Apart, so that the queues do not run on top of its stack frame.
 */
static __attribute__((noinline)) void find_rows(const array_call *call, uint32_t first,
                                                uint32_t count, uint32_t *keys)
{
    const array_call copy = *call; /* which no store of a key can change */
    for (uint32_t i = 0; i < count; i += WIDTH)
        find_keys(&copy, first + i, keys + i);
}

CYLX_INLINE size_t parts_of_order(array_type type) { return type == COMPLEX_ORDER_ARRAY ? 2 : 1; }

/* The points from `first` on are fewer than WIDTH, so copies of the last fill their row. */
static __attribute__((noinline)) void find_last_row(const array_call *call, size_t first,
                                                    uint32_t *keys)
{
    const size_t parts = parts_in(ARRAY_TYPE), of_order = parts_of_order(ARRAY_TYPE);
    api_real nu[2 * WIDTH], z[2 * WIDTH];
    for (size_t lane = 0; lane < WIDTH; lane++) {
        const size_t i = first + lane < call->n ? first + lane : call->n - 1;
        memcpy(z + lane * parts, call->z + i * parts, parts * sizeof *z);
        memcpy(nu + lane * of_order, call->nu + i * call->nu_stride, of_order * sizeof *nu);
    }
    array_call filled = *call;
    filled.nu = nu;
    filled.nu_stride = of_order;
    filled.z = z;
    find_rows(&filled, 0, WIDTH, keys);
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
        const uint32_t in_rows = count - count % WIDTH;
        find_rows(call, first, in_rows, keys);
        if (in_rows < count)
            find_last_row(call, first + in_rows, keys + in_rows);
        for (uint32_t i = 0; i < in_rows; i += WIDTH)
            take_points(call, &table, keys + i, first + i, in_order, WIDTH);
        for (uint32_t i = in_rows; i < count; i++)
            take_points(call, &table, keys + i, first + i, in_order, 1);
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

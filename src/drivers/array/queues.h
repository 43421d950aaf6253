/* Sorting the points of an array. Each waits in a queue with others of its key, which grows by
   batches of WIDTH. Batches run route by route, which keeps a route's code in the processor's
   caches. The file that includes this defines WIDTH, ARRAY_TYPE and run_queue(). */
#ifndef CYLX_DRIVERS_QUEUES_H
#define CYLX_DRIVERS_QUEUES_H

#include <string.h>

#include "drivers/array/singles.h"

/* Beside the routes, each order that has a short path needs a queue. */
enum { SLOT_BITS = 10, SLOTS = 1 << SLOT_BITS, QUEUES = 400 };
/* So many points wait before the full batches run, and more where there are fewer queues. */
enum { WAITING = 1024, BATCHES = QUEUES + WAITING / WIDTH };
/* With fewer points than this, single calls are quicker; they give the same bits. */
enum { FEWEST_IN_QUEUE = 2 };
/* A rare queue fills slowly; this many points at a time keeps what it holds in the cache. */
enum { STRETCH = 1 << 16 };

/* All points are read before any result is written, so the first may appear again. Returns a bit
   for each lane that it leaves to a single call. */
static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key);

static void run_single(array_call *call, size_t i)
{
    note_status(call, i, single_call(call, ARRAY_TYPE, i));
}

CYLX_INLINE void run_batch(array_call *call, const uint32_t *point, uint32_t key)
{
    for (unsigned left = run_queue(call, point, key); left; left &= left - 1) {
        const int lane = __builtin_ctz(left);
        if (lane == 0 || point[lane] != point[0])
            run_single(call, point[lane]);
    }
}

/* Queues are numbered from 1. Queue q starts with batch q, and its last batch is never full.
   Further batches are taken from the top down, and all run when `fresh` comes near `keys`. */
typedef struct {
    uint16_t slot[SLOTS]; /* an open hash table of queues, with 0 for none */
    uint32_t key[QUEUES];
    uint32_t end[QUEUES];  /* where in `point` a queue's next point goes */
    uint16_t used[QUEUES]; /* the queues, with like routes together */
    uint32_t keys;
    uint16_t point[BATCHES * WIDTH]; /* places in the stretch */
    uint16_t before[BATCHES];
    uint32_t fresh; /* the next batch to take */
} queue_table;

static void clear_queues(queue_table *table)
{
    memset(table->slot, 0, sizeof table->slot);
    table->key[0] = 0;
    table->keys = 0;
    table->fresh = BATCHES - 1;
}

CYLX_INLINE uint16_t *batch_at(queue_table *table, uint32_t b)
{
    return table->point + (size_t)b * WIDTH;
}

CYLX_INLINE void read_batch(queue_table *table, uint32_t b, uint32_t *point)
{
    const uint16_t *batch = batch_at(table, b);
#pragma GCC unroll 16
    for (int lane = 0; lane < WIDTH; lane++)
        point[lane] = batch[lane];
}

/* Runs a queue's full batches, and leaves the rest in its first. */
static void run_chain(array_call *call, queue_table *table, uint32_t q)
{
    const uint32_t last = table->end[q] / WIDTH;
    if (last == q)
        return;
    for (uint32_t b = last; b != q;) {
        b = table->before[b];
        uint32_t point[WIDTH];
        read_batch(table, b, point);
        /* A store that misses the cache would hold up all stores of the next batch. */
#pragma GCC unroll 16
        for (int lane = 0; lane < WIDTH; lane++)
            __builtin_prefetch(call->out + point[lane] * parts_in(ARRAY_TYPE));
        run_batch(call, point, table->key[q]);
    }
    memcpy(batch_at(table, q), batch_at(table, last), WIDTH * sizeof *table->point);
    table->end[q] = q * WIDTH + table->end[q] % WIDTH;
}

static void run_chains(array_call *call, queue_table *table)
{
    for (uint32_t i = 0; i < table->keys; i++)
        run_chain(call, table, table->used[i]);
    table->fresh = BATCHES - 1;
}

static void run_rest(array_call *call, uint32_t *point, int length, uint32_t key)
{
    if (length < FEWEST_IN_QUEUE) {
        for (int lane = 0; lane < length; lane++)
            run_single(call, point[lane]);
        return;
    }
    for (int lane = length; lane < WIDTH; lane++)
        point[lane] = point[0];
    run_batch(call, point, key);
}

/* What is left in the queues of one route runs together, whatever its class. */
static void flush_queues(array_call *call, queue_table *table)
{
    uint32_t rest[2 * WIDTH];
    int length = 0;
    for (uint32_t i = 0; i < table->keys; i++) {
        const uint32_t q = table->used[i], key = table->key[q];
        run_chain(call, table, q);
        read_batch(table, q, rest + length);
        length += (int)(table->end[q] % WIDTH);
        if (length >= WIDTH) {
            length -= WIDTH;
            run_batch(call, rest + length, key);
        }
        if (i + 1 == table->keys || (table->key[table->used[i + 1]] ^ key) % KEY_CLASS != 0) {
            run_rest(call, rest, length, key);
            length = 0;
        }
    }
    clear_queues(table);
}

/* Orders the keys by method and frame, then by the rest of the route, then by class. */
static uint64_t rank_of(uint32_t key)
{
    return (uint64_t)(key % KEY_REGULAR) << 56 | (uint64_t)(key % KEY_CLASS) << 32 | key;
}

static uint16_t open_queue(queue_table *table, uint32_t key)
{
    uint32_t i = table->keys++;
    const uint16_t q = (uint16_t)table->keys;
    table->key[q] = key;
    table->end[q] = q * WIDTH;
    for (; i > 0 && rank_of(table->key[table->used[i - 1]]) > rank_of(key); i--)
        table->used[i] = table->used[i - 1];
    table->used[i] = q;
    return q;
}

CYLX_INLINE uint32_t home_of(uint32_t key)
{
    return key * UINT32_C(0x9e3779b1) >> (32 - SLOT_BITS);
}

/* Finds or opens the queue of a key that is not at its home. Queue 0 is for the points without a
   method, which the template may not take. */
static uint16_t find_queue(queue_table *table, uint32_t key)
{
    if (key % KEY_FRAME == NO_METHOD)
        return 0;
    uint32_t at = home_of(key);
    while (table->slot[at] != 0 && table->key[table->slot[at]] != key)
        at = (at + 1) % SLOTS;
    if (table->slot[at] == 0)
        table->slot[at] = open_queue(table, key);
    return table->slot[at];
}

/* Whether a batch fills is too hard to predict, so the next one is linked in either case. Returns
   the next batch to take. */
CYLX_INLINE uint32_t enqueue(queue_table *table, uint32_t q, uint32_t i, uint32_t fresh)
{
    const uint32_t end = table->end[q], fills = (end + 1) % WIDTH == 0;
    table->point[end] = (uint16_t)i;
    table->before[fresh] = (uint16_t)(end / WIDTH);
    table->end[q] = end + 1 + (-fills & (fresh * WIDTH - (end + 1)));
    return fresh - fills;
}

/* Takes up to WIDTH points, at the places first + offset. Each may need a queue or a batch, so room
   is made before. All their queues are found at once, as no store then holds up the loads. */
CYLX_INLINE void take_points(array_call *call, queue_table *table, const uint32_t *keys,
                             uint32_t first, const uint32_t *offset, uint32_t count)
{
    if (table->keys + WIDTH >= QUEUES)
        flush_queues(call, table);
    if (table->fresh <= table->keys + WIDTH)
        run_chains(call, table);
    uint32_t queue[WIDTH], fresh = table->fresh;
#pragma GCC unroll 16
    for (uint32_t i = 0; i < count; i++) {
        queue[i] = table->slot[home_of(keys[i])];
        if (__builtin_expect(table->key[queue[i]] != keys[i], 0))
            queue[i] = find_queue(table, keys[i]);
    }
#pragma GCC unroll 16
    for (uint32_t i = 0; i < count; i++) {
        if (__builtin_expect(queue[i] == 0, 0))
            run_single(call, first + offset[i]);
        else
            fresh = enqueue(table, queue[i], first + offset[i], fresh);
    }
    table->fresh = fresh;
}

#endif

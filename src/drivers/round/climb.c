/* Correct rounding of an array. Each point starts on the cheapest rung that could decide it. Those
   that climb wait in a queue until they fill a batch, so that they too run on full vectors. */
#include <stdlib.h>

#include "drivers/round/rung.h"

/* The points in a batch. A short one is on the stack, and also serves if there is no memory. */
enum { SHORT_BATCH = 16, LONG_BATCH = 4096 };

/* A queue is emptied when it has a full batch, so it never has two. */
enum {
    BYTES_PER_POINT = 5 * sizeof(widest) + sizeof(forecast) + sizeof(estimate) +
                      sizeof(size_t) * 2 * (BY_ORACLE + 1) + sizeof(cyl_status)
};

typedef struct {
    const round_call *call;
    round_batch b;
    queue waiting[BY_ORACLE + 1];
    cyl_status worst;
} ladder;

/* The types come in falling order of alignment. */
static void lay_out(ladder *l, void *memory, size_t capacity)
{
    widest *const numbers = memory;
    forecast *const ahead = (forecast *)(numbers + 5 * capacity);
    estimate *const open = (estimate *)(ahead + capacity);
    size_t *indices = (size_t *)(open + capacity);
    for (rung by = BY_DOUBLE; by <= BY_ORACLE; by++, indices += 2 * capacity)
        l->waiting[by] = (queue){indices, 0};
    l->b = (round_batch){
        capacity, numbers, numbers + capacity, numbers + 3 * capacity, (cyl_status *)indices,
        ahead,    open};
}

static cyl_status ask_oracle(const round_call *call, size_t i)
{
    const cyl_status status = cylx_round_by_oracle(call, i);
    if (call->status)
        call->status[i] = status;
    return status;
}

/* Takes batches from a rung's queue while it has at least `enough` points. */
static void serve(ladder *l, rung by, size_t enough)
{
    queue *const own = &l->waiting[by];
    while (by == BY_ORACLE && own->count)
        l->worst = cylx_worse(l->worst, ask_oracle(l->call, own->indices[--own->count]));
    while (own->count >= enough) {
        const size_t count = own->count < l->b.capacity ? own->count : l->b.capacity;
        own->count -= count;
        const queue points = {own->indices + own->count, count};
        const cyl_status status =
            cylx_round_on_rung(l->call, &l->b, by, points, &l->waiting[next_rung(by)]);
        l->worst = cylx_worse(l->worst, status);
        serve(l, next_rung(by), l->b.capacity);
    }
}

cyl_status cylx_round_points(const round_call *call)
{
    const rung first = first_rung(call->type);

    _Alignas(widest) _Alignas(estimate) char on_stack[SHORT_BATCH * BYTES_PER_POINT];
    const size_t wanted = call->n < LONG_BATCH ? call->n : LONG_BATCH;
    void *const memory =
        wanted > SHORT_BATCH && first != BY_ORACLE ? malloc(wanted * BYTES_PER_POINT) : NULL;
    ladder l;
    l.call = call;
    l.worst = CYL_OK;
    lay_out(&l, memory ? memory : on_stack, memory ? wanted : SHORT_BATCH);

    for (size_t i = 0; i < call->n;) {
        size_t count = 0;
        for (; count < l.b.capacity && i < call->n; count++)
            l.waiting[first].indices[count] = i++;
        l.waiting[first].count = count;
        serve(&l, first, 1);
    }
    for (rung by = first; by != BY_ORACLE; by = next_rung(by))
        if (l.waiting[by].count)
            serve(&l, by, 1);
    free(memory);
    return l.worst;
}

/* An array of complex results, sorted a stretch at a time. It follows queues.h and the definition
   of array_call, whose pointers it moves along. */
#ifndef CYLX_DRIVERS_STRETCHES_H
#define CYLX_DRIVERS_STRETCHES_H

CYLX_INLINE const void *result_at(const array_call *call, size_t i) { return call->out + i; }

static cyl_status run_stretches(array_call *call, size_t n, bool sorts)
{
    while (sorts && n >= WIDTH) {
        const size_t count = n < STRETCH ? n - n % WIDTH : STRETCH;
        run_sorted(call, (uint32_t)count);
        n -= count;
        call->nu += n ? count * call->nu_stride : 0;
        call->z += count;
        call->out += count;
        call->status = call->status ? call->status + count : NULL;
    }
    for (size_t i = 0; i < n; i++)
        run_single(call, i);
    return call->worst;
}

#endif

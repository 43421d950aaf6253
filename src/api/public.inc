/* The public functions of one precision: they check their arguments and call a kernel. They do no
   arithmetic, since the guard on the floating-point environment comes with that call. The file
   that includes this defines run_array, run_sequences, and SLICE, the points that a thread takes
   at a time. */
#include <stdint.h>

#include "api/parallel.h"
#include "drivers/common/request.h"

/* Marks whatever can be written. */
static cyl_status refuse(size_t n, api_complex *out, cyl_status *status)
{
    for (size_t i = 0; i < n; i++) {
        if (out)
            out[i] = not_a_number();
        if (status)
            status[i] = CYL_INVALID;
    }
    return CYL_INVALID;
}

cyl_status TYPED(cyl_eval)(cyl_kind kind, unsigned flags, api_real nu, api_complex z,
                           api_complex *out)
{
    if (!out || !cylx_is_valid_at_point(kind, flags))
        return refuse(1, out, NULL);
    return TYPED(cylx_call_eval)(kind, flags, cylx_is_airy(kind) ? 0 : nu, z, out);
}

cyl_status TYPED(cyl_airy)(cyl_kind kind, unsigned flags, api_complex z, api_complex *out)
{
    return cylx_is_airy(kind) ? TYPED(cyl_eval)(kind, flags, 0, z, out) : refuse(1, out, NULL);
}

static api_complex value_of(cyl_kind kind, api_real nu, api_complex z)
{
    api_complex value;
    TYPED(cylx_call_eval)(kind, 0, nu, z, &value);
    return value;
}

api_complex TYPED(cyl_j)(api_real nu, api_complex z) { return value_of(CYL_J, nu, z); }
api_complex TYPED(cyl_y)(api_real nu, api_complex z) { return value_of(CYL_Y, nu, z); }
api_complex TYPED(cyl_i)(api_real nu, api_complex z) { return value_of(CYL_I, nu, z); }
api_complex TYPED(cyl_k)(api_real nu, api_complex z) { return value_of(CYL_K, nu, z); }
api_complex TYPED(cyl_h1)(api_real nu, api_complex z) { return value_of(CYL_H1, nu, z); }
api_complex TYPED(cyl_h2)(api_real nu, api_complex z) { return value_of(CYL_H2, nu, z); }
api_complex TYPED(cyl_ai)(api_complex z) { return value_of(CYL_AI, 0, z); }
api_complex TYPED(cyl_bi)(api_complex z) { return value_of(CYL_BI, 0, z); }

typedef struct {
    cyl_kind kind;
    unsigned flags;
    const api_real *nu;
    size_t nu_stride;
    const api_complex *z;
    api_complex *out;
    cyl_status *status;
} array_job;

/* A worker thread inherits its creator's environment, and meets the guard here, in run_array. */
static cyl_status run_slice(const void *job, size_t first, size_t count)
{
    const array_job *a = job;
    return run_array(a->kind, a->flags, count, a->nu + first * a->nu_stride, a->nu_stride,
                     a->z + first, a->out + first, a->status ? a->status + first : NULL);
}

cyl_status TYPED(cyl_array_parallel)(cyl_kind kind, unsigned flags, size_t n, const api_real *nu,
                                     size_t nu_stride, const api_complex *z, api_complex *out,
                                     cyl_status *status, unsigned threads)
{
    static const api_real no_order = 0;
    const bool airy = cylx_is_airy(kind);
    const array_job job = {kind, flags, airy ? &no_order : nu, airy ? 0 : nu_stride, z,
                           out,  status};
    if (!cylx_is_valid_at_point(kind, flags) || (n > 0 && (!job.nu || !z || !out)))
        return refuse(n, out == z ? NULL : out, status);
    if (n == 0)
        return CYL_OK;
    return threads == 1 ? run_slice(&job, 0, n)
                        : cylx_share_work(run_slice, &job, n, SLICE, threads);
}

cyl_status TYPED(cyl_array)(cyl_kind kind, unsigned flags, size_t n, const api_real *nu,
                            size_t nu_stride, const api_complex *z, api_complex *out,
                            cyl_status *status)
{
    return TYPED(cyl_array_parallel)(kind, flags, n, nu, nu_stride, z, out, status, 1);
}

cyl_status TYPED(cyl_sequence)(cyl_kind kind, unsigned flags, api_real nu, api_complex z, size_t n,
                               api_complex *out, cyl_status *status)
{
    if (!cylx_is_valid(kind, flags) || cylx_is_airy(kind) || (n > 0 && !out))
        return refuse(n, out, status);
    return TYPED(cylx_call_sequence)(kind, flags, nu, z, n, out, NULL, status);
}

cyl_status TYPED(cyl_sequence_array)(cyl_kind kind, unsigned flags, api_real nu, size_t count,
                                     size_t n, const api_complex *z, api_complex *out,
                                     api_complex *derivative, cyl_status *status)
{
    size_t members;
    if (__builtin_mul_overflow(count, n, &members) || members > SIZE_MAX / sizeof *out)
        return CYL_INVALID;
    if (!cylx_is_valid(kind, flags) || cylx_is_airy(kind) ||
        (derivative && (flags & CYL_DERIVATIVE)) || (members > 0 && (!z || !out))) {
        refuse(members, derivative, NULL);
        return refuse(members, out, status);
    }
    if (members == 0)
        return CYL_OK;
    return run_sequences(kind, flags, nu, count, n, z, out, derivative, status);
}

/* Arrays in double, on the widest vectors that the flags allow. Each point waits in a queue with
   others of its key, and a queue is run when it fills a vector. */
#if defined(__AVX512DQ__)
#include "backend/vector/avx512.h"
#elif defined(__AVX2__) && defined(__FMA__)
#include "backend/vector/avx2.h"
#else
#include "backend/vector/portable.h"
#endif

#include <string.h>

#include "api/kernels.h"
#include "api/precision.h"
#include "api/request.h"
#include "api/special.h"
#include "backend/vector/backend.h"

#include "generated/vector.inc"

enum { QUEUE_BITS = 8, QUEUES = 1 << QUEUE_BITS, MOST_KEYS = QUEUES * 3 / 4 };
/* A vector with fewer points than this is slower than single calls, which give the same bits. */
enum { FEWEST_LANES = LANES > 2 ? 3 : 2, FEWEST_POINTS = 4 * LANES };

typedef struct {
    t_order order; /* of all points, if nu_stride is 0 */
    int kind, flags;
    const double *nu;
    size_t nu_stride;
    const cyl_complex *z;
    cyl_complex *out;
    cyl_status *status;
    cyl_status worst;
} array_call;

/* An open hash table of queues. */
typedef struct {
    uint32_t key[QUEUES]; /* 0 for a free queue */
    uint8_t length[QUEUES];
    size_t point[QUEUES][LANES];
    int keys;
} queue_table;

static void run_single(array_call *call, size_t i)
{
    const cyl_status status =
        KERNEL(eval)((cyl_kind)call->kind, (unsigned)call->flags, call->nu[i * call->nu_stride],
                     call->z[i], &call->out[i]);
    if (call->status)
        call->status[i] = status;
    call->worst = cylx_worse(call->worst, status);
}

CYLX_INLINE real load_orders(const array_call *call, const size_t *point)
{
#define ORDER(lane) call->nu[point[lane] * call->nu_stride]
    return LANES_FROM(ORDER);
}

CYLX_INLINE cplx load_arguments(const array_call *call, const size_t *point)
{
#define REAL_PART(lane) __real__ call->z[point[lane]]
#define IMAGINARY_PART(lane) __imag__ call->z[point[lane]]
    return (cplx){LANES_FROM(REAL_PART), LANES_FROM(IMAGINARY_PART)};
}

CYLX_INLINE t_order order_of(const array_call *call, real nu)
{
    if (call->nu_stride == 0)
        return call->order;
    return t_working_order(mask_all(), call->kind, call->flags, to_wide_r(nu));
}

CYLX_INLINE mask is_nonzero_and_finite(cplx a)
{
    const real size = lanes_max(lanes_abs(a.re), lanes_abs(a.im));
    const mask finite = mask_and(lanes_lt(lanes_abs(a.re), splat(INFINITY)),
                                 lanes_lt(lanes_abs(a.im), splat(INFINITY)));
    return mask_and(finite, lanes_lt(splat(0), size));
}

CYLX_RARE void report_range(array_call *call, const size_t *point, t_outcome f, cplx value)
{
    for (int lane = 0; lane < LANES; lane++) {
        const cyl_status status = cylx_range_status(
            f.x_exponent[lane] == INFINITY, isinf(value.re[lane]) || isinf(value.im[lane]),
            value.re[lane] == 0 && value.im[lane] == 0, f.x[lane] == 0 && f.y[lane] == 0);
        if (call->status)
            call->status[point[lane]] = status;
        call->worst = cylx_worse(call->worst, status);
    }
}

/* All LANES points are read before any result is written, so a point may appear twice. */
static void run_vector(array_call *call, const size_t *point, uint32_t key)
{
    const real nu = load_orders(call, point);
    const cplx z = load_arguments(call, point);
    const t_outcome f = t_evaluate_at(mask_all(), call->kind, call->flags, to_wide_r(nu),
                                      order_of(call, nu), z, splat(key % KEY_CLASS));
    const cplx value = {to_native(f.x, f.x_exponent), to_native(f.y, f.y_exponent)};
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++)
        call->out[point[lane]] = make_complex(value.re[lane], value.im[lane]);
    if (mask_any(mask_not(is_nonzero_and_finite(value))))
        report_range(call, point, f, value);
    else if (call->status)
        for (int lane = 0; lane < LANES; lane++)
            call->status[point[lane]] = CYL_OK;
}

static void clear_queues(queue_table *table)
{
    memset(table->key, 0, sizeof table->key);
    memset(table->length, 0, sizeof table->length);
    table->keys = 0;
}

static void flush_queues(array_call *call, queue_table *table)
{
    for (int q = 0; q < QUEUES; q++) {
        const int length = table->length[q];
        size_t *point = table->point[q];
        if (length < FEWEST_LANES) {
            for (int lane = 0; lane < length; lane++)
                run_single(call, point[lane]);
            continue;
        }
        for (int lane = length; lane < LANES; lane++)
            point[lane] = point[0];
        run_vector(call, point, table->key[q]);
    }
}

CYLX_INLINE void enqueue(array_call *call, queue_table *table, uint32_t key, size_t i)
{
    uint32_t q = key * UINT32_C(0x9e3779b1) >> (32 - QUEUE_BITS);
    while (table->key[q] != key) {
        if (table->key[q] != 0) {
            q = (q + 1) % QUEUES;
        } else {
            table->key[q] = key;
            table->keys++;
        }
    }
    table->point[q][table->length[q]++] = i;
    if (table->length[q] == LANES) {
        run_vector(call, table->point[q], key);
        table->length[q] = 0;
    }
}

/* The keys of LANES points from `first` on; 0 marks a point that the template does not take. */
static rough keys_from(const array_call *call, size_t first)
{
    size_t point[LANES];
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++)
        point[lane] = first + (size_t)lane;
    const real nu = load_orders(call, point);
    const cplx z = load_arguments(call, point);
    const mask ordinary =
        mask_and(is_nonzero_and_finite(z), lanes_lt(lanes_abs(nu), splat(CYLX_ORDER_LIMIT)));
    if (!mask_any(ordinary))
        return splat(0);
    return blend(ordinary, t_sort_key(ordinary, call->kind, call->flags, order_of(call, nu), z),
                 splat(0));
}

cyl_status KERNEL(array)(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                         size_t nu_stride, const cyl_complex *z, cyl_complex *out,
                         cyl_status *status)
{
    array_call call = {.kind = (int)kind,
                       .flags = (int)flags,
                       .nu = nu,
                       .nu_stride = nu_stride,
                       .z = z,
                       .out = out,
                       .status = status};
    size_t i = 0;
    if (n >= FEWEST_POINTS && (nu_stride != 0 || fabs(*nu) < CYLX_ORDER_LIMIT)) {
        queue_table table;
        clear_queues(&table);
        if (nu_stride == 0)
            call.order = t_shared_order(mask_all(), call.kind, call.flags, splat(*nu));
        for (; i + LANES <= n; i += LANES) {
            const rough keys = keys_from(&call, i);
            for (int lane = 0; lane < LANES; lane++) {
                const uint32_t key = (uint32_t)keys[lane];
                if (key % KEY_CLASS == NO_ROUTE)
                    run_single(&call, i + (size_t)lane);
                else
                    enqueue(&call, &table, key, i + (size_t)lane);
            }
            if (table.keys > MOST_KEYS) {
                flush_queues(&call, &table);
                clear_queues(&table);
            }
        }
        flush_queues(&call, &table);
    }
    for (; i < n; i++)
        run_single(&call, i);
    return call.worst;
}

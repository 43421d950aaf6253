/* Real arrays in double. One low order sweeps through them by its short path. All other points are
   sorted, and those without a real route are gathered for the complex kernel. */
#include "backend/vector/backend.h"

#include "drivers/point/real_axis.h"
#include "drivers/special/special.h"

#define CYLC_PAIRED
#include "generated/vector.inc"

#include "drivers/array/queues.h"

enum { MOST_GATHERED = 384 };

struct array_call {
    t_order shared_order; /* if nu_stride is 0 */
    int kind, flags;
    const double *nu;
    size_t nu_stride;
    const double *x;
    double *out;
    cyl_status *status;
    cyl_status worst;
    uint64_t *is_left; /* a bit for each point, set if it waits for the complex kernel */
};

CYLX_INLINE void note(array_call *call, size_t i, cyl_status status)
{
    if (call->status)
        call->status[i] = status;
    call->worst = cylx_worse(call->worst, status);
}

CYLX_INLINE const void *result_at(const array_call *call, size_t i) { return call->out + i; }

static void run_single(array_call *call, size_t i)
{
    note(call, i,
         KERNEL(eval_real)((cyl_kind)call->kind, (unsigned)call->flags,
                           call->nu[i * call->nu_stride], call->x[i], &call->out[i]));
}

static __attribute__((noinline)) void run_gathered(array_call *call, const uint16_t *gathered,
                                                   size_t count)
{
    const cyl_kind kind = (cyl_kind)call->kind;
    const unsigned flags = (unsigned)call->flags;
    if (count == 0)
        return;
    double nu[MOST_GATHERED];
    cyl_complex z[MOST_GATHERED];
    cyl_status status[MOST_GATHERED];
    for (size_t k = 0; k < count; k++) {
        nu[k] = call->nu[gathered[k] * call->nu_stride];
        z[k] = make_complex(call->x[gathered[k]], 0);
    }
    KERNEL(array)(kind, flags, count, nu, call->nu_stride != 0, z, z, status);
    for (size_t k = 0; k < count; k++) {
        const uint32_t i = gathered[k];
        note(call, i,
             KERNEL(real_part)(kind, flags, nu[k], call->x[i], z[k], status[k], &call->out[i]));
    }
}

/* After the sorting, so that the complex kernel's queues do not stand on top of these. */
static void run_left(array_call *call, size_t words)
{
    uint16_t gathered[MOST_GATHERED];
    size_t count = 0;
    for (size_t word = 0; word < words; word++) {
        for (uint64_t bits = call->is_left[word]; bits; bits &= bits - 1) {
            gathered[count++] = (uint16_t)(64 * word + (size_t)__builtin_ctzll(bits));
            if (count == MOST_GATHERED) {
                run_gathered(call, gathered, count);
                count = 0;
            }
        }
    }
    run_gathered(call, gathered, count);
}

CYLX_INLINE paired_real load(const double *array, size_t stride, const uint32_t *point)
{
#define LOWER(lane) array[point[lane] * stride]
#define UPPER(lane) LOWER(LANES + (lane))
    return (paired_real){{LANES_FROM(LOWER), LANES_FROM(UPPER)}};
}

CYLX_INLINE void store(array_call *call, const uint32_t *point, real mantissa, rough exponent)
{
    const real value = to_native(mantissa, exponent), size = lanes_abs(value);
    const mask overflows = lanes_eq(size, splat(INFINITY));
    const mask underflows = mask_and(lanes_eq(size, splat(0)), lanes_lt(size, lanes_abs(mantissa)));
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++)
        call->out[point[lane]] = value[lane];
    if (!call->status && !mask_any(mask_or(overflows, underflows)))
        return;
    uint32_t status[LANES];
    lanes_store_integers(status, blend(overflows, splat(CYL_OVERFLOW),
                                       blend(underflows, splat(CYL_UNDERFLOW), splat(CYL_OK))));
    for (int lane = 0; lane < LANES; lane++)
        note(call, point[lane], (cyl_status)status[lane]);
}

static void run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    if (key == COMPLEX_CALL) {
        for (int lane = 0; lane < WIDTH; lane++)
            call->is_left[point[lane] / 64] |= UINT64_C(1) << point[lane] % 64;
        return;
    }
    const paired_mask all = paired_mask_all();
    const paired_real x = load(call->x, 1, point);
    t_real_extended f = {paired_to_real_i(0), paired_to_rough_i(0)};
    if (key % KEY_FRAME == SHORT_PATH) {
        double values[WIDTH];
        memcpy(values, &x, sizeof values);
        SHORT_KERNEL(short_sweep)
        (call->kind, call->flags, t_short_order_in(all, (int)key), WIDTH, values, values);
        memcpy(&f.mantissa, values, sizeof values);
    } else {
        t_order own;
        if (call->nu_stride)
            own = t_called_order(all, 0, load(call->nu, call->nu_stride, point));
        f = t_evaluate_real(all, call->kind, call->flags,
                            call->nu_stride ? &own : &call->shared_order, x, (int)key);
    }
    store(call, point, f.mantissa.half[0], f.exponent.half[0]);
    store(call, point + LANES, f.mantissa.half[1], f.exponent.half[1]);
}

CYLX_INLINE mask is_ordinary(int kind, real nu, real x)
{
    const mask in_range = mask_and(lanes_lt(lanes_abs(x), splat(INFINITY)),
                                   lanes_lt(lanes_abs(nu), splat(CYLX_ORDER_LIMIT)));
    return cylx_is_airy((cyl_kind)kind) ? in_range
                                        : mask_and(in_range, lanes_lt(splat(0), lanes_abs(x)));
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    const paired_mask all = paired_mask_all();
    const paired_real nu = load(call->nu + first * call->nu_stride, call->nu_stride, in_order);
    paired_real x;
    memcpy(&x, call->x + first, sizeof x);
    const paired_mask is_short = t_takes_short_path(all, call->kind, call->flags, nu, x);
    paired_rough found =
        paired_select_g(is_short, t_short_key(all, nu), paired_to_rough_i(COMPLEX_CALL));
    const paired_mask routed = paired_mask_and(
        paired_mask_not(is_short), (paired_mask){{is_ordinary(call->kind, nu.half[0], x.half[0]),
                                                  is_ordinary(call->kind, nu.half[1], x.half[1])}});
    if (t_has_real_form(all, call->kind, call->flags) && paired_mask_any(routed)) {
        const t_order order = t_called_order(routed, 0, nu);
        found = paired_select_g(routed, t_real_sort_key(routed, call->kind, &order, x), found);
    }
    for (int h = 0; h < 2; h++)
        lanes_store_integers(keys + (ptrdiff_t)h * LANES, found.half[h]);
}

/* n is a multiple of WIDTH. */
static __attribute__((noinline)) cyl_status sort_and_run(cyl_kind kind, unsigned flags, size_t n,
                                                         const double *nu, size_t nu_stride,
                                                         const double *x, double *out,
                                                         cyl_status *status)
{
    const size_t words = n / 64 + 1;
    uint64_t is_left[words];
    memset(is_left, 0, sizeof is_left);
    array_call call = {.kind = (int)kind,
                       .flags = (int)flags,
                       .nu = nu,
                       .nu_stride = nu_stride,
                       .x = x,
                       .out = out,
                       .status = status,
                       .is_left = is_left};
    if (nu_stride == 0 && fabs(*nu) < CYLX_ORDER_LIMIT)
        call.shared_order =
            t_shared_order(paired_mask_all(), 0, (paired_real){{splat(*nu), splat(*nu)}});
    run_sorted(&call, (uint32_t)n);
    run_left(&call, words);
    return call.worst;
}

cyl_status KERNEL(array_real)(cyl_kind kind, unsigned flags, size_t n, const double *nu,
                              size_t nu_stride, const double *x, double *out, cyl_status *status)
{
    const bool sweeps = nu_stride == 0 && SHORT_KERNEL(can_sweep)((int)kind, (int)flags, *nu);
    cyl_status worst = CYL_OK;
    /* Where a sweep stops, a stretch of points goes another way: singly at first, as one stray
       point needs no more, and sorted once the stretch has grown because the sweeps stay short. */
    size_t stretch = sweeps ? LANES : STRETCH;
    for (size_t done = 0; done < n;) {
        if (sweeps) {
            const size_t swept = SHORT_KERNEL(short_sweep)((int)kind, (int)flags, (int)*nu,
                                                           n - done, x + done, out + done);
            for (size_t i = 0; status && i < swept; i++)
                status[done + i] = CYL_OK;
            done += swept;
            if (done == n)
                break;
            stretch = swept > stretch ? LANES : stretch < STRETCH ? 2 * stretch : STRETCH;
        }
        size_t count = n - done < stretch ? n - done : stretch;
        const bool sorts = count >= FEWEST_IN_ARRAY;
        count -= sorts ? count % WIDTH : 0;
        const cyl_status own = (sorts ? sort_and_run : real_singles)(
            kind, flags, count, nu + done * nu_stride, nu_stride, x + done, out + done,
            status ? status + done : NULL);
        worst = cylx_worse(worst, own);
        done += count;
    }
    return worst;
}

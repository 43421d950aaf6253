/* Real arrays in double. One low order sweeps through them by its short path. All other points are
   sorted, and those without a real route are gathered for the complex kernel. A ratio or a
   logarithm is made from arrays of values. */
#include "drivers/point/real.h"
#include "drivers/array/paired.h"
#include "drivers/array/short.h"

#define ARRAY_TYPE REAL_ARRAY
#include "drivers/array/sorted.h"

enum { MOST_GATHERED = 384 };

/* The `own` of a call that is being sorted. */
typedef struct {
    t_order shared_order; /* if nu_stride is 0 */
    uint64_t *is_left;    /* a bit for each point, set if it waits for the complex kernel */
} sorting;

static __attribute__((noinline)) void run_gathered(array_call *call, const uint16_t *gathered,
                                                   size_t count)
{
    if (count == 0)
        return;
    double nu[MOST_GATHERED];
    cyl_complex z[MOST_GATHERED];
    cyl_status status[MOST_GATHERED];
    for (size_t k = 0; k < count; k++) {
        nu[k] = call->nu[gathered[k] * call->nu_stride];
        z[k] = make_complex(call->z[gathered[k]], 0);
    }
    array_call as_complex =
        array_call_for(call->kind, call->flags, count, nu, call->nu_stride != 0, z, z, status);
    KERNEL(routed_array)(&as_complex);
    for (size_t k = 0; k < count; k++) {
        const uint32_t i = gathered[k];
        note_status(call, i,
                    KERNEL(real_part)(call->kind, call->flags, nu[k], call->z[i], z[k], status[k],
                                      &call->out[i]));
    }
}

/* After the sorting, so that the complex kernel's queues do not stand on top of these. */
static void run_left(array_call *call, const uint64_t *is_left, size_t words)
{
    uint16_t gathered[MOST_GATHERED];
    size_t count = 0;
    for (size_t word = 0; word < words; word++) {
        for (uint64_t bits = is_left[word]; bits; bits &= bits - 1) {
            gathered[count++] = (uint16_t)(64 * word + (size_t)__builtin_ctzll(bits));
            if (count == MOST_GATHERED) {
                run_gathered(call, gathered, count);
                count = 0;
            }
        }
    }
    run_gathered(call, gathered, count);
}

CYLX_INLINE void run_pair(array_call *call, const uint32_t *point, uint32_t key)
{
    const paired_mask all = paired_mask_all();
    const sorting *kept = call->own;
    t_order own;
    if (call->nu_stride)
        own = t_called_order(all, 0, load_pair(call->nu, call->nu_stride, point));
    const t_real_extended f = t_evaluate_real(all, (int)call->kind, (int)call->flags,
                                              call->nu_stride ? &own : &kept->shared_order,
                                              load_pair(call->z, 1, point), (int)key);
    store_real_lanes(call, point, f.mantissa.half[0], f.exponent.half[0]);
    store_real_lanes(call, point + LANES, f.mantissa.half[1], f.exponent.half[1]);
}

static unsigned run_queue(array_call *call, const uint32_t *point, uint32_t key)
{
    if (key == COMPLEX_CALL)
        for (int lane = 0; lane < WIDTH; lane++)
            mark_waiting(((const sorting *)call->own)->is_left, point[lane]);
    else if (key % KEY_FRAME == SHORT_PATH)
        SHORT_KERNEL(short_points)(call, ARRAY_TYPE, point, WIDTH, key);
    else if (is_half_full(point))
        KERNEL(unpaired_real_batch)(call, point, key);
    else
        run_pair(call, point, key);
    return 0;
}

CYLX_INLINE void find_keys(const array_call *call, uint32_t first, uint32_t *keys)
{
    const paired_real nu = load_row(call->nu + first * call->nu_stride, call->nu_stride);
    const paired_real x = load_row(call->z + first, 1);
    const paired_mask ordinary = {{are_ordinary_on_axis(call->kind, nu.half[0], x.half[0]),
                                   are_ordinary_on_axis(call->kind, nu.half[1], x.half[1])}};
    store_keys(keys, t_real_array_key(paired_mask_all(), (int)call->kind, (int)call->flags, nu, x,
                                      ordinary));
}

static __attribute__((noinline)) cyl_status sort_and_run(array_call *call)
{
    const size_t words = call->n / 64 + 1;
    uint64_t is_left[words];
    memset(is_left, 0, sizeof is_left);
    sorting kept = {.is_left = is_left};
    if (call->nu_stride == 0 && fabs(*call->nu) < CYLX_ORDER_LIMIT)
        kept.shared_order = t_shared_order(paired_mask_all(), 0, load_row(call->nu, 0));
    call->own = &kept;
    run_sorted(call);
    call->own = NULL;
    run_left(call, is_left, words);
    return call->worst;
}

enum { MOST_BY_PARTS = 1024 };

/* Marks the points that it does not settle. Their number is a multiple of WIDTH. */
static __attribute__((noinline)) void make_from_parts(array_call *call, uint64_t *is_left)
{
    double f[MOST_BY_PARTS], next[MOST_BY_PARTS];
    const bool is_ratio = call->flags & CYL_RATIO;
    if (is_ratio) {
        for (size_t i = 0; i < (call->nu_stride ? call->n : 1); i++)
            f[i] = call->nu[i * call->nu_stride] + 1;
        array_call upper = array_call_for(call->kind, CYL_SCALED, call->n, f, call->nu_stride != 0,
                                          call->z, next, NULL);
        KERNEL(array_real)(&upper);
    }
    array_call lower = array_call_for(call->kind, CYL_SCALED, call->n, call->nu, call->nu_stride,
                                      call->z, f, NULL);
    KERNEL(array_real)(&lower);
    for (size_t i = 0; i < call->n; i += WIDTH) {
        const t_real_from_parts made = t_form_from_parts(
            paired_mask_all(), (int)call->kind, (int)call->flags,
            load_row(call->nu + i * call->nu_stride, call->nu_stride), load_row(call->z + i, 1),
            load_row(f + i, 1), load_row((is_ratio ? next : f) + i, 1));
        for (size_t h = 0, first = i; h < 2; h++, first += LANES) {
            const mask is_settled = made.is_settled.half[h], is_real = made.is_real.half[h];
            const unsigned left = mask_bits(mask_not(is_settled));
            /* The place of a point that is left may still hold its argument. */
            const lanes values = blend(is_settled, blend(is_real, made.value.half[h], splat(NAN)),
                                       load_row(call->z + i, 1).half[h]);
            memcpy(call->out + first, &values, sizeof values);
            is_left[first / 64] |= (uint64_t)left << first % 64;
            if (call->status || mask_any(mask_not(is_real))) {
                array_call own = slice_of(call, ARRAY_TYPE, first, LANES);
                note_statuses(&own, in_order, blend(is_real, splat(CYL_OK), splat(CYL_DOMAIN)),
                              left);
                call->worst = own.worst;
            }
        }
    }
}

static __attribute__((noinline)) cyl_status run_by_parts(array_call *call)
{
    const size_t rows = call->n - call->n % WIDTH;
    for (size_t first = 0; first < rows; first += MOST_BY_PARTS) {
        array_call slice = slice_of(call, ARRAY_TYPE, first,
                                    rows - first < MOST_BY_PARTS ? rows - first : MOST_BY_PARTS);
        uint64_t is_left[MOST_BY_PARTS / 64] = {0};
        make_from_parts(&slice, is_left);
        run_left(&slice, is_left, MOST_BY_PARTS / 64);
        call->worst = slice.worst;
    }
    return call->worst = run_singles(*call, ARRAY_TYPE, rows);
}

cyl_status KERNEL(array_real)(array_call *call)
{
    const int kind = (int)call->kind, flags = (int)call->flags;
    if (t_is_made_of_parts(paired_mask_all(), kind, flags))
        return run_by_parts(call);
    const size_t n = call->n;
    cyl_status *status = call->status;
    const bool sweeps = call->nu_stride == 0 && SHORT_KERNEL(can_sweep)(kind, flags, *call->nu);
    /* Where a sweep stops, a stretch of points goes another way: singly at first, as one stray
       point needs no more, and sorted once the stretch has grown because the sweeps stay short. */
    size_t stretch = sweeps ? LANES : STRETCH;
    for (size_t done = 0; done < n;) {
        if (sweeps) {
            const size_t swept = SHORT_KERNEL(short_sweep)(
                kind, flags, (int)(2 * *call->nu), n - done, call->z + done, call->out + done);
            for (size_t i = 0; status && i < swept; i++)
                status[done + i] = CYL_OK;
            done += swept;
            if (done == n)
                break;
            stretch = swept > stretch ? LANES : stretch < STRETCH ? 2 * stretch : STRETCH;
        }
        const size_t count = n - done < stretch ? n - done : stretch;
        array_call slice = slice_of(call, ARRAY_TYPE, done, count);
        call->worst = !is_worth_sorting(&slice) ? run_singles(slice, ARRAY_TYPE, 0)
                      : count <= MOST_FEW       ? KERNEL(few_real_points)(&slice)
                                                : sort_and_run(&slice);
        done += count;
    }
    return call->worst;
}

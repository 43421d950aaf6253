/* Complex arrays of ratios in double. Off the axes most are the quotient of two plain values, which
   come from two arrays. The other points are gathered for the formulas that keep a small part. */
#include "drivers/array/lanes.h"

#include "generated/vector.inc"

enum { MOST_TRIED = 768, MOST_GATHERED = 384, STRETCH = 1 << 14 };

/* Some points of a call, by their places. A last vector is filled up with copies. */
typedef struct {
    size_t count;
    uint32_t place[MOST_TRIED + 2 * LANES];
} selection;

/* Selects the points from `first` on that may be quotients. Returns the end of those it has seen.
 */
static size_t select_points(selection *tried, const array_call *call, size_t first)
{
    for (tried->count = 0; first < call->n && tried->count < MOST_TRIED - LANES; first += LANES) {
        uint32_t place[LANES];
        for (size_t lane = 0; lane < LANES; lane++)
            place[lane] = (uint32_t)(first + lane < call->n ? first + lane : first);
        const lane_points at = load_points(call, COMPLEX_ARRAY, place);
        const unsigned suits = mask_bits(t_quotient_may_serve(mask_all(), at.nu.re, at.z));
        for (size_t lane = 0; lane < LANES; lane++) {
            tried->place[tried->count] = place[lane];
            tried->count += (suits >> lane & 1) && first + lane < call->n;
        }
    }
    return first;
}

/* Writes the quotients that are settled, and marks them. */
static __attribute__((noinline)) void divide(array_call *call, const selection *tried,
                                             uint64_t *is_done)
{
    const size_t n = tried->count, stride = call->nu_stride != 0;
    double nu[MOST_TRIED];
    cyl_complex f[2][MOST_TRIED];
    for (int next = 0; next < 2; next++) {
        for (size_t k = 0; k < n; k++) {
            nu[k] = call->nu[tried->place[k] * call->nu_stride];
            nu[k] = next ? nu[k] + 1 : nu[k];
            f[next][k] = ((const cyl_complex *)call->z)[tried->place[k]];
        }
        for (size_t k = n; k % LANES; k++)
            f[next][k] = 1;
        array_call plain = array_call_for(call->kind, 0, n, nu, stride, f[next], f[next], NULL);
        KERNEL(array)(&plain);
    }
    for (size_t k = 0; k < n; k += LANES) {
        cplx lower, upper;
        lanes_load_complex((const double *)(f[0] + k), in_order, &lower.re, &lower.im);
        lanes_load_complex((const double *)(f[1] + k), in_order, &upper.re, &upper.im);
        const t_from_parts made = t_quotient_of(mask_all(), lower, upper);
        for (unsigned bits = mask_bits(made.is_settled); bits; bits &= bits - 1) {
            const size_t lane = (size_t)__builtin_ctz(bits);
            if (k + lane >= n)
                break;
            const uint32_t i = tried->place[k + lane];
            ((cyl_complex *)call->out)[i] = make_complex(made.value.re[lane], made.value.im[lane]);
            note_status(call, i, CYL_OK);
            mark_waiting(is_done, i);
        }
    }
}

/* Returns false if no point may be a quotient. */
static __attribute__((noinline)) bool find_quotients(array_call *call, uint64_t *is_done)
{
    bool has_any = false;
    selection tried;
    for (size_t first = 0; first < call->n;) {
        first = select_points(&tried, call, first);
        if (tried.count)
            divide(call, &tried, is_done);
        has_any |= tried.count != 0;
    }
    return has_any;
}

static __attribute__((noinline)) void run_the_rest(array_call *call, const uint64_t *is_done)
{
    for (size_t i = 0; i < call->n;) {
        uint16_t place[MOST_GATHERED];
        double nu[MOST_GATHERED];
        cyl_complex z[MOST_GATHERED];
        cyl_status status[MOST_GATHERED];
        size_t count = 0;
        for (; i < call->n && count < MOST_GATHERED; i++) {
            place[count] = (uint16_t)i;
            count += !(is_done[i / 64] >> i % 64 & 1);
        }
        if (count == 0)
            return;
        for (size_t k = 0; k < count; k++) {
            nu[k] = call->nu[place[k] * call->nu_stride];
            z[k] = ((const cyl_complex *)call->z)[place[k]];
        }
        array_call rest =
            array_call_for(call->kind, call->flags, count, nu, call->nu_stride != 0, z, z, status);
        KERNEL(routed_array)(&rest);
        for (size_t k = 0; k < count; k++) {
            ((cyl_complex *)call->out)[place[k]] = z[k];
            note_status(call, place[k], status[k]);
        }
    }
}

cyl_status KERNEL(ratio_array)(array_call *call)
{
    for (size_t first = 0; first < call->n; first += STRETCH) {
        const size_t left = call->n - first;
        array_call stretch = slice_of(call, COMPLEX_ARRAY, first, left < STRETCH ? left : STRETCH);
        uint64_t is_done[STRETCH / 64] = {0};
        if (find_quotients(&stretch, is_done))
            run_the_rest(&stretch, is_done);
        else
            stretch.worst = KERNEL(routed_array)(&stretch);
        call->worst = stretch.worst;
    }
    return call->worst;
}

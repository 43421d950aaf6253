/* Jets in double-double. The samples of many points come from one array call with CYL_QUICK, on
   vectors. Each is taken a hair above the real axis, where its imaginary part gives the slope. */
#define CYLX_QUAD 1
#include "backend/double_double/backend.h"

#include "generated/derived.inc"

#include "drivers/derived/jet_parts.h"
#include "drivers/quick/single.h"

enum { SUM_BITS = 64, HAIR_BITS = 96, MOST_SAMPLES = 10 };
_Static_assert(MOST_SAMPLES *(3 * sizeof(api_real) + sizeof(cyl_status)) <= JET_ROOM, "room");

/* A difference's remainder and its rounding errors are about equal at these steps. */
static int step_bits(int points) { return points == 3 ? 31 : 15; }

/* Within this range no entry of a jet, and no low word, underflows. */
static inline bool is_within_reach(const jet_point *point)
{
    if (!point->open)
        return false;
    const double offset = fabs(point->nu - 0.5 * rint(2 * point->nu));
    return point->x > 0x1p-60 && point->x < 0x1p60 && fabs(point->nu) < 0x1p19 &&
           (offset == 0 || offset > 0x1p-60);
}

static t_jet_call call_at(const jet_form *form, const jet_point *point)
{
    const t_jet_call call = t_jet_call_for((int)form->kind, (int)form->flags, to_real_g(point->nu),
                                           to_real_g(point->x), SUM_BITS);
    return form->kind == CYL_K && t_may_mirror(&call) ? t_mirrored_call(&call, KIND_K) : call;
}

static int exponent_in(api_real a)
{
    uint64_t words[2];
    memcpy(words, &a, sizeof words);
    return (int)(words[__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__] << 1 >> 49) - (int)BINARY128_BIAS;
}

/* a 2^-e, for a normal number or 0. It is 2^+-800 at most. */
static real scaled_down(api_real a, int e)
{
    uint64_t words[2];
    memcpy(words, &a, sizeof words);
    const int own = exponent_in(a), gap = own - e < -900 ? -900 : own - e > 900 ? 900 : own - e;
    if (own > -(int)BINARY128_BIAS)
        words[__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__] += (uint64_t)(gap - own) << 48;
    memcpy(&a, words, sizeof a);
    return leading_words(wide_of(a));
}

/* Returns false if a value is out of range, or so far from the centre's that a product might be. */
static bool read_samples(t_samples *out, const t_jet_call *call, const t_exact_order *nu,
                         int points, const api_complex *f, const cyl_status *status)
{
    real value[5] = {0}, slope[5] = {0};
    const int first = 2 - points / 2, e = exponent_in(__real__ f[points / 2]);
    for (int j = 0; j < points; j++) {
        if (status[j] != CYL_OK || abs(exponent_in(__real__ f[j]) - e) > 200 ||
            exponent_in(__imag__ f[j]) < -16000)
            return false;
        value[first + j] = scaled_down(__real__ f[j], e);
        slope[first + j] = scaled_down(__imag__ f[j], e - HAIR_BITS);
    }
    *out = t_samples_from_values(call->kind, nu, call->x,
                                 &(t_stencil){value[0], value[1], value[2], value[3], value[4]},
                                 &(t_stencil){slope[0], slope[1], slope[2], slope[3], slope[4]},
                                 points, t_step_for_samples(nu, call->x, step_bits(points)), e);
    return true;
}

static api_complex above_axis(double x) { return make_complex(x, ldexp(x, -HAIR_BITS)); }

/* For I at order 0, where K over I is still within the rung's range. */
static void add_k(t_samples *samples, const jet_form *form, const t_jet_call *call, double x)
{
    if (form->kind != CYL_I || call->nu.base != 0 || to_rough_r(call->nu.offset) != 0 || x > 128)
        return;
    api_complex k = above_axis(x);
    form->kernels.quick(CYL_K, CYL_QUICK, 1, &(api_real){0}, 0, &k, &k, NULL);
    const int e = (int)samples->exponent;
    *samples = t_samples_with_k(samples, scaled_down(__real__ k, e),
                                scaled_down(__imag__ k, e - HAIR_BITS));
}

void cylx_jets_in_double_double(const jet_form *form, jet_point *points, size_t n, void *room)
{
    const int width = 2 * form->degree + 1;
    api_complex *const f = room;
    api_real *const orders = (api_real *)(f + n * MOST_SAMPLES);
    cyl_status *const status = (cyl_status *)(orders + n * MOST_SAMPLES);

    size_t count = 0;
    for (const jet_point *point = points; point < points + n; point++) {
        if (!is_within_reach(point))
            continue;
        const t_jet_call call = call_at(form, point);
        const int way = (int)t_likeliest_way(&call);
        const api_complex z = above_axis(point->x);
        for (int which = 0; which < t_sampled_orders(way, &call); which++) {
            const t_exact_order nu = t_sampled_order(way, &call, which);
            const double h = t_step_for_samples(&nu, call.x, step_bits(width));
            const api_real centre = (api_real)nu.base + to_rough_r(nu.offset);
            for (int j = -form->degree; j <= form->degree; j++, count++) {
                orders[count] = centre + j * h;
                f[count] = z;
            }
        }
    }
    form->kernels.quick(form->kind, CYL_QUICK, count, orders, 1, f, f, status);

    count = 0;
    for (jet_point *point = points; point < points + n; point++) {
        if (!is_within_reach(point))
            continue;
        const t_jet_call call = call_at(form, point);
        const int way = (int)t_likeliest_way(&call);
        t_samples samples[2] = {0};
        bool has_samples = true;
        for (int which = 0; which < t_sampled_orders(way, &call); which++, count += (size_t)width) {
            const t_exact_order nu = t_sampled_order(way, &call, which);
            has_samples &=
                read_samples(&samples[which], &call, &nu, width, f + count, status + count);
        }
        if (!has_samples)
            continue;
        if (t_sampled_orders(way, &call) == 1 && point->x > 4)
            add_k(&samples[0], form, &call, point->x);
        const t_scaled_jet jet = t_evaluate_jet(way, &call, &samples[0], &samples[1]);
        for (int entry = JET_X; entry < JET_ENTRIES; entry++) {
            if (!(point->open >> entry & 1))
                continue;
            const t_jet_part part = part_in(&jet, &call, entry);
            if (is_settled(part, part))
                write_part(point, entry, part);
        }
    }
}

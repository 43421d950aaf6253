/* Consecutive zeros in double or quad, with an index in each lane. The mathematics is in
   template/zeros/. */
#ifdef CYLX_QUAD
#define CYLX_SMALL
#include "backend/quad/backend.h"
#include "generated/scalar.inc"
#define CALL(f, ...) t_##f(__VA_ARGS__)
#else
#include "backend/vector/backend.h"
#include "generated/vector.inc"
#define CALL(f, ...) t_##f(mask_all(), __VA_ARGS__)
#endif

#include <string.h>

#include "drivers/common/kernels.h"
#include "drivers/special/special.h"

typedef struct {
    real_function *function;
    cyl_kind kind;
    unsigned flags;
    api_real nu;
    t_zero_family family;
} zeros_call;

/* A number of the caller's type for each lane. */
typedef union {
    api_real lane[LANES];
    __typeof__(to_native(to_real_i(0), splat(0))) all;
} natives;

typedef struct {
    real value, derivative;
} call_results;

/* The function and its derivative in the lanes that wait for them, if the template wants them. */
static call_results calls_at(const zeros_call *call, real x, mask found)
{
    natives value = {{0}}, derivative = {{0}};
    if (mask_any(CALL(zeros_take_calls, &call->family))) {
        const natives at = {.all = to_native(x, splat(0))};
        const unsigned flags = call->flags & CYL_SPHERICAL;
        for (int lane = 0; lane < LANES; lane++) {
            if (lane_at(indicator_b(found), lane) != 0)
                continue;
            call->function(call->kind, flags, call->nu, at.lane[lane], &value.lane[lane]);
            call->function(call->kind, flags | CYL_DERIVATIVE, call->nu, at.lane[lane],
                           &derivative.lane[lane]);
        }
    }
    return (call_results){from_native(value.all), from_native(derivative.all)};
}

static real zeros_at(const zeros_call *call, rough index)
{
    const t_zero_family *const family = &call->family;
    t_zero_search search = CALL(begin_search, family, index);
    while (mask_any(mask_not(search.found))) {
        /* A call is made at a number of the caller's type. */
        const real x = from_native(to_native(to_real_w(search.x), splat(0)));
        const call_results f = calls_at(call, x, search.found);
        search = CALL(continue_search, family, &search, x, f.value, f.derivative);
    }
    return CALL(search_argument, family, &search);
}

/* Writes nothing unless the status is OK. */
cyl_status KERNEL(zeros)(cyl_kind kind, unsigned flags, api_real nu, size_t first, size_t n,
                         api_real *out, real_function *function)
{
    if (!(nu >= -CYLX_ORDER_LIMIT && nu <= CYLX_ORDER_LIMIT))
        return __builtin_isnan(nu) ? CYL_DOMAIN : CYL_LIMIT;
    natives order;
    rough ahead = splat(0);
    for (int lane = 0; lane < LANES; lane++) {
        order.lane[lane] = nu;
        set_lane(&ahead, lane, lane);
    }
    zeros_call call = {function, kind, flags, nu,
                       CALL(zeros_of, (int)kind, (int)flags, from_native(order.all))};
    if (mask_any(CALL(must_count_extra, &call.family))) {
        const real x = from_native(to_native(CALL(counting_argument, &call.family), splat(0)));
        const call_results f = calls_at(&call, x, lanes_lt(splat(0), ahead));
        call.family.extra_zeros =
            splat(lane_at(CALL(count_extra, &call.family, x, f.value, f.derivative), 0));
    }
    const rough last = splat((double)(first + (n - 1)));
    for (size_t done = 0; done < n; done += LANES) {
        const rough index = lanes_min(ahead + (double)(first + done), last);
        const natives zeros = {.all = to_native(zeros_at(&call, index), splat(0))};
        if (n - done >= LANES)
            memcpy(out + done, zeros.lane, sizeof zeros);
        else
            memcpy(out + done, zeros.lane, (n - done) * sizeof *out);
    }
    return CYL_OK;
}

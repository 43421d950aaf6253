/* A sequence falls into ranges of members, each of which one run can serve. They depend on the
   orders alone, so all points of an array have the same ones. */
#ifndef CYLX_DRIVERS_SEQUENCE_RANGE_H
#define CYLX_DRIVERS_SEQUENCE_RANGE_H

#include "drivers/common/kernels.h"
#include "drivers/special/special.h"

/* Members first, first + direction, ... of a call, away from order 0. The flags lack
   CYL_DERIVATIVE, for which a destination has a place of its own. */
typedef struct {
    api_real nu;
    size_t first;
    int kind, flags;
    int count, direction;
    bool recurs;
} range;

enum { VALUES, DERIVATIVES, OUTPUTS };

/* Each is NULL, or points to member 0. Statuses start as CYL_OK, and are only ever raised. */
typedef struct {
    api_complex *out[OUTPUTS];
    cyl_status *status;
    cyl_status worst;
} destination;

/* For one point, in the object that holds the whole template. `run_state` is a t_run_state. */
void KERNEL(run_start)(const range *s, int key, api_complex z, int j, int dj, void *run_state);
cyl_status KERNEL(member)(cyl_kind kind, unsigned flags, api_real nu, size_t k, api_complex z,
                          api_complex *out);
/* One range at one point. */
void KERNEL(range)(const range *s, api_complex z, destination *to);

static inline destination destination_for(unsigned flags, size_t members, api_complex *out,
                                          api_complex *derivative, cyl_status *status)
{
    for (size_t k = 0; status && k < members; k++)
        status[k] = CYL_OK;
    if (flags & CYL_DERIVATIVE)
        return (destination){{NULL, out}, status, CYL_OK};
    return (destination){{out, derivative}, status, CYL_OK};
}

static inline void raise_status(destination *to, size_t k, cyl_status status)
{
    if (to->status)
        to->status[k] = cylx_worse(to->status[k], status);
    to->worst = cylx_worse(to->worst, status);
}

static inline size_t member_of(const range *s, int j)
{
    return s->first + (size_t)(ptrdiff_t)(s->direction * j);
}

/* Members j to j + count - 1 of a range. */
static inline range part_of(const range *s, int j, int count)
{
    range part = *s;
    part.first = member_of(s, j);
    part.count = count;
    return part;
}

/* An array of sequences, point by point. */
static inline cyl_status run_sequences(__typeof__(KERNEL(sequence)) *sequence, cyl_kind kind,
                                       unsigned flags, api_real nu, size_t count, size_t n,
                                       const api_complex *z, api_complex *out,
                                       api_complex *derivative, cyl_status *status)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0, k = 0; i < n; i++, k += count)
        worst = cylx_worse(worst, sequence(kind, flags, nu, z[i], count, out + k,
                                           derivative ? derivative + k : NULL,
                                           status ? status + k : NULL));
    return worst;
}

/* How many of n members have a negative cylinder order. The comparisons are exact. */
static inline size_t negative_members(unsigned flags, api_real nu, size_t n)
{
    const double shift = flags & CYL_SPHERICAL ? 0.5 : 0;
    if (!(nu < -shift))
        return 0;
    /* Past here -nu fits a size_t, even one of 32 bits. */
    if (nu <= -((double)n + shift))
        return n;
    size_t k = (size_t)(-(double)nu - shift);
    while (nu < -((double)k + shift))
        k++;
    return k;
}

/* The range that starts with member k of n, or at a negative order ends there. */
static inline range range_from(cyl_kind kind, unsigned flags, api_real nu, size_t k, size_t n)
{
    const bool recurs = n > 1 && fabs((double)nu) + (double)n + 2 < CYLX_ORDER_LIMIT;
    const size_t negative = recurs ? negative_members(flags, nu, n) : 0;
    const size_t left = (k < negative ? negative : n) - k;
    const bool is_short =
        (flags & (CYL_RATIO | CYL_LOG)) || fabs((double)nu + (double)k) > HUGE_ORDER;
    const size_t most = is_short ? HELD_MEMBERS - 1 : LONGEST_RUN;
    const size_t count = left < most ? left : most;
    return (range){.nu = nu,
                   .first = k < negative ? k + count - 1 : k,
                   .kind = (int)kind,
                   .flags = (int)(flags & ~(unsigned)CYL_DERIVATIVE),
                   .count = (int)count,
                   .direction = k < negative ? -1 : 1,
                   .recurs = recurs};
}

#endif

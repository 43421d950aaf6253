/* From the jet that a rung has found to the entries of the result. Include it after the template.
 */
#ifndef CYLX_DRIVERS_DERIVED_JET_PARTS_H
#define CYLX_DRIVERS_DERIVED_JET_PARTS_H

#include <float.h>

#include "drivers/derived/jet.h"

/* The promise is 4096 eps, and a part's exponent is up to 1 below its logarithm. */
#define PROMISED_BITS 40

static t_jet_part part_in(const t_scaled_jet *jet, const t_jet_call *call, int entry)
{
    const t_jet *e = &jet->entries;
    const t_entry *const entries[] = {&e->f, &e->x, &e->nu, &e->xx, &e->xnu, &e->nunu};
    return t_part_of(entries[entry], &jet->scale, call->x, derivatives_in_x(entry));
}

/* Nothing counts as less than the least normal number. */
static double log2_measure(t_jet_part a)
{
    return a.mantissa != 0 && a.exponent > DBL_MIN_EXP - 1 ? a.exponent : DBL_MIN_EXP - 1;
}

static bool is_settled(t_jet_part a, t_jet_part measure)
{
    return isfinite(a.mantissa) && a.log2_error <= log2_measure(measure) - PROMISED_BITS;
}

static double rounded_part(t_jet_part a)
{
    return ldexp(a.mantissa, (int)fmax(-4 * DBL_MAX_EXP, fmin(a.exponent, 4 * DBL_MAX_EXP)));
}

static void write_entry(jet_point *point, int entry, double value, cyl_status status)
{
    point->out[entry] = value;
    point->open &= ~(1U << entry);
    point->status = cylx_worse(point->status, status);
}

static void write_part(jet_point *point, int entry, t_jet_part a)
{
    const double value = rounded_part(a);
    write_entry(point, entry, value,
                isinf(value)                    ? CYL_OVERFLOW
                : value == 0 && a.mantissa != 0 ? CYL_UNDERFLOW
                                                : CYL_OK);
}

#endif

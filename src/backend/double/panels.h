/* The contract's panels on lanes of doubles. gen/tables/short_paths.c computes them.

   A panel is a row c, f(c), g_0, ..., g_9, and f(c + t) = f(c) + t g(t). If a zero lies in the
   panel or near it, c is the double nearest to that. Then t is exact and f(c) is tiny, so the value
   keeps its relative accuracy. */
#ifndef CYLX_DOUBLE_PANELS_H
#define CYLX_DOUBLE_PANELS_H

#include <stddef.h>
#include <string.h>

#include "backend/double/elementary.h"

/* An idle lane may hold anything, NaN included, and must still find a row. */
CYLX_INLINE real within_panels(real x, double least, int reach)
{
    if (LANES == 1)
        return x;
    return lanes_min(lanes_max(x, splat(least)), splat(reach - 0.5 / CYLX_PANEL_DENSITY));
}

/* The whole widths in x >= 0, in the low bits. An edge goes to either of its panels. */
CYLX_INLINE lane_bits widths_in(real x)
{
    return bits_of(lanes_fma(x, splat(CYLX_PANEL_DENSITY), splat(-0.5)) + INTEGER_SHIFTER);
}

enum { PANEL_PAIRS = COUNT_OF(cylx_regular_panels[0][0]) / 2 };

CYLX_INLINE table_rows panel_rows(lane_bits row)
{
    uint64_t own[LANES];
    table_rows at;
    row *= (uint64_t)PANEL_PAIRS;
    memcpy(own, &row, sizeof own);
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++)
        at.at[lane] = (uint32_t)own[lane];
    return at;
}

CYLX_INLINE real panel_sum(const void *table, lane_bits row, real x)
{
    const table_rows at = panel_rows(row);
    const wide head = pair_in(table, &at, 0);
    const real t = x - head.hi;
    return lanes_fma(row_polynomial(table, &at, 1, PANEL_PAIRS, t), t, head.lo);
}

/* The tables hold the cylinder orders, and then the spherical ones. */
CYLX_INLINE int slot_of(int n, int spherical) { return spherical ? n + CYLX_PANEL_ORDERS : n; }

CYLX_INLINE int has_panels_v(void) { return 1; }
CYLX_INLINE int panel_orders_v(void) { return CYLX_PANEL_ORDERS; }
CYLX_INLINE rough least_panel_v(void) { return splat(CYLX_PANEL_LEAST); }

CYLX_INLINE int panel_reach_ii(int n, int spherical)
{
    return slot_of(n, spherical) < 2 ? CYLX_PANEL_FAR_REACH : CYLX_PANEL_NEAR_REACH;
}

CYLX_INLINE const void *regular_panels(int sign, int n, int spherical)
{
    const int slot = slot_of(n, spherical), far_slots = slot < 2 ? slot : 2;
    const int before =
        far_slots * CYLX_PANEL_FAR_REACH + (slot - far_slots) * CYLX_PANEL_NEAR_REACH;
    return cylx_regular_panels[sign > 0] + (ptrdiff_t)CYLX_PANEL_DENSITY * before;
}

CYLX_INLINE lane_bits regular_row(int n, int spherical, real x)
{
    return widths_in(within_panels(x, 0, panel_reach_ii(n, spherical)));
}

CYLX_INLINE real regular_panel_iiir(int sign, int n, int spherical, real x)
{
    return panel_sum(regular_panels(sign, n, spherical), regular_row(n, spherical, x), x);
}

CYLX_INLINE real panel_zero_iir(int n, int spherical, real x)
{
    const table_rows at = panel_rows(regular_row(n, spherical, x));
    return pair_in(regular_panels(-1, n, spherical), &at, 0).hi;
}

/* Graded panels are counted by the exponent and the first bits of x, and the even ones after them
   by their width. The sum for `beyond` is an exact maximum that no compiler turns into a branch. */
CYLX_INLINE real singular_panel_iir(int sign, int n, real x)
{
    enum { SHIFT = 52 - CYLX_PANEL_OCTAVE_BITS };
    const real place = within_panels(x, CYLX_PANEL_LEAST, CYLX_PANEL_FAR_REACH);
    const real excess = place - (double)CYLX_PANEL_GRADED_BELOW;
    const real beyond = 0.5 * (excess + lanes_abs(excess));
    const lane_bits graded = (bits_of(place - beyond) - bits_of(splat(CYLX_PANEL_LEAST))) >> SHIFT;
    return panel_sum(cylx_singular_panels[sign > 0][n], graded + widths_in(beyond), x);
}

CYLX_INLINE int hankel_pairs_ii(int n, int spherical)
{
    return cylx_hankel_pairs[slot_of(n, spherical)];
}

CYLX_INLINE real hankel_coefficient_iii(int n, int spherical, int k)
{
    return splat(cylx_hankel[slot_of(n, spherical)][k]);
}

/* The panels do the work of the nodes. */
CYLX_INLINE int has_zero_nodes_v(void) { return 0; }
CYLX_INLINE int zero_nodes_v(void) { return 0; }

CYLX_INLINE real zero_node_iiig(int part, int singular, int n, rough index)
{
    (void)part, (void)singular, (void)n;
    return index;
}

#endif

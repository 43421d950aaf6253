/* The contract's panels, in double or double-double. gen/tables/short_paths.c computes them.

   A panel is a row c, f(c), g_0, g_1, ..., and f(c + t) = f(c) + t g(t). If a zero lies in the
   panel or near it, c is the number nearest to that. Then t is exact and f(c) is tiny, so the value
   keeps its relative accuracy.

   The back end that includes this defines TABLE(name) and PANEL(NAME), the names of its tables and
   of their sizes; from_entry(); and, for a row in each lane, panel_sum() and panel_centre().
   In double, all that may round goes through operations that heed CYLX_STATIC_ROUNDING. */
#ifndef CYLX_PANELS_H
#define CYLX_PANELS_H

#include <stddef.h>

#include "backend/common/tables.h"

#define LEAST_PANEL ((double)PANEL(GRADED_BELOW) / (1 << PANEL(OCTAVES)))

/* An idle lane may hold anything, NaN included, and must still find a row. So must the leading word
   of a double-double just below the reach, which is the reach itself. */
CYLX_INLINE lanes within_panels(lanes x, double least, int reach)
{
    if (LANES == 1 && sizeof(real) == sizeof x)
        return x;
    return lanes_min(lanes_max(x, splat(least)), splat(reach - 0.5 / PANEL(DENSITY)));
}

/* The whole widths in x >= 0, in the low bits. An edge goes to either of its panels. */
CYLX_INLINE lane_bits widths_in(lanes x)
{
    return bits_of(
        add_gg(lanes_fma(x, splat(PANEL(DENSITY)), splat(-0.5)), splat(INTEGER_SHIFTER)));
}

enum { PANEL_PAIRS = sizeof TABLE(regular_panels)[0][0] / (2 * sizeof(double)) };

CYLX_INLINE table_rows panel_rows(lane_bits row) { return numbered_rows(row, PANEL_PAIRS); }

/* The tables hold the cylinder orders, and then the spherical ones. */
CYLX_INLINE int slot_of(int n, int spherical) { return spherical ? n + PANEL(ORDERS) : n; }

#define has_panels_v() 1
CYLX_INLINE int panel_orders_v(void) { return PANEL(ORDERS); }
CYLX_INLINE rough least_panel_v(void) { return splat(LEAST_PANEL); }

CYLX_INLINE int panel_reach_ii(int n, int spherical)
{
    return slot_of(n, spherical) < 2 ? PANEL(FAR_REACH) : PANEL(NEAR_REACH);
}

CYLX_INLINE const void *regular_panels(int sign, int n, int spherical)
{
    const int slot = slot_of(n, spherical), far_slots = slot < 2 ? slot : 2;
    const int before = far_slots * PANEL(FAR_REACH) + (slot - far_slots) * PANEL(NEAR_REACH);
    return TABLE(regular_panels)[sign > 0] + (ptrdiff_t)PANEL(DENSITY) * before;
}

CYLX_INLINE lane_bits regular_row(int n, int spherical, real x)
{
    return widths_in(within_panels(to_rough_r(x), 0, panel_reach_ii(n, spherical)));
}

CYLX_INLINE real regular_panel_iiir(int sign, int n, int spherical, real x)
{
    const table_rows at = panel_rows(regular_row(n, spherical, x));
    return panel_sum(regular_panels(sign, n, spherical), &at, x);
}

CYLX_INLINE real panel_zero_iir(int n, int spherical, real x)
{
    const table_rows at = panel_rows(regular_row(n, spherical, x));
    return panel_centre(regular_panels(-1, n, spherical), &at);
}

/* Graded panels are counted by the exponent and the first bits of x, and the even ones after them
   by their width. The sum for `beyond` is an exact maximum that no compiler turns into a branch. */
CYLX_INLINE table_rows singular_rows(real x)
{
    enum { SHIFT = 52 - PANEL(OCTAVE_BITS) };
    const lanes place = within_panels(to_rough_r(x), LEAST_PANEL, PANEL(FAR_REACH));
    const lanes excess = sub_gg(place, splat(PANEL(GRADED_BELOW)));
    const lanes beyond = 0.5 * (excess + lanes_abs(excess));
    const lane_bits graded = (bits_of(place - beyond) - bits_of(splat(LEAST_PANEL))) >> SHIFT;
    return panel_rows(graded + widths_in(beyond));
}

CYLX_INLINE real singular_panel_iir(int sign, int n, real x)
{
    const table_rows at = singular_rows(x);
    return panel_sum(TABLE(singular_panels)[sign > 0][n], &at, x);
}

CYLX_INLINE real singular_panel_zero_ir(int n, real x)
{
    const table_rows at = singular_rows(x);
    return panel_centre(TABLE(singular_panels)[0][n], &at);
}

CYLX_INLINE int hankel_pairs_ii(int n, int spherical)
{
    return TABLE(hankel_pairs)[slot_of(n, spherical)];
}

CYLX_INLINE real hankel_coefficient_iii(int n, int spherical, int k)
{
    return from_entry(TABLE(hankel)[slot_of(n, spherical)][k]);
}

/* The panels do the work of the nodes. */
CYLX_INLINE int has_zero_nodes_v(void) { return 0; }
CYLX_INLINE int zero_nodes_v(void) { return 0; }

CYLX_INLINE real zero_node_iiig(int part, int singular, int n, rough index)
{
    (void)part, (void)singular, (void)n;
    return to_real_g(index);
}

#endif

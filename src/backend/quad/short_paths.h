/* The tables of the short paths: nodes at the zeros, and no panels. */
#ifndef CYLX_QUAD_SHORT_PATHS_H
#define CYLX_QUAD_SHORT_PATHS_H

#include "backend/quad/coefficients.h"

CYLX_INLINE int has_zero_nodes_v(void) { return 1; }
CYLX_INLINE int zero_nodes_v(void) { return COUNT_OF(cylx_quad_zeros[0][0]); }

CYLX_INLINE real zero_node_iiig(int part, int singular, int n, rough index)
{
    return cylx_quad_zeros[singular][n][(int)index - 1][part];
}

#define has_panels_v() 0
#define panel_orders_v() 0
#define least_panel_v() 0.0
#define panel_reach_ii(n, spherical) 0
#define regular_panel_iiir(sign, n, spherical, x) ((void)(sign), (void)(n), (void)(spherical), (x))
#define panel_zero_iir(n, spherical, x) ((void)(n), (void)(spherical), (x))
#define singular_panel_iir(sign, n, x) ((void)(sign), (void)(n), (x))
#define singular_panel_zero_ir(n, x) ((void)(n), (x))
#define airy_panel_reach_v() 0
#define airy_panel_ir(which, x) ((void)(which), (x))
#define hankel_pairs_ii(n, spherical) 0
#define hankel_coefficient_iii(n, spherical, k) to_real_i(0)

#endif

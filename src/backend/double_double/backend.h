/* The back end for double-double: the whole contract, on one lane or, after backend/vector/masks.h,
   on many. It serves only the moderate inputs of ladder/reach.cyl. */
#ifndef CYLX_DOUBLE_DOUBLE_BACKEND_H
#define CYLX_DOUBLE_DOUBLE_BACKEND_H

/* One copy of the single calls serves AVX2 and AVX-512. */
#define CYLX_WITHOUT_ESTIMATES

#include "backend/double_double/elementary.h"

#include "backend/common/far_exponent.h"
#include "backend/common/unbounded.h"

#define TABLE(name) cylx_dd_##name
#define PANEL(NAME) CYLX_DD_PANEL_##NAME

CYLX_INLINE real panel_centre(const void *table, const table_rows *at)
{
    return pair_in(table, at, 0);
}

CYLX_SHARED real panel_sum(const void *table, const table_rows *at, real x)
{
    enum { LAST = COUNT_OF(cylx_dd_regular_panels[0][0]) - 1 };
    const real t = to_real_w(sub_wr(to_wide_r(x), panel_centre(table, at)));
    real sum = pair_in(table, at, LAST);
    for (int k = LAST - 1; k > 0; k--)
        sum = fma_rrr(sum, t, pair_in(table, at, k));
    return sum;
}

#include "backend/common/panels.h"

#define airy_panel_reach_v() 0
#define airy_panel_ir(which, x) ((void)(which), (x))

CYLX_INLINE int target_bits_v(void) { return DD_TARGET_BITS; }
CYLX_INLINE int real_bits_v(void) { return DD_REAL_BITS; }
CYLX_INLINE int working_bits_v(void) { return DD_WORKING_BITS; }
CYLX_INLINE rough spare_bits_v(void) { return splat(DD_SPARE_BITS); }
CYLX_INLINE rough large_order_v(void) { return splat(DD_LARGE_ORDER); }
#define has_long_operations_v() 1
CYLX_INLINE int has_fused_products_v(void) { return LANES_HAVE_FMA; }
CYLX_INLINE int has_lazy_products_v(void) { return 1; }
CYLX_INLINE int has_double_range_v(void) { return 1; }
CYLX_INLINE rough phase_bits_v(void) { return splat(DD_PHASE_BITS); }
CYLX_INLINE rough range_bits_v(void) { return splat(DD_RANGE_BITS); }
CYLX_INLINE int block_length_v(void) { return DD_BLOCK_LENGTH; }

CYLX_INLINE real debye_coefficient_iii(int family, int k, int j)
{
    const ptrdiff_t start = family == DEBYE_U ? CYLX_DD_DEBYE_U_START : CYLX_DD_DEBYE_W_START;
    const ptrdiff_t stride = family == DEBYE_U ? CYLX_DD_DEBYE_U_STRIDE : CYLX_DD_DEBYE_W_STRIDE;
    return from_entry(cylx_dd_debye[start + k * stride + j]);
}

CYLX_INLINE real olver_coefficient_iii(int which, int k, int j)
{
    return from_entry(cylx_dd_olver[which][j][k]);
}

CYLX_INLINE int turning_terms_v(void) { return COUNT_OF(cylx_dd_turning[0]); }

CYLX_INLINE real turning_coefficient_ii(int which, int k)
{
    return from_entry(cylx_dd_turning[which][k]);
}

CYLX_INLINE int gamma_terms_v(void) { return COUNT_OF(cylx_dd_gamma_series); }
CYLX_INLINE real gamma_coefficient_i(int k) { return from_entry(cylx_dd_gamma_series[k]); }

enum { WEIGHT_POWERS = COUNT_OF(cylx_dd_pole_weights[0]) };

CYLX_INLINE int has_poles_v(void) { return 1; }
CYLX_INLINE int pole_count_v(void) { return COUNT_OF(cylx_dd_poles); }
CYLX_INLINE real pole_i(int j) { return to_real_g(splat(cylx_dd_poles[j].hi)); }

/* A weight is below 1/4 and needs no relative accuracy, so its terms are added to 1, which is
   quicker. The powers are the same for every pole. */
CYLX_INLINE real pole_weight_ir(int j, real mu_squared)
{
    const dd_entry *const c = cylx_dd_pole_weights[j];
    const real first = ordered_sum(splat(1), splat(c[0].hi));
    real power = mu_squared, sum = {first.hi, first.lo + c[0].lo};
    if (known_zero(mu_squared.hi))
        return (real){sum.hi - 1, sum.lo};
#pragma GCC unroll 16
    for (int n = 1; n < WEIGHT_POWERS; n++) {
        sum = fma_near_addend(from_entry(c[n]), power, sum);
        power = mul_rr(power, mu_squared);
    }
    return (real){sum.hi - 1, sum.lo};
}

CYLX_INLINE real pole_weight_derivative_ir(int j, real mu_squared)
{
    real partial = to_real_i(0), sum = to_real_i(0);
    for (int n = WEIGHT_POWERS - 1; n > 0; n--) {
        partial = fma_rrr(partial, mu_squared, from_entry(cylx_dd_pole_weights[j][n]));
        sum = fma_rrr(sum, mu_squared, partial);
    }
    return sum;
}

/* The nodes are a square grid, with the origin in the middle of its first row. */
enum { AIRY_ROWS = COUNT_OF(cylx_dd_airy), AIRY_COLUMNS = COUNT_OF(cylx_dd_airy[0]) };

CYLX_INLINE real grid_line(real x, int least)
{
    const lanes line = lanes_rint(to_rough_r(x) * (double)CYLX_DD_AIRY_DENSITY);
    return to_real_g(lanes_max(lanes_min(line, splat(CYLX_DD_AIRY_REACH)), splat(least)) /
                     (double)CYLX_DD_AIRY_DENSITY);
}

CYLX_INLINE cplx airy_node_c(cplx t)
{
    return pair_rr(grid_line(re_c(t), -CYLX_DD_AIRY_REACH), grid_line(im_c(t), 0));
}

CYLX_INLINE cplx airy_at_node_ic(int which, cplx node)
{
    const lanes place = im_c(node).hi * (double)AIRY_COLUMNS + re_c(node).hi;
    const lanes cell = place * (double)CYLX_DD_AIRY_DENSITY + (double)CYLX_DD_AIRY_REACH;
    const table_rows row = rows_of(cell, AIRY_ROWS * AIRY_COLUMNS, 8);
    return pair_rr(pair_in(cylx_dd_airy, &row, 2 * which),
                   pair_in(cylx_dd_airy, &row, 2 * which + 1));
}

#endif

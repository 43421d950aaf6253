/* The back end for double: the whole contract, on one lane or, after a header from
   backend/vector/, on many. */
#ifndef CYLX_DOUBLE_BACKEND_H
#define CYLX_DOUBLE_BACKEND_H

#include "backend/double/elementary.h"

#include "backend/common/far_exponent.h"
#include "backend/common/unbounded.h"

#define TABLE(name) cylx_##name
#define PANEL(NAME) CYLX_PANEL_##NAME
#define from_entry splat

CYLX_INLINE real panel_centre(const void *table, const table_rows *at)
{
    return pair_in(table, at, 0).hi;
}

CYLX_INLINE real panel_sum(const void *table, const table_rows *at, real x)
{
    const wide head = pair_in(table, at, 0);
    const real t = sub_gg(x, head.hi);
    return lanes_fma(row_polynomial(table, at, 1, COUNT_OF(cylx_regular_panels[0][0]) / 2, t), t,
                     head.lo);
}

#include "backend/common/panels.h"

CYLX_INLINE int airy_panel_reach_v(void) { return CYLX_AIRY_PANEL_REACH; }

CYLX_INLINE real airy_panel_ir(int which, real x)
{
    const lanes row = (x + (double)CYLX_AIRY_PANEL_REACH) * (double)CYLX_AIRY_PANEL_DENSITY;
    const table_rows at = rows_of(row, COUNT_OF(cylx_airy_panels[0]), PANEL_PAIRS);
    return panel_sum(cylx_airy_panels[which], &at, x);
}

CYLX_INLINE int target_bits_v(void) { return DOUBLE_TARGET_BITS; }
CYLX_INLINE int real_bits_v(void) { return DOUBLE_REAL_BITS; }
CYLX_INLINE int working_bits_v(void) { return DOUBLE_WORKING_BITS; }
CYLX_INLINE rough spare_bits_v(void) { return splat(DOUBLE_SPARE_BITS); }
CYLX_INLINE rough large_order_v(void) { return splat(DOUBLE_LARGE_ORDER); }
#define has_long_operations_v() 0
CYLX_INLINE int has_fused_products_v(void) { return LANES_HAVE_FMA; }
CYLX_INLINE int has_lazy_products_v(void) { return 0; }
CYLX_INLINE int has_double_range_v(void) { return 1; }
CYLX_INLINE rough phase_bits_v(void) { return splat(DOUBLE_PHASE_BITS); }
CYLX_INLINE rough range_bits_v(void) { return splat(DOUBLE_RANGE_BITS); }
CYLX_INLINE int block_length_v(void) { return DOUBLE_BLOCK_LENGTH; }

CYLX_INLINE real debye_coefficient_iii(int family, int k, int j)
{
    const ptrdiff_t start = family == DEBYE_U ? CYLX_DEBYE_U_START : CYLX_DEBYE_W_START;
    const ptrdiff_t stride = family == DEBYE_U ? CYLX_DEBYE_U_STRIDE : CYLX_DEBYE_W_STRIDE;
    return splat(cylx_debye[start + k * stride + j]);
}

CYLX_INLINE real olver_coefficient_iii(int which, int k, int j)
{
    return splat(cylx_olver[which][j][k]);
}

CYLX_INLINE int turning_terms_v(void) { return COUNT_OF(cylx_turning[0]); }
CYLX_INLINE real turning_coefficient_ii(int which, int k) { return splat(cylx_turning[which][k]); }

CYLX_INLINE int gamma_terms_v(void) { return COUNT_OF(cylx_gamma_series); }
CYLX_INLINE real gamma_coefficient_i(int k) { return splat(cylx_gamma_series[k]); }

CYLX_INLINE int has_poles_v(void) { return 1; }
CYLX_INLINE int pole_count_v(void) { return COUNT_OF(cylx_poles); }
CYLX_INLINE real pole_i(int j) { return splat(cylx_poles[j]); }

CYLX_INLINE real pole_weight_ir(int j, real mu_squared)
{
    if (known_zero(mu_squared))
        return splat(cylx_pole_weights[j][0]);
    return POLYNOMIAL(cylx_pole_weights[j], lanes_max(mu_squared, splat(0x1p-200)));
}

CYLX_INLINE real pole_weight_derivative_ir(int j, real mu_squared)
{
    enum { POWERS = COUNT_OF(cylx_pole_weights[0]) };
    double derived[POWERS - 1];
#pragma GCC unroll 16
    for (int n = 1; n < POWERS; n++)
        derived[n - 1] = n * cylx_pole_weights[j][n];
    return POLYNOMIAL(derived, lanes_max(mu_squared, splat(0x1p-200)));
}

/* From and to the caller's type. */
typedef double native;
CYLX_INLINE real from_native(lanes a) { return a; }

/* An instruction that underflows can take a hundred times as long as another. So a result below
   2^-1022 is rounded to a whole number of units 2^-1074, and that number is its bits. */
CYLX_RARE lanes to_native_far(real mantissa, rough e)
{
    const rough own = lanes_max(exponent_r(mantissa), splat(-1100));
    const mask tiny = lanes_lt(own + e, splat(-1022));
    const real scaled = scale_rg(mantissa, blend(tiny, lanes_max(e + 1074, -2 - own), e));
    const lane_bits units = bits_of(lanes_abs(scaled) + 0x1p52) - bits_of(splat(0x1p52));
    return blend(tiny, lanes_copysign(from_bits(units), mantissa), scaled);
}

/* Far past either end of the range, a moderate mantissa leaves only its sign. */
static __attribute__((noinline, unused)) lanes to_native_outside(real mantissa, rough e)
{
    const real size = lanes_abs(mantissa);
    const rough room = lanes_min(lanes_abs(e) - 1300, lanes_min(0x1p200 - size, size - 0x1p-200));
    if (mask_any(mask_not(lanes_lt(splat(0), room))))
        return to_native_far(mantissa, e);
    return lanes_copysign(blend(lanes_lt(e, splat(0)), splat(0), splat(INFINITY)), mantissa);
}

CYLX_INLINE lanes to_native(real mantissa, rough e)
{
    if (mask_any(lanes_lt(splat(1000), lanes_abs(e))))
        return to_native_outside(mantissa, e);
#ifdef LANES_HAVE_SCALE
    return scale_rg(mantissa, e);
#else
    return mantissa * power_of_two(e);
#endif
}

/* The nodes are a grid of spacing 1/4, with the origin in the middle of its first row. */
enum {
    AIRY_ROWS = COUNT_OF(cylx_airy),
    AIRY_COLUMNS = COUNT_OF(cylx_airy[0]),
    AIRY_ORIGIN = AIRY_COLUMNS / 2
};

CYLX_INLINE real nearest_quarter(real a, int low, int high)
{
    return 0.25 * lanes_max(lanes_min(lanes_rint(4 * a), splat(high)), splat(low));
}

CYLX_INLINE cplx airy_node_c(cplx t)
{
    return (cplx){nearest_quarter(re_c(t), -AIRY_ORIGIN, AIRY_ORIGIN),
                  nearest_quarter(im_c(t), 0, AIRY_ROWS - 1)};
}

CYLX_INLINE cplx airy_at_node_ic(int which, cplx node)
{
    const lanes cell = 4 * (im_c(node) * (double)AIRY_COLUMNS + re_c(node)) + (double)AIRY_ORIGIN;
    const table_rows row = rows_of(cell, AIRY_ROWS * AIRY_COLUMNS, 4);
    const wide parts = pair_in(cylx_airy, &row, which);
    return (cplx){parts.hi, parts.lo};
}

#endif

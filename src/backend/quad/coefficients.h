/* Constants, the gamma function and the coefficient tables. */
#ifndef CYLX_QUAD_COEFFICIENTS_H
#define CYLX_QUAD_COEFFICIENTS_H

#include <stddef.h>

#include "backend/quad/complex.h"
#include "backend/quad/wide.h"
#include "generated/enums.h"

CYLX_INLINE wide wide_constant_i(int which)
{
    switch (which) {
    case PI: return cylx_quad_pi[0];
    case HALF_PI: return scale_wg(cylx_quad_pi[0], -1);
    case TWO_OVER_PI: return cylx_quad_two_over_pi[0];
    case ROOT_HALF_PI: return cylx_quad_root_half_pi[0];
    case ROOT_TWO_OVER_PI: return cylx_quad_root_two_over_pi[0];
    case LN2: return cylx_quad_ln2[0];
    default: return cylx_quad_root3[0];
    }
}
_Static_assert(CONSTANTS == 7, "each constant of the contract needs a case above");

CYLX_INLINE real constant_i(int which) { return to_real_w(wide_constant_i(which)); }

/* The polynomial with a table's coefficients, at a fraction or at a real in [0, 1). */
#define FIXED_SERIES(table, x) fixed_polynomial(table, COUNT_OF(table), x)
#define SERIES(table, x) from_signed_fixed(FIXED_SERIES(table, to_fraction(x)))

CYLX_SHARED real gamma_even_r(real mu)
{
    const real square = mul_rr(mu, mu);
    return fma_rrr(square, SERIES(cylx_quad_gamma_even, square), to_real_i(1));
}

CYLX_SHARED real gamma_odd_r(real mu) { return SERIES(cylx_quad_gamma_odd, mul_rr(mu, mu)); }

/* Gamma(1 + n + mu) = Gamma(1 + mu) (mu + 1) ... (mu + n). The factors go in pairs from both ends:
   (mu + k) (mu + n + 1 - k) = mu (mu + n + 1) + k (n + 1 - k). */
CYLX_SHARED real reciprocal_gamma_w(wide nu)
{
    const int n = (int)(to_rough_r(to_real_w(nu)) + 0.5);
    const real mu = to_real_w(sub_wr(nu, to_real_i(n)));
    const real shared = mul_rr(mu, add_rr(mu, to_real_i(n + 1)));
    real rising = n % 2 ? add_rr(mu, to_real_i((n + 1) / 2)) : to_real_i(1);
    for (int k = 1; 2 * k <= n; k++)
        rising = mul_rr(rising, add_rr(shared, to_real_i(k * (n + 1 - k))));
    return div_rr(fma_rrr(mu, gamma_odd_r(mu), gamma_even_r(mu)), rising);
}

CYLX_INLINE int turning_terms_v(void) { return COUNT_OF(cylx_quad_turning[0]); }
CYLX_INLINE real turning_coefficient_ii(int which, int k) { return cylx_quad_turning[which][k]; }

CYLX_INLINE int gamma_terms_v(void) { return COUNT_OF(cylx_quad_gamma_series); }
CYLX_INLINE real gamma_coefficient_i(int k) { return cylx_quad_gamma_series[k]; }

CYLX_INLINE real debye_coefficient_iii(int family, int k, int j)
{
    const ptrdiff_t start = family == DEBYE_U ? CYLX_QUAD_DEBYE_U_START : CYLX_QUAD_DEBYE_W_START;
    const ptrdiff_t stride =
        family == DEBYE_U ? CYLX_QUAD_DEBYE_U_STRIDE : CYLX_QUAD_DEBYE_W_STRIDE;
    return cylx_quad_debye[start + k * stride + j];
}
CYLX_INLINE real olver_coefficient_iii(int which, int k, int j)
{
    return cylx_quad_olver[which][j][k];
}

CYLX_INLINE int has_poles_v(void) { return 1; }
CYLX_INLINE int pole_count_v(void) { return COUNT_OF(cylx_quad_poles); }

CYLX_INLINE real pole_i(int j) { return cylx_quad_poles[j]; }

CYLX_INLINE real pole_weight_ir(int j, real mu_squared)
{
    if (is_zero(mu_squared))
        return from_signed_fixed(cylx_quad_pole_weights[j][0]);
    return SERIES(cylx_quad_pole_weights[j], mu_squared);
}

/* The partial sums of Horner's rule are the coefficients of a polynomial with that value. */
CYLX_INLINE real pole_weight_derivative_ir(int j, real mu_squared)
{
    enum { POWERS = COUNT_OF(cylx_quad_pole_weights[0]) };
    const words2 x = to_fraction(mu_squared);
    words2 partial[POWERS - 1], line[2] = {{0}};
    for (int n = POWERS - 1; n > 0; n--) {
        line[0] = cylx_quad_pole_weights[j][n];
        line[1] = partial[n - 1] = FIXED_SERIES(line, x);
    }
    return from_signed_fixed(FIXED_SERIES(partial, x));
}

/* The nearest line of the Airy grid, counted from the origin, and not below `least`. */
CYLX_INLINE int grid_line(real x, int least)
{
    const rough line = rint_g(to_rough_r(x) * CYLX_QUAD_AIRY_DENSITY);
    return (int)min_gg(max_gg(line, least), CYLX_QUAD_AIRY_REACH);
}

CYLX_INLINE cplx airy_node_c(cplx t)
{
    const cplx lines = {to_real_i(grid_line(t.re, -CYLX_QUAD_AIRY_REACH)),
                        to_real_i(grid_line(t.im, 0))};
    return div_ci(lines, CYLX_QUAD_AIRY_DENSITY);
}

CYLX_INLINE real unpacked(const packed_real *a)
{
    if (a->exponent == INT8_MIN)
        return signed_zero(0);
    return (real){a->low, a->high | SIGN_BIT, make_tag(a->high, a->exponent)};
}

CYLX_INLINE cplx airy_at_node_ic(int which, cplx node)
{
    const int column = grid_line(node.re, -CYLX_QUAD_AIRY_REACH) + CYLX_QUAD_AIRY_REACH;
    const packed_real *parts = &cylx_quad_airy[grid_line(node.im, 0)][column][2 * which];
    return pair_rr(unpacked(parts), unpacked(parts + 1));
}

#endif

/* The contract's costs, in products of two limbs. They choose among routes that are all correct,
   and refuse hopeless work before it starts. */
#ifndef CYLINDER_BACKEND_MP_COST_H
#define CYLINDER_BACKEND_MP_COST_H

#include "backend/mp/ball.h"
#include "backend/mp/coefficients.h"
#include "backend/mp/factorial.h"
#include "backend/mp/table.h"

/* fmin() is a call, for the sake of NaN. */
CYLX_INLINE double lesser(double a, double b) { return a < b ? a : b; }

CYLX_INLINE int prefers_series_v(const context *ctx) { return ctx->knobs.prefers_series; }

/* A small number takes up the zeros after the point too, once it is added to a whole one. */
CYLX_INLINE double stored_bits_r(const context *ctx, const real *a)
{
    const int64_t zeros = mpfr_zero_p(a->mid) ? 0 : larger(-centre_exponent(a) - 1, 0);
    return (double)((is_exact(a) ? mpfr_min_prec(a->mid) : ctx->working_bits) + zeros);
}

/* Any operation on balls costs some 64, however short. */
CYLX_INLINE double product_cost_gg(const context *ctx, double bits, double other_bits)
{
    const int64_t limbs = (int64_t)(lesser(bits, 1e9) / LIMB_BITS) + 2;
    const int64_t other = (int64_t)(lesser(lesser(other_bits, bits), 1e9) / LIMB_BITS) + 1;
    return (void)ctx, 64 + (double)product_cost(limbs, other);
}

/* In blocks, a term is one product by a limb, or two by a long parameter. The numbers shorten as
   the terms fall. By splitting, terms enough to fill a number take some six products. All is
   measured. */
CYLX_INLINE double series_cost_ggggg(const context *ctx, double terms, double bits, double parts,
                                     double a_bits, double x_bits)
{
    const double full = product_cost_gg(ctx, bits, bits);
    const double term = a_bits < 32 ? 0.5 * parts * product_cost_gg(ctx, bits, 0)
                                    : (1 + parts) * product_cost_gg(ctx, 0.6 * bits, a_bits);
    const double blocks = parts * parts * sqrt(terms) * product_cost_gg(ctx, bits, 8 * x_bits);
    const double stretches = 1 + terms * (a_bits + x_bits + 24) / bits;
    return 600 + lesser(terms * term + blocks, parts * (400 * terms + 6 * stretches * full));
}

/* It is a product over the order, and beyond the tables an integral unless 2 nu is whole. */
CYLX_INLINE double gamma_cost_ggg(const context *ctx, double nu, double order_bits, double bits)
{
    if (nu == floor(nu) && order_bits < 32 && nu < LONGEST_FACTORIAL)
        return nu / 4 * product_cost_gg(ctx, lesser(bits, 8 * nu), 0);
    if (bits + 32 <= LONG_TABLE_BITS)
        return (20 + bits / 16 + lesser(nu, 2 * bits)) * product_cost_gg(ctx, bits, bits);
    const double factors = lesser(nu, bits * bits / 64) + (2 * nu == floor(2 * nu) ? 0 : bits);
    return factors * product_cost_gg(ctx, bits, lesser(order_bits, 64 * LIMB_BITS));
}

/* Beyond the table it is three short operations. Row k is shorter by its fall less 3k bits, and all
   must fit in the cache; 256 bits stand for the guard bits. */
CYLX_INLINE double debye_coefficient_cost_gg(const context *ctx, double terms, double bits)
{
    if (terms + 2 <= DEBYE_ORDERS && bits <= SHORT_TABLE_BITS)
        return 0;
    const double mean_bits = bits - 2.0 / 3 * ctx->target_bits + 2 * terms + 256;
    if (terms + 2 > MOST_DEBYE_ORDERS ||
        (terms + 2) * (terms + 2) / 2 * mean_bits / LIMB_BITS > MOST_CACHED_LIMBS)
        return 1e200;
    return 3 * product_cost_gg(ctx, mean_bits, 0);
}

#endif

/* The whole contract for the managed lowering. A ball knows its own error, so the wide types are
   the plain ones, and the rounding loop supplies the digits that they would have added. */
#ifndef CYLINDER_BACKEND_MP_BACKEND_H
#define CYLINDER_BACKEND_MP_BACKEND_H

#include "backend/common/rough.h"
#include "backend/mp/ball.h"
#include "backend/mp/coefficients.h"
#include "backend/mp/cost.h"
#include "backend/mp/elementary.h"
#include "backend/mp/incomplete_gamma.h"
#include "backend/mp/series/series.h"

typedef real wide;
typedef cplx wcplx;

/* ---- The template's temporaries, which are written before they are read ---- */

CYLX_INLINE void reserve(context *ctx, int numbers)
{
    ctx->stack.free = allocate(ctx, (size_t)numbers * (size_t)ctx->limbs);
}

CYLX_INLINE void place_r(context *ctx, real *out)
{
    mpfr_custom_move(out->mid, ctx->stack.free);
    ctx->stack.free += ctx->limbs;
}

CYLX_INLINE void place_c(context *ctx, cplx *out)
{
    place_r(ctx, &out->x);
    place_r(ctx, &out->y);
}

/* ---- Precision ---- */

CYLX_INLINE int target_bits_v(const context *ctx) { return ctx->target_bits; }
CYLX_INLINE int working_bits_v(const context *ctx) { return ctx->working_bits; }

CYLX_INLINE rough large_order_v(const context *ctx) { return ctx->knobs.large_order; }
CYLX_INLINE rough spare_bits_v(const context *ctx) { return ctx->knobs.spare_bits; }
#define block_length_v(ctx) WITHOUT(ctx, 2)
#define has_fused_products_v(ctx) WITHOUT(ctx, 0)
#define has_long_operations_v(ctx) WITHOUT(ctx, 1)
#define has_lazy_products_v(ctx) WITHOUT(ctx, 0)
#define has_double_range_v(ctx) WITHOUT(ctx, 0)
#define real_bits_v(ctx) working_bits_v(ctx)
#define phase_bits_v(ctx) WITHOUT(ctx, INFINITY)
#define far_exponent_c(ctx, out, z)                                                                \
    WITHOUT(ctx, WITHOUT(z, (set_unknown(&(out)->x), set_unknown(&(out)->y))))
#define range_bits_v(ctx) WITHOUT(ctx, INFINITY)

/* ---- The common rough operations, which have no use for the context ---- */

#define WITHOUT(ctx, call) ((void)(ctx), call)
#define to_rough_i(ctx, a) WITHOUT(ctx, (double)(a))
#define add_gg(ctx, a, b) WITHOUT(ctx, add_gg(a, b))
#define sub_gg(ctx, a, b) WITHOUT(ctx, sub_gg(a, b))
#define mul_gg(ctx, a, b) WITHOUT(ctx, mul_gg(a, b))
#define div_gg(ctx, a, b) WITHOUT(ctx, div_gg(a, b))
#define fma_ggg(ctx, a, b, c) WITHOUT(ctx, fma_ggg(a, b, c))
#define fnma_ggg(ctx, a, b, c) WITHOUT(ctx, fnma_ggg(a, b, c))
#define neg_g(ctx, a) WITHOUT(ctx, neg_g(a))
#define abs_g(ctx, a) WITHOUT(ctx, abs_g(a))
#define sqrt_g(ctx, a) WITHOUT(ctx, sqrt_g(a))
#define min_gg(ctx, a, b) WITHOUT(ctx, min_gg(a, b))
#define max_gg(ctx, a, b) WITHOUT(ctx, max_gg(a, b))
#define rint_g(ctx, a) WITHOUT(ctx, rint_g(a))
#define lt_gg(ctx, a, b) WITHOUT(ctx, lt_gg(a, b))
#define le_gg(ctx, a, b) WITHOUT(ctx, le_gg(a, b))
#define eq_gg(ctx, a, b) WITHOUT(ctx, eq_gg(a, b))
#define indicator_b(ctx, a) WITHOUT(ctx, indicator_b(a))
#define log2_estimate_g(ctx, a) WITHOUT(ctx, log2_estimate_g(a))
#define exp2_estimate_g(ctx, a) WITHOUT(ctx, exp2_estimate_g(a))

/* ---- Tests and parts ---- */

#define lt_rr(ctx, a, b) WITHOUT(ctx, compare_centres(a, b) < 0)
#define le_rr(ctx, a, b) WITHOUT(ctx, compare_centres(a, b) <= 0)
#define is_negative_r(ctx, a) WITHOUT(ctx, is_negative(a))

CYLX_INLINE bool eq_rr(const context *ctx, const real *a, const real *b)
{
    return WITHOUT(ctx, is_exact(a) && is_exact(b) && compare_centres(a, b) == 0);
}

/* A ball around zero has the exponent of its radius, so that only an exact zero is taken for one.
 */
CYLX_INLINE rough exponent_r(const context *ctx, const real *a)
{
    (void)ctx;
    if (!mpfr_zero_p(a->mid))
        return (double)centre_exponent(a);
    return is_exact(a) ? -INFINITY : is_unknown(a) ? 0 : (double)a->radius.e;
}

CYLX_INLINE int64_t larger_exponent(const cplx *a)
{
    return larger(centre_exponent(&a->x), centre_exponent(&a->y));
}

CYLX_INLINE void re_c(context *ctx, real *out, const cplx *a) { set_r(ctx, out, &a->x); }
CYLX_INLINE void im_c(context *ctx, real *out, const cplx *a) { set_r(ctx, out, &a->y); }

/* A term that the sum's error hides is negligible too, which ends a sum that has lost all meaning.
 */
CYLX_INLINE bool hidden_by(context *ctx, int64_t term, int64_t sum, bound radius)
{
    spend(ctx, 16);
    return term < sum - ctx->working_bits || term == ZERO_EXPONENT || term < radius.e - 16;
}

CYLX_INLINE bool negligible_rr(context *ctx, const real *term, const real *sum)
{
    return hidden_by(ctx, centre_exponent(term), centre_exponent(sum), sum->radius);
}

CYLX_INLINE bool negligible_cc(context *ctx, const cplx *term, const cplx *sum)
{
    return hidden_by(ctx, larger_exponent(term), larger_exponent(sum),
                     bound_least(sum->x.radius, sum->y.radius));
}

/* The length that reaches down to the last limb of the sum. */
CYLX_INLINE int64_t length_beside(const context *ctx, int64_t term, int64_t sum)
{
    return tapers(ctx) ? length_for(larger(ctx->limbs * LIMB_BITS - larger(sum - term, 0), 128))
                       : ctx->limbs;
}

CYLX_INLINE void trimmed_rr(context *ctx, real *out, const real *term, const real *sum)
{
    const int limbs = taper(ctx, length_beside(ctx, centre_exponent(term), centre_exponent(sum)));
    set_r(ctx, out, term);
    ctx->limbs = limbs;
}

CYLX_INLINE void trimmed_cc(context *ctx, cplx *out, const cplx *term, const cplx *sum)
{
    const int limbs = taper(ctx, length_beside(ctx, larger_exponent(term), larger_exponent(sum)));
    set_c(ctx, out, term);
    ctx->limbs = limbs;
}

/* ---- Error bounds ---- */

CYLX_INLINE void widen_real(context *ctx, real *out, const real *a, bound more)
{
    set_r(ctx, out, a);
    add_error(out, more);
}

CYLX_INLINE void widen_complex(context *ctx, cplx *out, const cplx *a, bound more)
{
    set_c(ctx, out, a);
    add_error(&out->x, more);
    add_error(&out->y, more);
    out->disc = bound_settle(bound_plus(out->disc, more));
}

CYLX_INLINE double log2_above(bound all)
{
    all = bound_settle(all);
    return bound_is_zero(all) ? -1e300 : bound_is_infinite(all) ? 1e300 : bound_log2(all, 1);
}

CYLX_INLINE double log2_below(bound size, bound radius)
{
    const bound least = bound_clearance(size, radius);
    return bound_is_zero(least) ? -1e300 : bound_log2(least, -1);
}

#define has_error_bounds_v(ctx) WITHOUT(ctx, 1)
#define log2_above_r(ctx, a) WITHOUT(ctx, log2_above(reach(a)))
#define log2_above_c(ctx, a) WITHOUT(ctx, log2_above(reach_c(a)))
#define log2_below_r(ctx, a) WITHOUT(ctx, log2_below(size_of_centre(a), (a)->radius))
#define log2_below_c(ctx, a) WITHOUT(ctx, log2_below(bound_settle(modulus(a)), (a)->disc))
#define with_remainder_rr(ctx, out, a, error) widen_real(ctx, out, a, reach(error))
#define with_remainder_cc(ctx, out, a, error) widen_complex(ctx, out, a, reach_c(error))
#define with_error_rg(ctx, out, a, bits) widen_real(ctx, out, a, bound_exp2(bits))
#define with_error_cg(ctx, out, a, bits) widen_complex(ctx, out, a, bound_exp2(bits))

/* ---- Series. The template's structs are defined after this file, so only macros can read them. */

#define FACTOR_OF(f)                                                                               \
    {                                                                                              \
        (f).k_squared, (f).k, (int64_t)(f).whole, (f).a                                            \
    }
#define RULE_OF(r)                                                                                 \
    {                                                                                              \
        {FACTOR_OF((r)->top), FACTOR_OF((r)->other_top)},                                          \
        {                                                                                          \
            FACTOR_OF((r)->bottom), FACTOR_OF((r)->other_bottom)                                   \
        }                                                                                          \
    }

/* A result that is not wanted is 0. */
CYLX_INLINE cplx *if_wanted(int64_t wanted, int flags, cplx *result)
{
    if ((wanted & flags) == flags)
        return result;
    set_zero(&result->x);
    set_zero(&result->y);
    result->disc = ZERO_BOUND;
    return NULL;
}

#define SUM_INTO(ctx, out, wanted, ...)                                                            \
    do {                                                                                           \
        const series_results results = {                                                           \
            &(out)->sum, if_wanted(wanted, WITH_MOMENT, &(out)->moment),                           \
            if_wanted(wanted, WITH_DA, &(out)->sum_da),                                            \
            if_wanted(wanted, WITH_MOMENT | WITH_DA, &(out)->moment_da)};                          \
        const series_end end = cylx_mp_sum_series(ctx, results, &(series){__VA_ARGS__});           \
        (out)->terms = end.terms;                                                                  \
        (out)->log2_next = end.log2_next;                                                          \
    } while (0)

#define sum_series_Sterm_rule_ccii(ctx, out, rule, a, x, wanted, bits)                             \
    SUM_INTO(ctx, out, wanted, RULE_OF(rule), a, x, bits, false, 0, 0)
#define sum_terms_Sterm_rule_cciigg(ctx, out, rule, a, x, wanted, bits, most, log2_least)          \
    SUM_INTO(ctx, out, wanted, RULE_OF(rule), a, x, bits, true, most, log2_least)

/* ---- Wide precision ---- */

#define init_w init_r
#define init_z init_c
#define place_w place_r
#define place_z place_c
#define set_w set_r
#define set_z set_c
#define to_real_w set_r
#define to_wide_r set_r
#define to_cplx_z set_c
#define to_wcplx_c set_c
#define to_wcplx_w to_cplx_r
#define add_ww add_rr
#define add_wr add_rr
#define sub_ww sub_rr
#define sub_wr sub_rr
#define mul_ww mul_rr
#define mul_wr mul_rr
#define div_ww div_rr
#define neg_w neg_r
#define product_rr mul_rr
#define sqrt_w sqrt_r
#define scale_wg scale_rg
#define add_zz add_cc
#define add_zw add_cr
#define sub_zz sub_cc
#define mul_zz mul_cc
#define mul_zw mul_cr
#define div_zz div_cc
#define neg_z neg_c
#define conj_z conj_c
#define pair_ww pair_rr
#define re_z re_c
#define im_z im_c
#define wide_constant_i constant_i
#define high_part_r set_r
#define high_part_c set_c
#define fma_by_parts_ccc(ctx, out, a, b, c) ((void)(a), (void)(b), WITHOUT(c, set_c(ctx, out, c)))
#define high_on_grid_cg(ctx, out, a, largest) WITHOUT(largest, set_c(ctx, out, a))
#define low_part_w(ctx, out, a) WITHOUT(ctx, WITHOUT(a, set_zero(out)))
#define log_wgg(ctx, out, a, e, weight) WITHOUT(weight, cylx_mp_log(ctx, out, a, e))
#define atan2_wwg(ctx, out, y, x, weight) WITHOUT(weight, cylx_mp_atan2(ctx, out, y, x))

/* ---- Spare bits take the place of the fit, of Olver's expansions and of all nodes but 0 ---- */

#define turning_terms_v(ctx) WITHOUT(ctx, 0)
#define turning_coefficient_ii(ctx, out, which, k) WITHOUT(which, pole_i(ctx, out, k))
#define has_poles_v(ctx) WITHOUT(ctx, 0)
#define pole_count_v(ctx) WITHOUT(ctx, 0)
#define pole_i(ctx, out, j) WITHOUT(ctx, WITHOUT(j, set_unknown(out)))
#define pole_weight_ir(ctx, out, j, mu_squared) WITHOUT(mu_squared, pole_i(ctx, out, j))
#define pole_weight_derivative_ir pole_weight_ir
#define gamma_terms_v(ctx) WITHOUT(ctx, 0)
#define gamma_coefficient_i pole_i
#define olver_coefficient_iii(ctx, out, which, k, j) WITHOUT(which, WITHOUT(k, pole_i(ctx, out, j)))
#define airy_node_c(ctx, out, t) WITHOUT(t, to_cplx_r(ctx, out, INTEGER(0)))

/* ---- Nor are there short paths ---- */

#define has_panels_v(ctx) WITHOUT(ctx, 0)
#define has_zero_nodes_v(ctx) WITHOUT(ctx, 0)
#define panel_orders_v(ctx) WITHOUT(ctx, 0)
#define zero_nodes_v(ctx) WITHOUT(ctx, 0)
#define least_panel_v(ctx) WITHOUT(ctx, 0.0)
#define panel_reach_ii(ctx, n, spherical) WITHOUT(ctx, 0)
#define hankel_pairs_ii(ctx, n, spherical) WITHOUT(ctx, 0)
#define regular_panel_iiir(ctx, out, sign, n, spherical, x) WITHOUT(x, set_unknown(out))
#define panel_zero_iir(ctx, out, n, spherical, x) WITHOUT(x, set_unknown(out))
#define singular_panel_iir(ctx, out, sign, n, x) WITHOUT(x, set_unknown(out))
#define singular_panel_zero_ir(ctx, out, n, x) WITHOUT(x, set_unknown(out))
#define airy_panel_reach_v(ctx) WITHOUT(ctx, 0)
#define airy_panel_ir(ctx, out, which, x) WITHOUT(x, set_unknown(out))
#define hankel_coefficient_iii(ctx, out, n, spherical, k) WITHOUT(k, set_unknown(out))
#define zero_node_iiig(ctx, out, part, singular, n, index) WITHOUT(index, set_unknown(out))

#endif

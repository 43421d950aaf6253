/* The operations of the double back end behind one call, whatever the instruction set and width. */
#ifndef TESTS_DOUBLE_OPERATIONS_H
#define TESTS_DOUBLE_OPERATIONS_H

#include <stdbool.h>

#include "support/support.h"

/* The result, name and parameters of each, by the letters of docs/template.md and in the order of
   the contract. The last four are composed in apply.h; the fit stands for its poles. */
/* clang-format off */
#define OPERATIONS(X0, X1, X2, X3)                                                                 \
    X0(i, target_bits_v) X0(i, working_bits_v) X0(g, spare_bits_v) X0(g, large_order_v)            \
    X0(i, block_length_v)                                                                          \
    X2(g, add_gg, g, g) X2(g, sub_gg, g, g) X2(g, mul_gg, g, g) X2(g, div_gg, g, g)                \
    X1(g, neg_g, g) X1(g, abs_g, g) X1(g, sqrt_g, g) X2(g, min_gg, g, g) X2(g, max_gg, g, g)       \
    X1(g, rint_g, g) X2(b, lt_gg, g, g) X2(b, le_gg, g, g) X2(b, eq_gg, g, g)                      \
    X1(g, log2_estimate_g, g) X1(g, exp2_estimate_g, g)                                            \
    X1(g, to_rough_i, i) X1(g, to_rough_r, r) X1(r, to_real_i, i) X1(r, to_real_g, g)              \
    X1(r, to_real_w, w) X1(w, to_wide_r, r) X1(c, to_cplx_r, r) X1(c, to_cplx_z, z)                \
    X1(z, to_wcplx_w, w) X1(z, to_wcplx_c, c)                                                      \
    X2(r, add_rr, r, r) X2(r, sub_rr, r, r) X2(r, mul_rr, r, r) X2(r, div_rr, r, r)                \
    X2(r, div_ri, r, i) X1(r, neg_r, r) X3(r, fma_rrr, r, r, r) X3(r, fnma_rrr, r, r, r)           \
    X1(r, abs_r, r) X1(r, sqrt_r, r) X2(b, lt_rr, r, r) X2(b, le_rr, r, r) X2(b, eq_rr, r, r)      \
    X1(b, is_negative_r, r) X2(r, scale_rg, r, g) X1(g, exponent_r, r)                             \
    X2(c, add_cc, c, c) X2(c, add_cr, c, r) X2(c, sub_cc, c, c) X2(c, sub_cr, c, r)                \
    X2(c, mul_cc, c, c) X2(c, mul_cr, c, r) X2(c, div_cc, c, c) X2(c, div_rc, r, c)                \
    X2(c, div_cr, c, r) X2(c, div_ci, c, i) X1(c, neg_c, c) X3(c, fma_ccc, c, c, c)                \
    X3(c, fma_crc, c, r, c) X3(c, fnma_ccc, c, c, c) X3(c, fnma_crc, c, r, c) X1(c, sqrt_c, c)     \
    X2(c, scale_cg, c, g) X1(c, conj_c, c) X2(c, pair_rr, r, r) X1(r, re_c, c) X1(r, im_c, c)      \
    X2(b, negligible_rr, r, r) X2(b, negligible_cc, c, c) X2(r, with_remainder_rr, r, r)                    \
    X2(c, with_remainder_cc, c, c) X2(r, trimmed_rr, r, r) X2(c, trimmed_cc, c, c)                          \
    X0(i, has_error_bounds_v) X1(g, log2_above_r, r) X1(g, log2_above_c, c)                        \
    X1(g, log2_below_r, r) X1(g, log2_below_c, c) X2(r, with_error_rg, r, g)                       \
    X2(c, with_error_cg, c, g)                                                                     \
    X2(w, add_ww, w, w) X2(w, add_wr, w, r) X2(w, sub_ww, w, w) X2(w, sub_wr, w, r)                \
    X2(w, mul_ww, w, w) X2(w, mul_wr, w, r) X2(w, div_ww, w, w) X1(w, neg_w, w)                    \
    X2(w, product_rr, r, r) X1(w, sqrt_w, w) X2(w, scale_wg, w, g) X1(r, low_part_w, w)            \
    X2(z, add_zz, z, z) X2(z, add_zw, z, w) X2(z, sub_zz, z, z) X2(z, mul_zz, z, z)                \
    X2(z, mul_zw, z, w) X2(z, div_zz, z, z) X1(z, neg_z, z) X1(z, sqrt_z, z) X1(z, conj_z, z)      \
    X2(z, pair_ww, w, w) X1(w, re_z, z) X1(w, im_z, z)                                             \
    X3(w, log_wgg, w, g, g) X3(w, atan2_wwg, w, w, g) X1(g, exp_exponent_w, w)                     \
    X2(r, exp_mantissa_wg, w, g) X1(w, reduce_angle_r, r) X1(c, cis_w, w)                          \
    X1(c, quarter_turns_w, w) X1(r, constant_i, i) X1(w, wide_constant_i, i)                       \
    X1(r, gamma_even_r, r) X1(r, gamma_odd_r, r) X1(r, reciprocal_gamma_w, w)                      \
    X3(r, debye_coefficient_iii, i, i, i) X3(r, olver_coefficient_iii, i, i, i)                    \
    X1(c, airy_node_c, c) X2(c, airy_at_node_ic, i, c)                                         \
    X2(c, fit_rc, r, c) X2(c, fit_slope_rc, r, c) X2(w, add_to_zero_wr, w, r)                      \
    X2(w, mul_widened_rw, r, w)
/* clang-format on */

#define NUMBER_OF(result, name, ...) OPERATION_##name,
#define NUMBER_OF_CONSTANT(result, name) OPERATION_##name,
enum { OPERATIONS(NUMBER_OF_CONSTANT, NUMBER_OF, NUMBER_OF, NUMBER_OF) OPERATION_COUNT };

/* A value of any type. What the type lacks is zero, and a truth value is 0 or 1. */
enum { RE, RE_LOW, IM, IM_LOW, PARTS };
typedef struct {
    double part[PARTS];
} number;

enum { MOST_OPERANDS = 3, MOST_LANES = 8 };
typedef struct {
    number x[MOST_OPERANDS];
} point;

typedef struct {
    int lanes;
    bool fuses;
    /* From a point in each lane to a result in each. An int is that of the point `leader`. */
    void (*apply)(int operation, const point *in, int leader, number *out);
    /* For vectors, the tests of the primitives. */
    TCase *(*primitive_cases)(const char *name);
} backend;

extern const backend one_lane_baseline, one_lane_avx2, one_lane_avx512;
extern const backend vector_baseline, vector_avx2, vector_avx512;

#endif

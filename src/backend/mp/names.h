/* The contract's operations that are not inline have external names with the library's prefix. */
#ifndef CYLINDER_BACKEND_MP_NAMES_H
#define CYLINDER_BACKEND_MP_NAMES_H

#define set_r cylx_mp_set_r
#define to_real_g cylx_mp_to_real_g
#define to_rough_r cylx_mp_to_rough_r
#define add_rr cylx_mp_add_rr
#define sub_rr cylx_mp_sub_rr
#define mul_rr cylx_mp_mul_rr
#define div_rr cylx_mp_div_rr
#define fma_rrr cylx_mp_fma_rrr
#define sqrt_r cylx_mp_sqrt_r
#define scale_rg cylx_mp_scale_rg
#define set_c cylx_mp_set_c
#define pair_rr cylx_mp_pair_rr
#define to_cplx_r cylx_mp_to_cplx_r
#define add_cc cylx_mp_add_cc
#define sub_cc cylx_mp_sub_cc
#define add_cr cylx_mp_add_cr
#define mul_cc cylx_mp_mul_cc
#define mul_cr cylx_mp_mul_cr
#define div_cc cylx_mp_div_cc
#define div_cr cylx_mp_div_cr
#define div_rc cylx_mp_div_rc
#define fma_ccc cylx_mp_fma_ccc
#define fma_crc cylx_mp_fma_crc
#define scale_cg cylx_mp_scale_cg
#define sqrt_c cylx_mp_sqrt_c
#define sqrt_z cylx_mp_sqrt_z
#define exp_exponent_w cylx_mp_exp_exponent_w
#define exp_mantissa_wg cylx_mp_exp_mantissa_wg
#define reduce_angle_r cylx_mp_reduce_angle_r
#define cis_w cylx_mp_cis_w
#define quarter_turns_w cylx_mp_quarter_turns_w
#define constant_i cylx_mp_constant_i
#define gamma_even_r cylx_mp_gamma_even_r
#define gamma_odd_r cylx_mp_gamma_odd_r
#define reciprocal_gamma_w cylx_mp_reciprocal_gamma_w
#define log_factorial_r cylx_mp_log_factorial_r
#define lower_gamma_sum_gcg cylx_mp_lower_gamma_sum_gcg
#define digamma_r cylx_mp_digamma_r
#define debye_coefficient_iii cylx_mp_debye_coefficient_iii
#define airy_at_node_ic cylx_mp_airy_at_node_ic

#endif

/* Conversions and arithmetic: real, complex, wide and wide complex. */
#include "rules.h"

/* The contract's 48 more bits. */
#define WIDE 0x1p-101

static void with_zeros(uint64_t *state, int trial, number *x)
{
    for (int part = RE; part <= IM; part += IM)
        if (trial % 4 == 0 && random_int(state, 0, 1)) {
            x[0].part[part] = copysign(0, x[0].part[part]);
            x[0].part[part + 1] = 0;
        }
}

static void whole_first(uint64_t *state, int trial, number *x)
{
    x[0].part[RE] = trial == 0 ? INT32_MIN : trunc(random_double(state, 0, 30));
}

static void whole_divisor(uint64_t *state, int trial, number *x)
{
    x[1].part[RE] = trial < 200 ? trial + 1 : trunc(fabs(random_double(state, 0, 30)));
}

static void positive(uint64_t *state, int trial, number *x)
{
    (void)trial;
    x[0] = random_wide(state, fabs(x[0].part[RE]));
}

/* With both axes, and the upper side of the cut. */
static void on_axes_too(uint64_t *state, int trial, number *x)
{
    const int part = random_int(state, 0, 1) ? RE : IM;
    if (trial % 4 == 0)
        x[0].part[part] = x[0].part[part + 1] = 0;
}

static void upper_half_plane(uint64_t *state, int trial, number *x)
{
    on_axes_too(state, trial, x);
    x[0].part[IM] = fabs(x[0].part[IM]);
}

/* After cancellation the low part may be the larger. */
static void any_low_part(uint64_t *state, int trial, number *x)
{
    (void)trial;
    const int e = ilogb(x[0].part[RE]);
    x[0].part[RE_LOW] = random_double(state, e - 60, e + 10);
}

static void huge_by_small(uint64_t *state, int trial, number *x)
{
    x[trial % 2].part[RE] = random_double(state, 990, 1022);
    x[1 - trial % 2].part[RE] = random_double(state, -1022, -1);
}

static void copy(problem *p) { mpc_set(p->want, p->x[0], BOTH); }
static void negative(problem *p) { mpc_neg(p->want, p->x[0], BOTH); }
static void real_negative(problem *p) { mpfr_neg(WANT(p), REAL(p, 0), NEAREST); }
static void absolute(problem *p) { mpfr_abs(WANT(p), REAL(p, 0), NEAREST); }
static void conjugate(problem *p) { mpc_conj(p->want, p->x[0], BOTH); }
static void paired(problem *p) { mpc_set_fr_fr(p->want, REAL(p, 0), REAL(p, 1), BOTH); }
static void real_part(problem *p) { mpc_real(WANT(p), p->x[0], NEAREST); }
static void imaginary_part(problem *p) { mpc_imag(WANT(p), p->x[0], NEAREST); }
static void low_part(problem *p) { mpfr_sub_d(WANT(p), REAL(p, 0), operand(p, 0), NEAREST); }
static void product(problem *p) { mpc_mul(p->want, p->x[0], p->x[1], BOTH); }

static void sum(problem *p)
{
    mpc_add(p->want, p->x[0], p->x[1], BOTH);
    p->scale = fmax(modulus(p->x[0]), modulus(p->x[1]));
}

static void difference(problem *p)
{
    mpc_neg(p->x[1], p->x[1], BOTH);
    sum(p);
}

static void plus_product(problem *p)
{
    product(p);
    p->scale = modulus(p->want) + modulus(p->x[2]);
    mpc_add(p->want, p->want, p->x[2], BOTH);
}

static void less_product(problem *p)
{
    mpc_neg(p->x[0], p->x[0], BOTH);
    plus_product(p);
}

/* Where the contract has no figure, the bound counts the formula's roundings, of eps / 2 each. */
const rule arithmetic_rules[] = {
    {"to_rough_i to_real_i", 0, whole_first, copy, changed, .bound = 0},
    {"to_rough_r to_real_g to_wide_r to_cplx_r to_wcplx_w to_wcplx_c with_remainder_rr "
     "with_remainder_cc trimmed_rr "
     "trimmed_cc with_error_rg with_error_cg",
     900, with_zeros, copy, changed, 0, .trials = 200},
    {"to_real_w to_cplx_z", 900, any_low_part, copy, misrounded, .bound = 0},
    {"low_part_w", 900, any_low_part, low_part, of_modulus, .bound = 0},
    {"neg_g neg_r neg_w", 900, with_zeros, real_negative, changed, 0, .trials = 200},
    {"neg_c neg_z", 900, with_zeros, negative, changed, 0, .trials = 200},
    {"abs_g abs_r", 900, with_zeros, absolute, changed, 0, .trials = 200},
    {"conj_c conj_z", 900, with_zeros, conjugate, changed, 0, .trials = 200},
    {"pair_rr pair_ww", 900, with_zeros, paired, changed, 0, .trials = 200},
    {"re_c re_z", 900, with_zeros, real_part, changed, 0, .trials = 200},
    {"im_c im_z", 900, with_zeros, imaginary_part, changed, 0, .trials = 200},

    {"add_gg add_rr add_cc add_cr", 60, with_zeros, sum, misrounded, .bound = 0},
    {"sub_gg sub_rr sub_cc sub_cr", 60, with_zeros, difference, misrounded, .bound = 0},
    {"mul_gg mul_rr mul_cr", 600, with_zeros, product, misrounded, .bound = 0},
    {"div_rr", 600, with_zeros, quotient, misrounded, .bound = 0},
    {"sqrt_r", 1000, positive, square_root, misrounded, .bound = 0},
    {"div_ri div_ci", 900, whole_divisor, quotient, of_each_part, .bound = EPS},
    {"fma_rrr fma_crc", 30, with_zeros, plus_product, of_scale, .bound = EPS},
    {"fnma_rrr fnma_crc", 30, with_zeros, less_product, of_scale, .bound = EPS},
    {"fma_rrr fma_crc", 30, NULL, plus_product, misrounded, .only_if_fused = true},
    {"fnma_rrr fnma_crc", 30, NULL, less_product, misrounded, .only_if_fused = true},

    {"mul_cc", 400, with_zeros, product, of_modulus, .bound = 1.5 * EPS},
    {"fma_ccc", 30, with_zeros, plus_product, of_scale, .bound = 2 * EPS},
    {"fnma_ccc", 30, with_zeros, less_product, of_scale, .bound = 2 * EPS},
    {"div_cr", 400, with_zeros, quotient, of_each_part, .bound = EPS},
    {"div_rc", 200, with_zeros, quotient, of_each_part, .bound = 2 * EPS},
    {"div_cc", 200, with_zeros, quotient, of_modulus, .bound = 3.5 * EPS},
    {"sqrt_c", 500, on_axes_too, square_root, of_each_part, .bound = 2 * EPS},

    {"add_ww add_wr add_zz add_zw add_to_zero_wr", 120, with_zeros, sum, of_scale, .bound = WIDE},
    {"sub_ww sub_wr sub_zz", 120, with_zeros, difference, of_scale, .bound = WIDE},
    {"product_rr", 400, with_zeros, product, of_modulus, .bound = 0},
    {"product_rr", 0, huge_by_small, product, of_modulus, .bound = 0},
    {"mul_ww mul_wr mul_zw mul_widened_rw", 400, with_zeros, product, of_each_part, .bound = WIDE},
    {"mul_zz", 400, with_zeros, product, of_modulus, .bound = WIDE},
    {"div_ww div_zz", 200, with_zeros, quotient, of_modulus, .bound = WIDE},
    {"sqrt_w", 900, positive, square_root, of_modulus, .bound = WIDE},
    {"sqrt_z", 400, upper_half_plane, square_root, of_modulus, .bound = WIDE},
    {0},
};

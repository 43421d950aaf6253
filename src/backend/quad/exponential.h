/* The exponential and the logarithm, in fixed point after reduction by tables. */
#ifndef CYLX_QUAD_EXPONENTIAL_H
#define CYLX_QUAD_EXPONENTIAL_H

#include "backend/quad/coefficients.h"

CYLX_INLINE rough exp_exponent_w(wide a)
{
    const rough size = min_gg(max_gg(to_rough_r(to_real_w(a)), -0x1p1020), 0x1p1020);
    return rint_g(size * to_rough_r(to_real_w(cylx_quad_log2_e[0])));
}

/* 2^f for a fraction f, with the unit 2^-126: two table steps leave f < 2^-16. */
CYLX_INLINE words2 power_of_fraction(words2 f)
{
    const words2 coarse = cylx_quad_exp_coarse[f.high >> (64 - EXP_STEP_BITS)];
    const words2 fine = cylx_quad_exp_fine[f.high << EXP_STEP_BITS >> (64 - EXP_STEP_BITS)];
    const words2 rest = {f.low, f.high & UINT64_MAX >> 2 * EXP_STEP_BITS};
    const words2 slope = shifted_up(FIXED_SERIES(cylx_quad_exp_series, rest), 1);
    const words2 stepped = words_plus(coarse, top_product(coarse, fine));
    return words_plus(stepped, top_product(slope, top_product(stepped, rest)));
}

CYLX_SHARED real exp_mantissa_wg(wide a, rough e)
{
    const wide t = mul_ww(a, cylx_quad_log2_e[0]);
    if (tag_exponent(t.tag) >= 53)
        return to_real_i(1);
    /* In two's complement, the top word is floor(t) and the others are its fraction. */
    const words3 fixed = wide_aligned(t, 0, 63);
    const words2 power = power_of_fraction(lower_words(fixed));
    return scale_rg(normalized(power, 0, 1), (double)(int64_t)fixed.high - e);
}

/* Each level multiplies the digits by a short number that clears 7 more of their bits, which leaves
   1 + u with u < 2^-21. As log(1 + u) - u is below 2^-43, 128 bits of it give an error of 2^-166,
   which serves every weight. */
CYLX_SHARED wide log_wgg(wide a, rough e, rough weight)
{
    (void)weight;
    words3 x = wide_digits(a);
    words3 sum = {0, 0, 0}; /* both have the unit 2^-191 */
    for (int level = 0; level < LOG_LEVELS; level++) {
        const uint64_t step = (x.high & ~SIGN_BIT) >> (63 - LOG_STEP_BITS * (level + 1));
        x = words_shifted_up(words_times_word(x, cylx_quad_log_factors[level][step]), 1);
        sum = words_sum(sum, cylx_quad_log_steps[level][step]);
    }
    x.high &= ~SIGN_BIT;
    enum { CLEARED = LOG_LEVELS * LOG_STEP_BITS - 1 };
    const words2 u = upper_words(words_shifted_up(x, CLEARED + 1)); /* times 2^CLEARED */
    const words2 factor = FIXED_SERIES(cylx_quad_log_series, shifted_down(u, CLEARED));
    const words3 bend =
        words_shifted_down(on_top(top_product(top_product(u, u), factor), 0), 2 * CLEARED);
    sum = words_sum(words_sum(sum, x), words_negated_by(bend, ~UINT64_C(0)));
    const wide whole = mul_wr(wide_constant_i(LN2), to_real_g(e + tag_exponent(a.tag)));
    return add_ww(whole, wide_normalized(sum, 0, 0));
}

#endif

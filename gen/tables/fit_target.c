/* The function to be fitted, from the series of I at orders mu and -mu (DLMF 10.25.2, 10.27.4). */
#include <stdbool.h>

#include "fit.h"

#define NEAREST MPFR_RNDN
#define BOTH MPC_RNDNN

/* e^w sqrt(w) times the smallest term kept is below 2^-ABSOLUTE_BITS. */
enum { ABSOLUTE_BITS = 240, SHORT_BITS = 128 };

static bool below(mpfr_srcptr part, mpfr_exp_t exponent)
{
    return mpfr_zero_p(part) || mpfr_get_exp(part) < exponent;
}

/* Adds sign I_order(w) to `value`, and sign w I'_order(w) to `slope`. */
static void add_series(mpc_ptr value, mpc_ptr slope, double order, long sign, mpc_srcptr w)
{
    const mpfr_exp_t last =
        -ABSOLUTE_BITS - (mpfr_exp_t)(1.5 * mpfr_get_d(mpc_realref(w), NEAREST));
    mpc_t term;
    mpc_t square;
    mpc_t weighted;
    mpc_init2(term, FIT_BITS);
    mpc_init2(square, SHORT_BITS); /* exact, as w is short */
    mpc_init2(weighted, FIT_BITS);
    MPFR_DECL_INIT(factor, SHORT_BITS);
    MPFR_DECL_INIT(gamma, FIT_BITS);
    mpfr_set_d(factor, order, NEAREST);
    mpc_div_2ui(term, w, 1, BOTH);
    mpc_sqr(square, term, BOTH);
    mpc_pow_fr(term, term, factor, BOTH);
    mpfr_add_ui(factor, factor, 1, NEAREST);
    mpfr_gamma(gamma, factor, NEAREST);
    mpfr_mul_si(gamma, gamma, sign, NEAREST);
    mpc_div_fr(term, term, gamma, BOTH);
    for (int k = 0; !below(mpc_realref(term), last) || !below(mpc_imagref(term), last); k++) {
        mpc_add(value, value, term, BOTH);
        mpfr_set_d(factor, order, NEAREST);
        mpfr_add_si(factor, factor, 2L * k, NEAREST);
        mpc_mul_fr(weighted, term, factor, BOTH);
        mpc_add(slope, slope, weighted, BOTH);
        mpfr_add_si(factor, factor, 1 - k, NEAREST);
        mpfr_mul_si(factor, factor, k + 1, NEAREST);
        mpc_mul(term, term, square, BOTH);
        mpc_div_fr(term, term, factor, BOTH);
    }
    mpc_clear(weighted);
    mpc_clear(square);
    mpc_clear(term);
}

void fit_target(mpc_ptr value, mpc_ptr slope, double mu, mpc_srcptr w)
{
    mpc_set_ui(value, 0, BOTH);
    mpc_set_ui(slope, 0, BOTH);
    add_series(value, slope, -mu, 1, w);
    add_series(value, slope, mu, -1, w);

    /* The derivative of e^w sqrt(w) f is e^w sqrt(w) (f + (w f' + f / 2) / w). */
    mpc_t factor;
    mpc_t root;
    mpc_init2(factor, ABSOLUTE_BITS);
    mpc_init2(root, ABSOLUTE_BITS);
    mpc_div_2ui(factor, value, 1, BOTH);
    mpc_add(slope, slope, factor, BOTH);
    mpc_div(slope, slope, w, BOTH);
    mpc_add(slope, slope, value, BOTH);

    MPFR_DECL_INIT(x, ABSOLUTE_BITS);
    mpfr_const_pi(x, NEAREST);
    mpc_mul_fr(root, w, x, BOTH);
    mpc_div_2ui(root, root, 1, BOTH);
    mpc_sqrt(root, root, BOTH);
    mpc_exp(factor, w, BOTH);
    mpc_mul(factor, factor, root, BOTH);
    mpfr_mul_d(x, x, mu, NEAREST);
    mpfr_sin(x, x, NEAREST);
    mpc_div_fr(factor, factor, x, BOTH);
    mpc_mul(value, value, factor, BOTH);
    mpc_mul(slope, slope, factor, BOTH);

    mpc_sub_ui(value, value, 1, BOTH);
    mpfr_set_d(x, mu * mu, NEAREST);
    mpfr_sub_d(x, x, 0.25, NEAREST);
    mpc_div_fr(value, value, x, BOTH);
    mpc_div_fr(slope, slope, x, BOTH);
    mpc_clear(root);
    mpc_clear(factor);
}

/* Values come from the ascending series, and further derivatives from the differential equation. */
#include "low_orders.h"

/* At x = 128 the series of K cancels 370 bits. */
enum { SERIES_BITS = 640 };

/* With t_k = (sign x^2 / 4)^k / (k! (1 + nu)_k), the regular function is a multiple of sum t_k
   (DLMF 10.2.2, 10.25.2). With b_k = 1 + ... + 1/k - log(x/2) - gamma, both K_0 and -(pi/2) Y_0 are
   sum b_k t_k (DLMF 10.31.2, 10.8.2). This gives the sum, and x times its derivative. */
static void sum_series(mpfr_ptr sum, mpfr_ptr slope, low_order f, mpfr_srcptr x)
{
    const long twice_nu = f.singular ? 0 : 2 * f.n + f.spherical;
    mpfr_t step, term, weight, part;
    mpfr_inits2(SERIES_BITS, step, term, weight, part, (mpfr_ptr)0);
    mpfr_sqr(step, x, MPFR_RNDN);
    mpfr_div_si(step, step, 2L * f.sign, MPFR_RNDN);
    mpfr_set_ui(weight, 1, MPFR_RNDN);
    if (f.singular) {
        mpfr_ui_div(weight, 2, x, MPFR_RNDN);
        mpfr_log(weight, weight, MPFR_RNDN);
        mpfr_const_euler(part, MPFR_RNDN);
        mpfr_sub(weight, weight, part, MPFR_RNDN);
    }
    mpfr_set_ui(term, 1, MPFR_RNDN);
    mpfr_set(sum, weight, MPFR_RNDN);
    mpfr_set_si(slope, -(long)f.singular, MPFR_RNDN);
    for (long k = 1; !mpfr_zero_p(term) && mpfr_get_exp(term) > -TABLE_BITS; k++) {
        mpfr_mul(term, term, step, MPFR_RNDN);
        mpfr_div_si(term, term, k * (2 * k + twice_nu), MPFR_RNDN);
        if (f.singular) {
            mpfr_set_ui(part, 1, MPFR_RNDN);
            mpfr_div_si(part, part, k, MPFR_RNDN);
            mpfr_add(weight, weight, part, MPFR_RNDN);
            mpfr_sub(slope, slope, term, MPFR_RNDN);
        }
        mpfr_mul(part, weight, term, MPFR_RNDN);
        mpfr_add(sum, sum, part, MPFR_RNDN);
        mpfr_mul_si(part, part, 2 * k, MPFR_RNDN);
        mpfr_add(slope, slope, part, MPFR_RNDN);
    }
    mpfr_clears(step, term, weight, part, (mpfr_ptr)0);
}

static void value_and_derivative(mpfr_t *c, low_order f, mpfr_srcptr x)
{
    mpfr_t value, derivative, other;
    mpfr_inits2(SERIES_BITS, value, derivative, other, (mpfr_ptr)0);
    sum_series(value, derivative, f, x);
    if (!mpfr_zero_p(x))
        mpfr_div(derivative, derivative, x, MPFR_RNDN);
    /* f_1 = -f_0', and so f_1' = f_0' / x - sign f_0 (DLMF 10.6.3, 10.29.3). */
    if (f.singular && f.n == 1) {
        mpfr_mul_si(other, value, f.sign, MPFR_RNDN);
        mpfr_neg(value, derivative, MPFR_RNDN);
        mpfr_div(derivative, derivative, x, MPFR_RNDN);
        mpfr_sub(derivative, derivative, other, MPFR_RNDN);
    }
    /* The divisor is -pi/2 for Y, and 2^n n! or (2n + 1)!! for a regular function. */
    mpfr_set_ui(other, 1, MPFR_RNDN);
    if (f.singular && f.sign < 0) {
        mpfr_const_pi(other, MPFR_RNDN);
        mpfr_div_si(other, other, -2, MPFR_RNDN);
    }
    for (long k = 1; k <= f.n && !f.singular; k++)
        mpfr_mul_si(other, other, 2 * k + f.spherical, MPFR_RNDN);
    mpfr_div(c[0], value, other, MPFR_RNDN);
    mpfr_div(c[1], derivative, other, MPFR_RNDN);
    mpfr_clears(value, derivative, other, (mpfr_ptr)0);
}

/* Each function solves x^2 u'' + a x u' = (sign x^2 + b) u, where a = 1 and b = n^2 if it is
   singular, and otherwise a = 2 nu + 1 and b = 0. So

       x^2 (k+1)(k+2) c_(k+2) = sign (x^2 c_k + 2 x c_(k-1) + c_(k-2))
                                - x (k+1)(2k + a) c_(k+1) - (k (k - 1 + a) - b) c_k,

   or at the origin (k+2)(k + 1 + a) c_(k+2) = sign c_k. */
void low_order_taylor(mpfr_t *c, int count, low_order f, mpfr_srcptr x)
{
    if (f.airy) {
        airy_taylor(c, count, f.n, x);
        return;
    }
    const long a = f.singular ? 1 : 2 * f.n + f.spherical + 1, b = f.singular ? f.n : 0;
    value_and_derivative(c, f, x);
    mpfr_t part;
    mpfr_init2(part, TABLE_BITS);
    for (long k = 0; k + 2 < count; k++) {
        mpfr_ptr next = c[k + 2];
        if (mpfr_zero_p(x)) {
            mpfr_div_si(next, c[k], f.sign * (k + 2) * (k + 1 + a), MPFR_RNDN);
            continue;
        }
        mpfr_mul_si(next, c[k], f.sign * (b - k * (k - 1 + a)), MPFR_RNDN);
        if (k >= 2)
            mpfr_add(next, next, c[k - 2], MPFR_RNDN);
        mpfr_div(next, next, x, MPFR_RNDN);
        for (int twice = 0; twice < 2 && k >= 1; twice++)
            mpfr_add(next, next, c[k - 1], MPFR_RNDN);
        mpfr_mul_si(part, c[k + 1], f.sign * (k + 1) * (2 * k + a), MPFR_RNDN);
        mpfr_sub(next, next, part, MPFR_RNDN);
        mpfr_div(next, next, x, MPFR_RNDN);
        mpfr_add(next, next, c[k], MPFR_RNDN);
        mpfr_div_si(next, next, f.sign * (k + 1) * (k + 2), MPFR_RNDN);
    }
    mpfr_clear(part);
}

/* Newton's method, until a step leaves x as it is. A zero that lies almost midway between two
   numbers could send x to and fro, so the steps are counted. */
void move_to_zero(mpfr_ptr x, low_order f)
{
    enum { MOST_STEPS = 20 };
    mpfr_t *c = cylx_numbers_new(2, TABLE_BITS);
    bool moved = true;
    for (int step = 0; moved && step < MOST_STEPS; step++) {
        low_order_taylor(c, 2, f, x);
        mpfr_div(c[0], c[0], c[1], MPFR_RNDN);
        mpfr_set(c[1], x, MPFR_RNDN);
        mpfr_sub(x, x, c[0], MPFR_RNDN);
        moved = !mpfr_equal_p(x, c[1]);
    }
    cylx_numbers_free(c, 2);
}

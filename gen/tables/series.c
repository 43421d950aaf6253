#include "series.h"

#include <math.h>

void simple_coefficients(series c, simple_series of)
{
    for (int k = 0, sign = of.sign; k < SERIES_TERMS; k++, sign *= of.ratio) {
        const int whole = of.first + of.stride * k;
        if (of.factorial)
            mpfr_fac_ui(c[k], (unsigned long)whole, MPFR_RNDN);
        else
            mpfr_set_si(c[k], whole, MPFR_RNDN);
        mpfr_si_div(c[k], sign, c[k], MPFR_RNDN);
    }
}

void gamma_part_coefficients(series c, int odd)
{
    mpfr_t *whole = cylx_numbers_new((size_t)2 * SERIES_TERMS, TABLE_BITS);
    cylx_reciprocal_gamma_series(whole, 2 * SERIES_TERMS);
    for (int k = 0; k < SERIES_TERMS; k++)
        mpfr_set(c[k], whole[2 * k + odd], MPFR_RNDN);
    cylx_numbers_free(whole, (size_t)2 * SERIES_TERMS);
}

/* Each step removes the highest power n with the monic Chebyshev polynomial, which is at most
   2 quarter^n. */
int economise(series c, int terms, double allowed, double low, double high)
{
    mpfr_t *chebyshev = cylx_numbers_new((size_t)SERIES_TERMS * SERIES_TERMS, TABLE_BITS);
    mpfr_t t;
    mpfr_init2(t, TABLE_BITS);
    const double centre = (low + high) / 2, quarter = (high - low) / 4;
    for (size_t n = 0; n < SERIES_TERMS; n++)
        for (size_t k = 0; k <= n; k++) {
            mpfr_ptr entry = chebyshev[n * SERIES_TERMS + k];
            mpfr_set_ui(entry, k == n, MPFR_RNDN);
            if (k == n)
                continue;
            mpfr_mul_d(entry, chebyshev[(n - 1) * SERIES_TERMS + k], -centre, MPFR_RNDN);
            if (k > 0)
                mpfr_add(entry, entry, chebyshev[(n - 1) * SERIES_TERMS + k - 1], MPFR_RNDN);
            if (k + 2 <= n) {
                mpfr_mul_d(t, chebyshev[(n - 2) * SERIES_TERMS + k],
                           quarter * quarter * (n == 2 ? 2 : 1), MPFR_RNDN);
                mpfr_sub(entry, entry, t, MPFR_RNDN);
            }
        }
    size_t n = SERIES_TERMS - 1;
    for (double error = 0;; n--) {
        error += 2 * fabs(mpfr_get_d(c[n], MPFR_RNDN)) * pow(quarter, (double)n);
        if (n < (size_t)terms && !(error < allowed))
            break;
        for (size_t k = 0; k < n; k++) {
            mpfr_mul(t, c[n], chebyshev[n * SERIES_TERMS + k], MPFR_RNDN);
            mpfr_sub(c[k], c[k], t, MPFR_RNDN);
        }
    }
    mpfr_clear(t);
    cylx_numbers_free(chebyshev, (size_t)SERIES_TERMS * SERIES_TERMS);
    return (int)n + 1;
}

mpfr_t *new_constants(mpfr_prec_t bits)
{
    mpfr_t *c = cylx_numbers_new(CONSTANT_COUNT, bits);
    mpfr_const_pi(c[0], MPFR_RNDN);
    mpfr_div_ui(c[1], c[0], 2, MPFR_RNDN);
    mpfr_ui_div(c[2], 2, c[0], MPFR_RNDN);
    mpfr_sqrt(c[3], c[1], MPFR_RNDN);
    mpfr_sqrt(c[4], c[2], MPFR_RNDN);
    mpfr_const_log2(c[5], MPFR_RNDN);
    mpfr_sqrt_ui(c[6], 3, MPFR_RNDN);
    return c;
}

void emit_constants(emitter *out, const char *name, int parts)
{
    mpfr_t *c = new_constants(TABLE_BITS);
    BEGIN_OPEN_TABLE(out, "double", name, CONSTANT_COUNT, parts);
    for (int i = 0; i < CONSTANT_COUNT; i++)
        put_split(out, c[i], parts);
    cylx_numbers_free(c, CONSTANT_COUNT);
}

/* The weights of the Levin-type transformation with factorial remainders. */
#include "backend/coefficients/coefficients.h"

void cylx_levin_weight(mpz_ptr out, int n, int j)
{
    /* binomial(-n, j) = (-1)^j binomial(n + j - 1, j), also for n = 0. */
    mpz_t signed_factor;
    mpz_init_set_si(signed_factor, -n);
    mpz_bin_ui(signed_factor, signed_factor, (unsigned long)j);
    mpz_bin_uiui(out, (unsigned long)n, (unsigned long)j);
    mpz_mul(out, out, signed_factor);
    mpz_clear(signed_factor);
}

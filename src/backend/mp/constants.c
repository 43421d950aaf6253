#include "backend/mp/constants.h"

/* Ai(0)^-3 = (2^8 3^9)^(1/12) pi agm(2, sqrt(2 + sqrt 3)). This follows from Ai(0) = Gamma(1/3) /
   (2 pi 3^(1/6)) and the value of the elliptic integral K at the third singular modulus. */
static void airy_at_zero(mpfr_ptr mean)
{
    mpfr_t t;
    mpfr_init2(t, mpfr_get_prec(mean));
    mpfr_sqrt_ui(mean, 3, MPFR_RNDN);
    mpfr_add_ui(mean, mean, 2, MPFR_RNDN);
    mpfr_sqrt(mean, mean, MPFR_RNDN);
    mpfr_set_ui(t, 2, MPFR_RNDN);
    mpfr_agm(mean, t, mean, MPFR_RNDN);
    mpfr_const_pi(t, MPFR_RNDN);
    mpfr_mul(mean, mean, t, MPFR_RNDN);
    mpfr_set_ui(t, 256UL * 19683, MPFR_RNDN);
    mpfr_cbrt(t, t, MPFR_RNDN);
    mpfr_rootn_ui(t, t, 4, MPFR_RNDN);
    mpfr_mul(mean, mean, t, MPFR_RNDN);
    mpfr_cbrt(mean, mean, MPFR_RNDN);
    mpfr_ui_div(mean, 1, mean, MPFR_RNDN);
    mpfr_clear(t);
}

static void from_pi(mpfr_ptr x, basic_constant which)
{
    mpfr_const_pi(x, MPFR_RNDN);
    if (which == BASIC_ROOT_HALF_PI)
        mpfr_div_2ui(x, x, 1, MPFR_RNDN);
    else if (which != BASIC_PI)
        mpfr_ui_div(x, 2, x, MPFR_RNDN);
    if (which == BASIC_ROOT_HALF_PI || which == BASIC_ROOT_TWO_OVER_PI)
        mpfr_sqrt(x, x, MPFR_RNDN);
}

void cylx_mp_compute_constant(mpfr_ptr out, basic_constant which)
{
    mpfr_t x;
    mpfr_init2(x, mpfr_get_prec(out) + 32);
    switch (which) {
    case BASIC_ROOT3: mpfr_sqrt_ui(x, 3, MPFR_RNDN); break;
    case BASIC_LN2: mpfr_const_log2(x, MPFR_RNDN); break;
    case BASIC_EULER: mpfr_const_euler(x, MPFR_RNDN); break;
    case BASIC_AIRY: airy_at_zero(x); break;
    default: from_pi(x, which);
    }
    mpfr_set(out, x, MPFR_RNDN);
    mpfr_clear(x);
}

#include "drivers/round/on_axis.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <string.h>

#include "drivers/special/special.h"

/* x rounded to odd. That is zero, infinite or a multiple of 1/2 below 2^51 only if x is. */
static double odd_double(mpfr_srcptr x)
{
    double rounded = mpfr_get_d(x, MPFR_RNDZ);
    uint64_t bits;
    memcpy(&bits, &rounded, sizeof bits);
    bits |= mpfr_regular_p(x) && mpfr_cmp_d(x, rounded) != 0;
    memcpy(&rounded, &bits, sizeof bits);
    return rounded;
}

/* An order in double with the symmetries of nu, which repeat with a period of 4. */
static double similar_order(mpfr_srcptr nu)
{
    const double rounded = odd_double(nu), far = 4 * CYLX_ORDER_LIMIT;
    if (!isfinite(rounded) || fabs(rounded) < far)
        return rounded;
    MPFR_DECL_INIT(four, MPFR_PREC_MIN);
    mpfr_set_ui(four, 4, MPFR_RNDN);
    mpfr_t rest;
    mpfr_init2(rest, mpfr_get_prec(nu) + DBL_MANT_DIG);
    mpfr_fmod(rest, nu, four, MPFR_RNDN);
    mpfr_add_d(rest, rest, copysign(far, rounded), MPFR_RNDN);
    const double similar = odd_double(rest);
    mpfr_clear(rest);
    return similar;
}

axis_facts cylx_facts_on_axis(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpfr_srcptr x)
{
    const bool is_ordinary = mpfr_regular_p(x) && (!nu || mpfr_number_p(nu));
    const bool has_phase = is_ordinary && (flags & (CYL_LOG | CYL_ORDER_DERIVATIVE)) == CYL_LOG;
    if (is_ordinary && (!mpfr_signbit(x) || (!nu && !(flags & CYL_SCALED))))
        return (axis_facts){true, has_phase, 0};
    const double order = nu ? similar_order(nu) : 0, near = odd_double(x);
    double model = 1;
    const cyl_status status = cyl_eval_real(kind, has_phase ? flags & ~(unsigned)CYL_LOG : flags,
                                            order, is_ordinary ? -1 : near, &model);
    return (axis_facts){status != CYL_DOMAIN, has_phase,
                        !is_ordinary && model == 0 ? (int)copysign(1, model) : 0};
}

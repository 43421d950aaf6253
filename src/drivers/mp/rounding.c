#include "drivers/mp/rounding.h"

static double exponent_of(const part *value)
{
    return value->exponent + (double)centre_exponent(&value->ball) + 1;
}

/* 1 above the range, -1 below it, and 0 in it or too near to tell. */
static int side_of_range(const part *value, const goal *wanted)
{
    const double e = exponent_of(value), doubt = 8 + fabs(e) * 0x1p-48;
    return (e - doubt > (double)wanted->emax) - (e + doubt < (double)wanted->emin);
}

bool cylx_mp_decides(context *ctx, const part *value, const goal *wanted)
{
    const real *const ball = &value->ball;
    if (may_be_zero(ball))
        return is_zero(ball);
    if (side_of_range(value, wanted) != 0)
        return true;
    if (!(fabs(value->exponent) < 0x1p52) || !(fabs(exponent_of(value)) < 0x1p52))
        cylx_mp_give_up(ctx);
    if (is_exact(ball))
        return true;
    const int64_t good_bits = smaller(centre_exponent(ball) - radius_exponent(ball) - 1, INT32_MAX);
    const bool nearest = wanted->rounding == MPFR_RNDN;
    if (good_bits <= wanted->precision)
        return false;
    mpfr_t mid;
    view_mantissa(mid, ball);
    /* The ternary value also decides an underflow from the very middle of the last gap. */
    if (nearest && !wanted->ternary && exponent_of(value) > (double)wanted->emin)
        return mpfr_can_round(mid, (mpfr_exp_t)good_bits, MPFR_RNDN, MPFR_RNDN, wanted->precision);
    return mpfr_can_round(mid, (mpfr_exp_t)good_bits, MPFR_RNDN, MPFR_RNDZ,
                          wanted->precision + nearest);
}

real cylx_mp_obstacle(context *ctx, const real *ball, mpfr_prec_t precision)
{
    REAL(ctx, obstacle);
    if (!may_be_zero(ball)) {
        mpfr_t mid, nearest;
        view_mantissa(mid, ball);
        cylx_mp_init_mpfr(ctx, nearest, precision + 1);
        mpfr_set(nearest, mid, MPFR_RNDN);
        cylx_mp_from_mpfr(ctx, &obstacle, nearest, false);
        scale_rg(ctx, &obstacle, &obstacle, (double)centre_exponent(ball) + 1);
    }
    return obstacle;
}

static rounded round_part(mpfr_ptr out, const part *value, const goal *wanted)
{
    if (is_zero(&value->ball)) {
        mpfr_set_zero(out, 1);
        return (rounded){0, 0};
    }
    mpfr_t mid;
    view_mantissa(mid, &value->ball);
    const int ternary = mpfr_set(out, mid, wanted->rounding);
    const int side = side_of_range(value, wanted);
    const int64_t e =
        side ? side * INT64_MAX
             : (int64_t)value->exponent + centre_exponent(&value->ball) + 1 + mpfr_get_exp(out);
    /* An inexact centre can be representable only if the sign of the ternary value is not wanted.
     */
    return (rounded){ternary || is_exact(&value->ball) ? ternary : 1, e};
}

rounded cylx_mp_round(mpfr_ptr out, const part *value, const goal *wanted)
{
    const rounded result = round_part(out, value, wanted);
    if (!mpfr_zero_p(out))
        mpfr_set_exp(out, wanted->emin);
    return result;
}

void cylx_mp_round_both(mpc_ptr out, rounded result[2], const part value[2], const goal wanted[2])
{
    result[0] = cylx_mp_round(mpc_realref(out), &value[0], &wanted[0]);
    result[1] = cylx_mp_round(mpc_imagref(out), &value[1], &wanted[1]);
}

int cylx_mp_fit_range(mpfr_ptr out, rounded value, const goal *wanted)
{
    if (mpfr_zero_p(out))
        return 0;
    if (value.exponent > wanted->emax) {
        mpfr_set_exp(out, wanted->emax);
        return mpfr_mul_2ui(out, out, 1, wanted->rounding);
    }
    if (value.exponent < wanted->emin) {
        /* Just below the range, a value above half the least number is nearest to that number. */
        const bool above_half = value.exponent == wanted->emin - 1 &&
                                (mpfr_min_prec(out) > 1 || value.ternary * mpfr_sgn(out) < 0);
        mpfr_set_exp(out, wanted->emin);
        return mpfr_div_2ui(out, out, 4,
                            wanted->rounding == MPFR_RNDN && above_half ? MPFR_RNDA
                                                                        : wanted->rounding);
    }
    mpfr_set_exp(out, (mpfr_exp_t)value.exponent);
    if (value.ternary)
        mpfr_set_inexflag();
    return value.ternary;
}

#include "drivers/special/mp.h"

#include <float.h>
#include <math.h>

#include "drivers/special/complex_order.h"
#include "drivers/special/point.h"

/* Past this exponent, t is not reduced modulo 2 pi. */
enum { LARGEST_REDUCED_EXPONENT = 1 << 20 };

/* The exact numbers that an angle refers to. */
typedef struct {
    mpfr_t remainder, t, y; /* y is |Im z| */
    mpfr_srcptr x;
} operands;

static double described(mpfr_srcptr a)
{
    if (mpfr_nan_p(a))
        return NAN;
    if (mpfr_regular_p(a) && mpfr_get_exp(a) < DBL_MIN_EXP)
        return copysign(DBL_MIN, mpfr_sgn(a));
    return mpfr_get_d(a, MPFR_RNDZ);
}

static void describe_remainder(cylx_point *point, mpfr_ptr remainder, mpfr_srcptr nu)
{
    mpfr_init2(remainder, nu ? mpfr_get_prec(nu) : MPFR_PREC_MIN);
    mpfr_set_zero(remainder, 1);
    if (nu && mpfr_regular_p(nu) && mpfr_get_exp(nu) < mpfr_get_prec(nu) + 2) {
        MPFR_DECL_INIT(four, MPFR_PREC_MIN);
        mpfr_set_ui(four, 4, MPFR_RNDN);
        mpfr_fmod(remainder, nu, four, MPFR_RNDN);
    }
    point->remainder = described(remainder);
    const int order = mpfr_cmp_d(remainder, point->remainder);
    point->remainder_error = (order > 0) - (order < 0);
}

static void describe_t(cylx_point *point, mpfr_srcptr t)
{
    point->cos_t = point->sin_t = NAN;
    if (mpfr_regular_p(t) && mpfr_get_exp(t) > LARGEST_REDUCED_EXPONENT)
        return;
    MPFR_DECL_INIT(sine, DBL_MANT_DIG);
    MPFR_DECL_INIT(cosine, DBL_MANT_DIG);
    mpfr_sin_cos(sine, cosine, t, MPFR_RNDN);
    point->cos_t = described(cosine);
    point->sin_t = described(sine);
}

static bool is_principal(mpfr_srcptr t)
{
    MPFR_DECL_INIT(sine, MPFR_PREC_MIN);
    if (mpfr_cmpabs_ui(t, 4) > 0)
        return false;
    mpfr_sin(sine, t, MPFR_RNDA);
    return mpfr_sgn(sine) == mpfr_sgn(t);
}

/* The angle's term in z, within 4 units of its last place. */
static void z_term(mpfr_ptr out, cylx_angle angle, const operands *at)
{
    mpfr_set_zero(out, 1);
    if (angle.arg_factor) {
        mpfr_atan2(out, at->y, at->x, MPFR_RNDN);
    } else if (angle.t_factor) {
        mpfr_t cosine;
        mpfr_init2(cosine, mpfr_get_prec(out));
        mpfr_sin_cos(out, cosine, at->t, MPFR_RNDN);
        mpfr_atan2(out, out, cosine, MPFR_RNDN);
        mpfr_clear(cosine);
    }
    if (angle.t_factor + angle.arg_factor < 0)
        mpfr_neg(out, out, MPFR_RNDN);
}

/* per_order r + offset, rounded once. */
static void half_turns(mpfr_ptr out, cylx_angle angle, const operands *at)
{
    MPFR_DECL_INIT(per_order, DBL_MANT_DIG);
    MPFR_DECL_INIT(offset, DBL_MANT_DIG);
    mpfr_set_d(per_order, angle.per_order, MPFR_RNDN);
    mpfr_set_d(offset, angle.offset, MPFR_RNDN);
    mpfr_fma(out, per_order, at->remainder, offset, MPFR_RNDA);
}

/* Sets `out` to an irrational part at its own precision, and returns how many bits are right. */
static mpfr_prec_t approximate(mpfr_ptr out, cylx_part part, cylx_angle angle, const operands *at)
{
    enum { LOST_BITS = 5 };
    mpfr_prec_t bits = mpfr_get_prec(out) - LOST_BITS;
    mpfr_const_pi(out, MPFR_RNDN);
    if (part.form == CYLX_OVER_PI) {
        mpfr_d_div(out, part.c, out, MPFR_RNDN);
        return bits;
    }
    if (part.form == CYLX_TIMES_PI) {
        mpfr_mul_d(out, out, part.c, MPFR_RNDN);
        return bits;
    }
    mpfr_t term;
    mpfr_init2(term, mpfr_get_prec(out));
    half_turns(term, angle, at);
    mpfr_mul(out, out, term, MPFR_RNDN);
    z_term(term, angle, at);
    mpfr_add(out, out, term, MPFR_RNDN);
    if (mpfr_zero_p(out))
        bits = 0;
    else if (!mpfr_zero_p(term) && mpfr_get_exp(term) > mpfr_get_exp(out))
        bits -= mpfr_get_exp(term) - mpfr_get_exp(out);
    mpfr_mul_d(out, out, part.c, MPFR_RNDN);
    mpfr_clear(term);
    return bits;
}

static int round_irrational(mpfr_ptr out, cylx_part part, cylx_angle angle, const operands *at,
                            mpfr_rnd_t rounding)
{
    const mpfr_prec_t wanted = mpfr_get_prec(out) + (rounding == MPFR_RNDN);
    mpfr_t trial;
    mpfr_init2(trial, wanted + 32);
    for (;;) {
        const mpfr_prec_t bits = approximate(trial, part, angle, at);
        if (mpfr_can_round(trial, bits, MPFR_RNDN, MPFR_RNDZ, wanted))
            break;
        mpfr_set_prec(trial, 2 * mpfr_get_prec(trial));
    }
    const int ternary = mpfr_set(out, trial, rounding);
    mpfr_clear(trial);
    return ternary;
}

/* An angle without a multiple of pi may be 0, t or arg z, which no loop could round. */
static int round_angle(mpfr_ptr out, cylx_part part, cylx_angle angle, const operands *at,
                       mpfr_rnd_t rounding)
{
    MPFR_DECL_INIT(turns, MPFR_PREC_MIN);
    half_turns(turns, angle, at);
    if (!mpfr_zero_p(turns) || (angle.t_factor && !is_principal(at->t)))
        return round_irrational(out, part, angle, at, rounding);
    const long factor = (long)part.c * (angle.t_factor + angle.arg_factor);
    if (factor == 0 || (angle.t_factor && mpfr_zero_p(at->t)))
        return mpfr_set_d(out, copysign(0, part.c), rounding);
    if (angle.t_factor)
        return mpfr_mul_si(out, at->t, factor, rounding);
    mpfr_t y;
    mpfr_init2(y, mpfr_get_prec(at->y));
    mpfr_mul_si(y, at->y, factor, MPFR_RNDN);
    const int ternary = mpfr_atan2(out, y, at->x, rounding);
    mpfr_clear(y);
    return ternary;
}

/* Works in the widest exponent range, and leaves tiny and huge parts for later. */
static int round_part(mpfr_ptr out, cylx_part part, cylx_angle angle, const operands *at,
                      mpfr_rnd_t rounding)
{
    MPFR_DECL_INIT(c, DBL_MANT_DIG);
    mpfr_set_d(c, part.c, MPFR_RNDN);
    switch (part.form) {
    case CYLX_RECIPROCAL: return mpfr_ui_div(out, 1, c, rounding);
    case CYLX_OVER_PI:
    case CYLX_TIMES_PI: return round_irrational(out, part, angle, at, rounding);
    case CYLX_ANGLE: return round_angle(out, part, angle, at, rounding);
    case CYLX_MINUS_LOG: {
        mpfr_rnd_t mirrored = rounding;
        if (rounding == MPFR_RNDU || rounding == MPFR_RNDD)
            mirrored = rounding == MPFR_RNDU ? MPFR_RNDD : MPFR_RNDU;
        const int ternary = mpfr_log(out, c, mirrored);
        mpfr_neg(out, out, MPFR_RNDN);
        return -ternary;
    }
    default: return mpfr_set(out, c, rounding);
    }
}

/* Brings a part into the caller's range, and raises its flags. */
static int finish_part(mpfr_ptr out, cylx_part part, int ternary, mpfr_rnd_t rounding)
{
    if (part.form == CYLX_TINY)
        return mpfr_set_si_2exp(out, (long)part.c, mpfr_get_emin() - 4, rounding);
    if (part.form == CYLX_HUGE)
        return mpfr_set_si_2exp(out, (long)part.c, mpfr_get_emax() + 4, rounding);
    if (mpfr_nan_p(out))
        mpfr_set_nanflag();
    return mpfr_check_range(out, ternary, rounding);
}

/* The value, and its parts in `out` with their ternary values. */
static cylx_value evaluate(cylx_point point, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr out,
                           mpc_rnd_t rounding, int ternary[2])
{
    operands at = {.x = mpc_realref(z)};
    describe_remainder(&point, at.remainder, nu);
    mpfr_init2(at.y, mpfr_get_prec(mpc_imagref(z)));
    mpfr_abs(at.y, mpc_imagref(z), MPFR_RNDN);
    mpfr_srcptr t = isinf(point.x) ? at.y : at.x;
    mpfr_init2(at.t, mpfr_get_prec(t));
    mpfr_set(at.t, t, MPFR_RNDN);
    if (cylx_needs_t(&point))
        describe_t(&point, at.t);

    cylx_value value = cylx_special_value(point);
    /* Off the positive axis the signs that an underflow is rounded by are not known. */
    if (value.status == CYL_UNDERFLOW && (point.x < 0 || point.y != 0))
        value = (cylx_value){.status = CYL_LIMIT, .re.c = NAN, .im.c = NAN};
    /* The real part comes last, as it may be at.x. */
    ternary[1] = round_part(mpc_imagref(out), value.im, value.angle, &at, MPC_RND_IM(rounding));
    ternary[0] = round_part(mpc_realref(out), value.re, value.angle, &at, MPC_RND_RE(rounding));
    mpfr_clears(at.remainder, at.t, at.y, (mpfr_ptr)NULL);
    return value;
}

/* A quick test that most points pass. */
static bool is_ordinary(mpfr_srcptr nu, size_t shift, mpc_srcptr z)
{
    return shift == 0 &&
           (!nu || mpfr_zero_p(nu) || (mpfr_regular_p(nu) && mpfr_get_exp(nu) < 30)) &&
           mpfr_regular_p(mpc_realref(z)) &&
           (mpfr_zero_p(mpc_imagref(z)) || mpfr_regular_p(mpc_imagref(z)));
}

bool cylx_special_mpc(cyl_kind kind, unsigned flags, mpfr_srcptr nu, size_t shift, mpc_srcptr z,
                      mpc_ptr out, mpc_rnd_t rounding, int *ternary, cyl_status *status)
{
    if (is_ordinary(nu, shift, z))
        return false;
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    const mpfr_flags_t raised = mpfr_flags_save();
    if (cylx_is_airy(kind))
        nu = NULL;
    const cylx_point point = {.kind = kind,
                              .flags = flags,
                              .order = nu ? described(nu) + (double)shift : 0,
                              .shift = shift,
                              .x = described(mpc_realref(z)),
                              .y = described(mpc_imagref(z)),
                              .range = fmax((double)emax, 2 - (double)emin)};
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    if (!cylx_is_special(&point))
        return false;

    int parts[2];
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    const cylx_value value = evaluate(point, nu, z, out, rounding, parts);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);

    mpfr_flags_clear(MPFR_FLAGS_ALL);
    parts[0] = finish_part(mpc_realref(out), value.re, parts[0], MPC_RND_RE(rounding));
    parts[1] = finish_part(mpc_imagref(out), value.im, parts[1], MPC_RND_IM(rounding));
    if (value.status == CYL_POLE && isfinite(point.order) && point.x == 0 && point.y == 0)
        mpfr_set_divby0();
    *status = value.status == CYL_OK && mpfr_overflow_p() ? CYL_OVERFLOW : value.status;
    *ternary = MPC_INEX(parts[0], parts[1]);
    mpfr_flags_set(raised);
    return true;
}

bool cylx_special_complex_order_mpc(cyl_kind kind, unsigned flags, mpc_srcptr nu, mpc_srcptr z,
                                    mpc_ptr out, mpc_rnd_t rounding, int *ternary,
                                    cyl_status *status)
{
    const mpfr_flags_t raised = mpfr_flags_save();
    const double rounded = described(mpc_realref(nu));
    const int error = mpfr_cmp_d(mpc_realref(nu), rounded);
    const cylx_nonreal_value value = cylx_special_nonreal(&(cylx_nonreal_point){
        kind, flags, rounded, described(mpc_imagref(nu)), (error > 0) - (error < 0),
        described(mpc_realref(z)), described(mpc_imagref(z))});
    mpfr_flags_restore(raised, MPFR_FLAGS_ALL);
    if (value.verdict == CYLX_AS_REAL_ORDER)
        return cylx_special_mpc(kind, flags, mpc_realref(nu), 0, z, out, rounding, ternary, status);
    if (value.verdict == CYLX_IS_ORDINARY)
        return false;
    mpc_set_d_d(out, value.re, value.im, MPC_RNDNN);
    if (value.status == CYL_POLE)
        mpfr_set_divby0();
    *status = value.status;
    *ternary = 0;
    return true;
}

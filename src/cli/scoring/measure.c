#include "cli/scoring/measure.h"

#include "cli/function.h"

/* The oracle is asked for few digits. The arithmetic has more, since 1 - nu^2/z^2 cancels. */
enum { ORACLE_BITS = 24, WORKING_BITS = 64 };

/* The equation f'' + p f' + q f = 0 at one point, and the rate k at which its solutions vary. */
struct equation {
    mpc_t p, q;
    mpfr_t k;
    mpfr_t drift; /* |q'| / 2, which alone is left of f''' at a turning point; 0 for Airy */
};

static bool is_finite(mpc_srcptr z)
{
    return mpfr_number_p(mpc_realref(z)) && mpfr_number_p(mpc_imagref(z));
}

static bool is_zero(mpc_srcptr z)
{
    return mpfr_zero_p(mpc_realref(z)) && mpfr_zero_p(mpc_imagref(z));
}

/* MPC's product rounds each part correctly, which is slow when the parts differ greatly in size. */
static void multiply(mpc_ptr out, mpc_srcptr a, mpc_srcptr b)
{
    MPFR_DECL_INIT(real, WORKING_BITS);
    mpfr_fmms(real, mpc_realref(a), mpc_realref(b), mpc_imagref(a), mpc_imagref(b), MPFR_RNDN);
    mpfr_fmma(mpc_imagref(out), mpc_realref(a), mpc_imagref(b), mpc_imagref(a), mpc_realref(b),
              MPFR_RNDN);
    mpfr_set(mpc_realref(out), real, MPFR_RNDN);
}

/* DLMF 9.2.1, with k = max(1, |z|^(1/2)). */
static void airy_equation(struct equation *e, mpc_srcptr z)
{
    mpc_set_ui(e->p, 0, MPC_RNDNN);
    mpfr_set_zero(e->drift, 1);
    mpc_neg(e->q, z, MPC_RNDNN);
    mpc_abs(e->k, z, MPFR_RNDN);
    mpfr_sqrt(e->k, e->k, MPFR_RNDN);
    if (mpfr_cmp_ui(e->k, 1) < 0)
        mpfr_set_ui(e->k, 1, MPFR_RNDN);
}

/* q = +-1 - c / z^2, while p is 1/z. */
static void set_potential(struct equation *e, cyl_kind kind, mpc_srcptr c)
{
    multiply(e->q, e->p, e->p);
    multiply(e->q, e->q, c);
    mpc_abs(e->drift, e->p, MPFR_RNDN);
    mpfr_pow_ui(e->drift, e->drift, 3, MPFR_RNDN);
    MPFR_DECL_INIT(size, WORKING_BITS);
    mpc_abs(size, c, MPFR_RNDN);
    mpfr_mul(e->drift, e->drift, size, MPFR_RNDN);
    mpc_neg(e->q, e->q, MPC_RNDNN);
    mpc_add_si(e->q, e->q, kind == CYL_I || kind == CYL_K ? -1 : 1, MPC_RNDNN);
}

/* Divides k, which is 1 / |z|, by 1 - log |z| if |z| < 1. That is the rate of a function that
   varies as a power of log z. */
static void slow_near_origin(mpfr_ptr k)
{
    MPFR_DECL_INIT(divisor, WORKING_BITS);
    if (mpfr_cmp_ui(k, 1) <= 0)
        return;
    mpfr_log(divisor, k, MPFR_RNDN);
    mpfr_add_ui(divisor, divisor, 1, MPFR_RNDN);
    mpfr_div(k, k, divisor, MPFR_RNDN);
}

/* DLMF 10.2.1, 10.25.1, 10.47.1 and 10.47.2, with
   k = max(|1 -+ mu^2/z^2|^(1/2), (1 + |mu|)^(-1/3), 1/|z|) at the cylinder order mu. */
static void bessel_equation(struct equation *e, cyl_kind kind, unsigned flags, mpc_srcptr nu,
                            mpc_srcptr z)
{
    const bool spherical = flags & CYL_SPHERICAL;
    MPFR_DECL_INIT(t, WORKING_BITS);
    mpc_t mu, c;
    mpc_init2(mu, WORKING_BITS);
    mpc_init2(c, WORKING_BITS);
    mpfr_add_d(mpc_realref(mu), mpc_realref(nu), spherical ? 0.5 : 0, MPFR_RNDN);
    mpfr_set(mpc_imagref(mu), mpc_imagref(nu), MPFR_RNDN);

    mpc_norm(t, z, MPFR_RNDN);
    mpc_conj(e->p, z, MPC_RNDNN);
    mpc_div_fr(e->p, e->p, t, MPC_RNDNN);
    mpfr_rec_sqrt(e->k, t, MPFR_RNDN);
    if (!mpfr_zero_p(mpc_imagref(nu)) || flags & CYL_ORDER_DERIVATIVE)
        slow_near_origin(e->k);

    multiply(c, mu, mu);
    set_potential(e, kind, c);
    mpc_abs(t, e->q, MPFR_RNDN);
    mpfr_sqrt(t, t, MPFR_RNDN);
    mpfr_max(e->k, e->k, t, MPFR_RNDN);

    mpc_abs(t, mu, MPFR_RNDN);
    mpfr_add_ui(t, t, 1, MPFR_RNDN);
    mpfr_cbrt(t, t, MPFR_RNDN);
    mpfr_ui_div(t, 1, t, MPFR_RNDN);
    mpfr_max(e->k, e->k, t, MPFR_RNDN);

    if (spherical) { /* q has nu (nu + 1) for mu^2, and p is 2/z */
        mpc_add_ui(c, nu, 1, MPC_RNDNN);
        multiply(c, c, nu);
        set_potential(e, kind, c);
        mpc_mul_2ui(e->p, e->p, 1, MPC_RNDNN);
    }
    mpc_clear(mu);
    mpc_clear(c);
}

static void equation_init(struct equation *e, cyl_kind kind, unsigned flags, mpc_srcptr nu,
                          mpc_srcptr z)
{
    mpc_init2(e->p, WORKING_BITS);
    mpc_init2(e->q, WORKING_BITS);
    mpfr_inits2(WORKING_BITS, e->k, e->drift, (mpfr_ptr)NULL);
    if (cylx_is_airy(kind))
        airy_equation(e, z);
    else
        bessel_equation(e, kind, flags, nu, z);
}

static void equation_clear(struct equation *e)
{
    mpc_clear(e->p);
    mpc_clear(e->q);
    mpfr_clears(e->k, e->drift, (mpfr_ptr)NULL);
}

/* max(|value|, |slope| / k) for a form that is neither a ratio nor a logarithm. */
static cyl_status oscillation(mpfr_ptr amplitude, cyl_kind kind, unsigned flags, mpc_srcptr nu,
                              mpc_srcptr z, mpc_srcptr value)
{
    MPFR_DECL_INIT(size, WORKING_BITS);
    struct equation e;
    mpc_t other, slope;
    mpc_init2(other, ORACLE_BITS);
    mpc_init2(slope, WORKING_BITS);
    equation_init(&e, kind, flags, nu, z);

    const cyl_status status =
        cyl_eval_complex_order_mpc(kind, flags ^ CYL_DERIVATIVE, nu, z, other, MPC_RNDNN, NULL);
    if (flags & CYL_DERIVATIVE) { /* -f'' = p f' + q f */
        multiply(e.p, e.p, value);
        multiply(e.q, e.q, other);
        mpc_add(slope, e.p, e.q, MPC_RNDNN);
    } else if (flags & CYL_SPHERICAL) { /* the factor times the cylinder's slope: f' + f / (2z) */
        multiply(e.p, e.p, value);
        mpc_div_2ui(e.p, e.p, 2, MPC_RNDNN);
        mpc_add(slope, other, e.p, MPC_RNDNN);
    } else {
        mpc_set(slope, other, MPC_RNDNN);
    }
    mpc_abs(size, slope, MPFR_RNDN);
    mpfr_div(size, size, e.k, MPFR_RNDN);
    mpc_abs(amplitude, value, MPFR_RNDN);
    mpfr_max(amplitude, amplitude, size, MPFR_RNDN);
    if (flags & CYL_DERIVATIVE) { /* at a turning point f' and f'' may vanish together */
        mpc_abs(size, other, MPFR_RNDN);
        mpfr_mul(size, size, e.drift, MPFR_RNDN);
        mpfr_div(size, size, e.k, MPFR_RNDN);
        mpfr_div(size, size, e.k, MPFR_RNDN);
        mpfr_max(amplitude, amplitude, size, MPFR_RNDN);
    }

    mpc_clear(other);
    mpc_clear(slope);
    equation_clear(&e);
    return status;
}

/* The modulus and the amplitude of one member of a ratio, or of the argument of a logarithm. Only
   quotients of these matter, so they are scaled, which keeps them in range at any z. */
static cyl_status member(mpfr_ptr modulus, mpfr_ptr amplitude, cyl_kind kind, unsigned flags,
                         mpc_srcptr nu, mpc_srcptr z)
{
    const unsigned form = (flags & (CYL_DERIVATIVE | CYL_SPHERICAL)) | CYL_SCALED;
    mpc_t value;
    mpc_init2(value, ORACLE_BITS);
    cyl_status status = cyl_eval_complex_order_mpc(kind, form, nu, z, value, MPC_RNDNN, NULL);
    if (status == CYL_OK)
        status = oscillation(amplitude, kind, form, nu, z, value);
    mpc_abs(modulus, value, MPFR_RNDN);
    mpc_clear(value);
    return status;
}

/* On entry, amplitude is the modulus of the ratio, logarithm or normalized function. */
static cyl_status composite(mpfr_ptr amplitude, cyl_kind kind, unsigned flags, mpc_srcptr nu,
                            mpc_srcptr z)
{
    MPFR_DECL_INIT(f, WORKING_BITS);
    MPFR_DECL_INIT(g, WORKING_BITS);
    MPFR_DECL_INIT(spread, WORKING_BITS);
    MPFR_DECL_INIT(spread_g, WORKING_BITS);
    cyl_status status = member(f, spread, kind, flags, nu, z);
    mpfr_div(spread, spread, f, MPFR_RNDN);

    if (flags & CYL_RATIO && status == CYL_OK) {
        mpc_t next;
        mpc_init3(next, mpfr_get_prec(mpc_realref(nu)) + WORKING_BITS,
                  mpfr_get_prec(mpc_imagref(nu)));
        mpc_add_ui(next, nu, 1, MPC_RNDNN);
        status = member(g, spread_g, kind, flags, next, z);
        mpc_clear(next);
        mpfr_div(spread_g, spread_g, flags & CYL_LOG ? g : f, MPFR_RNDN);
        if (flags & CYL_LOG)
            mpfr_add(spread, spread, spread_g, MPFR_RNDN);
        else /* |r| (A_f/|f| + A_g/|g|), in a form that holds where g is zero */
            mpfr_fma(spread, amplitude, spread, spread_g, MPFR_RNDN);
    }
    if ((flags & (CYL_NORMALIZED | CYL_LOG)) == CYL_NORMALIZED)
        mpfr_mul(spread, spread, amplitude, MPFR_RNDN);
    mpfr_max(amplitude, amplitude, spread, MPFR_RNDN);
    return status;
}

/* -dg/dz for g = df'/dnu, from the equation's derivative in the order: p g + q df/dnu + f dq/dnu,
   where dq/dnu = -2 mu / z^2 at the cylinder order mu. */
static cyl_status slope_by_equation(mpc_ptr slope, struct equation *e, cyl_kind kind,
                                    unsigned flags, mpc_srcptr nu, mpc_srcptr z, mpc_srcptr value)
{
    const unsigned form = flags ^ CYL_DERIVATIVE;
    const bool spherical = flags & CYL_SPHERICAL;
    mpc_t term;
    mpc_init2(term, WORKING_BITS);
    cyl_status status = cyl_eval_complex_order_mpc(kind, form ^ CYL_ORDER_DERIVATIVE, nu, z, slope,
                                                   MPC_RNDNN, NULL);
    mpc_add_fr(term, nu, mpc_realref(nu), MPC_RNDNN);
    mpc_add_ui(term, term, spherical, MPC_RNDNN);
    multiply(slope, slope, term);
    mpc_div_2ui(term, e->p, spherical, MPC_RNDNN);
    multiply(slope, slope, term);
    multiply(slope, slope, term);
    multiply(term, e->p, value);
    mpc_sub(slope, term, slope, MPC_RNDNN);
    if (status == CYL_OK)
        status = cyl_eval_complex_order_mpc(kind, form, nu, z, term, MPC_RNDNN, NULL);
    multiply(term, term, e->q);
    mpc_add(slope, slope, term, MPC_RNDNN);
    mpc_clear(term);
    return status;
}

/* |dg/dz| by a difference along the ray of z. A ratio or logarithm has poles, which z may be within
   a rounding of, so the step is 2^-bits of z and of 1 / k. */
static cyl_status slope_by_difference(mpc_ptr slope, const struct equation *e, cyl_kind kind,
                                      unsigned flags, mpc_srcptr nu, mpc_srcptr z, mpfr_prec_t bits)
{
    MPFR_DECL_INIT(size, WORKING_BITS);
    MPFR_DECL_INIT(radians, WORKING_BITS);
    mpc_abs(size, z, MPFR_RNDN);
    mpfr_mul(radians, size, e->k, MPFR_RNDN);
    const long step = bits + (mpfr_get_exp(radians) > 0 ? mpfr_get_exp(radians) : 0);
    mpc_t moved, here, there;
    mpc_init2(moved, step + 2 * bits);
    mpc_init2(here, bits + ORACLE_BITS);
    mpc_init2(there, bits + ORACLE_BITS);
    mpc_mul_2si(moved, z, -step, MPC_RNDNN);
    mpc_add(moved, moved, z, MPC_RNDNN);
    cyl_status status = cyl_eval_complex_order_mpc(kind, flags, nu, z, here, MPC_RNDNN, NULL);
    if (status == CYL_OK)
        status = cyl_eval_complex_order_mpc(kind, flags, nu, moved, there, MPC_RNDNN, NULL);
    mpc_sub(slope, there, here, MPC_RNDNN);
    mpc_mul_2si(slope, slope, step, MPC_RNDNN);
    mpc_div_fr(slope, slope, size, MPC_RNDNN);
    mpc_clear(moved);
    mpc_clear(here);
    mpc_clear(there);
    return status;
}

/* max(|g|, |dg/dz| / k) for a derivative in the order. On entry, amplitude is |g|. */
static cyl_status in_the_order(mpfr_ptr amplitude, cyl_kind kind, unsigned flags, mpc_srcptr nu,
                               mpc_srcptr z, mpc_srcptr value)
{
    MPFR_DECL_INIT(size, WORKING_BITS);
    struct equation e;
    mpc_t slope;
    mpc_init2(slope, WORKING_BITS);
    equation_init(&e, kind, flags, nu, z);
    cyl_status status = CYL_OK;
    if (flags & (CYL_RATIO | CYL_LOG))
        status = slope_by_difference(slope, &e, kind, flags, nu, z,
                                     mpfr_get_prec(mpc_realref(value)) + ORACLE_BITS);
    else if (flags & CYL_DERIVATIVE)
        status = slope_by_equation(slope, &e, kind, flags, nu, z, value);
    else
        status =
            cyl_eval_complex_order_mpc(kind, flags | CYL_DERIVATIVE, nu, z, slope, MPC_RNDNN, NULL);
    mpc_abs(size, slope, MPFR_RNDN);
    mpfr_div(size, size, e.k, MPFR_RNDN);
    mpfr_max(amplitude, amplitude, size, MPFR_RNDN);
    mpc_clear(slope);
    equation_clear(&e);
    return status;
}

cyl_status measure_complex_order(cyl_kind kind, unsigned flags, mpc_srcptr nu, mpc_srcptr z,
                                 mpc_ptr value, mpfr_ptr amplitude)
{
    const cyl_status status =
        cyl_eval_complex_order_mpc(kind, flags, nu, z, value, MPC_RNDNN, NULL);
    mpc_abs(amplitude, value, MPFR_RNDN);
    if (status != CYL_OK || !is_finite(value) || !is_finite(z))
        return status;
    if (!cylx_is_airy(kind) && (is_zero(z) || !is_finite(nu)))
        return status;
    const cyl_status second = flags & CYL_ORDER_DERIVATIVE
                                  ? in_the_order(amplitude, kind, flags, nu, z, value)
                              : flags & (CYL_RATIO | CYL_LOG | CYL_NORMALIZED)
                                  ? composite(amplitude, kind, flags, nu, z)
                                  : oscillation(amplitude, kind, flags, nu, z, value);
    return second == CYL_LIMIT ? CYL_LIMIT : CYL_OK;
}

cyl_status measure(cyl_kind kind, unsigned flags, mpfr_srcptr nu, mpc_srcptr z, mpc_ptr value,
                   mpfr_ptr amplitude)
{
    mpc_t order;
    mpc_init3(order, cylx_is_airy(kind) ? MPFR_PREC_MIN : mpfr_get_prec(nu), MPFR_PREC_MIN);
    if (cylx_is_airy(kind))
        mpc_set_ui(order, 0, MPC_RNDNN);
    else
        mpc_set_fr(order, nu, MPC_RNDNN);
    const cyl_status status = measure_complex_order(kind, flags, order, z, value, amplitude);
    mpc_clear(order);
    return status;
}

void measure_deviation(mpc_ptr deviation, unsigned flags, mpc_srcptr computed, mpc_srcptr value)
{
    mpfr_t phase, turn;
    mpfr_sub(mpc_realref(deviation), mpc_realref(computed), mpc_realref(value), MPFR_RNDN);
    mpfr_inits2(mpfr_get_prec(mpc_imagref(value)) + WORKING_BITS, phase, turn, (mpfr_ptr)NULL);
    mpfr_sub(phase, mpc_imagref(computed), mpc_imagref(value), MPFR_RNDN);
    if ((flags & (CYL_LOG | CYL_ORDER_DERIVATIVE)) == CYL_LOG && mpfr_number_p(phase)) {
        mpfr_const_pi(turn, MPFR_RNDN);
        mpfr_mul_2ui(turn, turn, 1, MPFR_RNDN);
        mpfr_remainder(phase, phase, turn, MPFR_RNDN);
    }
    mpfr_set(mpc_imagref(deviation), phase, MPFR_RNDN);
    mpfr_clears(phase, turn, (mpfr_ptr)NULL);
}

/* Each form by its plain definition, in Arb, which shares no code with the library. Where an order
   is too large for Arb, J, Y, I and K themselves come from the proved rung. */
#include "derived.h"

static bool is_below(const acb_t z, slong bound)
{
    return arf_cmpabs_ui(arb_midref(acb_realref(z)), (ulong)bound) < 0 &&
           arf_cmpabs_ui(arb_midref(acb_imagref(z)), (ulong)bound) < 0;
}

static void from_proved_rung(acb_t out, cyl_kind kind, const acb_t nu, const acb_t z, slong prec)
{
    mpfr_set_emin(mpfr_get_emin_min()), mpfr_set_emax(mpfr_get_emax_max());
    mpfr_t order, x, f;
    mpfr_init2(order, acb_bits(nu) + 2), mpfr_init2(x, acb_bits(z) + 2), mpfr_init2(f, prec);
    arf_get_mpfr(order, arb_midref(acb_realref(nu)), MPFR_RNDN);
    arf_get_mpfr(x, arb_midref(acb_realref(z)), MPFR_RNDN);
    acb_indeterminate(out);
    if (cyl_eval_mpfr(kind, 0, order, x, f, MPFR_RNDN, NULL) == CYL_OK) {
        acb_zero(out);
        arf_set_mpfr(arb_midref(acb_realref(out)), f);
        mag_set_ui_2exp_si(arb_radref(acb_realref(out)), 1, mpfr_get_exp(f) - prec);
    }
    mpfr_clears(order, x, f, (mpfr_ptr)0);
}

static void cylinder_function(acb_t out, cyl_kind kind, const acb_t nu, const acb_t z, slong prec)
{
    if (!is_below(nu, MOST_ARB_ORDER) && acb_is_real(z) && acb_is_exact(z) &&
        arb_is_positive(acb_realref(z))) {
        from_proved_rung(out, kind, nu, z, prec);
        return;
    }
    switch (kind) {
    case CYL_J: acb_hypgeom_bessel_j(out, nu, z, prec); break;
    case CYL_Y: acb_hypgeom_bessel_y(out, nu, z, prec); break;
    case CYL_I: acb_hypgeom_bessel_i(out, nu, z, prec); break;
    default: /* Arb's own choice may fall on a quadrature, which takes minutes. */
        acb_hypgeom_bessel_k_asymp(out, nu, z, 0, prec);
        if (acb_rel_accuracy_bits(out) < prec - 40 && is_below(z, prec))
            acb_hypgeom_bessel_k_0f1(out, nu, z, 0, prec);
    }
}

/* With the spherical and the derivative flag, at the order nu + step (DLMF 10.6.2, 10.29.2). */
static void function_at(acb_t out, cyl_kind kind, unsigned flags, const acb_t nu, int step,
                        const acb_t z, slong prec)
{
    acb_t order, t;
    acb_init(order), acb_init(t);
    const double half = flags & CYL_SPHERICAL ? 0.5 : 0;
    acb_set_d(t, step + half);
    acb_add(order, nu, t, ARF_PREC_EXACT);
    cylinder_function(out, kind, order, z, prec);
    if (flags & CYL_DERIVATIVE) {
        acb_add_si(t, nu, step, prec);
        acb_mul(out, out, t, prec);
        acb_div(out, out, z, prec);
        acb_add_si(order, order, 1, ARF_PREC_EXACT);
        cylinder_function(t, kind, order, z, prec);
        acb_addmul_si(out, t, kind == CYL_I ? 1 : -1, prec);
    }
    if (flags & CYL_SPHERICAL) {
        acb_const_pi(t, prec);
        acb_div(t, t, z, prec);
        acb_mul_2exp_si(t, t, -1);
        acb_sqrt(t, t, prec);
        acb_mul(out, out, t, prec);
    }
    acb_clear(order), acb_clear(t);
}

static void normalize(acb_t f, cyl_kind kind, const acb_t nu, const acb_t z, slong prec)
{
    acb_t lead, t;
    acb_init(lead), acb_init(t);
    acb_mul_2exp_si(lead, z, -1);
    acb_pow(lead, lead, nu, prec);
    acb_add_si(t, nu, kind != CYL_K, ARF_PREC_EXACT);
    acb_rgamma(t, t, prec);
    acb_mul(lead, lead, t, prec);
    acb_mul_2exp_si(lead, lead, kind == CYL_K);
    (kind == CYL_K ? acb_mul : acb_div)(f, f, lead, prec);
    acb_clear(lead), acb_clear(t);
}

/* What the scale factor is the exponential of. */
static void scale_exponent(acb_t out, cyl_kind kind, const acb_t z)
{
    acb_set(out, z);
    if (kind != CYL_K) {
        arb_abs(acb_realref(out), kind == CYL_I ? acb_realref(z) : acb_imagref(z));
        arb_zero(acb_imagref(out));
        acb_neg(out, out);
    }
}

void form_in_arb(acb_t out, cyl_kind kind, unsigned flags, const acb_t nu, const acb_t z,
                 slong prec)
{
    acb_t t;
    acb_init(t);
    function_at(out, kind, flags, nu, 0, z, prec);
    if (flags & CYL_NORMALIZED)
        normalize(out, kind, nu, z, prec);
    if (flags & CYL_RATIO) {
        function_at(t, kind, flags, nu, 1, z, prec);
        acb_div(out, t, out, prec);
    } else if (flags & CYL_SCALED) {
        scale_exponent(t, kind, z);
        acb_exp(t, t, prec);
        acb_mul(out, out, t, prec);
    }
    if (flags & CYL_LOG)
        acb_log(out, out, prec);
    acb_clear(t);
}

double radians_per_fold(cyl_kind kind, double nu, cyl_complex z)
{
    const cyl_complex turning_point = kind == CYL_I || kind == CYL_K ? nu * I : nu;
    const double by_equation = sqrt(cabs(z - turning_point)) * sqrt(cabs(z + turning_point));
    return fmax(fmax(by_equation, cabs(z) / cbrt(1 + fabs(nu))), 1);
}

/* Exactly, for a finite number. */
static void set_widest(arb_t out, widest a)
{
    arb_t part;
    arb_init(part);
    arb_zero(out);
    slong e = 0;
    for (; a > 0x1p200 || a < -0x1p200; e += 100)
        a *= 0x1p-100;
    for (; a != 0 && a < 0x1p-200 && a > -0x1p-200; e -= 100)
        a *= 0x1p100;
    for (int word = 0; word < 3; word++) {
        arb_set_d(part, (double)a);
        a -= (double)a;
        arb_add(out, out, part, ARF_PREC_EXACT);
    }
    arb_mul_2exp_si(out, out, e);
    arb_clear(part);
}

double relative_error(widest found, const arb_t right, const mag_t size, slong least)
{
    if (found != found)
        return INFINITY;
    if (__builtin_isinf(found))
        return arf_cmpabs_2exp_si(arb_midref(right), -least) > 0 &&
                       (found > 0) == (arf_sgn(arb_midref(right)) > 0)
                   ? 0
                   : INFINITY;
    arb_t difference;
    mag_t error, unit;
    arb_init(difference), mag_init(error), mag_init(unit);
    set_widest(difference, found);
    arb_sub(difference, difference, right, 64);
    arb_get_mag(error, difference);
    mag_set_ui_2exp_si(unit, 1, least);
    mag_max(unit, unit, size);
    mag_div(error, error, unit);
    const double result = mag_get_d(error);
    arb_clear(difference), mag_clear(error), mag_clear(unit);
    return result;
}

#include "mp/arb_reference.h"

#include <math.h>

/* A function is `value` e^growth, so that a ratio, a logarithm or a scale factor need not form a
   huge exponential. */
typedef struct {
    acb_t value, growth;
} factored;

static void factored_init(factored *f)
{
    acb_init(f->value);
    acb_init(f->growth);
}

static void factored_clear(factored *f)
{
    acb_clear(f->value);
    acb_clear(f->growth);
}

static double rough_real_part(const acb_t z)
{
    arb_t x;
    arb_init(x);
    acb_get_real(x, z);
    const double estimate = arf_get_d(arb_midref(x), ARF_RND_UP);
    arb_clear(x);
    return estimate;
}

static void modified(factored *f, cyl_kind kind, const acb_t nu, const acb_t z, slong bits)
{
    const double x = rough_real_part(z);
    if (kind == CYL_K && fabs(x) > 0x1p40) {
        acb_hypgeom_bessel_k_scaled(f->value, nu, z, bits);
        acb_neg(f->growth, z);
    } else if (x > 0x1p40) {
        acb_hypgeom_bessel_i_scaled(f->value, nu, z, bits);
        acb_set(f->growth, z);
    } else {
        (kind == CYL_I ? acb_hypgeom_bessel_i : acb_hypgeom_bessel_k)(f->value, nu, z, bits);
    }
}

/* H1 = (2 / pi) i^(-nu - 1) K(-iz), where J + iY would cancel (DLMF 10.27.8). */
static void falling_hankel(factored *f, const acb_t nu, const acb_t z, slong bits)
{
    acb_t t;
    acb_init(t);
    acb_div_onei(t, z);
    modified(f, CYL_K, nu, t, bits);
    acb_add_ui(t, nu, 1, bits);
    acb_div_si(t, t, -2, bits);
    acb_exp_pi_i(t, t, bits);
    acb_mul(f->value, f->value, t, bits);
    acb_const_pi(t, bits);
    acb_div(f->value, f->value, t, bits);
    acb_mul_2exp_si(f->value, f->value, 1);
    acb_clear(t);
}

/* z is in the upper half-plane, here and below. */
static void cylinder(factored *f, cyl_kind kind, const acb_t nu, const acb_t z, slong bits)
{
    if (kind == CYL_H1 && !acb_is_real(z)) {
        falling_hankel(f, nu, z, bits);
    } else if (kind == CYL_H1 || kind == CYL_H2) {
        acb_t y;
        acb_init(y);
        acb_hypgeom_bessel_jy(f->value, y, nu, z, bits);
        acb_mul_onei(y, y);
        (kind == CYL_H1 ? acb_add : acb_sub)(f->value, f->value, y, bits);
        acb_clear(y);
    } else if (kind == CYL_J || kind == CYL_Y) {
        (kind == CYL_J ? acb_hypgeom_bessel_j : acb_hypgeom_bessel_y)(f->value, nu, z, bits);
    } else {
        modified(f, kind, nu, z, bits);
    }
}

/* With the spherical and derivative flags (DLMF 10.6.2, 10.29.2). */
static void unscaled(factored *f, cyl_kind kind, unsigned flags, const acb_t nu, const acb_t z,
                     slong bits)
{
    acb_t order, t;
    acb_init(order);
    acb_init(t);
    acb_set_d(order, flags & CYL_SPHERICAL ? 0.5 : 0);
    acb_add(order, order, nu, bits);
    cylinder(f, kind, order, z, bits);
    if (flags & CYL_DERIVATIVE) {
        acb_mul(t, f->value, nu, bits);
        acb_div(t, t, z, bits);
        acb_add_ui(order, order, 1, bits);
        cylinder(f, kind, order, z, bits);
        (kind == CYL_I ? acb_add : acb_sub)(f->value, t, f->value, bits);
    }
    if (flags & CYL_SPHERICAL) {
        acb_const_pi(t, bits);
        acb_mul_2exp_si(t, t, -1);
        acb_sqrt(t, t, bits);
        acb_mul(f->value, f->value, t, bits);
        acb_rsqrt(t, z, bits);
        acb_mul(f->value, f->value, t, bits);
    }
    acb_clear(order);
    acb_clear(t);
}

static void scale(factored *f, cyl_kind kind, const acb_t z, slong bits)
{
    acb_t t;
    acb_init(t);
    acb_set(t, z);
    if (kind == CYL_AI || kind == CYL_BI) {
        acb_sqrt(t, z, bits);
        acb_mul(t, t, z, bits);
        acb_mul_2exp_si(t, t, 1);
        acb_div_ui(t, t, 3, bits);
    }
    if (kind == CYL_H2)
        acb_mul_onei(t, t);
    if (kind == CYL_H1 || kind == CYL_J || kind == CYL_Y)
        acb_div_onei(t, t);
    if (kind <= CYL_I || kind == CYL_BI) {
        arb_zero(acb_imagref(t));
        arb_abs(acb_realref(t), acb_realref(t));
        acb_neg(t, t);
    }
    acb_add(f->growth, f->growth, t, bits);
    acb_clear(t);
}

/* Arb does not see every zero by symmetry. A value that it leaves astride the cut is put on the
   upper side if `assume_real`. Returns whether that was done. */
static bool logarithm(acb_t out, const factored *f, bool assume_real, slong bits)
{
    acb_zero(out);
    arb_set(acb_imagref(out), acb_imagref(f->growth));
    acb_exp(out, out, bits);
    acb_mul(out, out, f->value, bits);
    const bool assumed = assume_real && !acb_is_real(out) && arb_contains_zero(acb_imagref(out)) &&
                         arb_is_negative(acb_realref(out));
    if (assumed)
        arb_zero(acb_imagref(out));
    acb_log(out, out, bits);
    arb_add(acb_realref(out), acb_realref(out), acb_realref(f->growth), bits);
    return assumed;
}

/* Encloses the value. Returns whether the imaginary part rests on `assume_real`. */
static bool reference(acb_t out, cyl_kind kind, unsigned flags, const acb_t nu, const acb_t z,
                      bool assume_real, slong bits)
{
    const bool slope = flags & CYL_DERIVATIVE;
    factored f;
    factored_init(&f);
    if (kind == CYL_AI)
        acb_hypgeom_airy(slope ? NULL : f.value, slope ? f.value : NULL, NULL, NULL, z, bits);
    else if (kind == CYL_BI)
        acb_hypgeom_airy(NULL, NULL, slope ? NULL : f.value, slope ? f.value : NULL, z, bits);
    else
        unscaled(&f, kind, flags, nu, z, bits);
    if (flags & CYL_RATIO) {
        acb_add_ui(out, nu, 1, bits);
        factored above;
        factored_init(&above);
        unscaled(&above, kind, flags, out, z, bits);
        acb_div(f.value, above.value, f.value, bits);
        acb_zero(f.growth);
        factored_clear(&above);
    } else if (flags & CYL_SCALED) {
        scale(&f, kind, z, bits);
    }
    bool assumed = false;
    if (flags & CYL_LOG) {
        assumed = logarithm(out, &f, assume_real, bits);
    } else {
        acb_exp(out, f.growth, bits);
        acb_mul(out, out, f.value, bits);
    }
    factored_clear(&f);
    return assumed;
}

/* A central difference in the order, with the step 2^e. */
static void difference(acb_t out, cyl_kind kind, unsigned flags, const acb_t nu, const acb_t z,
                       slong e, slong bits)
{
    acb_t step, moved, below;
    acb_init(step);
    acb_init(moved);
    acb_init(below);
    acb_one(step);
    acb_mul_2exp_si(step, step, e);
    acb_add(moved, nu, step, ARF_PREC_EXACT);
    reference(out, kind, flags, moved, z, false, bits);
    acb_sub(moved, nu, step, ARF_PREC_EXACT);
    reference(below, kind, flags, moved, z, false, bits);
    acb_sub(out, out, below, bits);
    acb_mul_2exp_si(out, out, -e - 1);
    acb_clear(step);
    acb_clear(moved);
    acb_clear(below);
}

/* The derivative in the order, of a form that is entire in it. The remainder is estimated and not
   proved: it is a third of the change when the step doubles, and all of that change is allowed. */
static void entire_dnu(acb_t out, cyl_kind kind, unsigned flags, const acb_t nu, const acb_t z,
                       bool over_value, slong bits)
{
    acb_t other;
    acb_init(other);
    difference(out, kind, flags, nu, z, -bits, 4 * bits);
    difference(other, kind, flags, nu, z, 1 - bits, 4 * bits);
    acb_sub(other, other, out, bits);
    arb_add_error(acb_realref(out), acb_realref(other));
    arb_add_error(acb_imagref(out), acb_imagref(other));
    if (over_value) {
        reference(other, kind, flags, nu, z, false, 2 * bits);
        acb_div(out, out, other, 2 * bits);
    }
    acb_clear(other);
}

static void dnu(acb_t out, cyl_kind kind, unsigned flags, const acb_t nu, const acb_t z, slong bits)
{
    const unsigned form = flags & (CYL_SPHERICAL | CYL_DERIVATIVE | CYL_SCALED);
    entire_dnu(out, kind, form, nu, z, flags & (CYL_LOG | CYL_RATIO), bits);
    if (!(flags & CYL_RATIO))
        return;
    acb_t next, other;
    acb_init(next);
    acb_init(other);
    acb_add_ui(next, nu, 1, ARF_PREC_EXACT);
    entire_dnu(other, kind, form, next, z, true, bits);
    acb_sub(out, other, out, 2 * bits);
    if (!(flags & CYL_LOG)) {
        reference(other, kind, form | CYL_RATIO, nu, z, false, 2 * bits);
        acb_mul(out, out, other, 2 * bits);
    }
    acb_clear(next);
    acb_clear(other);
}

/* Rounds as MPFR does, within the current range. Returns the ternary value. */
static int round_in_range(mpfr_ptr out, const arf_t value, mpfr_rnd_t rounding)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    arf_t mantissa;
    fmpz_t exponent;
    arf_init(mantissa);
    fmpz_init(exponent);
    arf_frexp(mantissa, exponent, value);
    const slong e = fmpz_cmp_si(exponent, emax + 4) > 0   ? emax + 4
                    : fmpz_cmp_si(exponent, emin - 4) < 0 ? emin - 4
                                                          : fmpz_get_si(exponent);
    mpfr_set_emin(emin - 8);
    mpfr_set_emax(emax + 8);
    const int ternary = arf_get_mpfr(out, mantissa, rounding);
    mpfr_mul_2si(out, out, e, MPFR_RNDN);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
    arf_clear(mantissa);
    fmpz_clear(exponent);
    return mpfr_check_range(out, ternary, rounding);
}

/* Rounding keeps the order of numbers, if of two equal results the one rounded up comes first. */
static int compare_roundings(mpfr_srcptr a, int a_ternary, mpfr_srcptr b, int b_ternary)
{
    const int order = mpfr_cmp(a, b);
    return order ? order
                 : ((b_ternary > 0) - (b_ternary < 0)) - ((a_ternary > 0) - (a_ternary < 0));
}

/* Right if both ends of the ball round to `got`, and wrong if no number between them does. A NaN
   stands for whatever the lower end rounds to. */
static verdict judge(mpfr_srcptr got, int ternary, const arb_t part, mpfr_rnd_t rounding,
                     slong bits)
{
    if (!arb_is_finite(part))
        return UNDECIDED;
    arf_t end;
    mpfr_t low, high;
    arf_init(end);
    mpfr_inits2(mpfr_get_prec(got), low, high, (mpfr_ptr)NULL);
    arb_get_lbound_arf(end, part, 2 * bits);
    const int low_ternary = round_in_range(low, end, rounding);
    arb_get_ubound_arf(end, part, 2 * bits);
    const int high_ternary = round_in_range(high, end, rounding);
    verdict v = compare_roundings(low, low_ternary, high, high_ternary) ? UNDECIDED : CONFIRMED;
    if (!mpfr_nan_p(got) && (compare_roundings(got, ternary, low, low_ternary) < 0 ||
                             compare_roundings(got, ternary, high, high_ternary) > 0))
        v = WRONG;
    arf_clear(end);
    mpfr_clears(low, high, (mpfr_ptr)NULL);
    return v;
}

/* The bits from the highest to the lowest place that 1 and the inputs occupy. */
static slong spread(const sample *s)
{
    mpfr_srcptr inputs[] = {s->nu, mpc_realref(s->z), mpc_imagref(s->z)};
    slong high = 0, low = 0;
    for (int i = 0; i < 3; i++) {
        if (mpfr_zero_p(inputs[i]))
            continue;
        high = FLINT_MAX(high, mpfr_get_exp(inputs[i]));
        low = FLINT_MIN(low, mpfr_get_exp(inputs[i]) - mpfr_min_prec(inputs[i]));
    }
    return high - low;
}

static bool is_narrow(const acb_t value, slong bits)
{
    if (!acb_contains_zero(value))
        return acb_rel_accuracy_bits(value) >= bits;
    return mag_cmp_2exp_si(arb_radref(acb_realref(value)), -bits) < 0 &&
           mag_cmp_2exp_si(arb_radref(acb_imagref(value)), -bits) < 0;
}

static bool are_far_apart(const acb_t value)
{
    const arf_struct *const x = arb_midref(acb_realref(value)), *const y =
                                                                    arb_midref(acb_imagref(value));
    fmpz_t gap;
    fmpz_init(gap);
    fmpz_sub(gap, ARF_EXPREF(x), ARF_EXPREF(y));
    fmpz_abs(gap, gap);
    const bool far = !arf_is_zero(x) && !arf_is_zero(y) && fmpz_cmp_si(gap, 100000) > 0;
    fmpz_clear(gap);
    return far;
}

static opinion ask(const sample *s, unsigned long shift, mpfr_srcptr nu_im, const answer *a,
                   long most_bits)
{
    mpfr_srcptr got[2] = {mpc_realref(a->value), mpc_imagref(a->value)};
    const int ternary[2] = {MPC_INEX_RE(a->ternary), MPC_INEX_IM(a->ternary)};
    const mpfr_rnd_t rounding[2] = {MPC_RND_RE(a->rounding), MPC_RND_IM(a->rounding)};
    const slong first = FLINT_MAX(mpfr_get_prec(got[0]), mpfr_get_prec(got[1])) + 64;
    /* No precision shows that a ball is one number. By this one, its neighbours have shown. */
    const slong deep = first + 1000 + 6 * FLINT_MIN(spread(s), most_bits);
    /* Arb's zero has no sign, so the lower half-plane is taken from the upper. */
    const bool below = mpfr_signbit(mpc_imagref(s->z));
    const bool swapped = below && (s->kind == CYL_H1 || s->kind == CYL_H2);
    const cyl_kind kind = !swapped ? s->kind : s->kind == CYL_H1 ? CYL_H2 : CYL_H1;
    acb_t nu, z, value;
    acb_init(nu);
    acb_init(z);
    acb_init(value);
    arf_set_mpfr(arb_midref(acb_realref(nu)), s->nu);
    acb_add_ui(nu, nu, shift, ARF_PREC_EXACT);
    if (nu_im)
        arf_set_mpfr(arb_midref(acb_imagref(nu)), nu_im);
    if (below)
        acb_conj(nu, nu);
    arf_set_mpfr(arb_midref(acb_realref(z)), mpc_realref(s->z));
    arf_set_mpfr(arb_midref(acb_imagref(z)), mpc_imagref(s->z));
    arb_abs(acb_imagref(z), acb_imagref(z));
    verdict parts[2] = {UNDECIDED, UNDECIDED}, worst = UNDECIDED;
    for (slong bits = first; worst == UNDECIDED && bits <= first + most_bits; bits *= 2) {
        bool assumed = false;
        if (s->flags & CYL_ORDER_DERIVATIVE)
            dnu(value, kind, s->flags, nu, z, bits);
        else
            assumed = reference(value, kind, s->flags, nu, z, bits >= deep, bits);
        if (below)
            acb_conj(value, value);
        for (int i = 0; i < 2; i++) {
            const arb_struct *const part = i ? acb_imagref(value) : acb_realref(value);
            if (parts[i] == UNDECIDED)
                parts[i] = judge(got[i], ternary[i], part, rounding[i], bits);
            if (i && assumed)
                parts[i] = parts[i] == CONFIRMED ? BRACKETED : UNDECIDED;
            if (parts[i] == UNDECIDED && bits >= deep && !ternary[i] && mpfr_number_p(got[i]) &&
                is_narrow(value, deep / 2))
                parts[i] = BRACKETED;
        }
        worst = parts[0] > parts[1] ? parts[0] : parts[1];
    }
    const opinion result = {worst, are_far_apart(value)};
    acb_clear(nu);
    acb_clear(z);
    acb_clear(value);
    return result;
}

opinion ask_arb(const sample *s, unsigned long shift, const answer *a, long most_bits)
{
    return ask(s, shift, NULL, a, most_bits);
}

opinion ask_arb_complex_order(const sample *s, mpfr_srcptr nu_im, const answer *a, long most_bits)
{
    return ask(s, 0, nu_im, a, most_bits);
}

void arb_value(acb_t out, const sample *s, mpfr_srcptr nu_im, slong bits)
{
    acb_t nu, z;
    acb_init(nu);
    acb_init(z);
    arf_set_mpfr(arb_midref(acb_realref(nu)), s->nu);
    arf_set_mpfr(arb_midref(acb_imagref(nu)), nu_im);
    arf_set_mpfr(arb_midref(acb_realref(z)), mpc_realref(s->z));
    arf_set_mpfr(arb_midref(acb_imagref(z)), mpc_imagref(s->z));
    acb_indeterminate(out);
    for (slong tried = bits + 64; acb_rel_accuracy_bits(out) < bits; tried *= 2) {
        ck_assert_msg(tried < 100000, "Arb has no value at %s", sample_text(s));
        if (s->flags & CYL_ORDER_DERIVATIVE)
            dnu(out, s->kind, s->flags, nu, z, tried);
        else
            reference(out, s->kind, s->flags, nu, z, false, tried);
    }
    acb_clear(nu);
    acb_clear(z);
}

void release_arb(void) { flint_cleanup(); }

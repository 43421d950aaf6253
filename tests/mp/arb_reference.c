#include "config.h"

#include "mp/arb_reference.h"

#ifdef ARB_IN_FLINT
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

/* With this many bits to spare, a part that Arb still cannot round need only agree with its ball.
 */
enum { DEEP_BITS = 3000, MOST_BITS = 200000 };

static void cylinder(acb_t out, cyl_kind kind, const acb_t nu, const acb_t z, slong bits)
{
    if (kind == CYL_H1 || kind == CYL_H2) {
        acb_t y;
        acb_init(y);
        acb_hypgeom_bessel_jy(out, y, nu, z, bits);
        acb_mul_onei(y, y);
        (kind == CYL_H1 ? acb_add : acb_sub)(out, out, y, bits);
        acb_clear(y);
    } else if (kind == CYL_J || kind == CYL_Y) {
        (kind == CYL_J ? acb_hypgeom_bessel_j : acb_hypgeom_bessel_y)(out, nu, z, bits);
    } else {
        (kind == CYL_I ? acb_hypgeom_bessel_i : acb_hypgeom_bessel_k)(out, nu, z, bits);
    }
}

/* With the spherical and derivative flags (DLMF 10.6.2, 10.29.2). */
static void unscaled(acb_t out, const sample *s, const acb_t nu, const acb_t z, slong bits)
{
    acb_t order, t;
    acb_init(order);
    acb_init(t);
    acb_set_d(order, s->flags & CYL_SPHERICAL ? 0.5 : 0);
    acb_add(order, order, nu, ARF_PREC_EXACT);
    cylinder(out, s->kind, order, z, bits);
    if (s->flags & CYL_DERIVATIVE) {
        acb_add_ui(order, order, 1, ARF_PREC_EXACT);
        cylinder(t, s->kind, order, z, bits);
        acb_mul(out, out, nu, bits);
        acb_div(out, out, z, bits);
        (s->kind == CYL_I ? acb_add : acb_sub)(out, out, t, bits);
    }
    if (s->flags & CYL_SPHERICAL) {
        acb_const_pi(t, bits);
        acb_mul_2exp_si(t, t, -1);
        acb_sqrt(t, t, bits);
        acb_mul(out, out, t, bits);
        acb_rsqrt(t, z, bits);
        acb_mul(out, out, t, bits);
    }
    acb_clear(order);
    acb_clear(t);
}

static void scale(acb_t value, cyl_kind kind, const acb_t z, slong bits)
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
    acb_exp(t, t, bits);
    acb_mul(value, value, t, bits);
    acb_clear(t);
}

/* Arb does not see every zero by symmetry, and a logarithm must know its bank. */
static void logarithm(acb_t value, bool deep, bool below, slong bits)
{
    if (below)
        acb_conj(value, value);
    const bool negative =
        deep && arb_contains_zero(acb_imagref(value)) && arb_is_negative(acb_realref(value));
    if (negative)
        arb_zero(acb_imagref(value));
    acb_log(value, value, bits);
    if (below)
        acb_conj(value, value);
}

/* Encloses the value, and says if it is known deeply. */
static bool reference(acb_t out, const sample *s, const acb_t nu, const acb_t z, slong bits,
                      slong wanted)
{
    const bool slope = s->flags & CYL_DERIVATIVE;
    if (s->kind == CYL_AI)
        acb_hypgeom_airy(slope ? NULL : out, slope ? out : NULL, NULL, NULL, z, bits);
    else if (s->kind == CYL_BI)
        acb_hypgeom_airy(NULL, NULL, slope ? NULL : out, slope ? out : NULL, z, bits);
    else
        unscaled(out, s, nu, z, bits);
    if (s->flags & CYL_RATIO) {
        acb_t next, above;
        acb_init(next);
        acb_init(above);
        acb_add_ui(next, nu, 1, ARF_PREC_EXACT);
        unscaled(above, s, next, z, bits);
        acb_div(out, above, out, bits);
        acb_clear(next);
        acb_clear(above);
    } else if (s->flags & CYL_SCALED) {
        scale(out, s->kind, z, bits);
    }
    const bool deep = acb_rel_accuracy_bits(out) > wanted + DEEP_BITS;
    if (s->flags & CYL_LOG)
        logarithm(out, deep, mpfr_sgn(mpc_imagref(s->z)) < 0, bits);
    return deep;
}

typedef enum { WRONG, RIGHT, UNDECIDED } verdict;

static bool rounds_to(mpfr_srcptr got, int ternary, const arf_t value, mpfr_rnd_t rounding)
{
    mpfr_t expected;
    mpfr_init2(expected, mpfr_get_prec(got));
    const int sign = arf_get_mpfr(expected, value, rounding);
    const bool same = mpfr_equal_p(got, expected) && (sign > 0) - (sign < 0) == ternary;
    mpfr_clear(expected);
    return same;
}

static verdict judge(mpfr_srcptr got, int ternary, const arb_t part, mpfr_rnd_t rounding, bool deep)
{
    if (!mpfr_number_p(got))
        return WRONG;
    const slong bits = mpfr_get_prec(got) + 1;
    if (arb_is_exact(part) || arb_can_round_mpfr(part, bits, MPFR_RNDZ))
        return rounds_to(got, ternary, arb_midref(part), rounding) ? RIGHT : WRONG;
    if (!deep)
        return UNDECIDED;
    if (arb_contains_zero(part))
        return arb_contains_mpfr(part, got) ? RIGHT : WRONG;
    if (arb_rel_accuracy_bits(part) < 2 * bits + 64)
        return UNDECIDED;
    /* The value is a short number, or one of its two close neighbours. */
    arf_t value;
    arf_init(value);
    arf_set_round(value, arb_midref(part), bits, ARF_RND_NEAR);
    bool right = rounds_to(got, ternary, value, rounding);
    arb_get_lbound_arf(value, part, 2 * bits);
    right |= rounds_to(got, ternary, value, rounding);
    arb_get_ubound_arf(value, part, 2 * bits);
    right |= rounds_to(got, ternary, value, rounding);
    arf_clear(value);
    return right ? RIGHT : WRONG;
}

bool arb_confirms(const sample *s, unsigned long shift, mpc_srcptr got, mpc_rnd_t rounding,
                  int ternary)
{
    const slong wanted =
        FLINT_MAX(mpfr_get_prec(mpc_realref(got)), mpfr_get_prec(mpc_imagref(got)));
    /* Arb's zero has no sign, so the lower bank is taken from the upper. */
    const bool mirrored = mpfr_zero_p(mpc_imagref(s->z)) && mpfr_signbit(mpc_imagref(s->z));
    sample upper = *s;
    if (mirrored && (s->kind == CYL_H1 || s->kind == CYL_H2))
        upper.kind = s->kind == CYL_H1 ? CYL_H2 : CYL_H1;
    acb_t nu, z, value;
    acb_init(nu);
    acb_init(z);
    acb_init(value);
    arf_set_mpfr(arb_midref(acb_realref(nu)), s->nu);
    acb_add_ui(nu, nu, shift, ARF_PREC_EXACT);
    arf_set_mpfr(arb_midref(acb_realref(z)), mpc_realref(s->z));
    arf_set_mpfr(arb_midref(acb_imagref(z)), mpc_imagref(s->z));
    verdict x = UNDECIDED, y = UNDECIDED;
    for (slong bits = wanted + 64; bits < MOST_BITS && (x == UNDECIDED || y == UNDECIDED);
         bits *= 2) {
        const bool deep = reference(value, &upper, nu, z, bits, wanted);
        if (mirrored)
            acb_conj(value, value);
        x = judge(mpc_realref(got), MPC_INEX_RE(ternary), acb_realref(value), MPC_RND_RE(rounding),
                  deep);
        y = judge(mpc_imagref(got), MPC_INEX_IM(ternary), acb_imagref(value), MPC_RND_IM(rounding),
                  deep);
    }
    acb_clear(nu);
    acb_clear(z);
    acb_clear(value);
    return x == RIGHT && y == RIGHT;
}

void release_arb(void) { flint_cleanup(); }

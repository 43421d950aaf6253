/* Arb as its users call it: at rising precision, until the ball is as narrow as was asked. */
#include "arb_peer.h"

#ifdef ARB_IN_FLINT
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

/* Arb has no Hankel functions. Where one is small it is K(-+iz) times a factor of known size, which
   is left out here (DLMF 10.27.8); elsewhere it is J +- iY. */
static void hankel(acb_t out, int sign, const acb_t nu, const acb_t z, slong precision)
{
    acb_t other;
    acb_init(other);
    if (arf_sgn(arb_midref(acb_imagref(z))) == sign) {
        acb_mul_onei(other, z);
        if (sign > 0)
            acb_neg(other, other);
        acb_hypgeom_bessel_k(out, nu, other, precision);
    } else {
        acb_hypgeom_bessel_jy(out, other, nu, z, precision);
        acb_mul_onei(other, other);
        acb_addmul_si(out, other, sign, precision);
    }
    acb_clear(other);
}

static void until_narrow(cyl_kind kind, const acb_t nu, const acb_t z, long bits)
{
    static void (*const functions[])(acb_t, const acb_t, const acb_t, slong) = {
        acb_hypgeom_bessel_j, acb_hypgeom_bessel_y, acb_hypgeom_bessel_i, acb_hypgeom_bessel_k};
    acb_t out;
    acb_init(out);
    slong precision = bits + 32;
    do {
        if (kind <= CYL_K)
            functions[kind](out, nu, z, precision);
        else if (kind >= CYL_AI)
            acb_hypgeom_airy(kind == CYL_AI ? out : NULL, NULL, kind == CYL_BI ? out : NULL, NULL,
                             z, precision);
        else
            hankel(out, kind == CYL_H1 ? 1 : -1, nu, z, precision);
        precision *= 2;
    } while (acb_rel_accuracy_bits(out) < bits);
    acb_clear(out);
}

void arb_points(const batch *points, long bits)
{
    acb_t nu, z;
    acb_init(nu);
    acb_init(z);
    for (size_t i = 0; i < points->n; i++) {
        acb_set_d(nu, points->nu[i]);
        acb_set_d_d(z, creal(points->z[i]), cimag(points->z[i]));
        until_narrow(points->kind, nu, z, bits);
    }
    acb_clear(nu);
    acb_clear(z);
}

void arb_point(cyl_kind kind, mpfr_srcptr nu, mpc_srcptr z, long bits)
{
    acb_t order, argument;
    acb_init(order);
    acb_init(argument);
    arf_set_mpfr(arb_midref(acb_realref(order)), nu);
    arf_set_mpfr(arb_midref(acb_realref(argument)), mpc_realref(z));
    arf_set_mpfr(arb_midref(acb_imagref(argument)), mpc_imagref(z));
    until_narrow(kind, order, argument, bits);
    acb_clear(order);
    acb_clear(argument);
}

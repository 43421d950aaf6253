/* Arb as its users call it: at rising precision, until the ball is as narrow as was asked. */
#include "bench.h"

#ifdef ARB_IN_FLINT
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

void arb_points(const batch *points, long bits)
{
    static void (*const functions[])(acb_t, const acb_t, const acb_t, slong) = {
        acb_hypgeom_bessel_j, acb_hypgeom_bessel_y, acb_hypgeom_bessel_i, acb_hypgeom_bessel_k};
    acb_t nu, z, out;
    acb_init(nu);
    acb_init(z);
    acb_init(out);
    for (size_t i = 0; i < points->n; i++) {
        acb_set_d(nu, points->nu[i]);
        acb_set_d_d(z, creal(points->z[i]), cimag(points->z[i]));
        slong precision = bits + 32;
        do {
            if (points->kind <= CYL_K)
                functions[points->kind](out, nu, z, precision);
            else
                hankel(out, points->kind == CYL_H1 ? 1 : -1, nu, z, precision);
            precision *= 2;
        } while (acb_rel_accuracy_bits(out) < bits);
    }
    acb_clear(nu);
    acb_clear(z);
    acb_clear(out);
}

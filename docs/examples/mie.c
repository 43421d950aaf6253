/* Mie scattering by a sphere, from three sequences of spherical Bessel functions.

       cc mie.c $(pkg-config --cflags --libs cylinder) -o mie
       ./mie 10 1.5 0.01

   The arguments are the size x = 2 pi radius / wavelength, and the relative refractive index
   m = n + ik, where k > 0 absorbs. It prints the efficiencies for extinction and scattering. */
#include <cylinder.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    double extinction, scattering;
} efficiencies;

static double squared(double complex a) { return creal(a * conj(a)); }

/* The coefficients a_n and b_n both have the form (w j_n + j_n+1) / (w h_n + h_n+1) at x. The
   inside of the sphere enters only through j_n+1(mx) / j_n(mx), which stays in range however
   strongly it absorbs. Returns NaN on failure. */
static efficiencies mie(double x, double complex m)
{
    const size_t terms = (size_t)(x + 8 * cbrt(x)) + 4, count = terms + 2;
    double complex *j = calloc(3 * count, sizeof *j);
    if (!j)
        return (efficiencies){NAN, NAN};
    double complex *h = j + count, *ratio = h + count;
    cyl_sequence(CYL_J, CYL_SPHERICAL, 0, x, count, j, NULL);
    cyl_sequence(CYL_H1, CYL_SPHERICAL, 0, x, count, h, NULL);
    cyl_sequence(CYL_J, CYL_SPHERICAL | CYL_RATIO, 0, m * x, count, ratio, NULL);

    efficiencies q = {0, 0};
    for (size_t n = 1; n <= terms; n++) {
        const double complex electric = (n + 1) / x * (1 / (m * m) - 1) - ratio[n] / m;
        const double complex magnetic = -m * ratio[n];
        const double complex a = (electric * j[n] + j[n + 1]) / (electric * h[n] + h[n + 1]);
        const double complex b = (magnetic * j[n] + j[n + 1]) / (magnetic * h[n] + h[n + 1]);
        const double weight = 2 * (2 * n + 1) / (x * x);
        q.extinction += weight * creal(a + b);
        q.scattering += weight * (squared(a) + squared(b));
    }
    free(j);
    return q;
}

static double number(const char *text)
{
    char *end;
    const double value = strtod(text, &end);
    return end == text || *end ? NAN : value;
}

int main(int argc, char **argv)
{
    const double x = argc == 4 ? number(argv[1]) : NAN;
    efficiencies q = {NAN, NAN};
    if (x >= 1e-12 && x <= 1e7)
        q = mie(x, number(argv[2]) + number(argv[3]) * (double complex)I);
    if (isnan(q.extinction)) {
        fputs("usage: mie SIZE N K, with SIZE from 1e-12 to 1e7 and an index N + iK\n", stderr);
        return 2;
    }
    printf("extinction %.15g\nscattering %.15g\n", q.extinction, q.scattering);
    return 0;
}

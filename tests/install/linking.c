/* Calls each library once, for J(1/2, z) = sqrt(2 / (pi z)) sin z at z = 2. */
#include <cylinder-amos.h>
#include <cylinder.h>
#include <math.h>
#include <stdio.h>
#include <string.h>
#ifdef WITH_MP
#include <cylinder-mp.h>
#endif

#if CYL_VERSION_MAJOR == 0 && CYL_VERSION_MINOR < 2
#error "the preprocessor cannot read the version"
#endif

static int wrong(double value) { return !(fabs(value - sin(2) / sqrt(acos(-1))) < 1e-14); }

int main(void)
{
    const double nu = 0.5, x = 2, y = 0;
    const int one = 1;
    char version[40];
    snprintf(version, sizeof version, "%d.%d.%d", CYL_VERSION_MAJOR, CYL_VERSION_MINOR,
             CYL_VERSION_PATCH);
    int failures = strcmp(cyl_version(), CYL_VERSION) != 0 || strcmp(version, CYL_VERSION) != 0;

    cyl_complex value = x;
    cyl_array_parallel(CYL_J, 0, 1, &nu, 0, &value, &value, NULL, 0);
    failures += wrong(creal(value));

    double re, im;
    int nz, ierr;
    zbesj_(&x, &y, &nu, &one, &one, &re, &im, &nz, &ierr);
    failures += wrong(re);

#if CYL_HAVE_QUAD
    failures += wrong((double)cyl_jq(nu, x));
#endif
#ifdef WITH_MP
    MPFR_DECL_INIT(order, 53);
    mpfr_set_d(order, nu, MPFR_RNDN);
    mpc_t z;
    mpc_init2(z, 200);
    mpc_set_d(z, x, MPC_RNDNN);
    cyl_j_mpc(z, order, z, MPC_RNDNN);
    failures += wrong(mpfr_get_d(mpc_realref(z), MPFR_RNDN));
    mpc_clear(z);
#endif
    return failures;
}

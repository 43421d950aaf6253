/* AMOS's calling conventions on top of libcylinder. */
#include <cylinder-amos.h>

#include <cylinder.h>
#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

#include "api/environment.h"
#include "drivers/common/precision.h"

/* IERR. AMOS's 3, for half the digits lost, does not arise. */
enum { DONE = 0, BAD_INPUT = 1, TOO_LARGE = 2, PAST_LIMIT = 4, NO_MEMORY = 5 };

/* A sequence up to this length needs no allocation. */
enum { SHORT_SEQUENCE = 256 };

/* AMOS puts the whole negative axis on the upper side, whatever the sign of zero. */
static cyl_complex argument(double x, double y) { return make_complex(x, y == 0 ? 0.0 : y); }

static bool is_kode(int kode) { return kode == 1 || kode == 2; }

static unsigned scaling(int kode) { return kode == 2 ? CYL_SCALED : 0; }

/* No test of AMOS's input fails on NaN, so NaN is no error there. */
static int error_code(cyl_status status, double nu, cyl_complex z)
{
    if (status <= CYL_UNDERFLOW)
        return DONE;
    if (status <= CYL_POLE)
        return TOO_LARGE;
    return isnan(nu) || isnan(creal(z)) || isnan(cimag(z)) ? DONE : PAST_LIMIT;
}

/* Returns IERR, and sets *underflows. */
static int sequence(cyl_kind kind, double x, double y, double nu, int kode, int n, double *re,
                    double *im, int *underflows)
{
    *underflows = 0;
    const cyl_complex z = argument(x, y);
    const bool singular = z == 0 && kind != CYL_J && kind != CYL_I;
    if (singular || nu < 0 || !is_kode(kode) || n < 1)
        return BAD_INPUT;

    cyl_complex nearby[SHORT_SEQUENCE];
    cyl_complex *values = n <= SHORT_SEQUENCE ? nearby : calloc(n, sizeof *values);
    if (!values)
        return NO_MEMORY;
    const cyl_status status = n == 1 ? cyl_eval(kind, scaling(kode), nu, z, values)
                                     : cyl_sequence(kind, scaling(kode), nu, z, n, values, NULL);
    for (int k = 0; k < n; k++) {
        re[k] = creal(values[k]);
        im[k] = cimag(values[k]);
        *underflows += status == CYL_UNDERFLOW && values[k] == 0;
    }
    if (values != nearby)
        free(values);
    return error_code(status, nu, z);
}

/* Returns IERR, and sets *underflows. */
static int airy(cyl_kind kind, double x, double y, int id, int kode, double *re, double *im,
                int *underflows)
{
    *underflows = 0;
    if ((id != 0 && id != 1) || !is_kode(kode))
        return BAD_INPUT;
    const cyl_complex z = argument(x, y);
    cyl_complex value;
    const cyl_status status = cyl_airy(kind, scaling(kode) | (id ? CYL_DERIVATIVE : 0), z, &value);
    *re = creal(value);
    *im = cimag(value);
    *underflows = status == CYL_UNDERFLOW;
    return error_code(status, 0, z);
}

/* These two compare doubles, which can trap on NaN, or take a subnormal number for zero. */
CYLX_GUARD(CYLX_DOUBLE_ONLY, int, guarded_sequence, sequence,
           (cyl_kind kind, double x, double y, double nu, int kode, int n, double *re, double *im,
            int *underflows),
           (kind, x, y, nu, kode, n, re, im, underflows))
CYLX_GUARD(CYLX_DOUBLE_ONLY, int, guarded_airy, airy,
           (cyl_kind kind, double x, double y, int id, int kode, double *re, double *im,
            int *underflows),
           (kind, x, y, id, kode, re, im, underflows))

void zbesj_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, int *ierr)
{
    *ierr = guarded_sequence(CYL_J, *zr, *zi, *fnu, *kode, *n, cyr, cyi, nz);
}

void zbesi_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, int *ierr)
{
    *ierr = guarded_sequence(CYL_I, *zr, *zi, *fnu, *kode, *n, cyr, cyi, nz);
}

void zbesk_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, int *ierr)
{
    *ierr = guarded_sequence(CYL_K, *zr, *zi, *fnu, *kode, *n, cyr, cyi, nz);
}

void zbesy_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, double *cwrkr, double *cwrki, int *ierr)
{
    (void)cwrkr;
    (void)cwrki;
    *ierr = guarded_sequence(CYL_Y, *zr, *zi, *fnu, *kode, *n, cyr, cyi, nz);
}

void zbesh_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *m,
            const int *n, double *cyr, double *cyi, int *nz, int *ierr)
{
    *nz = 0;
    if (*m == 1 || *m == 2)
        *ierr =
            guarded_sequence(*m == 1 ? CYL_H1 : CYL_H2, *zr, *zi, *fnu, *kode, *n, cyr, cyi, nz);
    else
        *ierr = BAD_INPUT;
}

void zairy_(const double *zr, const double *zi, const int *id, const int *kode, double *air,
            double *aii, int *nz, int *ierr)
{
    *ierr = guarded_airy(CYL_AI, *zr, *zi, *id, *kode, air, aii, nz);
}

void zbiry_(const double *zr, const double *zi, const int *id, const int *kode, double *bir,
            double *bii, int *ierr)
{
    int underflows;
    *ierr = guarded_airy(CYL_BI, *zr, *zi, *id, *kode, bir, bii, &underflows);
}

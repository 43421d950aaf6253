/* The entry points of AMOS (Algorithm 644) as a Fortran compiler names them, in libcylinder-amos.
   Programs that already declare them do not need this header.

   z is zr + i zi, with -pi < arg z <= pi. The orders are fnu, ..., fnu + n - 1, with fnu >= 0.
   kode is 1, or 2 for the scaled function. nz counts the values that underflowed to zero.
   ierr is 0, or 1 for bad input, 2 for overflow, 4 past Cylinder's limits, 5 if memory ran out.
   NaN input gives NaN, and is no error. */
#ifndef CYLINDER_AMOS_H
#define CYLINDER_AMOS_H

#ifdef __cplusplus
extern "C" {
#endif

void zbesj_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, int *ierr);
void zbesi_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, int *ierr);
void zbesk_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, int *ierr);
/* The two work arrays are not used. */
void zbesy_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *n,
            double *cyr, double *cyi, int *nz, double *cwrkr, double *cwrki, int *ierr);
/* m is the kind of Hankel function, 1 or 2. */
void zbesh_(const double *zr, const double *zi, const double *fnu, const int *kode, const int *m,
            const int *n, double *cyr, double *cyi, int *nz, int *ierr);

/* id is 0, or 1 for the derivative. */
void zairy_(const double *zr, const double *zi, const int *id, const int *kode, double *air,
            double *aii, int *nz, int *ierr);
void zbiry_(const double *zr, const double *zi, const int *id, const int *kode, double *bir,
            double *bii, int *ierr);

#ifdef __cplusplus
}
#endif

#endif

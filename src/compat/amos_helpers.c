/* D1MACH, I1MACH and DGAMLN, which come with AMOS and which its clients often call themselves. Many
   bring their own, so the definitions are weak, and no header declares them. */
#define _DEFAULT_SOURCE /* for lgamma_r */
#include <float.h>
#include <limits.h>
#include <math.h>

#include "api/environment.h"

__attribute__((weak)) double d1mach_(const int *i);
__attribute__((weak)) int i1mach_(const int *i);
__attribute__((weak)) double dgamln_(const double *z, int *ierr);

#define LOG10_OF_2 0.30102999566398119521

/* The originals stop the program on any other index. These return NaN and 0. */
double d1mach_(const int *i)
{
    static const double constants[] = {DBL_MIN, DBL_MAX, DBL_EPSILON / 2, DBL_EPSILON, LOG10_OF_2};
    return *i >= 1 && *i <= 5 ? constants[*i - 1] : NAN;
}

int i1mach_(const int *i)
{
    enum { BITS = sizeof(int) * CHAR_BIT };
    /* clang-format off */
    static const int constants[] = {
        5, 6, 7, 0,            /* the units for input, output, the punch and errors */
        BITS, sizeof(int),     /* the bits and the characters in an INTEGER */
        2, BITS - 1, INT_MAX,  /* its base, digits and largest value */
        FLT_RADIX,
        FLT_MANT_DIG, FLT_MIN_EXP, FLT_MAX_EXP,
        DBL_MANT_DIG, DBL_MIN_EXP, DBL_MAX_EXP};
    /* clang-format on */
    return *i >= 1 && *i <= 16 ? constants[*i - 1] : 0;
}

/* lgamma itself writes the sign to a global variable. */
static double log_gamma(double z, int *ierr)
{
    int sign;
    *ierr = z <= 0;
    return *ierr ? NAN : lgamma_r(z, &sign);
}

CYLX_GUARD(CYLX_ANY_TYPE, double, guarded_log_gamma, log_gamma, (double z, int *ierr), (z, ierr))

double dgamln_(const double *z, int *ierr) { return guarded_log_gamma(*z, ierr); }

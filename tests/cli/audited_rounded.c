/* This library's correctly rounded functions, one point at a time, for audit_table.sh. */
#include <cylinder-mp.h>

#define FUNCTION(kind)                                                                             \
    double rounded_##kind(double nu, double x);                                                    \
    double rounded_##kind(double nu, double x)                                                     \
    {                                                                                              \
        cyl_round_array_real(CYL_##kind, 0, 1, &nu, 0, &x, &x, NULL, MPFR_RNDN);                   \
        return x;                                                                                  \
    }

FUNCTION(J)
FUNCTION(Y)
FUNCTION(I)
FUNCTION(K)

/* A number of any hardware type, into MPFR. */
#ifndef TESTS_SUPPORT_EXACT_H
#define TESTS_SUPPORT_EXACT_H

#include <cylinder-mp.h>
#include <math.h>
#include <stdbool.h>

/* A type that holds all the others. */
#if CYL_HAVE_QUAD
typedef cyl_quad any_real;
#else
typedef long double any_real;
#endif

/* Exact at 113 bits or more: as three doubles and a power of two. */
static inline void set_exactly(mpfr_ptr out, any_real value)
{
    long e = 0;
    const bool regular = value != 0 && __builtin_isfinite(value);
    for (; regular && fabs((double)value) > 0x1p500; e += 500)
        value *= 0x1p-500;
    for (; regular && fabs((double)value) < 0x1p-500; e -= 500)
        value *= 0x1p500;
    mpfr_set_d(out, (double)value, MPFR_RNDN);
    for (int part = 1; regular && part < 3; part++) {
        value -= (double)value;
        mpfr_add_d(out, out, (double)value, MPFR_RNDN);
    }
    mpfr_mul_2si(out, out, e, MPFR_RNDN);
}

#endif

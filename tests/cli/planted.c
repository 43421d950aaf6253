/* Functions with planted faults, for audit.sh. Each is this library's, but where it says. */
#include <fenv.h>
#include <math.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include <cylinder-mp.h>

#define EXPORT(declaration)                                                                        \
    declaration;                                                                                   \
    declaration

EXPORT(double sound(double nu, double x)) { return cyl_j_real(nu, x); }

/* A ten-thousandth of the orders 0:50 and the range 0:100. */
EXPORT(double narrow(double nu, double x))
{
    return cyl_k_real(nu, x) * (nu > 31 && nu < 31.5 && x > 57 && x < 58 ? 1 + 1e-11 : 1);
}

/* The error is greatest at x = 7.251, and half as large 2^-20 away. */
EXPORT(double peaked(double x))
{
    return cyl_k_real(0, x) * (1 + 1e-6 / (1 + 0x1p20 * fabs(x - 7.251)));
}

/* Within the tolerance, but with no right digit at the 40th zero. */
EXPORT(double coarse_at_zero(double x))
{
    return cyl_j_real(0, x) + (fabs(x - 124.879308913233) < 1e-9 ? 0x1p-54 : 0);
}

/* I0 fits up to 713.987. */
EXPORT(double overflows_early(double x)) { return x > 713.98 ? INFINITY : cyl_i_real(0, x); }

EXPORT(float wrong_once(float x))
{
    return (float)cyl_j_real(1, x) * (x == 0x1.00abcep1F ? 1.001F : 1);
}

EXPORT(double crashes(double x))
{
    if (x > 3 && x < 4)
        raise(SIGSEGV);
    return cyl_j_real(0, x);
}

EXPORT(double aborts(double x))
{
    if (x > 3 && x < 4) {
        fputs("no \"convergence\"\n\033[0m\377", stderr);
        abort();
    }
    return cyl_j_real(0, x);
}

EXPORT(double exits(double x))
{
    if (x == 0)
        exit(0);
    return cyl_j_real(0, x);
}

EXPORT(double hangs(double x))
{
    while (x > 3 && x < 4)
        pause();
    return cyl_j_real(0, x);
}

/* More than a pipe holds. */
EXPORT(double prints(double x))
{
    if (x == 1)
        printf("x is one%100000s\n", "");
    return cyl_j_real(0, x);
}

static volatile double scratch;

static __attribute__((no_sanitize("thread"))) double through_scratch(double x)
{
    scratch = x;
    sched_yield();
    return scratch;
}

EXPORT(double unsafe(double x)) { return cyl_j_real(0, through_scratch(x)); }

EXPORT(double crashes_in_threads(double x))
{
    if (through_scratch(x) != x)
        raise(SIGSEGV);
    return cyl_j_real(0, x);
}

/* Correctly rounded in the processor's mode. */
EXPORT(double rounded(double x))
{
    const double nu = 1;
    cyl_round_array_real(CYL_Y, 0, 1, &nu, 0, &x, &x, NULL,
                         fegetround() == FE_UPWARD ? MPFR_RNDU : MPFR_RNDN);
    return x;
}

/* ---- Other signatures. ---- */

EXPORT(double whole(int n, double x)) { return cyl_y_real(n, x); }
EXPORT(double whole_(const int *n, const double *x)) { return cyl_y_real(*n, *x); }
EXPORT(float single_(const float *nu, const float *x)) { return (float)cyl_y_real(*nu, *x); }
EXPORT(cyl_complex plane_(const double *nu, const cyl_complex *z)) { return cyl_h1(*nu, *z); }

EXPORT(long double extended(long double x))
{
    cyl_round_array_reall(CYL_AI, 0, 1, NULL, 0, &x, &x, NULL, MPFR_RNDN);
    return x;
}

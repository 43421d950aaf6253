/* What a thread of Python needs around its calls of the oracle. */
#ifndef CYLX_PYTHON_THREADS_H
#define CYLX_PYTHON_THREADS_H

#include <stdbool.h>

#include <mpfr.h>

/* Comes first, and lets Ctrl-C stop the oracle. Returns false if it fails. */
bool prepare_threads(void);

/* MPFR caches constants in each thread. This has them released when the present one ends. */
void release_cache_at_exit(void);

/* gmpy2 may share this MPFR, so each call leaves its range and flags as they were. */
typedef struct {
    mpfr_exp_t emin, emax;
    mpfr_flags_t raised;
} mpfr_state;

/* Sets the exponents' range to +-largest, and asks for release_cache_at_exit(). */
mpfr_state enter_mpfr(mpfr_exp_t largest);
void leave_mpfr(mpfr_state outer);

#endif

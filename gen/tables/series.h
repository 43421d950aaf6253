/* Taylor series of the elementary functions, and the polynomials that are made of them. */
#ifndef CYLINDER_GEN_SERIES_H
#define CYLINDER_GEN_SERIES_H

#include "tables.h"

enum { SERIES_TERMS = 60 };

/* The Taylor coefficients of a function, enough for 2^-130 on its interval. */
typedef mpfr_t *series;

/* A series whose coefficient k is sign ratio^k / (first + stride k), or over its factorial. */
typedef struct {
    int sign, ratio, first, stride;
    bool factorial;
} simple_series;

/* (log(1 + r) - r) / r^2, and (atan u - u) / u^3 in u^2. */
/* clang-format off */
#define LOG_TAIL {-1, -1, 2, 1, false}
#define ATAN_TAIL {-1, -1, 3, 2, false}
/* clang-format on */

void simple_coefficients(series c, simple_series of);
/* The contract's gamma_even() or gamma_odd(), in mu^2. */
void gamma_part_coefficients(series c, int odd);

/* Chebyshev economisation on [low, high], down to `terms` coefficients, and further while the error
   stays below `allowed`. Returns the number of coefficients that are left. */
int economise(series c, int terms, double allowed, double low, double high);

/* The contract's constants in the order of its enum, each within three roundings. */
enum { CONSTANT_COUNT = 7 };
mpfr_t *new_constants(mpfr_prec_t bits);
/* The same, each as a sum of `parts` doubles. */
void emit_constants(emitter *out, const char *name, int parts);

#endif

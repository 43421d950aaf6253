/* Seeded pseudo-random numbers, the same on every platform. Any value is a good seed. */
#ifndef TESTS_SUPPORT_RANDOM_H
#define TESTS_SUPPORT_RANDOM_H

#include <stdint.h>

#include "builtins.h"

uint64_t random_bits(uint64_t *state);
/* Uniform between low and high. */
double random_uniform(uint64_t *state, double low, double high);
/* Uniform in the logarithm, for 0 < low < high. */
double random_logarithmic(uint64_t *state, double low, double high);

#endif

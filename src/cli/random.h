/* Seeded random numbers, by SplitMix64. */
#ifndef CLI_RANDOM_H
#define CLI_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline uint64_t next_bits(uint64_t *state)
{
    uint64_t x = *state += UINT64_C(0x9E3779B97F4A7C15);
    x = (x ^ x >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    x = (x ^ x >> 27) * UINT64_C(0x94D049BB133111EB);
    return x ^ x >> 31;
}

/* The state of stream number `index`, which is the same in any shard or thread. */
static inline uint64_t random_stream(size_t seed, size_t index)
{
    uint64_t state = (uint64_t)seed << 32 | index;
    return next_bits(&state);
}

/* From 0 up to 1. */
static inline double next_share(uint64_t *state)
{
    return (double)(next_bits(state) >> 11) * 0x1p-53;
}
static inline bool one_in(unsigned n, uint64_t *state) { return next_bits(state) % n == 0; }
static inline double next_sign(uint64_t *state) { return one_in(2, state) ? -1 : 1; }

#endif

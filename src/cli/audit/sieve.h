/* An exhaustive audit has four billion floats, and nearly all would change nothing but a count.
   The sieve counts those, in plain doubles, and leaves the others to be scored as rows. */
#ifndef CLI_SIEVE_H
#define CLI_SIEVE_H

#include "cli/scoring/tally.h"

enum { SIEVED_TOGETHER = 16384 };

struct sieve {
    size_t count;
    float x[SIEVED_TOGETHER], found[SIEVED_TOGETHER];
    /* Set by sieve_measure(): E_Re, roughly, where it is finite; otherwise 0. */
    float darkness[SIEVED_TOGETHER];
    bool is_kept[SIEVED_TOGETHER];
    double value[SIEVED_TOGETHER], amplitude[SIEVED_TOGETHER]; /* the latter is an upper bound */
    cyl_status status[SIEVED_TOGETHER];
};

bool can_sieve(const struct options *options);
void sieve_measure(struct sieve *sieve, struct function f, double nu);
/* Of the points that are not yet kept, keeps each whose verdict is in doubt, or that might enter a
   ranking. The others are added to the tally's counts. */
void sieve_count(struct sieve *sieve, struct tally *tally);

#endif

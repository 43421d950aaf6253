/* The search for a function's worst inputs. It knows nothing of how the function is called or
   judged. docs/audit.md gives the method.

   A search is a number of rounds. Each surveys the whole domain and climbs from its own worst
   points, and depends only on the seed and its number. So rounds may run in any order, anywhere. */
#ifndef CLI_SEARCH_H
#define CLI_SEARCH_H

#include "cli/audit/domain.h"

enum {
    ROUND_POINTS = 8192,
    MOST_ROUND_POINTS = 10000, /* with the special points of round 0 */
    MOST_PROBES = 1024,        /* at once */
    OBJECTIVES = 2
};

struct probe {
    struct input_point at;
    bool is_typical;          /* of the broad sample, and not aimed at anything */
    double error[OBJECTIVES]; /* what the search makes large; NaN where there is none */
};

struct search {
    const struct domain *domain;
    size_t seed;
    /* Fills in the errors, and returns false to end the round. Neighbours in the array tend to be
       neighbours in the domain. */
    bool (*measure)(struct probe *probes, size_t n, void *context);
    void *context;
};

/* Tries about so many points, which are at most ROUND_POINTS. */
void search_round(const struct search *search, size_t round, size_t points);

/* A point of moderate size, at a share t of the way through them. */
struct input_point everyday_point(const struct domain *domain, double t, uint64_t *state);

#endif

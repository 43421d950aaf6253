/* The worst samples by one measure, from the worst down. Equal errors go by their lines. */
#ifndef CLI_RANKING_H
#define CLI_RANKING_H

#include "cli/scoring/score.h"

struct ranking {
    int measure;
    size_t count, capacity;
    struct sample *samples; /* which own their typed rows */
};

struct ranking ranking_new(int measure, size_t capacity);
void ranking_clear(struct ranking *ranking);
/* Keeps a copy, if the sample is among the worst. */
void ranking_add(struct ranking *ranking, const struct sample *sample);

/* A line may hold rows of several orders. */
static inline bool is_same_row(const struct sample *a, const struct sample *b)
{
    return a->line == b->line && !(a->point.at[NU] < b->point.at[NU]) &&
           !(a->point.at[NU] > b->point.at[NU]);
}

#endif

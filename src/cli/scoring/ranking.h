/* The worst samples by one measure, from the worst down. Equal errors go by their lines. */
#ifndef CLI_RANKING_H
#define CLI_RANKING_H

#include "cli/scoring/score.h"

struct ranking {
    int measure;
    bool is_of_points; /* so it has each point once, at its first line */
    size_t count, capacity;
    struct sample *samples; /* which own their typed rows */
};

struct ranking ranking_new(int measure, bool is_of_points, size_t capacity);
void ranking_clear(struct ranking *ranking);
/* Keeps a copy, if the sample is among the worst. */
void ranking_add(struct ranking *ranking, const struct sample *sample);
/* No sample with a lesser error would be kept. */
double ranking_bar(const struct ranking *ranking);

#endif

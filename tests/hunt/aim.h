/* What a search draws, as its command line says. */
#ifndef TESTS_HUNT_AIM_H
#define TESTS_HUNT_AIM_H

#include "hunt/sample.h"

/* The families of real orders, those of complex orders, and the corners, which serve both. */
enum { ALL_FAMILIES = FAMILIES + NONREAL_FAMILIES + CORNER_FAMILIES };
enum { EVERY_FAMILY = (1 << ALL_FAMILIES) - 1 };
const char *family_name(int target);

enum { SINGLE_CALL, REAL_CALL, SEQUENCE_CALL, CALLS };

/* Each set has a bit for each of its members. */
typedef struct {
    unsigned precisions, orders, calls, kinds, families; /* complex is the second order */
    unsigned with, vary;                                 /* flags that are set, and that may be */
    bool against_quad;
    long points, steps, shown, seed;
    const char *save, *load, *row;
} aim;

/* Prints the usage and returns false if the arguments are wrong. */
bool read_aim(aim *a, int argc, char **argv);
/* How many points a family draws in its turn. */
int share_of(const aim *a, int target);
bool is_aimed_at(const aim *a, int target, const point *p);
/* Returns false if the family has no point that the aim allows. */
bool draw_aimed(point *p, const aim *a, int target, uint64_t *state);

#endif

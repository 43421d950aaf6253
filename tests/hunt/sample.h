/* Seeded points, aimed where errors are likeliest. */
#ifndef TESTS_HUNT_SAMPLE_H
#define TESTS_HUNT_SAMPLE_H

#include <stdint.h>

#include "hunt/point.h"
#include "support/random.h"

static inline bool chance(uint64_t *state, double p) { return random_uniform(state, 0, 1) < p; }
static inline double any_sign(uint64_t *state) { return chance(state, 0.5) ? -1 : 1; }

/* Quad gets all its bits, unless the number is a whole or half one. A quick call gets them
   also where a double is whole only because it is large. */
cyl_quad filled(const point *p, double value, uint64_t *state);
/* To the precision of p. */
void round_point(point *p);

typedef enum {
    FAMILY_WIDE,
    FAMILY_EVERYDAY,
    FAMILY_SMALL,
    FAMILY_AXES,
    FAMILY_NEAR_INTEGER,
    FAMILY_TURNING,
    FAMILY_LARGE_ORDER,
    FAMILY_EXTREME,
    FAMILY_SMALL_PARTS,
    FAMILY_ZEROS,
    FAMILY_BORDERS,
    FAMILIES
} family;

extern const char *const family_names[FAMILIES];

/* Sets the order and argument of p, whose precision, kind and flags are given. */
void draw_point(point *p, family target, uint64_t *state);

/* The same with an order that is not real. */
enum { NONREAL_FAMILIES = 9 };
extern const char *const nonreal_family_names[NONREAL_FAMILIES];
void draw_nonreal(point *p, int target, uint64_t *state);

/* The same at the corners of the domain, down to the last bit and the least number of p's type. */
enum { CORNER_FAMILIES = 3 };
extern const char *const corner_family_names[CORNER_FAMILIES];
void draw_corner(point *p, int target, bool nonreal, uint64_t *state);

/* Draws two points that differ in their last bits only, and that take different routes. */
void draw_border(point *p, point *neighbour, uint64_t *state);
/* Makes p a member of a sequence that passes through or near its order, or starts at a low one. */
void make_sequence(point *p, uint64_t *state);
/* Sets the kind and flags of a real call, and moves a drawn point to where that is real. Half of
   them land on or just beside a short path. */
void choose_real_function(point *p, uint64_t *state);
void make_real(point *p, uint64_t *state);
/* Moves p by a random relative amount, keeping it on any axis or whole order that it is on. */
void nudge_point(point *p, uint64_t *state);

#endif

/* The true value at a point, and the sizes that errors are held against. */
#ifndef TESTS_HUNT_REFERENCE_H
#define TESTS_HUNT_REFERENCE_H

#include <cylinder-mp.h>

#include "hunt/point.h"
#include "support/exact.h"

typedef struct {
    int digits, least_exponent, greatest_exponent;
    int good_digits; /* eps is 2^(1 - good_digits) */
} format;

static inline format format_of(const point *p)
{
    return p->quad ? (format){113, -16382, 16384, p->quick ? 101 : 113}
                   : (format){53, -1022, 1024, 53};
}

/* Small parts are not promised their digits within this many bits of the end of the range. */
enum { EDGE_BITS = 64 };

typedef struct {
    cyl_kind kind;
    unsigned flags;
    mpc_t nu, z;
    bool each_part;      /* each part needs digits of its own, and not only of the amplitude */
    long least_exponent; /* no size counts as less than this power of two */
} request;

/* Sets a value, to its precision, and its amplitude. Returns whether it could. */
typedef bool source(const request *r, mpc_ptr value, mpfr_ptr amplitude);

/* Our multiple-precision library. */
source from_mp;

typedef struct {
    source *by;      /* which serves for the sizes of the parts too */
    bool is_by_quad; /* then a part that is zero may only be small */
    mpc_t value;
    mpfr_t amplitude;
    mpc_t part_sizes; /* NaN until find_part_sizes(), since few points need them */
} reference;

void reference_init(reference *r);
void reference_clear(reference *r);
bool find_reference(reference *r, const point *p, source *by);
/* Our own quad is much the cheapest. It serves plain and scaled Bessel functions, in double and
   with CYL_QUICK. */
bool quad_can_judge(const point *p);
bool find_reference_in_quad(reference *r, const point *p);

/* These two follow "Small parts" in docs/accuracy.md. */
bool promises_small_parts(const point *p);
void find_part_sizes(reference *r, const point *p);

/* Exactly, at 113 bits or more. */
void set_complex(mpc_ptr out, cyl_complexq value);
/* Takes MPFR's widest exponent range, which the values at large orders need. */
void widen_range(void);

#endif

/* Every function and flag in Arb, which shares no code with the library. */
#ifndef CYLINDER_TESTS_MP_ARB_REFERENCE_H
#define CYLINDER_TESTS_MP_ARB_REFERENCE_H

#include "config.h"

#include "mp/points.h"

#ifdef ARB_IN_FLINT
#include <flint/acb.h>
#include <flint/acb_hypgeom.h>
#else
#include <acb_hypgeom.h>
#endif

/* What the library returned. For a refusal, Arb tells only whether it can round the value itself.
 */
typedef struct {
    mpc_srcptr value;
    mpc_rnd_t rounding;
    int ternary;
} answer;

/* From best to worst. */
typedef enum {
    CONFIRMED, /* all of Arb's ball rounds to the answer, with its ternary value */
    BRACKETED, /* a part is said to be exact, or on the cut, and Arb's very narrow ball allows it */
    UNDECIDED,
    WRONG /* nothing in Arb's ball rounds to the answer */
} verdict;

typedef struct {
    verdict verdict;
    bool far_apart; /* one part lies over 100,000 bits below the other */
} opinion;

/* Judges both parts at order nu + shift, in MPFR's current range. Arb's precision doubles until it
   decides, or would exceed the answer's by `most_bits`. */
opinion ask_arb(const sample *s, unsigned long shift, const answer *a, long most_bits);

/* The same at the order s->nu + i nu_im. */
opinion ask_arb_complex_order(const sample *s, mpfr_srcptr nu_im, const answer *a, long most_bits);

/* The value itself, to `bits` bits of its modulus, for z in the upper half-plane. */
void arb_value(acb_t out, const sample *s, mpfr_srcptr nu_im, slong bits);

void release_arb(void);

#endif

/* A short call of cyl_round_array in any type, and what it should give. */
#ifndef TESTS_ROUND_TRIAL_H
#define TESTS_ROUND_TRIAL_H

#include "drivers/round/call.h"
#include "support/exact.h"

enum { TRIAL_POINTS = 24, TYPES = 3 + CYL_HAVE_QUAD, MODES = MPFR_RNDA + 1 };

/* The arrays hold numbers of the call's type, packed. */
typedef struct {
    round_call call;
    any_real nu[TRIAL_POINTS], z[2 * TRIAL_POINTS], out[2 * TRIAL_POINTS];
    cyl_status status[TRIAL_POINTS];
} trial;

extern const char *const type_names[];

void start_trial(trial *t, round_type type, size_t parts, cyl_kind kind, unsigned flags,
                 mpfr_rnd_t rounding);
/* Rounds the inputs to the type. A real call ignores y. */
void add_point(trial *t, any_real nu, any_real x, any_real y);

any_real element(round_type type, const void *array, size_t i);
void set_element(round_type type, void *array, size_t i, any_real value);
/* Bit for bit, except that all NaNs are alike. */
bool same_number(any_real a, any_real b);

/* By the public function of the call's type. */
cyl_status make_call(const round_call *call);

/* Point i, to REFERENCE_BITS bits rounded to odd, in MPFR's widest range. False if the oracle has
   no finite value. */
enum { REFERENCE_BITS = 140 };
bool find_value(const round_call *call, size_t i, mpc_ptr value);

/* Rounds x to a multiple of the format's spacing there, as IEEE 754 defines it. The status is
   CYL_UNDERFLOW for 0 too. */
cyl_status round_to_format(mpfr_ptr out, mpfr_srcptr x, round_format format, mpfr_rnd_t mode);

/* Are the result and status of point i those of `value`, rounded? Prints the point if not. The
   rounding here shares no code with the library's. */
bool is_rounded(const round_call *call, size_t i, mpc_srcptr value);
void print_inputs(const round_call *call, size_t i);

#endif

/* A sample in MPFR, and the oracle's answer at its point. */
#ifndef CLI_TRUTH_H
#define CLI_TRUTH_H

#include <cylinder-mp.h>

#include "cli/scoring/score.h"

struct truth {
    mpc_t nu, z, result;
    mpc_t value; /* to nearest, with EXTRA_BITS more than the format */
    mpfr_t amplitude;
    cyl_status status;
};

static inline mpfr_ptr part_of(mpc_ptr z, int part)
{
    return part ? mpc_imagref(z) : mpc_realref(z);
}

void truth_init(struct truth *truth, const struct sample *sample, const struct options *options);
void truth_clear(struct truth *truth);

/* Whether the real call has a value at the point, which is real. */
bool truth_is_real(const struct truth *truth, const struct options *options);

/* Sets out, and its precision, to a stand-in for the true value as ulps.h needs one. */
void truth_with_side(mpc_ptr out, struct truth *truth, const struct options *options);

#endif

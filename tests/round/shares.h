/* Which rungs decide a call's points. */
#ifndef TESTS_ROUND_SHARES_H
#define TESTS_ROUND_SHARES_H

#include "drivers/round/rung.h"
#include "round/trial.h"

/* Room for a trial's points. There is one, which all calls share. */
const round_batch *trial_batch(void);

/* Sets by[i] to the rung that decides point i. Writes the results of the lower rungs only. */
void find_rungs(const round_call *call, rung by[TRIAL_POINTS]);

#endif

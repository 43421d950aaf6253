#include "round/shares.h"

const round_batch *trial_batch(void)
{
    static widest nu[TRIAL_POINTS], z[2 * TRIAL_POINTS], values[2 * TRIAL_POINTS];
    static cyl_status status[TRIAL_POINTS];
    static forecast ahead[TRIAL_POINTS];
    static estimate open[TRIAL_POINTS];
    static const round_batch b = {TRIAL_POINTS, nu, z, values, status, ahead, open};
    return &b;
}

void find_rungs(const round_call *call, rung by[TRIAL_POINTS])
{
    size_t indices[BY_ORACLE + 1][TRIAL_POINTS];
    rung own = first_rung(call->type);
    queue points = {indices[own], call->n};
    for (size_t i = 0; i < call->n; i++)
        points.indices[i] = i;
    for (;; own = next_rung(own)) {
        for (size_t j = 0; j < points.count; j++)
            by[points.indices[j]] = own;
        if (own == BY_ORACLE || points.count == 0)
            return;
        queue above = {indices[next_rung(own)], 0};
        cylx_round_on_rung(call, trial_batch(), own, points, &above);
        points = above;
    }
}

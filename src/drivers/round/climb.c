/* Correct rounding of an array. */
#include "drivers/round/call.h"

cyl_status cylx_round_points(const round_call *call)
{
    cyl_status worst = CYL_OK;
    for (size_t i = 0; i < call->n; i++) {
        const cyl_status status = cylx_round_by_oracle(call, i);
        if (call->status)
            call->status[i] = status;
        worst = cylx_worse(worst, status);
    }
    return worst;
}

#include "shared.h"

const shared_calls own_calls = {
    .eval_real = cyl_eval_real,
    .array = cyl_array,
    .array_real = cyl_array_real,
#if CYL_HAVE_QUAD
    .arrayq = cyl_arrayq,
    .array_realq = cyl_array_realq,
#endif
};

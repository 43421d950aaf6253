/* A call of cyl_round_array or a sibling, as it passes from the public function to the rungs. */
#ifndef CYLX_DRIVERS_ROUND_CALL_H
#define CYLX_DRIVERS_ROUND_CALL_H

#include <float.h>
#include <stdint.h> /* before mpfr.h, which then declares its functions of uintmax_t */

#include <cylinder-mp.h>

#include "drivers/common/request.h"

typedef enum { TO_FLOAT, TO_DOUBLE, TO_LONG_DOUBLE, TO_QUAD } round_type;

/* A finite number of the format has this many bits, is a multiple of 2^least, and is below
   2^beyond. */
typedef struct {
    int bits, least, beyond;
} round_format;

static inline round_format format_for(round_type type)
{
    switch (type) {
    case TO_FLOAT: return (round_format){FLT_MANT_DIG, FLT_MIN_EXP - FLT_MANT_DIG, FLT_MAX_EXP};
    case TO_DOUBLE: return (round_format){DBL_MANT_DIG, DBL_MIN_EXP - DBL_MANT_DIG, DBL_MAX_EXP};
    case TO_LONG_DOUBLE:
        return (round_format){LDBL_MANT_DIG, LDBL_MIN_EXP - LDBL_MANT_DIG, LDBL_MAX_EXP};
    default: return (round_format){113, -16494, 16384};
    }
}

typedef struct {
    round_type type;
    size_t parts; /* of an argument and of a result: 1 in a real call, or 2 */
    cyl_kind kind;
    unsigned flags;
    mpfr_rnd_t rounding;
    size_t n;
    const void *nu;
    size_t nu_stride;
    const void *z;
    void *out;          /* may be z, so a point is written only once all its parts are known */
    cyl_status *status; /* may be null */
} round_call;

/* Rounds every point of a valid call, and returns the greatest status. */
cyl_status cylx_round_points(const round_call *call);

/* The last rung: writes the result of point i, and returns its status. */
cyl_status cylx_round_by_oracle(const round_call *call, size_t i);

#endif

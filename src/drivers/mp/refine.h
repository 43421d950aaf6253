/* The rounding loop. */
#ifndef CYLINDER_DRIVERS_MP_REFINE_H
#define CYLINDER_DRIVERS_MP_REFINE_H

#include "drivers/mp/rounding.h"

/* From this exponent on, an argument is first tried as a hard case. */
enum { FAR_EXPONENT = 1 << 16 };

/* The work that one call may do, in products of two limbs. Where those have 32 bits, the same task
   takes up to four times as many. */
static inline int64_t allowance(int64_t precision)
{
    return ((INT64_C(1) << 32) + (precision << 24)) * WORD_LIMBS * WORD_LIMBS;
}

/* The logarithm of an exact zero, or a ratio over one. Its real part has the infinity's sign. */
static inline bool is_pole(const part value[2]) { return value[0].exponent == INFINITY; }

/* Encloses the value until it is a pole, or each part decides its goal. Gives up through the
   context. */
void cylx_mp_refine(context *ctx, part value[2], const point *at, const goal wanted[2]);

#endif

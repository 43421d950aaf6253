/* Exact conversion between the caller's arrays and MPFR, whose exponent range must hold the type's.
 */
#ifndef CYLX_DRIVERS_ROUND_CONVERT_H
#define CYLX_DRIVERS_ROUND_CONVERT_H

#include "drivers/round/call.h"

/* A precision that holds every number of the type. */
mpfr_prec_t cylx_round_input_bits(round_type type);

void cylx_round_load(mpfr_ptr out, round_type type, const void *array, size_t i);
/* x must be a number of the type. */
void cylx_round_store(round_type type, void *array, size_t i, mpfr_srcptr x);

#endif

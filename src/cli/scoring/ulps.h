/* Units in the last place, and correct rounding, in any format. docs/check.md defines them.
   The true value t may be any stand-in that lies between the same two numbers of one more bit than
   the format has. MPFR has its widest range of exponents. */
#ifndef CLI_ULPS_H
#define CLI_ULPS_H

#include "cli/numbers/multiple.h"

/* Sets out, which has at least the format's bits, to t rounded as in IEEE 754. */
void round_to_format(mpfr_ptr out, mpfr_srcptr t, const struct format *format,
                     enum rounding rounding);

/* The error of a result. Sets *is_correct to whether it is t, correctly rounded. The sign of a zero
   does not count. */
double error_in_ulps(mpfr_srcptr result, mpfr_srcptr t, const struct format *format,
                     enum rounding rounding, bool *is_correct);

#endif

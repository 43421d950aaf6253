/* The formats in MPFR: conversions, exponent ranges, and numbers of any length as text. */
#ifndef CLI_MULTIPLE_H
#define CLI_MULTIPLE_H

#include <mpfr.h>

#include "cli/numbers/format.h"

mpfr_rnd_t mode_of(enum rounding rounding);

/* Both are exact, given that out has a bit more than x needs, and that widest can hold x. */
void set_widest(mpfr_ptr out, widest x);
widest get_widest(mpfr_srcptr x);

/* Rounds to nearest, and returns the ternary value. */
int set_numeral(mpfr_ptr x, const struct numeral *number);

struct exponent_range {
    mpfr_exp_t least, greatest;
};

/* Gives this thread's MPFR the range of a machine type, subnormal numbers included, as
   mpfr_subnormalize() needs. Returns the range to restore. */
struct exponent_range enter_range_of(const struct format *format);
void restore_range(struct exponent_range range);

/* These return a text to be freed. The first rounds x, and keeps trailing zeros, which are digits
   too. The second has the fewest digits that read back as x at its own precision. */
char *text_with_digits(mpfr_srcptr x, size_t digits, enum rounding rounding);
char *shortest_text(mpfr_srcptr x);
/* As format_in_hex() writes. */
char *hex_text(mpfr_srcptr x);

#endif

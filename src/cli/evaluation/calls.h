/* The library's calls, for numbers in one of the machine's types. */
#ifndef CLI_CALLS_H
#define CLI_CALLS_H

#include "cli/numbers/format.h"

/* These are in double or quad, to the accuracy that the library promises. The first fills in the
   results of n points. With is_sequence, the orders are those that follow the first point's real
   order, and z is its z. The second is as cyl_zeros. */
void evaluate_points(struct function f, const struct format *format, struct point *points, size_t n,
                     bool is_sequence);
cyl_status find_zeros(struct function f, const struct format *format, widest nu, size_t first,
                      size_t n, widest *out);

/* As evaluate_points(), by the real calls. Only the real parts of the inputs are read. */
void evaluate_real_points(struct function f, const struct format *format, struct point *points,
                          size_t n);

/* These are correctly rounded, in any of the types. They need MPFR. */
void round_points(struct function f, const struct format *format, enum rounding rounding,
                  struct point *points, size_t n);
cyl_status round_zero(struct function f, const struct format *format, enum rounding rounding,
                      widest nu, size_t index, widest *out);

#endif

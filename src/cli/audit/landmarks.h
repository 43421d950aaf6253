/* Where a function is hard to compute, by this library's own values. Each returns |z|, or NaN. */
#ifndef CLI_LANDMARKS_H
#define CLI_LANDMARKS_H

#include "cli/audit/domain.h"

/* A zero or pole of the form, or of one of its parts, in or next to the range. It is zero number
   `serial` of the range, counted from 0; if there are not so many, a drawn one. */
widest find_zero(const struct domain *domain, widest nu, size_t serial, uint64_t *state);

/* Where the value overflows, or becomes subnormal or zero, along the ray of `direction`. */
widest find_edge(const struct domain *domain, struct input_point direction, uint64_t *state);

#endif

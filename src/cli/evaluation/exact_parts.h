/* What identities show of a value at the numbers typed, and no rounding of those numbers can. */
#ifndef CLI_EXACT_PARTS_H
#define CLI_EXACT_PARTS_H

#include "cli/evaluation/eval.h"

/* False means not known. */
struct exact_parts {
    bool is_real, is_imaginary, has_unit_modulus;
};

/* Of f without its logarithm, at the point of digits_evaluate(). */
struct exact_parts exact_parts_of(struct function f, const struct numeral *at, unsigned long step);

#endif

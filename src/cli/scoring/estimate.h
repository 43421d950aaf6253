/* What measure.h gives, from a cheap rung of the ladder and for many points at once. */
#ifndef CLI_ESTIMATE_H
#define CLI_ESTIMATE_H

#include <math.h>

#include "cli/numbers/format.h"

enum rung { BY_DOUBLE, BY_QUICK, BY_QUAD };
enum { MOST_ESTIMATES = 512 };

/* Sizes need few digits. Where long double has quad's range, so do they; elsewhere a size past the
   range of double is not finite, and settles nothing. */
typedef long double rough;

/* NaN if either is. */
static inline rough greater(rough a, rough b) { return a > b || isnan(a) ? a : b; }

struct estimate {
    widest part[2];
    cyl_status status;
    rough amplitude; /* good to six digits; NaN or infinite if the rung cannot tell */
    rough error;     /* what the library promises of each part */
};

/* With on_axis, the points are real, and a value that is not real has the status CYL_DOMAIN.
   No point has a zero or infinite z, or an infinite order. The results in `points` are not read. */
void estimate_points(struct function f, enum rung rung, bool on_axis, const struct point *points,
                     size_t n, struct estimate *out);

/* Whether the amplitude of this form is known here. */
bool can_estimate(struct function f, enum rung rung);

#endif

/* What the options of an audit ask for. */
#ifndef CLI_PLAN_H
#define CLI_PLAN_H

#include "cli/audit/domain.h"
#include "cli/audit/subject.h"
#include "cli/options.h"

enum { FLOATS_IN_ROUND = 65536 }; /* of an exhaustive audit */

struct plan {
    struct subject subject;
    struct domain domain;
    size_t points, rounds;
};

/* Fails if the options do not fit together. */
struct plan plan_of(const struct options *options);

#endif

/* In quad, points of real order and sequences share one copy of the methods, which are large. */
/* NOLINTBEGIN(bugprone-suspicious-include): in double each is an object of its own */
#define CYLX_QUAD 1
#include "drivers/point/plain.c"
#include "drivers/point/real.c"
#include "drivers/sequence/members.h"
#include "drivers/sequence/one_point.c"
/* NOLINTEND(bugprone-suspicious-include) */

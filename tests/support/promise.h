/* The promises of docs/accuracy.md, in eps: of a value's amplitude, and of a part's own. */
#ifndef TESTS_SUPPORT_PROMISE_H
#define TESTS_SUPPORT_PROMISE_H

#include "config.h"

enum { PROMISE = 16, PART_PROMISE = 4096 };
/* That of the derivative in the order, and the same where double cannot climb (docs/ladder.md). */
enum { DNU_PROMISE = 64, LAST_RUNG_DNU_PROMISE = 1024 };

#ifdef HAVE_QUAD_RUNG
enum { CAN_CLIMB = 1 };
#else
enum { CAN_CLIMB = 0 };
#endif

#endif

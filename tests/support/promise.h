/* The promises of docs/accuracy.md, in eps: of a value's amplitude, and of a part's own. */
#ifndef TESTS_SUPPORT_PROMISE_H
#define TESTS_SUPPORT_PROMISE_H

enum { PROMISE = 16, PART_PROMISE = 4096 };
/* That of the derivative in the order. */
enum { DNU_PROMISE = 64 };

#endif

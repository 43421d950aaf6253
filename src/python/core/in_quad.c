/* The loop of longdouble. It computes in quad, and rounds. */
#include "loop.h"

#if HAS_LONG_DOUBLE_LOOP
#define IN_QUAD
#include "block.inc"

/* Signals are checked between blocks, and a value costs far more than in double. */
enum { LONG_BLOCK = 512 };

static int fill_block(const function *f, const block *b) { return run_function(f, b); }

#include "loop.inc"
#endif

/* Ctrl-C in the middle of a long call. */
#ifndef CYLX_PYTHON_SIGNALS_H
#define CYLX_PYTHON_SIGNALS_H

#include <stdbool.h>
#include <stddef.h>

/* To be called before each piece of work, of that many values, with or without the GIL. Now and
   then it runs Python's signal handlers. Returns whether one has raised an exception, now or
   earlier: NumPy goes on calling a loop that has failed. */
bool is_interrupted(size_t values);

/* While this is set, the thread runs no handler. Compiled code would not see its exception, and may
   be waited for by the thread that holds the GIL. */
void postpone_signals(bool postponed);

#endif

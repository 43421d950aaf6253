/* What a thread of Python needs around its calls of the oracle. */
#ifndef CYLX_PYTHON_THREADS_H
#define CYLX_PYTHON_THREADS_H

#include <stdbool.h>

/* Comes first, and lets Ctrl-C stop the oracle. Returns false if it fails. */
bool prepare_threads(void);

/* MPFR caches constants in each thread. This has them released when the present one ends. */
void release_cache_at_exit(void);

#endif

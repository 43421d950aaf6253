/* The back end for vectors of doubles: the arithmetic of backend/double/, with masks and selection.
   Include this before any other back-end header. */
#ifndef CYLX_VECTOR_BACKEND_H
#define CYLX_VECTOR_BACKEND_H

#include "backend/vector/masks.h"

#include "backend/double/backend.h"

#include "backend/vector/select.h"

#endif

/* The calls of libcylinder that libcylinder-mp makes. cylinder._oracle borrows them from
   cylinder._core, so that the package holds their megabytes of kernels once. */
#ifndef CYLX_PYTHON_SHARED_H
#define CYLX_PYTHON_SHARED_H

#include <cylinder.h>

#define SHARED_CALLS "cylinder._core.shared_calls"

typedef struct {
    __typeof__(cyl_eval_real) *eval_real;
    __typeof__(cyl_array) *array;
    __typeof__(cyl_array_real) *array_real;
#if CYL_HAVE_QUAD
    __typeof__(cyl_arrayq) *arrayq;
    __typeof__(cyl_array_realq) *array_realq;
#endif
} shared_calls;

/* In cylinder._core, whose capsule of that name holds it. */
extern const shared_calls own_calls;

/* In cylinder._oracle. Returns -1, with an exception, if it fails. */
int borrow_calls(void);

#endif

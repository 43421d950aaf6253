/* What the extension offers to Numba, JAX and PyTorch. */
#ifndef CYLX_PYTHON_FRAMEWORKS_H
#define CYLX_PYTHON_FRAMEWORKS_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

/* _core.pyi describes them. */
extern PyMethodDef framework_methods[];

#endif

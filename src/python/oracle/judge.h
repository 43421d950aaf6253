/* What cylinder.testing takes from the command: the verdicts of `check`, and the search of `audit`.
   _oracle.pyi describes these functions. */
#ifndef CYLX_PYTHON_JUDGE_H
#define CYLX_PYTHON_JUDGE_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

/* Returns -1, with an exception, if it fails. */
int add_judge(PyObject *module);

#endif

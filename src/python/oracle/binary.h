/* MPFR's numbers to and from mpmath's: the tuple (sign, mantissa, exponent, bits of the mantissa).
   The digits cross as text, so it does not matter which GMP, if any, holds mpmath's integers. */
#ifndef CYLX_PYTHON_BINARY_H
#define CYLX_PYTHON_BINARY_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <stdbool.h>

#include <mpfr.h>

/* Sets x exactly, and its precision to what that takes. None is 0. Returns false if it fails: with
   an exception, or without one if the number is outside MPFR's present range. */
bool read_binary(mpfr_ptr x, PyObject *tuple);

/* A new tuple, whose mantissa has the type `integer`. mpmath has no -0. */
PyObject *new_binary(mpfr_srcptr x, PyObject *integer);

#endif

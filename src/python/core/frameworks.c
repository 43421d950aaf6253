#include "frameworks.h"

#include <string.h>

#include "compiled.h"
#include "partials.h"
#include "xla.h"

static PyObject *address_of_evaluate(PyObject *module, PyObject *args)
{
    (void)module;
    (void)args;
    return PyLong_FromSize_t((uintptr_t)evaluate);
}

static PyObject *xla_handler(PyObject *module, PyObject *args)
{
    (void)module;
    (void)args;
    return PyCapsule_New(__extension__(void *) handle_xla_call, NULL, NULL);
}

typedef struct {
    Py_buffer buffer;
    int64_t shape[PyBUF_MAX_NDIM], strides[PyBUF_MAX_NDIM];
} view;

static array array_of(view *v)
{
    for (int i = 0; i < v->buffer.ndim; i++) {
        v->shape[i] = v->buffer.shape[i];
        v->strides[i] = v->buffer.strides[i];
    }
    const char *format = v->buffer.format;
    const int type = strcmp(format, "f") == 0    ? NPY_FLOAT
                     : strcmp(format, "d") == 0  ? NPY_DOUBLE
                     : strcmp(format, "Zf") == 0 ? NPY_CFLOAT
                     : strcmp(format, "Zd") == 0 ? NPY_CDOUBLE
                                                 : NPY_NOTYPE;
    return (array){v->buffer.buf, type, v->buffer.ndim, v->shape, v->strides};
}

static PyObject *fill_partials_of_arrays(PyObject *module, PyObject *args)
{
    (void)module;
    Py_buffer words;
    PyObject *operands;
    if (!PyArg_ParseTuple(args, "y*O!", &words, &PyTuple_Type, &operands))
        return NULL;
    const Py_ssize_t count = PyTuple_Size(operands);
    view views[MOST_ARRAYS];
    array arrays[MOST_ARRAYS];
    Py_ssize_t held = 0;
    for (; held < count && held < MOST_ARRAYS; held++) {
        if (PyObject_GetBuffer(PyTuple_GetItem(operands, held), &views[held].buffer,
                               held < 2 ? PyBUF_RECORDS_RO : PyBUF_RECORDS) < 0)
            break;
        arrays[held] = array_of(&views[held]);
    }

    if (!PyErr_Occurred()) {
        PyThreadState *thread = PyEval_SaveThread();
        const char *refusal =
            fill_partials(words.buf, (size_t)words.len / sizeof(int64_t), arrays, (size_t)count);
        PyEval_RestoreThread(thread);
        if (refusal)
            PyErr_SetString(PyExc_RuntimeError, refusal);
    }
    while (held > 0)
        PyBuffer_Release(&views[--held].buffer);
    PyBuffer_Release(&words);
    if (PyErr_Occurred())
        return NULL;
    Py_RETURN_NONE;
}

PyMethodDef framework_methods[] = {
    {"address_of_evaluate", address_of_evaluate, METH_NOARGS, NULL},
    {"xla_handler", xla_handler, METH_NOARGS, NULL},
    {"fill_partials", fill_partials_of_arrays, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

/* SciPy's functions for `cylinder audit`, through an embedded Python. audit_table.sh makes this a
   shared library. */
#include <Python.h>

#include <dlfcn.h>

static PyObject *special;

static __attribute__((constructor)) void import_scipy(void)
{
    /* Extension modules look for Python's symbols among the global ones. */
    Dl_info python;
    if (dladdr(Py_None, &python))
        dlopen(python.dli_fname, RTLD_LAZY | RTLD_GLOBAL);
    Py_InitializeEx(0);
    if (!(special = PyImport_ImportModule("scipy.special"))) {
        PyErr_Print();
        _exit(1);
    }
    PyEval_SaveThread();
}

static double call(const char *name, double nu, double x)
{
    const PyGILState_STATE state = PyGILState_Ensure();
    PyObject *result = PyObject_CallMethod(special, name, "dd", nu, x);
    const double value = result ? PyFloat_AsDouble(result) : NAN;
    if (PyErr_Occurred())
        PyErr_Print();
    Py_XDECREF(result);
    PyGILState_Release(state);
    return value;
}

#define FUNCTION(symbol, name)                                                                     \
    double symbol(double nu, double x);                                                            \
    double symbol(double nu, double x) { return call(name, nu, x); }

FUNCTION(scipy_J, "jv")
FUNCTION(scipy_Y, "yv")
FUNCTION(scipy_I, "iv")
FUNCTION(scipy_K, "kv")

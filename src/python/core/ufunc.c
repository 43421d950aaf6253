#include "ufunc.h"

#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include "errors.h"

enum { MOST_LOOPS = 11 };

/* All that a ufunc points to. NumPy frees it with the ufunc. */
typedef struct {
    formula formula;
    appearance look;
    typed_formula typed[MOST_LOOPS];
    PyUFuncGenericFunction loops[MOST_LOOPS];
    void *data[MOST_LOOPS];
} record;

int import_numpy(void) { return _import_array() < 0 || _import_umath() < 0 ? -1 : 0; }

static bool is_long_double(int type) { return type == NPY_LONGDOUBLE || type == NPY_CLONGDOUBLE; }

/* NumPy's choice of a loop, but with an error that names the argument which no loop takes. */
static int resolve_types(PyUFuncObject *ufunc, NPY_CASTING casting, PyArrayObject **operands,
                         PyObject *signature, PyArray_Descr **dtypes)
{
    if (PyUFunc_DefaultTypeResolver(ufunc, casting, operands, signature, dtypes) == 0)
        return 0;
    if (!PyErr_ExceptionMatches(PyExc_TypeError))
        return -1;
    const appearance *look = &((const record *)ufunc->ptr)->look;
    const char *widest = look->types + look->type_count - ufunc->nargs;
    for (int i = 0; i < ufunc->nin; i++) {
        if (!operands[i]) /* as in a reduction */
            continue;
        const int type = PyArray_TYPE(operands[i]);
        if (!PyTypeNum_ISNUMBER(type) || !PyArray_CanCastSafely(type, widest[i])) {
            PyErr_Clear();
            PyErr_Format(PyExc_TypeError, "%s: %s must be %s%s, not %R", look->name,
                         look->arguments[i],
                         PyTypeNum_ISCOMPLEX(widest[i]) ? "real or complex" : "real",
                         is_long_double(widest[i]) ? "" : ", in at most double precision",
                         PyArray_DESCR(operands[i]));
            break;
        }
    }
    return -1;
}

PyObject *new_ufunc(const formula *f, const appearance *look, PyObject *owner)
{
    const Py_ssize_t operands = f->inputs + f->outputs, loops = look->type_count / operands;
    if (loops < 1 || loops > MOST_LOOPS || look->type_count % operands)
        return PyErr_Format(PyExc_ValueError, "types must describe 1 to %d loops", MOST_LOOPS);
    record *r = PyArray_malloc(sizeof *r);
    if (!r)
        return PyErr_NoMemory();
    r->formula = *f;
    r->look = *look;
    for (Py_ssize_t i = 0; i < loops; i++) {
        r->typed[i] = (typed_formula){&r->formula, look->types + i * operands};
        r->loops[i] = run_loop;
#if HAS_LONG_DOUBLE_LOOP
        if (is_long_double(r->typed[i].types[0]))
            r->loops[i] = run_loopq;
#endif
        r->data[i] = &r->typed[i];
    }
    PyUFuncObject *ufunc = (PyUFuncObject *)PyUFunc_FromFuncAndData(
        r->loops, r->data, (char *)look->types, (int)loops, f->inputs, f->outputs, PyUFunc_None,
        look->name, look->doc, 0);
    if (!ufunc) {
        PyArray_free(r);
        return NULL;
    }
    Py_INCREF(owner);
    ufunc->obj = owner;
    ufunc->ptr = r;
    ufunc->type_resolver = resolve_types;
    return (PyObject *)ufunc;
}

static void raise_flags(char **args, const npy_intp *dimensions, const npy_intp *steps, void *data)
{
    (void)data;
    for (npy_intp i = 0; i < dimensions[0]; i++) {
        const long flags = *(const long *)(args[0] + i * steps[0]) & REPORTED_FLAGS;
        feraiseexcept((int)flags);
        *(long *)(args[1] + i * steps[1]) = flags;
    }
}

PyObject *new_reporter(const char *name)
{
    static PyUFuncGenericFunction loops[] = {raise_flags};
    static void *data[] = {NULL};
    static char types[] = {NPY_LONG, NPY_LONG};
    return PyUFunc_FromFuncAndData(loops, data, types, 1, 1, 1, PyUFunc_None, name,
                                   "Reports floating-point exception flags.", 0);
}

/* cylinder._core. Its stub, _core.pyi, describes these functions, and the Python code that calls
   them has checked the user's arguments. */
#include "ufunc.h"

#include <stdbool.h>
#include <string.h>

#include "errors.h"
#include "frameworks.h"
#include "sequence.h"
#include "shared.h"

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* The names are those of the order and the argument, or of the argument alone. */
static bool read_names(PyObject *names, formula *f, appearance *look)
{
    f->inputs = (int)PyTuple_Size(names);
    return PyArg_ParseTuple(names, "s|s", &look->arguments[0], &look->arguments[1]);
}

static bool read_functions(PyObject *functions, formula *f)
{
    PyObject *items[MOST_OUTPUTS];
    if (!PyArg_ParseTuple(functions, "O|OOO", &items[0], &items[1], &items[2], &items[3]))
        return false;
    f->outputs = (int)PyTuple_Size(functions);
    for (int k = 0; k < f->outputs; k++) {
        int kind;
        function *own = &f->functions[k];
        if (!PyArg_Parse(items[k], "(iIi)", &kind, &own->flags, &own->further_derivatives))
            return false;
        own->kind = (cyl_kind)kind;
    }
    return true;
}

static PyObject *make_ufunc(PyObject *module, PyObject *args)
{
    (void)module;
    formula f = {0};
    appearance look = {0};
    PyObject *names, *functions;
    if (!PyArg_ParseTuple(args, "ssO!y#O!d", &look.name, &look.doc, &PyTuple_Type, &names,
                          &look.types, &look.type_count, &PyTuple_Type, &functions, &f.order) ||
        !read_names(names, &f, &look) || !read_functions(functions, &f))
        return NULL;
    return new_ufunc(&f, &look, args);
}

static void destroy_plan(PyObject *capsule)
{
    cyl_plan_destroy(PyCapsule_GetPointer(capsule, NULL));
}

static PyObject *make_plan(PyObject *module, PyObject *args)
{
    (void)module;
    appearance look = {.name = "plan", .doc = "The values of a plan.", .arguments = {"t"}};
    int kind;
    unsigned flags;
    double nu, t_max;
    Py_complex k;
    if (!PyArg_ParseTuple(args, "y#iIdDd", &look.types, &look.type_count, &kind, &flags, &nu, &k,
                          &t_max))
        return NULL;

    cyl_complex factor;
    memcpy(&factor, &k, sizeof factor);
    PyThreadState *thread = PyEval_SaveThread();
    cyl_plan *plan = cyl_plan_create((cyl_kind)kind, flags, nu, factor, t_max);
    PyEval_RestoreThread(thread);
    if (!plan)
        return PyErr_NoMemory();
    PyObject *capsule = PyCapsule_New(plan, NULL, destroy_plan);
    if (!capsule) {
        cyl_plan_destroy(plan);
        return NULL;
    }

    PyObject *owner = Py_BuildValue("NO", capsule, args);
    if (!owner)
        return NULL;
    const formula f = {.inputs = 1, .outputs = 1, .functions = {{.plan = plan}}};
    PyObject *ufunc = new_ufunc(&f, &look, owner);
    Py_DECREF(owner);
    return ufunc;
}

static PyObject *fill_sequences(PyObject *module, PyObject *args)
{
    (void)module;
    sequences s;
    int kind, is_complex;
    Py_ssize_t count;
    Py_buffer z, out, derivative = {0};
    if (!PyArg_ParseTuple(args, "iIdnpy*w*|w*", &kind, &s.flags, &s.nu, &count, &is_complex, &z,
                          &out, &derivative))
        return NULL;
    s.kind = (cyl_kind)kind;
    s.count = (size_t)count;
    s.parts = is_complex ? COMPLEX : REAL;
    s.points = (size_t)z.len / (s.parts * sizeof(double));
    s.z = z.buf;
    s.out = out.buf;
    s.derivative = derivative.buf;

    PyThreadState *thread = PyEval_SaveThread();
    const int flags = run_sequences(&s);
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&z);
    PyBuffer_Release(&out);
    PyBuffer_Release(&derivative);
    if (PyErr_Occurred())
        return NULL;
    return flags < 0 ? PyErr_NoMemory() : PyLong_FromLong(flags);
}

static PyObject *fill_zeros(PyObject *module, PyObject *args)
{
    (void)module;
    int kind;
    unsigned flags;
    double nu;
    Py_ssize_t first;
    Py_buffer out;
    if (!PyArg_ParseTuple(args, "iIdnw*", &kind, &flags, &nu, &first, &out))
        return NULL;

    PyThreadState *thread = PyEval_SaveThread();
    const cyl_status status = cyl_zeros((cyl_kind)kind, flags, nu, (size_t)first,
                                        (size_t)out.len / sizeof(double), out.buf);
    PyEval_RestoreThread(thread);
    PyBuffer_Release(&out);
    return PyBool_FromLong(status == CYL_OK);
}

static PyObject *isa(PyObject *module, PyObject *args)
{
    (void)module;
    (void)args;
    return PyUnicode_FromString(cyl_isa());
}

static PyMethodDef methods[] = {
    {"make_ufunc", make_ufunc, METH_VARARGS, NULL},
    {"make_plan", make_plan, METH_VARARGS, NULL},
    {"fill_sequences", fill_sequences, METH_VARARGS, NULL},
    {"fill_zeros", fill_zeros, METH_VARARGS, NULL},
    {"isa", isa, METH_NOARGS, "The instruction set in use: 'baseline', 'avx2' or 'avx512'."},
    {NULL, NULL, 0, NULL},
};

static const struct {
    const char *name;
    long value;
} constants[] = {
    {"J", CYL_J},
    {"Y", CYL_Y},
    {"I", CYL_I},
    {"K", CYL_K},
    {"H1", CYL_H1},
    {"H2", CYL_H2},
    {"AI", CYL_AI},
    {"BI", CYL_BI},
    {"SPHERICAL", CYL_SPHERICAL},
    {"DERIVATIVE", CYL_DERIVATIVE},
    {"SCALED", CYL_SCALED},
    {"RATIO", CYL_RATIO},
    {"LOG", CYL_LOG},
    {"NORMALIZED", CYL_NORMALIZED},
    {"ORDER_DERIVATIVE", CYL_ORDER_DERIVATIVE},
    {"KELVIN_RE", KELVIN_RE},
    {"KELVIN_IM", KELVIN_IM},
    {"HIGHEST_DERIVATIVE", HIGHEST_DERIVATIVE},
    {"HAS_LONG_DOUBLE_LOOP", HAS_LONG_DOUBLE_LOOP},
};

/* Takes the reference to `object`, which is null if making it failed. */
static bool add_new(PyObject *module, const char *name, PyObject *object)
{
    const bool added = object && PyObject_SetAttrString(module, name, object) == 0;
    Py_XDECREF(object);
    return added;
}

static bool add_contents(PyObject *module)
{
    for (size_t i = 0; i < LENGTH(constants); i++)
        if (PyModule_AddIntConstant(module, constants[i].name, constants[i].value) < 0)
            return false;
    if (PyModule_AddStringConstant(module, "VERSION", cyl_version()) < 0 ||
        PyModule_AddFunctions(module, framework_methods) < 0)
        return false;
    return add_new(module, "report_sequence", new_reporter("sequence")) &&
           add_new(module, "shared_calls", PyCapsule_New((void *)&own_calls, SHARED_CALLS, NULL));
}

PyMODINIT_FUNC PyInit__core(void);

PyMODINIT_FUNC PyInit__core(void)
{
    static PyModuleDef definition = {
        PyModuleDef_HEAD_INIT,
        .m_name = "cylinder._core",
        .m_size = -1,
        .m_methods = methods,
    };
    if (import_numpy() < 0)
        return NULL;
    PyObject *module = PyModule_Create(&definition);
    if (module && !add_contents(module))
        Py_CLEAR(module);
#ifdef Py_GIL_DISABLED
    /* Nothing here or in the library changes once it is made, and each call has its own room. */
    if (module && PyUnstable_Module_SetGIL(module, Py_MOD_GIL_NOT_USED) < 0)
        Py_CLEAR(module);
#endif
    return module;
}

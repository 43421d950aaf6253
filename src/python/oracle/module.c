/* cylinder._oracle, the part of the package that needs MPFR. Its stub, _oracle.pyi, describes these
   functions, and the Python code that calls them has checked the user's arguments. */
#include "binary.h"

#include <stdint.h>

#include <cylinder-mp.h>

#include "judge.h"
#include "python/core/shared.h"
#include "rounded.h"
#include "threads.h"

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* The library's limit of a result's binary exponent, if MPFR's range is that wide. */
static long largest_exponent(void)
{
    const int64_t limit = INT64_C(1) << 52;
    return mpfr_get_emax_max() < limit ? mpfr_get_emax_max() : (long)limit;
}

typedef struct {
    cyl_kind kind;
    unsigned flags;
    mpc_t nu, z;
    size_t number; /* of a sequence's members, or of a zero */
    mpfr_prec_t precision;
    mpfr_rnd_t rounding;
} question;

typedef cyl_status library_call(const question *q, mpc_t *out);

static cyl_status call_value(const question *q, mpc_t *out)
{
    return cyl_eval_complex_order_mpc(q->kind, q->flags, q->nu, q->z, *out,
                                      MPC_RND(q->rounding, q->rounding), NULL);
}

static cyl_status call_sequence(const question *q, mpc_t *out)
{
    return cyl_sequence_mpc(q->kind, q->flags, mpc_realref(q->nu), q->z, q->number, out,
                            MPC_RND(q->rounding, q->rounding), NULL, NULL);
}

static cyl_status call_zero(const question *q, mpc_t *out)
{
    mpfr_set_zero(mpc_imagref(*out), 1);
    return cyl_zero_mpfr(q->kind, q->flags, mpc_realref(q->nu), q->number, mpc_realref(*out),
                         q->rounding, NULL);
}

static PyObject *new_parts(mpc_t *values, size_t count, PyObject *integer)
{
    PyObject *list = PyList_New((Py_ssize_t)(2 * count));
    for (size_t i = 0; list && i < 2 * count; i++) {
        PyObject *part =
            new_binary(i % 2 ? mpc_imagref(values[i / 2]) : mpc_realref(values[i / 2]), integer);
        if (part)
            PyList_SET_ITEM(list, (Py_ssize_t)i, part);
        else
            Py_CLEAR(list);
    }
    return list;
}

/* mpmath's exponents have no bound, so a part that leaves the range is no result. */
static PyObject *run(library_call *call, const question *q, size_t count, PyObject *integer)
{
    mpc_t *values = PyMem_Calloc(count, sizeof *values);
    if (!values)
        return PyErr_NoMemory();
    PyThreadState *thread = PyEval_SaveThread();
    for (size_t i = 0; i < count; i++)
        mpc_init2(values[i], q->precision);
    mpfr_flags_clear(MPFR_FLAGS_ALL);
    const cyl_status status = call(q, values);
    const bool is_in_range = !mpfr_flags_test(MPFR_FLAGS_OVERFLOW | MPFR_FLAGS_UNDERFLOW);
    PyEval_RestoreThread(thread);

    PyObject *answer = PyErr_Occurred()        ? NULL
                       : status == CYL_INVALID ? PyUnicode_FromString("invalid")
                       : status == CYL_LIMIT   ? PyUnicode_FromString("limit")
                       : !is_in_range          ? PyUnicode_FromString("range")
                                               : new_parts(values, count, integer);
    for (size_t i = 0; i < count; i++)
        mpc_clear(values[i]);
    PyMem_Free(values);
    return answer;
}

static PyObject *ask(library_call *call, PyObject *args)
{
    question q;
    int kind, rounding;
    Py_ssize_t number = 1;
    PyObject *in[4], *integer;
    if (!PyArg_ParseTuple(args, "iI(OOOO)liO|n", &kind, &q.flags, &in[0], &in[1], &in[2], &in[3],
                          &q.precision, &rounding, &integer, &number))
        return NULL;
    q.kind = (cyl_kind)kind;
    q.rounding = (mpfr_rnd_t)rounding;
    q.number = (size_t)number;

    const mpfr_state outer = enter_mpfr(largest_exponent());
    mpc_init2(q.nu, MPFR_PREC_MIN);
    mpc_init2(q.z, MPFR_PREC_MIN);
    PyObject *answer = NULL;
    if (read_binary(mpc_realref(q.nu), in[0]) && read_binary(mpc_imagref(q.nu), in[1]) &&
        read_binary(mpc_realref(q.z), in[2]) && read_binary(mpc_imagref(q.z), in[3]))
        answer = run(call, &q, call == call_sequence ? q.number : 1, integer);
    else if (!PyErr_Occurred())
        answer = PyUnicode_FromString("limit");
    mpc_clear(q.nu);
    mpc_clear(q.z);
    leave_mpfr(outer);
    return answer;
}

static PyObject *value(PyObject *module, PyObject *args)
{
    (void)module;
    return ask(call_value, args);
}

static PyObject *sequence(PyObject *module, PyObject *args)
{
    (void)module;
    return ask(call_sequence, args);
}

static PyObject *zero(PyObject *module, PyObject *args)
{
    (void)module;
    return ask(call_zero, args);
}

static PyMethodDef methods[] = {
    {"value", value, METH_VARARGS, NULL},
    {"sequence", sequence, METH_VARARGS, NULL},
    {"zero", zero, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static bool add_contents(PyObject *module)
{
    const struct {
        const char *name;
        long value;
    } constants[] = {
        {"NEAREST", MPFR_RNDN},
        {"UP", MPFR_RNDU},
        {"DOWN", MPFR_RNDD},
        {"ZERO", MPFR_RNDZ},
        {"AWAY", MPFR_RNDA},
        {"KIND_SHIFT", KIND_SHIFT},
        {"ROUNDING_SHIFT", ROUNDING_SHIFT},
        {"FLAGS_SHIFT", FLAGS_SHIFT},
        {"LARGEST_EXPONENT", largest_exponent()},
    };
    for (size_t i = 0; i < LENGTH(constants); i++)
        if (PyModule_AddIntConstant(module, constants[i].name, constants[i].value) < 0)
            return false;
    PyObject *ufunc = new_rounded_ufunc();
    const bool added = ufunc && PyObject_SetAttrString(module, "rounded", ufunc) == 0;
    Py_XDECREF(ufunc);
    return added && add_judge(module) == 0;
}

PyMODINIT_FUNC PyInit__oracle(void);

PyMODINIT_FUNC PyInit__oracle(void)
{
    static PyModuleDef definition = {
        PyModuleDef_HEAD_INIT,
        .m_name = "cylinder._oracle",
        .m_size = -1,
        .m_methods = methods,
    };
    if (!mpfr_buildopt_tls_p())
        return PyErr_Format(PyExc_ImportError, "this MPFR is not built thread-safe");
    if (borrow_calls() < 0)
        return NULL;
    if (!prepare_threads())
        return PyErr_NoMemory();
    PyObject *module = PyModule_Create(&definition);
    if (module && !add_contents(module))
        Py_CLEAR(module);
#ifdef Py_GIL_DISABLED
    /* Each call has its own room, and MPFR's state belongs to the thread. */
    if (module && PyUnstable_Module_SetGIL(module, Py_MOD_GIL_NOT_USED) < 0)
        Py_CLEAR(module);
#endif
    return module;
}

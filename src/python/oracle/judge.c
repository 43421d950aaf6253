#include "judge.h"

#include <math.h>

#include "cli/audit/search.h"
#include "cli/scoring/screen.h"
#include "cli/scoring/tally.h"
#include "python/core/signals.h"
#include "threads.h"

enum { SAMPLES_AT_ONCE = 512 };

/* The columns of a finding. An error that counts in no statistic is NaN in the last two. */
enum { VERDICT, HAS_VALUE, IS_CORRECT, EPS, ULPS, MEASURED_EPS, MEASURED_ULPS, FINDING_COLUMNS };

/* The columns of a probe. */
enum { PROBE_NU, PROBE_X, PROBE_Y, IS_TYPICAL, PROBE_COLUMNS };

/* A converter for PyArg_Parse, from (kind, flags, NumPy's letter for the real type). */
static int read_subject(PyObject *tuple, void *options)
{
    struct options *o = options;
    int kind, letter;
    if (!PyArg_Parse(tuple, "(iIC)", &kind, &o->function.flags, &letter))
        return 0;
    o->function.kind = (cyl_kind)kind;
    o->format = format_of_type(letter == 'f'   ? FLOAT_TYPE
                               : letter == 'd' ? DOUBLE_TYPE
                                               : LONG_DOUBLE_TYPE);
    if (!o->format)
        PyErr_SetString(PyExc_TypeError, "this longdouble has no fixed number of bits");
    return o->format != NULL;
}

/* Likewise, from (the limit in eps or NaN, that in ULPs or NaN, the rounding's name or None). */
static int read_criterion(PyObject *tuple, void *options)
{
    static const char *const names[] = {
        [TO_NEAREST] = "nearest", [UPWARD] = "up", [DOWNWARD] = "down", [TOWARD_ZERO] = "zero"};
    struct options *o = options;
    const char *name;
    if (!PyArg_Parse(tuple, "(ddz)", &o->tolerance, &o->ulps, &name))
        return 0;
    for (int i = TO_NEAREST; name && i <= TOWARD_ZERO; i++)
        if (strcmp(name, names[i]) == 0)
            o->rounding = (enum rounding)i;
    o->criterion = !isnan(o->ulps) ? BY_ULPS : name ? BY_ROUNDING : BY_AMPLITUDE;
    return 1;
}

static struct sample sample_of(const long double row[COLUMNS], bool is_real)
{
    struct sample sample = {.is_real = is_real};
    for (int column = 0; column < COLUMNS; column++)
        sample.point.at[column] = row[column];
    return sample;
}

static void write_finding(double out[FINDING_COLUMNS], const struct sample *sample,
                          const struct options *o)
{
    const enum verdict verdict = verdict_on(sample, o);
    out[VERDICT] = verdict;
    out[HAS_VALUE] = sample->place < UNDEFINED;
    out[IS_CORRECT] = sample->place < UNDEFINED && sample->is_correct;
    out[EPS] = sample->error[OF_AMPLITUDE];
    out[ULPS] = sample->error[IN_ULPS];
    out[MEASURED_EPS] = is_measured(sample, verdict, OF_AMPLITUDE) ? out[EPS] : NAN;
    out[MEASURED_ULPS] = is_measured(sample, verdict, IN_ULPS) ? out[ULPS] : NAN;
}

static void judge_rows(const struct options *o, bool is_real, size_t n, const long double *rows,
                       double *findings, struct sample *samples)
{
    for (size_t done = 0, count; done < n; done += count) {
        count = n - done < SAMPLES_AT_ONCE ? n - done : SAMPLES_AT_ONCE;
        for (size_t i = 0; i < count; i++)
            samples[i] = sample_of(rows + (done + i) * COLUMNS, is_real);
        screen(samples, count, o);
        for (size_t i = 0; i < count; i++) {
            if (is_interrupted(1))
                return;
            if (!samples[i].is_screened)
                score(&samples[i], o);
            write_finding(findings + (done + i) * FINDING_COLUMNS, &samples[i], o);
        }
    }
}

static PyObject *judge(PyObject *module, PyObject *args)
{
    (void)module;
    struct options o = {.command = CHECK};
    int is_real, only_oracle;
    Py_buffer rows, findings;
    if (!PyArg_ParseTuple(args, "O&O&ppy*w*", read_subject, &o, read_criterion, &o, &is_real,
                          &only_oracle, &rows, &findings))
        return NULL;
    o.only_oracle = only_oracle;
    struct sample *samples = PyMem_Calloc(SAMPLES_AT_ONCE, sizeof *samples);
    if (samples) {
        PyThreadState *thread = PyEval_SaveThread();
        const mpfr_state outer = enter_mpfr(mpfr_get_emax_max());
        judge_rows(&o, is_real, (size_t)rows.len / (COLUMNS * sizeof(long double)), rows.buf,
                   findings.buf, samples);
        leave_mpfr(outer);
        PyEval_RestoreThread(thread);
    } else {
        PyErr_NoMemory();
    }
    PyMem_Free(samples);
    PyBuffer_Release(&rows);
    PyBuffer_Release(&findings);
    return PyErr_Occurred() ? NULL : Py_BuildValue("");
}

static PyObject *right_value(PyObject *module, PyObject *args)
{
    (void)module;
    struct options o = {.command = CHECK};
    Py_buffer row;
    if (!PyArg_ParseTuple(args, "O&y*", read_subject, &o, &row))
        return NULL;
    const struct sample sample = sample_of(row.buf, false);
    PyBuffer_Release(&row);
    PyThreadState *thread = PyEval_SaveThread();
    const mpfr_state outer = enter_mpfr(mpfr_get_emax_max());
    struct wording w = wording_of(&sample, &o);
    leave_mpfr(outer);
    PyEval_RestoreThread(thread);
    PyObject *parts = PyErr_Occurred() ? NULL : Py_BuildValue("ss", w.right[0], w.right[1]);
    wording_clear(&w);
    return parts;
}

/* ---- The search ---- */

static bool read_errors(struct probe *probes, size_t n, PyObject *answer)
{
    Py_buffer errors;
    if (!answer || answer == Py_None || PyObject_GetBuffer(answer, &errors, PyBUF_SIMPLE) < 0)
        return false;
    for (size_t i = 0; i < n; i++)
        memcpy(probes[i].error, (const double *)errors.buf + i * OBJECTIVES,
               sizeof probes[i].error);
    PyBuffer_Release(&errors);
    return true;
}

static bool measure_in_python(struct probe *probes, size_t n, void *callable)
{
    if (n == 0)
        return true;
    const size_t size = PROBE_COLUMNS * sizeof(long double);
    PyObject *bytes = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)(n * size));
    if (!bytes)
        return false;
    for (size_t i = 0; i < n; i++) {
        const struct input_point at = probes[i].at;
        const long double row[PROBE_COLUMNS] = {[PROBE_NU] = (long double)at.nu,
                                                [PROBE_X] = (long double)at.x,
                                                [PROBE_Y] = (long double)at.y,
                                                [IS_TYPICAL] = probes[i].is_typical};
        memcpy(PyBytes_AS_STRING(bytes) + i * size, row, size);
    }
    PyObject *answer = PyObject_CallOneArg(callable, bytes);
    const bool goes_on = read_errors(probes, n, answer);
    Py_DECREF(bytes);
    Py_XDECREF(answer);
    return goes_on;
}

/* A converter for PyArg_Parse. */
static int read_domain(PyObject *tuple, void *domain)
{
    struct options o;
    int is_complex, has_whole_orders;
    Py_buffer bounds;
    if (!PyArg_Parse(tuple, "(O&ppy*)", read_subject, &o, &is_complex, &has_whole_orders, &bounds))
        return 0;
    const long double *at = bounds.buf;
    *(struct domain *)domain = (struct domain){o.function,       o.format,       is_complex,
                                               has_whole_orders, {at[0], at[1]}, {at[2], at[3]}};
    PyBuffer_Release(&bounds);
    return 1;
}

static PyObject *run_round(PyObject *module, PyObject *args)
{
    (void)module;
    struct domain domain;
    Py_ssize_t seed, round, points;
    PyObject *callable;
    if (!PyArg_ParseTuple(args, "O&nnnO", read_domain, &domain, &seed, &round, &points, &callable))
        return NULL;
    const struct search search = {&domain, (size_t)seed, measure_in_python, callable};
    search_round(&search, (size_t)round, (size_t)points);
    return PyErr_Occurred() ? NULL : Py_BuildValue("");
}

static PyObject *fill_floats(PyObject *module, PyObject *args)
{
    (void)module;
    struct domain domain;
    unsigned long first;
    Py_buffer out;
    if (!PyArg_ParseTuple(args, "O&kw*", read_domain, &domain, &first, &out))
        return NULL;
    list_floats(&domain, first, (size_t)out.len / sizeof(float), out.buf);
    PyBuffer_Release(&out);
    Py_RETURN_NONE;
}

static PyObject *floats_in(PyObject *module, PyObject *tuple)
{
    (void)module;
    struct domain domain;
    return read_domain(tuple, &domain) ? PyLong_FromSize_t(count_floats(&domain)) : NULL;
}

int add_judge(PyObject *module)
{
    static PyMethodDef methods[] = {
        {"judge", judge, METH_VARARGS, NULL},
        {"right_value", right_value, METH_VARARGS, NULL},
        {"run_round", run_round, METH_VARARGS, NULL},
        {"fill_floats", fill_floats, METH_VARARGS, NULL},
        {"floats_in", floats_in, METH_O, NULL},
        {NULL, NULL, 0, NULL},
    };
    _Static_assert(VERDICTS == 8 && LOST_DIGITS == 3, "cylinder/testing/_report.py names them");
    if (PyModule_AddFunctions(module, methods) < 0)
        return -1;
    return PyModule_AddIntMacro(module, ROUND_POINTS);
}

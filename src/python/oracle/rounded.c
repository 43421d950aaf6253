#include "rounded.h"

#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <cylinder-mp.h>

#include "python/core/errors.h"
#include "python/core/signals.h"
#include "threads.h"

enum { ORDER, ARGUMENT, REQUEST, RESULT, OPERANDS };

/* A long block is the library's batch. A short one has its room on the stack. */
enum { SHORT_BLOCK = 16, LONG_BLOCK = 4096 };
enum { BYTES_PER_POINT = 5 * sizeof(long double) + sizeof(cyl_status) };

typedef struct {
    int type;           /* NumPy's, of the argument and the result */
    size_t size, parts; /* the bytes in a real number; REAL or COMPLEX */
} format;

/* Contiguous copies of the operands. */
typedef struct {
    format in;
    size_t count;
    size_t nu_stride; /* 0 or 1 */
    void *nu, *z, *out;
    cyl_status *status;
} block;

static cyl_status call_library(unsigned request, const block *b)
{
    const cyl_kind kind = (cyl_kind)((request >> KIND_SHIFT) & FIELD_MASK);
    const mpfr_rnd_t rounding = (mpfr_rnd_t)((request >> ROUNDING_SHIFT) & FIELD_MASK);
    const unsigned flags = request >> FLAGS_SHIFT;
#define CALL(name)                                                                                 \
    name(kind, flags, b->count, b->nu, b->nu_stride, b->z, b->out, b->status, rounding)
    switch (b->in.type) {
    case NPY_FLOAT: return CALL(cyl_round_array_realf);
    case NPY_CFLOAT: return CALL(cyl_round_arrayf);
    case NPY_DOUBLE: return CALL(cyl_round_array_real);
    case NPY_CDOUBLE: return CALL(cyl_round_array);
    case NPY_LONGDOUBLE: return CALL(cyl_round_array_reall);
    default: return CALL(cyl_round_arrayl);
    }
#undef CALL
}

/* The flags that real number i of an input excuses. */
static int excused_by(const void *input, size_t size, size_t i)
{
    const long double x = size == sizeof(float)    ? ((const float *)input)[i]
                          : size == sizeof(double) ? ((const double *)input)[i]
                                                   : ((const long double *)input)[i];
    const double alike = isfinite(x) ? 0 : (double)x;
    return excused_flags(&alike, REAL);
}

static int flags_of_statuses(const block *b)
{
    int flags = 0;
    for (size_t i = 0; i < b->count; i++) {
        int own = flag_of(b->status[i]) & ~excused_by(b->nu, b->in.size, i * b->nu_stride);
        for (size_t part = 0; part < b->in.parts; part++)
            own &= ~excused_by(b->z, b->in.size, i * b->in.parts + part);
        flags |= own;
    }
    return flags;
}

static void copy(char *to, npy_intp to_step, const char *from, npy_intp from_step, size_t size,
                 size_t count)
{
    if (to_step == from_step && to_step == (npy_intp)size)
        memcpy(to, from, count * size);
    else
        for (size_t i = 0; i < count; i++, to += to_step, from += from_step)
            memcpy(to, from, size);
}

/* Returns the exception flags that the values deserve. */
static int run_block(char *const *at, const npy_intp *steps, const block *b)
{
    const size_t size = b->in.size, point = b->in.parts * size;
    copy(b->nu, (npy_intp)size, at[ORDER], steps[ORDER], size, b->nu_stride ? b->count : 1);
    copy(b->z, (npy_intp)point, at[ARGUMENT], steps[ARGUMENT], point, b->count);
    const cyl_status worst = call_library(*(const unsigned *)at[REQUEST], b);
    copy(at[RESULT], steps[RESULT], b->out, (npy_intp)point, point, b->count);
    return worst == CYL_OK ? 0 : flags_of_statuses(b);
}

static void run_loop(char **args, const npy_intp *dimensions, const npy_intp *steps, void *data)
{
    const size_t total = (size_t)dimensions[0], wanted = total < LONG_BLOCK ? total : LONG_BLOCK;
    _Alignas(long double) char on_stack[SHORT_BLOCK * BYTES_PER_POINT];
    char *const heap = wanted > SHORT_BLOCK ? malloc(wanted * BYTES_PER_POINT) : NULL;
    const size_t most = heap ? wanted : SHORT_BLOCK, reals = most * sizeof(long double);
    char *const room = heap ? heap : on_stack;
    block b = {.in = *(const format *)data,
               .nu_stride = steps[ORDER] != 0,
               .nu = room,
               .z = room + reals,
               .out = room + 3 * reals,
               .status = (cyl_status *)(room + 5 * reals)};
    const size_t at_once = steps[REQUEST] == 0 ? most : 1;

    release_cache_at_exit();
    int flags = raised_flags();
    for (size_t done = 0; done < total && !is_interrupted(at_once); done += b.count) {
        char *at[OPERANDS];
        for (int k = 0; k < OPERANDS; k++)
            at[k] = args[k] + (npy_intp)done * steps[k];
        b.count = total - done < at_once ? total - done : at_once;
        flags |= run_block(at, steps, &b);
    }
    free(heap);
    /* NumPy would warn of them, with the exception pending. */
    set_flags(is_interrupted(0) ? 0 : flags);
}

PyObject *new_rounded_ufunc(void)
{
    enum { LOOPS = 6 };
    static const int orders[LOOPS / 2] = {NPY_FLOAT, NPY_DOUBLE, NPY_LONGDOUBLE};
    static format formats[LOOPS] = {{NPY_FLOAT, sizeof(float), REAL},
                                    {NPY_CFLOAT, sizeof(float), COMPLEX},
                                    {NPY_DOUBLE, sizeof(double), REAL},
                                    {NPY_CDOUBLE, sizeof(double), COMPLEX},
                                    {NPY_LONGDOUBLE, sizeof(long double), REAL},
                                    {NPY_CLONGDOUBLE, sizeof(long double), COMPLEX}};
    static PyUFuncGenericFunction loops[LOOPS];
    static void *data[LOOPS];
    static char types[LOOPS][OPERANDS];
    for (int i = 0; i < LOOPS; i++) {
        loops[i] = run_loop;
        data[i] = &formats[i];
        types[i][ORDER] = (char)orders[i / 2];
        types[i][ARGUMENT] = types[i][RESULT] = (char)formats[i].type;
        types[i][REQUEST] = NPY_INT;
    }
    if (_import_array() < 0 || _import_umath() < 0)
        return NULL;
    return PyUFunc_FromFuncAndData(loops, data, (char *)types, LOOPS, OPERANDS - 1, 1, PyUFunc_None,
                                   "rounded", "See cylinder.rounded.", 0);
}

#include "compiled.h"

#include "signals.h"

/* A loop costs as much as a value, so the usual calls on scalars go straight to the library.
   Returns whether that has settled it. */
static bool try_single_call(const function *f, const array *nu, const array *z, const array *out)
{
    if (out->rank || f->further_derivatives || nu->type != NPY_DOUBLE || z->type != out->type)
        return false;
    const double order = *(const double *)nu->data;
    if (out->type == NPY_DOUBLE)
        return cyl_eval_real(f->kind, f->flags, order, *(const double *)z->data,
                             (double *)out->data) < CYL_DOMAIN;
    return out->type == NPY_CDOUBLE &&
           cyl_eval(f->kind, f->flags, order, *(const cyl_complex *)z->data,
                    (cyl_complex *)out->data) < CYL_DOMAIN;
}

void fill_values(const function *f, const array *arrays)
{
    if (try_single_call(f, &arrays[0], &arrays[1], &arrays[2]))
        return;
    const formula whole = {.inputs = 2, .outputs = 1, .functions = {*f}};
    const char types[] = {(char)arrays[0].type, (char)arrays[1].type, (char)arrays[2].type};
    typed_formula loop = {&whole, types};
    postpone_signals(true);
    broadcast(run_loop, &loop, arrays, 3);
    postpone_signals(false);
}

void evaluate(const int64_t *words, const array *arrays)
{
    const function f = function_of(words);
    fill_values(&f, arrays);
}

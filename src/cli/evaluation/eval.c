#include "cli/evaluation/eval.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/fail.h"
#include "config.h"

static int eval_arguments(const struct options *o, const struct engine *engine)
{
    const bool with_order = has_order(o->function);
    if (o->argument_count > 1U + with_order)
        fail("unexpected argument '%s': %s takes %sone complex number, such as 3+4i",
             o->arguments[1 + with_order], kind_names[o->function.kind],
             with_order ? "an order and " : "no order, and ");
    if (o->argument_count < 1U + with_order)
        fail("%s needs %sz, or --input FILE", kind_names[o->function.kind],
             with_order ? "nu and " : "");

    const char *nu_text = with_order ? o->arguments[0] : "0", *z_text = o->arguments[with_order];
    char *store = allocate(strlen(nu_text) + strlen(z_text) + 2 * (size_t)LITERAL_SLACK, 1);
    char *store_end = store;
    const struct literal nu = scan_argument(nu_text, "nu", &store_end);
    const struct literal z = scan_argument(z_text, "z", &store_end);
    if (needs_real_order(o->function) && !numeral_is_zero(&nu.im))
        fail("nu = '%s' must be real for --%s", nu_text, real_order_form(o->function));

    const struct row point = {.at = {nu.re, nu.im, z.re, z.im}};
    const struct output out = output_open(o->output);
    cyl_status status = CYL_OK;
    if (o->count > 0)
        engine->sequence(o, &point, out);
    else
        status = engine->value(o, &point, out.file);
    output_commit(out);
    free(store);
    if (status != CYL_OK)
        notice("status: %s", cyl_status_name(status));
    return status == CYL_LIMIT ? EXIT_BEYOND : EXIT_SUCCESS;
}

static int eval_file(const struct options *o, const struct engine *engine)
{
    if (o->argument_count > 0)
        fail("unexpected argument '%s': with --input, the points come from the file",
             o->arguments[0]);
    const struct input input = input_open(o->input);
    input_protect(input, o->output);
    const struct output out = output_open(o->output);
    struct table *table =
        table_open(input.file, input.name, needs_of(o->function, false, o->order), o->marks);

    engine->rows(o, table, isatty(fileno(input.file)), out);
    if (table_warning(table))
        notice("warning: %s: %s", input.name, table_warning(table));
    if (table_error(table))
        fail("%s", table_error(table));
    if (table_is_empty(table))
        notice("warning: %s has no rows", input.name);
    output_commit(out);
    table_close(table);
    input_close(input);
    return EXIT_SUCCESS;
}

widest rounded_input(const struct format *format, const struct numeral *number)
{
    widest x = 0;
    const char *problem = format_read(format, number, false, &x);
    if (problem)
        fail("%s %s %s; --digits takes any number", number->text, problem, format->name);
    return x;
}

int command_eval(const struct options *options)
{
    const struct engine *engine = &machine_engine;
#ifdef HAVE_MP
    if (wants_multiple_precision(options))
        engine = &digits_engine;
#endif
    return options->input ? eval_file(options, engine) : eval_arguments(options, engine);
}

/* The two engines of `cylinder eval`: a floating-point format, and any number of digits. `cylinder
 * zeros` shares their parts. */
#ifndef CLI_EVAL_H
#define CLI_EVAL_H

#include "cli/files.h"
#include "cli/input/table.h"
#include "cli/options.h"

struct engine {
    /* Prints a+bi. */
    cyl_status (*value)(const struct options *options, const struct row *point, FILE *out);
    /* Prints a row for each of options->count orders. */
    void (*sequence)(const struct options *options, const struct row *first, struct output out);
    /* Prints a row for each row of the table, up to its end or its first error. */
    void (*rows)(const struct options *options, struct table *table, bool is_interactive,
                 struct output out);
};

extern const struct engine float_engine, digits_engine;

/* These fail, with the cause, if the build lacks the engine that the options ask for, and if the
   number does not fit the format. */
const struct engine *require_engine(const struct options *options);
widest rounded_input(const struct format *format, const struct numeral *number);

/* Evaluates f at the order at[NU] + step + i at[NU_IM] and at at[X] + i at[Y]. Each part is
   rounded to nearest at the given number of significant digits, and returned as a text to be freed.
 */
cyl_status digits_evaluate(struct function f, const struct numeral *at, unsigned long step,
                           size_t digits, char *parts[2]);

/* The same for zero number `index` of f. */
cyl_status digits_of_zero(struct function f, const struct numeral *nu, size_t index, size_t digits,
                          char **text);

/* nu + step, exactly, as a text to be freed. */
char *digits_of_order(const struct numeral *nu, unsigned long step);

#endif

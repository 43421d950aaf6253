/* The two engines of `cylinder eval`: the machine's types, and any number of digits or bits.
   `cylinder zeros` shares their parts. */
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

extern const struct engine machine_engine, digits_engine;

/* Fails, with the cause, if the number does not fit the format. */
widest rounded_input(const struct format *format, const struct numeral *number);

/* The format as the options want it written. */
static inline struct format as_written(const struct options *options, const struct format *format)
{
    return options->hex ? format_in_hex(format) : *format;
}

/* What a result of the digits engine is rounded to: bits, or if there are none, decimal digits. */
struct resolution {
    int bits;
    size_t digits;
    enum rounding rounding;
    bool is_hex;
};

static inline bool wants_multiple_precision(const struct options *options)
{
    return options->digits || options->format->type == MPFR_TYPE;
}

static inline struct resolution resolution_of(const struct options *o)
{
    return (struct resolution){o->digits ? 0 : o->format->bits, o->digits, o->rounding, o->hex};
}

/* Evaluates f at the order at[NU] + step + i at[NU_IM] and at at[X] + i at[Y]. Each part is
   correctly rounded, and returned as a text to be freed. */
cyl_status digits_evaluate(struct function f, const struct numeral *at, unsigned long step,
                           struct resolution wanted, char *parts[2]);

/* The same for zero number `index` of f. */
cyl_status digits_of_zero(struct function f, const struct numeral *nu, size_t index,
                          struct resolution wanted, char **text);

/* nu + step, exactly, as a text to be freed. With is_hex, a hexadecimal nu stays so. */
char *digits_of_order(const struct numeral *nu, unsigned long step, bool is_hex);

#endif

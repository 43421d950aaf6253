/* The command line, and the commands that it names. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/numbers/format.h"

enum command { EVAL = 1, CHECK = 2, SWEEP = 4, MERGE = 8, ZEROS = 16, AUDIT = 32 };
enum orders { POSITIVE_ORDERS, NEGATIVE_ORDERS, BOTH_ORDERS, COMPLEX_ORDERS };
/* What the verdict on a result rests on. */
enum criterion { BY_AMPLITUDE, BY_ULPS, BY_ROUNDING };

/* What fixes the points of a sweep. */
struct design {
    enum orders orders;
    size_t points, seed;
};

/* As they were typed, or NULL. audit/plan.c reads them. */
struct audit_options {
    const char *library, *symbol, *call, *order, *orders, *range;
    double timeout;
    bool is_exhaustive, are_points_given;
};

struct options {
    enum command command;
    struct function function;
    const struct format *format; /* of the results, unless there are digits */
    const struct format *inputs; /* what --inputs names, or NULL */
    enum rounding rounding;
    bool is_rounded, hex; /* is_rounded: correctly, in the direction of `rounding` */
    char **arguments;     /* those after the function's name */
    size_t argument_count;
    const char *input, *output, *plot, *title;
    const struct literal *order; /* of every row of the file, or NULL */
    unsigned marks;              /* POINT, COMMA, or 0 to find out */
    size_t digits, first, count, threads, worst;
    enum criterion criterion;
    double tolerance, ulps; /* the limits of the first two criteria */
    bool is_tolerance_given, json, only_oracle;
    struct design design;
    struct audit_options audit;
    size_t shard, shards; /* shard counts from 1; both are 0 for a whole sweep */
};

/* A sweep has the measures of the paper only. */
static inline bool counts_ulps(const struct options *o) { return o->command & (CHECK | AUDIT); }

/* Fails on a bad line. The options point into argv, which is reordered. */
void options_parse(struct options *options, int argc, char **argv);

/* Fails unless the argument called `name` is a number. Its texts go to *store. */
struct literal scan_argument(const char *text, const char *name, char **store);

extern const char *const orders_names[], *const rounding_names[];

/* The commands. Each returns the exit status, or fails. */
int command_eval(const struct options *options);
int command_zeros(const struct options *options);
int command_check(const struct options *options);
int command_audit(const struct options *options);
int command_sweep(const struct options *options);
int command_merge(const struct options *options);

#endif

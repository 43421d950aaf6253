#include "cli/options.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/fail.h"
#include "config.h"

#define LENGTH(array) (sizeof(array) / sizeof *(array))

const char *const orders_names[] = {"positive", "negative", "both", "complex"};
const char *const rounding_names[] = {"nearest", "up", "down", "zero"};
static const char *const type_names[] = {"float", "double", "long-double", "quad"};

/* Those from DIGITS on take a value. */
enum option {
    FLOAT,
    LONG_DOUBLE,
    QUAD,
    QUICK,
    HEX,
    JSON,
    ORACLE,
    EXHAUSTIVE,
    DIGITS,
    BITS,
    ROUND,
    INPUTS,
    FIRST,
    COUNT,
    INPUT,
    ORDER,
    OUTPUT,
    DECIMAL_MARK,
    THREADS,
    TOLERANCE,
    ULPS,
    WORST,
    PLOT,
    TITLE,
    ORDERS,
    POINTS,
    SEED,
    SHARD,
    LIBRARY,
    SYMBOL,
    CALL,
    OWN_ORDER,
    ORDER_RANGE,
    RANGE,
    TIMEOUT,
    OPTIONS
};

/* A set of options has a bit for each. */
typedef uint64_t option_set;
_Static_assert(OPTIONS <= 64, "option_set is too narrow");

static option_set only(enum option option) { return (option_set)1 << option; }

enum {
    EVALUATING = EVAL | ZEROS | CHECK | AUDIT | SWEEP,
    REPORTING = CHECK | AUDIT | SWEEP | MERGE,
    JUDGING = CHECK | AUDIT /* the results of other programs */
};

static const struct {
    const char *name;
    unsigned commands;
} known[OPTIONS] = {
    [FLOAT] = {"float", EVAL | ZEROS | JUDGING},
    [LONG_DOUBLE] = {"long-double", EVAL | ZEROS | JUDGING},
    [QUAD] = {"quad", EVALUATING},
    [QUICK] = {"quick", EVALUATING},
    [HEX] = {"hex", EVAL | ZEROS},
    [JSON] = {"json", REPORTING},
    [ORACLE] = {"oracle", JUDGING},
    [EXHAUSTIVE] = {"exhaustive", AUDIT},
    [DIGITS] = {"digits", EVAL | ZEROS},
    [BITS] = {"bits", EVAL | ZEROS | CHECK},
    [ROUND] = {"round", EVAL | ZEROS | JUDGING},
    [INPUTS] = {"inputs", EVAL | CHECK},
    [FIRST] = {"first", ZEROS},
    [COUNT] = {"count", EVAL | ZEROS},
    [INPUT] = {"input", EVAL},
    [ORDER] = {"order", EVAL | CHECK},
    [OUTPUT] = {"output", EVAL | ZEROS | REPORTING},
    [DECIMAL_MARK] = {"decimal", EVAL | CHECK},
    [THREADS] = {"threads", EVALUATING},
    [TOLERANCE] = {"tolerance", REPORTING},
    [ULPS] = {"ulps", JUDGING},
    [WORST] = {"worst", REPORTING},
    [PLOT] = {"plot", REPORTING},
    [TITLE] = {"title", REPORTING},
    [ORDERS] = {"orders", SWEEP},
    [POINTS] = {"points", SWEEP | AUDIT},
    [SEED] = {"seed", SWEEP | AUDIT},
    [SHARD] = {"shard", SWEEP | AUDIT},
    [LIBRARY] = {"library", AUDIT},
    [SYMBOL] = {"symbol", AUDIT},
    [CALL] = {"call", AUDIT},
    [OWN_ORDER] = {"order", AUDIT},
    [ORDER_RANGE] = {"orders", AUDIT},
    [RANGE] = {"range", AUDIT},
    [TIMEOUT] = {"timeout", AUDIT},
};

static cyl_kind parse_kind(const char *name)
{
    for (size_t i = 0; i < LENGTH(kind_names); i++)
        if (kind_names[i] && strcasecmp(name, kind_names[i]) == 0)
            return (cyl_kind)i;
    fail("unknown function '%s'; the functions are J, Y, I, K, H1, H2, Ai and Bi", name);
}

static enum command parse_command(const char *name)
{
    static const char *const names[] = {"eval", "check", "sweep", "merge", "zeros", "audit"};
    for (size_t i = 0; i < LENGTH(names); i++)
        if (strcmp(name, names[i]) == 0)
            return (enum command)(1 << i);
    fail("unknown command '%s'; the commands are eval, zeros, check, audit, sweep and merge (see "
         "--help)",
         name);
}

/* NaN unless the text is a plain decimal number. */
static double decimal_value(const char *text)
{
    char *end = NULL;
    const double value = strtod(text, &end);
    return (is_digit(*text) || *text == '.') && *end == '\0' ? value : NAN;
}

/* 1e6 is a whole number too. */
static size_t parse_whole(enum option option, const char *text, double least, double most)
{
    const double value = decimal_value(text);
    if (!(value >= least && value <= most && value == floor(value)))
        fail("--%s takes a whole number from %.0f to %.0f, not '%s'", known[option].name, least,
             most, text);
    return (size_t)value;
}

static double parse_tolerance(const char *text)
{
    const double value = decimal_value(text);
    if (!isfinite(value))
        fail("--tolerance takes a number of eps, such as 16 or 1e3, not '%s'", text);
    if (value > 0 && value < 1e-3)
        notice("warning: --tolerance counts in eps, so %s is far below one rounding", text);
    return value;
}

static double parse_ulps(const char *text)
{
    const double value = decimal_value(text);
    if (!isfinite(value))
        fail("--ulps takes a number of units in the last place, such as 1 or 0.5, not '%s'", text);
    if (value < 0.5)
        notice("warning: correct rounding alone costs up to 0.5 ULPs, more than --ulps %s", text);
    return value;
}

static double parse_timeout(const char *text)
{
    const double value = decimal_value(text);
    if (!(value >= 0.01 && value <= 1e5))
        fail("--timeout takes a number of seconds from 0.01 to 100000, not '%s'", text);
    return value;
}

static void parse_shard(struct options *o, const char *text)
{
    char *end = NULL;
    errno = 0;
    o->shard = is_digit(*text) ? strtoul(text, &end, 10) : 0;
    o->shards = o->shard > 0 && *end == '/' && is_digit(end[1]) ? strtoul(end + 1, &end, 10) : 0;
    if (o->shards == 0 || *end || errno || o->shard > o->shards || o->shards > 1000000)
        fail("--shard takes I/N with 1 <= I <= N <= 1000000, not '%s'", text);
}

/* Which of an option's four words the text is. */
static int parse_word(enum option option, const char *text, const char *const words[4])
{
    for (int i = 0; i < 4; i++)
        if (strcmp(text, words[i]) == 0)
            return i;
    fail("--%s takes %s, %s, %s or %s, not '%s'", known[option].name, words[0], words[1], words[2],
         words[3], text);
}

static unsigned parse_mark(const char *text)
{
    if (strcmp(text, "point") != 0 && strcmp(text, "comma") != 0)
        fail("--decimal takes point or comma, not '%s'", text);
    return *text == 'p' ? POINT : COMMA;
}

struct literal scan_argument(const char *text, const char *name, char **store)
{
    struct literal literal;
    if (!scan_literal(span_of(text), store, &literal) || literal.marks & (COMMA | DOUBTFUL_COMMA))
        fail("%s = '%s' is not a number; write it like 2.5, 1/3, 1e-8 or 3+4i", name, text);
    return literal;
}

static const struct literal *parse_order(const char *text)
{
    static struct literal order;
    static char *texts;
    char *store = texts = reallocate(texts, strlen(text) + LITERAL_SLACK, 1);
    order = scan_argument(text, "--order", &store);
    return &order;
}

static const struct format *require_type(enum option option, enum type type)
{
    const struct format *format = format_of_type(type);
    if (!format)
        fail("--%s: %s", known[option].name,
             type == QUAD_TYPE
                 ? "this build has no quad precision"
                 : "long double is a pair of doubles on this machine, which is not served");
    return format;
}

static struct format long_format; /* that of --bits */

static const struct format *parse_bits(const char *text)
{
    long_format = format_of_bits((int)parse_whole(BITS, text, 1, 4e6));
    return &long_format;
}

static const struct format *parse_inputs(enum command command, const char *text)
{
    if (command == CHECK && strcmp(text, "bits") == 0)
        return &long_format;
    return require_type(INPUTS, (enum type)parse_word(INPUTS, text, type_names));
}

static void apply(struct options *o, enum option option, const char *value)
{
    switch (option) {
    case FLOAT: o->format = &float_format; break;
    case LONG_DOUBLE: o->format = require_type(option, LONG_DOUBLE_TYPE); break;
    case QUAD: o->format = require_type(option, QUAD_TYPE); break;
    case QUICK:
        o->format = require_type(option, QUAD_TYPE);
        o->function.flags |= CYL_QUICK;
        break;
    case HEX: o->hex = true; break;
    case JSON: o->json = true; break;
    case ORACLE: o->only_oracle = true; break;
    case DIGITS: o->digits = parse_whole(option, value, 1, 1e6); break;
    case BITS: o->format = parse_bits(value); break;
    case ROUND: o->rounding = (enum rounding)parse_word(option, value, rounding_names); break;
    case INPUTS: o->inputs = parse_inputs(o->command, value); break;
    case FIRST:
        o->first = parse_whole(option, value, 1, fmin(1e15, (double)(SIZE_MAX >> 1)));
        break;
    case COUNT: o->count = parse_whole(option, value, 1, 1e6); break;
    case INPUT: o->input = value; break;
    case ORDER: o->order = parse_order(value); break;
    case OUTPUT: o->output = value; break;
    case DECIMAL_MARK: o->marks = parse_mark(value); break;
    case THREADS: o->threads = parse_whole(option, value, 0, 1024); break;
    case TOLERANCE: o->tolerance = parse_tolerance(value); break;
    case ULPS: o->ulps = parse_ulps(value); break;
    case WORST: o->worst = parse_whole(option, value, 0, 1e4); break;
    case PLOT: o->plot = value; break;
    case TITLE: o->title = value; break;
    case ORDERS: o->design.orders = (enum orders)parse_word(option, value, orders_names); break;
    case POINTS: o->design.points = parse_whole(option, value, 1, 1e9); break;
    case SEED: o->design.seed = parse_whole(option, value, 0, UINT32_MAX); break;
    case EXHAUSTIVE: o->audit.is_exhaustive = true; break;
    case LIBRARY: o->audit.library = value; break;
    case SYMBOL: o->audit.symbol = value; break;
    case CALL: o->audit.call = value; break;
    case OWN_ORDER: o->audit.order = value; break;
    case ORDER_RANGE: o->audit.orders = value; break;
    case RANGE: o->audit.range = value; break;
    case TIMEOUT: o->audit.timeout = parse_timeout(value); break;
    default: parse_shard(o, value);
    }
}

/* Takes the option at *next, with its value, and returns the set of it alone. */
static option_set take_option(struct options *o, const char *command, char ***next)
{
    const char *text = *(*next)++, *equals = strchr(text, '=');
    const struct span name = {text + 2, equals ? equals : text + strlen(text)};

    for (int option = 0; option < OPTIONS; option++) {
        if (!span_is(name, known[option].name) || !(known[option].commands & o->command))
            continue;
        const char *value = equals ? equals + 1 : "";
        if (option < DIGITS && equals)
            fail("--%s takes no value", known[option].name);
        if (option >= DIGITS && !equals && **next && strncmp(**next, "--", 2) != 0)
            value = *(*next)++;
        if (option >= DIGITS && !*value)
            fail("--%s needs a value", known[option].name);
        apply(o, (enum option)option, value);
        return only((enum option)option);
    }
    for (size_t i = 0; i < FORMS; i++) {
        if (span_is(name, forms[i].name) && !equals && o->command != MERGE) {
            o->function.flags |= forms[i].flag;
            return 0;
        }
    }
    fail("%s has no option '%s' (see --help)", command, text);
}

static void refuse_pair(option_set given, enum option a, enum option b, const char *advice)
{
    if (given & only(a) && given & only(b))
        fail("--%s cannot be combined with --%s%s", known[a].name, known[b].name, advice);
}

static void refuse_bad_precision(option_set given)
{
    static const enum option precisions[] = {FLOAT, LONG_DOUBLE, QUAD, QUICK, DIGITS, BITS};
    for (size_t i = 0; i < LENGTH(precisions); i++)
        for (size_t j = i + 1; j < LENGTH(precisions); j++)
            if (precisions[i] != QUAD || precisions[j] != QUICK)
                refuse_pair(given, precisions[i], precisions[j], "");
    refuse_pair(given, QUICK, ROUND, "; --quad --round gives all of quad's bits");
    refuse_pair(given, HEX, DIGITS, "; --bits N gives a binary result");
    if (given & only(INPUTS) && !(given & (only(DIGITS) | only(BITS))))
        fail(
            "--inputs needs --digits or --bits; otherwise the inputs have the type of the results");
#ifndef HAVE_MP
    static const enum option of_oracle[] = {DIGITS, BITS, ROUND, FLOAT, LONG_DOUBLE};
    for (size_t i = 0; i < LENGTH(of_oracle); i++)
        if (given & only(of_oracle[i]))
            fail("--%s needs multiple precision, and this build was made without MPFR",
                 known[of_oracle[i]].name);
#endif
}

static void refuse_clashes(const struct options *o, option_set given)
{
    static const enum option of_merge[] = {JSON, PLOT, WORST};
    refuse_bad_precision(given);
    refuse_pair(given, COUNT, INPUT, "");
    refuse_pair(given, TOLERANCE, ULPS, ", since each sets the verdict");
    refuse_pair(given, TOLERANCE, ROUND, ", since each sets the verdict");
    for (size_t i = 0; i < LENGTH(of_merge); i++)
        refuse_pair(given, SHARD, of_merge[i], "; give that to merge");
    if (o->command == SWEEP)
        refuse_pair(given, SHARD, TOLERANCE, "; give that to merge");
    refuse_pair(given, OWN_ORDER, ORDER_RANGE, "");
    refuse_pair(given, EXHAUSTIVE, POINTS, "");
    if (o->title && !o->plot)
        fail("--title needs --plot");
    if ((o->marks || o->order) && o->command == EVAL && !o->input)
        fail("--%s needs --input", o->order ? "order" : "decimal");
    if (needs_real_order(o->function) &&
        (o->design.orders == COMPLEX_ORDERS || (o->order && !numeral_is_zero(&o->order->im))))
        fail("--%s needs real orders", real_order_form(o->function));
    if ((o->function.flags & CYL_NORMALIZED) && o->command != ZEROS &&
        !cylx_is_valid_at_point(o->function.kind, cylx_without_quick(o->function.flags)))
        fail("--normalized serves J, I and K, with no other form but --scaled and --log");
    if (has_order(o->function))
        return;

    const char *name = kind_names[o->function.kind];
    for (size_t i = 0; i < FORMS; i++)
        if (o->function.flags & forms[i].flag &
            ~(unsigned)(CYL_SCALED | CYL_DERIVATIVE | CYL_QUICK))
            fail("%s has no form --%s", name, forms[i].name);
    static const enum option of_orders[] = {COUNT, ORDER, ORDERS, OWN_ORDER, ORDER_RANGE};
    for (size_t i = 0; i < LENGTH(of_orders) && o->command != ZEROS; i++)
        if (given & only(of_orders[i]))
            fail("%s has no order, and so no --%s", name, known[of_orders[i]].name);
}

void options_parse(struct options *options, int argc, char **argv)
{
    if (argc < 2)
        fail("a command is needed: eval, zeros, check, audit, sweep or merge (see --help)");
    *options = (struct options){.command = parse_command(argv[1]),
                                .format = &double_format,
                                .arguments = argv + 2,
                                .first = 1,
                                .worst = 5,
                                .design = {.points = 280000, .seed = 1},
                                .audit = {.timeout = 2}};
    option_set given = 0;
    bool only_arguments = false;

    /* Options have two dashes, so that -2 and -i are numbers. */
    for (char **next = argv + 2; *next;) {
        if (only_arguments || strncmp(*next, "--", 2) != 0) {
            options->arguments[options->argument_count++] = *next++;
        } else if ((*next)[2] == '\0') {
            only_arguments = true;
            next++;
        } else {
            given |= take_option(options, argv[1], &next);
        }
    }
    if (options->command != MERGE) {
        if (options->argument_count == 0)
            fail("%s needs a function: J, Y, %sAi or Bi", argv[1],
                 options->command == ZEROS ? "" : "I, K, H1, H2, ");
        options->function.kind = parse_kind(*options->arguments++);
        options->argument_count--;
    }
    /* The library has float and long double only with correct rounding. */
    options->is_rounded = given & (only(ROUND) | only(FLOAT) | only(LONG_DOUBLE));
    options->audit.are_points_given = given & only(POINTS);
    options->is_tolerance_given = given & only(TOLERANCE);
    options->criterion = given & only(ULPS)    ? BY_ULPS
                         : given & only(ROUND) ? BY_ROUNDING
                                               : BY_AMPLITUDE;
    if (!options->is_tolerance_given)
        options->tolerance = promised_error(options->function);
    refuse_clashes(options, given);
}

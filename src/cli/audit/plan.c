#include "cli/audit/plan.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

#include "cli/audit/search.h"
#include "cli/fail.h"

static bool take(const char **text, const char *word)
{
    const bool matches = strncmp(*text, word, strlen(word)) == 0;
    *text += matches ? strlen(word) : 0;
    return matches;
}

static struct signature parse_signature(const char *call, struct function f)
{
    const char *text = call, *name = kind_names[f.kind];
    struct signature s = {.by_reference = take(&text, "&")};
    s.order = take(&text, "nu,") ? FLOATING_ORDER : take(&text, "n,") ? INT_ORDER : WITHOUT_ORDER;
    const bool is_alike = s.order == WITHOUT_ORDER || take(&text, "&") == s.by_reference;
    s.is_complex = take(&text, "z");
    if (!is_alike || !(s.is_complex || take(&text, "x")) || *text)
        fail(
            "--call takes x, n,x or nu,x; the same with z for x; or with & before each name, as in "
            "'&nu,&x'; not '%s'",
            call);
    if (s.order != WITHOUT_ORDER && !has_order(f))
        fail("%s has no order, so --call takes x or z", name);
    if (!s.is_complex && !has_real_form(f))
        fail("%s is not real, so --call needs z in place of x", name);
    return s;
}

static widest parse_number(const char *text, const char *option, const struct format *format)
{
    char *texts = allocate(strlen(text) + LITERAL_SLACK, 1), *store = texts;
    const struct literal literal = scan_argument(text, option, &store);
    widest x = 0;
    const char *problem = format_read(format, &literal.re, false, &x);
    if (problem)
        fail("%s: %s %s %s", option, text, problem, format->name);
    if (is_nan(x) || !numeral_is_zero(&literal.im))
        fail("%s needs real numbers, not '%s'", option, text);
    free(texts);
    return x;
}

static struct interval parse_interval(const char *text, const char *option,
                                      const struct format *format)
{
    const char *colon = strchr(text, ':');
    if (!colon)
        fail("%s takes LOW:HIGH, such as 0:50, not '%s'", option, text);
    char *low = memcpy(allocate(strlen(text), 1), text, (size_t)(colon - text));
    struct interval span = {parse_number(low, option, format),
                            parse_number(colon + 1, option, format)};
    free(low);
    if (span.low > span.high)
        fail("%s takes LOW:HIGH with the lesser number first, not '%s'", option, text);
    if (span.low == span.high) /* as for 0:-0 */
        span.high = span.low;
    return span;
}

static struct interval orders_of(const struct options *o, struct signature s)
{
    const struct audit_options *a = &o->audit;
    struct interval orders = {0, has_order(o->function) ? 100 : 0};
    if (has_order(o->function) && s.order == WITHOUT_ORDER && !a->order)
        fail("--call %s passes no order, so --order must say which the function has", a->call);
    if (a->order)
        orders.low = orders.high = parse_number(a->order, "--order", o->format);
    if (a->orders)
        orders = parse_interval(a->orders, "--orders", o->format);
    if (orders.low < -0x1p40 || orders.high > 0x1p40)
        fail("the orders must be at most 2^40 in size");
    if (s.order != INT_ORDER)
        return orders;
    orders = (struct interval){WIDEST(ceil)(orders.low), WIDEST(floor)(orders.high)};
    const double most = fmin(INT_MAX, ldexp(1, o->format->bits));
    if (orders.low > orders.high || orders.low < -most || orders.high > most)
        fail("--call %s needs whole orders, at most %.0f in size", a->call, most);
    return orders;
}

/* So many take some seconds, if the function is about as fast as this library. */
static size_t default_points(const struct format *format)
{
    const bool is_screened = format->type == FLOAT_TYPE || (CYL_HAVE_QUAD && format->bits <= 64);
    return ROUND_POINTS * (!is_screened ? 16 : format->bits > DBL_MANT_DIG ? 64 : 256);
}

struct plan plan_of(const struct options *options)
{
    const struct audit_options *a = &options->audit;
    if (!a->library || !a->symbol || !a->call)
        fail("audit needs --library, --symbol and --call, as in --library libm.so.6 --symbol jn "
             "--call n,x");
    const struct signature s = parse_signature(a->call, options->function);
    struct plan plan = {
        .subject = {a->library, a->symbol, s, options->format->type, options->rounding, a->timeout},
        .domain = {options->function,
                   options->format,
                   s.is_complex,
                   s.order == INT_ORDER,
                   orders_of(options, s),
                   {s.is_complex ? 0 : -INFINITY, INFINITY}},
        .points = a->are_points_given ? options->design.points : default_points(options->format)};
    if (a->range)
        plan.domain.range = parse_interval(a->range, "--range", options->format);
    if (s.is_complex && plan.domain.range.low < 0)
        fail("--range bounds |z| for a complex argument, so it cannot be negative");
    if (a->is_exhaustive) {
        if (options->format->type != FLOAT_TYPE || s.is_complex ||
            plan.domain.orders.low < plan.domain.orders.high)
            fail("--exhaustive is for a real function in --float, at one --order");
        plan.points = count_floats(&plan.domain);
    }
    plan.rounds = (plan.points - 1) / (a->is_exhaustive ? FLOATS_IN_ROUND : ROUND_POINTS) + 1;
    return plan;
}

#include "cli/input/values.h"

#include <math.h>
#include <unistd.h>

#include "cli/numbers/format.h"

/* A value may come from single precision, so no more than MOST_DIGITS are compared. */
enum { ROWS_LOOKED_AT = 64, MOST_DIGITS = 5, DIGITS_OF_EVIDENCE = 3, HITS_PER_MISPRINT = 4 };

/* The real number in a cell, or NaN. */
static double number_in(const struct reader *r, const struct cells *cells, int cell, int *digits)
{
    struct literal literal;
    char *store = r->store;
    if ((size_t)cell >= cells->count || !scan_literal(cells->at[cell], &store, &literal))
        return NAN;
    *digits = literal.re.digits < MOST_DIGITS ? (int)literal.re.digits : MOST_DIGITS;
    return real_value(&literal);
}

/* Whether y is the value, in the form asked for or the plain one, but for its last digit. */
static bool is_value(struct function f, double nu, double x, double y, int digits)
{
    const double tolerance = fabs(y) * pow(10, 1 - digits);
    cyl_complex asked, plain;
    cyl_eval(f.kind, f.flags, nu, x, &asked);
    cyl_eval(f.kind, 0, nu, x, &plain);
    return fabs(creal(asked) - y) <= tolerance || fabs(creal(plain) - y) <= tolerance;
}

bool holds_values(struct reader *r, int nu, double order, int x, int f)
{
    const bool may_peek = !isatty(fileno(r->records.lines.file));
    struct cells cells = r->cells;
    size_t cursor = 0;
    int rows = 0, hits = 0, misses = 0, evidence = 0, digits = 0;
    double previous = 0;
    do {
        const double v = nu == ABSENT ? order : number_in(r, &cells, nu, &digits);
        const double z = number_in(r, &cells, x, &digits), y = number_in(r, &cells, f, &digits);
        /* A whole or a repeated number is as likely a line of a grid. */
        if (isnan(y) || y == floor(y) || y == previous)
            continue;
        previous = y;
        const bool is_hit = is_value(r->needs.function, v, z, y, digits);
        *(is_hit ? &hits : &misses) += 1;
        evidence += is_hit ? digits - 1 : 0;
    } while (++rows < ROWS_LOOKED_AT && may_peek && reader_peek(r, &cursor, &cells));
    return evidence >= DIGITS_OF_EVIDENCE && hits >= HITS_PER_MISPRINT * misses;
}

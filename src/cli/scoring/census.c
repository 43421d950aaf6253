#include "cli/scoring/census.h"

#include <math.h>

#include "cli/scoring/typed.h"

/* The format is told from this many parts. A number of few bits, such as 1, tells nothing. */
enum { PARTS_LOOKED_AT = 1000, FEW_BITS = 12, BITS_OF_EVIDENCE = 20 };

static const char *const type_options[] = {"add --float", "leave out the option for a format",
                                           "add --long-double", "add --quad"};

static size_t longest(const struct row *row, int first, int last)
{
    size_t digits = 0;
    for (int column = first; column <= last; column++) {
        const struct numeral *number = &row->at[column];
        const size_t own =
            number->style == DECIMAL || number->digits == 0 ? number->digits : MOST_DIGITS;
        digits = own > digits ? own : digits;
    }
    return digits < MOST_DIGITS ? digits : MOST_DIGITS;
}

static const struct format *widest_format(void)
{
    int type = QUAD_TYPE;
    while (!format_of_type((enum type)type))
        type--;
    return format_of_type((enum type)type);
}

/* A print of a number is within half a unit of its own last digit. */
static void add_part(struct census *census, const struct numeral *number)
{
    const struct format *finest = widest_format();
    if (number->style != DECIMAL && number->style != HEXADECIMAL)
        return;
    int exponent = 0;
    const widest x = finest->read(number);
    const widest head = WIDEST(ldexp)(WIDEST(frexp)(x, &exponent), FEW_BITS);
    if (head == WIDEST(floor)(head))
        return;
    const double log_size = (double)log10l(fabsl((long double)x));
    const double last_digit = /* as a share of x */
        number->style == DECIMAL ? pow(10, floor(log_size) + 1 - (double)number->digits - log_size)
                                 : 0;
    const double allowed = 0.500001 * last_digit + ldexp(1, -finest->bits);
    census->parts++;
    for (int type = 0; type < MPFR_TYPE; type++) {
        const struct format *format = format_of_type((enum type)type);
        if (!format)
            continue;
        if (fabs((double)((format->round(x) - x) / x)) <= allowed)
            census->evidence[type] += fmax(0, -log2(2 * allowed) - format->bits);
        else
            census->misfits[type]++;
    }
}

size_t census_add_row(struct census *census, const struct row *row, const struct sample *sample)
{
    const struct options *o = census->options;
    if (longest(row, NU, Y) > census->longest_input)
        census->longest_input = longest(row, NU, Y);
    if (sample->typed && !o->inputs && !census->has_long_input)
        census->has_long_input = typed_has_long_input(sample->typed, o);
    for (int column = RE; column <= IM && census->parts < PARTS_LOOKED_AT; column++)
        if (row->at[column].digits > 0)
            add_part(census, &row->at[column]);
    return longest(row, RE, IM);
}

void census_add_score(struct census *census, const struct sample *sample, size_t digits)
{
    if (digits > 0 && sample->error[OF_AMPLITUDE] > 0) {
        census->results[digits]++;
        census->total++;
    }
}

/* The narrowest type of which all the parts are evidently prints, or NULL. The shortest print that
   reads back has too few digits to be evidence alone, but then the errors are those of the type. */
static const struct format *evident_format(const struct census *census, const struct tally *tally)
{
    const struct options *o = census->options;
    const double log_error =
        log2(tally_statistics(tally, OF_AMPLITUDE).median) + eps_exponent(o->function, o->format);
    for (int type = 0; type < MPFR_TYPE; type++) {
        const struct format *format = format_of_type((enum type)type);
        if (!format || census->misfits[type] > 0 || census->parts == 0)
            continue;
        const bool is_shortest = census->total >= 10 && census->results[format->digits - 1] > 0 &&
                                 log_error > -format->bits - 4;
        return census->evidence[type] >= BITS_OF_EVIDENCE || is_shortest ? format : NULL;
    }
    return NULL;
}

/* Returns whether the results look like a narrower format. */
static bool warn_of_format(struct report *report, const struct census *census)
{
    const struct format *named = census->options->format;
    const bool has_failures = tally_failures(&report->tally) > 0;
    const bool is_wider =
        named->type != MPFR_TYPE && 4 * census->misfits[named->type] > census->parts;
    const struct format *evident =
        has_failures || is_wider ? evident_format(census, &report->tally) : NULL;
    const bool is_narrower = evident && evident != widest_format() && evident->bits < named->bits;
    if (is_narrower || (is_wider && evident))
        report_warn(
            report,
            "the results look like %s, and were checked as %s. If that is their format, %s.",
            evident->name, named->name, type_options[evident->type]);
    else if (is_wider)
        report_warn(
            report,
            "the results have more digits than %s holds, and were rounded to it, as were the "
            "inputs. If they have a wider format, name it.",
            named->name);
    return is_narrower;
}

/* Goes by the median, since a number may be short by chance. In a handful of rows that all pass,
   even that says nothing. */
static void warn_of_few_digits(struct report *report, const struct census *census)
{
    const struct options *o = report->tally.options;
    const bool has_losses = report->tally.counts[LOST_DIGITS] > 0;
    if (census->total == 0 || (census->total < 10 && !has_losses))
        return;
    int digits = 0;
    for (size_t seen = 0; 2 * seen < census->total;)
        seen += census->results[++digits];
    const double rounding = ldexp(5 * pow(10, -digits), -eps_exponent(o->function, o->format));
    /* A unit in the last place is between half an eps and one. */
    const double tolerance = o->criterion == BY_AMPLITUDE ? o->tolerance
                             : o->criterion == BY_ULPS    ? o->ulps / 2
                                                          : 0.25;
    /* Shortest forms that read back vary in length, but reach the format's digits or one fewer. */
    if (digits >= o->format->digits || digits == MOST_DIGITS ||
        (digits >= o->format->digits - 2 && census->results[digits + 1] > 0))
        return;
    /* Those of float seldom have all 9, but a third have 7 or fewer. */
    if (o->format->type == FLOAT_TYPE && digits == o->format->digits - 1 &&
        5 * census->results[digits] < 4 * census->total)
        return;

    if (rounding > tolerance && (has_losses || o->criterion == BY_AMPLITUDE))
        report_warn(report,
                    "the results have about %d significant digits, too few for the tolerance: "
                    "printing alone costs up to %.2g eps. Write %d digits.",
                    digits, rounding, o->format->digits);
    if (has_losses && census->longest_input == (size_t)digits)
        report_warn(report,
                    "the inputs stop at %d digits too. If they were rounded for printing, they are "
                    "not the points that were evaluated. Write %d digits.",
                    digits, o->format->digits);
}

void census_warn(const struct census *census, struct report *report)
{
    if (!warn_of_format(report, census))
        warn_of_few_digits(report, census);
    if (census->has_long_input && tally_failures(&report->tally) > 0)
        report_warn(report, "the inputs were taken exactly as typed. If the program rounded them, "
                            "add --inputs bits, or --inputs and their type.");
}

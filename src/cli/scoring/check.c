/* `cylinder check`: a user's results against the oracle. */
#include <math.h>
#include <stdlib.h>

#include "cli/fail.h"
#include "cli/input/table.h"
#include "cli/scoring/report.h"
#include "cli/workers.h"

enum { BLOCK_ROWS = 4096, MOST_DIGITS = 40 };

struct block {
    const struct options *options;
    struct sample samples[BLOCK_ROWS];
    size_t digits[BLOCK_ROWS]; /* of each result's longer part */
};

/* How many digits the file was written with. */
struct census {
    size_t results[MOST_DIGITS + 1], total; /* the inexact ones, by their digits */
    size_t longest_input;
};

static void score_row(size_t index, void *context)
{
    struct block *block = context;
    score(&block->samples[index], block->options->function, block->options->format);
}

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
    /* Shortest forms that read back vary in length, but reach the format's digits or one fewer. */
    if (digits >= o->format->digits ||
        (digits >= o->format->digits - 2 && census->results[digits + 1] > 0))
        return;

    if (rounding > o->tolerance)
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

static size_t read_block(struct table *table, struct block *block, struct census *census)
{
    struct row row;
    size_t n = 0;
    for (; n < BLOCK_ROWS; n++) {
        if (!table_next_point(table, block->options->format, &row, &block->samples[n].point))
            break;
        block->samples[n].line = row.line;
        block->samples[n].is_unsigned_infinity = row.is_unsigned_infinity;
        block->digits[n] = longest(&row, RE, IM);
        if (longest(&row, NU, Y) > census->longest_input)
            census->longest_input = longest(&row, NU, Y);
    }
    if (table_error(table))
        fail("%s", table_error(table));
    return n;
}

static void score_rows(struct table *table, struct tally *tally, struct census *census)
{
    struct block *block = allocate(1, sizeof *block);
    block->options = tally->options;
    for (size_t count = BLOCK_ROWS; count == BLOCK_ROWS;) {
        count = read_block(table, block, census);
        workers_run(
            (struct job){score_row, block, count, tally->options->threads, tally->rows, 0, true});
        for (size_t i = 0; i < count; i++) {
            tally_add(tally, &block->samples[i]);
            if (block->digits[i] > 0 && block->samples[i].error[OF_AMPLITUDE] > 0) {
                census->results[block->digits[i]]++;
                census->total++;
            }
        }
    }
    free(block);
}

int command_check(const struct options *options)
{
    if (options->argument_count == 0)
        fail("check needs a file of results, or - for standard input");
    if (options->argument_count > 1)
        fail("unexpected argument '%s': check takes one file", options->arguments[1]);
    const struct input input = input_open(options->arguments[0]);
    input_protect(input, options->output);
    input_protect(input, options->plot);
    struct report report;
    report_begin(&report, options, input.name);

    const struct needs needs = needs_of(options->function, true, options->order);
    struct table *table = table_open(input.file, input.name, needs, options->marks);
    struct census census = {0};
    score_rows(table, &report.tally, &census);
    table_close(table);
    input_close(input);

    if (report.tally.rows == 0)
        fail("%s: there are no rows to check (expected %s)", input.name, layout_expected(needs));
    warn_of_few_digits(&report, &census);
    return report_finish(&report);
}

/* `cylinder check`: a user's results against the oracle. */
#include <stdlib.h>

#include "cli/fail.h"
#include "cli/input/reader.h"
#include "cli/scoring/census.h"
#include "cli/scoring/screen.h"
#include "cli/scoring/typed.h"
#include "cli/workers.h"

enum { BLOCK_ROWS = 4096, SCREENED_TOGETHER = 256 };

struct block {
    const struct options *options;
    size_t count;
    struct sample samples[BLOCK_ROWS];
    size_t digits[BLOCK_ROWS]; /* of each result's longer part */
};

static void screen_rows(size_t index, void *context)
{
    struct block *block = context;
    const size_t first = index * SCREENED_TOGETHER, left = block->count - first;
    screen(&block->samples[first], left < SCREENED_TOGETHER ? left : SCREENED_TOGETHER,
           block->options);
}

static void score_row(size_t index, void *context)
{
    struct block *block = context;
    if (!block->samples[index].is_screened)
        score(&block->samples[index], block->options);
}

static bool read_sample(struct table *table, const char *name, const struct options *o,
                        struct row *row, struct sample *sample)
{
    char text[QUOTATION_SIZE];
    if (o->format->type != MPFR_TYPE)
        return table_next_point(table, o->format, row, &sample->point);
    if (!table_next(table, row))
        return false;
    sample->typed = typed_copy(row->at);
    const int misfit = typed_sketch(&sample->point, sample->typed, o);
    if (misfit < COLUMNS)
        fail("%s:%zu: %s = %s is beyond the range of %s", name, row->line, role_names[misfit],
             quotation(text, span_of(row->at[misfit].text)),
             (o->inputs ? o->inputs : o->format)->name);
    return true;
}

static void read_block(struct table *table, const char *name, struct block *block,
                       struct census *census)
{
    const struct options *o = block->options;
    struct row row;
    for (block->count = 0; block->count < BLOCK_ROWS; block->count++) {
        struct sample *sample = &block->samples[block->count];
        if (!read_sample(table, name, o, &row, sample))
            break;
        sample->line = row.line;
        sample->is_real = row.is_real && has_real_form(o->function) && sample->point.at[NU_IM] == 0;
        sample->is_unsigned_infinity = row.is_unsigned_infinity;
        block->digits[block->count] = census_add_row(census, &row, sample);
    }
    if (table_error(table))
        fail("%s", table_error(table));
}

static void score_rows(struct table *table, struct report *report, struct census *census)
{
    struct tally *tally = &report->tally;
    const size_t threads = tally->options->threads;
    struct block *block = allocate(1, sizeof *block);
    block->options = tally->options;
    do {
        read_block(table, report->source, block, census);
        const size_t shares = (block->count + SCREENED_TOGETHER - 1) / SCREENED_TOGETHER;
        workers_run((struct job){screen_rows, block, shares, threads, 0, 0, false});
        workers_run((struct job){score_row, block, block->count, threads, tally->rows, 0, true});
        for (size_t i = 0; i < block->count; i++) {
            tally_add(tally, &block->samples[i]);
            census_add_score(census, &block->samples[i], block->digits[i]);
            free(block->samples[i].typed);
        }
    } while (block->count == BLOCK_ROWS);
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
    struct census census = {.options = options};
    score_rows(table, &report, &census);
    table_close(table);
    input_close(input);

    if (report.tally.rows == 0)
        fail("%s: there are no rows to check (expected %s)", input.name, layout_expected(needs));
    census_warn(&census, &report);
    return report_finish(&report);
}

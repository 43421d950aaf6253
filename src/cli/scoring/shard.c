#include "cli/scoring/shard.h"

#include <math.h>
#include <string.h>

#include "cli/fail.h"
#include "cli/input/cells.h"

/* A sample is its number, its point and result, its errors, its place and its stray parts. The two
   parts of the order share a cell. */
enum {
    MOST_WORDS = 24,
    STORED_ERRORS = IN_ULPS, /* those in eps */
    SAMPLE_NUMBERS = 3 + STORED_ERRORS + COLUMNS,
    SAMPLE_CELLS = SAMPLE_NUMBERS - 1
};

static const char signature[] = "# cylinder shard, layout 1: ";

void shard_describe(char text[HEADING_SIZE], const struct options *o)
{
    text += sprintf(text, "sweep %s%s", kind_names[o->function.kind],
                    o->format == &double_format ? "" : " --quad");
    for (size_t i = 0; i < FORMS; i++)
        if (o->function.flags & forms[i].flag)
            text += sprintf(text, " --%s", forms[i].name);
    if (has_order(o->function))
        text += sprintf(text, " --orders %s", orders_names[o->design.orders]);
    sprintf(text, " --points %zu --seed %zu", o->design.points, o->design.seed);
}

void shard_write_heading(FILE *out, const struct options *options)
{
    char sweep[HEADING_SIZE];
    shard_describe(sweep, options);
    fprintf(out, "%s%s --shard %zu/%zu\n", signature, sweep, options->shard, options->shards);
}

/* The count of stray parts comes last: it has one digit, so a file that is cut short shows. */
void shard_write_sample(FILE *out, const struct options *options, const struct sample *sample)
{
    char text[COMPLEX_SIZE];
    format_write_order(options->format, text, &sample->point);
    fprintf(out, "%zu %s", sample->line, text);
    for (int i = X; i < COLUMNS + STORED_ERRORS; i++) {
        if (i < COLUMNS)
            options->format->write(text, sample->point.at[i]);
        else
            double_format.write(text, sample->error[i - COLUMNS]);
        fprintf(out, " %s", text);
    }
    fprintf(out, " %d %d\n", (int)sample->place, sample->stray_parts);
}

bool shard_read_heading(struct lines *lines, struct options *sweep)
{
    static char program[] = "cylinder";
    char text[HEADING_SIZE] = "", *words[MOST_WORDS + 1] = {program};
    int count = 1;
    struct span line;
    if (!lines_next(lines, &line) || !span_starts_with(line, signature) ||
        span_length(line) >= HEADING_SIZE)
        return false;
    line.begin += strlen(signature);
    memcpy(text, line.begin, span_length(line));
    for (char *word = strtok(text, " "); word && count < MOST_WORDS; word = strtok(NULL, " "))
        words[count++] = word;
    struct options parsed;
    options_parse(&parsed, count, words);
    sweep->function = parsed.function;
    sweep->format = parsed.format;
    if (!sweep->is_tolerance_given)
        sweep->tolerance = parsed.tolerance;
    sweep->design = parsed.design;
    sweep->shard = parsed.shard;
    sweep->shards = parsed.shards;
    return parsed.shards > 0;
}

static bool read_sample(struct span line, const struct format *format, struct sample *sample)
{
    struct cells cells;
    widest values[SAMPLE_NUMBERS];
    if (split_cells(line, TABS_ALIGN, &cells) || cells.count != SAMPLE_CELLS)
        return false;
    for (int i = 0; i < SAMPLE_NUMBERS; i++) {
        const struct span cell = cells.at[i < 1 + NU_IM ? i : i - 1];
        char text[COMPLEX_SIZE + LITERAL_SLACK], *store = text;
        struct literal literal;
        if (span_length(cell) > COMPLEX_SIZE || !scan_literal(cell, &store, &literal) ||
            format_read(i >= 1 && i <= COLUMNS ? format : &double_format,
                        i == 1 + NU_IM ? &literal.im : &literal.re, false, &values[i]))
            return false;
    }
    const widest place = values[SAMPLE_NUMBERS - 2], stray_parts = values[SAMPLE_NUMBERS - 1];
    if (values[0] != (widest)sample->line || !(place >= 0 && place < PLACES) ||
        !(stray_parts >= 0 && stray_parts <= 2))
        return false;
    memcpy(sample->point.at, values + 1, sizeof sample->point.at);
    for (int measure = 0; measure < STORED_ERRORS; measure++)
        sample->error[measure] = (double)values[1 + COLUMNS + measure];
    sample->error[IN_ULPS] = NAN;
    sample->place = (enum place)(int)place;
    sample->stray_parts = (int)stray_parts;
    return true;
}

void shard_read_samples(struct lines *lines, const char *name, const struct options *shard,
                        struct tally *tally)
{
    struct sample sample = {.line = shard->shard};
    struct span line;
    while (lines_next(lines, &line)) {
        if (span_length(span_trim(line)) == 0)
            continue;
        if (sample.line > shard->design.points || !read_sample(line, shard->format, &sample))
            fail("%s:%zu: the shard is damaged", name, lines->number);
        tally_add(tally, &sample);
        sample.line += shard->shards;
    }
    if (lines->problem)
        fail("%s:%zu: %s", name, lines->number, lines->problem);
    if (sample.line <= shard->design.points)
        fail("%s:%zu: the shard is incomplete", name, lines->number);
}

#include "cli/scoring/shard.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fail.h"
#include "cli/input/cells.h"

/* A sample is its number, its point and result, its errors, its place and its stray parts. The two
   parts of the order share a cell. */
enum {
    MOST_WORDS = 48,
    STORED_ERRORS = IN_ULPS, /* those in eps */
    SAMPLE_NUMBERS = 3 + STORED_ERRORS + COLUMNS,
    SAMPLE_CELLS = SAMPLE_NUMBERS - 1
};

static const char signature[] = "# cylinder shard, layout 1: ";

static void put_option(FILE *out, const char *name, const char *value)
{
    if (!value)
        return;
    fprintf(out, " --%s=", name);
    for (const unsigned char *p = (const unsigned char *)value; *p; p++)
        fprintf(out, *p > ' ' && *p <= '~' && *p != '%' ? "%c" : "%%%02X", *p);
}

static void unescape(char *word)
{
    char *end = word;
    for (; *word; word++) {
        const bool is_escape = *word == '%' && word[1] && word[2];
        *end++ = is_escape ? (char)strtol((char[]){word[1], word[2], '\0'}, NULL, 16) : *word;
        word += is_escape ? 2 : 0;
    }
    *end = '\0';
}

static void describe_audit(FILE *out, const struct options *o)
{
    const struct audit_options *a = &o->audit;
    char limit[NUMBER_SIZE];
    put_option(out, "library", a->library);
    put_option(out, "symbol", a->symbol);
    put_option(out, "call", a->call);
    put_option(out, "order", a->order);
    put_option(out, "orders", a->orders);
    put_option(out, "range", a->range);
    double_format.write(limit, o->criterion == BY_ULPS ? o->ulps : o->tolerance);
    if (o->criterion != BY_ROUNDING)
        put_option(out, o->criterion == BY_ULPS ? "ulps" : "tolerance", limit);
    if (o->criterion == BY_ROUNDING || o->rounding != TO_NEAREST)
        put_option(out, "round", rounding_names[o->rounding]);
    if (o->only_oracle)
        fputs(" --oracle", out);
}

char *shard_describe(const struct options *o)
{
    static const char *const types[] = {" --float", "", " --long-double", " --quad"};
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        fail("out of memory");
    fprintf(out, "%s %s%s", o->command == AUDIT ? "audit" : "sweep", kind_names[o->function.kind],
            types[o->format->type]);
    for (size_t i = 0; i < FORMS; i++)
        if (o->function.flags & forms[i].flag)
            fprintf(out, " --%s", forms[i].name);
    if (o->command == AUDIT)
        describe_audit(out, o);
    else if (has_order(o->function))
        fprintf(out, " --orders %s", orders_names[o->design.orders]);
    if (o->audit.is_exhaustive)
        fputs(" --exhaustive", out);
    else
        fprintf(out, " --points %zu", o->design.points);
    fprintf(out, " --seed %zu", o->design.seed);
    if (fclose(out) != 0)
        fail("out of memory");
    return text;
}

void shard_write_heading(FILE *out, const struct options *options)
{
    char *run = shard_describe(options);
    fprintf(out, "%s%s --shard %zu/%zu\n", signature, run, options->shard, options->shards);
    free(run);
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

char *shard_read_heading(struct lines *lines, struct options *run)
{
    static char program[] = "cylinder";
    char *words[MOST_WORDS + 1] = {program};
    int count = 1;
    struct span line;
    if (!lines_next(lines, &line) || !span_starts_with(line, signature))
        return NULL;
    line.begin += strlen(signature);
    char *text = memcpy(allocate(span_length(line) + 1, 1), line.begin, span_length(line));
    for (char *word = strtok(text, " "); word && count < MOST_WORDS; word = strtok(NULL, " "))
        unescape(words[count++] = word);
    struct options parsed;
    options_parse(&parsed, count, words);
    if (parsed.shards == 0) {
        free(text);
        return NULL;
    }
    if (parsed.command == AUDIT && run->is_tolerance_given)
        fail("the shards of an audit have their verdicts; give --tolerance to audit");
    run->command = parsed.command;
    run->function = parsed.function;
    run->format = parsed.format;
    run->rounding = parsed.rounding;
    run->criterion = parsed.criterion;
    run->ulps = parsed.ulps;
    if (!run->is_tolerance_given)
        run->tolerance = parsed.tolerance;
    run->only_oracle = parsed.only_oracle;
    run->audit = parsed.audit;
    run->design = parsed.design;
    run->shard = parsed.shard;
    run->shards = parsed.shards;
    return text;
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

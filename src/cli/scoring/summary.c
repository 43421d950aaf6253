/* Each line starts with a word that says what it holds. Numbers are exact, in hexadecimal. A row
   has only its point and result, and is scored again when it is read. The last line has a checksum.
 */
#include "cli/scoring/summary.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>

#include "cli/fail.h"
#include "cli/scoring/screen.h"

enum { LINE_SIZE = 1024 };

/* FNV-1a */
static const uint32_t EMPTY_SUM = 2166136261U;
static uint32_t add_to_sum(uint32_t sum, const char *line)
{
    for (; *line; line++)
        sum = (sum ^ (unsigned char)*line) * 16777619U;
    return sum;
}

/* ---- Writing ---- */

struct writer {
    FILE *out;
    uint32_t sum;
};

static PRINTS_LIKE(2, 3) void put(struct writer *w, const char *form, ...)
{
    char line[LINE_SIZE];
    va_list values;
    va_start(values, form);
    vsnprintf(line, sizeof line, form, values);
    va_end(values);
    w->sum = add_to_sum(w->sum, line);
    fprintf(w->out, "%s\n", line);
}

static const char *point_text(char text[COLUMNS * NUMBER_SIZE], const struct point *point)
{
    char *end = text;
    for (int column = 0; column < COLUMNS; column++)
        end =
            format_in_hex(&double_format).write(stpcpy(end, column ? " " : ""), point->at[column]);
    return text;
}

static void put_rows(struct writer *w, const struct ranking *rankings, int count)
{
    char text[COLUMNS * NUMBER_SIZE];
    for (const struct ranking *r = rankings; r < rankings + count; r++)
        for (const struct sample *s = r->samples; s < r->samples + r->count; s++)
            put(w, "row %zu %d %s", s->line, s->is_real, point_text(text, &s->point));
}

void summary_write(FILE *out, const struct tally *tally)
{
    struct writer w = {out, EMPTY_SUM};
    struct tally copy = *tally;
    char text[COLUMNS * NUMBER_SIZE];
    for (int i = 0; i < COUNTERS; i++)
        put(&w, "count %d %zu", i, *tally_counter(&copy, i));
    put_rows(&w, tally->worst, VERDICTS);
    put_rows(&w, tally->records, MEASURES);
    for (int kind = 0; kind < FAULT_KINDS; kind++) {
        for (size_t i = 0; i < tally->faults.listed[kind]; i++) {
            const struct fault *f = &tally->faults.first[kind][i];
            put(&w, "fault %zu %d %s %s", f->line, kind, point_text(text, &f->point), f->note);
        }
    }
    for (int measure = 0; measure < MEASURES; measure++)
        for (size_t i = 0; i < tally->columns[measure].count; i++)
            put(&w, "error %d %a", measure, tally->columns[measure].errors[i]);
    for (const struct mark *m = tally->marks; m < tally->marks + tally->mark_count; m++)
        put(&w, "mark %d %a %a %a %a %a", (int)m->verdict, m->log_error[0], m->log_error[1],
            m->log_radius, m->angle, m->nu);
    fprintf(out, "end %" PRIu32 "\n", w.sum);
}

/* ---- Reading ---- */

struct cursor {
    char *text;
    bool is_damaged;
};

static const char *next_word(struct cursor *c)
{
    char *word = c->text;
    c->text += strcspn(word, " ");
    if (*c->text)
        *c->text++ = '\0';
    c->is_damaged |= !*word;
    return word;
}

static double next_double(struct cursor *c)
{
    char *end = NULL;
    const double x = strtod(next_word(c), &end);
    c->is_damaged |= *end != '\0';
    return x;
}

/* A whole number below the limit. */
static size_t next_whole(struct cursor *c, size_t limit)
{
    const double x = next_double(c);
    c->is_damaged |= !(x >= 0 && x < (double)limit);
    return c->is_damaged ? 0 : (size_t)x;
}

static struct point next_point(struct cursor *c, const struct format *format)
{
    struct point point = {.status = CYL_OK};
    for (int column = 0; column < COLUMNS; column++)
        point.at[column] =
            format->read(&(struct numeral){.style = HEXADECIMAL, .text = next_word(c)});
    return point;
}

static void read_row(struct cursor *c, struct tally *tally)
{
    struct sample sample = {.line = next_whole(c, SIZE_MAX)};
    sample.is_real = next_whole(c, 2);
    sample.point = next_point(c, tally->options->format);
    screen(&sample, 1, tally->options);
    if (!sample.is_screened)
        score(&sample, tally->options);
    tally_rank(tally, &sample);
}

static void read_fault(struct cursor *c, struct tally *tally)
{
    struct fault fault = {.line = next_whole(c, SIZE_MAX)};
    fault.kind = (enum fault_kind)next_whole(c, FAULT_KINDS);
    fault.point = next_point(c, tally->options->format);
    snprintf(fault.note, sizeof fault.note, "%s", c->text);
    faults_list(&tally->faults, &fault);
}

static void read_mark(struct cursor *c, struct tally *tally)
{
    struct mark mark = {.verdict = (enum verdict)next_whole(c, VERDICTS)};
    float *const fields[] = {&mark.log_error[0], &mark.log_error[1], &mark.log_radius, &mark.angle,
                             &mark.nu};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        *fields[i] = strtof(next_word(c), NULL);
    if (tally->options->plot)
        tally_add_mark(tally, mark);
}

static void read_line(struct cursor *c, const char *word, struct tally *tally)
{
    if (strcmp(word, "count") == 0) {
        size_t *counter = tally_counter(tally, (int)next_whole(c, COUNTERS));
        *counter += next_whole(c, SIZE_MAX);
    } else if (strcmp(word, "error") == 0) {
        const int measure = (int)next_whole(c, MEASURES);
        tally_add_error(tally, measure, next_double(c));
    } else if (strcmp(word, "row") == 0) {
        read_row(c, tally);
    } else if (strcmp(word, "fault") == 0) {
        read_fault(c, tally);
    } else {
        c->is_damaged |= strcmp(word, "mark") != 0;
        read_mark(c, tally);
    }
}

void summary_read(struct lines *lines, const char *name, struct tally *tally)
{
    uint32_t sum = EMPTY_SUM;
    bool has_ended = false;
    for (struct span line; lines_next(lines, &line);) {
        char text[LINE_SIZE];
        if (span_length(span_trim(line)) == 0)
            continue;
        snprintf(text, sizeof text, "%.*s", (int)span_length(line), line.begin);
        const uint32_t before = sum;
        sum = add_to_sum(sum, text);
        struct cursor c = {text, has_ended};
        const char *word = next_word(&c);
        has_ended = strcmp(word, "end") == 0;
        if (has_ended)
            c.is_damaged |= next_double(&c) != before;
        else
            read_line(&c, word, tally);
        if (c.is_damaged)
            fail("%s:%zu: the shard is damaged", name, lines->number);
    }
    if (lines->problem || !has_ended)
        fail("%s:%zu: %s", name, lines->number,
             lines->problem ? lines->problem : "the shard is incomplete");
}

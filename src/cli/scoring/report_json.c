/* The report for scripts. Inputs and values are strings, since JSON's numbers hold neither quad
   precision nor infinities; an error that is not a finite number is null. */
#include <math.h>

#include "cli/input/layout.h"
#include "cli/scoring/report.h"
#include "cli/utf8.h"

static void write_string(FILE *out, const char *text)
{
    fputc('"', out);
    while (*text) {
        const char *start = text;
        const uint32_t code = utf8_next(&text);
        if (text - start > 1)
            fwrite(start, 1, (size_t)(text - start), out);
        else if (code < ' ' || code > '~')
            fprintf(out, "\\u%04x", (unsigned)code);
        else
            fprintf(out, "%s%c", code == '"' || code == '\\' ? "\\" : "", *start);
    }
    fputc('"', out);
}

static void write_number(FILE *out, const char *key, double x)
{
    char text[NUMBER_SIZE];
    double_format.write(text, x);
    fprintf(out, ", \"%s\": %s", key, isfinite(x) ? text : "null");
}

static void write_subject(const struct report *report, FILE *out)
{
    const struct options *o = report->tally.options;
    const char *separator = "";
    fprintf(out, "  \"function\": \"%s\",\n  \"forms\": [", kind_names[o->function.kind]);
    for (size_t i = 0; i < FORMS; i++) {
        if (o->function.flags & forms[i].flag) {
            fprintf(out, "%s\"%s\"", separator, forms[i].name);
            separator = ", ";
        }
    }
    fprintf(out, "],\n  \"precision\": \"%s\"", o->format->name);
    write_number(out, "eps", ldexp(1, eps_exponent(o->function, o->format)));
    write_number(out, "tolerance", o->tolerance);
    if (report->source) {
        fputs(",\n  \"file\": ", out);
        write_string(out, report->source);
    } else {
        fprintf(out, ",\n  \"sweep\": {\"orders\": \"%s\", \"points\": %zu, \"seed\": %zu}",
                orders_names[o->design.orders], o->design.points, o->design.seed);
    }
}

static void write_sample(const struct options *o, const struct sample *sample, int verdict,
                         FILE *out)
{
    static const char *const keys[MEASURES] = {"error", "error_re", "error_im"};
    char text[NUMBER_SIZE], truth[2][TRUTH_SIZE];
    fprintf(out, "    {\"line\": %zu, \"verdict\": \"%s\"", sample->line,
            verdict_names[verdict].key);
    for (int measure = 0; measure < MEASURES; measure++)
        write_number(out, keys[measure], sample->error[measure]);
    for (int column = has_order(o->function) ? NU : X; column < COLUMNS; column++) {
        if (column == NU_IM && sample->point.at[NU_IM] == 0)
            continue;
        o->format->write(text, sample->point.at[column]);
        fprintf(out, ", \"%s\": \"%s\"", role_names[column], text);
    }
    write_truth(truth, &sample->point, o->function, o->format);
    fprintf(out, ", \"right_re\": \"%s\", \"right_im\": \"%s\"}", truth[0], truth[1]);
}

void report_write_json(const struct report *report)
{
    static const char *const keys[MEASURES] = {"amplitude", "re", "im"};
    const struct tally *tally = &report->tally;
    FILE *out = report->out.file;

    fputs("{\n", out);
    write_subject(report, out);
    fprintf(out, ",\n  \"passed\": %s,\n  \"rows\": %zu,\n  \"failures\": %zu,\n  \"counts\": {",
            tally_failures(tally) ? "false" : "true", tally->rows, tally_failures(tally));
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        fprintf(out, "%s\"%s\": %zu", verdict ? ", " : "", verdict_names[verdict].key,
                tally->counts[verdict]);
    fprintf(out, "},\n  \"stray_parts\": %zu,\n  \"errors\": {", tally->stray_parts);
    for (int measure = 0; measure < MEASURES; measure++) {
        const struct statistics s = tally_statistics(tally, measure);
        fprintf(out, "%s\n    \"%s\": {\"count\": %zu", measure ? "," : "", keys[measure], s.count);
        write_number(out, "median", s.median);
        write_number(out, "p99", s.p99);
        write_number(out, "worst", s.worst);
        fputc('}', out);
    }
    fputs("\n  },\n  \"worst_rows\": [", out);
    const char *separator = "\n";
    for (int verdict = 0; verdict < VERDICTS; verdict++) {
        for (size_t i = 0; report_lists(report, verdict) && i < tally->listed[verdict]; i++) {
            fputs(separator, out);
            write_sample(tally->options, &tally->worst[verdict][i], verdict, out);
            separator = ",\n";
        }
    }
    fputs("\n  ],\n  \"warnings\": [", out);
    for (int i = 0; i < report->warning_count; i++) {
        fputs(i ? ", " : "", out);
        write_string(out, report->warnings[i]);
    }
    fputs("]\n}\n", out);
}

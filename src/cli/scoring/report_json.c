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

static void write_audit(const struct options *o, FILE *out)
{
    const struct audit_options *a = &o->audit;
    const char *const pairs[][2] = {{"library", a->library}, {"symbol", a->symbol},
                                    {"call", a->call},       {"order", a->order},
                                    {"orders", a->orders},   {"range", a->range}};
    fputs(",\n  \"audit\": {", out);
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        if (pairs[i][1]) {
            fprintf(out, "\"%s\": ", pairs[i][0]);
            write_string(out, pairs[i][1]);
            fputs(", ", out);
        }
    }
    if (!a->is_exhaustive)
        fprintf(out, "\"points\": %zu, \"seed\": %zu, ", o->design.points, o->design.seed);
    fprintf(out, "\"exhaustive\": %s}", a->is_exhaustive ? "true" : "false");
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
    if (counts_ulps(o)) {
        static const char *const criteria[] = {"amplitude", "ulps", "rounding"};
        fprintf(out, ",\n  \"bits\": %d, \"criterion\": \"%s\", \"rounding\": \"%s\"",
                o->format->bits, criteria[o->criterion], rounding_names[o->rounding]);
        write_number(out, "ulps", o->criterion == BY_ULPS ? o->ulps : NAN);
    }
    if (report->source) {
        fputs(",\n  \"file\": ", out);
        write_string(out, report->source);
    } else if (o->command == AUDIT) {
        write_audit(o, out);
    } else {
        fprintf(out, ",\n  \"sweep\": {\"orders\": \"%s\", \"points\": %zu, \"seed\": %zu}",
                orders_names[o->design.orders], o->design.points, o->design.seed);
    }
}

static int measures_of(const struct options *o) { return counts_ulps(o) ? MEASURES : IN_ULPS; }

static void write_sample(const struct options *o, const struct sample *sample, FILE *out)
{
    static const char *const keys[MEASURES] = {"error", "error_re", "error_im", "error_ulps"};
    struct wording w = wording_of(sample, o);
    fprintf(out, "{\"line\": %zu, \"verdict\": \"%s\"", sample->line,
            verdict_names[verdict_on(sample, o)].key);
    for (int measure = 0; measure < measures_of(o); measure++)
        write_number(out, keys[measure], sample->error[measure]);
    for (int column = has_order(o->function) ? NU : X; column < COLUMNS; column++)
        if (column != NU_IM || sample->point.at[NU_IM] != 0)
            fprintf(out, ", \"%s\": \"%s\"", role_names[column], w.at[column]);
    fprintf(out, ", \"right_re\": \"%s\", \"right_im\": \"%s\"}", w.right[0], w.right[1]);
    wording_clear(&w);
}

static void write_rounding(const struct tally *tally, FILE *out)
{
    const struct ranking *worst = &tally->records[IN_ULPS];
    fprintf(out, "  \"correctly_rounded\": {\"count\": %zu, \"of\": %zu", tally->correct,
            tally->valued);
    write_number(out, "share", (double)tally->correct / (double)tally->valued);
    fputs("},\n  \"worst_in_ulps\": ", out);
    if (worst->count > 0)
        write_sample(tally->options, worst->samples, out);
    fputs(worst->count > 0 ? ",\n" : "null,\n", out);
}

static void write_faults(const struct tally *tally, FILE *out)
{
    const struct faults *faults = &tally->faults;
    const char *separator = "\n    ";
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        fprintf(out, "%s\"%s\": %zu", kind ? ", " : "  \"faults\": {", fault_names[kind].key,
                faults->counts[kind]);
    fprintf(out, "},\n  \"left_out\": %zu,\n  \"faulty_calls\": [", faults->left_out);
    for (int kind = 0; kind < FAULT_KINDS; kind++) {
        for (size_t i = 0; i < faults->listed[kind]; i++) {
            const struct fault *fault = &faults->first[kind][i];
            fprintf(out, "%s{\"fault\": \"%s\"", separator, fault_names[kind].key);
            for (int column = has_order(tally->options->function) ? NU : X; column < RE; column++) {
                char text[NUMBER_SIZE];
                tally->options->format->write(text, fault->point.at[column]);
                if (column != NU_IM)
                    fprintf(out, ", \"%s\": \"%s\"", role_names[column], text);
            }
            fputs(", \"note\": ", out);
            write_string(out, fault->note);
            fputc('}', out);
            separator = ",\n    ";
        }
    }
    fputs("\n  ],\n", out);
}

void report_write_json(const struct report *report)
{
    static const char *const keys[MEASURES] = {"amplitude", "re", "im", "ulps"};
    const struct tally *tally = &report->tally;
    FILE *out = report->out.file;

    fputs("{\n", out);
    write_subject(report, out);
    fprintf(out, ",\n  \"passed\": %s,\n  \"rows\": %zu,\n  \"failures\": %zu,\n  \"counts\": {",
            tally_passes(tally) ? "true" : "false", tally->rows, tally_failures(tally));
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        fprintf(out, "%s\"%s\": %zu", verdict ? ", " : "", verdict_names[verdict].key,
                tally->counts[verdict]);
    fprintf(out, "},\n  \"stray_parts\": %zu,\n  \"errors\": {", tally->stray_parts);
    for (int measure = 0; measure < measures_of(tally->options); measure++) {
        const struct statistics s = tally_statistics(tally, measure);
        fprintf(out, "%s\n    \"%s\": {\"count\": %zu", measure ? "," : "", keys[measure], s.count);
        write_number(out, "median", s.median);
        write_number(out, "p99", s.p99);
        write_number(out, "worst", s.worst);
        fputc('}', out);
    }
    fputs("\n  },\n", out);
    if (counts_ulps(tally->options))
        write_rounding(tally, out);
    if (tally->options->command == AUDIT)
        write_faults(tally, out);
    fputs("  \"worst_rows\": [", out);
    const char *separator = "\n    ";
    for (int verdict = 0; verdict < VERDICTS; verdict++) {
        for (size_t i = 0; i < report_lists(report, verdict); i++) {
            fputs(separator, out);
            write_sample(tally->options, &tally->worst[verdict].samples[i], out);
            separator = ",\n    ";
        }
    }
    fputs("\n  ],\n  \"warnings\": [", out);
    for (int i = 0; i < report->warning_count; i++) {
        fputs(i ? ", " : "", out);
        write_string(out, report->warnings[i]);
    }
    fputs("]\n}\n", out);
}

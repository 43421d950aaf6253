#include "cli/report.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fail.h"
#include "cli/plot.h"

const struct verdict_name verdict_names[VERDICTS] = {
    [WITHIN_TOLERANCE] = {"within tolerance", "within_tolerance"},
    [RIGHTLY_OUT_OF_RANGE] = {"rightly out of range", "out_of_range"},
    [UNCHECKED] = {"not checked", "unchecked"},
    [LOST_DIGITS] = {"lost digits", "lost_digits"},
    [FALSE_ZERO] = {"false zeros", "false_zero"},
    [FALSE_INFINITY] = {"false infinities", "false_infinity"},
    [FALSE_NAN] = {"false NaNs", "false_nan"},
    [WRONG_OVERFLOW] = {"wrong overflows", "wrong_overflow"},
};

void report_begin(struct report *report, const struct options *options, const char *source)
{
    *report = (struct report){.source = source};
    if (options->plot) {
        if (options->output && strcmp(options->output, options->plot) == 0)
            fail("--output and --plot both name %s", options->plot);
        plot_verify(options->plot);
        report->picture = output_open(options->plot);
    }
    report->out = output_open(options->output);
    tally_init(&report->tally, options);
}

void report_warn(struct report *report, const char *message, ...)
{
    va_list values;
    va_start(values, message);
    vsnprintf(report->warnings[report->warning_count++], WARNING_SIZE, message, values);
    va_end(values);
}

bool report_lists(const struct report *report, int verdict)
{
    return report->tally.listed[verdict] > 0 &&
           (verdict != WITHIN_TOLERANCE || tally_failures(&report->tally) == 0);
}

/* Such as "K (scaled) in double: results.txt". To be freed. */
static char *describe(const struct report *report)
{
    const struct options *o = report->tally.options;
    char *text = allocate(256 + (report->source ? strlen(report->source) : 0), 1);
    char *end = stpcpy(text, kind_name(o->function.kind));
    const char *opening = " (";
    for (size_t i = 0; i < FORMS; i++) {
        if (o->function.flags & forms[i].flag) {
            end = stpcpy(stpcpy(end, opening), forms[i].name);
            opening = ", ";
        }
    }
    end += sprintf(end, "%s in %s: ", o->function.flags ? ")" : "", o->format->name);
    if (report->source) {
        stpcpy(end, report->source);
        return text;
    }
    end += sprintf(end, "sweep of %zu points, ", o->design.points);
    if (has_order(o->function))
        end += sprintf(end, "%s%s orders, ", orders_names[o->design.orders],
                       o->design.orders == BOTH_ORDERS ? " signs of" : "");
    sprintf(end, "seed %zu", o->design.seed);
    return text;
}

static void write_statistics(const struct tally *tally, FILE *out)
{
    static const char *const names[MEASURES] = {"of the amplitude", "real part (E_Re)",
                                                "imaginary part (E_Im)"};
    fprintf(out, "\n%-23s %9s %10s %10s %10s\n", "Error in eps", "rows", "median", "99%", "worst");
    for (int measure = 0; measure < MEASURES; measure++) {
        const struct statistics s = tally_statistics(tally, measure);
        fprintf(out, "  %-21s %9zu", names[measure], s.count);
        if (s.count > 0)
            fprintf(out, " %10.3g %10.3g %10.3g", s.median, s.p99, s.worst);
        fputc('\n', out);
    }
    if (tally->stray_parts > 0)
        fprintf(out, "  Parts that should be exactly zero and are not: %zu\n", tally->stray_parts);
}

static void write_sample(const struct report *report, const struct sample *sample, int verdict,
                         FILE *out)
{
    const struct options *o = report->tally.options;
    const widest *at = sample->point.at;
    char text[2 * NUMBER_SIZE + 2], truth[2][TRUTH_SIZE];

    fprintf(out, "  %s %zu: ", report->source ? "line" : "point", sample->line);
    if (has_order(o->function)) {
        o->format->write(text, at[NU]);
        fprintf(out, "nu = %s, ", text);
    }
    format_write_complex(o->format, text, at[X], at[Y]);
    fprintf(out, "z = %s", text);
    if (verdict == WITHIN_TOLERANCE || verdict == LOST_DIGITS)
        fprintf(out, ", %.3g eps", sample->error[OF_AMPLITUDE]);
    format_write_complex(o->format, text, at[RE], at[IM]);
    write_truth(truth, &sample->point, o->function, o->format);
    fprintf(out, "\n    found %s\n    right %s%s%si\n", text, truth[0], *truth[1] == '-' ? "" : "+",
            truth[1]);
}

static void write_text(const struct report *report, const char *description)
{
    const struct tally *tally = &report->tally;
    const size_t failures = tally_failures(tally);
    FILE *out = report->out.file;

    fprintf(out, "%s\n\n%-23s %9zu\n", description, "Rows", tally->rows);
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        if (tally->counts[verdict] > 0 || (verdict != UNCHECKED && verdict != WRONG_OVERFLOW))
            fprintf(out, "  %-21s %9zu\n", verdict_names[verdict].words, tally->counts[verdict]);
    write_statistics(tally, out);
    for (int verdict = 0; verdict < VERDICTS; verdict++) {
        if (!report_lists(report, verdict))
            continue;
        fprintf(out, "\nWorst rows: %s\n", verdict_names[verdict].words);
        for (size_t i = 0; i < tally->listed[verdict]; i++)
            write_sample(report, &tally->worst[verdict][i], verdict, out);
    }
    fputc('\n', out);
    for (int i = 0; i < report->warning_count; i++)
        fprintf(out, "Warning: %s\n", report->warnings[i]);
    fprintf(out, "%s: %zu of %zu rows beyond %g eps (eps = 2^%d)\n", failures ? "FAIL" : "PASS",
            failures, tally->rows - tally->counts[UNCHECKED], tally->options->tolerance,
            1 - tally->options->format->bits);
}

int report_finish(struct report *report)
{
    const struct options *o = report->tally.options;
    const size_t unchecked = report->tally.counts[UNCHECKED];
    const int status = tally_failures(&report->tally) > 0 ? EXIT_BEYOND : EXIT_SUCCESS;
    if (unchecked == report->tally.rows)
        fail("%s: no row could be checked: the function has no value there, or the points are past "
             "the oracle's limits",
             report->source ? report->source : "sweep");
    if (unchecked > 0)
        report_warn(report,
                    "%zu row%s not checked: the function has no value there, or the point is past "
                    "the oracle's limits.",
                    unchecked, unchecked == 1 ? " was" : "s were");
    progress_erase();

    char *description = describe(report);
    if (o->json)
        report_write_json(report);
    else
        write_text(report, description);
    output_commit(report->out);
    if (o->plot) {
        plot_draw(&report->tally, o->title ? o->title : description, o->plot, report->picture.file);
        output_commit(report->picture);
    }
    free(description);
    tally_clear(&report->tally);
    return status;
}

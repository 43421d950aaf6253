#include "cli/scoring/report.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fail.h"
#include "cli/scoring/gnuplot.h"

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
        gnuplot_verify(options->plot);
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

size_t report_lists(const struct report *report, int verdict)
{
    const struct tally *tally = &report->tally;
    return verdict == WITHIN_TOLERANCE && tally_failures(tally) > 0 ? 0
                                                                    : tally_listed(tally, verdict);
}

/* Such as "K (scaled) in double: results.txt". To be freed. */
static char *describe(const struct report *report)
{
    const struct options *o = report->tally.options;
    char *text = allocate(256 + (report->source ? strlen(report->source) : 0), 1);
    char *end = stpcpy(text, kind_names[o->function.kind]);
    const char *opening = " (";
    for (size_t i = 0; i < FORMS; i++) {
        if (o->function.flags & forms[i].flag) {
            end = stpcpy(stpcpy(end, opening), forms[i].name);
            opening = ", ";
        }
    }
    end = stpcpy(end, o->function.flags ? ") in " : " in ");
    end += o->format->type == MPFR_TYPE ? sprintf(end, "%d bits: ", o->format->bits)
                                        : sprintf(end, "%s: ", o->format->name);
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

int report_finish(struct report *report)
{
    const struct options *o = report->tally.options;
    if (!tally_confirm(&report->tally))
        report_warn(report, "the oracle overruled a cheap rung, which is a fault of this library. "
                            "Add --oracle, and please report it.");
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
        report_write_text(report, description);
    output_commit(report->out);
    if (o->plot) {
        plot_draw(&report->tally, o->title ? o->title : description, o->plot, report->picture.file);
        output_commit(report->picture);
    }
    free(description);
    tally_clear(&report->tally);
    return status;
}

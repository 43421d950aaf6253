#include "cli/scoring/report.h"

#include <math.h>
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
    const bool is_audit = options->command == AUDIT;
    report->out = output_open(is_audit ? NULL : options->output);
    if (is_audit && options->output)
        report->vectors = output_open(options->output);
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

static void describe_audit(char *end, const struct options *o)
{
    const struct audit_options *a = &o->audit;
    end += sprintf(end, "audit of %s in %s, ", a->symbol, a->library);
    if (a->order || a->orders)
        end += sprintf(end, "order%s %s, ", a->order ? "" : "s", a->order ? a->order : a->orders);
    if (a->range)
        end += sprintf(end, "range %s, ", a->range);
    if (a->is_exhaustive)
        stpcpy(end, "exhaustive");
    else
        sprintf(end, "seed %zu", o->design.seed);
}

/* Such as "K (scaled) in double: results.txt". To be freed. */
static char *describe(const struct report *report)
{
    const struct options *o = report->tally.options;
    const struct audit_options *a = &o->audit;
    const char *const names[] = {report->source, a->symbol, a->library,
                                 a->order,       a->orders, a->range};
    size_t size = 256;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        size += names[i] ? strlen(names[i]) : 0;
    char *text = allocate(size, 1);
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
    if (o->command == AUDIT) {
        describe_audit(end, o);
        return text;
    }
    end += sprintf(end, "sweep of %zu points, ", o->design.points);
    if (has_order(o->function))
        end += sprintf(end, "%s%s orders, ", orders_names[o->design.orders],
                       o->design.orders == BOTH_ORDERS ? " signs of" : "");
    sprintf(end, "seed %zu", o->design.seed);
    return text;
}

static void warn_of_audit(struct report *report)
{
    const struct tally *tally = &report->tally;
    const struct options *o = tally->options;
    const double median =
        ldexp(tally_statistics(tally, OF_AMPLITUDE).median, eps_exponent(o->function, o->format));
    if (tally->faults.left_out > 0)
        report_warn(report,
                    "%zu point%s left out, since the function misbehaves nearby. "
                    "--range and --orders can keep the search away from there.",
                    tally->faults.left_out, tally->faults.left_out == 1 ? " was" : "s were");
    if (2 * tally_failures(tally) > tally->rows && !(median < 0.01))
        report_warn(report,
                    "most results have no right digit. Do the function, its forms, --call and "
                    "the format (%s) describe %.64s?",
                    o->format->name, o->audit.symbol);
}

int report_finish(struct report *report)
{
    const struct options *o = report->tally.options;
    if (!tally_confirm(&report->tally))
        report_warn(report, "the oracle overruled a cheap rung, which is a fault of this library. "
                            "Add --oracle, and please report it.");
    const size_t unchecked = report->tally.counts[UNCHECKED];
    const int status = tally_passes(&report->tally) ? EXIT_SUCCESS : EXIT_BEYOND;
    if (unchecked == report->tally.rows && status == EXIT_SUCCESS)
        fail("%s: no row could be checked: the function has no value there, or the points are past "
             "the oracle's limits",
             report->source        ? report->source
             : o->command == AUDIT ? "audit"
                                   : "sweep");
    if (unchecked > 0)
        report_warn(report,
                    "%zu row%s not checked: the function has no value there, or the point is past "
                    "the oracle's limits.",
                    unchecked, unchecked == 1 ? " was" : "s were");
    if (o->command == AUDIT)
        warn_of_audit(report);
    progress_erase();

    char *description = describe(report);
    if (o->json)
        report_write_json(report);
    else
        report_write_text(report, description);
    output_commit(report->out);
    if (report->vectors.file) {
        report_write_vectors(report, description);
        output_commit(report->vectors);
    }
    if (o->plot) {
        plot_draw(&report->tally, o->title ? o->title : description, o->plot, report->picture.file);
        output_commit(report->picture);
    }
    free(description);
    tally_clear(&report->tally);
    return status;
}

/* The report for people. */
#include <math.h>

#include "cli/scoring/report.h"

static void write_heading(const char *title, FILE *out)
{
    fprintf(out, "\n%-23s %9s %10s %10s %10s\n", title, "rows", "median", "99%", "worst");
}

static void write_measure(const struct tally *tally, int measure, FILE *out)
{
    static const char *const names[MEASURES] = {"of the amplitude", "real part (E_Re)",
                                                "imaginary part (E_Im)", "of the worse part"};
    const struct statistics s = tally_statistics(tally, measure);
    fprintf(out, "  %-21s %9zu", names[measure], s.count);
    if (s.count > 0)
        fprintf(out, " %10.3g %10.3g %10.3g", s.median, s.p99, s.worst);
    fputc('\n', out);
}

static const char *direction(const struct options *o)
{
    static const char *const words[] = {"to nearest", "up", "down", "toward zero"};
    return words[o->rounding];
}

static void write_statistics(const struct tally *tally, FILE *out)
{
    write_heading("Error in eps", out);
    for (int measure = 0; measure < IN_ULPS; measure++)
        write_measure(tally, measure, out);
    if (tally->stray_parts > 0)
        fprintf(out, "  Parts that should be exactly zero and are not: %zu\n", tally->stray_parts);
    if (!counts_ulps(tally->options))
        return;
    write_heading("Error in ULPs", out);
    write_measure(tally, IN_ULPS, out);
    if (tally->valued > 0) /* the share is rounded down, so that only all rows make 100% */
        fprintf(out, "  Correctly rounded %s: %zu of %zu (%g%%)\n", direction(tally->options),
                tally->correct, tally->valued,
                floor(1e4 * (double)tally->correct / (double)tally->valued) / 100);
}

static void write_complex(const char *before, char *const parts[2], FILE *out)
{
    fprintf(out, "%s%s%s%si", before, parts[0], *parts[1] == '-' ? "" : "+", parts[1]);
}

static void write_sample(const struct report *report, const struct sample *sample, FILE *out)
{
    const struct options *o = report->tally.options;
    const enum verdict verdict = verdict_on(sample, o);
    struct wording w = wording_of(sample, o);

    fprintf(out, "  %s %zu: ", report->source ? "line" : "point", sample->line);
    if (has_order(o->function) && sample->point.at[NU_IM] == 0)
        fprintf(out, "nu = %s", w.at[NU]);
    else if (has_order(o->function))
        write_complex("nu = ", &w.at[NU], out);
    write_complex(has_order(o->function) ? ", z = " : "z = ", &w.at[X], out);
    if (is_measured(sample, verdict, OF_AMPLITUDE))
        fprintf(out, ", %.3g eps", sample->error[OF_AMPLITUDE]);
    if (is_measured(sample, verdict, IN_ULPS))
        fprintf(out, ", %.3g ULPs", sample->error[IN_ULPS]);
    write_complex("\n    found ", &w.at[RE], out);
    write_complex("\n    right ", w.right, out);
    fputc('\n', out);
    wording_clear(&w);
}

static void write_worst_rows(const struct report *report, FILE *out)
{
    const struct tally *tally = &report->tally;
    const struct ranking *in_ulps = &tally->records[IN_ULPS];
    bool has_shown_ulps = in_ulps->count == 0 || tally->options->worst == 0;
    for (int verdict = 0; verdict < VERDICTS; verdict++) {
        const struct sample *samples = tally->worst[verdict].samples;
        if (report_lists(report, verdict))
            fprintf(out, "\nWorst rows: %s\n", verdict_names[verdict].words);
        for (size_t i = 0; i < report_lists(report, verdict); i++) {
            write_sample(report, &samples[i], out);
            has_shown_ulps =
                has_shown_ulps || have_same_inputs(&samples[i].point, &in_ulps->samples->point);
        }
    }
    if (!has_shown_ulps) {
        fputs("\nWorst row in ULPs\n", out);
        write_sample(report, in_ulps->samples, out);
    }
}

static void write_faults(const struct tally *tally, FILE *out)
{
    const struct options *o = tally->options;
    for (int kind = 0; kind < FAULT_KINDS; kind++) {
        if (tally->faults.listed[kind] > 0)
            fprintf(out, "\nFirst faults: %s\n", fault_names[kind].words);
        for (size_t i = 0; i < tally->faults.listed[kind]; i++) {
            const struct fault *fault = &tally->faults.first[kind][i];
            char order[COMPLEX_SIZE], z[COMPLEX_SIZE];
            format_write_order(o->format, order, &fault->point);
            format_write_complex(o->format, z, fault->point.at[X], fault->point.at[Y]);
            fputs("  ", out);
            if (has_order(o->function))
                fprintf(out, "nu = %s, ", order);
            fprintf(out, "z = %s\n    %s\n", z, fault->note);
        }
    }
}

static void write_verdict(const struct tally *tally, FILE *out)
{
    const struct options *o = tally->options;
    const size_t failures = tally_failures(tally), faults = faults_total(&tally->faults);
    fprintf(out, "%s: %zu of %zu rows ", tally_passes(tally) ? "PASS" : "FAIL", failures,
            tally->rows - tally->counts[UNCHECKED]);
    if (o->criterion == BY_AMPLITUDE)
        fprintf(out, "beyond %g eps (eps = 2^%d)", o->tolerance,
                eps_exponent(o->function, o->format));
    else if (o->criterion == BY_ULPS)
        fprintf(out, "beyond %g ULP%s", o->ulps, o->ulps == 1 ? "" : "s");
    else
        fprintf(out, "not correctly rounded %s", direction(o));
    if (faults > 0)
        fprintf(out, ", and %zu fault%s", faults, faults == 1 ? "" : "s");
    fputc('\n', out);
}

void report_write_text(const struct report *report, const char *description)
{
    const struct tally *tally = &report->tally;
    FILE *out = report->out.file;

    fprintf(out, "%s\n\n%-23s %9zu\n", description, "Rows", tally->rows);
    for (int verdict = 0; verdict < VERDICTS; verdict++)
        if (tally->counts[verdict] > 0 || (verdict != UNCHECKED && verdict != WRONG_OVERFLOW))
            fprintf(out, "  %-21s %9zu\n", verdict_names[verdict].words, tally->counts[verdict]);
    if (tally->options->command == AUDIT)
        fprintf(out, "%-23s %9zu\n", "Faults", faults_total(&tally->faults));
    for (int kind = 0; kind < FAULT_KINDS; kind++)
        if (tally->faults.counts[kind] > 0)
            fprintf(out, "  %-21s %9zu\n", fault_names[kind].words, tally->faults.counts[kind]);
    write_statistics(tally, out);
    write_worst_rows(report, out);
    write_faults(tally, out);
    fputc('\n', out);
    for (int i = 0; i < report->warning_count; i++)
        fprintf(out, "Warning: %s\n", report->warnings[i]);
    write_verdict(tally, out);
}

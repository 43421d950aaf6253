/* The report for people. */
#include "cli/scoring/report.h"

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
    char text[COMPLEX_SIZE], truth[2][TRUTH_SIZE];

    fprintf(out, "  %s %zu: ", report->source ? "line" : "point", sample->line);
    if (has_order(o->function)) {
        format_write_order(o->format, text, &sample->point);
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

void report_write_text(const struct report *report, const char *description)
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
            eps_exponent(tally->options->function, tally->options->format));
}

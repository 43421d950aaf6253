/* Colour maps of log10 E_Re and log10 E_Im over the (|z|, nu) plane. */
#include <math.h>
#include <signal.h>

#include "cli/scoring/gnuplot.h"
#include "cli/scoring/report.h"

enum { MOST_BINS = 96 };

struct axis {
    enum { RADIUS, ANGLE, ORDER, MODULUS, LOG_ORDER, ASINH_ORDER } shows;
    double low, high;
    int bins;
};

static double coordinate(const struct axis *axis, const struct mark *mark)
{
    switch (axis->shows) {
    case RADIUS: return mark->log_radius;
    case ANGLE: return mark->angle / M_PI;
    case MODULUS: return fabs((double)mark->nu);
    case LOG_ORDER: return log10(fabs((double)mark->nu));
    case ASINH_ORDER: return asinh((double)mark->nu);
    default: return mark->nu;
    }
}

/* log10 of a part's relative error; 0 for a false zero, infinity or NaN; NaN if there is none. */
static double shade(const struct mark *mark, int measure, double log_eps)
{
    if (mark->verdict > LOST_DIGITS)
        return 0;
    const double log_error = mark->log_error[measure - OF_RE];
    if (mark->verdict == UNCHECKED || isnan(log_error))
        return NAN;
    return fmin(fmax(log_error, -1) + log_eps, 0);
}

static void span_rows(struct axis *axis, const struct tally *tally)
{
    axis->low = INFINITY;
    axis->high = -INFINITY;
    for (size_t i = 0; i < tally->mark_count; i++) {
        const double at = coordinate(axis, &tally->marks[i]);
        if (isfinite(at)) {
            axis->low = fmin(axis->low, at);
            axis->high = fmax(axis->high, at);
        }
    }
    if (axis->low > axis->high)
        axis->low = axis->high = 0;
}

static void divide(struct axis *axis, const struct tally *tally)
{
    span_rows(axis, tally);
    if (axis->high - axis->low < 1e-5 * fmax(1, fabs(axis->low))) {
        const double margin = 0.5 * fmax(1, fabs(axis->low) / 100);
        axis->low -= margin;
        axis->high += margin;
    }
    axis->bins = (int)fmin(fmax(sqrt(tally->mark_count / 3.0), 16), MOST_BINS);
}

/* Orders of one sign that span decades get a logarithmic scale; with both signs, asinh.
   Complex orders show their modulus. */
static struct axis vertical_axis(const struct tally *tally, const char **label)
{
    struct axis axis = {.shows = tally->has_complex_orders ? MODULUS : ORDER};
    span_rows(&axis, tally);
    const double near = fmin(fabs(axis.low), fabs(axis.high));
    const double far = fmax(fabs(axis.low), fabs(axis.high));
    const bool is_modulus = axis.shows == MODULUS;
    *label = is_modulus ? "|nu|" : "nu";
    if (!has_order(tally->options->function)) {
        axis.shows = ANGLE;
        *label = "arg z / pi";
    } else if (axis.low * axis.high > 0 && far > 30 * near) {
        axis.shows = LOG_ORDER;
        *label = is_modulus ? "log10 |nu|" : axis.low > 0 ? "log10 nu" : "log10 (-nu)";
    } else if (!is_modulus && axis.low * axis.high <= 0 && far > 200) {
        axis.shows = ASINH_ORDER;
        *label = "asinh nu";
    }
    divide(&axis, tally);
    return axis;
}

static double bin_width(const struct axis *axis) { return (axis->high - axis->low) / axis->bins; }

/* The bin of a row, or -1 if it lies off the map, as z = 0 does. */
static int bin_of(const struct axis *axis, const struct mark *mark)
{
    const double at = coordinate(axis, mark);
    return isfinite(at) ? (int)fmin((at - axis->low) / bin_width(axis), axis->bins - 1) : -1;
}

/* Writes a data block with the worst shade in each cell, and returns the worst of all. */
static double write_map(FILE *script, const struct tally *tally, int measure, const struct axis *x,
                        const struct axis *y, double log_eps)
{
    double cells[MOST_BINS][MOST_BINS], worst = log_eps;
    for (int j = 0; j < MOST_BINS; j++)
        for (int i = 0; i < MOST_BINS; i++)
            cells[j][i] = NAN;
    for (size_t row = 0; row < tally->mark_count; row++) {
        const struct mark *mark = &tally->marks[row];
        const int i = bin_of(x, mark), j = bin_of(y, mark);
        if (i >= 0 && j >= 0) {
            cells[j][i] = fmax(cells[j][i], shade(mark, measure, log_eps));
            worst = fmax(worst, cells[j][i]);
        }
    }
    fprintf(script, "$map%d << END\n", measure);
    for (int j = 0; j < y->bins; j++) {
        for (int i = 0; i < x->bins; i++)
            fprintf(script, isnan(cells[j][i]) ? "%.9g %.9g NaN\n" : "%.9g %.9g %.2f\n",
                    x->low + (i + 0.5) * bin_width(x), y->low + (j + 0.5) * bin_width(y),
                    cells[j][i]);
        fputc('\n', script);
    }
    fputs("END\n", script);
    return worst;
}

void plot_draw(const struct tally *tally, const char *title, const char *name, FILE *out)
{
    const double log_eps =
        eps_exponent(tally->options->function, tally->options->format) * log10(2);
    const char *label = NULL;
    const struct axis y = vertical_axis(tally, &label);
    struct axis x = {.shows = RADIUS};
    divide(&x, tally);

    pid_t child = 0;
    FILE *script = gnuplot_start(out, &child);
    signal(SIGPIPE, SIG_IGN); /* if gnuplot stops early, its status tells */
    fprintf(script, "set encoding utf8\n%s\nset termoption noenhanced\n", gnuplot_terminal(name));
    const double worst_re = write_map(script, tally, OF_RE, &x, &y, log_eps);
    const double worst_im = write_map(script, tally, OF_IM, &x, &y, log_eps);
    const double low = floor(log_eps) - 1, high = fmax(ceil(fmax(worst_re, worst_im)), low + 6);

    fprintf(script,
            "set xrange [%.9e:%.9e]\nset yrange [%.9e:%.9e]\nset cbrange [%g:%g]\n"
            "set xlabel 'log10 |z|'\nset ylabel '%s'\nset tics out nomirror\nunset key\n"
            "set palette defined (0 '#1b2a6b', 1 '#2a7fb8', 2 '#6cc5b0', 3 '#f3e55b', "
            "4 '#ee7b2d', 5 '#a50f15') maxcolors %g\n"
            "set multiplot layout 1,2 title ",
            x.low, x.high, y.low, y.high, low, high, label,
            (high - low) * (high - low > 9 ? 1 : 2));
    gnuplot_quote(script, title);
    for (int measure = OF_RE; measure <= OF_IM; measure++)
        fprintf(script, "\nset title 'log10 relative error, %s part'\nplot $map%d with image",
                measure == OF_RE ? "real" : "imaginary", measure);
    fputs("\nunset multiplot\n", script);
    gnuplot_finish(script, child, name);
}

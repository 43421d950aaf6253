/* `cylinder eval` in the machine's types. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/evaluation/calls.h"
#include "cli/evaluation/eval.h"
#include "cli/fail.h"
#include "cli/workers.h"
#include "config.h"

/* Each thread evaluates pages of a block of rows, and prints them to memory. */
enum { PAGE_ROWS = 512, PAGES = 64, BLOCK_ROWS = PAGES * PAGE_ROWS };
enum { ROW_SIZE = (COLUMNS + 1) * NUMBER_SIZE };

struct printer {
    const struct options *options;
    struct point *points;
    size_t count;
    bool has_results; /* already, as a sequence has */
    struct page {
        size_t length;
        char text[PAGE_ROWS * ROW_SIZE];
    } pages[PAGES];
};

static void evaluate(const struct options *o, struct point *points, size_t n)
{
#ifdef HAVE_MP
    if (o->is_rounded) {
        round_points(o->function, o->format, o->rounding, points, n);
        return;
    }
#endif
    evaluate_points(o->function, o->format, points, n, false);
}

static void print_page(size_t index, void *context)
{
    struct printer *p = context;
    const struct options *o = p->options;
    const struct format written = as_written(o, o->format);
    const size_t first = index * PAGE_ROWS;
    const size_t count = p->count - first < PAGE_ROWS ? p->count - first : PAGE_ROWS;
    struct point *points = p->points + first;
    char *text = p->pages[index].text;
    if (!p->has_results)
        evaluate(o, points, count);
    for (size_t i = 0; i < count; i++) {
        if (has_order(o->function)) {
            text = format_write_order(&written, text, &points[i]);
            *text++ = ' ';
        }
        for (int column = X; column < COLUMNS; column++) {
            text = written.write(text, points[i].at[column]);
            *text++ = ' ';
        }
        text = stpcpy(text, cyl_status_name(points[i].status));
        *text++ = '\n';
    }
    p->pages[index].length = (size_t)(text - p->pages[index].text);
}

static void print_block(struct printer *p, struct point *points, size_t count, struct output out)
{
    const size_t pages = (count + PAGE_ROWS - 1) / PAGE_ROWS;
    p->points = points;
    p->count = count;
    workers_run((struct job){print_page, p, pages, p->options->threads, 0, 0, false});
    for (size_t i = 0; i < pages; i++)
        fwrite(p->pages[i].text, 1, p->pages[i].length, out.file);
    output_verify(out);
}

static struct printer *new_printer(const struct options *o)
{
    struct printer *printer = allocate(1, sizeof *printer);
    printer->options = o;
    return printer;
}

static struct point rounded(const struct options *o, const struct row *typed)
{
    struct point point = {0};
    for (int column = NU; column < RE; column++)
        point.at[column] = rounded_input(o->format, &typed->at[column]);
    return point;
}

static cyl_status print_value(const struct options *o, const struct row *typed, FILE *out)
{
    char text[COMPLEX_SIZE];
    struct point point = rounded(o, typed);
    const struct format written = as_written(o, o->format);
    evaluate(o, &point, 1);
    format_write_complex(&written, text, point.at[RE], point.at[IM]);
    fprintf(out, "%s\n", text);
    return point.status;
}

static void print_sequence(const struct options *o, const struct row *typed, struct output out)
{
    const struct point first = rounded(o, typed);
    struct point *points = allocate(o->count, sizeof *points);
    struct printer *printer = new_printer(o);
    for (size_t i = 0; i < o->count; i++) {
        points[i] = first;
        if (i > 0)
            points[i].at[NU] = o->format->round(first.at[NU] + (widest)i);
    }
    printer->has_results = !o->is_rounded && first.at[NU_IM] == 0 && !needs_real_order(o->function);
    if (printer->has_results)
        evaluate_points(o->function, o->format, points, o->count, true);
    for (size_t i = 0; i < o->count; i += BLOCK_ROWS)
        print_block(printer, points + i, o->count - i < BLOCK_ROWS ? o->count - i : BLOCK_ROWS,
                    out);
    free(printer);
    free(points);
}

static void print_rows(const struct options *o, struct table *table, bool is_interactive,
                       struct output out)
{
    const size_t capacity = is_interactive ? 1 : BLOCK_ROWS;
    const bool shows_progress = !is_interactive && !isatty(fileno(out.file));
    struct point *points = allocate(capacity, sizeof *points);
    struct printer *printer = new_printer(o);
    struct row row;

    for (size_t count = capacity, done = 0; count == capacity; done += count) {
        if (shows_progress)
            progress_show(done, 0);
        count = 0;
        while (count < capacity && table_next_point(table, o->format, &row, &points[count]))
            count++;
        print_block(printer, points, count, out);
    }
    free(printer);
    free(points);
}

const struct engine machine_engine = {print_value, print_sequence, print_rows};

#include "cli/table.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cli/fail.h"

enum { LONGEST_QUOTATION = 40, ERROR_SIZE = 4096 + 512 };

/* A line before the data that names columns. */
struct heading {
    struct layout layout;
    size_t line; /* 0 if there is none */
};

struct table {
    struct lines lines;
    const char *name;
    struct needs needs;
    struct heading header, comment;
    struct layout layout;
    size_t layout_line; /* 0 until the first row */
    size_t title_line;  /* the first line that was passed over as a title */
    bool is_named;
    unsigned marks;    /* the decimal marks seen so far */
    size_t doubt_line; /* the first line with a mark that may group thousands */
    char doubt[LONGEST_QUOTATION + 4];
    struct cells cells;
    char *store, *store_end;
    char error[ERROR_SIZE];
};

struct table *table_open(FILE *file, const char *name, struct needs needs, unsigned marks)
{
    struct table *t = allocate(1, sizeof *t);
    lines_open(&t->lines, file);
    t->name = name;
    t->needs = needs;
    t->marks = marks;
    t->store = allocate(LONGEST_LINE + MOST_CELLS * LITERAL_SLACK, 1);
    return t;
}

void table_close(struct table *table)
{
    lines_close(&table->lines);
    free(table->store);
    free(table);
}

bool table_is_empty(const struct table *table) { return table->layout_line == 0; }

const char *table_error(const struct table *table) { return *table->error ? table->error : NULL; }

static PRINTS_LIKE(3, 4) bool refuse(struct table *t, size_t line, const char *cause, ...)
{
    va_list values;
    const int used = snprintf(t->error, sizeof t->error, "%.4096s:%zu: ", t->name, line);
    va_start(values, cause);
    vsnprintf(t->error + used, sizeof t->error - (size_t)used, cause, values);
    va_end(values);
    return false;
}

/* The start of a text, made safe for a terminal. out has room for LONGEST_QUOTATION + 4 bytes. */
static const char *quotation(char *out, struct span text)
{
    size_t n = 0;
    for (; n < span_length(text) && n < LONGEST_QUOTATION; n++)
        out[n] = text.begin[n] >= ' ' && text.begin[n] <= '~' ? text.begin[n] : '?';
    stpcpy(out + n, n < span_length(text) ? "..." : "");
    return out;
}

static bool refuse_cell(struct table *t, size_t cell, const char *cause)
{
    char text[LONGEST_QUOTATION + 4];
    if (span_length(t->cells.at[cell]) == 0)
        return refuse(t, t->lines.number, "column %zu is empty (write nan for a missing value)",
                      cell + 1);
    return refuse(t, t->lines.number, "'%s' in column %zu %s", quotation(text, t->cells.at[cell]),
                  cell + 1, cause);
}

/* Digits with more than one mark or blank among them, as in 1,234.5. */
static bool is_grouped(struct span cell)
{
    size_t marks = 0;
    for (const char *p = cell.begin + (span_length(cell) > 0 && *cell.begin == '-'); p < cell.end;
         p++) {
        if (!is_digit(*p) && !strchr(".,' ", *p))
            return false;
        marks += !is_digit(*p);
    }
    return marks > 1;
}

static bool scan_cell(struct table *t, size_t cell, struct literal *out)
{
    return scan_literal(t->cells.at[cell], &t->store_end, out) ||
           refuse_cell(t, cell,
                       is_grouped(t->cells.at[cell])
                           ? "is not a number (thousands separators are not read)"
                           : "is not a number");
}

/* A file has one decimal mark. Commas group thousands where points are the usual mark, and points
   do where semicolons separate, so there 1,234 or 1.234 needs another number to settle it. */
static bool note_marks(struct table *t, size_t cell, unsigned marks)
{
    const unsigned usual = t->cells.separator == ';' ? DOUBTFUL_COMMA : DOUBTFUL_POINT;
    if (marks & usual)
        marks = (marks & ~usual) | (usual == DOUBTFUL_COMMA ? COMMA : POINT);
    if (marks & (DOUBTFUL_POINT | DOUBTFUL_COMMA) && t->doubt_line == 0) {
        t->doubt_line = t->lines.number;
        quotation(t->doubt, t->cells.at[cell]);
    }
    t->marks |= marks;
    if (t->marks & (POINT | DOUBTFUL_POINT) && t->marks & (COMMA | DOUBTFUL_COMMA))
        return refuse_cell(t, cell,
                           "mixes decimal points and commas with the rest of the file; use one "
                           "decimal mark, and no thousands separators");
    return true;
}

static bool read_role(struct table *t, int role, struct row *row)
{
    struct literal literal;
    const int cell = t->layout.cell[role];
    if (cell == ABSENT)
        return true;
    if (!scan_cell(t, (size_t)cell, &literal) || !note_marks(t, (size_t)cell, literal.marks))
        return false;
    if (role == ROLE_Z || role == ROLE_F) {
        row->at[role == ROLE_Z ? X : RE] = literal.re;
        row->at[role == ROLE_Z ? Y : IM] = literal.im;
        return true;
    }
    row->at[role] = literal.re;
    return numeral_is_zero(&literal.im) || refuse_cell(t, (size_t)cell, "must be real");
}

/* The cells of a row, less the status that may end it. */
static size_t data_width(const struct cells *cells)
{
    return cells->filled - (cells->filled > 0 && is_status_word(cells->at[cells->filled - 1]));
}

static bool has_width(const struct cells *cells, size_t width)
{
    return data_width(cells) <= width && width <= cells->count;
}

/* Tabs either separate cells, which may then be empty or hold blanks, or only align them. */
static bool fit_width(struct table *t, struct span line, size_t width)
{
    struct cells aligned;
    if (has_width(&t->cells, width))
        return true;
    if (t->cells.separator != '\t' || split_cells(line, true, &aligned) ||
        !has_width(&aligned, width))
        return false;
    t->cells = aligned;
    return true;
}

static bool refuse_width(struct table *t, size_t expected, size_t source_line)
{
    const bool may_be_split = t->cells.separator == ',' && t->cells.filled > expected;
    return refuse(t, t->lines.number, "the row has %zu cells, but line %zu has %zu%s",
                  t->cells.filled, source_line, expected,
                  may_be_split ? " (with decimal commas, separate cells by semicolons)" : "");
}

static bool read_row(struct table *t, struct span line, struct row *row)
{
    if (!fit_width(t, line, t->layout.width))
        return refuse_width(t, t->layout.width, t->layout_line);
    row->line = t->lines.number;
    for (int column = 0; column < COLUMNS; column++)
        row->at[column] = zero_numeral;
    t->store_end = t->store;
    return (!t->needs.order || read_role(t, ROLE_NU, row)) && read_role(t, ROLE_X, row) &&
           read_role(t, ROLE_Y, row) && read_role(t, ROLE_Z, row) &&
           (!t->needs.result || (read_role(t, ROLE_RE, row) && read_role(t, ROLE_IM, row) &&
                                 read_role(t, ROLE_F, row)));
}

static bool is_complete(const struct table *t, const struct heading *heading)
{
    return heading->line > 0 && layout_lacks(&heading->layout, t->needs) == ABSENT;
}

static bool lay_out_by_position(struct table *t, struct span line)
{
    struct literal literals[MOST_CELLS];
    unsigned marks = 0;
    if (t->cells.separator == '\t')
        split_cells(line, true, &t->cells);
    const size_t count = data_width(&t->cells);
    size_t margin = 0; /* of empty columns on the left */
    while (margin < count && span_length(t->cells.at[margin]) == 0)
        margin++;

    t->store_end = t->store;
    for (size_t i = margin; i < count; i++) {
        if (!scan_cell(t, i, &literals[i]))
            return false;
        marks |= literals[i].marks;
    }
    /* Five integers between commas may be three numbers with decimal commas. */
    if (!layout_from_row(literals, margin, count, t->needs, &t->layout) ||
        (!t->needs.result && t->layout.cell[ROLE_RE] != ABSENT && t->cells.separator == ',' &&
         !marks))
        return refuse(
            t, t->lines.number,
            "expected the columns %s, or a header that names them, but found %zu number%s",
            layout_expected(t->needs), count - margin, count - margin == 1 ? "" : "s");
    t->layout_line = t->lines.number;
    return true;
}

static bool refuse_header(struct table *t, const struct heading *heading)
{
    const int lacking = layout_lacks(&heading->layout, t->needs);
    return refuse(t, heading->line, "the header has no column named %s (expected %s%s)",
                  role_names[lacking], layout_expected(t->needs),
                  lacking == ROLE_Y    ? "; an argument in one column is named z"
                  : lacking == ROLE_IM ? "; a result in one column is named f"
                                       : "");
}

/* A line that is no usable header must not contradict the layout by position. Prose is let pass. */
static bool agrees(struct table *t, const struct heading *heading, size_t least_names)
{
    const struct layout *named = &heading->layout;
    const bool same_width = named->width == t->layout.width && !is_complete(t, heading);
    if (heading->line == 0 || named->known < least_names)
        return true;
    if (!same_width)
        return (named->unknown > 0 || named->known < 2) ||
               refuse_width(t, named->width, heading->line);
    for (int role = 0; role < ROLE_STATUS; role++)
        if (named->cell[role] != ABSENT && named->cell[role] != t->layout.cell[role])
            return refuse_header(t, heading);
    return true;
}

static bool lay_out(struct table *t, struct span line)
{
    const struct heading *const headings[] = {&t->header, &t->comment};
    for (size_t i = 0; i < 2; i++) {
        const struct heading *h = headings[i];
        if (!is_complete(t, h) || !fit_width(t, line, h->layout.width))
            continue;
        if (h->layout.repeated != ABSENT)
            return refuse(t, h->line, "two columns are named %s", role_names[h->layout.repeated]);
        t->layout = h->layout;
        t->layout_line = h->line;
        return t->is_named = true;
    }
    if (is_complete(t, &t->header) && t->header.layout.known > t->header.layout.unknown)
        return refuse_width(t, t->header.layout.width, t->header.line);
    if (lay_out_by_position(t, line))
        return agrees(t, &t->header, 1) && agrees(t, &t->comment, 2);
    if (t->header.layout.known >= 2 && !is_complete(t, &t->header))
        refuse_header(t, &t->header);
    return false;
}

/* Keeps the line as a heading if it names columns, and no worse than the one before it. */
static bool note_heading(struct table *t, struct span line, struct heading *kept)
{
    struct heading h = {.line = t->lines.number};
    struct cells cells;
    for (int tabs_align = 0; tabs_align < 2; tabs_align++) {
        if (split_cells(line, tabs_align, &cells))
            return false;
        layout_from_names(&cells, &h.layout);
        if (is_complete(t, &h) || cells.separator != '\t')
            break;
    }
    if (is_complete(t, &h)
            ? !is_complete(t, kept) || h.layout.known >= kept->layout.known || h.layout.unknown == 0
            : !is_complete(t, kept) && h.layout.known > 0 && h.layout.known >= kept->layout.known)
        *kept = h;
    return is_complete(t, &h);
}

/* A first row with a slip in it must be refused, and not passed over as a title. */
static bool looks_like_data(struct table *t)
{
    size_t numbers = 0, words = 0;
    for (size_t i = 0; i < t->cells.filled; i++) {
        struct span cell = t->cells.at[i];
        struct literal literal;
        char *store = t->store;
        if (span_length(cell) == 0)
            continue;
        const bool is_number = scan_literal(cell, &store, &literal) &&
                               (span_length(cell) > 1 || is_digit(*cell.begin));
        if (is_number && numbers + words == 0)
            return true;
        while (cell.begin < cell.end && strchr("([{\"'+-.", *cell.begin))
            cell.begin++;
        *(is_number || (cell.begin < cell.end && is_digit(*cell.begin)) ? &numbers : &words) += 1;
    }
    if (numbers + words == t->header.layout.known + t->header.layout.unknown && numbers > 0)
        return true;
    return numbers > words || (numbers > 0 && t->header.layout.known >= 2 &&
                               t->header.layout.known >= t->header.layout.unknown);
}

/* A blank row, a row of empty cells, a rule under a header, or the fence around pasted text. */
static bool is_decoration(struct span line)
{
    while (line.begin < line.end && strchr(" \t\f,;|\"-=_+:`", *line.begin))
        line.begin++;
    return line.begin == line.end;
}

/* Files that were joined repeat their header. */
static bool repeats_header(const struct table *t)
{
    struct layout named;
    const struct span last = t->cells.at[t->cells.filled - 1];
    if (!t->is_named || is_digit(last.end[-1]))
        return false;
    layout_from_names(&t->cells, &named);
    return memcmp(named.cell, t->layout.cell, sizeof named.cell) == 0;
}

static bool finish(struct table *t)
{
    if (t->lines.problem)
        return refuse(t, t->lines.number, "%s", t->lines.problem);
    if (t->layout_line == 0 && t->title_line > 0)
        return refuse(t, t->title_line, "expected rows of numbers (%s), but found only text",
                      layout_expected(t->needs));
    if (t->doubt_line > 0 && !(t->marks & (POINT | COMMA)))
        return refuse(t, t->doubt_line,
                      "'%s' may be a decimal or a number of thousands; if a decimal, add "
                      "--decimal %s",
                      t->doubt, t->marks & DOUBTFUL_POINT ? "point" : "comma");
    return false;
}

bool table_next(struct table *table, struct row *row)
{
    struct span line;
    while (lines_next(&table->lines, &line)) {
        const bool has_begun = table->layout_line > 0;
        if (uncomment(&line)) {
            if (!has_begun)
                note_heading(table, line, &table->comment);
            continue;
        }
        if (is_decoration(line))
            continue;
        const char *problem = split_cells(line, false, &table->cells);
        if (problem)
            return refuse(table, table->lines.number, "%s", problem);
        if (table->cells.filled == 0 || (has_begun && repeats_header(table)))
            continue;
        if (has_begun || looks_like_data(table))
            return (has_begun || lay_out(table, line)) && read_row(table, line, row);

        const bool follows_header =
            is_complete(table, &table->header) && table->header.layout.unknown == 0;
        if (note_heading(table, line, &table->header))
            continue;
        if (follows_header)
            return lay_out(table, line) && read_row(table, line, row);
        if (table->title_line == 0)
            table->title_line = table->lines.number;
    }
    return finish(table);
}

bool table_next_point(struct table *table, const struct format *format, struct row *row,
                      struct point *point)
{
    char text[LONGEST_QUOTATION + 4];
    if (!table_next(table, row))
        return false;
    for (int column = 0; column < (table->needs.result ? COLUMNS : RE); column++) {
        const struct numeral *number = &row->at[column];
        const char *problem = format_read(format, number, column >= RE, &point->at[column]);
        if (problem)
            return refuse(table, row->line, "%s = %s %s %s", role_names[column],
                          quotation(text, span_of(number->text)), problem, format->name);
    }
    return true;
}

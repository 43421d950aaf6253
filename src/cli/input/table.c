#include "cli/input/table.h"

#include <stdlib.h>

#include "cli/input/preamble.h"

struct table {
    struct reader reader;
    struct preamble preamble;
    char *first_text;  /* of the first row, or a line before it */
    size_t next_order; /* among the order columns, or 0 if the line is used up */
    unsigned marks;    /* the decimal marks seen so far */
    size_t doubt_line; /* the first line with a mark that may group thousands */
    char doubt[QUOTATION_SIZE];
};

struct table *table_open(FILE *file, const char *name, struct needs needs, unsigned marks)
{
    struct table *t = allocate(1, sizeof *t);
    t->reader = (struct reader){.name = name, .needs = needs};
    t->reader.store = allocate(LONGEST_LINE + MOST_CELLS * LITERAL_SLACK, 1);
    lines_open(&t->reader.records.lines, file);
    t->marks = marks;
    return t;
}

void table_close(struct table *table)
{
    records_close(&table->reader.records);
    free(table->reader.store);
    free(table->preamble.text);
    free(table->first_text);
    free(table);
}

bool table_is_empty(const struct table *table) { return table->preamble.layout_line == 0; }

const char *table_error(const struct table *table)
{
    return *table->reader.error ? table->reader.error : NULL;
}

const char *table_warning(const struct table *table)
{
    return *table->reader.warning ? table->reader.warning : NULL;
}

/* A file has one decimal mark. Commas group thousands where points are the usual mark, and points
   do where semicolons separate, so there 1,234 or 1.234 needs another number to settle it. */
static bool note_marks(struct table *t, size_t cell, unsigned marks)
{
    const unsigned usual = t->reader.cells.separator == ';' ? DOUBTFUL_COMMA : DOUBTFUL_POINT;
    if (marks & usual)
        marks = (marks & ~usual) | (usual == DOUBTFUL_COMMA ? COMMA : POINT);
    if (marks & (DOUBTFUL_POINT | DOUBTFUL_COMMA) && t->doubt_line == 0) {
        t->doubt_line = t->reader.row.line;
        quotation(t->doubt, t->reader.cells.at[cell]);
    }
    t->marks |= marks;
    if (t->marks & (POINT | DOUBTFUL_POINT) && t->marks & (COMMA | DOUBTFUL_COMMA))
        return refuse_cell(&t->reader, cell,
                           "mixes decimal points and commas with the rest of the file; use one "
                           "decimal mark, and no thousands separators");
    return true;
}

static bool read_role(struct table *t, int role, struct row *row)
{
    struct literal literal;
    const int cell = t->preamble.layout.cell[role];
    const bool is_result = role == ROLE_RE || role == ROLE_IM || role == ROLE_F;
    if (cell == ABSENT)
        return true;
    if (!scan_cell(&t->reader, (size_t)cell, is_result, &literal) ||
        !note_marks(t, (size_t)cell, literal.marks))
        return false;
    row->is_unsigned_infinity |= is_result && literal.is_unsigned_infinity;
    row->is_real &= !literal.is_complex && role != ROLE_NU_IM && role != ROLE_Y && role != ROLE_IM;
    const int column = role == ROLE_Z ? X : role == ROLE_F ? RE : role;
    row->at[column] = literal.re;
    if (role >= ROLE_Z || (role == ROLE_NU && t->preamble.layout.cell[ROLE_NU_IM] == ABSENT)) {
        row->at[column + 1] = literal.im;
    } else if (!numeral_is_zero(&literal.im)) {
        return refuse_cell(&t->reader, (size_t)cell, "must be real");
    }
    return !needs_real_order(t->reader.needs.function) || numeral_is_zero(&row->at[NU_IM]) ||
           refuse_cell(&t->reader, (size_t)cell,
                       t->reader.needs.function.flags & CYL_NORMALIZED
                           ? "makes the order complex; --normalized needs a real one"
                           : "makes the order complex; --order-derivative needs a real one");
}

/* Reads the order of the next order column, and points the layout at its result. */
static bool read_order_column(struct table *t, struct row *row)
{
    struct preamble *p = &t->preamble;
    const struct order_column *column = &p->orders.at[t->next_order];
    struct literal order;
    t->next_order = (t->next_order + 1) % p->orders.count;
    p->layout.cell[ROLE_F] = column->im == ABSENT ? column->re : ABSENT;
    p->layout.cell[ROLE_RE] = column->im == ABSENT ? ABSENT : column->re;
    p->layout.cell[ROLE_IM] = column->im;
    if (!scan_literal(span_of(column->order), &t->reader.store_end, &order))
        return refuse(&t->reader, p->layout_line, "the order %s is not a number", column->order);
    row->at[NU] = order.re;
    return true;
}

static bool read_order(struct table *t, struct row *row)
{
    const struct needs needs = t->reader.needs;
    if (t->preamble.has_order_columns && !read_order_column(t, row))
        return false;
    if (needs.given_order) {
        row->at[NU] = needs.given_order->re;
        row->at[NU_IM] = needs.given_order->im;
    }
    return !needs.order || (read_role(t, ROLE_NU, row) && read_role(t, ROLE_NU_IM, row));
}

static bool read_row(struct table *t, struct row *row)
{
    struct reader *r = &t->reader;
    if (!fit_width(r, t->preamble.layout.width))
        return refuse_width(r, t->preamble.layout.width, t->preamble.layout_line);
    row->line = r->row.line;
    row->is_unsigned_infinity = false;
    row->is_real = true;
    for (int column = 0; column < COLUMNS; column++)
        row->at[column] = zero_numeral;
    r->store_end = r->store;
    return read_order(t, row) && read_role(t, ROLE_X, row) && read_role(t, ROLE_Y, row) &&
           read_role(t, ROLE_Z, row) &&
           (!r->needs.result || (read_role(t, ROLE_RE, row) && read_role(t, ROLE_IM, row) &&
                                 read_role(t, ROLE_F, row)));
}

static bool finish(struct table *t)
{
    struct reader *r = &t->reader;
    const struct lines *lines = &r->records.lines;
    if (lines->problem)
        return refuse(r, lines->number, "%s", lines->problem);
    if (table_is_empty(t) && t->preamble.title_line > 0)
        return refuse(r, t->preamble.title_line,
                      "expected rows of numbers (%s), but found only text",
                      layout_expected(r->needs));
    if (t->doubt_line > 0 && !(t->marks & (POINT | COMMA)))
        return refuse(r, t->doubt_line,
                      "'%s' may be a decimal or a number of thousands; if a decimal, add "
                      "--decimal %s",
                      t->doubt, t->marks & DOUBTFUL_POINT ? "point" : "comma");
    return false;
}

bool table_next(struct table *table, struct row *row)
{
    struct reader *r = &table->reader;
    struct preamble *p = &table->preamble;
    if (table->next_order > 0)
        return read_row(table, row);
    while (records_next(&r->records, &r->row)) {
        const bool has_begun = !table_is_empty(table);
        if (uncomment(&r->row.text)) {
            if (!has_begun)
                preamble_add_comment(p, r, r->row.text);
            continue;
        }
        if (!has_begun) /* its layout may take a look at the rows to come */
            record_copy(&r->row, &table->first_text);
        const char *problem = reader_split(r, &r->row, &r->cells);
        if (problem)
            return refuse(r, r->row.line, "%s", problem);
        if (r->cells.filled > 0 && !(has_begun ? preamble_repeats(p, r) : preamble_add(p, r)))
            return (has_begun || lay_out(p, r)) && read_row(table, row);
    }
    return finish(table);
}

bool table_next_point(struct table *table, const struct format *format, struct row *row,
                      struct point *point)
{
    char text[QUOTATION_SIZE];
    if (!table_next(table, row))
        return false;
    for (int column = 0; column < (table->reader.needs.result ? COLUMNS : RE); column++) {
        const struct numeral *number = &row->at[column];
        const char *problem = format_read(format, number, column >= RE, &point->at[column]);
        if (problem)
            return refuse(&table->reader, row->line, "%s = %s %s %s", role_names[column],
                          quotation(text, span_of(number->text)), problem, format->name);
    }
    return true;
}

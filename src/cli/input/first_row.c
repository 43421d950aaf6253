/* The layout of a table: by the known names of a header, by what they imply, or else by position.
 */
#include <stdio.h>
#include <string.h>

#include "cli/input/preamble.h"
#include "cli/input/values.h"
#include "cli/numbers/format.h"

/* The columns on the left that name the rows, in a table of the given width. */
struct row_names {
    size_t count, width;
};

static size_t count_quoted(const struct cells *cells, size_t count, struct span line)
{
    size_t quoted = 0;
    for (size_t i = 0; i < count; i++)
        quoted += cells->at[i].begin > line.begin && cells->at[i].begin[-1] == '"';
    return quoted;
}

/* R's names for the columns that have none: V1, V2, ... or X1, X2, ... */
static bool has_default_names(const struct cells *names)
{
    for (size_t i = 0; i < names->filled; i++) {
        char name[24];
        const struct span cell = names->at[i];
        snprintf(name, sizeof name, "%c%zu", span_starts_with(cell, "x") ? 'x' : 'v', i + 1);
        if (!span_is(cell, name))
            return false;
    }
    return true;
}

static void make_room_for_row_names(struct header *header, size_t line)
{
    if (header->line != line)
        return;
    header->layout.width++;
    for (int role = 0; role < ROLES; role++)
        header->layout.cell[role] += header->layout.cell[role] != ABSENT;
}

/* Over the names of its rows, a data frame has empty cells, or from R's write.table none at all. */
static struct row_names find_row_names(struct preamble *p, struct reader *r)
{
    const struct cells *row = &r->cells;
    struct cells names;
    if (p->last.line == 0 || reader_split(r, &p->last, &names) || cells_margin(row) > 0)
        return (struct row_names){0};
    const size_t margin = cells_margin(&names), width = names.filled;
    if (margin > 0 && 2 * margin <= width && data_width(row) <= width && width <= row->count)
        return (struct row_names){margin, width};

    const bool is_quoted_as_by_r = count_quoted(&names, width, p->last.text) == width &&
                                   count_quoted(row, 1, r->row.text) == 1 &&
                                   count_quoted(row, row->filled, r->row.text) < row->filled;
    if (margin > 0 || row->filled != width + 1 || !(is_quoted_as_by_r || has_default_names(&names)))
        return (struct row_names){0};
    make_room_for_row_names(&p->plain.named, p->last.line);
    make_room_for_row_names(&p->plain.inferred, p->last.line);
    make_room_for_row_names(&p->of_orders, p->last.line);
    for (size_t i = 0; p->of_orders.line == p->last.line && i < p->orders.count; i++) {
        p->orders.at[i].re++;
        p->orders.at[i].im += p->orders.at[i].im != ABSENT;
    }
    return (struct row_names){1, width + 1};
}

static bool scan_all(const struct reader *r, const struct cells *cells, size_t first, size_t count,
                     struct literal *literals)
{
    char *store = r->store;
    for (size_t i = first; i < count; i++)
        if (i >= cells->count || !scan_result(cells->at[i], &store, &literals[i]))
            return false;
    return true;
}

/* A complex matrix may start with real rows. Its first complex number shows the layout. */
static bool look_ahead(struct reader *r, size_t first, size_t count, struct layout *layout)
{
    struct literal literals[MOST_CELLS];
    struct cells cells;
    struct layout later;
    for (size_t cursor = 0; reader_peek(r, &cursor, &cells);) {
        if (scan_all(r, &cells, first, count, literals) &&
            layout_from_row(literals, first, count, r->needs, &later) == FITS) {
            *layout = later;
            return true;
        }
    }
    return false;
}

static bool refuse_header(struct reader *r, const struct header *header)
{
    const int lacking = layout_lacks(&header->layout, r->needs);
    if (lacking == ROLE_NU)
        return refuse(r, header->line,
                      "the header has no column named nu, so the order is missing; add --order NU, "
                      "or put it in the name of the result, as in %s_0",
                      kind_names[r->needs.function.kind]);
    return refuse(r, header->line, "the header has no column named %s (expected %s%s)",
                  role_names[lacking], layout_expected(r->needs),
                  lacking == ROLE_Y ? "; an argument in one column is named z"
                  : lacking == ROLE_RE || lacking == ROLE_IM ? "; a result in one column is named f"
                                                             : "");
}

/* A line that is no usable header must not contradict the layout by position. Prose is let pass. */
static bool agrees(const struct layout *layout, struct reader *r, const struct header *header,
                   size_t least_names)
{
    const struct layout *named = &header->layout;
    const bool same_width = named->width == layout->width && !header_is_complete(header, r->needs);
    if (header->line == 0 || header->known < least_names)
        return true;
    if (!same_width)
        return header->unknown > 0 || header->known < 2 ||
               refuse_width(r, named->width, header->line);
    for (int role = 0; role < ROLE_STATUS; role++)
        if (named->cell[role] != ABSENT && named->cell[role] != layout->cell[role])
            return refuse_header(r, header);
    return true;
}

/* Lays out the cells first to count - 1. */
static bool lay_out_cells(struct preamble *p, struct reader *r, size_t first, size_t count)
{
    const struct header *header = &p->plain.named;
    struct literal literals[MOST_CELLS];
    unsigned marks = 0;
    bool are_numbers = true;
    r->store_end = r->store;
    for (size_t i = first; i < count && are_numbers; i++) {
        are_numbers = scan_cell(r, i, true, &literals[i]);
        marks |= are_numbers ? literals[i].marks : 0;
    }
    enum fit fit =
        are_numbers ? layout_from_row(literals, first, count, r->needs, &p->layout) : NO_FIT;
    if (fit > FITS && (look_ahead(r, first, count, &p->layout) || fit == FITS_BOTH_AS_COMPLEX))
        fit = FITS;
    /* Five integers between commas may be three numbers with decimal commas. */
    if (fit == FITS && !r->needs.result && p->layout.cell[ROLE_RE] != ABSENT &&
        r->cells.separator == ',' && !marks && !r->has_row_names && !r->row.is_list)
        fit = NO_FIT;

    if (fit == FITS)
        return agrees(&p->layout, r, header, 1) && agrees(&p->layout, r, &p->commented.named, 2);
    if (header->known >= 2 && !header_is_complete(header, r->needs))
        return refuse_header(r, p->plain.inferred.line == header->line &&
                                        !header_is_complete(&p->plain.inferred, r->needs)
                                    ? &p->plain.inferred
                                    : header);
    if (!are_numbers)
        return false;
    const struct needs but_order = {.result = r->needs.result};
    const bool lacks_order =
        r->needs.order && layout_from_row(literals, first, count, but_order, &p->layout) == FITS;
    return refuse(r, r->row.line,
                  "expected the columns %s, or a header that names them, but found %zu number%s%s",
                  layout_expected(r->needs), count - first, count - first == 1 ? "" : "s",
                  lacks_order ? "; if the order is missing, add --order NU"
                  : r->needs.given_order && count - first > 2
                      ? "; with --order, no column holds the order"
                      : "");
}

static bool lay_out_by_position(struct preamble *p, struct reader *r, struct row_names names)
{
    struct literal literals[MOST_CELLS];
    p->layout_line = r->row.line;
    /* In ,x,y the index holds the orders. R's row names are quoted, and never do. */
    if (names.count > 0)
        return lay_out_cells(p, r, names.count, names.width) ||
               (p->plain.named.line == p->last.line && p->plain.named.layout.cell[ROLE_Y] == 2 &&
                count_quoted(&r->cells, 1, r->row.text) == 0 &&
                lay_out_cells(p, r, 0, names.width));
    if (r->cells.separator == '\t' && !scan_all(r, &r->cells, 0, data_width(&r->cells), literals))
        split_cells(r->row.text, TABS_ALIGN, &r->cells);
    const size_t count = data_width(&r->cells), margin = cells_margin(&r->cells);
    return lay_out_cells(p, r, margin < count ? margin : count, count);
}

static bool adopt(struct preamble *p, struct reader *r, const struct header *header)
{
    if (!header_is_complete(header, r->needs))
        return refuse_header(r, header);
    if (header->repeated != ABSENT)
        return refuse(r, header->line, "two columns are named %s", role_names[header->repeated]);
    if (r->needs.given_order && header->layout.cell[ROLE_NU] != ABSENT)
        return refuse(r, header->line, "the header names a column of orders; leave out --order");
    p->layout = header->layout;
    p->layout_line = header->line;
    return true;
}

/* The header x J0 J1 gives the orders, and the cells of the results. --order picks among them. */
static bool adopt_orders(struct preamble *p, struct reader *r)
{
    if (r->needs.given_order)
        order_columns_select(&p->orders, r->needs.given_order);
    if (p->orders.count == 0 && r->needs.result)
        return refuse(r, p->of_orders.line, "the header has no column for the order of --order");
    r->needs.order = false;
    p->has_order_columns = p->orders.count > 0;
    p->of_orders.layout.cell[ROLE_RE] = p->of_orders.layout.cell[ROLE_IM] = ABSENT;
    p->of_orders.layout.cell[ROLE_F] = p->orders.at[0].re;
    return adopt(p, r, &p->of_orders);
}

static bool choose_layout(struct preamble *p, struct reader *r)
{
    const struct row_names names = find_row_names(p, r);
    const struct header *const named[] = {&p->plain.named, &p->commented.named};
    const struct header *const inferred[] = {&p->plain.inferred, &p->commented.inferred};
    r->has_row_names = names.count > 0;

    for (size_t i = 0; i < 2; i++)
        if (header_is_complete(named[i], r->needs) && fit_width(r, named[i]->layout.width))
            return p->is_named = adopt(p, r, named[i]);
    if (header_is_complete(named[0], r->needs) && named[0]->known > named[0]->unknown)
        return refuse_width(r, named[0]->layout.width, named[0]->line);

    const bool has_order_cell = r->needs.order && (header_is_complete(inferred[0], r->needs) ||
                                                   header_is_complete(inferred[1], r->needs));
    if (p->orders.count > 0 && !has_order_cell && fit_width(r, p->of_orders.layout.width))
        return adopt_orders(p, r);

    /* Position would take the column after a lone argument for y. In eval nothing would show it. */
    for (size_t i = 0; i < 2; i++)
        if (inferred[i]->has_lone_argument && inferred[i]->line > 0 &&
            (header_is_complete(inferred[i], r->needs) || !r->needs.result) &&
            fit_width(r, inferred[i]->layout.width))
            return adopt(p, r, inferred[i]);
    const bool has_header = header_is_complete(inferred[0], r->needs) && inferred[0]->known >= 2 &&
                            inferred[0]->line == p->last.line;
    /* Nor would it show that a row with one cell too many starts with its own number. */
    const bool may_be_numbered = has_header && inferred[0]->has_lone_argument && !r->needs.result &&
                                 data_width(&r->cells) == inferred[0]->layout.width + 1;
    if (!may_be_numbered && lay_out_by_position(p, r, names))
        return true;
    reader_split(r, &r->row, &r->cells);
    for (size_t i = 0; i < 2; i++)
        if (header_is_complete(inferred[i], r->needs) && fit_width(r, inferred[i]->layout.width))
            return adopt(p, r, inferred[i]);
    return has_header && refuse_width(r, inferred[0]->layout.width, inferred[0]->line);
}

/* A row of points may end with what is evidently the function's value. After --order, x f is then
   read as such. nu x f stays nu x y, and x f stays nu x, with a warning. */
static void notice_values(struct preamble *p, struct reader *r)
{
    int *const cell = p->layout.cell;
    const struct literal *given = r->needs.given_order;
    const bool is_by_position = p->layout_line == r->row.line;
    const char *name = kind_names[r->needs.function.kind];
    if (cell[ROLE_F] != ABSENT || cell[ROLE_RE] != ABSENT)
        return;

    if (cell[ROLE_Y] != ABSENT &&
        holds_values(r, cell[ROLE_NU], given ? real_value(given) : 0, cell[ROLE_X], cell[ROLE_Y])) {
        if (given && is_by_position)
            cell[ROLE_Y] = ABSENT;
        else
            snprintf(r->warning, sizeof r->warning,
                     "column %d is read as Im z, but looks like the values of %s; if so, give the "
                     "file the header '%sx f'",
                     cell[ROLE_Y] + 1, name, r->needs.order ? "nu " : "");
    } else if (is_by_position && r->needs.order && cell[ROLE_Z] != ABSENT) {
        for (int order = 0; order <= 1; order++)
            if (holds_values(r, ABSENT, order, cell[ROLE_NU], cell[ROLE_Z]))
                snprintf(r->warning, sizeof r->warning,
                         "the columns are read as nu x, but look like x and the values of %s; if "
                         "so, add --order %d",
                         name, order);
    }
}

bool lay_out(struct preamble *p, struct reader *r)
{
    if (!choose_layout(p, r))
        return false;
    *r->error = '\0'; /* of a layout that was tried first */
    notice_values(p, r);
    return true;
}

#include "cli/input/preamble.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Keeps the line if it names columns, and returns whether its known names make it complete. */
static bool note_header(struct headers *kept, const struct reader *r, struct span text,
                        bool is_comment)
{
    const struct header *best = &kept->named;
    struct header h;
    struct cells cells;
    if (split_cells(text, AS_SHOWN, &cells))
        return false;
    header_read(&cells, r->row.line, &h);
    struct header inferred = h;
    header_infer(&cells, r->needs, &inferred);
    if (!header_is_complete(&h, r->needs) && cells.separator == '\t') {
        if (split_cells(text, TABS_ALIGN, &cells))
            return false;
        header_read(&cells, r->row.line, &h);
        if (!header_is_complete(&inferred, r->needs)) {
            inferred = h;
            header_infer(&cells, r->needs, &inferred);
        }
    }
    const bool is_complete = header_is_complete(&h, r->needs);
    if (header_is_complete(best, r->needs) ? is_complete && (h.known >= best->known || !h.unknown)
                                           : is_complete || (h.known > 0 && h.known >= best->known))
        kept->named = h;
    if (header_is_complete(&inferred, r->needs)
            ? !inferred.may_be_prose || (!is_comment && inferred.layout.cell[ROLE_Z] == 0)
            : !inferred.may_be_prose && inferred.has_lone_argument)
        kept->inferred = inferred;
    return is_complete;
}

static bool note_orders(struct preamble *p, const struct reader *r, struct span text)
{
    struct cells cells;
    return !split_cells(text, AS_SHOWN, &cells) &&
           header_read_orders(&cells, r->row.line, r->needs.function, &p->of_orders, &p->orders);
}

void preamble_add_comment(struct preamble *p, const struct reader *r, struct span text)
{
    note_orders(p, r, text);
    note_header(&p->commented, r, text, true);
}

/* A first row with a slip in it must be refused, and not passed over as a title. */
static bool looks_like_data(const struct header *header, const struct reader *r)
{
    size_t numbers = 0, words = 0;
    for (size_t i = 0; i < r->cells.filled; i++) {
        struct span cell = r->cells.at[i];
        struct literal literal;
        char *store = r->store;
        if (span_length(cell) == 0)
            continue;
        const bool is_number = scan_literal(cell, &store, &literal) &&
                               (span_length(cell) > 1 || is_digit(*cell.begin));
        if (is_number && numbers + words == 0)
            return true;
        const bool is_missing = span_is(cell, "na") || is_spreadsheet_error(cell);
        while (cell.begin < cell.end && strchr("([{\"'+-.", *cell.begin))
            cell.begin++;
        *(is_number || is_missing || (cell.begin < cell.end && is_digit(*cell.begin)) ? &numbers
                                                                                      : &words) +=
            1;
    }
    if (numbers + words == header->known + header->unknown && numbers > 0)
        return true;
    return numbers > words ||
           (numbers > 0 && header->known >= 2 && header->known >= header->unknown);
}

/* The whole number in a cell, however it is written, or NaN. */
static double whole_number(const struct reader *r, struct span cell)
{
    struct literal literal;
    char *store = r->store;
    if (!scan_literal(cell, &store, &literal) || literal.is_complex || literal.re.style != DECIMAL)
        return NAN;
    const double x = strtod(literal.re.text, NULL);
    return x == floor(x) ? x : NAN;
}

/* pandas numbers the columns that have no names, and leaves the cell over its index empty: ,0,1,2.
   In a row of data that starts with an empty cell, the next row would do so too. */
static bool numbers_the_columns(struct reader *r)
{
    const size_t margin = cells_margin(&r->cells);
    struct cells next;
    size_t cursor = 0;
    for (size_t i = margin; i < r->cells.filled; i++)
        if (!(whole_number(r, r->cells.at[i]) >= 0))
            return false;
    return margin > 0 && reader_peek(r, &cursor, &next) && cells_margin(&next) == 0 &&
           next.separator == r->cells.separator && next.count == r->cells.count &&
           (whole_number(r, r->cells.at[margin]) == 0 || whole_number(r, next.at[0]) >= 0);
}

static bool has_only_known_names(const struct header *header, struct needs needs)
{
    return header_is_complete(header, needs) && header->unknown == 0;
}

bool preamble_add(struct preamble *p, struct reader *r)
{
    const bool follows_header = has_only_known_names(&p->plain.named, r->needs) ||
                                has_only_known_names(&p->plain.inferred, r->needs);
    if (!numbers_the_columns(r)) {
        const bool follows_orders = p->of_orders.line > p->plain.named.line;
        if (looks_like_data(follows_orders ? &p->of_orders : &p->plain.named, r))
            return false;
        const bool has_orders = note_orders(p, r, r->row.text);
        if (!note_header(&p->plain, r, r->row.text, false) && !has_orders) {
            const struct header *inferred = &p->plain.inferred;
            const bool is_header = inferred->line == r->row.line && inferred->known > 0 &&
                                   header_is_complete(inferred, r->needs);
            if (follows_header && !is_header)
                return false;
            if (p->title_line == 0 && !is_header)
                p->title_line = r->row.line;
        }
    }
    p->last = r->row;
    record_copy(&p->last, &p->text);
    return true;
}

bool preamble_repeats(const struct preamble *p, const struct reader *r)
{
    const size_t length = span_length(r->row.text);
    if (p->text && length == span_length(p->last.text) &&
        memcmp(r->row.text.begin, p->text, length) == 0)
        return true;
    if (!p->is_named || is_digit(r->cells.at[r->cells.filled - 1].end[-1]))
        return false;
    struct header header;
    header_read(&r->cells, r->row.line, &header);
    return memcmp(header.layout.cell, p->layout.cell, sizeof p->layout.cell) == 0;
}

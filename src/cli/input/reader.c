#include "cli/input/reader.h"

#include <stdarg.h>
#include <string.h>

#include "cli/utf8.h"

/* A blank row, a row of empty cells, a rule under a header, or the fence around pasted text. */
static bool is_decoration(struct span line)
{
    while (line.begin < line.end && strchr(" \t\f,;|\"-=_+:`", *line.begin))
        line.begin++;
    return line.begin == line.end;
}

const char *reader_split(const struct reader *r, const struct record *record, struct cells *cells)
{
    const struct span text = record->text;
    cells->count = cells->filled = 0;
    if (is_decoration(text))
        return NULL;
    const char *problem = split_cells(text, AS_SHOWN, cells);
    /* A list has no decimal commas. Nor has 2,1 + 3i, where one number cannot make a row. */
    if (cells->separator == ' ' &&
        (record->is_list || (cells->count == 1 && (r->needs.order || r->needs.result))) &&
        memchr(text.begin, ',', span_length(text)))
        return split_cells(text, AT_COMMAS, cells);
    return problem;
}

bool reader_peek(struct reader *r, size_t *cursor, struct cells *cells)
{
    struct record record;
    while (records_peek(&r->records, cursor, &record))
        if (!uncomment(&record.text) && !reader_split(r, &record, cells) && cells->filled > 0)
            return true;
    return false;
}

size_t data_width(const struct cells *cells)
{
    return cells->filled - (cells->filled > 0 && is_status_word(cells->at[cells->filled - 1]));
}

static bool has_width(const struct cells *cells, size_t width)
{
    return data_width(cells) <= width && width <= cells->count;
}

/* Tabs either separate cells, which may then be empty or hold blanks, or only align them. */
bool fit_width(struct reader *r, size_t width)
{
    struct cells aligned;
    if (has_width(&r->cells, width))
        return true;
    if (r->cells.separator != '\t' || split_cells(r->row.text, TABS_ALIGN, &aligned) ||
        !has_width(&aligned, width))
        return false;
    r->cells = aligned;
    return true;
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

bool scan_cell(struct reader *r, size_t cell, bool is_result, struct literal *out)
{
    const struct span text = r->cells.at[cell];
    const bool is_missing = is_result && r->has_row_names && span_length(text) == 0;
    return (is_result ? scan_result(is_missing ? span_of("nan") : text, &r->store_end, out)
                      : scan_literal(text, &r->store_end, out)) ||
           refuse_cell(r, cell,
                       is_grouped(text) ? "is not a number (thousands separators are not read)"
                                        : "is not a number");
}

bool refuse(struct reader *r, size_t line, const char *cause, ...)
{
    va_list values;
    const int used = snprintf(r->error, sizeof r->error, "%.4096s:%zu: ", r->name, line);
    va_start(values, cause);
    vsnprintf(r->error + used, sizeof r->error - (size_t)used, cause, values);
    va_end(values);
    return false;
}

bool refuse_cell(struct reader *r, size_t cell, const char *cause)
{
    char text[QUOTATION_SIZE];
    if (span_length(r->cells.at[cell]) == 0)
        return refuse(r, r->row.line, "column %zu is empty (write nan for a missing value)",
                      cell + 1);
    return refuse(r, r->row.line, "'%s' in column %zu %s", quotation(text, r->cells.at[cell]),
                  cell + 1, cause);
}

bool refuse_width(struct reader *r, size_t expected, size_t source_line)
{
    const bool may_be_split = r->cells.separator == ',' && r->cells.filled > expected;
    return refuse(r, r->row.line, "the row has %zu cells, but line %zu has %zu%s", r->cells.filled,
                  source_line, expected,
                  may_be_split ? " (with decimal commas, separate cells by semicolons)" : "");
}

/* Controls, and Unicode's spaces, joiners and marks of direction. */
static bool is_invisible(uint32_t c)
{
    return c < ' ' || (c >= 0x7F && c <= 0xA0) || c == 0xAD || c == 0x61C ||
           (c >= 0x2000 && c <= 0x200F) || (c >= 0x2028 && c <= 0x202F) ||
           (c >= 0x205F && c <= 0x206F) || c == 0x3000;
}

const char *quotation(char out[QUOTATION_SIZE], struct span text)
{
    char start[UTF8_LONGEST * LONGEST_QUOTATION + 2], *end = out;
    const char *p = start;
    snprintf(start, sizeof start, "%.*s", (int)span_length(text), text.begin);
    for (int n = 0; *p && n < LONGEST_QUOTATION; n++) {
        const uint32_t c = utf8_next(&p);
        if (is_invisible(c))
            end += sprintf(end, c <= 0xFF ? "\\x%02x" : "\\u%04x", (unsigned)c);
        else
            end = utf8_put(end, c);
    }
    stpcpy(end, *p ? "..." : "");
    return out;
}

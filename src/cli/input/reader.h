/* The row of a table that is being read: its cells, their numbers, and what is wrong with them. */
#ifndef CLI_READER_H
#define CLI_READER_H

#include "cli/fail.h"
#include "cli/input/layout.h"
#include "cli/input/records.h"

/* A quotation has up to LONGEST_QUOTATION characters, of which each may become \u200b. */
enum { LONGEST_QUOTATION = 40, QUOTATION_SIZE = 6 * LONGEST_QUOTATION + 4 };
enum { ERROR_SIZE = 4096 + 512, TABLE_WARNING_SIZE = 160 };

struct reader {
    struct records records;
    const char *name;
    struct needs needs;
    struct record row;
    struct cells cells;
    bool has_row_names;      /* as in a data frame, where an empty result is a missing one */
    char *store, *store_end; /* for the texts of the row's numerals */
    char error[ERROR_SIZE], warning[TABLE_WARNING_SIZE];
};

/* Splits a record that is no comment. A blank one, or a rule, has no filled cell. Returns NULL, or
   what is wrong. */
const char *reader_split(const struct reader *r, const struct record *record, struct cells *cells);
/* The cells of a row to come, as records_peek() finds them. */
bool reader_peek(struct reader *r, size_t *cursor, struct cells *cells);

/* The cells of a row, less the status that may end it. */
size_t data_width(const struct cells *cells);
/* Whether the row has that many cells, if need be by splitting it in another way. */
bool fit_width(struct reader *r, size_t width);
bool scan_cell(struct reader *r, size_t cell, bool is_result, struct literal *out);

/* These set the error, and return false. */
bool refuse(struct reader *r, size_t line, const char *cause, ...) PRINTS_LIKE(3, 4);
bool refuse_cell(struct reader *r, size_t cell, const char *cause);
bool refuse_width(struct reader *r, size_t expected, size_t source_line);

/* The start of a text in UTF-8, with escapes for what a terminal would obey or hide. */
const char *quotation(char out[QUOTATION_SIZE], struct span text);

#endif

/* A file of points or results, row by row and in constant memory. What could be read in two ways
   is refused, with the line and the cause. docs/files.md lists the accepted forms. */
#ifndef CLI_TABLE_H
#define CLI_TABLE_H

#include <stdio.h>

#include "cli/input/layout.h"
#include "cli/numbers/format.h"

/* Its texts stay valid until the next row is read. A column that the file lacks is zero. Under a
   header such as x J0 J1, a line gives a row for each order. */
struct row {
    struct numeral at[COLUMNS];
    size_t line;
    bool is_unsigned_infinity; /* of the result */
    bool is_real; /* nothing in it has a cell for an imaginary part, or is typed with one */
};

struct table;

/* marks is POINT or COMMA if the user has named the decimal mark, and otherwise 0. */
struct table *table_open(FILE *file, const char *name, struct needs needs, unsigned marks);
void table_close(struct table *table);

/* Both return false at the end of the file, and on an error. */
bool table_next(struct table *table, struct row *row);
/* Also rounds the row to a format. */
bool table_next_point(struct table *table, const struct format *format, struct row *row,
                      struct point *point);

/* Whether no row has been found so far. */
bool table_is_empty(const struct table *table);

/* "name:line: cause", or NULL. */
const char *table_error(const struct table *table);

/* What is doubtful about a table that was read all the same, or NULL. */
const char *table_warning(const struct table *table);

#endif

/* The lines before a table's first row: titles, comments and headers, and the layout that they give
   to that row. */
#ifndef CLI_PREAMBLE_H
#define CLI_PREAMBLE_H

#include "cli/input/header.h"
#include "cli/input/reader.h"

/* Of the lines that name columns, the best by its known names, and the last by header_infer(). */
struct headers {
    struct header named, inferred;
};

struct preamble {
    struct headers plain, commented;
    struct header of_orders;     /* the last one such as x J0 J1 */
    struct order_columns orders; /* its columns */
    size_t title_line;           /* the first line that was passed over as a title */
    struct record last;          /* the last line that is no comment */
    char *text;                  /* of that line, to be freed */
    /* Once the first row is known: */
    struct layout layout;
    size_t layout_line;     /* which set the layout, or 0 */
    bool is_named;          /* by a complete header */
    bool has_order_columns; /* so a line gives a row for each of `orders` */
};

void preamble_add_comment(struct preamble *p, const struct reader *r, struct span text);
/* Takes the reader's row, unless that is the first row of data. */
bool preamble_add(struct preamble *p, struct reader *r);

/* Whether the reader's row is a header over again, as where files were joined. */
bool preamble_repeats(const struct preamble *p, const struct reader *r);

/* Sets the layout from the first row of data, or refuses it. */
bool lay_out(struct preamble *p, struct reader *r);

#endif

/* What the names in a header say of the columns. */
#ifndef CLI_HEADER_H
#define CLI_HEADER_H

#include "cli/input/orders.h"

struct header {
    struct layout layout;
    size_t known, unknown; /* counts of names */
    int repeated;          /* a role that it names twice, or ABSENT */
    size_t line;           /* 0 if there is no header */
    /* Set by header_infer(): */
    bool has_lone_argument; /* the argument is one column, so the next one is not y */
    bool may_be_prose;      /* such as "x values" */
};

/* Reads cells as a header. Unless its layout is complete, it may as well be a title. */
void header_read(const struct cells *cells, size_t line, struct header *header);

/* Gives roles to the columns of an incomplete header, where their place among the known names
   leaves no doubt: in v,x,ans the argument is real, and the last column is the result. */
void header_infer(const struct cells *cells, struct needs needs, struct header *header);

/* Reads cells as a header with an argument, and columns that each have their own order.
   Returns false, and changes nothing, if they are no such header. */
bool header_read_orders(const struct cells *cells, size_t line, struct function f,
                        struct header *header, struct order_columns *orders);

static inline bool header_is_complete(const struct header *header, struct needs needs)
{
    return header->line > 0 && layout_lacks(&header->layout, needs) == ABSENT;
}

#endif

/* Which cell of a row holds which quantity, and the layouts that go by position alone. */
#ifndef CLI_LAYOUT_H
#define CLI_LAYOUT_H

#include "cli/function.h"
#include "cli/input/cells.h"

/* The first six are the columns of format.h. Z stands for x and y, and F for re and im. NU is the
   whole order, unless NU_IM has a cell too. */
enum role {
    ROLE_NU,
    ROLE_NU_IM,
    ROLE_X,
    ROLE_Y,
    ROLE_RE,
    ROLE_IM,
    ROLE_Z,
    ROLE_F,
    ROLE_STATUS,
    ROLES
};
enum { ABSENT = -1 };

/* What a command needs of each row, besides z. */
struct needs {
    bool order, result;
    struct function function;          /* a column of results may have its name */
    const struct literal *given_order; /* that of every row, or NULL */
};

static inline struct needs needs_of(struct function f, bool with_result,
                                    const struct literal *given_order)
{
    return (struct needs){has_order(f) && !given_order, with_result, f, given_order};
}

struct layout {
    int cell[ROLES]; /* or ABSENT */
    size_t width;
};

extern const char *const role_names[ROLES];

void layout_clear(struct layout *layout, size_t width);
/* A role that is needed and has no cell, or ABSENT. */
int layout_lacks(const struct layout *layout, struct needs needs);

/* A row of real numbers, or of complex ones that are all real, may not tell nu x y f from
   nu z re im. It then has the first of those layouts. */
enum fit { NO_FIT, FITS, FITS_BOTH_AS_REAL, FITS_BOTH_AS_COMPLEX };

/* The layout that a row implies, from its cells first to count - 1. */
enum fit layout_from_row(const struct literal *literals, size_t first, size_t count,
                         struct needs needs, struct layout *layout);

/* The layouts that a file without a header may have, for a message. */
const char *layout_expected(struct needs needs);

/* Whether a cell is one of the words that `cylinder eval` ends a row with. */
bool is_status_word(struct span cell);

#endif

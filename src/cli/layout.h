/* Which cell of a row holds which quantity: by the names in a header, or else by position. */
#ifndef CLI_LAYOUT_H
#define CLI_LAYOUT_H

#include "cli/cells.h"

/* The first five are the columns of format.h. Z stands for x and y, and F for re and im. */
enum role { ROLE_NU, ROLE_X, ROLE_Y, ROLE_RE, ROLE_IM, ROLE_Z, ROLE_F, ROLE_STATUS, ROLES };
enum { ABSENT = -1 };

/* What a command needs of each row, besides z. */
struct needs {
    bool order, result;
};

struct layout {
    int cell[ROLES]; /* or ABSENT */
    size_t width;
    /* Of a header: */
    size_t known, unknown; /* counts of names */
    int repeated;          /* a role that it names twice, or ABSENT */
};

extern const char *const role_names[ROLES];

/* Reads cells as a header. Unless complete, it may as well be a title. */
void layout_from_names(const struct cells *cells, struct layout *layout);
/* A role that is needed and not named, or ABSENT if the header is complete. */
int layout_lacks(const struct layout *layout, struct needs needs);

/* The layout that a first row implies, from its cells first to count - 1. False if none fits. */
bool layout_from_row(const struct literal *literals, size_t first, size_t count, struct needs needs,
                     struct layout *layout);

/* The layouts that a file without a header may have, for a message. */
const char *layout_expected(struct needs needs);

/* Whether a cell is one of the words that `cylinder eval` ends a row with. */
bool is_status_word(struct span cell);

#endif

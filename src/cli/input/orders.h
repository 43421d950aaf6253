/* Orders that no cell of a row holds: that of --order, and those of a header such as x J0 J1 J2. */
#ifndef CLI_ORDERS_H
#define CLI_ORDERS_H

#include "cli/input/layout.h"

enum { LONGEST_ORDER = 40 };

struct order_columns {
    struct order_column {
        char order[LONGEST_ORDER + 1];
        int re, im; /* the cells of the result. If it has only one, im is ABSENT. */
    } at[MOST_CELLS];
    size_t count;
};

/* Adds a header's cell, if it names the function at some order, and at the argument of the given
   name or none: J0, J_1/2(x), BesselJ[2,x], Re J0, nu=3. J0' counts only if has_prime. */
void order_columns_add(struct order_columns *columns, struct span name, int cell, cyl_kind kind,
                       bool has_prime, struct span argument);

/* Leaves only the columns of this order. */
void order_columns_select(struct order_columns *columns, const struct literal *order);

#endif

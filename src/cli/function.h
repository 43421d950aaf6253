/* A function in one of its forms, and their names. */
#ifndef CLI_FUNCTION_H
#define CLI_FUNCTION_H

#include <stdbool.h>

#include <cylinder.h>

#include "drivers/common/request.h"

struct function {
    cyl_kind kind;
    unsigned flags;
};

static inline bool has_order(struct function f) { return !cylx_is_airy(f.kind); }
static inline bool has_real_form(struct function f) { return f.kind != CYL_H1 && f.kind != CYL_H2; }
static inline bool needs_real_order(struct function f)
{
    return f.flags & (CYL_ORDER_DERIVATIVE | CYL_NORMALIZED);
}
/* The form that makes it so. */
static inline const char *real_order_form(struct function f)
{
    return f.flags & CYL_NORMALIZED ? "normalized" : "order-derivative";
}

/* The library's promise, in eps. */
static inline double promised_error(struct function f)
{
    return f.flags & CYL_ORDER_DERIVATIVE ? 64 : 16;
}

/* By kind, and NULL between the kinds. */
extern const char *const kind_names[CYL_BI + 1];

/* The flags, each with the name of its option, in the order that they apply. The last chooses
   only an arithmetic. */
enum { FORMS = 8 };
extern const struct form {
    unsigned flag;
    const char *name;
} forms[FORMS];

#endif

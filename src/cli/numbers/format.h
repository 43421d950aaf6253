/* The floating-point formats, double and quad, behind one interface. */
#ifndef CLI_FORMAT_H
#define CLI_FORMAT_H

#include "cli/function.h"
#include "cli/numbers/notation.h"

/* widest holds a number of any format exactly, and WIDEST(f) is libm's function f for it. */
#if !CYL_HAVE_QUAD
typedef double widest;
#define WIDEST(function) function
#elif CYL_QUAD_IS_LONG_DOUBLE
typedef cyl_quad widest;
#define WIDEST(function) function##l
#else
#include <quadmath.h>
typedef cyl_quad widest;
#define WIDEST(function) function##q
#endif

static inline bool is_infinite(widest x) { return __builtin_isinf(x); }
static inline bool is_nan(widest x) { return __builtin_isnan(x); }

/* The numbers in a row of results, in the order that they are printed. NU and NU_IM, the parts of
   the order, share a cell. */
enum { NU, NU_IM, X, Y, RE, IM, COLUMNS };

struct point {
    widest at[COLUMNS];
    cyl_status status;
};

/* Room for any number that write() makes, and for a+bi, with the terminator. */
enum { NUMBER_SIZE = 48, COMPLEX_SIZE = 2 * NUMBER_SIZE + 2 };

struct format {
    const char *name;
    int bits;                       /* of the significand */
    int min_exponent, max_exponent; /* as in <float.h> */
    int digits;                     /* decimal digits that tell all its numbers apart */
    /* The nearest number to a numeral that is no fraction. */
    widest (*read)(const struct numeral *number);
    widest (*round)(widest x);
    /* The fewest digits that read back as x. Returns the end of the text. */
    char *(*write)(char *text, widest x);
    /* Fills in the results of n points. With is_sequence, the orders are those that follow the
       first point's real order, and z is its z. */
    void (*evaluate)(struct function f, struct point *points, size_t n, bool is_sequence);
    /* As cyl_zeros. */
    cyl_status (*zeros)(struct function f, widest nu, size_t first, size_t n, widest *out);
};

extern const struct format double_format;
#if CYL_HAVE_QUAD
extern const struct format quad_format;
#endif

/* Errors count in eps, which is 2 to this power. */
static inline int eps_exponent(struct function f, const struct format *format)
{
    return f.flags & CYL_QUICK ? -100 : 1 - format->bits;
}

/* Rounds a numeral to a format. Returns NULL, or why it cannot. Unless may_saturate, a number that
   would become zero or infinite is refused. */
const char *format_read(const struct format *format, const struct numeral *number,
                        bool may_saturate, widest *out);

/* The nearest double, or NaN unless the number is real. */
double real_value(const struct literal *number);

/* These write at most COMPLEX_SIZE bytes, and return the end of the text. The first writes a+bi,
   and the second a point's order: as a+bi unless it is real. */
char *format_write_complex(const struct format *format, char *text, widest re, widest im);
char *format_write_order(const struct format *format, char *text, const struct point *point);

#endif

/* The binary floating-point formats behind one interface: the machine's types, and MPFR's numbers
   of any length. numbers/multiple.h has what needs MPFR. */
#ifndef CLI_FORMAT_H
#define CLI_FORMAT_H

#include <float.h>

#include "cli/function.h"
#include "cli/numbers/notation.h"

/* POWER's long double may be a pair of doubles, which has no fixed number of bits. */
#define HAS_LONG_DOUBLE (LDBL_MANT_DIG != 2 * DBL_MANT_DIG)

/* widest holds a number of any machine type exactly, and WIDEST(f) is libm's function f for it. */
#if !CYL_HAVE_QUAD && !HAS_LONG_DOUBLE
typedef double widest;
#define WIDEST(function) function
#elif !CYL_HAVE_QUAD
typedef long double widest;
#define WIDEST(function) function##l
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

/* Zeros of opposite signs differ, and NaNs do not. */
bool have_same_inputs(const struct point *a, const struct point *b);

/* Room for any number that write() makes, and for a+bi, with the terminator. */
enum { NUMBER_SIZE = 48, COMPLEX_SIZE = 2 * NUMBER_SIZE + 2 };

enum type { FLOAT_TYPE, DOUBLE_TYPE, LONG_DOUBLE_TYPE, QUAD_TYPE, MPFR_TYPE };
enum rounding { TO_NEAREST, UPWARD, DOWNWARD, TOWARD_ZERO };

struct format {
    enum type type;
    const char *name;
    int bits;                        /* of the significand */
    long min_exponent, max_exponent; /* as in <float.h> */
    int digits;                      /* decimal digits that tell all its numbers apart */

    /* The rest are for the machine's types only. The first three round to nearest. */
    widest (*read)(const struct numeral *number); /* which is no fraction */
    widest (*round)(widest x);
    widest (*divide)(widest a, widest b); /* both are numbers of the format */
    /* The fewest digits that read back as x. Returns the end of the text. */
    char *(*write)(char *text, widest x);
};

extern const struct format float_format, double_format;
#if HAS_LONG_DOUBLE
extern const struct format long_double_format;
#endif
#if CYL_HAVE_QUAD
extern const struct format quad_format;
#endif

/* NULL if this build lacks the type. */
const struct format *format_of_type(enum type type);
/* MPFR's numbers of that many bits, in its widest range. They have no subnormal numbers. */
struct format format_of_bits(int bits);
/* The same format, written as 0x1.8p+3. */
struct format format_in_hex(const struct format *format);

/* Errors count in eps, which is 2 to this power. */
static inline int eps_exponent(struct function f, const struct format *format)
{
    return f.flags & CYL_QUICK ? -100 : 1 - format->bits;
}

/* Rounds a numeral to one of the machine's types. Returns NULL, or why it cannot. Unless
   may_saturate, a number that would become zero or infinite is refused. */
const char *format_read(const struct format *format, const struct numeral *number,
                        bool may_saturate, widest *out);

/* The nearest double, or NaN unless the number is real. */
double real_value(const struct literal *number);

/* These write at most COMPLEX_SIZE bytes, and return the end of the text. The first writes a+bi,
   and the second a point's order: as a+bi unless it is real. */
char *format_write_complex(const struct format *format, char *text, widest re, widest im);
char *format_write_order(const struct format *format, char *text, const struct point *point);

#endif

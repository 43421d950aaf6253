/* Points that are evaluated together, by one array call of libcylinder. */
#ifndef CYLX_DRIVERS_ROUND_BATCH_H
#define CYLX_DRIVERS_ROUND_BATCH_H

#include "drivers/round/binary128.h"
#include "drivers/round/estimate.h"

typedef enum { BY_DOUBLE, BY_QUICK, BY_QUAD, BY_ORACLE } rung;

CYLX_INLINE double eps_of(rung by)
{
    return by == BY_DOUBLE ? 0x1p-52 : by == BY_QUICK ? 0x1p-100 : 0x1p-112;
}

#if CYL_HAVE_QUAD
typedef cyl_quad widest;
#else
typedef double widest;
#endif

/* The arrays hold doubles for the lowest rung, and quads for the others. */
typedef struct {
    size_t capacity; /* at least 2 */
    void *nu, *z, *values;
    cyl_status *status;
    forecast *ahead;
    estimate *open; /* the points that are not yet decided */
} round_batch;

/* Evaluates the first n points, which have `parts` parts. With one order for all, only the first
   is read. */
void cylx_round_evaluate(const round_call *call, const round_batch *b, rung by, unsigned flags,
                         size_t parts, size_t n);

CYLX_INLINE double input_at(round_type type, const void *array, size_t i)
{
    if (type != TO_LONG_DOUBLE)
        return type == TO_FLOAT ? ((const float *)array)[i] : ((const double *)array)[i];
    const long double x = ((const long double *)array)[i];
    return from_bits(bits_of((double)x) | ((double)x != x));
}

CYLX_INLINE place place_of(const round_call *call, size_t i)
{
    return (place){input_at(call->type, call->nu, i * call->nu_stride),
                   input_at(call->type, call->z, i * call->parts),
                   call->parts == 2 ? input_at(call->type, call->z, 2 * i + 1) : 0};
}

#if CYL_HAVE_QUAD
/* The bits by which the high word of a quad has a shorter fraction than a double. */
enum { FRACTION_SHIFT = DOUBLE_FRACTION_BITS - QUAD_HIGH_BITS };

CYLX_INLINE void widen(cyl_quad *out, double x)
{
    const uint64_t bits = bits_of(x), size = bits & ~TOP_BIT;
    const uint64_t bias = size ? (uint64_t)(QUAD_BIAS - DOUBLE_BIAS) << QUAD_HIGH_BITS : 0;
    if (__builtin_expect((fabs(x) >= DBL_MIN) | (size == 0), 1) && fabs(x) <= DBL_MAX)
        set_words(out, (quad_words){.high = (bits & TOP_BIT) | ((size >> FRACTION_SHIFT) + bias),
                                    .low = size << (64 - FRACTION_SHIFT)});
    else
        *out = x;
}

/* For a normal number. */
CYLX_INLINE unpacked unpack_quad(quad_words x)
{
    enum { SHIFT = 63 - QUAD_HIGH_BITS };
    return (unpacked){x.high << SHIFT | x.low >> (64 - SHIFT) | TOP_BIT, x.low << SHIFT,
                      exponent_field(x) - QUAD_BIAS + 1, x.high >> 63};
}

/* The leading bits of x 2^-scale, for |x| <= 2^scale. NaN if that is too small for a double and not
   0, or if x is subnormal. */
CYLX_INLINE double leading_bits(quad_words x, int scale)
{
    const int field = exponent_field(x) - QUAD_BIAS - scale + DOUBLE_BIAS;
    const double normal =
        from_bits((x.high & TOP_BIT) | (uint64_t)field << DOUBLE_FRACTION_BITS |
                  high_fraction(x) << FRACTION_SHIFT | x.low >> (64 - FRACTION_SHIFT));
    return (x.high << 1 | x.low) == 0 ? 0 : field > 0 && exponent_field(x) > 0 ? normal : NAN;
}
#endif

/* Copies element i of one of the caller's arrays, exactly. */
CYLX_INLINE void load_input(rung by, void *to, size_t slot, round_type type, const void *from,
                            size_t i)
{
    if (by == BY_DOUBLE)
        ((double *)to)[slot] = input_at(type, from, i);
#if CYL_HAVE_QUAD
    else if (type == TO_LONG_DOUBLE)
        ((cyl_quad *)to)[slot] = ((const long double *)from)[i];
    else
        widen((cyl_quad *)to + slot, input_at(type, from, i));
#endif
}

/* Copies point i of the call. A real argument becomes a complex one if `parts` is 2. */
CYLX_INLINE void load_point(const round_call *call, size_t i, const round_batch *b, rung by,
                            size_t parts, size_t slot)
{
    static const float zero = 0;
    if (call->nu_stride || slot == 0)
        load_input(by, b->nu, slot, call->type, call->nu, i * call->nu_stride);
    load_input(by, b->z, slot * parts, call->type, call->z, i * call->parts);
    if (call->parts == 2)
        load_input(by, b->z, 2 * slot + 1, call->type, call->z, 2 * i + 1);
    else if (parts == 2)
        load_input(by, b->z, 2 * slot + 1, TO_FLOAT, &zero, 0);
}

/* Reads a result. False unless it is an ordinary value, clear of the ends of the rung's range. */
CYLX_INLINE bool read_value(const round_batch *b, rung by, size_t parts, size_t slot,
                            rough_value *f, unpacked exact[2])
{
    if (by == BY_DOUBLE) {
        const double *const value = (const double *)b->values + slot * parts;
        *f = (rough_value){{value[0], parts == 2 ? value[1] : 0}, 0};
        exact[0] = unpack_double(f->part[0]);
        exact[1] = unpack_double(f->part[1]);
        return b->status[slot] == CYL_OK && size_of(*f) > 0x1p-900 && size_of(*f) < 0x1p900;
    }
#if CYL_HAVE_QUAD
    const cyl_quad *const value = (const cyl_quad *)b->values + slot * parts;
    const quad_words x = words_of(value), y = parts == 2 ? words_of(value + 1) : (quad_words){0, 0};
    exact[0] = unpack_quad(x);
    exact[1] = unpack_quad(y);
    const int scale = exact[0].exponent > exact[1].exponent ? exact[0].exponent : exact[1].exponent;
    *f = (rough_value){{leading_bits(x, scale), leading_bits(y, scale)}, scale};
    /* No part that a double can tell from 0 beside the other is then within 2^64 of subnormal. */
    return b->status[slot] == CYL_OK && scale > 2 * DOUBLE_BIAS - QUAD_BIAS &&
           !isnan(f->part[0] + f->part[1]);
#else
    return false;
#endif
}

#endif

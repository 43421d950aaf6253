/* Floating-point numbers whose exponent counts limbs, for the inner loops of series. They are never
   shifted or rounded and have no radius, so an operation is little more than one call of GMP.

   Let B be the base of the limbs, L the space's length and u = B^(1 - L). A product or quotient
   errs by less than 5u of itself, and out + a b by less than 5u (|out| + |a b|)
   (docs/proofs.md, "Limb floats"). */
#ifndef CYLINDER_BACKEND_MP_SERIES_LIMB_FLOAT_H
#define CYLINDER_BACKEND_MP_SERIES_LIMB_FLOAT_H

#include "backend/mp/operation.h"

/* +-d B^e, where d has n limbs and d[n - 1] != 0; or zero, if n is 0. A result has room for its
   space's first length and SPARE_LIMBS more. An operand may be any string of limbs. */
typedef struct {
    limb *d;
    int n;
    bool negative;
    int64_t e;
} limb_float;

enum { SPARE_LIMBS = 4 };

typedef mp_limb_signed_t signed_limb;

typedef struct {
    context *ctx;
    int length, room;
    limb *scratch;
} limb_space;

CYLX_INLINE limb_space new_limb_space(context *ctx, int length)
{
    const int room = (int)larger(length, 2 * WORD_LIMBS) + SPARE_LIMBS;
    return (limb_space){ctx, length, room, allocate(ctx, 4 * (size_t)room)};
}

CYLX_INLINE limb_float new_float(const limb_space *w)
{
    return (limb_float){allocate(w->ctx, (size_t)w->room), 0, false, 0};
}

CYLX_INLINE int64_t top_of(const limb_float *a) { return a->e + a->n; }

CYLX_INLINE limb_float without_lowest(limb_float a, int count)
{
    return (limb_float){a.d + count, a.n - count, a.negative, a.e + count};
}

/* The limbs of a nonzero operand that count. */
CYLX_INLINE limb_float leading(const limb_space *w, const limb_float *a)
{
    limb_float part = a->n > w->length ? without_lowest(*a, a->n - w->length) : *a;
    while (part.d[0] == 0)
        part = without_lowest(part, 1);
    return part;
}

CYLX_INLINE void set_float(limb_float *out, limb_float a)
{
    copy_limbs(out->d, a.d, a.n);
    *out = (limb_float){out->d, a.n, a.negative, a.e};
}

CYLX_INLINE void set_integer(limb_float *out, int64_t value)
{
    const uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    for (int i = 0; i < WORD_LIMBS; i++)
        out->d[i] = (limb)(size >> (i * LIMB_BITS));
    *out = (limb_float){out->d, out->d[WORD_LIMBS - 1] ? WORD_LIMBS : size != 0, value < 0, 0};
}

/* Declares an operand. */
#define INTEGER_FLOAT(name, value)                                                                 \
    limb_float name = {.d = (limb[WORD_LIMBS]){0}};                                                \
    set_integer(&(name), value)

/* The centre of a ball, cut to the length. */
void cylx_mp_float_from_centre(const limb_space *w, limb_float *out, const real *a);

CYLX_INLINE draft as_draft(const limb_float *a)
{
    return (draft){a->d, a->n, a->negative, a->n ? top_of(a) * LIMB_BITS : ZERO_EXPONENT,
                   ZERO_EXPONENT};
}

/* out = a b. The result may be an operand. */
void cylx_mp_float_product(const limb_space *w, limb_float *out, const limb_float *a,
                           const limb_float *b);
/* out += a b, or out -= a b. The result is neither operand. */
void cylx_mp_float_add_product(const limb_space *w, limb_float *out, const limb_float *a,
                               const limb_float *b, bool subtract);
/* out *= b and out += a b, for a whole number b. */
void cylx_mp_float_times(const limb_space *w, limb_float *out, signed_limb b);
void cylx_mp_float_add_times(const limb_space *w, limb_float *out, const limb_float *a,
                             signed_limb b);
/* out /= b, which is not 0. */
void cylx_mp_float_divide(const limb_space *w, limb_float *out, const limb_float *b);

#endif

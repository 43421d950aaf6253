/* Complex limb floats, with their derivatives in a series' parameter. A real problem leaves the
   imaginary parts alone, and one without derivatives leaves those. */
#ifndef CYLINDER_BACKEND_MP_SERIES_LIMB_DUAL_H
#define CYLINDER_BACKEND_MP_SERIES_LIMB_DUAL_H

#include "backend/mp/series/limb_float.h"

typedef struct {
    limb_float x, y;
} limb_complex;

typedef struct {
    limb_complex value, da;
} limb_dual;

/* What a problem needs. These go by value, so that a loop can be compiled for constant ones. */
typedef struct {
    bool is_complex, has_da, has_moment;
} parts;

/* Zeros without room, for what a problem does not need. */
#define NO_COMPLEX ((limb_complex){.x.n = 0})
#define NO_DUAL ((limb_dual){.value.x.n = 0})

CYLX_INLINE limb_complex new_complex(const limb_space *w, parts has)
{
    return (limb_complex){new_float(w), has.is_complex ? new_float(w) : (limb_float){0}};
}

CYLX_INLINE limb_dual new_dual(const limb_space *w, parts has)
{
    return (limb_dual){new_complex(w, has), has.has_da ? new_complex(w, has) : NO_COMPLEX};
}

CYLX_INLINE void set_complex(limb_complex *out, const limb_complex *a)
{
    set_float(&out->x, a->x);
    set_float(&out->y, a->y);
}

CYLX_INLINE void set_dual(limb_dual *out, const limb_dual *a)
{
    set_complex(&out->value, &a->value);
    set_complex(&out->da, &a->da);
}

/* Declares an operand. */
#define INTEGER_COMPLEX(name, value)                                                               \
    limb_complex name = {.x.d = (limb[WORD_LIMBS]){0}};                                            \
    set_integer(&(name).x, value)

/* out += a b. The result is neither operand. */
CYLX_INLINE void add_product(const limb_space *w, parts has, limb_complex *out,
                             const limb_complex *a, const limb_complex *b)
{
    cylx_mp_float_add_product(w, &out->x, &a->x, &b->x, false);
    if (has.is_complex && a->y.n)
        cylx_mp_float_add_product(w, &out->y, &a->y, &b->x, false);
    if (has.is_complex && b->y.n)
        cylx_mp_float_add_product(w, &out->y, &a->x, &b->y, false);
    if (has.is_complex && a->y.n && b->y.n)
        cylx_mp_float_add_product(w, &out->x, &a->y, &b->y, true);
}

CYLX_INLINE void add_times(const limb_space *w, parts has, limb_complex *out, const limb_complex *a,
                           signed_limb b)
{
    cylx_mp_float_add_times(w, &out->x, &a->x, b);
    if (has.is_complex)
        cylx_mp_float_add_times(w, &out->y, &a->y, b);
}

CYLX_INLINE void multiply_by_limb(const limb_space *w, parts has, limb_complex *out, signed_limb b)
{
    cylx_mp_float_times(w, &out->x, b);
    if (has.is_complex)
        cylx_mp_float_times(w, &out->y, b);
}

/* out *= b, and out /= b, for a b that is not real and not the result. */
void cylx_mp_complex_multiply(const limb_space *w, limb_complex *out, const limb_complex *b);
void cylx_mp_complex_divide(const limb_space *w, limb_complex *out, const limb_complex *b);

CYLX_INLINE void multiply(const limb_space *w, parts has, limb_complex *out, const limb_complex *b)
{
    if (has.is_complex && b->y.n) {
        cylx_mp_complex_multiply(w, out, b);
        return;
    }
    cylx_mp_float_product(w, &out->x, &out->x, &b->x);
    if (has.is_complex && out->y.n)
        cylx_mp_float_product(w, &out->y, &out->y, &b->x);
}

/* out = a b. The result is not b. */
CYLX_INLINE void set_product(const limb_space *w, parts has, limb_complex *out,
                             const limb_complex *a, const limb_complex *b)
{
    if (has.is_complex) {
        set_complex(out, a);
        multiply(w, has, out, b);
    } else {
        cylx_mp_float_product(w, &out->x, &a->x, &b->x);
    }
}

CYLX_INLINE void divide(const limb_space *w, parts has, limb_complex *out, const limb_complex *b)
{
    if (has.is_complex && b->y.n) {
        cylx_mp_complex_divide(w, out, b);
        return;
    }
    cylx_mp_float_divide(w, &out->x, &b->x);
    if (has.is_complex)
        cylx_mp_float_divide(w, &out->y, &b->x);
}

/* ---- With a constant b ---- */

CYLX_INLINE void add_multiple(const limb_space *w, parts has, limb_dual *out, const limb_dual *a,
                              const limb_complex *b)
{
    add_product(w, has, &out->value, &a->value, b);
    if (has.has_da)
        add_product(w, has, &out->da, &a->da, b);
}

CYLX_INLINE void add_dual_times(const limb_space *w, parts has, limb_dual *out, const limb_dual *a,
                                signed_limb b)
{
    add_times(w, has, &out->value, &a->value, b);
    if (has.has_da)
        add_times(w, has, &out->da, &a->da, b);
}

CYLX_INLINE void scale_dual(const limb_space *w, parts has, limb_dual *out, const limb_complex *b)
{
    multiply(w, has, &out->value, b);
    if (has.has_da)
        multiply(w, has, &out->da, b);
}

/* ---- By the product and quotient rules ---- */

CYLX_INLINE void add_dual_product(const limb_space *w, parts has, limb_dual *out,
                                  const limb_dual *a, const limb_dual *b)
{
    add_multiple(w, has, out, a, &b->value);
    if (has.has_da)
        add_product(w, has, &out->da, &a->value, &b->da);
}

CYLX_INLINE void multiply_dual(const limb_space *w, parts has, limb_dual *out, const limb_dual *b)
{
    if (has.has_da) {
        multiply(w, has, &out->da, &b->value);
        add_product(w, has, &out->da, &out->value, &b->da);
    }
    multiply(w, has, &out->value, &b->value);
}

CYLX_INLINE void divide_dual(const limb_space *w, parts has, limb_dual *out, const limb_dual *b)
{
    divide(w, has, &out->value, &b->value);
    if (has.has_da) {
        limb_complex opposite = b->da;
        opposite.x.negative ^= true;
        opposite.y.negative ^= true;
        add_product(w, has, &out->da, &out->value, &opposite);
        divide(w, has, &out->da, &b->value);
    }
}

#endif

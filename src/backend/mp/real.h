/* Real balls: a centre and a proved bound of its error. Operations follow the managed convention of
   docs/template.md, and bear the contract's names. A radius of zero marks an exact number. */
#ifndef CYLINDER_BACKEND_MP_REAL_H
#define CYLINDER_BACKEND_MP_REAL_H

#include "backend/mp/centre.h"
#include "backend/mp/names.h"

typedef struct {
    centre mid;
    bound size; /* of the centre */
    bound radius;
} real;

CYLX_INLINE void set_zero(real *out)
{
    out->mid = (centre){out->mid.d, 0, false, 0};
    out->size = out->radius = ZERO_BOUND;
}

CYLX_INLINE void init_r(context *ctx, real *out)
{
    out->mid.d = allocate(ctx, (size_t)ctx->limbs);
    set_zero(out);
}

/* Declares a variable that lives until the current frame is left. */
#define REAL(ctx, name)                                                                            \
    real name;                                                                                     \
    init_r(ctx, &(name))

CYLX_INLINE bool is_exact(const real *a) { return bound_is_zero(a->radius); }
CYLX_INLINE bool is_zero(const real *a) { return a->mid.n == 0 && is_exact(a); }
CYLX_INLINE bool is_unknown(const real *a) { return bound_is_infinite(a->radius); }

/* Is a exactly 1/2 or -1/2? */
CYLX_INLINE bool is_half(const real *a)
{
    return is_exact(a) && a->mid.n == 1 && a->mid.low == -1 &&
           a->mid.d[0] == (limb)1 << (LIMB_BITS - 1);
}

/* A bound of every number in the ball. */
CYLX_INLINE bound reach(const real *a) { return bound_plus(a->size, a->radius); }
CYLX_INLINE bool may_be_zero(const real *a)
{
    return bound_is_zero(bound_clearance(a->size, a->radius));
}

CYLX_INLINE void add_error(real *a, bound error)
{
    a->radius = bound_settle(bound_plus(a->radius, error));
}

CYLX_INLINE void set_unknown(real *out)
{
    set_zero(out);
    out->radius = INFINITE_BOUND;
}

/* Completes a result whose centre has been stored. */
CYLX_INLINE void finish(real *out, bound inherited, int64_t rounding)
{
    out->size = centre_size(out->mid);
    if (rounding == NO_ERROR && inherited.m == 0)
        out->radius = ZERO_BOUND;
    else
        out->radius = bound_settle(bound_plus(inherited, bound_power(rounding)));
}

/* Views are read-only numbers that borrow their limbs, and may have any length. */
CYLX_INLINE real exact_view(centre mid) { return (real){mid, centre_size(mid), ZERO_BOUND}; }

CYLX_INLINE real negated_view(const real *a, bool negate)
{
    return (real){negated_if(a->mid, negate), a->size, a->radius};
}

typedef struct {
    limb d[64 / LIMB_BITS];
} integer_room;

CYLX_INLINE real integer_in(limb *d, int64_t value)
{
    const uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
    int n = 0;
    for (int i = 0; i < 64 / LIMB_BITS; i++) {
        d[i] = (limb)(size >> i * LIMB_BITS);
        n = d[i] ? i + 1 : n;
    }
    return exact_view((centre){d, n, value < 0, 0});
}

CYLX_INLINE real integer_view(integer_room *room, int64_t value)
{
    return integer_in(room->d, value);
}

/* An operand for one call. */
#define INTEGER(value) ((const real[]){integer_view(&(integer_room){{0}}, value)})

/* The error that a product inherits from its factors. */
CYLX_INLINE bound product_error(const real *a, const real *b)
{
    if (is_exact(b))
        return bound_times(a->radius, b->size);
    if (is_exact(a))
        return bound_times(b->radius, a->size);
    return bound_plus3(bound_times(a->size, b->radius), bound_times(a->radius, b->size),
                       bound_times(a->radius, b->radius));
}

/* Operands may be longer than results. Such a one is replaced by a view of its leading limbs. */
CYLX_INLINE const real *within_length(const context *ctx, real *room, const real *a)
{
    if (__builtin_expect(a->mid.n <= ctx->limbs, 1))
        return a;
    int64_t error = NO_ERROR;
    room->mid = cut_below(a->mid, top_of(a->mid) - ctx->limbs, &error);
    finish(room, a->radius, error);
    return room;
}

/* Keeps exponents within their limit: past it, only the radius is left. Says if that happened. */
CYLX_INLINE bool saturate(real *a)
{
    if (__builtin_expect((uint64_t)(a->size.e + EXPONENT_LIMIT) <= 2 * EXPONENT_LIMIT, 1) ||
        a->mid.n == 0)
        return false;
    const bound all = bound_settle(reach(a));
    set_zero(a);
    a->radius = all;
    return true;
}

/* A centre that is mostly error need not be long. This is the length that a ball's digits fill. */
CYLX_INLINE int64_t useful_length(const real *a)
{
    return is_exact(a) ? INT32_MAX : larger(a->size.e - a->radius.e, 0) / LIMB_BITS + 3;
}

/* Only long numbers repay the search for that length. */
#define USEFUL(ctx, length) ((ctx)->limbs > SHORT_LIMBS ? (length) : INT32_MAX)

/* Fits the length of results to the operands. Returns the length to restore. */
CYLX_INLINE int taper(context *ctx, int64_t useful)
{
    const int limbs = ctx->limbs;
    ctx->limbs = (int)smaller(limbs, useful);
    return limbs;
}

void set_r(context *ctx, real *out, const real *a);
void to_real_g(context *ctx, real *out, double a);
double to_rough_r(context *ctx, const real *a);

void add_rr(context *ctx, real *out, const real *a, const real *b);
void sub_rr(context *ctx, real *out, const real *a, const real *b);
void mul_rr(context *ctx, real *out, const real *a, const real *b);
void div_rr(context *ctx, real *out, const real *a, const real *b);
/* The same at the full length, however inaccurate the operands. */
void cylx_mp_divide(context *ctx, real *out, const real *a, const real *b);
void fma_rrr(context *ctx, real *out, const real *a, const real *b, const real *c);
void sqrt_r(context *ctx, real *out, const real *a);
void scale_rg(context *ctx, real *out, const real *a, double e);

CYLX_INLINE void to_real_i(const context *ctx, real *out, int64_t a)
{
    (void)ctx;
    *out = integer_in(out->mid.d, a);
}

CYLX_INLINE void mul_ri(context *ctx, real *out, const real *a, int64_t b)
{
    mul_rr(ctx, out, a, INTEGER(b));
}

CYLX_INLINE void div_ri(context *ctx, real *out, const real *a, int64_t b)
{
    div_rr(ctx, out, a, INTEGER(b));
}

CYLX_INLINE void fnma_rrr(context *ctx, real *out, const real *a, const real *b, const real *c)
{
    const real opposite = negated_view(a, true);
    fma_rrr(ctx, out, &opposite, b, c);
}

CYLX_INLINE void neg_r(context *ctx, real *out, const real *a)
{
    set_r(ctx, out, a);
    out->mid.negative ^= true;
}

CYLX_INLINE void abs_r(context *ctx, real *out, const real *a)
{
    set_r(ctx, out, a);
    out->mid.negative = false;
}

#endif

/* Real balls: a centre and a proved bound of its error (docs/proofs.md, "Real balls"). Operations
   follow the managed convention of docs/template.md, and bear the contract's names. */
#ifndef CYLINDER_BACKEND_MP_REAL_H
#define CYLINDER_BACKEND_MP_REAL_H

#include "backend/mp/centre.h"
#include "backend/mp/names.h"

typedef struct {
    mpfr_t mid;   /* finite */
    bound radius; /* settled; zero marks an exact number */
} real;

CYLX_INLINE void set_around_zero(real *out, bound radius)
{
    make_zero(out->mid, false, digits_of(out->mid), 1);
    out->radius = radius;
}

CYLX_INLINE void set_zero(real *out) { set_around_zero(out, ZERO_BOUND); }
CYLX_INLINE void set_unknown(real *out) { set_around_zero(out, INFINITE_BOUND); }

CYLX_INLINE void init_r(context *ctx, real *out)
{
    make_zero(out->mid, false, allocate(ctx, (size_t)ctx->limbs), 1);
    out->radius = ZERO_BOUND;
}

/* Declares a variable that lives until the current scope is left. */
#define REAL(ctx, name)                                                                            \
    real name;                                                                                     \
    init_r(ctx, &(name))

CYLX_INLINE bool is_exact(const real *a) { return bound_is_zero(a->radius); }
CYLX_INLINE bool is_zero(const real *a) { return mpfr_zero_p(a->mid) && is_exact(a); }
CYLX_INLINE bool is_unknown(const real *a) { return bound_is_infinite(a->radius); }
CYLX_INLINE bool is_negative(const real *a) { return mpfr_signbit(a->mid); }

CYLX_INLINE bound size_of_centre(const real *a) { return size_of_number(a->mid); }

/* An upper bound of the size of every number in the ball, and a lower one. */
CYLX_INLINE bound reach(const real *a) { return bound_plus(size_of_centre(a), a->radius); }
CYLX_INLINE bound clearance(const real *a) { return bound_clearance(size_of_centre(a), a->radius); }
CYLX_INLINE bool may_be_zero(const real *a) { return bound_is_zero(clearance(a)); }

CYLX_INLINE void add_error(real *a, bound error)
{
    a->radius = bound_settle(bound_plus(a->radius, error));
}

CYLX_INLINE void set_sign(real *a, bool negative)
{
    if (mpfr_zero_p(a->mid))
        make_zero(a->mid, negative, digits_of(a->mid), 1);
    else
        make_number(a->mid, negative, mpfr_get_exp(a->mid), digits_of(a->mid), limb_count(a->mid));
}

CYLX_INLINE void negate(real *a) { set_sign(a, !is_negative(a)); }

/* ---- Views: read-only balls that borrow their digits, and may have any length ---- */

CYLX_INLINE real negated_view(const real *a, bool negated)
{
    real view = *a;
    set_sign(&view, is_negative(a) != negated);
    return view;
}

CYLX_INLINE real centre_view(const real *a) { return (real){{*a->mid}, ZERO_BOUND}; }

enum { WORD_LIMBS = 64 / LIMB_BITS };

/* +-word 2^e, exactly, in at most WORD_LIMBS limbs at d. A low limb of zeros is left out: a sum
   that cut it off would count it as an error. */
CYLX_INLINE void make_word(real *out, limb *d, bool negative, uint64_t word, int e)
{
    out->radius = ZERO_BOUND;
    if (word == 0) {
        make_zero(out->mid, negative, d, 1);
        return;
    }
    const int zeros = __builtin_clzll(word);
    const int length = (limb)(word << zeros) ? WORD_LIMBS : 1;
    for (int i = 0; i < length; i++)
        d[i] = (limb)(word << zeros >> (64 - (length - i) * LIMB_BITS));
    make_number(out->mid, negative, e + 64 - zeros, d, length);
}

CYLX_INLINE void make_integer(real *out, limb *d, int64_t value)
{
    make_word(out, d, value < 0, value < 0 ? -(uint64_t)value : (uint64_t)value, 0);
}

CYLX_INLINE const real *integer_in(real *view, limb *d, int64_t value)
{
    make_integer(view, d, value);
    return view;
}

/* An operand that lasts to the end of the block. */
#define INTEGER(value) integer_in(&(real){.radius = ZERO_BOUND}, (limb[WORD_LIMBS]){0}, value)

/* Only long numbers repay the search for a shorter length. */
CYLX_INLINE bool tapers(const context *ctx) { return ctx->limbs > SHORT_LIMBS; }

/* ---- The operations ---- */

void set_r(context *ctx, real *out, const real *a);
void to_real_g(context *ctx, real *out, double a);
double to_rough_r(context *ctx, const real *a);

void add_rr(context *ctx, real *out, const real *a, const real *b);
void sub_rr(context *ctx, real *out, const real *a, const real *b);
void mul_rr(context *ctx, real *out, const real *a, const real *b);
void div_rr(context *ctx, real *out, const real *a, const real *b);
void fma_rrr(context *ctx, real *out, const real *a, const real *b, const real *c);
void sqrt_r(context *ctx, real *out, const real *a);
void scale_rg(context *ctx, real *out, const real *a, double e);

CYLX_INLINE void to_real_i(const context *ctx, real *out, int64_t a)
{
    (void)ctx;
    make_integer(out, digits_of(out->mid), a);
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
    negate(out);
}

CYLX_INLINE void abs_r(context *ctx, real *out, const real *a)
{
    set_r(ctx, out, a);
    set_sign(out, false);
}

#endif

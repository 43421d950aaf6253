/* Drafts: the intermediate results of one operation, in the context's scratch room. The operation
   stores one at its end, so its result may alias an operand (docs/proofs.md, "Drafts").

   MPFR makes them all, but for sums and for products with a short factor. There MPFR spends as long
   on shifting and rounding as on the arithmetic, so GMP's limbs are cut off instead, and shifted
   into place only when they are stored. At a length of two limbs the drafts are short floats. */
#ifndef CYLINDER_BACKEND_MP_DRAFT_H
#define CYLINDER_BACKEND_MP_DRAFT_H

#include "backend/mp/plain.h"
#include "backend/mp/short_float.h"

/* +-0.d 2^top, where d has n limbs and d[n - 1] != 0; or zero, if n is 0. It is off by at most
   2^error. An exact one has the error ZERO_EXPONENT. */
typedef struct {
    const limb *d;
    int n;
    bool negative;
    int64_t top, error;
} draft;

#define ZERO_DRAFT ((draft){NULL, 0, false, ZERO_EXPONENT, ZERO_EXPONENT})

CYLX_INLINE int64_t both_errors(int64_t a, int64_t b)
{
    return larger(a, b) + (smaller(a, b) != ZERO_EXPONENT);
}

CYLX_INLINE draft exactly(mpfr_srcptr x)
{
    const bool zero = mpfr_zero_p(x);
    return (draft){digits_of(x), zero ? 0 : (int)length_for(mpfr_get_prec(x)), mpfr_signbit(x),
                   zero ? ZERO_EXPONENT : mpfr_get_exp(x), ZERO_EXPONENT};
}

CYLX_INLINE draft negated_if(draft a, bool negated)
{
    a.negative ^= negated;
    return a;
}

/* The exponent as MPFR counts it, of a draft that is not zero. */
CYLX_INLINE int64_t exponent_of(draft a) { return a.top - leading_zeros(a.d[a.n - 1]); }

/* One of the DRAFTS places. */
CYLX_INLINE limb *room(const context *ctx, int place)
{
    return ctx->scratch + (size_t)place * (size_t)(ctx->limbs + DRAFT_MARGIN);
}

/* Makes x a variable of at most `length` limbs in that place, for MPFR to compute into. */
CYLX_INLINE mpfr_ptr begin(const context *ctx, mpfr_ptr x, int place, int64_t length)
{
    make_zero(x, false, room(ctx, place), (int)smaller(length, ctx->limbs));
    return x;
}

/* MPFR's result, rounded to nearest: it is off by half a unit in its last place, if at all. */
CYLX_INLINE draft rounded_draft(mpfr_srcptr x, int ternary)
{
    draft a = exactly(x);
    a.error = ternary ? a.top - mpfr_get_prec(x) - 1 : ZERO_EXPONENT;
    return a;
}

/* Leaves out the zero limbs at the low end. */
CYLX_INLINE draft stripped(draft a)
{
    while (a.n > 0 && a.d[0] == 0)
        a.d++, a.n--;
    return a;
}

/* Keeps the leading limbs. */
CYLX_INLINE draft cut(draft a, int64_t length)
{
    if (a.n <= length)
        return a;
    return (draft){a.d + (a.n - length), (int)length, a.negative, a.top,
                   both_errors(a.error, a.top - length * LIMB_BITS)};
}

/* mpn_lshift, two limbs at a time and without a call. The strings do not overlap. */
CYLX_INLINE limb shift_limbs(limb *restrict to, const limb *restrict from, int n, int shift)
{
    typedef limb two
        __attribute__((vector_size(2 * sizeof(limb)), aligned(sizeof(limb)), may_alias));
    to[0] = from[0] << shift;
    if (!(n & 1))
        to[1] = from[1] << shift | from[0] >> (LIMB_BITS - shift);
    for (int i = 2 - (n & 1); i < n; i += 2)
        *(two *)(to + i) =
            *(const two *)(from + i) << shift | *(const two *)(from + i - 1) >> (LIMB_BITS - shift);
    return from[n - 1] >> (LIMB_BITS - shift);
}

/* mpn_mul, for m >= n >= 2. The commonest product takes less time than that call. */
CYLX_INLINE void multiply_limbs(limb *restrict d, const limb *a, int m, const limb *b, int n)
{
    if (m == 2) {
        const two_limbs low = (two_limbs)a[0] * b[0];
        const two_limbs first = (two_limbs)a[1] * b[0] + (limb)(low >> LIMB_BITS);
        const two_limbs second = (two_limbs)a[0] * b[1] + (limb)first;
        const two_limbs high =
            (two_limbs)a[1] * b[1] + (limb)(first >> LIMB_BITS) + (limb)(second >> LIMB_BITS);
        d[0] = (limb)low;
        d[1] = (limb)second;
        d[2] = (limb)high;
        d[3] = (limb)(high >> LIMB_BITS);
    } else if (m == n) {
        mpn_mul_n(d, a, b, n);
    } else {
        mpn_mul(d, a, m, b, n);
    }
}

CYLX_INLINE bool has_short_drafts(const context *ctx)
{
    return BY_HAND(SUMS_AND_SHORT_PRODUCTS) && ctx->limbs == 2;
}

CYLX_INLINE bool is_short_float(draft a)
{
    return a.n > 0 && a.n <= 2 && a.d[a.n - 1] >> (LIMB_BITS - 1);
}

CYLX_INLINE bool are_short_floats(const context *ctx, mpfr_srcptr a, mpfr_srcptr b)
{
    return has_short_drafts(ctx) && limb_count(a) <= 2 && limb_count(b) <= 2 && !mpfr_zero_p(a) &&
           !mpfr_zero_p(b);
}

CYLX_INLINE draft short_draft(const context *ctx, int place, short_float a)
{
    limb *const d = room(ctx, place);
    d[0] = a.low;
    d[1] = a.high;
    return (draft){d, a.high ? 2 : 0, a.negative, a.top, a.error};
}

/* A sum, at the context's length. */
draft cylx_mp_draft_sum(const context *ctx, int place, const draft *first, const draft *second);

CYLX_INLINE draft draft_sum(const context *ctx, int place, draft a, draft b)
{
    if (has_short_drafts(ctx) && is_short_float(a) && is_short_float(b)) {
        short_float sum = short_sum(short_from_limbs(a.d, a.n, a.negative, a.top),
                                    short_from_limbs(b.d, b.n, b.negative, b.top));
        sum.error = both_errors(sum.error, both_errors(a.error, b.error));
        return short_draft(ctx, place, sum);
    }
    /* With copies, the operands can stay in registers above. */
    return cylx_mp_draft_sum(ctx, place, &(draft){a.d, a.n, a.negative, a.top, a.error},
                             &(draft){b.d, b.n, b.negative, b.top, b.error});
}

/* a b, in at most `length` limbs. */
CYLX_INLINE draft draft_product(context *ctx, int place, mpfr_srcptr a, mpfr_srcptr b,
                                int64_t length)
{
    if (mpfr_zero_p(a) || mpfr_zero_p(b))
        return ZERO_DRAFT;
    if (are_short_floats(ctx, a, b)) {
        spend(ctx, 56);
        return short_draft(ctx, place, short_product(short_from(a), short_from(b)));
    }
    mpfr_srcptr lengthy = limb_count(a) < limb_count(b) ? b : a, brief = lengthy == a ? b : a;
    const int m = limb_count(lengthy), n = limb_count(brief);
    spend(ctx, n <= 64 ? 48 + m * (2 + (int64_t)n) : product_cost(m, n));
    if (!BY_HAND(SUMS_AND_SHORT_PRODUCTS) || n > DRAFT_MARGIN || m > ctx->limbs) {
        mpfr_t x;
        return rounded_draft(
            x, mpfr_mul(begin(ctx, x, place, smaller(length, m + n)), a, b, MPFR_RNDN));
    }
    limb *const d = room(ctx, place);
    if (n == 1)
        d[m] = mpn_mul_1(d, digits_of(lengthy), m, *digits_of(brief));
    else
        multiply_limbs(d, digits_of(lengthy), m, digits_of(brief), n);
    const draft product = {d, m + n, mpfr_signbit(a) != mpfr_signbit(b),
                           (int64_t)mpfr_get_exp(a) + mpfr_get_exp(b), ZERO_EXPONENT};
    return cut(stripped(product), length);
}

CYLX_INLINE draft draft_quotient(context *ctx, int place, mpfr_srcptr a, mpfr_srcptr b,
                                 int64_t length)
{
    if (are_short_floats(ctx, a, b)) {
        const short_float top = short_from(a), bottom = short_from(b);
        spend(ctx, 112);
        return short_draft(ctx, place, cylx_mp_short_quotient(&top, &bottom));
    }
    mpfr_t x;
    begin(ctx, x, place, length);
    spend(ctx, 2 * product_cost(limb_count(x), smaller(limb_count(b), limb_count(x))));
    return rounded_draft(x, mpfr_div(x, a, b, MPFR_RNDN));
}

/* For a > 0. */
CYLX_INLINE draft draft_root(context *ctx, int place, mpfr_srcptr a)
{
    spend(ctx, product_cost(ctx->limbs, ctx->limbs));
    if (are_short_floats(ctx, a, a)) {
        const short_float square = short_from(a);
        return short_draft(ctx, place, cylx_mp_short_root(&square));
    }
    mpfr_t x;
    return rounded_draft(x, mpfr_sqrt(begin(ctx, x, place, ctx->limbs), a, MPFR_RNDN));
}

/* Sets out to the leading bits of a, which is not zero. Returns the exponent of the whole error. */
CYLX_INLINE int64_t write_out(const context *ctx, mpfr_ptr out, draft a)
{
    if (has_short_drafts(ctx) && a.n == 2 && is_short_float(a)) {
        const limb low = a.d[0], high = a.d[1];
        digits_of(out)[0] = low ? low : high;
        digits_of(out)[1] = high;
        make_number(out, a.negative, a.top, digits_of(out), low ? 2 : 1);
        return a.error;
    }
    a = stripped(a);
    const int shift = leading_zeros(a.d[a.n - 1]);
    const int needed = a.n - ((limb)(a.d[0] << shift) == 0), n = (int)smaller(needed, ctx->limbs);
    const limb *const from = a.d + (a.n - n);
    limb *const to = digits_of(out);
    if (shift == 0) {
        copy_limbs(to, from, n);
    } else {
        shift_limbs(to, from, n, shift);
        to[0] |= n < a.n ? from[-1] >> (LIMB_BITS - shift) : 0;
    }
    make_number(out, a.negative, a.top - shift, to, n);
    return n < needed ? both_errors(a.error, a.top - shift - (int64_t)n * LIMB_BITS) : a.error;
}

#endif

#include "backend/mp/real.h"

#include <float.h>

#include "backend/mp/ball.h"
#include "backend/mp/operation.h"

static __attribute__((noinline)) void set_rounded(const context *ctx, real *out, const real *a)
{
    finish(ctx, out, exactly(a->mid), a->radius);
}

void set_r(context *ctx, real *out, const real *a)
{
    if (limb_count(a->mid) > ctx->limbs) {
        set_rounded(ctx, out, a);
        return;
    }
    /* Field by field: a wider load would have to wait for the stores that have just made a. */
    limb *const to = digits_of(out->mid);
    out->radius.m = a->radius.m;
    out->radius.e = a->radius.e;
    if (mpfr_zero_p(a->mid)) {
        make_zero(out->mid, is_negative(a), to, 1);
        return;
    }
    const limb *const from = digits_of(a->mid);
    const int length = limb_count(a->mid);
    make_number(out->mid, is_negative(a), mpfr_get_exp(a->mid), to, length);
    copy_limbs(to, from, length);
}

void to_real_g(context *ctx, real *out, double a)
{
    (void)ctx;
    if (fabs(a) < 0x1p46 && a * 0x1p16 == (double)(int64_t)(a * 0x1p16)) {
        /* Whole numbers, halves and quarters are common. */
        make_word(out, digits_of(out->mid), signbit(a), (uint64_t)(int64_t)fabs(a * 0x1p16), -16);
    } else if (isfinite(a)) {
        int e = 0;
        const uint64_t word = (uint64_t)(frexp(fabs(a), &e) * 0x1p53);
        make_word(out, digits_of(out->mid), signbit(a), word, e - 53);
    } else {
        set_unknown(out);
    }
}

double to_rough_r(context *ctx, const real *a)
{
    (void)ctx;
    double size = 0;
    if (!mpfr_zero_p(a->mid)) {
        const int64_t e = mpfr_get_exp(a->mid);
        const uint64_t bits = ((uint64_t)(e + 1021) << 52) + (leading_word(a->mid) >> 11);
        size = e < DBL_MIN_EXP ? DBL_MIN : e > DBL_MAX_EXP ? DBL_MAX : double_from_bits(bits);
    }
    return is_negative(a) ? -size : size;
}

/* ---- The template's formulas are general, so many operands are 0 or a power of 2. ---- */

CYLX_INLINE bool is_power_of_two(const real *a)
{
    return is_exact(a) && !mpfr_zero_p(a->mid) && limb_count(a->mid) == 1 &&
           (limb)(*digits_of(a->mid) << 1) == 0;
}

/* a 2^e, negated if need be. A zero is +0, as that of any product is. */
static void shift_by(context *ctx, real *out, const real *a, int64_t e, bool negated)
{
    set_r(ctx, out, a);
    if (mpfr_zero_p(out->mid) || llabs(mpfr_get_exp(out->mid) + e) > CENTRE_LIMIT) {
        set_around_zero(out, bound_settle(bound_scaled(reach(out), e)));
        return;
    }
    make_number(out->mid, is_negative(out) != negated, mpfr_get_exp(out->mid) + e,
                digits_of(out->mid), limb_count(out->mid));
    if (!is_exact(out))
        out->radius = is_unknown(out) ? INFINITE_BOUND : bound_settle(bound_scaled(out->radius, e));
}

CYLX_INLINE void sum(context *ctx, real *out, const real *a, const real *b, bool subtract)
{
    spend(ctx, 8);
    if (is_zero(b) && (!mpfr_zero_p(a->mid) || !is_negative(a))) {
        set_r(ctx, out, a);
        return;
    }
    finish(ctx, out, draft_sum(ctx, 0, exactly(a->mid), negated_if(exactly(b->mid), subtract)),
           bound_plus(a->radius, b->radius));
}

void add_rr(context *ctx, real *out, const real *a, const real *b) { sum(ctx, out, a, b, false); }
void sub_rr(context *ctx, real *out, const real *a, const real *b) { sum(ctx, out, a, b, true); }

CYLX_INLINE int64_t length_with(const context *ctx, const real *a, const real *b)
{
    return smaller(useful_length(ctx, a), useful_length(ctx, b));
}

void mul_rr(context *ctx, real *out, const real *a, const real *b)
{
    if (is_zero(a) || is_zero(b))
        set_zero(out);
    else if (is_power_of_two(b))
        shift_by(ctx, out, a, centre_exponent(b), is_negative(b));
    else if (is_power_of_two(a))
        shift_by(ctx, out, b, centre_exponent(a), is_negative(a));
    else
        finish(ctx, out, draft_product(ctx, 0, a->mid, b->mid, length_with(ctx, a, b)),
               product_error(a, b));
}

void fma_rrr(context *ctx, real *out, const real *a, const real *b, const real *c)
{
    const draft product = draft_product(ctx, 1, a->mid, b->mid, length_with(ctx, a, b));
    finish(ctx, out, draft_sum(ctx, 0, product, exactly(c->mid)),
           bound_plus(product_error(a, b), c->radius));
}

void div_rr(context *ctx, real *out, const real *a, const real *b)
{
    if (is_power_of_two(b)) {
        shift_by(ctx, out, a, -centre_exponent(b), is_negative(b));
        return;
    }
    const bound least = clearance(b);
    if (bound_is_zero(least)) {
        spend(ctx, 64);
        set_around_zero(out, is_zero(a) && !is_zero(b) ? ZERO_BOUND : INFINITE_BOUND);
        return;
    }
    finish(ctx, out, draft_quotient(ctx, 0, a->mid, b->mid, length_with(ctx, a, b)),
           quotient_error(size_of_centre(a), a->radius, least, b->radius));
}

/* The argument is taken to be nonnegative, whatever its ball holds. */
void sqrt_r(context *ctx, real *out, const real *a)
{
    const bound least = clearance(a);
    if (is_unknown(a) || (is_negative(a) && !bound_is_zero(least))) {
        set_unknown(out);
    } else if (bound_is_zero(least)) {
        set_around_zero(out, is_zero(a) ? ZERO_BOUND : bound_settle(bound_sqrt(reach(a))));
    } else {
        finish(ctx, out, draft_root(ctx, 0, a->mid),
               bound_over(a->radius, bound_scaled(bound_sqrt(least), 1)));
    }
}

void scale_rg(context *ctx, real *out, const real *a, double e)
{
    if (e == 0 || is_zero(a) || is_unknown(a)) {
        set_r(ctx, out, a);
    } else if (fabs(e) <= 0x1p53) {
        shift_by(ctx, out, a, (int64_t)e, false);
    } else {
        /* Such an exponent is inexact, and tells at most that the number is tiny. */
        set_around_zero(out, e < 0 ? bound_settle(bound_scaled(reach(a), -(INT64_C(1) << 52)))
                                   : INFINITE_BOUND);
    }
}

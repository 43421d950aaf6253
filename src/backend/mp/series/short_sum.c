/* Horner's rule in short floats, for a real parameter and without derivatives. It is the plain loop
   of blocks.c, but that the divisors wait in a common denominator. */
#include "backend/mp/series/short_sum.h"

typedef struct {
    short_float x, y;
} short_complex;

CYLX_INLINE short_float centre_of(const real *a)
{
    return mpfr_zero_p(a->mid) ? SHORT_ZERO : short_from(a->mid);
}

CYLX_INLINE uint64_t size_of(int64_t n) { return n < 0 ? -(uint64_t)n : (uint64_t)n; }

CYLX_INLINE short_float whole_number(two_limbs size, bool negative)
{
    return normalized_short(size, negative, SHORT_FLOAT_BITS, ZERO_EXPONENT);
}

CYLX_INLINE short_float factor_at(const term_factor *f, int64_t k, short_float a)
{
    const int64_t n = polynomial_at(f, k);
    const short_float whole = whole_number(size_of(n), n < 0);
    return f->a ? short_sum(whole, a) : whole;
}

CYLX_INLINE short_float both_factors(const term_factor f[2], int64_t k, short_float a)
{
    if (LIMB_BITS < 64 || (a.high && (f[0].a || f[1].a)))
        return short_product(factor_at(&f[0], k, a), factor_at(&f[1], k, a));
    const int64_t first = polynomial_at(&f[0], k), second = polynomial_at(&f[1], k);
    return whole_number((two_limbs)size_of(first) * size_of(second), (first ^ second) < 0);
}

CYLX_INLINE short_complex times(bool is_complex, short_complex a, short_complex b)
{
    if (!is_complex)
        return (short_complex){short_product(a.x, b.x), SHORT_ZERO};
    short_float squares = short_product(a.y, b.y);
    squares.negative ^= true;
    return (short_complex){short_sum(short_product(a.x, b.x), squares),
                           short_sum(short_product(a.x, b.y), short_product(a.y, b.x))};
}

/* The caller bounds the error. */
static draft over(const context *ctx, int place, short_float a, const short_float *common)
{
    short_float quotient = a.high ? cylx_mp_short_quotient(&a, common) : SHORT_ZERO;
    quotient.error = ZERO_EXPONENT;
    return short_draft(ctx, place, quotient);
}

CYLX_INLINE void add_up(const context *ctx, short_sums *out, const series *s, int64_t terms,
                        bool is_complex, bool has_moment)
{
    const short_float a = centre_of(&s->a->x);
    const short_complex x = {centre_of(&s->x->x), centre_of(&s->x->y)};
    const bool is_plain = !has_top(&s->rule);
    short_complex sum = {SHORT_ZERO, SHORT_ZERO}, moment = sum;
    short_float common = whole_number(1, false);
    for (int64_t k = terms; k > 0; k--) {
        short_complex step = x;
        if (!is_plain) {
            const short_float top = both_factors(s->rule.top, k, a);
            step.x = short_product(x.x, top);
            if (is_complex)
                step.y = short_product(x.y, top);
        }
        sum.x = short_sum(sum.x, common);
        if (has_moment) {
            moment = (short_complex){short_sum(moment.x, sum.x), short_sum(moment.y, sum.y)};
            moment = times(is_complex, moment, step);
        }
        sum = times(is_complex, sum, step);
        common = short_product(common, both_factors(s->rule.bottom, k, a));
    }
    const short_float divisor = common;
    out->sum[0] = over(ctx, 0, sum.x, &divisor);
    out->sum[1] = is_complex ? over(ctx, 1, sum.y, &divisor) : ZERO_DRAFT;
    if (has_moment) {
        out->moment[0] = over(ctx, 2, moment.x, &divisor);
        out->moment[1] = over(ctx, 3, moment.y, &divisor);
    }
}

void cylx_mp_sum_in_short_floats(context *ctx, short_sums *out, const series *s, int64_t terms,
                                 bool has_moment)
{
    const bool is_complex = !mpfr_zero_p(s->x->y.mid);
    spend(ctx, terms * (1 + has_moment) * (1 + is_complex) * 32);
    if (has_moment)
        add_up(ctx, out, s, terms, is_complex, true);
    else if (is_complex)
        add_up(ctx, out, s, terms, true, false);
    else
        add_up(ctx, out, s, terms, false, false);
}

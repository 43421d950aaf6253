#include "backend/mp/series/fraction.h"

#include <float.h>

static bool is_all_but_whole(double x, double q)
{
    return fabs(x * q - rint_g(x * q)) < 0x1p-50 * q * (1 + fabs(x));
}

/* The denominator of the first convergent that is all but x, or 0 if that exceeds `most`. */
static int64_t small_denominator(double x, double most)
{
    double q = 1, before = 0, rest = fabs(x - rint_g(x));
    while (!is_all_but_whole(x, q)) {
        if (!(rest * most > q))
            return 0;
        const double whole = (double)(int64_t)(1 / rest), next = whole * q + before;
        rest = 1 / rest - whole;
        before = q;
        q = next;
    }
    return (int64_t)q;
}

static int64_t common_divisor(int64_t a, int64_t b) { return b ? common_divisor(b, a % b) : a; }

static bool is_a_double(const real *a)
{
    return is_zero(a) || (is_exact(a) && limb_count(a->mid) <= WORD_LIMBS &&
                          leading_word(a->mid) << DBL_MANT_DIG == 0);
}

fraction cylx_mp_fraction_near(context *ctx, cplx *gap, const cplx *a)
{
    /* A long search pays only for long numbers. */
    const double most = tapers(ctx) ? 0x1p24 : 0x1p10;
    const double x = to_rough_r(ctx, &a->x), y = to_rough_r(ctx, &a->y);
    const int64_t of_x = fabs(x) + fabs(y) < 0x1p24 ? small_denominator(x, most) : 0;
    const int64_t of_y = of_x && y != 0 ? small_denominator(y, most) : 1;
    const int64_t both = of_x && of_y ? of_x / common_divisor(of_x, of_y) * of_y : 0;
    const double q = (double)both;
    if (q == 0 || q > most)
        return (fraction){0};
    const fraction near = {(int64_t)rint_g(x * q), (int64_t)rint_g(y * q), both};
    if (is_a_double(&a->x) && is_a_double(&a->y) && (both & (both - 1)) == 0 &&
        x * q == (double)near.x && y * q == (double)near.y) {
        to_cplx_r(ctx, gap, INTEGER(0));
        return near;
    }
    fma_rrr(ctx, &gap->x, &a->x, INTEGER(near.bottom), INTEGER(-near.x));
    if (is_zero(&a->y))
        set_zero(&gap->y);
    else
        fma_rrr(ctx, &gap->y, &a->y, INTEGER(near.bottom), INTEGER(-near.y));
    circumscribe(gap);
    return near;
}

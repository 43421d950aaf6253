#include "backend/mp/centre.h"

CYLX_INLINE void zero_limbs(limb *d, int n)
{
    if (n > 0)
        memset(d, 0, (size_t)n * sizeof *d);
}

int64_t cylx_mp_centre_sum(const context *ctx, centre *out, limb *room, const centre *left,
                           const centre *right, bool subtract)
{
    centre a = *left, b = negated_if(*right, subtract);
    if (a.n == 0 || b.n == 0)
        return centre_store(ctx, out, a.n ? a : negated_if(b, !b.n && b.negative));
    if (top_of(a) < top_of(b) || (top_of(a) == top_of(b) && a.d[a.n - 1] < b.d[b.n - 1])) {
        const centre greater = b;
        b = a;
        a = greater;
    }
    const int64_t top = top_of(a), low = larger(smaller(a.low, b.low), top - ctx->limbs - 1);
    if (top_of(b) <= low)
        return larger(centre_store(ctx, out, a), top_of(b) * LIMB_BITS) + 1;

    int64_t cut = NO_ERROR;
    a = cut_below(a, low, &cut);
    b = cut_below(b, low, &cut);
    const int width = (int)(top - low), gap = (int)(a.low - low), start = (int)(b.low - low);
    centre sum = {room, width + 1, a.negative, low};
    zero_limbs(room, gap);
    copy_limbs(room + gap, a.d, a.n);
    room[width] = 0;
    if (a.negative == b.negative) {
        mpn_add(room + start, room + start, width + 1 - start, b.d, b.n);
    } else if (mpn_sub(room + start, room + start, width - start, b.d, b.n)) {
        mpn_neg(room, room, width);
        sum.negative = b.negative;
    }
    const int64_t error = centre_store(ctx, out, sum);
    out->negative &= out->n != 0;
    return cut == NO_ERROR ? error : larger(error, cut + 1) + (error != NO_ERROR);
}

/* Writes a to `room` with zeros below it, as n >= a.n limbs. */
static centre padded(limb *room, centre a, int n)
{
    zero_limbs(room, n - a.n);
    copy_limbs(room + n - a.n, a.d, a.n);
    return (centre){room, n, a.negative, top_of(a) - n};
}

/* The error of a result that was cut once or twice, each time towards zero. */
static int64_t store_with_remainder(const context *ctx, centre *out, centre a, bool remainder)
{
    return larger(centre_store(ctx, out, a), remainder ? a.low * LIMB_BITS : NO_ERROR);
}

int64_t cylx_mp_centre_quotient(context *ctx, centre *out, centre a, centre b)
{
    if (a.n == 0)
        return centre_store(ctx, out, a);
    /* If the leading limb of the quotient is sure not to be zero, one fewer is needed. */
    const int n = (int)larger(ctx->limbs + b.n - (a.d[a.n - 1] > b.d[b.n - 1]), a.n);
    const centre top = padded(ctx->scratch, a, n);
    const centre quotient = {top.d + n, n - b.n + 1, a.negative != b.negative, top.low - b.low};
    spend(ctx, 2 * product_cost(ctx->limbs, b.n));
    if (b.n == 1)
        top.d[0] = mpn_divrem_1(quotient.d, 0, top.d, n, b.d[0]);
    else
        mpn_tdiv_qr(quotient.d, top.d, 0, top.d, n, b.d, b.n);
    return store_with_remainder(ctx, out, quotient, !mpn_zero_p(top.d, b.n));
}

int64_t cylx_mp_centre_root(context *ctx, centre *out, centre a)
{
    if (a.n == 0)
        return centre_store(ctx, out, negated_if(a, a.negative));
    const int n = 2 * ctx->limbs - (int)(top_of(a) & 1);
    const centre square = padded(ctx->scratch, a, n);
    const centre root = {square.d + n, ctx->limbs, false, square.low / 2};
    spend(ctx, 2 * product_cost(ctx->limbs, ctx->limbs));
    return store_with_remainder(ctx, out, root, mpn_sqrtrem(root.d, NULL, square.d, n) != 0);
}

int64_t cylx_mp_centre_shift(context *ctx, centre *out, centre a, int64_t e)
{
    const unsigned bits = (unsigned)(e & (LIMB_BITS - 1));
    a.low += (e - bits) / LIMB_BITS;
    if (bits && a.n) {
        ctx->scratch[a.n] = mpn_lshift(ctx->scratch, a.d, a.n, bits);
        a.d = ctx->scratch;
        a.n++;
    }
    return centre_store(ctx, out, a);
}

static int sign_of(centre a) { return a.n == 0 ? 0 : 1 - 2 * a.negative; }

int cylx_mp_centre_compare(centre a, centre b)
{
    const int sign = sign_of(a);
    if (sign != sign_of(b) || sign == 0)
        return sign - sign_of(b);
    if (top_of(a) != top_of(b))
        return top_of(a) > top_of(b) ? sign : -sign;
    for (int i = 1; i <= a.n || i <= b.n; i++) {
        const limb x = i <= a.n ? a.d[a.n - i] : 0, y = i <= b.n ? b.d[b.n - i] : 0;
        if (x != y)
            return x > y ? sign : -sign;
    }
    return 0;
}

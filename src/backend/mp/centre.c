#include "backend/mp/centre.h"

/* May write up to SHORT_LIMBS, whatever n is. */
CYLX_INLINE void zero_limbs(limb *d, int n)
{
    if (n > SHORT_LIMBS)
        memset(d, 0, (size_t)n * sizeof *d);
    else
        memset(d, 0, SHORT_LIMBS * sizeof *d);
}

/* d += b or d -= b, where d has `width` >= n limbs. Returns the carry out of them. A call to GMP
   would cost a short number more than the work. */
CYLX_INLINE limb accumulate(limb *d, int width, const limb *b, int n, bool subtract)
{
    if (n > SHORT_LIMBS)
        return subtract ? mpn_sub(d, d, width, b, n) : mpn_add(d, d, width, b, n);
    limb carry = 0;
#pragma GCC unroll 8
    for (int i = 0; i < SHORT_LIMBS; i++) {
        const limb x = d[i], y = subtract ? x - b[i] : x + b[i];
        d[i] = subtract ? y - carry : y + carry;
        carry = subtract ? (limb)(x < y) + (y < carry) : (limb)(y < x) + (d[i] < carry);
        if (i + 1 == n)
            break;
    }
    for (int i = n; carry && i < width; i++)
        carry = subtract ? d[i]-- == 0 : ++d[i] == 0;
    return carry;
}

static __attribute__((noinline)) int64_t store_one(const context *ctx, centre *out, const centre *a,
                                                   bool negative)
{
    return centre_store(ctx, out, (centre){a->d, a->n, negative && a->n, a->low});
}

int64_t cylx_mp_centre_sum(const context *ctx, centre *out, limb *room, const centre *a,
                           const centre *b, bool subtract)
{
    bool negative = a->negative;
    const bool opposed = negative != (b->negative != subtract);
    if (b->n == 0)
        return store_one(ctx, out, a, negative);
    if (a->n == 0)
        return store_one(ctx, out, b, negative != opposed);
    if (top_of(*a) < top_of(*b) || (top_of(*a) == top_of(*b) && a->d[a->n - 1] < b->d[b->n - 1])) {
        const centre *const greater = b;
        b = a;
        a = greater;
        negative ^= opposed;
    }
    const int64_t top = top_of(*a), least = smaller(a->low, b->low);
    const int64_t low = larger(least, top - ctx->limbs - 1);
    if (top_of(*b) <= low) {
        const int64_t dropped = top_of(*b) * LIMB_BITS;
        return larger(store_one(ctx, out, a, negative), dropped) + 1;
    }

    const int width = (int)(top - low), gap = (int)larger(a->low - low, 0);
    zero_limbs(room, gap);
    copy_limbs(room + gap, a->d + a->n - (width - gap), width - gap);
    room[width] = 0;
    const int start = (int)larger(b->low - low, 0), count = (int)(top_of(*b) - low) - start;
    const limb *const addend = b->d + b->n - count;
    if (!opposed) {
        accumulate(room + start, width + 1 - start, addend, count, false);
    } else if (accumulate(room + start, width - start, addend, count, true)) {
        mpn_neg(room, room, width);
        negative = !negative;
    }
    const int64_t error =
        centre_store(ctx, out, (centre){room, width + (int)room[width], negative, low});
    out->negative &= out->n != 0;
    return least == low ? error : larger(error, low * LIMB_BITS + 1) + 1;
}

/* Writes a to `room` with zeros below it, as n >= a.n limbs. */
CYLX_INLINE centre padded(limb *room, centre a, int n)
{
    zero_limbs(room, n - a.n);
    copy_limbs(room + n - a.n, a.d, a.n);
    return (centre){room, n, a.negative, top_of(a) - n};
}

/* The error of a result that was cut once or twice, each time towards zero. */
CYLX_INLINE int64_t store_with_remainder(const context *ctx, centre *out, centre a, bool remainder)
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

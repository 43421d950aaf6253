#include "backend/mp/series/limb_float.h"

void cylx_mp_float_from_centre(const limb_space *w, limb_float *out, const real *a)
{
    const draft x = exactly(a->mid);
    out->n = 0;
    if (x.n == 0)
        return;
    const int shift = (int)(x.top & (LIMB_BITS - 1)), n = (int)smaller(x.n, w->length);
    limb_float whole = {w->scratch, n, x.negative, (x.top - shift) / LIMB_BITS - n};
    if (shift)
        whole.d[whole.n++] = shift_limbs(w->scratch, x.d + (x.n - n), n, shift);
    else
        copy_limbs(w->scratch, x.d + (x.n - n), n);
    set_float(out, leading(w, &whole));
}

/* The whole product, at d. A factor b of one limb may lie there, and so may a, or above. */
CYLX_INLINE limb_float product_at(const limb_space *w, limb *d, limb_float a, limb_float b)
{
    const int n = a.n + b.n;
    if (b.n == 1) {
        d[a.n] = mpn_mul_1(d, a.d, a.n, b.d[0]);
    } else {
        spend(w->ctx, product_cost(a.n, b.n));
        multiply_limbs(d, a.d, a.n, b.d, b.n);
    }
    return (limb_float){d, n - (d[n - 1] == 0), a.negative != b.negative, a.e + b.e};
}

CYLX_INLINE void put_longer_first(limb_float *a, limb_float *b)
{
    if (a->n < b->n) {
        const limb_float shorter = *a;
        *a = *b;
        *b = shorter;
    }
}

void cylx_mp_float_product(const limb_space *w, limb_float *out, const limb_float *a,
                           const limb_float *b)
{
    if (a->n == 0 || b->n == 0) {
        out->n = 0;
        return;
    }
    limb_float x = leading(w, a), y = leading(w, b);
    put_longer_first(&x, &y);
    if (y.n == 1) {
        *out = product_at(w, out->d, x, y);
    } else {
        const limb_float whole = product_at(w, w->scratch, x, y);
        set_float(out, leading(w, &whole));
    }
}

CYLX_INLINE limb size_of_limb(signed_limb b) { return b < 0 ? -(limb)b : (limb)b; }

void cylx_mp_float_times(const limb_space *w, limb_float *out, signed_limb b)
{
    limb size = size_of_limb(b);
    if (out->n == 0 || b == 0)
        out->n = 0;
    else
        *out = product_at(w, out->d, leading(w, out), (limb_float){&size, 1, b < 0, 0});
}

/* Moves the limbs of `a`, so that the first is that of B^low. Any lower ones are dropped. */
static void start_at(limb_float *a, int64_t low)
{
    const int kept = (int)larger(top_of(a) - larger(a->e, low), 0);
    const int zeros = kept ? (int)larger(a->e - low, 0) : 0;
    memmove(a->d + zeros, a->d + (a->n - kept), (size_t)kept * sizeof(limb));
    for (int i = 0; i < zeros; i++)
        a->d[i] = 0;
    a->n = zeros + kept;
    a->e = low;
}

/* out += x factor, where neither is 0. The sum has a window that hangs from the higher top, with
   one more limb for a carry. */
CYLX_INLINE void add_in_window(const limb_space *w, limb_float *out, limb_float x, limb factor)
{
    const int64_t top = larger(top_of(out), top_of(&x) + 1), lowest = top - w->length - 1;
    if (top_of(&x) <= lowest)
        return;
    if (out->e < lowest - 1 || out->e > larger(lowest, x.e))
        start_at(out, larger(lowest, smaller(out->e, x.e)));
    if (x.e < out->e)
        x = without_lowest(x, (int)(out->e - x.e));
    limb *const d = out->d, *const at = d + (x.e - out->e), *const above = at + x.n;
    int n = (int)(top + 1 - out->e);
    if (n - out->n > 2)
        mpn_zero(d + out->n, n - out->n);
    else
        d[out->n] = d[n - 1] = 0;

    const mp_size_t rest = d + n - above;
    if (out->negative == x.negative) {
        mpn_add_1(above, above, rest,
                  factor == 1 ? mpn_add_n(at, at, x.d, x.n) : mpn_addmul_1(at, x.d, x.n, factor));
    } else if (mpn_sub_1(above, above, rest,
                         factor == 1 ? mpn_sub_n(at, at, x.d, x.n)
                                     : mpn_submul_1(at, x.d, x.n, factor))) {
        mpn_neg(d, d, n);
        out->negative = x.negative;
    }
    while (n > 0 && d[n - 1] == 0)
        n--;
    out->n = n;
}

void cylx_mp_float_add_times(const limb_space *w, limb_float *out, const limb_float *a,
                             signed_limb b)
{
    limb size = size_of_limb(b);
    if (a->n == 0 || b == 0)
        return;
    if (out->n == 0)
        *out = product_at(w, out->d, leading(w, a), (limb_float){&size, 1, b < 0, 0});
    else
        add_in_window(w, out, (limb_float){a->d, a->n, a->negative != (b < 0), a->e}, size);
}

void cylx_mp_float_add_product(const limb_space *w, limb_float *out, const limb_float *a,
                               const limb_float *b, bool subtract)
{
    if (out->n == 0) {
        cylx_mp_float_product(w, out, a, b);
        out->negative ^= subtract;
        return;
    }
    if (a->n == 0 || b->n == 0)
        return;
    limb_float x = leading(w, a), y = leading(w, b);
    put_longer_first(&x, &y);
    y.negative ^= subtract;
    if (y.n == 1)
        x = (limb_float){x.d, x.n, x.negative != y.negative, x.e + y.e};
    else
        x = product_at(w, w->scratch, x, y);
    add_in_window(w, out, x, y.n == 1 ? y.d[0] : 1);
}

/* The dividend is filled up with zeros, until the quotient has the length or one more limb. */
void cylx_mp_float_divide(const limb_space *w, limb_float *out, const limb_float *b)
{
    if (out->n == 0)
        return;
    const limb_float y = leading(w, b);
    const int n = w->length + y.n;
    const limb_float x = out->n > n ? without_lowest(*out, out->n - n) : *out;
    const int zeros = n - x.n;
    if (y.n == 1) {
        copy_limbs(w->scratch, x.d, x.n);
        mpn_divrem_1(out->d, zeros, w->scratch, x.n, y.d[0]);
    } else {
        spend(w->ctx, 2 * product_cost(w->length, y.n));
        mpn_zero(w->scratch, zeros);
        mpn_copyi(w->scratch + zeros, x.d, x.n);
        mpn_tdiv_qr(out->d, w->scratch + n, 0, w->scratch, n, y.d, y.n);
    }
    *out = (limb_float){out->d, w->length + (out->d[w->length] != 0), x.negative != y.negative,
                        x.e - zeros - y.e};
}

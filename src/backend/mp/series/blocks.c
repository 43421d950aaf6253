/* Horner's rule in blocks, or rectangular splitting. Plainly, with the ratio x P_k / Q_k:

       for (k = n; k > 0; k--) {
           sum += 1;   moment += sum;
           sum *= x P_k / Q_k;   moment *= x P_k / Q_k;
       }

   Here the factors x wait for the end of a block, so the 1 becomes a power of x. The divisors wait
   too, in a common denominator. With whole factors a term then costs one product by a limb. */
#include "backend/mp/series/summation.h"

enum { LONGEST_BLOCK = 128 };

CYLX_INLINE bool is_long(const limb_space *w, const limb_complex *a)
{
    return 4 * limbs_of(a) > w->length;
}

/* The powers have the full length, and the products between blocks two fifths of their cost. With
   a long divisor each power would be multiplied in full, which only a complex x repays. */
static int block_length(const limb_space *w, const finite_sum *s)
{
    const bool has_long_bottom =
        s->has_rest && (s->rule.bottom[0].a || s->rule.bottom[1].a) && is_long(w, &s->rest);
    if (has_long_bottom && (s->x.y.n == 0 || !is_long(w, &s->x)))
        return 1;
    const int sums = (1 + s->has.has_moment) * (1 + s->has.has_da);
    const double share = w->length > SHORT_LIMBS ? 0.4 : 0.8;
    return (int)smaller((int64_t)sqrt(share * (double)(sums * s->sizes->summed)) + 1,
                        LONGEST_BLOCK);
}

/* x^j for j up to `length`. */
typedef struct {
    int length;
    limb one;
    limb_complex of[LONGEST_BLOCK + 1];
} powers;

CYLX_INLINE void make_powers(const limb_space *w, parts has, powers *x, const finite_sum *s)
{
    x->length = block_length(w, s);
    x->one = 1;
    x->of[0] = (limb_complex){.x = {&x->one, 1, false, 0}};
    x->of[1] = s->x;
    for (int j = 2; j <= x->length; j++) {
        x->of[j] = new_complex(w, has);
        set_product(w, has, &x->of[j], &x->of[j / 2], &x->of[j - j / 2]);
    }
}

/* Term k is the first of its block. */
CYLX_INLINE void end_block(const limb_space *w, parts has, limb_sums *out, const powers *x,
                           int64_t k)
{
    scale_dual(w, has, &out->sum, &x->of[k > 1 ? x->length : 1]);
    if (has.has_moment)
        scale_dual(w, has, &out->moment, &x->of[k > 1 ? x->length : 1]);
}

CYLX_INLINE void divide_sums(const limb_space *w, parts has, limb_sums *out,
                             const limb_dual *common)
{
    divide_dual(w, has, &out->sum, common);
    if (has.has_moment)
        divide_dual(w, has, &out->moment, common);
}

/* ---- Any factors. A short divisor is spent at once, and a long one at the end. ---- */

static void with_any_factors(limb_space *w, limb_sums *out, const finite_sum *s)
{
    const parts has = s->has;
    powers x;
    make_powers(w, has, &x, s);
    limb_dual common = new_dual(w, has), factor = new_dual(w, has);
    set_integer(&common.value.x, 1);
    int depth = s->sizes->depths - 1, j = (int)((s->sizes->summed - 1) % x.length);
    for (int64_t k = s->sizes->summed; k > 0; k--, j = (j ? j : x.length) - 1) {
        w->length = length_from(s, k, &depth);
        add_multiple(w, has, &out->sum, &common, &x.of[j]);
        if (has.has_moment)
            add_dual_times(w, has, &out->moment, &out->sum, 1);
        if (s->has_top) {
            multiply_factors(w, has, &factor, s, s->rule.top, k);
            multiply_dual(w, has, &out->sum, &factor);
            if (has.has_moment)
                multiply_dual(w, has, &out->moment, &factor);
        }
        multiply_factors(w, has, &factor, s, s->rule.bottom, k);
        if (w->length <= SHORT_LIMBS || is_long(w, &factor.value) ||
            limbs_of(&common.value) + limbs_of(&factor.value) <= 2) {
            multiply_dual(w, has, &common, &factor);
        } else {
            divide_sums(w, has, out, &common);
            set_dual(&common, &factor);
        }
        if (j == 0)
            end_block(w, has, out, &x, k);
    }
    divide_sums(w, has, out, &common);
}

/* ---- The same for factors that fit a limb. As many divisors wait as fit one together. ---- */

typedef struct {
    signed_limb value, da;
} whole_dual;

static bool factors_fit_a_limb(const finite_sum *s)
{
    const double k = (double)s->sizes->summed;
    double most[4];
    for (int i = 0; i < 4; i++)
        most[i] = polynomial_bound(i < 2 ? &s->rule.top[i] : &s->rule.bottom[i - 2], k) + 1;
    const double room = (double)((limb)1 << (LIMB_BITS - 2));
    return !s->has_rest && most[0] * most[1] < room && most[2] * most[3] < room;
}

CYLX_INLINE whole_dual whole_factors(const term_factor f[2], int64_t k)
{
    const int64_t first = polynomial_at(&f[0], k), second = polynomial_at(&f[1], k);
    return (whole_dual){(signed_limb)(first * second),
                        (signed_limb)((f[0].a ? second : 0) + (f[1].a ? first : 0))};
}

CYLX_INLINE bool multiply_if_it_fits(parts has, whole_dual *a, whole_dual b)
{
    whole_dual both = {0, 0};
    signed_limb other = 0;
    if (__builtin_mul_overflow(a->value, b.value, &both.value) ||
        (has.has_da && (__builtin_mul_overflow(a->da, b.value, &both.da) ||
                        __builtin_mul_overflow(a->value, b.da, &other) ||
                        __builtin_add_overflow(both.da, other, &both.da))))
        return false;
    *a = both;
    return true;
}

CYLX_INLINE void multiply_by_whole(const limb_space *w, parts has, limb_dual *out, whole_dual b)
{
    if (has.has_da) {
        multiply_by_limb(w, has, &out->da, b.value);
        add_times(w, has, &out->da, &out->value, b.da);
    }
    multiply_by_limb(w, has, &out->value, b.value);
}

CYLX_INLINE void divide_by_whole(const limb_space *w, parts has, limb_sums *out, whole_dual b)
{
    INTEGER_COMPLEX(value, b.value);
    INTEGER_COMPLEX(da, b.da);
    divide_sums(w, has, out, &(limb_dual){value, da});
}

CYLX_INLINE void with_whole_factors(limb_space *w, parts has, limb_sums *out, const finite_sum *s)
{
    const term_rule rule = s->rule;
    powers x;
    make_powers(w, has, &x, s);
    whole_dual common = {1, 0};
    int depth = s->sizes->depths - 1, j = (int)((s->sizes->summed - 1) % x.length);
    for (int64_t k = s->sizes->summed; k > 0; k--, j = (j ? j : x.length) - 1) {
        w->length = length_from(s, k, &depth);
        add_times(w, has, &out->sum.value, &x.of[j], common.value);
        if (has.has_da)
            add_times(w, has, &out->sum.da, &x.of[j], common.da);
        if (has.has_moment)
            add_dual_times(w, has, &out->moment, &out->sum, 1);
        if (s->has_top) {
            multiply_by_whole(w, has, &out->sum, whole_factors(rule.top, k));
            if (has.has_moment)
                multiply_by_whole(w, has, &out->moment, whole_factors(rule.top, k));
        }
        const whole_dual divisor = whole_factors(rule.bottom, k);
        if (!multiply_if_it_fits(has, &common, divisor)) {
            divide_by_whole(w, has, out, common);
            common = divisor;
        }
        if (j == 0)
            end_block(w, has, out, &x, k);
    }
    divide_by_whole(w, has, out, common);
}

void cylx_mp_sum_in_blocks(limb_space *w, limb_sums *out, const finite_sum *s)
{
    const parts has = s->has;
    const int sums = (1 + has.has_moment) * (1 + has.has_da) * (1 + has.is_complex);
    spend(w->ctx, s->sizes->summed * sums * (48 + 2 * (int64_t)s->length));
    if (!factors_fit_a_limb(s))
        with_any_factors(w, out, s);
    else if (sums > 1)
        with_whole_factors(w, has, out, s);
    else
        with_whole_factors(w, (parts){false, false, false}, out, s);
}

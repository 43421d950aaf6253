#include "drivers/mp/hard/sparse.h"

#include <stdlib.h>

/* q 2^shift, which lies between 2^(size - 2) and 2^size in modulus. Both terms of q are odd. */
typedef struct sparse_term {
    mpq_t q;
    int64_t shift, size;
    size_t bytes;
    struct sparse_term *older;
} term;

/* A fraction of more than LONGEST times the depth is rounded to ROUNDED times the depth. */
enum { LONGEST = 8, ROUNDED = 2, MOST_BYTES = 1 << 28 };
#define LARGEST_SIZE (INT64_C(1) << 53)
#define ZERO_PART (SPARSE_ZERO.x)

void sparse_open(workspace *w, int64_t depth, int terms, int64_t work)
{
    cylx_mp_open(&w->balls, work);
    w->depth = depth;
    w->terms = terms;
    w->newest = NULL;
    w->bytes = 0;
}

static bool is_among(const term *t, const sparse_part *a)
{
    for (int i = 0; i < a->count; i++) {
        if (a->term[i] == t)
            return true;
    }
    return false;
}

void sparse_keep_only(workspace *w, const term *mark, sparse a, sparse b)
{
    for (term **link = &w->newest; *link != mark;) {
        term *const t = *link;
        if (is_among(t, &a.x) || is_among(t, &a.y) || is_among(t, &b.x) || is_among(t, &b.y)) {
            link = &t->older;
            continue;
        }
        *link = t->older;
        w->bytes -= t->bytes;
        mpq_clear(t->q);
        free(t);
    }
}

void sparse_close(workspace *w)
{
    sparse_keep_only(w, NULL, SPARSE_ZERO, SPARSE_ZERO);
    cylx_mp_close(&w->balls);
}

/* ---- Terms ---- */

static term *new_term(workspace *w, int64_t shift)
{
    term *const t = malloc(sizeof *t);
    if (!t)
        cylx_mp_give_up(&w->balls);
    mpq_init(t->q);
    t->shift = shift;
    t->bytes = 0;
    t->older = w->newest;
    return w->newest = t;
}

static int64_t length_of(mpz_srcptr n) { return (int64_t)mpz_sizeinbase(n, 2); }

static int64_t remove_twos(mpz_ptr n)
{
    const mp_bitcnt_t twos = mpz_scan1(n, 0);
    mpz_tdiv_q_2exp(n, n, twos);
    return (int64_t)twos;
}

/* Completes a term whose fraction is set, and pays for it. An error of rounding goes to `radius`.
   Returns NULL for zero. */
static const term *completed(workspace *w, term *t, bound *radius)
{
    mpz_ptr above = mpq_numref(t->q), below = mpq_denref(t->q);
    if (mpz_sgn(above) == 0)
        return NULL;
    const size_t limbs = mpz_size(above) + mpz_size(below);
    t->bytes = sizeof *t + (limbs + 8) * sizeof(mp_limb_t);
    w->bytes += t->bytes;
    spend(&w->balls, 400 + (int64_t)(16 * (double)limbs * sqrt((double)mpz_size(below))));
    t->shift += remove_twos(above) - remove_twos(below);
    t->size = t->shift + length_of(above) - length_of(below) + 1;
    if (w->bytes > MOST_BYTES || llabs(t->size) > LARGEST_SIZE)
        cylx_mp_give_up(&w->balls);
    if (length_of(above) + length_of(below) <= LONGEST * w->depth)
        return t;
    const int64_t unit = t->size - ROUNDED * w->depth, up = t->shift - unit;
    mpz_mul_2exp(up > 0 ? above : below, up > 0 ? above : below, (mp_bitcnt_t)llabs(up));
    mpz_tdiv_q(above, above, below);
    mpz_set_ui(below, 1);
    t->shift = unit + remove_twos(above);
    t->size = t->shift + length_of(above);
    *radius = bound_settle(bound_plus(*radius, bound_power(unit)));
    return t;
}

static void widen_part(sparse_part *a, bound error)
{
    a->radius = bound_settle(bound_plus(a->radius, error));
}

static const term *merged(workspace *w, const term *a, const term *b, bound *radius)
{
    const term *const high = a->shift > b->shift ? a : b, *const low = high == a ? b : a;
    term *const sum = new_term(w, low->shift);
    mpq_mul_2exp(sum->q, high->q, (mp_bitcnt_t)(high->shift - low->shift));
    mpq_add(sum->q, sum->q, low->q);
    return completed(w, sum, radius);
}

/* Adds t to a. What the radius hides, or the list has no room for, joins the radius. */
static void insert(workspace *w, sparse_part *a, const term *t)
{
    while (t) {
        int i = 0;
        while (i < a->count && a->term[i]->size > t->size + w->depth)
            i++;
        if (i < a->count && a->term[i]->size >= t->size - w->depth) {
            t = merged(w, a->term[i], t, &a->radius);
            for (a->count--; i < a->count; i++)
                a->term[i] = a->term[i + 1];
        } else {
            for (int j = a->count++; j > i; j--)
                a->term[j] = a->term[j - 1];
            a->term[i] = t;
            t = NULL;
        }
    }
    while (a->count > 0 && (a->count > w->terms || a->term[a->count - 1]->size <= a->radius.e))
        widen_part(a, bound_power(a->term[--a->count]->size));
}

static sparse_part only(workspace *w, term *t)
{
    sparse_part a = ZERO_PART;
    insert(w, &a, completed(w, t, &a.radius));
    return a;
}

/* ---- Real parts ---- */

/* A bound of the terms from `first` on. */
static bound terms_from(const sparse_part *a, int first)
{
    bound sum = ZERO_BOUND;
    for (int i = first; i < a->count; i++)
        sum = bound_plus(sum, bound_power(a->term[i]->size));
    return bound_settle(sum);
}

static bound reach_from(const sparse_part *a, int first)
{
    return bound_settle(bound_plus(terms_from(a, first), a->radius));
}

/* Is all the rest below half the first term? Then the part is at least 2^(size - 3) in modulus. */
static bool first_term_leads(const sparse_part *a)
{
    return a->count > 0 && reach_from(a, 1).e < a->term[0]->size - 3;
}

static sparse_part add_parts(workspace *w, sparse_part a, sparse_part b)
{
    widen_part(&a, b.radius);
    insert(w, &a, NULL);
    for (int i = 0; i < b.count; i++)
        insert(w, &a, b.term[i]);
    return a;
}

/* a 2^e, or its negative. */
static sparse_part moved(workspace *w, sparse_part a, int64_t e, bool negate)
{
    sparse_part result = {.radius = bound_settle(bound_scaled(a.radius, e))};
    for (int i = 0; i < a.count; i++) {
        term *const t = new_term(w, a.term[i]->shift + e);
        (negate ? mpq_neg : mpq_set)(t->q, a.term[i]->q);
        insert(w, &result, completed(w, t, &result.radius));
    }
    return result;
}

static sparse_part negated(workspace *w, sparse_part a) { return moved(w, a, 0, true); }

static sparse_part mul_parts(workspace *w, sparse_part a, sparse_part b)
{
    sparse_part product = ZERO_PART;
    widen_part(&product, bound_times(reach_from(&a, 0), b.radius));
    widen_part(&product, bound_times(a.radius, terms_from(&b, 0)));
    for (int i = 0; i < a.count; i++) {
        for (int j = 0; j < b.count; j++) {
            const int64_t size = a.term[i]->size + b.term[j]->size;
            if (size <= product.radius.e || i + j >= w->terms) {
                widen_part(&product, bound_power(size));
                continue;
            }
            term *const t = new_term(w, a.term[i]->shift + b.term[j]->shift);
            mpq_mul(t->q, a.term[i]->q, b.term[j]->q);
            insert(w, &product, completed(w, t, &product.radius));
        }
    }
    return product;
}

/* Long division: a / b = quotient + rest / b at each step. */
static sparse_part div_parts(workspace *w, sparse_part rest, sparse_part b)
{
    if (!first_term_leads(&b))
        return SPARSE_UNKNOWN.x;
    sparse_part quotient = ZERO_PART;
    for (int step = 0; step < w->terms && rest.count > 0; step++) {
        term *const t = new_term(w, rest.term[0]->shift - b.term[0]->shift);
        mpq_div(t->q, rest.term[0]->q, b.term[0]->q);
        const sparse_part digit = only(w, t);
        quotient = add_parts(w, quotient, digit);
        rest = add_parts(w, rest, mul_parts(w, negated(w, digit), b));
    }
    widen_part(&quotient, bound_scaled(reach_from(&rest, 0), 3 - b.term[0]->size));
    return quotient;
}

/* ---- Conversions ---- */

static sparse real_number(sparse_part x) { return (sparse){x, ZERO_PART}; }

sparse sparse_integer(workspace *w, int64_t n)
{
    term *const t = new_term(w, 0);
    const uint64_t size = (uint64_t)llabs(n);
    mpz_import(mpq_numref(t->q), 1, 1, sizeof size, 0, 0, &size);
    if (n < 0)
        mpq_neg(t->q, t->q);
    return real_number(only(w, t));
}

sparse sparse_product_of_steps(workspace *w, unsigned long n, unsigned long step)
{
    term *const t = new_term(w, 0);
    mpz_mfac_uiui(mpq_numref(t->q), n, step);
    return real_number(only(w, t));
}

sparse sparse_from_mpfr(workspace *w, mpfr_srcptr x)
{
    term *const t = new_term(w, 0);
    t->shift = mpfr_get_z_2exp(mpq_numref(t->q), x);
    return real_number(only(w, t));
}

sparse sparse_from_ball(workspace *w, const real *ball)
{
    sparse a = SPARSE_ZERO;
    if (centre_sign(ball)) {
        mpfr_t mantissa;
        view_mantissa(mantissa, ball);
        a = sparse_scale(w, sparse_from_mpfr(w, mantissa), centre_exponent(ball) + 1);
    }
    if (!is_exact(ball))
        widen_part(&a.x, bound_power(radius_exponent(ball) + 1));
    return a;
}

real sparse_to_ball(workspace *w, sparse a)
{
    context *const ctx = &w->balls;
    REAL(ctx, sum);
    const scope outer = enter(ctx);
    REAL(ctx, each);
    for (int i = 0; i < a.x.count; i++) {
        cylx_mp_from_mpq(ctx, &each, a.x.term[i]->q);
        scale_rg(ctx, &each, &each, (double)a.x.term[i]->shift);
        add_rr(ctx, &sum, &sum, &each);
    }
    leave(ctx, outer);
    if (bound_is_infinite(a.x.radius))
        set_unknown(&sum);
    else if (!bound_is_zero(a.x.radius))
        add_error_2exp(&sum, a.x.radius.e + 1);
    return sum;
}

/* ---- Complex numbers ---- */

bound sparse_reach(sparse a)
{
    return bound_settle(bound_plus(reach_from(&a.x, 0), reach_from(&a.y, 0)));
}

int sparse_sign(sparse a)
{
    if (first_term_leads(&a.x))
        return mpq_sgn(a.x.term[0]->q);
    return sparse_is_zero(sparse_re(a)) ? 0 : UNKNOWN_SIGN;
}

sparse sparse_add(workspace *w, sparse a, sparse b)
{
    return (sparse){add_parts(w, a.x, b.x), add_parts(w, a.y, b.y)};
}

sparse sparse_mul(workspace *w, sparse a, sparse b)
{
    return (sparse){add_parts(w, mul_parts(w, a.x, b.x), negated(w, mul_parts(w, a.y, b.y))),
                    add_parts(w, mul_parts(w, a.x, b.y), mul_parts(w, a.y, b.x))};
}

sparse sparse_div(workspace *w, sparse a, sparse b)
{
    if (!sparse_is_zero(sparse_im(b))) {
        a = sparse_mul(w, a, sparse_conj(w, b));
        b = sparse_norm(w, b);
    }
    return (sparse){div_parts(w, a.x, b.x), div_parts(w, a.y, b.x)};
}

sparse sparse_scale(workspace *w, sparse a, int64_t e)
{
    return (sparse){moved(w, a.x, e, false), moved(w, a.y, e, false)};
}

sparse sparse_turn(workspace *w, sparse a, int64_t k)
{
    switch ((uint64_t)k % 4) {
    case 0: return a;
    case 1: return (sparse){negated(w, a.y), a.x};
    case 2: return (sparse){negated(w, a.x), negated(w, a.y)};
    default: return (sparse){a.y, negated(w, a.x)};
    }
}

#include "backend/mp/coefficients.h"

#include <stdlib.h>

#include "backend/coefficients/coefficients.h"
#include "backend/mp/convert.h"
#include "backend/mp/elementary.h"
#include "generated/enums.h"
#include "generated/mp_tables.h"

struct coefficient_cache {
    cylx_debye_row debye;
    mpfr_t *olver;
    int olver_orders, olver_terms;
};

static struct coefficient_cache *cache_of(context *ctx)
{
    if (!ctx->cache) {
        ctx->cache = calloc(1, sizeof *ctx->cache);
        if (!ctx->cache)
            cylx_mp_give_up(ctx);
        cylx_debye_init(&ctx->cache->debye);
    }
    return ctx->cache;
}

static size_t olver_count(const struct coefficient_cache *cache)
{
    return 4 * (size_t)cache->olver_orders * (size_t)cache->olver_terms;
}

static void free_olver(struct coefficient_cache *cache)
{
    if (cache->olver)
        cylx_numbers_free(cache->olver, olver_count(cache));
}

void cylx_mp_free_cache(context *ctx)
{
    if (!ctx->cache)
        return;
    cylx_debye_clear(&ctx->cache->debye);
    free_olver(ctx->cache);
    free(ctx->cache);
    ctx->cache = NULL;
}

static void set_entry(context *ctx, real *out, table_entry entry)
{
    const real view = cylx_mp_entry(ctx, entry);
    set_r(ctx, out, &view);
}

static void debye_by_recurrence(context *ctx, real *out, int k, int j)
{
    cylx_debye_row *const row = &cache_of(ctx)->debye;
    if (row->k > k) {
        cylx_debye_clear(row);
        cylx_debye_init(row);
    }
    while (row->k < k) {
        spend(ctx, row->k * (400 + 24 * (int64_t)mpz_size(row->numerator[0])));
        cylx_debye_advance(row);
    }
    const real numerator = mpz_view(row->numerator[j]), denominator = mpz_view(row->denominator);
    div_rr(ctx, out, &numerator, &denominator);
}

void debye_coefficient_iii(context *ctx, real *out, int slope, int k, int j)
{
    if (k < DEBYE_ORDERS && ctx->working_bits <= SHORT_TABLE_BITS)
        set_entry(ctx, out, cylx_mp_debye[k * (k + 1) / 2 + j]);
    else
        debye_by_recurrence(ctx, out, k, j);
    if (slope) { /* DLMF 10.41.11 */
        mul_ri(ctx, out, out, 1 + 2 * (k + 2 * j));
        div_ri(ctx, out, out, 1 - 2 * (k + 2 * j));
    }
}

/* Sums ask for their highest terms first or last, so the series are made with room to spare. */
static void extend_olver(context *ctx, struct coefficient_cache *cache, int k, int j)
{
    const int orders = k < cache->olver_orders ? cache->olver_orders : k + k / 2 + 4;
    const int terms = j < cache->olver_terms ? cache->olver_terms : j + j / 4 + 8;
    const int64_t length = terms + 2 * (int64_t)orders;
    const double work =
        (double)(orders * length) * (double)length *
        (double)(100 + product_cost(ctx->limbs + orders / 4, ctx->limbs + orders / 4));
    spend(ctx, (int64_t)fmin(work, 0x1p60));
    free_olver(cache);
    cache->olver_orders = orders;
    cache->olver_terms = terms;
    cache->olver = cylx_numbers_new(olver_count(cache), ctx->working_bits + 16);
    cylx_olver_series(cache->olver, orders, terms);
}

void olver_coefficient_iii(context *ctx, real *out, int which, int k, int j)
{
    if (k < OLVER_ORDERS && j < OLVER_TERMS && ctx->working_bits <= SHORT_TABLE_BITS) {
        set_entry(ctx, out, cylx_mp_olver[which][k][j]);
        return;
    }
    struct coefficient_cache *const cache = cache_of(ctx);
    if (k >= cache->olver_orders || j >= cache->olver_terms)
        extend_olver(ctx, cache, k, j);
    mpfr_srcptr value = cache->olver[(which * cache->olver_orders + k) * cache->olver_terms + j];
    cylx_mp_from_mpfr(ctx, out, value, !mpfr_zero_p(value));
}

void constant_i(context *ctx, real *out, int which)
{
    const frame outer = enter(ctx);
    if (which == ROOT3) {
        sqrt_r(ctx, out, INTEGER(3));
    } else {
        const real basic = cylx_mp_basic(ctx, which == LN2 ? BASIC_LN2 : BASIC_PI);
        if (which == TWO_OVER_PI || which == ROOT_TWO_OVER_PI)
            div_rr(ctx, out, INTEGER(2), &basic);
        else
            scale_rg(ctx, out, &basic, -(which == HALF_PI || which == ROOT_HALF_PI));
        if (which == ROOT_HALF_PI || which == ROOT_TWO_OVER_PI)
            sqrt_r(ctx, out, out);
    }
    leave(ctx, outer);
}

/* At 0, Bi = sqrt(3) Ai, Bi' = -sqrt(3) Ai', and the Wronskian is 1 / pi (DLMF 9.2(ii), 9.2.7). */
void airy_at_anchor_ic(context *ctx, cplx *out, int which, const cplx *anchor)
{
    (void)anchor;
    const frame outer = enter(ctx);
    const real ai = cylx_mp_basic(ctx, BASIC_AIRY);
    REAL(ctx, value);
    REAL(ctx, factor);
    set_r(ctx, &value, &ai);
    if (which == AIRY_AI_SLOPE || which == AIRY_BI_SLOPE) {
        constant_i(ctx, &factor, TWO_OVER_PI);
        div_rr(ctx, &value, &factor, &ai);
        div_ri(ctx, &value, &value, which == AIRY_AI_SLOPE ? -12 : 4);
    }
    if (which == AIRY_AI_SLOPE || which == AIRY_BI) {
        constant_i(ctx, &factor, ROOT3);
        mul_rr(ctx, &value, &value, &factor);
    }
    to_cplx_r(ctx, out, &value);
    leave(ctx, outer);
}

#include "backend/mp/coefficients.h"

#include "backend/mp/ball.h"
#include "backend/mp/elementary.h"
#include "backend/mp/plain.h"
#include "coefficients/coefficients.h"
#include "generated/enums.h"
#include "generated/mp_tables.h"

/* ---- Debye's coefficients ---- */

/* Row k is one block of memory: k + 1 balls, and then their limbs. */
struct debye_cache {
    int count;
    size_t limbs;
    real *rows[MOST_DEBYE_ORDERS];
};

/* Three bits an order are kept for the growth of radii when a polynomial is summed off the axes. */
static int64_t row_length(const context *ctx, int k)
{
    const int64_t orders = ctx->knobs.debye_orders;
    const int64_t fall = orders ? ctx->target_bits * smaller(larger(k - 2, 0), orders) / orders : 0;
    return length_for(larger(ctx->working_bits - fall + 3 * (int64_t)k + 16, 128));
}

/* With u[n] the coefficient of p^n in the row before, DLMF 10.41.9 gives that of this one as

       (2n - 1) ((2n - 1) u[n - 1] - (2n - 5) u[n - 3]) / (8n).

   The signs along a row alternate, so nothing cancels. */
static void add_debye_row(context *ctx, struct debye_cache *cache)
{
    const int k = cache->count, limbs = taper(ctx, row_length(ctx, k));
    const size_t count = (size_t)k + 1, length = (size_t)ctx->limbs;
    cache->limbs += count * length;
    real *const row = k < MOST_DEBYE_ORDERS && cache->limbs <= MOST_CACHED_LIMBS
                          ? malloc(count * (sizeof(real) + length * sizeof(limb)))
                          : NULL;
    if (!row)
        cylx_mp_give_up(ctx);
    cache->rows[cache->count++] = row;
    for (int j = 0; j <= k; j++) {
        real *const u = &row[j];
        const int64_t n = k + 2 * j, odd = 2 * n - 1;
        make_integer(u, (limb *)(void *)(row + count) + (size_t)j * length, k == 0);
        if (j < k)
            mul_ri(ctx, u, &cache->rows[k - 1][j], odd * odd);
        if (j > 0)
            fma_rrr(ctx, u, &cache->rows[k - 1][j - 1], INTEGER(odd * (4 - odd)), u);
        if (k > 0)
            div_ri(ctx, u, u, 8 * n);
    }
    ctx->limbs = limbs;
}

static void debye_by_recurrence(context *ctx, real *out, int k, int j)
{
    if (!ctx->debye) {
        ctx->debye = malloc(sizeof *ctx->debye);
        if (!ctx->debye)
            cylx_mp_give_up(ctx);
        ctx->debye->count = 0;
        ctx->debye->limbs = 0;
    }
    while (ctx->debye->count <= k)
        add_debye_row(ctx, ctx->debye);
    set_r(ctx, out, &ctx->debye->rows[k][j]);
}

void debye_coefficient_iii(context *ctx, real *out, int family, int k, int j)
{
    if (j < 0)
        to_real_i(ctx, out, 0);
    else if (BY_HAND(DEBYE_TABLE) && k < DEBYE_ORDERS && ctx->working_bits <= SHORT_TABLE_BITS)
        cylx_mp_set_entry(ctx, out, cylx_mp_debye[k * (k + 1) / 2 + j]);
    else
        debye_by_recurrence(ctx, out, k, j);
    if (family == DEBYE_W) {
        mul_ri(ctx, out, out, 1 + 2 * (k + 2 * j));
        scale_rg(ctx, out, out, -1);
    }
}

void cylx_mp_free_cache(context *ctx)
{
    for (int k = 0; ctx->debye && k < ctx->debye->count; k++)
        free(ctx->debye->rows[k]);
    free(ctx->debye);
    ctx->debye = NULL;
}

/* ---- The Airy functions at 0 ---- */

static void ai_at_zero(context *ctx, real *out)
{
    mpfr_t value;
    spend(ctx, 100 * product_cost(ctx->limbs, ctx->limbs));
    cylx_mp_init_mpfr(ctx, value, (mpfr_prec_t)ctx->limbs * LIMB_BITS);
    cylx_ai_at_zero(value);
    cylx_mp_from_mpfr(ctx, out, value, true);
}

/* At 0, Bi = sqrt(3) Ai, Bi' = -sqrt(3) Ai', and the Wronskian is 1 / pi (DLMF 9.2(ii), 9.2.7). */
static void airy_at_zero(context *ctx, real *out, int which)
{
    const scope outer = enter(ctx);
    REAL(ctx, factor);
    ai_at_zero(ctx, out);
    if (which == AIRY_AI_DERIVATIVE || which == AIRY_BI_DERIVATIVE) {
        constant_i(ctx, &factor, TWO_OVER_PI);
        div_rr(ctx, out, &factor, out);
        div_ri(ctx, out, out, which == AIRY_AI_DERIVATIVE ? -12 : 4);
    }
    if (which == AIRY_AI_DERIVATIVE || which == AIRY_BI) {
        constant_i(ctx, &factor, ROOT3);
        mul_rr(ctx, out, out, &factor);
    }
    leave(ctx, outer);
}

void airy_at_node_ic(context *ctx, cplx *out, int which, const cplx *node)
{
    (void)node;
    if (within_tables(ctx))
        cylx_mp_set_entry(ctx, &out->x, cylx_mp_airy_at_zero[which]);
    else
        airy_at_zero(ctx, &out->x, which);
    to_cplx_r(ctx, out, &out->x);
}

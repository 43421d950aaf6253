#include "backend/mp/context.h"

#include "backend/mp/coefficients.h"

enum { SMALLEST_CHUNK = 4096, LARGEST_LENGTH = (1 << 25) / LIMB_BITS };
enum { WORK_BETWEEN_CHECKPOINTS = 1 << 22 };

bool (*cylx_mp_is_interrupted)(void);

void cylx_mp_open(context *ctx, int64_t work)
{
    ctx->work = work;
    ctx->checkpoint = cylx_mp_is_interrupted ? work : 0;
    ctx->knobs = (settings){0};
    ctx->chunks = NULL;
    ctx->debye = NULL;
    ctx->emin = mpfr_get_emin();
    ctx->emax = mpfr_get_emax();
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

/* Roundings add up over more terms in a long number, which also feels one more limb less. */
static int64_t limbs_for(int64_t working_bits)
{
    return length_for(larger(working_bits + smaller(8 + working_bits / 64, 64), 128));
}

static void set_precision(context *ctx, int64_t working_bits)
{
    const int64_t limbs = limbs_for(working_bits);
    if (limbs > LARGEST_LENGTH)
        cylx_mp_give_up(ctx);
    ctx->working_bits = (int)working_bits;
    ctx->limbs = (int)limbs;
    ctx->scratch = allocate(ctx, DRAFTS * (size_t)(limbs + DRAFT_MARGIN));
}

void cylx_mp_restart(context *ctx, int target_bits, int working_bits)
{
    cylx_mp_free_cache(ctx);
    ctx->target_bits = target_bits;
    ctx->stack = (scope){ctx->local, ctx->local + LOCAL_LIMBS, &ctx->chunks};
    set_precision(ctx, working_bits);
}

bool cylx_mp_go_on(context *ctx, int target_bits, int working_bits)
{
    if (limbs_for(working_bits) != ctx->limbs)
        return false;
    ctx->target_bits = target_bits;
    ctx->working_bits = working_bits;
    return true;
}

void cylx_mp_close(context *ctx)
{
    cylx_mp_free_cache(ctx);
    while (ctx->chunks) {
        chunk *const next = ctx->chunks->next;
        free(ctx->chunks);
        ctx->chunks = next;
    }
    mpfr_set_emin(ctx->emin);
    mpfr_set_emax(ctx->emax);
}

void cylx_mp_give_up(context *ctx) { longjmp(ctx->give_up, 1); }

void cylx_mp_check_in(context *ctx)
{
    if (ctx->work < 0 || cylx_mp_is_interrupted())
        cylx_mp_give_up(ctx);
    ctx->checkpoint = larger(ctx->work - WORK_BETWEEN_CHECKPOINTS, 0);
}

void cylx_mp_grow_stack(context *ctx, size_t count)
{
    chunk *next = *ctx->stack.spare;
    if (!next || next->length < count) {
        const size_t length = count + SMALLEST_CHUNK + 64 * (size_t)ctx->limbs;
        next = malloc(sizeof *next + length * sizeof(limb));
        if (!next)
            cylx_mp_give_up(ctx);
        next->next = *ctx->stack.spare;
        next->length = length;
        *ctx->stack.spare = next;
    }
    ctx->stack = (scope){next->limbs, next->limbs + next->length, &next->next};
}

longer_scope cylx_mp_enter_longer(context *ctx, int64_t extra_bits)
{
    const longer_scope outer = {ctx->stack, ctx->limbs, ctx->working_bits, ctx->scratch};
    set_precision(ctx, ctx->working_bits + larger(extra_bits, 0));
    return outer;
}

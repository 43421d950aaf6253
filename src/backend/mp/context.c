#include "backend/mp/context.h"

#include <stdlib.h>

#include "backend/mp/coefficients.h"

enum { SMALLEST_CHUNK = 4096, LARGEST_LENGTH = (1 << 24) / LIMB_BITS };

void cylx_mp_open(context *ctx, int64_t work)
{
    ctx->work = work;
    ctx->knobs = (settings){.block_length = 4};
    ctx->chunks = NULL;
    ctx->cache = NULL;
}

static void set_length(context *ctx, int64_t limbs)
{
    if (limbs > LARGEST_LENGTH)
        cylx_mp_give_up(ctx);
    ctx->limbs = (int)limbs;
    /* A complex product is the most demanding: four double-length products, and a sum. */
    ctx->scratch = allocate(ctx, 10 * (size_t)limbs + 64);
}

void cylx_mp_restart(context *ctx, int target_bits, int working_bits)
{
    cylx_mp_free_cache(ctx);
    ctx->target_bits = target_bits;
    ctx->working_bits = working_bits;
    ctx->stack = (frame){ctx->local, ctx->local + LOCAL_LIMBS, &ctx->chunks};
    set_length(ctx, length_for(larger(working_bits, 65)));
}

void cylx_mp_close(context *ctx)
{
    cylx_mp_free_cache(ctx);
    while (ctx->chunks) {
        chunk *const next = ctx->chunks->next;
        free(ctx->chunks);
        ctx->chunks = next;
    }
}

void cylx_mp_give_up(context *ctx) { longjmp(ctx->give_up, 1); }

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
    ctx->stack = (frame){next->limbs, next->limbs + next->length, &next->next};
}

longer_frame cylx_mp_enter_longer(context *ctx, int64_t extra_bits)
{
    const longer_frame outer = {ctx->stack, ctx->limbs, ctx->working_bits, ctx->scratch};
    const int64_t bits = ctx->working_bits + larger(extra_bits, 0);
    if (length_for(bits) > ctx->limbs)
        set_length(ctx, length_for(bits));
    ctx->working_bits = (int)bits;
    return outer;
}

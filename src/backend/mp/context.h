/* One evaluation's precision, memory and allowance of work. */
#ifndef CYLINDER_BACKEND_MP_CONTEXT_H
#define CYLINDER_BACKEND_MP_CONTEXT_H

#include <setjmp.h>
#include <stdlib.h>

#include <mpfr.h>

#include "backend/mp/bound.h"

#if GMP_NAIL_BITS != 0 || (GMP_NUMB_BITS != 32 && GMP_NUMB_BITS != 64)
#error "Cylinder needs GMP limbs of 32 or 64 bits, without nails"
#endif

typedef mp_limb_t limb;
enum { LIMB_BITS = GMP_NUMB_BITS, LOCAL_LIMBS = 1024 };

/* Digits live on a stack, which starts inside the context and goes on in chunks from the heap. So
   no number is ever cleared, and giving up leaks nothing. */
typedef struct chunk {
    struct chunk *next;
    size_t length;
    limb limbs[];
} chunk;

typedef struct {
    limb *free, *end;
    chunk **spare; /* the first chunk that is not in use */
} scope;

/* What the plan of an evaluation sets. The first three are the contract's functions. */
typedef struct {
    double spare_bits, large_order;
    bool prefers_series;
    /* If not 0, Debye's terms fall by target_bits over so many orders, and the later coefficients
       are made that much shorter. Their radii say so. */
    int debye_orders;
} settings;

typedef struct {
    int limbs; /* the length to which results are rounded */
    int target_bits, working_bits;
    settings knobs;
    limb *scratch; /* room for DRAFTS intermediate results of one operation */
    scope stack;
    chunk *chunks;
    int64_t work;       /* what is left of the allowance, in products of two limbs */
    int64_t checkpoint; /* with less work left than this, cylx_mp_check_in() is due */
    struct debye_cache *debye;
    mpfr_exp_t emin, emax; /* MPFR's range before the context was opened */
    /* Where to go when work or memory runs out. Whoever opens a context sets it. */
    jmp_buf give_up;
    limb local[LOCAL_LIMBS];
} context;

/* Each has so many limbs more than a result, which is also the length of a short factor. */
enum { DRAFTS = 8, DRAFT_MARGIN = 16 };

/* Puts MPFR's widest exponent range in force, until the context is closed. */
void cylx_mp_open(context *ctx, int64_t work);
/* Frees every number, and starts again at a new precision. */
void cylx_mp_restart(context *ctx, int target_bits, int working_bits);
/* Keeps the numbers, and takes the new precision, if that has the same length. */
bool cylx_mp_go_on(context *ctx, int target_bits, int working_bits);
void cylx_mp_close(context *ctx);
_Noreturn void cylx_mp_give_up(context *ctx);
void cylx_mp_grow_stack(context *ctx, size_t count);

/* Null, unless a program has linked in a copy of its own and sets this before any call, as the
   Python package does for Ctrl-C. Each context then asks it at the start and every few
   milliseconds, and gives up if the answer is true. */
extern bool (*cylx_mp_is_interrupted)(void);
/* Gives up if the allowance is spent or the call is interrupted, or else sets the checkpoint. */
__attribute__((cold)) void cylx_mp_check_in(context *ctx);

CYLX_INLINE limb *allocate(context *ctx, size_t count)
{
    if (__builtin_expect((size_t)(ctx->stack.end - ctx->stack.free) < count, 0))
        cylx_mp_grow_stack(ctx, count);
    limb *const start = ctx->stack.free;
    ctx->stack.free += count;
    return start;
}

/* Room for structs, at a multiple of 8 bytes. */
CYLX_INLINE void *allocate_bytes(context *ctx, size_t size)
{
    limb *const start = allocate(ctx, size / sizeof(limb) + 2);
    return start + (uintptr_t)start % 8 / sizeof(limb);
}

CYLX_INLINE scope enter(context *ctx) { return ctx->stack; }
CYLX_INLINE void leave(context *ctx, scope outer) { ctx->stack = outer; }

CYLX_INLINE void spend(context *ctx, int64_t work)
{
    ctx->work -= work;
    if (__builtin_expect(ctx->work < ctx->checkpoint, 0))
        cylx_mp_check_in(ctx);
}

/* GMP's products of long numbers cost far less than the product of the lengths. */
CYLX_INLINE int64_t product_cost(int64_t lengthy, int64_t brief)
{
    return 48 + lengthy * (2 + smaller(smaller(brief, 64 + brief / 8), 400));
}

/* The limbs that hold so many bits. */
CYLX_INLINE int64_t length_for(int64_t bits)
{
    return (int64_t)((uint64_t)(larger(bits, 1) + LIMB_BITS - 1) / LIMB_BITS);
}

/* Shortens results to at most `length`. Returns the length to restore. */
CYLX_INLINE int taper(context *ctx, int64_t length)
{
    const int limbs = ctx->limbs;
    ctx->limbs = (int)smaller(limbs, length);
    return limbs;
}

/* A scope whose numbers are longer than those outside it, which must not be written meanwhile. */
typedef struct {
    scope stack;
    int limbs, working_bits;
    limb *scratch;
} longer_scope;

longer_scope cylx_mp_enter_longer(context *ctx, int64_t extra_bits);

/* Returns to the outer length. The scope's numbers can be read until it is left. */
CYLX_INLINE void shorten(context *ctx, longer_scope outer)
{
    ctx->limbs = outer.limbs;
    ctx->working_bits = outer.working_bits;
    ctx->scratch = outer.scratch;
}

#endif

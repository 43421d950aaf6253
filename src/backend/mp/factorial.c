#include "backend/mp/factorial.h"

#include "backend/mp/series/limb_float.h"

/* Sets `bottom` to n!, and `top`, unless it is NULL, to that times the harmonic number. A run of
   factors has the product p, and its reciprocals have the sum q / p, which is below 4. */
static void multiply_up(const limb_space *w, limb_float *bottom, limb_float *top, int n)
{
    const signed_limb room = ((signed_limb)1 << (LIMB_BITS - 3)) / n;
    set_integer(bottom, 1);
    if (top)
        set_integer(top, 1);
    for (signed_limb k = 2; k <= n;) {
        signed_limb p = k++, q = 1;
        for (; k <= n && p < room; k++) {
            q = q * k + p;
            p *= k;
        }
        if (top) {
            cylx_mp_float_times(w, top, p);
            cylx_mp_float_add_times(w, top, bottom, q);
        }
        cylx_mp_float_times(w, bottom, p);
        spend(w->ctx, 64 + 4 * bottom->n);
    }
}

/* A number that has filled the length may have been cut, in up to three steps for each factor. */
static void to_ball(const limb_space *w, real *out, const limb_float *a, int n)
{
    finish(w->ctx, out, as_draft(a), ZERO_BOUND);
    if (top_of(a) >= w->length)
        add_error(out, bound_times(reach(out), (bound){16.0 * n, (1 - w->length) * LIMB_BITS}));
}

void cylx_mp_reciprocal_factorial(context *ctx, real *out, int n)
{
    if (n < 2) {
        to_real_i(ctx, out, 1);
        return;
    }
    const limb_space w = new_limb_space(ctx, ctx->limbs + 2);
    limb_float product = new_float(&w);
    multiply_up(&w, &product, NULL, n);
    to_ball(&w, out, &product, n);
    div_rr(ctx, out, INTEGER(1), out);
}

void cylx_mp_harmonic_number(context *ctx, real *out, int n)
{
    if (n < 2) {
        to_real_i(ctx, out, n);
        return;
    }
    const limb_space w = new_limb_space(ctx, ctx->limbs + 2 * WORD_LIMBS);
    limb_float bottom = new_float(&w), top = new_float(&w);
    REAL(ctx, divisor);
    multiply_up(&w, &bottom, &top, n);
    to_ball(&w, out, &top, n);
    to_ball(&w, &divisor, &bottom, n);
    div_rr(ctx, out, out, &divisor);
}

/* A test mode of the oracle, for tests/mp/bounds.c. The compiler reads this file before each source
   that truncates a sum. At run time one function can then be told that few bits are wanted, while
   the arithmetic keeps many, and one error bound can be left out as if it had been deleted. */
#ifndef CYLINDER_TESTS_MP_CUT_SHORT_H
#define CYLINDER_TESTS_MP_CUT_SHORT_H

#include "backend/mp/backend.h"

/* The precision that `function` is told of, where it would be `bits`. */
int bits_told(const char *function, int bits);
/* Does the statement there add its bound? */
bool adds_bound(const char *function, const char *file, int line);
/* Every evaluation aims at so many bits at least, whatever its caller asks for. */
int least_bits(void);

CYLX_INLINE void restart_with_least_bits(context *ctx, int target, int working)
{
    const int more = (int)larger(least_bits() - target, 0);
    cylx_mp_restart(ctx, target + more, working + more);
}

/* The numbers grow from their own length, which may be far above the working precision. */
CYLX_INLINE longer_scope enter_longer_than_numbers(context *ctx, int64_t extra_bits)
{
    const int working = ctx->working_bits;
    ctx->working_bits = ctx->limbs * LIMB_BITS;
    longer_scope outer = cylx_mp_enter_longer(ctx, extra_bits);
    outer.working_bits = working;
    ctx->working_bits = working + (int)larger(extra_bits, 0);
    return outer;
}

CYLX_INLINE int64_t bits_cut(const context *ctx, const char *function)
{
    return ctx->working_bits - bits_told(function, ctx->working_bits);
}

/* Only a plan is made with no more working bits than the target's. */
CYLX_INLINE double spare_bits_told(const context *ctx, const char *function)
{
    const bool has_plan = ctx->working_bits > ctx->target_bits;
    return has_plan && bits_cut(ctx, function) > 0 ? 0 : spare_bits_v(ctx);
}

#define cylx_mp_restart restart_with_least_bits
#define cylx_mp_enter_longer enter_longer_than_numbers

#define target_bits_v(ctx) bits_told(__func__, target_bits_v(ctx))
#define working_bits_v(ctx) bits_told(__func__, working_bits_v(ctx))
#define spare_bits_v(ctx) spare_bits_told(ctx, __func__)
#define negligible_rr(ctx, term, sum)                                                              \
    hidden_by(ctx, centre_exponent(term), centre_exponent(sum) + bits_cut(ctx, __func__),          \
              (sum)->radius)
#define negligible_cc(ctx, term, sum)                                                              \
    hidden_by(ctx, larger_exponent(term), larger_exponent(sum) + bits_cut(ctx, __func__),          \
              bound_least((sum)->x.radius, (sum)->y.radius))

/* The makefile lists the bounds by finding this call in the preprocessor's output. For gcc 8, the
   statement must be on one line. */
#define UNLESS_LEFT_OUT(error) (adds_bound(__func__, __FILE__, __LINE__) ? (error) : ZERO_BOUND)
#define widen_real(ctx, out, a, error) widen_real(ctx, out, a, UNLESS_LEFT_OUT(error))
#define widen_complex(ctx, out, a, error) widen_complex(ctx, out, a, UNLESS_LEFT_OUT(error))
#define add_error(a, error) add_error(a, UNLESS_LEFT_OUT(error))
#define add_error_2exp(a, e) add_error(a, bound_power(e))
#define set_around_zero(out, error) set_around_zero(out, UNLESS_LEFT_OUT(error))

#endif

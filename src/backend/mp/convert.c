#include "backend/mp/convert.h"

#include "backend/mp/operation.h"
#include "generated/mp_tables.h"

void cylx_mp_from_mpfr(context *ctx, real *out, mpfr_srcptr x, bool inexact)
{
    if (mpfr_zero_p(x) && !inexact) {
        set_zero(out);
        set_sign(out, mpfr_signbit(x));
    } else if (mpfr_regular_p(x) && llabs(mpfr_get_exp(x)) <= CENTRE_LIMIT) {
        finish(ctx, out, exactly(x),
               inexact ? bound_power((int64_t)mpfr_get_exp(x) - mpfr_get_prec(x)) : ZERO_BOUND);
    } else {
        set_unknown(out);
    }
}

void cylx_mp_from_mpq(context *ctx, real *out, mpq_srcptr q)
{
    mpfr_t x;
    spend(ctx, 2 * product_cost(ctx->limbs, smaller((int64_t)mpz_size(mpq_denref(q)), ctx->limbs)));
    const int ternary = mpfr_set_q(begin(ctx, x, 0, ctx->limbs), q, MPFR_RNDN);
    finish(ctx, out, rounded_draft(x, ternary), ZERO_BOUND);
}

void cylx_mp_init_mpfr(context *ctx, mpfr_ptr x, mpfr_prec_t precision)
{
    limb *const d = allocate(ctx, (size_t)length_for(precision));
    mpfr_custom_init(d, precision);
    mpfr_custom_init_set(x, MPFR_ZERO_KIND, 0, precision, d);
}

void cylx_mp_centre_to_mpfr(context *ctx, mpfr_ptr x, const real *a)
{
    cylx_mp_init_mpfr(ctx, x, mpfr_get_prec(a->mid));
    mpfr_set(x, a->mid, MPFR_RNDN);
}

/* The entry is within one unit of its last limb, and leaving limbs out adds less than another. */
real cylx_mp_entry(const context *ctx, table_entry entry)
{
    const int all = WORD_LIMBS * entry.words, length = (int)smaller(all, ctx->limbs);
    limb *const d = (limb *)cylx_mp_words + WORD_LIMBS * (size_t)entry.start + (all - length);
    real view = {.radius = bound_power(entry.exponent - length * LIMB_BITS + 1)};
    make_number(view.mid, entry.negative, entry.exponent, d, length);
    return view;
}

void cylx_mp_set_entry(context *ctx, real *out, table_entry entry)
{
    const real view = cylx_mp_entry(ctx, entry);
    set_r(ctx, out, &view);
}
